"""troff's text: its tokens and letters, and how other text is made safe for it."""
