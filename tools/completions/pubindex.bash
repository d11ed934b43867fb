# bash completion for pubindex, which is indxbib by another name
. "${BASH_SOURCE[0]%/*}/indxbib"
