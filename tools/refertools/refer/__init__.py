"""refer: citations in a troff document become labels and references."""
