"""RIS files."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from referlib.formats import people, richtext
from referlib.formats.item import NUMBERED_TYPES, Complain, Item
from referlib.formats.item_dates import Date, in_numbers, in_words, start_of
from referlib.formats.people import Name
from referlib.formats.tagged import TEXTS, TYPES, Tags, add_line, item_from


def read(text: str, complain: Complain) -> Iterator[tuple[int, Item]]:
    for line, tags in _records(text):
        if "TY" not in tags:
            complain("this record has no TY line; it is read as a generic work", line)
        yield line, item_from(tags)


def _records(text: str) -> Iterator[tuple[int, Tags]]:
    """A record ends at ER, or failing that at the next TY."""
    # One space before the dash is taken only if the file is written so, since text can start with "US - based".
    gap = r"\s{1,2}" if re.search(r"(?m)^[ \t]*TY - ", text) else r"\s\s"
    tagged = re.compile(rf"[ \t]*([A-Z][A-Z0-9]){gap}[-–—](?:\s|$)(.*)|ER[\s-]*$")
    tags: Tags = {}
    tag, start = "", 0
    for number, line in enumerate(text.split("\n"), 1):
        if found := tagged.match(line):
            tag, line = found[1] or "ER", found[2] or ""
        if found and tag in ("TY", "ER") and tags:
            yield start, tags
            tags = {}
        if tag not in ("", "ER"):
            start = start if tags else number
            add_line(tags, tag, line, continues=not found)
    if tags:
        yield start, tags


def write(items: Iterable[Item]) -> Iterator[str]:
    for item in items:
        lines = (f"{tag}  - {richtext.plain(value)}\n" for tag, value in _tags(item) if value)
        yield "".join(lines) + "ER  - \n\n"


def _tags(item: Item) -> Iterator[tuple[str, str]]:
    kind = item["type"]
    yield "TY", next((code for code, meaning in TYPES.items() if meaning == kind), "GEN")
    yield "ID", item["id"]
    roles = {"AU": "author", "A2": "editor", "A4": "translator"}
    yield from ((tag, _name(name)) for tag, role in roles.items() for name in item.get(role, []))
    yield from ((choices[:2], item.get(name, "")) for name, choices in TEXTS.items())
    yield "T2", item.get("container-title", "")
    yield "T3", item.get("collection-title", "")
    yield "IS", item.get("number" if kind in NUMBERED_TYPES else "issue", "")
    yield "M3", item.get("genre", "")
    yield from _pages(item.get("page", ""), kind)
    yield from _issued(item.get("issued", {}))
    yield "Y2", in_numbers(start, "/") if (start := start_of(item.get("accessed", {}))) else ""
    yield from (("SN", item.get(name, "")) for name in ("ISBN", "ISSN"))
    yield "DO", item.get("DOI", "")
    yield "UR", item.get("URL", "")
    yield from (("KW", word) for word in re.split("[,;] ", item.get("keyword", "")))
    yield from (("N1", item.get(name, "")) for name in ("note", "annote"))


def _name(name: Name) -> str:
    parts = [people.surname(name), people.given_names(name), name.get("suffix", "")]
    if any(parts[1:]):
        return ", ".join(parts).removesuffix(", ")
    return parts[0] if parts[0].isalpha() and "literal" not in name else parts[0].replace(",", ",,") + ","


def _pages(pages: str, kind: str) -> Iterator[tuple[str, str]]:
    start, _, end = pages.partition("–")
    yield "SP", start if end else pages
    yield "EP", end or (pages if kind == "book" and pages.isdigit() else "")  # alone, SP is a book's length


def _issued(date: Date) -> Iterator[tuple[str, str]]:
    start = start_of(date)
    yield "PY", in_numbers(start[:1]) if start else in_words(date)
    other = in_words(date) if start and ("raw" in date or date["date-parts"][1:]) else ""
    if other or start[1:]:
        yield "DA", in_numbers(start, "/") + "/" * (4 - len(start)) + other
