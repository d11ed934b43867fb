"""A record in one line, for people."""

from __future__ import annotations

from referlib.base.diagnostics import shorten
from referlib.databases.database import Entry
from referlib.records.dates import split_date
from referlib.records.fields import Fields, first
from referlib.works.text.from_troff import from_troff


def summary(entry: Entry) -> str:
    """`FILE:LINE: author, title (year)`."""
    return f"{entry.location}: {summary_of(entry.fields(), entry.text)}"


def summary_of(fields: Fields, text: str = "") -> str:
    """`text` serves for a record that has no author and no title."""
    author = _readable(first(fields, "AQE"), 40) + (" et al." if fields.get("A", [])[1:] else "")
    work = ", ".join(filter(None, [author, _readable(first(fields, "TBJ"), 70)])) or _readable(text, 70)
    year = split_date(first(fields, "D"))[1]
    return f"{work} ({year})" if year else work


def _readable(source: str, limit: int) -> str:
    return shorten(from_troff(source[: limit * 20]).plain, limit)
