"""lookbib: answer one query after another."""
