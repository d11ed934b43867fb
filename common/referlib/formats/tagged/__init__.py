"""The formats that give each value a tag. All are read as RIS's tags."""
