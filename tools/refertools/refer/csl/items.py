"""What citeproc is told about a reference."""

from __future__ import annotations

import re
from typing import Any

from referlib.diagnostics import shorten
from referlib.formats import csl_json, richtext
from referlib.formats.from_refer import from_refer
from referlib.formats.item import PERIODICAL_TYPES, TITLE_CASED, Item
from referlib.formats.richtext import CLOSE, KEEP_CASE
from refertools.refer.reference import Reference

_TITLES = ("title", "title-short", "volume-title", "collection-title", "original-title")
_WORD_OR_STOP = r"[\w'’]+|[.?!:](?= |$)"


def describe(reference: Reference, number: int) -> dict[str, Any]:
    item = _item(reference)
    if item["type"] == "document":  # some styles leave these out of the list, but print a work of no type
        del item["type"]
    if TITLE_CASED in item and item.get("language", "en").startswith("en"):
        titles = _TITLES if item.get("type") in PERIODICAL_TYPES else (*_TITLES, "container-title")
        item |= {name: _sentence_case(item[name]) for name in titles if name in item}
    # citeproc would prefer a date's words to its parts, and then know no year.
    dates = {name: date for name, date in item.items() if isinstance(date, dict) and "date-parts" in date}
    item |= {name: {part: date[part] for part in date if part != "raw"} for name, date in dates.items()}
    # Ties are broken by the key, and pandoc's warnings show it. The space sets it apart from a failed citation's.
    return csl_json.to_json(item) | {"id": f" {number:06} {shorten(richtext.plain(item.get('title', '')), 40)}"}


def _item(reference: Reference) -> Item:
    """A converted record keeps all that it had, but for the fields that its citation replaces."""
    entry = reference.entry
    if entry is None or entry.item is None:
        return from_refer(reference.fields)
    own = entry.fields()
    replaced = {name: values for name, values in reference.fields.items() if own.get(name) != values}
    return entry.item | from_refer(replaced) | {"type": entry.item["type"]}


def _sentence_case(title: str) -> str:
    """CSL wants titles cased as sentences. BibTeX's have every capital, and braces around those that stay."""
    previous = "."

    def cased(word: str, is_kept: bool) -> str:
        nonlocal previous
        before, previous = previous, word
        if is_kept or before in (".", "?", "!") or word[1:] != word[1:].lower():
            return word
        return word.capitalize() if before == ":" else word.lower()

    def run(kinds: str, text: str) -> str:
        return re.sub(_WORD_OR_STOP, lambda word: cased(word[0], KEEP_CASE in kinds), text)

    return "".join(kinds + run(kinds, text) + CLOSE * len(kinds) for kinds, text in richtext.runs(title))
