"""Other people's formats. Each is read into items and written from them, and items become refer records."""
