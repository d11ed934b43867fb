"""A refer record as an item."""

from __future__ import annotations

import re
from types import MappingProxyType

from referlib.formats import people, richtext
from referlib.formats.from_troff import from_troff
from referlib.formats.item import Item, doi_in, link_of, page_ranges, standard_numbers, without_blanks
from referlib.formats.item_dates import parse_date
from referlib.formats.people import OTHERS, Name
from referlib.record import Fields

_TEXTS = MappingProxyType(
    {"T": "title", "B": "container-title", "J": "container-title", "S": "collection-title", "V": "volume"}
    | {"N": "issue", "I": "publisher", "C": "publisher-place", "X": "abstract", "Z": "annote", "k": "keyword"}
    | {"7": "edition", "e": "edition"}  # EndNote's field, and mom's
)
_EDITOR_MARK = r"(?i),? \(?eds?\.\)?$|, (?:eds?|editors?)$| \((?:eds?|editors?)\)$"
_ET_AL = r",? (?:\\f(?:I|2|\[I\]))?et\.? al\.?(?:\\f(?:[PR1]|\[[PR]?\]))?\.?$"
_COMMA = "\x1f"  # stands in for a comma that parts nothing, while a name is read


def from_refer(fields: Fields) -> Item:
    texts = {name: from_troff(values[0]) for name, values in fields.items() if name not in "AE"}
    item: Item = {"type": _type(texts)} | {_TEXTS[name]: texts[name] for name in _TEXTS if name in texts}
    item |= _people(fields, texts) | _report(texts) | _key(texts)
    item["issued"] = parse_date(richtext.plain(texts.get("D", "")))
    item["page"] = page_ranges(texts.get("P", ""))
    item |= standard_numbers(richtext.plain(texts.get("@", "")).split("; "))
    return without_blanks(item | without_blanks(_links_and_note(texts)))


def _type(texts: dict[str, str]) -> str:
    if "J" in texts:
        return "article-journal"
    if "B" in texts:
        is_meeting = re.search(r"(?i)\b(?:proc(?:\.|eedings)|conf(?:\.|erence)|symposium|workshop)", texts["B"])
        return "paper-conference" if is_meeting else "chapter"
    if _report(texts):
        return "thesis" if re.search("(?i)thesis|dissertation", texts.get("R", "")) else "report"
    if "I" in texts:
        return "book"
    return "webpage" if "U" in texts else "document"


def _people(fields: Fields, texts: dict[str, str]) -> Item:
    authors, editors = fields.get("A", []), fields.get("E", [])
    if authors and not editors and re.search(_EDITOR_MARK, authors[-1]):
        authors, editors = [], [re.sub(_EDITOR_MARK, "", author) for author in authors]
    body = [people.organisation(richtext.plain(texts["Q"]))] if texts.get("Q") else []
    return {"author": body + _names(authors), "editor": _names(editors)}


def _names(values: list[str]) -> list[Name]:
    names = [_name(re.sub(_ET_AL, "", value)) for value in values]
    goes_on = values and re.search(_ET_AL, values[-1])
    return [name for name in names if name] + ([people.organisation(OTHERS)] if goes_on else [])


def _name(value: str) -> Name:
    pieces = (richtext.plain(from_troff(f"|{piece}|"))[1:-1] for piece in value.split(r"\[char44]"))
    name = people.parse_name(_COMMA.join(pieces).strip(" "))
    return {role: part.replace(_COMMA, ",") for role, part in name.items()}


def _report(texts: dict[str, str]) -> Item:
    """Split "Technical report 8" into its kind and its number."""
    report = texts.get("R", "")
    if report and doi_in(report):  # EndNote's use of the field
        report = ""
    kind, _, number = report.rpartition(" ")
    if not re.search("[0-9]", number) or richtext.has_markup(report):
        kind, number = report, ""
    kind = re.sub(r"(?i),? (?:no\.?|number|#)$", "", kind)
    return without_blanks({"genre": kind, "number": number or texts.get("G") or texts.get("M")})


def _key(texts: dict[str, str]) -> Item:
    """`%K` holds either a key or keywords."""
    words = richtext.plain(texts.get("K", ""))
    if words and " " not in words:
        return {"id": words}
    keywords = ", ".join(filter(None, [words, texts.get("k")]))
    return {"id": richtext.plain(texts.get("L") or texts.get("F", "")), "keyword": keywords}


def _links_and_note(texts: dict[str, str]) -> Item:
    """`%O` is where the macros print an edition, a DOI or a URL."""
    note, url = texts.get("O", ""), richtext.plain(texts.get("U") or texts.get("u", ""))
    edition = re.match(r"(?i)(?:([0-9]+)(?:st|nd|rd|th)|(\w+)) ed(?:ition\b\.?|\.) ?", note)
    note = note[edition.end() :] if edition else note
    last_link = re.search(r"(?i)(?:^| )(https?://[^\s\x01-\x08]+?|(?:doi: ?)?10\.\d{4,9}/[^\s\x01-\x08]+?)\.?$", note)
    address = last_link[1] if last_link else ""
    doi = (
        doi_in(address) or doi_in(texts.get("R", "")) or (doi_in(url) if re.search(r"doi(\.org/|:)|^10\.", url) else "")
    )
    url = url or ("" if doi_in(address) else address)
    return {
        "edition": edition and (edition[1] or edition[2]),
        "note": note[: last_link.start()] if last_link else note,
        "DOI": doi,
        "URL": "" if doi and url in (doi, f"doi:{doi}", link_of({"DOI": doi})) else url,
    }
