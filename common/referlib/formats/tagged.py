"""The meaning of RIS's tags. EndNote's tagged format is the same data under other names."""

from __future__ import annotations

import re
from types import MappingProxyType

from referlib.dates import date_parts
from referlib.formats import richtext
from referlib.formats.item import NUMBERED_TYPES, Item, doi_in, page_ranges, standard_numbers, without_blanks
from referlib.formats.item_dates import Date, from_parts, parse_date
from referlib.formats.people import Name, parse_exported_name

Tags = dict[str, list[str]]

# Where several codes have one meaning, the first is the one that we write.
TYPES = MappingProxyType(
    dict.fromkeys(["JOUR", "EJOUR", "JFULL", "ABST", "INPR"], "article-journal")
    | dict.fromkeys(["BOOK", "EBOOK", "EDBOOK", "SER"], "book")
    | dict.fromkeys(["CHAP", "ECHAP"], "chapter")
    | dict.fromkeys(["CONF", "CPAPER"], "paper-conference")
    | dict.fromkeys(["ELEC", "WEB"], "webpage")
    | dict.fromkeys(["UNPB", "MANSCPT"], "manuscript")
    | dict.fromkeys(["VIDEO", "MPCT"], "motion_picture")
    | {"MGZN": "article-magazine", "NEWS": "article-newspaper", "RPRT": "report", "THES": "thesis", "PAT": "patent"}
    | {"STAND": "standard", "BLOG": "post-weblog", "COMP": "software", "DATA": "dataset", "MAP": "map"}
    | {"ENCYC": "entry-encyclopedia", "DICT": "entry-dictionary", "CASE": "legal_case", "STAT": "legislation"}
    | {"PCOMM": "personal_communication", "SOUND": "song", "ART": "graphic", "SLIDE": "speech", "GEN": "document"}
)
TEXTS = MappingProxyType(
    {"title": "TI T1 CT", "title-short": "ST", "container-title-short": "J2 JA", "volume": "VL", "edition": "ET"}
    | {"publisher": "PB", "publisher-place": "CY PP", "number-of-volumes": "NV", "language": "LA", "abstract": "AB N2"}
    | {"call-number": "CN"}
)
_LISTS = frozenset(["AU", "A1", "A2", "A3", "A4", "ED", "KW", "UR", "SN"])


def add_line(tags: Tags, tag: str, text: str, *, continues: bool) -> None:
    """Add a line of a file. In a list such as the keywords, a line with no tag of its own is the next value."""
    if text := richtext.one_line(text):
        values = tags.setdefault(tag, [])
        values.append(" " + text if continues and values and tag not in _LISTS else text)


def item_from(lines: Tags) -> Item:
    tags = {tag: "\n".join(values).replace("\n ", " ").split("\n") for tag, values in lines.items()}
    kind = TYPES.get(_first(tags, "TY").upper(), "document")
    item: Item = {"type": kind, "id": _first(tags, "ID")}
    item |= {name: richtext.from_html(_first(tags, choices)) for name, choices in TEXTS.items()}
    item |= without_blanks(_containers(tags, kind)) | _people(tags, kind) | _pages(tags, kind) | _links(tags)
    item |= _numbers(tags, kind)
    item |= {"issued": _issued(tags), "accessed": _date(_first(tags, "Y2"))}
    item |= {"keyword": ", ".join(tags.get("KW", [])), "annote": " ".join(tags.get("N1", []))}
    return without_blanks(item)


def _first(tags: Tags, choices: str) -> str:
    return next((tags[tag][0] for tag in choices.split() if tag in tags), "")


def _containers(tags: Tags, kind: str) -> Item:
    second, third = (richtext.from_html(_first(tags, choices)) for choices in ("JF T2 BT JO", "T3"))
    if kind == "book" and not _first(tags, TEXTS["title"]):
        return {"title": second, "collection-title": third}
    if kind == "book" or kind in NUMBERED_TYPES:
        return {"collection-title": third or second}
    return {"container-title": second or _first(tags, "JA J2 J1 C3"), "collection-title": third}


def _people(tags: Tags, kind: str) -> Item:
    def names(*choices: str) -> list[Name]:
        values = (value for tag in choices for value in tags.get(tag, []))
        return [name for name in map(parse_exported_name, values) if any(name.values())]

    authors, editors, series_editors = names("AU", "A1"), names("A2", "ED"), names("A3")
    if kind == "book" and series_editors:  # a book's own editors are the third rank, and those of its series the second
        editors, series_editors = series_editors, editors
    if _first(tags, "TY") == "EDBOOK" and not editors:
        authors, editors = [], authors
    return {"author": authors, "editor": editors, "collection-editor": series_editors, "translator": names("A4")}


def _pages(tags: Tags, kind: str) -> Item:
    start, end = _first(tags, "SP"), _first(tags, "EP")
    if kind == "book" and start.isdigit() and end in ("", start):
        return {"page" if end else "number-of-pages": start}
    return {"page": f"{start}–{end}" if start and end else page_ranges(start or end or _first(tags, "C7"))}


def _links(tags: Tags) -> Item:
    doi = _first(tags, "DO DI")
    return {"DOI": doi_in(doi) or doi or doi_in(_first(tags, "M3")), "URL": _first(tags, "UR")}


def _numbers(tags: Tags, kind: str) -> Item:
    numbers = standard_numbers(tags.get("SN", []))
    if kind not in NUMBERED_TYPES:
        return numbers | {"issue": _first(tags, "IS")}
    number, genre = _first(tags, "IS M1"), _first(tags, "M3")
    if not number and not re.match(r"[-\dX]{8}", _first(tags, "SN")):  # Zotero keeps a report's number here
        number, numbers = _first(tags, "SN"), {}
    return numbers | {"number": number, "genre": "" if doi_in(genre) else genre}


def _issued(tags: Tags) -> Date:
    """The year and the date are two tags. The date may lack its year, or be that of something else."""
    year, date = _date(_first(tags, "PY Y1")), _first(tags, "DA")
    if "date-parts" not in year:
        return year or _date(date)
    number = year["date-parts"][0][0]
    full = _date(date if date_parts(date) or not date else f"{date} {number}")
    start = full.get("date-parts", [[0]])[0]
    return full if start[0] == number and len(start) >= len(year["date-parts"][0]) else year


def _date(text: str) -> Date:
    """Read year/month/day/other, in which any part may be empty."""
    slashed = re.fullmatch(r"([0-9]{1,4})/([0-9]{0,2})(?:/([0-9]{0,2})(?:/(.*))?)?", text)
    if not slashed or (len(slashed[1]) < 3 and slashed[3]):
        return parse_date(text)
    *numbers, other = slashed.groups("")
    if date_parts(other):
        return parse_date(other)
    return from_parts([[int(number or 0) for number in numbers]], "" if slashed[2] else other)
