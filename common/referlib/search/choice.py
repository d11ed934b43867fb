"""Which of several matching records a citation means."""

from __future__ import annotations

from collections.abc import Callable

from referlib import roff
from referlib.database import Entry
from referlib.search.rule import Query, Scope

_KEY_FIELDS = "KLF"


def best_matches(matches: list[Entry], spellings: list[str], scope: Scope) -> list[Entry]:
    """Narrow the matches as far as the query allows. `spellings` are the query with and without leading signs."""
    if len(matches) < 2:
        return matches
    if keyed := _only_one_keyed(matches, spellings):
        return [keyed]
    query = Query(spellings[-1], scope)
    as_written = [entry for entry in matches if query.matches_as_written(entry.text)]
    return as_written or _with_same_accents(matches, spellings[-1]) or matches


def _only_one_keyed(matches: list[Entry], spellings: list[str]) -> Entry | None:
    """The one record whose key or label is the whole query: to the letter if possible, else in any case."""
    keyed = [(entry, keys) for entry in matches if (keys := _keys(entry))]
    normalisers: tuple[Callable[[str], str], ...] = (_spelled, lambda text: _spelled(text).casefold())
    for normal in normalisers:
        for wanted in map(normal, spellings):
            found = [entry for entry, keys in keyed if wanted in map(normal, keys)]
            if len(found) == 1:
                return found[0]
    return None


def _keys(entry: Entry) -> list[str]:
    if not any(f"%{name}" in entry.text for name in _KEY_FIELDS):
        return []
    fields = entry.fields()
    return [fields[name][0] for name in _KEY_FIELDS if name in fields]


def _spelled(text: str) -> str:
    """Text with its letters and spaces typed one way."""
    return " ".join((text if text.isascii() and "\\" not in text else roff.to_unicode(text)).split())


def _with_same_accents(matches: list[Entry], query: str) -> list[Entry]:
    accented = [word for word in _spelled(query).lower().split() if not word.isascii()]
    return [entry for entry in matches if all(map(_spelled(entry.text).lower().__contains__, accented))]
