"""Works as RIS."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from referlib.formats.tagged.meaning import TYPES
from referlib.works.dates import Date, in_numbers
from referlib.works.people import Person
from referlib.works.text.rich import RichText
from referlib.works.work import NUMBERED_TYPES, Work

Lines = Iterator[tuple[str, str | RichText]]


def write(works: Iterable[Work]) -> Iterator[str]:
    for work in works:
        lines = (
            f"{tag}  - {value if isinstance(value, str) else value.plain}\n" for tag, value in _tags(work) if value
        )
        yield "".join(lines) + "ER  - \n\n"


def _tags(work: Work) -> Lines:
    yield "TY", next((code for code, meaning in TYPES.items() if meaning == work.kind), "GEN")
    yield "ID", work.id
    roles = {"AU": work.authors, "A2": work.editors, "A4": work.translators}
    yield from ((tag, _name(name)) for tag, names in roles.items() for name in names)
    yield from [("TI", work.title), ("ST", work.short_title), ("J2", work.short_container), ("VL", work.volume)]
    yield from [("ET", work.edition), ("PB", work.publisher), ("CY", work.place), ("NV", work.volumes)]
    yield "LA", work.language
    yield from [("AB", work.abstract), ("CN", work.call_number), ("T2", work.container), ("T3", work.series)]
    yield "IS", work.number if work.kind in NUMBERED_TYPES else work.issue
    yield "M3", work.genre
    yield from _pages(work.pages.plain, work.kind)
    yield from _issued(work.issued)
    yield "Y2", in_numbers(work.accessed.start, "/") if work.accessed.start else ""
    yield from [("SN", work.isbn), ("SN", work.issn), ("DO", work.doi), ("UR", work.url)]
    yield from (("KW", word) for word in re.split("[,;] ", work.keywords.plain))
    yield from [("N1", work.note), ("N1", work.annotation)]


def _name(name: Person) -> str:
    if name.given_names or name.suffix:
        return f"{name.surname}, {name.given_names}, {name.suffix}".removesuffix(", ")
    return name.surname if name.surname.isalpha() and not name.literal else name.surname.replace(",", ",,") + ","


def _pages(pages: str, kind: str) -> Lines:
    start, _, end = pages.partition("–")
    yield "SP", start if end else pages
    yield "EP", end or (pages if kind == "book" and pages.isdigit() else "")  # alone, SP is a book's length


def _issued(date: Date) -> Lines:
    """DA has year/month/day/other."""
    yield "PY", in_numbers(date.start[:1]) if date.start else date.words
    other = date.in_words() if date.start and (date.words or date.end) else ""
    if other or date.start[1:]:
        yield "DA", in_numbers(date.start, "/") + "/" * (4 - len(date.start)) + other
