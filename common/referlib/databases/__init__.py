"""A file as entries, whatever its format."""
