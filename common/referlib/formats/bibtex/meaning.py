"""What the fields of a BibTeX entry say of a work."""

from __future__ import annotations

import re

from referlib.formats.bibtex.mapping import GENRES, LANGUAGES, TYPES
from referlib.formats.bibtex.names import read_names, split_list
from referlib.formats.bibtex.syntax import RawEntry
from referlib.formats.detection import BIBTEX
from referlib.formats.tex.reader import from_tex, from_verbatim
from referlib.records.dates import MONTHS
from referlib.works.date_reading import parse_date
from referlib.works.dates import Date
from referlib.works.identifiers import doi_in, page_ranges
from referlib.works.people import Person
from referlib.works.text.rich import EMPTY, NO_BREAK_SPACE, RichText, joined
from referlib.works.work import NUMBERED_TYPES, PERIODICAL_TYPES, Original, Work


class _Fields:
    """An entry's fields. Each is taken out as it is read, so that what remains is what a work has no place for."""

    def __init__(self, fields: dict[str, str]) -> None:
        self.remaining = dict(fields)

    def raw(self, *names: str) -> str:
        """The first of these that is not blank."""
        for name in names:
            if source := self.remaining.pop(name, "").strip():
                return source
        return ""

    def text(self, *names: str) -> RichText:
        source = self.raw(*names)
        return from_tex(source) if source else EMPTY

    def plain(self, *names: str) -> str:
        return self.text(*names).plain

    def names(self, name: str) -> list[Person]:
        source = self.raw(name)
        return read_names(source) if source else []

    def title(self, prefix: str, *other_names: str) -> RichText:
        title = self.text(f"{prefix}title", *other_names)
        for name, separator in (("subtitle", ": "), ("titleaddon", ". ")):
            if more := self.text(prefix + name):
                title = joined(" " if title.plain.endswith(tuple(".?!:")) else separator, [title, more])
        return title


def work_from(entry: RawEntry) -> Work:
    fields, work = _Fields(entry.fields), Work()
    work.id, work.kind, work.is_title_cased = entry.key, TYPES.get(entry.kind, "document"), True
    work.authors, work.editors = fields.names("author"), fields.names("editor")
    work.translators, work.container_authors = fields.names("translator"), fields.names("bookauthor")
    _read_titles(work, fields)
    _read_imprint(work, fields, entry.kind)
    _read_numbers(work, fields)
    _read_details(work, fields)
    work.issued, work.pages = _issued(fields), page_ranges(fields.text("pages"))
    _read_links_and_note(work, fields)
    language = fields.plain("langid", "hyphenation")
    work.language = LANGUAGES.get(language.lower(), language)
    if entry.kind == "inbook" and not work.container:  # BibTeX's @inbook names the book, and some pages of it
        work.kind = "book"
    work.original = Original(BIBTEX, entry.kind, list(entry.fields.items()), list(fields.remaining))
    return work


def _read_titles(work: Work, fields: _Fields) -> None:
    title, whole = fields.title(""), fields.title("main")
    if work.kind == "periodical":
        issue = fields.title("issue")
        work.container, work.title = issue and title, issue or title
    elif work.kind == "book":
        title = title or fields.title("book")
        work.title, work.volume_title = whole or title, whole and title
    else:
        journal, book = fields.title("journal", "journal"), fields.title("book")
        container = (journal or book) if work.kind in PERIODICAL_TYPES else (book or journal)
        work.title, work.container, work.volume_title = title, whole or container, whole and container


def _read_imprint(work: Work, fields: _Fields, bibtex_kind: str) -> None:
    work.publisher = fields.text("school", "institution", "publisher", "organization")
    if not work.publisher and "://" not in fields.remaining.get("howpublished", ""):
        work.publisher = fields.text("howpublished")
    places = "" if bibtex_kind == "patent" else fields.raw("location")  # a patent's are codes for countries
    work.place = fields.text("address") or _places(places)
    genre, work.implied_genre = fields.text("type"), GENRES.get(bibtex_kind, "")
    work.genre = RichText(GENRES.get(genre.plain, "")) or genre
    if not work.genre and bibtex_kind.endswith("thesis"):
        work.genre = RichText(work.implied_genre)


def _places(source: str) -> RichText:
    return joined("; ", (from_tex(" ".join(words).replace(" ,", ",")) for words in split_list(source)))


def _read_numbers(work: Work, fields: _Fields) -> None:
    if work.kind in PERIODICAL_TYPES:
        work.issue, work.number = fields.text("number", "issue"), fields.text("eid")
        work.series = fields.text("series").changed(_journal_series)
    elif work.kind in NUMBERED_TYPES:
        work.number = fields.text("number")
    elif "series" in fields.remaining:
        work.series_number = fields.text("number")
    else:
        work.issue = fields.text("number")


def _journal_series(series: str) -> str:
    return f"series {series}" if series.isdigit() else re.sub("^(new|old)series$", r"\1 series", series)


def _read_details(work: Work, fields: _Fields) -> None:
    text = fields.text
    work.short_title, work.short_container = text("shorttitle"), text("shortjournal")
    work.series = work.series or text("series")
    work.volume, work.volumes, work.edition = text("volume"), text("volumes"), text("edition")
    work.chapter, work.page_count, work.version = text("chapter"), text("pagetotal"), text("version")
    work.event, work.event_place = text("eventtitle"), text("venue")
    work.original_title, work.original_publisher = text("origtitle"), text("origpublisher")
    work.status, work.isbn, work.issn, work.pmid = (
        text("pubstate"),
        text("isbn").plain,
        text("issn").plain,
        text("pmid"),
    )
    work.keywords, work.abstract, work.annotation = text("keywords"), text("abstract"), text("annotation", "annote")
    work.accessed, work.event_date = parse_date(fields.plain("urldate")), parse_date(fields.plain("eventdate"))
    work.original_date = parse_date(fields.plain("origdate"))


def _issued(fields: _Fields) -> Date:
    """Outside BibLaTeX, `date` may be anything, such as the day on which the entry was made."""
    date = fields.plain("date").rstrip("~?%\u00a0") if re.match(r"-?\d{4}", fields.remaining.get("date", "")) else ""
    year, month, day = (fields.plain(name).replace(NO_BREAK_SPACE, " ") for name in ("year", "month", "day"))
    if date or not year.strip("?"):
        return parse_date(date or fields.plain("date"))
    month, day = month.strip("?"), day.strip("?")
    if re.fullmatch("0?[1-9]|1[0-2]", month):
        month = MONTHS[int(month) - 1]
    return parse_date(" ".join(filter(None, [month and day, month, year])))


def _read_links_and_note(work: Work, fields: _Fields) -> None:
    doi, url = from_verbatim(fields.raw("doi")), from_verbatim(fields.raw("url"))
    archive = (fields.remaining.get("eprinttype") or fields.remaining.get("archiveprefix", "")).lower()
    if not url and archive == "arxiv" and fields.remaining.get("eprint"):
        url = "https://arxiv.org/abs/" + from_verbatim(fields.remaining["eprint"])
    notes = [fields.text(name) for name in ("howpublished", "note", "addendum")]
    for note in notes:  # where plain BibTeX has to keep a link
        if note and not url and re.fullmatch(r"https?://\S+", note.plain):
            url = note.plain
    if members := fields.remaining.get("entryset"):
        notes.append("The set of " + from_tex(members.replace(",", ", ")))
    notes = [note for note in notes if note and note.plain != url]
    ended = [note[:-1] if note.characters.endswith(".") else note for note in notes[:-1]]
    work.doi, work.url, work.note = doi_in(doi) or doi, url, joined(". ", ended + notes[-1:])
