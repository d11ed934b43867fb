# bash completion for refer
_refer() {
    local word=${COMP_WORDS[COMP_CWORD]}
    case ${COMP_WORDS[COMP_CWORD - 1]}:$word in
    --style:*) mapfile -t COMPREPLY < <(compgen -W "$("$1" --list-styles "$word" 2>/dev/null)" -- "$word") ;;
    --format:*) mapfile -t COMPREPLY < <(compgen -W 'refer bibtex ris csl-json' -- "$word") ;;
    *:-*)
        mapfile -t COMPREPLY < <(compgen -W '-a -B -b -C -c -e -f -i -k -l -n -P -p -R -S -s -t -V -v --encoding
            --extract --format --help --list-styles --locale --raw-utf8 --strict --style --version
            --descending --inline-citations --links --nocite --whole-document' -- "$word")
        ;;
    esac
}
complete -o default -F _refer refer
