"""addbib: add works to a database."""
