# bash completion for lookbib
_lookbib() {
    [[ $2 == -* ]] && mapfile -t COMPREPLY < <(compgen -W '-i -t -V -v --encoding --help --paragraphs --version' -- "$2")
}
complete -o default -F _lookbib lookbib
