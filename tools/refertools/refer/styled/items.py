"""What citeproc is told about a reference."""

from __future__ import annotations

from referlib.base.diagnostics import shorten
from referlib.formats.csl_json.writer import to_json
from referlib.works.from_record import from_record
from referlib.works.text.casing import sentence_case
from referlib.works.work import PERIODICAL_TYPES, Work
from refertools.refer.document.reference import Reference


def work_of(reference: Reference, number: int) -> Work:
    """A converted record keeps all that it had, but for the fields that its citation replaces."""
    entry = reference.entry
    if entry and reference.is_converted:
        own, work = entry.fields(), entry.work().copy()
        replaced = from_record({name: values for name, values in reference.fields.items() if own.get(name) != values})
        replaced.kind = work.kind
        work.variables |= replaced.filled()
    else:
        work = from_record(reference.fields)
    # Ties are broken by the key, and pandoc's warnings show it. The space sets it apart from a failed citation's.
    work.id = f" {number:06} {shorten(work.title.plain, 40)}"
    return work


def describe(work: Work) -> dict[str, object]:
    work = work.copy()
    if work.kind == "document":  # some styles leave these out of the list, but print a work of no type
        work.kind = ""
    if work.is_title_cased and (work.language or "en").startswith("en"):
        _lower_titles(work)
    item = to_json(work)
    for date in item.values():
        if isinstance(date, dict):  # citeproc would prefer a date's words to its parts, and then know no year
            date.pop("raw", None)
    return item


def _lower_titles(work: Work) -> None:
    work.title, work.short_title = sentence_case(work.title), sentence_case(work.short_title)
    work.volume_title, work.series = sentence_case(work.volume_title), sentence_case(work.series)
    work.original_title = sentence_case(work.original_title)
    if work.kind not in PERIODICAL_TYPES:
        work.container = sentence_case(work.container)
