"""refer's records, with GNU's rules for names, dates and sorting."""
