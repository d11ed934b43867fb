"""Small inputs that users trip over, each with a shell line and what it must print. All names are invented."""
