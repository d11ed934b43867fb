"""An item as a refer record that the stock macros set well."""

from __future__ import annotations

import re
from collections.abc import Iterator

from referlib.formats import people
from referlib.formats.item import IMPLIED_GENRE, NUMBERED_TYPES, PERIODICAL_TYPES, PRIVATE_NOTE, Item, link_of
from referlib.formats.item_dates import in_words
from referlib.formats.people import OTHERS, Name
from referlib.formats.to_troff import escaped, inert, link, to_troff

# Ends a link. The macros add no full stop after one, even if it is in a comment. But mom chops a character off and
# adds a stop all the same: hence the space, and the empty character.
_NO_FULL_STOP = r"\ \&\"."
_LONGEST_UNBROKEN_NAME = 32


def to_refer(item: Item) -> str:
    return "".join(f"%{name} {inert(value)}\n" for name, value in _fields(item) if value)


def _fields(item: Item) -> Iterator[tuple[str, str]]:
    titles = _titles(item)
    yield from _people(item, is_part="B" in titles or "J" in titles)
    report = _report(item)
    is_quoted = report or "B" in titles or "J" in titles
    for name, title in titles.items():
        yield name, to_troff(title, in_italics=name in "BJ" or (name == "T" and not is_quoted))
    yield "R", to_troff(report)
    yield "V", _text(item, "volume")
    yield "N", _text(item, "issue")
    yield "P", _text(item, "page").replace("–", r"\[en]")
    yield "I", _text(item, "publisher")
    yield "C", _text(item, "publisher-place")
    yield "D", escaped(in_words(item.get("issued", {})))
    yield "O", _other_information(item)
    yield from _unprinted(item)


def _text(item: Item, *names: str) -> str:
    return next((to_troff(item[name]) for name in names if name in item), "")


def _titles(item: Item) -> dict[str, str]:
    """The work, what it is part of, and the series. One volume of a work goes by its own title."""
    title, container, volume = (item.get(name, "") for name in ("title", "container-title", "volume-title"))
    series = " ".join(filter(None, [item.get("collection-title"), item.get("collection-number")]))
    whole = ""
    if volume and container:
        container, whole = volume, container
    elif volume:
        title, whole = volume, title
    if item["type"] == "book":
        container, whole = "", whole or container
    elif item["type"] == "paper-conference":
        container = container or item.get("event-title", "")
    container_field = "J" if item["type"] in (*PERIODICAL_TYPES, "article") else "B"
    titles = {"T": title, container_field: container, "S": ", ".join(filter(None, [whole, series]))}
    return {name: title for name, title in titles.items() if title}


def _people(item: Item, is_part: bool) -> Iterator[tuple[str, str]]:
    authors, editors = _names(item.get("author", [])), _names(item.get("editor", []))
    if editors and not authors and not is_part:  # the macros print only the editors of a book that a work is in
        authors, editors = [*editors[:-1], editors[-1] + (", eds." if editors[1:] else ", ed.")], []
    yield from (("A", author) for author in authors)
    yield from (("E", editor) for editor in editors)


def _names(names: list[Name]) -> list[str]:
    if len(names) > 1 and names[-1].get("literal") == OTHERS:
        return [*map(_name, names[:-2]), _name(names[-2]) + ", et al."]
    return list(map(_name, names))


def _name(name: Name) -> str:
    """To refer, the surname is the last word before the first comma. So it may show neither a space nor a comma."""
    surname = people.surname(name)
    joiner = r"\~\:" if len(surname) > _LONGEST_UNBROKEN_NAME else r"\~"
    spoken = f"{escaped(people.given_names(name))} {escaped(surname).replace(' ', joiner)}".strip()
    return spoken.replace(",", r"\[char44]") + (f", {escaped(name['suffix'])}" if "suffix" in name else "")


def _report(item: Item) -> str:
    if item["type"] not in NUMBERED_TYPES:
        return ""
    genre = item.get("genre") or item.get(IMPLIED_GENRE) or item["type"].capitalize()
    return f"{genre} {item.get('number', '')}".strip()


def _other_information(item: Item) -> str:
    translators = " and ".join(_names(item.get("translator", [])))
    note = "" if PRIVATE_NOTE in item else _text(item, "note")
    address = link_of(item)
    parts = [_edition(_text(item, "edition")), translators and f"Translated by {translators}", note]
    sentences = [part for part in parts if part]
    if address and not (note and address in item["note"]):
        sentences.append(link(address) + _NO_FULL_STOP)
    ended = [part if part.endswith((".", "?", "!")) else part + "." for part in sentences[:-1]]
    return " ".join(ended + sentences[-1:])


def _edition(edition: str) -> str:
    if re.fullmatch("[0-9]{1,3}", edition):
        endings = {"1": "st", "2": "nd", "3": "rd"} if edition[-2:-1] != "1" else {}
        edition += endings.get(edition[-1], "th")
    return f"{edition.removesuffix('.')} edition" if edition and " " not in edition else edition


def _unprinted(item: Item) -> Iterator[tuple[str, str]]:
    key = item.get("citation-key") or item.get("id", "")
    yield "U", escaped(item.get("URL") or link_of(item))
    yield "@", escaped("; ".join(item[name] for name in ("ISBN", "ISSN") if name in item))
    yield "K", escaped(key)
    yield "h", "" if item.get("id") == key else _text(item, "id")
    yield "k", _text(item, "keyword")
    yield "X", _text(item, "abstract")
    yield "Z", _text(item, "annote") or (_text(item, "note") if PRIVATE_NOTE in item else "")
