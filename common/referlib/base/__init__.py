"""Messages, files and encodings: what everything else stands on."""
