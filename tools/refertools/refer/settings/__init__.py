"""What options and commands set."""
