"""An item: a work as CSL describes it, with rich text for values. It holds what one-letter fields cannot."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

Item = dict[str, Any]

# Told of a fault in a file: the message, and the line.
Complain = Callable[[str, int], None]

# Members of our own start with an underscore, and are never written as CSL.
TITLE_CASED = "_title_cased"  # titles follow BibTeX's rule: styles may lower the capitals that no braces keep
PRIVATE_NOTE = "_private_note"  # the note is a reference manager's, and not for readers
IMPLIED_GENRE = "_genre"  # for refer records; styles have their own words for what the type says
BIBTEX_EXTRAS = "_bibtex"  # the fields that CSL has no place for, as TeX

PERIODICAL_TYPES = ("article-journal", "article-magazine", "article-newspaper", "review", "review-book", "periodical")
NUMBERED_TYPES = ("report", "thesis", "patent", "standard")

DOI_RESOLVER = "https://doi.org/"
_DOI = r"(?i)(https?://(?:dx\.|www\.)?doi\.org/)?(10\.\d{4,9}(?:\.\d{1,9}){0,5}(?:/|%2F)\S+)"
_ISSN = r"(?i)(?:ISSN:? *)?\d{4}-?\d{3}[\dX](?![-\d])"


def without_blanks(item: Item) -> Item:
    return {name: value for name, value in item.items() if value}


def doi_in(text: str) -> str:
    """The DOI in a text or a link, or ""."""
    found = re.search(_DOI, text)
    if found and found[1] and "%" in found[2]:
        from urllib.parse import unquote

        return "".join(filter(str.isprintable, unquote(found[2])))
    return found[2] if found else ""


def link_of(item: Item) -> str:
    """Where a reader finds the work: its DOI, or else its first URL."""
    if "DOI" in item:
        return DOI_RESOLVER + re.sub("[%#?]", lambda found: f"%{ord(found[0]):X}", item["DOI"])
    return str(item.get("URL", "")).partition(" ")[0].removesuffix(";")


def standard_numbers(values: list[str]) -> Item:
    """Tell ISBNs from ISSNs, which some formats keep in one field."""
    serials = [value for value in values if re.match(_ISSN, value)]
    return {"ISSN": "; ".join(serials), "ISBN": "; ".join(value for value in values if not re.match(_ISSN, value))}


def page_ranges(pages: str) -> str:
    """Write ranges with an en dash. Beside a longer dash, a hyphen is part of a page's number, as in S-4--S-9."""
    dash = "-{2,}|[‒–—−]" if re.search("--|[‒–—−]", pages) else "[-‐]"
    return re.sub(f" ?(?:{dash}) ?", "–", pages)
