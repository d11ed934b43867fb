"""The commands: refer, indxbib, lookbib and lkbib."""
