"""A work as a citation style expects it."""

from __future__ import annotations

from referlib.works.languages import is_english, language_code
from referlib.works.people import with_stopped_initials
from referlib.works.text.casing import sentence_case
from referlib.works.work import Work


def for_style(work: Work, locale: str) -> Work:
    """`locale` is the document's, which holds for a work that names no language."""
    work = work.copy()
    work.language = language_code(work.language)
    if work.may_lower_title and is_english(work.language or locale or "en"):
        work.title, work.short_title = sentence_case(work.title), sentence_case(work.short_title)
    work.may_lower_title = False
    for name, value in work.variables.items():
        if isinstance(value, list):
            work.variables[name] = list(map(with_stopped_initials, value))
    return work
