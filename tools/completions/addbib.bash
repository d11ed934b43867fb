# bash completion for addbib
_addbib() {
    [[ $2 == -* ]] && mapfile -t COMPREPLY < <(compgen -W '-v --dry-run --encoding --help --version' -- "$2")
}
complete -o default -F _addbib addbib
