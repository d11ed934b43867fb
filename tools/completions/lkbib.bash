# bash completion for lkbib
_lkbib() {
    local word=${COMP_WORDS[COMP_CWORD]}
    case ${COMP_WORDS[COMP_CWORD - 1]}:$word in
    --format:*) mapfile -t COMPREPLY < <(compgen -W 'refer bibtex ris csl-json' -- "$word") ;;
    *:-*)
        mapfile -t COMPREPLY < <(compgen -W '-i -n -p -t -V -v --all --count --encoding --field --format --help
            --descending --keys --locations --not --raw-utf8 --sort --version' -- "$word")
        ;;
    esac
}
complete -o default -F _lkbib lkbib
