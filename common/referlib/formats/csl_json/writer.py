"""Works as CSL-JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator

from referlib.works.dates import Date
from referlib.works.members import Value
from referlib.works.people import Person
from referlib.works.text.html import to_html
from referlib.works.text.rich import RichText, revealed
from referlib.works.work import Work


def write(works: Iterable[Work]) -> Iterator[str]:
    entries = [{name: _revealed(value) for name, value in to_json(work).items()} for work in works]
    yield json.dumps(entries, ensure_ascii=False, indent=2) + "\n"


def _revealed(value: object) -> object:
    return revealed(value) if isinstance(value, str) else value


def to_json(work: Work) -> dict[str, object]:
    members = {name: _value(value) for name, value in work.filled().items()}
    if work.pages and "-" not in work.pages.characters:
        members["page"] = to_html(work.pages).replace("–", "-")
    return members


def _value(value: Value) -> object:
    if isinstance(value, RichText):
        return to_html(value)
    if isinstance(value, Date):
        return _date(value)
    return list(map(_name, value)) if isinstance(value, list) else value


def _name(name: Person) -> dict[str, str]:
    parts = {"literal": name.literal, "family": name.family, "given": name.given}
    parts |= {"non-dropping-particle": name.particle, "dropping-particle": name.dropping_particle}
    return {role: part for role, part in (parts | {"suffix": name.suffix}).items() if part}


def _date(date: Date) -> dict[str, object]:
    members = {"date-parts": date.ends, "raw" if date.start else "literal": date.words, "circa": date.is_approximate}
    return {name: value for name, value in members.items() if value}
