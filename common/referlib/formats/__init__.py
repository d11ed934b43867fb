"""Other people's formats. Each is read into works, and some are written from them."""
