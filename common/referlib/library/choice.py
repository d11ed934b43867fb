"""Which of several matching records a citation means."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import islice

from referlib.databases.database import Entry
from referlib.library.library import Library
from referlib.records.fields import KEY_FIELDS
from referlib.search.rule import Query, Scope
from referlib.troff import roff

MANY_MATCHES = 100  # a list of matches this long may have been cut short
_CONVERTED_KEY_FIELDS = "Kh"


def find_cited(library: Library, spellings: list[str], scope: Scope) -> list[Entry]:
    """The record that a citation means, or the first of those that it could mean.

    `spellings` are its keywords with and without leading signs.
    """
    keywords = spellings[-1]
    if not any(map(str.isalnum, keywords)):  # no search finds a key such as ????
        converted = (source.database for source in library.sources if source.database.is_converted)
        return with_key((entry for records in converted for entry in records.entries()), spellings)
    if any(source.converts_on_demand for source in library.sources):
        keyed = with_key(library.search(keywords, scope, list(map(_spelled, spellings))), spellings)
        if _settles(keyed):
            return keyed
    found = library.search(keywords, scope)
    matches = list(islice(found, MANY_MATCHES))
    if len(matches) == MANY_MATCHES and _could_have_better(matches, library, Query(keywords, scope)):
        matches += found
    return _best_of(matches, spellings, scope) if matches[1:] else matches


def _could_have_better(matches: list[Entry], library: Library, query: Query) -> bool:
    is_settled = sum(query.matches_as_written(entry.text) for entry in matches) > 1
    return not is_settled or any(source.may_have_keys for source in library.sources)


def _settles(keyed: list[Entry]) -> bool:
    """In a refer record, `%K` may be a keyword that others share."""
    return len(keyed) == 1 or (bool(keyed) and all(entry.database.is_converted for entry in keyed))


def _best_of(matches: list[Entry], spellings: list[str], scope: Scope) -> list[Entry]:
    keyed = with_key(matches, spellings)
    if _settles(keyed):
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
                return [entry for entry in found if _is_own(entry, wanted, normal)] or found
    return []


def _is_own(entry: Entry, key: str, normal: Callable[[str], str]) -> bool:
    """A converted entry's own key counts for more than another's alias."""
    return not entry.database.is_converted or normal(keys_of(entry)[0]) == key


def with_key_or_keyword(entries: list[Entry], key: str) -> list[Entry]:
    """In a refer record, the key may also be one of several words in `%K`."""
    wanted = _spelled(key).casefold()
    return with_key(entries, [key]) or [
        entry for entry in entries if wanted in _spelled(" ".join(keys_of(entry))).casefold().replace(",", " ").split()
    ]


def keys_of(entry: Entry) -> list[str]:
    names = _CONVERTED_KEY_FIELDS if entry.database.is_converted else KEY_FIELDS
    if not any(f"%{name}" in entry.text for name in names):
        return []
    fields = entry.fields()
    keys = [fields[name][0] for name in names if name in fields]
    if "h" in names and ", " in fields.get("h", [""])[0]:
        keys += fields["h"][0].split(", ")
    if "\\" in "".join(keys):
        from referlib.works.text.from_troff import from_troff

        return [from_troff(key).plain for key in keys]
    return keys


def _spelled(text: str) -> str:
    """Text with its letters and spaces typed one way."""
    return " ".join((text if text.isascii() and "\\" not in text else roff.to_unicode(text)).split())


def _with_same_accents(matches: list[Entry], query: str) -> list[Entry]:
    accented = [word for word in _spelled(query).lower().split() if not word.isascii()]
    return [entry for entry in matches if all(map(_spelled(entry.text).lower().__contains__, accented))]
