"""Citation styles, by pandoc's citeproc. Nothing here is imported unless a style is asked for."""
