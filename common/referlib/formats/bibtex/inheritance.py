"""Fields that an entry takes from others, through `crossref` and `xdata`."""

from __future__ import annotations

from itertools import islice

from referlib.base.diagnostics import shorten
from referlib.formats.bibtex.syntax import RawEntry
from referlib.formats.reading import Complain

_DEPTH_LIMIT = 10
_FIELDS_LIMIT = 200  # else fields could pile up along a chain without end
_TITLES = ("title", "subtitle", "titleaddon")
_OWN = ("crossref", "xdata", "ids", "entryset", "options", "shorttitle", "sorttitle", "indextitle", "indexsorttitle")
_DATES = ("date", "year")


def inherit(entries: list[RawEntry], complain: Complain) -> None:
    """Give each entry the fields that it lacks."""
    by_key = {entry.key.lower(): entry for entry in reversed(entries)}

    def complete(entry: RawEntry, depth: int) -> None:
        # Taking the links out as they are followed ends any loop.
        links = [*entry.fields.pop("xdata", "").split(","), entry.fields.pop("crossref", "")]
        for key in filter(None, map(str.strip, links)):
            parent = by_key.get(key.lower())
            if parent is None:
                complain(f"there is no entry '{shorten(key)}' to take fields from", entry.line)
                continue
            if depth < _DEPTH_LIMIT:
                complete(parent, depth + 1)
            entry.fields = _handed_down(parent, entry) | {name: value for name, value in entry.fields.items() if value}

    for entry in entries:
        complete(entry, 0)


def _handed_down(parent: RawEntry, child: RawEntry) -> dict[str, str]:
    kept_back = _OWN + (_DATES if any(name in child.fields for name in _DATES) else ())
    fields = {name: value for name, value in islice(parent.fields.items(), _FIELDS_LIMIT) if name not in kept_back}
    prefix = _title_prefix(parent.kind, child.kind)
    titles = {prefix + name: fields.pop(name) for name in _TITLES if name in fields}
    if prefix == "book" and "author" in fields:
        titles["bookauthor"] = fields["author"]
    return titles | fields


def _title_prefix(parent: str, child: str) -> str:
    """What the parent's title is to the child: that of its book, its journal, its whole work, or its own."""
    if parent in ("xdata", child):
        return ""
    if parent.startswith("mv"):
        return "main"
    if parent == "periodical":
        return "journal"
    return "book" if child.startswith(("in", "bookin", "supp", "conference", "article")) else ""
