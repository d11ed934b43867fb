"""The files as they are typed: where entries stand, their syntax, and the strings that they share."""
