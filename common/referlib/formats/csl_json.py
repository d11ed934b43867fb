"""CSL-JSON files."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from types import MappingProxyType
from typing import Any

from referlib.formats import people, richtext
from referlib.formats.item import PRIVATE_NOTE, Complain, Item, doi_in, page_ranges, without_blanks
from referlib.formats.item_dates import Date, from_parts, parse_date
from referlib.formats.lines import LineCounter
from referlib.formats.people import DROPPING_PARTICLE, PARTICLE, Name

_FAULTS_LIMIT = 1000  # each costs a pass over the file
_ROLES = frozenset(
    """author chair collection-editor compiler composer container-author contributor curator director editor
    editorial-director editor-translator executive-producer guest host illustrator interviewer narrator organizer
    original-author performer producer recipient reviewed-author script-writer series-creator translator""".split()
)
_DATES = frozenset(["accessed", "available-date", "event-date", "issued", "original-date", "submitted"])
_VERBATIM = frozenset(["id", "citation-key", "type", "DOI", "URL", "ISBN", "ISSN"])
_NAME_PARTS = ("family", "given", PARTICLE, DROPPING_PARTICLE, "suffix")
# Older names, and those that Crossref uses.
_MEMBERS = MappingProxyType(
    {"shortTitle": "title-short", "journalAbbreviation": "container-title-short", "event": "event-title"}
    | {"doi": "DOI", "url": "URL", "isbn": "ISBN", "issn": "ISSN"}
)
_TYPES = MappingProxyType(
    {"journal-article": "article-journal", "book-chapter": "chapter", "proceedings-article": "paper-conference"}
    | {
        "monograph": "book",
        "edited-book": "book",
        "dissertation": "thesis",
        "posted-content": "article",
        "": "document",
    }
)


def read(text: str, complain: Complain) -> Iterator[tuple[int, Item]]:
    for line, value in _values(text, complain):
        inner = value.get("items") or value.get("references") if "title" not in value else None
        for each in inner if isinstance(inner, list) else [value]:
            yield line, _item(each) if isinstance(each, dict) else {}


def _values(text: str, complain: Complain) -> Iterator[tuple[int, dict[str, Any]]]:
    """Decode one entry at a time, so that a broken one costs no other."""
    decoder, lines = json.JSONDecoder(strict=False), LineCounter(text)
    token, position, faults = re.compile(r"[^\s,\[\]]"), 0, 0
    while found := token.search(text, position):
        line = lines.at(found.start())
        if faults == _FAULTS_LIMIT:
            complain(f"{faults} entries are broken, so the rest of the file is not read", line)
            return
        try:
            value, position = decoder.raw_decode(text, found.start())
            yield line, value if isinstance(value, dict) else {}
        except (ValueError, RecursionError) as error:
            cause = (
                f"{error.msg} at line {error.lineno}" if isinstance(error, json.JSONDecodeError) else "it is too large"
            )
            complain(f"this entry is not valid JSON, and is skipped: {cause}", line)
            position, faults = _next_entry(text, found.start()), faults + 1


def _next_entry(text: str, broken: int) -> int:
    """Find an object that starts as entries do, or as the broken one did."""
    first_member = re.compile(r'\{\s*"([\w-]+)"').match(text, broken)
    members = f"id|type|title|{first_member[1]}" if first_member else r"[\w-]+"
    found = re.compile(rf'\{{\s*"(?:{members})"').search(text, broken + 1)
    return found.start() if found else len(text)


def _item(members: dict[str, Any]) -> Item:
    named = {
        _MEMBERS.get(name, name): value for name, value in members.items() if re.fullmatch("[A-Za-z][\\w-]*", name)
    }
    item = without_blanks({name: _member(name, value) for name, value in named.items()})
    item["type"] = _TYPES.get(item.get("type", ""), item.get("type"))
    item["page"] = page_ranges(item.get("page", ""))
    item["DOI"] = doi_in(item.get("DOI", "")) or item.get("DOI")
    return without_blanks(item | {PRIVATE_NOTE: "note" in item})


def _member(name: str, value: object) -> object:
    if name in _ROLES:
        return list(filter(None, map(_name, value if isinstance(value, list) else [value])))
    if name in _DATES:
        return _date(value)
    if isinstance(value, list):
        value = ", ".join(filter(None, map(_text, value[:1] if "title" in name else value)))
    return _text(value) if name in _VERBATIM else richtext.from_html(_text(value))


def _text(value: object) -> str:
    value = int(value) if isinstance(value, float) and value.is_integer() else value
    is_text = isinstance(value, str | int | float) and not isinstance(value, bool)
    return richtext.one_line(richtext.cleaned(str(value))) if is_text else ""


def _name(value: object) -> Name:
    if not isinstance(value, dict):
        return without_blanks(people.parse_exported_name(_text(value)))
    name = without_blanks({part: richtext.plain(richtext.from_html(_text(value.get(part)))) for part in _NAME_PARTS})
    whole = _text(value.get("literal") or value.get("name"))
    if "family" in name or not (whole or "given" in name):
        return name if "family" in name else {}
    return people.organisation(whole or name["given"])


def _date(value: object) -> Date:
    if not isinstance(value, dict):
        return parse_date(_text(value))
    parts = value.get("date-parts")
    ends = [] if not isinstance(parts, list) else parts if all(isinstance(end, list) for end in parts) else [parts]
    numbers = [
        [int(part) if re.fullmatch("-?[0-9]{1,6}", part) else 0 for part in map(_text, end)] for end in ends if end
    ]
    date = from_parts(numbers, _text(value.get("season"))) if numbers else {}
    raw, literal = _text(value.get("raw")), _text(value.get("literal"))
    if date and raw and "raw" in (parsed := parse_date(raw)) and parsed["date-parts"] == date["date-parts"]:
        return parsed
    date = date or parse_date(raw) or without_blanks({"literal": literal})
    return date | ({"circa": True} if date and value.get("circa") else {})


def to_json(item: Item) -> dict[str, Any]:
    """An item as CSL-JSON has it."""
    members = {name: value for name, value in item.items() if not name.startswith("_")}
    if "-" not in members.get("page", "-"):
        members["page"] = members["page"].replace("–", "-")
    return {
        name: richtext.to_html(value) if isinstance(value, str) and name not in _VERBATIM else value
        for name, value in members.items()
    }


def write(items: Iterable[Item]) -> Iterator[str]:
    entries = [{name: _revealed(value) for name, value in to_json(item).items()} for item in items]
    yield json.dumps(entries, ensure_ascii=False, indent=2) + "\n"


def _revealed(value: object) -> object:
    return richtext.revealed(value) if isinstance(value, str) else value
