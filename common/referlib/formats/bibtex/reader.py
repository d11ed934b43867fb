"""BibTeX entries as items."""

from __future__ import annotations

import re
from collections.abc import Iterator

from referlib.dates import MONTHS
from referlib.formats import richtext
from referlib.formats.bibtex.inheritance import inherit
from referlib.formats.bibtex.mapping import DATES, GENRES, LANGUAGES, ROLES, TEXTS, TYPES
from referlib.formats.bibtex.names import read_names, split_list
from referlib.formats.bibtex.syntax import Parser, RawEntry
from referlib.formats.bibtex.tex import from_tex, from_verbatim
from referlib.formats.item import (
    BIBTEX_EXTRAS,
    IMPLIED_GENRE,
    NUMBERED_TYPES,
    PERIODICAL_TYPES,
    TITLE_CASED,
    Complain,
    Item,
    doi_in,
    page_ranges,
    without_blanks,
)
from referlib.formats.item_dates import Date, parse_date


def read(text: str, complain: Complain) -> Iterator[tuple[int, Item]]:
    entries = list(Parser(text, complain))
    inherit(entries, complain)
    return ((entry.line, _item(entry)) for entry in entries if entry.kind != "xdata")


class _Fields:
    """An entry's fields. Each is taken out as it is read, so that what remains is what CSL has no place for."""

    def __init__(self, fields: dict[str, str]) -> None:
        self.remaining = dict(fields)

    def raw(self, *names: str) -> str:
        """The first of these that is not blank."""
        for name in names:
            if source := self.remaining.pop(name, "").strip():
                return source
        return ""

    def text(self, *names: str) -> str:
        source = self.raw(*names)
        return source and from_tex(source)

    def plain(self, *names: str) -> str:
        return richtext.plain(self.text(*names))

    def title(self, prefix: str, *other_names: str) -> str:
        title = self.text(f"{prefix}title", *other_names)
        for name, separator in (("subtitle", ":"), ("titleaddon", ".")):
            if more := self.text(prefix + name):
                title = f"{title}{separator * (title[-1:] not in '.?!:')} {more}".strip()
        return title


def _item(entry: RawEntry) -> Item:
    fields = _Fields(entry.fields)
    kind = TYPES.get(entry.kind, "document")
    item: Item = {"id": entry.key, "type": kind}
    item |= {role: read_names(fields.raw(name)) for name, role in ROLES.items() if name in entry.fields}
    item |= _titles(fields, kind) | _imprint(fields, entry.kind) | _numbers(fields, kind)
    item |= {member: fields.text(name) for name, member in TEXTS.items() if name in fields.remaining}
    item |= {member: parse_date(fields.plain(name)) for name, member in DATES.items() if name in entry.fields}
    item |= {"issued": _issued(fields), "page": page_ranges(fields.text("pages"))} | _links_and_note(fields)
    language = fields.plain("langid", "hyphenation")
    item |= {"language": LANGUAGES.get(language.lower(), language), TITLE_CASED: True, BIBTEX_EXTRAS: fields.remaining}
    for name in ("ISBN", "ISSN"):
        item[name] = richtext.plain(item.get(name, ""))
    if kind == "chapter" and not item["container-title"]:  # BibTeX's @inbook names the book, and some pages of it
        item["type"] = "book" if entry.kind == "inbook" else kind
    return without_blanks(item)


def _titles(fields: _Fields, kind: str) -> Item:
    title, whole = fields.title(""), fields.title("main")
    if kind == "periodical":
        issue = fields.title("issue")
        return {"container-title": issue and title, "title": issue or title}
    if kind == "book":
        title = title or fields.title("book")
        return {"title": whole or title, "volume-title": whole and title}
    journal, book = fields.title("journal", "journal"), fields.title("book")
    container = (journal or book) if kind in PERIODICAL_TYPES else (book or journal)
    return {"title": title, "container-title": whole or container, "volume-title": whole and container}


def _imprint(fields: _Fields, bibtex_kind: str) -> Item:
    publisher = fields.raw("school", "institution", "publisher", "organization")
    if not publisher and "://" not in fields.remaining.get("howpublished", ""):
        publisher = fields.raw("howpublished")
    genre = fields.text("type")
    implied = GENRES.get(bibtex_kind, "")
    places = "" if bibtex_kind == "patent" else fields.raw("location")  # a patent's are codes for countries
    return {
        "publisher": from_tex(publisher),
        "publisher-place": fields.text("address") or _places(places),
        "genre": GENRES.get(genre, genre) or (implied if bibtex_kind.endswith("thesis") else ""),
        IMPLIED_GENRE: implied,
    }


def _places(source: str) -> str:
    return "; ".join(from_tex(" ".join(words).replace(" ,", ",")) for words in split_list(source))


def _numbers(fields: _Fields, kind: str) -> Item:
    if kind in PERIODICAL_TYPES:
        series = fields.text("series")
        series = f"series {series}" if series.isdigit() else re.sub("^(new|old)series$", r"\1 series", series)
        return {"issue": fields.text("number", "issue"), "number": fields.text("eid"), "collection-title": series}
    is_in_series = "series" in fields.remaining and kind not in NUMBERED_TYPES
    member = "number" if kind in NUMBERED_TYPES else "collection-number" if is_in_series else "issue"
    return {member: fields.text("number")}


def _issued(fields: _Fields) -> Date:
    """Outside BibLaTeX, `date` may be anything, such as the day on which the entry was made."""
    date = fields.plain("date").rstrip("~?%\u00a0") if re.match(r"-?\d{4}", fields.remaining.get("date", "")) else ""
    year, month, day = (fields.plain(name).replace(richtext.NO_BREAK_SPACE, " ") for name in ("year", "month", "day"))
    if date or not year.strip("?"):
        return parse_date(date or fields.plain("date"))
    month, day = month.strip("?"), day.strip("?")
    if re.fullmatch("0?[1-9]|1[0-2]", month):
        month = MONTHS[int(month) - 1]
    return parse_date(" ".join(filter(None, [month and day, month, year])))


def _links_and_note(fields: _Fields) -> Item:
    doi, url = from_verbatim(fields.raw("doi")), from_verbatim(fields.raw("url"))
    archive = (fields.remaining.get("eprinttype") or fields.remaining.get("archiveprefix", "")).lower()
    if not url and archive == "arxiv" and fields.remaining.get("eprint"):
        url = "https://arxiv.org/abs/" + from_verbatim(fields.remaining["eprint"])
    notes = [fields.text(name) for name in ("howpublished", "note", "addendum") if name in fields.remaining]
    for note in notes:  # where plain BibTeX has to keep a link
        if re.fullmatch(r"https?://\S+", richtext.plain(note)) and url in ("", richtext.plain(note)):
            url = richtext.plain(note)
    if members := fields.remaining.get("entryset"):
        notes.append("The set of " + from_tex(members.replace(",", ", ")))
    notes = [note for note in notes if note and richtext.plain(note) != url]
    ended = [note.removesuffix(".") for note in notes[:-1]]
    return {"DOI": doi_in(doi) or doi, "URL": url, "note": ". ".join(ended + notes[-1:])}
