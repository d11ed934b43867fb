"""The members of a CSL-JSON entry as a work."""

from __future__ import annotations

import re
from types import MappingProxyType

from referlib.works import people
from referlib.works.date_reading import from_parts, parse_date
from referlib.works.dates import NO_DATE, Date
from referlib.works.identifiers import doi_in, page_ranges
from referlib.works.members import Value
from referlib.works.people import Person
from referlib.works.text.html import from_html
from referlib.works.text.rich import cleaned, one_line
from referlib.works.work import Work

Members = dict[str, object]

_ROLES = frozenset(
    """author chair collection-editor compiler composer container-author contributor curator director editor
    editorial-director editor-translator executive-producer guest host illustrator interviewer narrator organizer
    original-author performer producer recipient reviewed-author script-writer series-creator translator""".split()
)
_DATES = frozenset(["accessed", "available-date", "event-date", "issued", "original-date", "submitted"])
_VERBATIM = frozenset(["id", "citation-key", "type", "language", "DOI", "URL", "ISBN", "ISSN"])
# Older names, and those that Crossref uses.
_NAMES = MappingProxyType(
    {"shortTitle": "title-short", "journalAbbreviation": "container-title-short", "event": "event-title"}
    | {"doi": "DOI", "url": "URL", "isbn": "ISBN", "issn": "ISSN"}
)
_TYPES = MappingProxyType(
    {"journal-article": "article-journal", "book-chapter": "chapter", "proceedings-article": "paper-conference"}
    | {"monograph": "book", "edited-book": "book", "dissertation": "thesis", "posted-content": "article"}
)


def work_from(members: Members) -> Work:
    work = Work()
    named = {_NAMES.get(name, name): value for name, value in members.items() if re.fullmatch(r"[A-Za-z][\w-]*", name)}
    work.variables = {name: _value(name, value) for name, value in named.items()}
    work.kind = _TYPES.get(work.kind, work.kind) or "document"
    work.pages = page_ranges(work.pages)
    work.doi = doi_in(work.doi) or work.doi
    work.has_private_note = True
    return work


def _value(name: str, value: object) -> Value:
    if name in _ROLES:
        return list(filter(None, map(_name, value if isinstance(value, list) else [value])))
    if name in _DATES:
        return _date(value)
    if isinstance(value, list):
        value = ", ".join(filter(None, map(text_of, value[:1] if "title" in name else value)))
    return text_of(value) if name in _VERBATIM else from_html(text_of(value))


def text_of(value: object) -> str:
    value = int(value) if isinstance(value, float) and value.is_integer() else value
    is_text = isinstance(value, str | int | float) and not isinstance(value, bool)
    return one_line(cleaned(str(value))) if is_text else ""


def _name(value: object) -> Person:
    if not isinstance(value, dict):
        return people.parse_exported_name(text_of(value))

    def part(name: str) -> str:
        return from_html(text_of(value.get(name))).plain

    if not part("family"):
        return people.organisation(part("literal") or part("name") or part("given"))
    return Person(
        part("family"),
        part("given"),
        particle=part("non-dropping-particle"),
        dropping_particle=part("dropping-particle"),
        suffix=part("suffix"),
    )


def _date(value: object) -> Date:
    if not isinstance(value, dict):
        return parse_date(text_of(value))
    numbers = _date_parts(value.get("date-parts"))
    date = from_parts(numbers, text_of(value.get("season"))) if numbers else NO_DATE
    typed = parse_date(text_of(value.get("raw")))
    if not date or (typed.words and typed.ends == date.ends):
        date = typed or Date(words=text_of(value.get("literal")))
    return Date(date.start, date.end, words=date.words, is_approximate=bool(value.get("circa")))


def _date_parts(parts: object) -> list[list[int]]:
    """The numbers of each end. Some files leave out the outer list."""
    if not isinstance(parts, list):
        return []
    ends = parts if all(isinstance(end, list) for end in parts) else [parts]
    return [
        [int(part) if re.fullmatch("-?[0-9]{1,6}", part) else 0 for part in map(text_of, end)] for end in ends if end
    ]
