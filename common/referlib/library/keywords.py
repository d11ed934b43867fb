"""Words by which to cite one record and no other."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, combinations, islice

from referlib.databases.database import Entry
from referlib.library.choice import keys_of, with_key
from referlib.library.library import Library
from referlib.library.vocabulary import words_in
from referlib.records.dates import split_date
from referlib.records.names import split_name
from referlib.search.rule import Query, Scope
from referlib.search.words import searched_text

_COMBINED = 12  # so many of a record's words are tried in pairs and threes
_TRIES = 150


def telling_words(entry: Entry, scope: Scope) -> list[str]:
    """A record's words, those first that a person would cite it by: surnames, the year, the title's longer ones."""
    fields = entry.fields()
    surnames = [split_name(name)[1] for name in (fields.get("A") or fields.get("E") or fields.get("Q", []))[:3]]
    year = split_date(fields.get("D", [""])[0])[1]
    title = sorted(words_in(fields.get("T", [""])[0][:1000]), key=lambda word: len(word) < 4)
    searched = words_in(searched_text(entry.text, scope.ignored).decode())
    is_searched = set(searched).__contains__
    return list(filter(is_searched, dict.fromkeys([*words_in(" ".join([*surnames, year])), *title, *searched])))


def singling_words(entry: Entry, others: list[Entry], scope: Scope) -> Iterator[str]:
    """The words that this record has and the others lack."""
    for word in telling_words(entry, scope)[:_TRIES]:
        query = Query(word, scope)
        if not any(query.matches(other.text) for other in others):
            yield word


def finds_only(entry: Entry, keywords: str, library: Library, scope: Scope) -> bool:
    return [found.identity for found in islice(library.search(keywords, scope), 2)] == [entry.identity]


def shortest_keywords(entry: Entry, library: Library, scope: Scope) -> str:
    """As few words as will do, and of those the shortest; "" if nothing singles the record out."""
    words = telling_words(entry, scope)
    if not finds_only(entry, " ".join(words), library, scope):
        return next((key for key in keys_of(entry) if _is_own_key(entry, key, library, scope)), "")
    memorable = [word for word in words if len(word) > 2 or not word.isascii()][:_COMBINED]
    by_count = (sorted(map(" ".join, combinations(memorable, count)), key=len) for count in (1, 2, 3))
    tries = islice(chain.from_iterable(by_count), _TRIES)
    found = next((keywords for keywords in tries if finds_only(entry, keywords, library, scope)), None)
    found = found or _without_needless(entry, words, library, scope)
    keys = (key for key in keys_of(entry) if (key.count(" "), len(key)) < (found.count(" "), len(found)))
    return next((key for key in keys if _is_own_key(entry, key, library, scope)), found)


def _is_own_key(entry: Entry, key: str, library: Library, scope: Scope) -> bool:
    return [found.identity for found in with_key(library.search(key, scope), [key])] == [entry.identity]


def _without_needless(entry: Entry, words: list[str], library: Library, scope: Scope) -> str:
    for word in words[::-1][:_TRIES]:
        fewer = [other for other in words if other != word]
        if finds_only(entry, " ".join(fewer), library, scope):
            words = fewer
    return " ".join(words)
