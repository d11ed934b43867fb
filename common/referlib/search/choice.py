"""Which of several matching records a citation means."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from referlib import roff
from referlib.database import Entry
from referlib.search.rule import Query, Scope

_KEY_FIELDS = "KLF"
_CONVERTED_KEY_FIELDS = "Kh"


def best_matches(matches: list[Entry], spellings: list[str], scope: Scope) -> list[Entry]:
    """Narrow the matches as far as the query allows. `spellings` are the query with and without leading signs."""
    if len(matches) < 2:
        return matches
    keyed = with_key(matches, spellings)
    if len(keyed) == 1 or (keyed and all(entry.database.is_converted for entry in keyed)):
        return keyed
    query = Query(spellings[-1], scope)
    as_written = [entry for entry in matches if query.matches_as_written(entry.text)]
    return as_written or _with_same_accents(matches, spellings[-1]) or matches


def with_key(entries: Iterable[Entry], spellings: list[str]) -> list[Entry]:
    """The records whose key or label is the whole query: to the letter if possible, else in any case."""
    keyed = [(entry, keys) for entry in entries if (keys := keys_of(entry))]
    normalisers: tuple[Callable[[str], str], ...] = (_spelled, lambda text: _spelled(text).casefold())
    for normal in normalisers:
        for wanted in map(normal, spellings):
            if found := [entry for entry, keys in keyed if wanted in map(normal, keys)]:
                return found
    return []


def keys_of(entry: Entry) -> list[str]:
    names = _CONVERTED_KEY_FIELDS if entry.database.is_converted else _KEY_FIELDS
    if not any(f"%{name}" in entry.text for name in names):
        return []
    fields = entry.fields()
    keys = [fields[name][0] for name in names if name in fields]
    if entry.database.is_converted and "\\" in "".join(keys):
        from referlib.formats.from_troff import from_troff

        return list(map(from_troff, keys))
    return keys


def _spelled(text: str) -> str:
    """Text with its letters and spaces typed one way."""
    return " ".join((text if text.isascii() and "\\" not in text else roff.to_unicode(text)).split())


def _with_same_accents(matches: list[Entry], query: str) -> list[Entry]:
    accented = [word for word in _spelled(query).lower().split() if not word.isascii()]
    return [entry for entry in matches if all(map(_spelled(entry.text).lower().__contains__, accented))]
