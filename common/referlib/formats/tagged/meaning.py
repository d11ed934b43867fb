"""The meaning of RIS's tags. EndNote's tagged format is the same data under other names."""

from __future__ import annotations

import re
from types import MappingProxyType

from referlib.formats.reading import Reader
from referlib.records.dates import date_parts
from referlib.works.date_reading import from_parts, parse_date
from referlib.works.dates import Date
from referlib.works.identifiers import doi_in, issn_and_isbn, page_ranges
from referlib.works.people import Person, parse_exported_name
from referlib.works.text.html import from_html
from referlib.works.text.rich import RichText, one_line
from referlib.works.work import NUMBERED_TYPES, Work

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
_LISTS = frozenset(["AU", "A1", "A2", "A3", "A4", "ED", "KW", "UR", "SN"])


def add_line(tags: Tags, tag: str, text: str, *, continues: bool) -> None:
    """Add a line of a file. In a list such as the keywords, a line with no tag of its own is the next value."""
    if text := one_line(text):
        values = tags.setdefault(tag, [])
        values.append(" " + text if continues and values and tag not in _LISTS else text)


def work_from(lines: Tags) -> Work:
    tags = {tag: "\n".join(values).replace("\n ", " ").split("\n") for tag, values in lines.items()}

    def text(choices: str) -> RichText:
        return from_html(_first(tags, choices))

    work = Work()
    work.kind, work.id = TYPES.get(_first(tags, "TY").upper(), "document"), _first(tags, "ID")
    work.title, work.short_title, work.short_container = text("TI T1 CT"), text("ST"), text("J2 JA")
    work.volume, work.edition, work.publisher, work.place = text("VL"), text("ET"), text("PB"), text("CY PP")
    work.volumes, work.language, work.abstract = text("NV"), _first(tags, "LA"), text("AB N2")
    work.call_number = text("CN")
    for read in (_read_containers, _read_people, _read_pages, _read_links, _read_numbers):
        read(work, tags)
    work.issued, work.accessed = _issued(tags), _date(_first(tags, "Y2"))
    work.keywords, work.annotation = RichText(", ".join(tags.get("KW", []))), RichText(" ".join(tags.get("N1", [])))
    return work


def _first(tags: Tags, choices: str) -> str:
    return next((tags[tag][0] for tag in choices.split() if tag in tags), "")


def _read_containers(work: Work, tags: Tags) -> None:
    second, third = from_html(_first(tags, "JF T2 BT JO")), from_html(_first(tags, "T3"))
    if work.kind == "book" and not work.title:
        work.title, work.series = second, third
    elif work.kind == "book" or work.kind in NUMBERED_TYPES:
        work.series = third or second
    else:
        work.container, work.series = second or RichText(_first(tags, "JA J2 J1 C3")), third


def _read_people(work: Work, tags: Tags) -> None:
    def names(*choices: str) -> list[Person]:
        return list(filter(None, (parse_exported_name(value) for tag in choices for value in tags.get(tag, []))))

    authors, editors, series_editors = names("AU", "A1"), names("A2", "ED"), names("A3")
    if work.kind == "book" and series_editors:  # a book's editors are the third rank, those of its series the second
        editors, series_editors = series_editors, editors
    if _first(tags, "TY") == "EDBOOK" and not editors:
        authors, editors = [], authors
    work.authors, work.editors, work.series_editors, work.translators = authors, editors, series_editors, names("A4")


def _read_pages(work: Work, tags: Tags) -> None:
    start, end = _first(tags, "SP"), _first(tags, "EP")
    if work.kind == "book" and start.isdigit() and not end:
        work.page_count = RichText(start)
    elif start and end and not (work.kind == "book" and start == end):
        work.pages = RichText(f"{start}–{end}")
    else:
        work.pages = page_ranges(RichText(start or end or _first(tags, "C7")))


def _read_links(work: Work, tags: Tags) -> None:
    doi = _first(tags, "DO DI")
    work.doi, work.url = doi_in(doi) or doi or doi_in(_first(tags, "M3")), _first(tags, "UR")


def _read_numbers(work: Work, tags: Tags) -> None:
    work.issn, work.isbn = issn_and_isbn(tags.get("SN", []))
    if work.kind not in NUMBERED_TYPES:
        work.issue = RichText(_first(tags, "IS"))
        return
    number, genre = _first(tags, "IS M1"), _first(tags, "M3")
    if not number and not re.match(r"[-\dX]{8}", _first(tags, "SN")):  # Zotero keeps a report's number here
        number, work.issn, work.isbn = _first(tags, "SN"), "", ""
    work.number, work.genre = RichText(number), RichText("" if doi_in(genre) else genre)


def _issued(tags: Tags) -> Date:
    """The year and the date are two tags. The date may lack its year, or be that of something else."""
    year, date = _date(_first(tags, "PY Y1")), _first(tags, "DA")
    if not year.start:
        return year or _date(date)
    full = _date(date if date_parts(date) or not date else f"{date} {year.start[0]}")
    return full if full.start[:1] == year.start[:1] and len(full.start) >= len(year.start) else year


def _date(text: str) -> Date:
    """Read year/month/day/other, in which any part may be empty."""
    slashed = re.fullmatch(r"([0-9]{1,4})/([0-9]{0,2})(?:/([0-9]{0,2})(?:/(.*))?)?", text)
    if not slashed or (len(slashed[1]) < 3 and slashed[3]):
        return parse_date(text)
    *numbers, other = slashed.groups("")
    if date_parts(other):
        return parse_date(other)
    return from_parts([[int(number or 0) for number in numbers]], "" if slashed[2] else other)


class TaggedReader(Reader):
    """`records` has the line and the tags of each."""

    def __init__(self, records: list[tuple[int, Tags]]) -> None:
        self.records = records

    def __len__(self) -> int:
        return len(self.records)

    def line_of(self, number: int) -> int:
        return self.records[number][0]

    def keys_of(self, number: int) -> list[str]:
        return self.records[number][1].get("ID", [])[:1]
