"""Telling entries that have been pasted into a file of another format."""

from __future__ import annotations

import re

_STARTS = (
    ("BibTeX", r"^[^%\n]{0,20}@[A-Za-z]+ ?[{(][^\n,]{0,200},\s*[\w-]+\s*="),
    ("RIS", r"^[ \t]*TY {1,2}- "),
    ("PubMed's format", r"^PMID- "),
    ("Web of Science's format", r"^PT [A-Z]\n[A-Z]{2} "),
    ("EndNote XML", r"<record>"),
    ("CSL-JSON", r'^[\[ \t]*\{\s{0,80}"(?:id|type|title|author)"\s*:'),
    ("EndNote's format", r"^%0 .*\n%\S "),
    ("refer's format", r"^%[AQT] .*\n%[A-Z] "),
)


def foreign_text(text: str) -> tuple[str, int] | None:
    """The name of the first format of which the text has an entry, and where that starts."""
    found = [(start.start(), name) for name, pattern in _STARTS if (start := re.search(pattern, text, re.MULTILINE))]
    return min(found)[::-1] if found else None
