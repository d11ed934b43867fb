"""Text with fonts, and its forms in troff and HTML."""
