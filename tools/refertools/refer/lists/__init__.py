"""Which works go in which list, and where."""
