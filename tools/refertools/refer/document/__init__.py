"""Text, citations and blocks of commands, as they are read, and the references that are cited."""
