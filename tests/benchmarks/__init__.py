"""The benchmark. Run it with `tox -e bench`; words after `--` choose the rows that have them."""
