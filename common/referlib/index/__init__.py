"""The `.i` file: GNU's layout, with a block of our own that GNU ignores. docs/index-format.md describes it."""
