# bash completion for indxbib
_indxbib() {
    [[ $2 == -* ]] &&
        mapfile -t COMPREPLY < <(compgen -W '-c -d -f -h -i -k -l -n -o -t -v -w --check --encoding --help --version' -- "$2")
}
complete -o default -F _indxbib indxbib pubindex
