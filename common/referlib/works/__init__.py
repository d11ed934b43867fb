"""A work, with its people, dates and text, as every format and style sees it."""
