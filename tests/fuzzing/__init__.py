"""Coverage-guided fuzzing. Run it with `tox -e fuzz -- TARGET SECONDS`."""
