"""Speaking to pandoc: what it is given, running it, and its elements."""
