"""The databases of a run: searching them, choosing among matches, and checking them."""
