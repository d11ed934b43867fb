"""The TeX in BibTeX's fields."""
