"""The command language, and options as commands."""
