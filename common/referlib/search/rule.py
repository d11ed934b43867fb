"""The one rule that decides whether a record matches a query."""

from __future__ import annotations

from referlib.base.encoding import composed
from referlib.records.fields import UNPRINTED_FIELDS
from referlib.search.words import EDGE, folded_phrases, folded_words, is_plain, searched_text, written_words

DEFAULT_TRUNCATION = 6

# A word that a matching record must have, and whether a longer word that starts with it will do.
Term = tuple[bytes, bool]


class Scope:
    """How to search: a key of `truncation` letters may be the start of a word, and `ignored` fields do not count."""

    __slots__ = ("ignored", "truncation")

    def __init__(self, truncation: int = DEFAULT_TRUNCATION, ignored: str = UNPRINTED_FIELDS) -> None:
        self.truncation = truncation
        self.ignored = ignored


class Query:
    """Keys that must all occur in a record: either all as written, or all folded."""

    def __init__(self, text: str, scope: Scope) -> None:
        self.scope = scope
        data = composed(text).encode(errors="replace")
        written = written_words(data).split() if data.isascii() else []
        folded = written if is_plain(data) else _folded_keys(data)
        self._written = [self._needle(key) for key in written]
        self._folded = self._written if folded == written else [self._needle(key) for key in folded]

    def _needle(self, key: bytes) -> bytes:
        may_go_on = b" " not in key and len(key.decode()) >= self.scope.truncation
        return b" " + key if may_go_on else b" " + key + b" "

    def readings(self) -> list[list[Term]]:
        """For finding candidates: a record that matches has every term of one of these lists."""
        readings = [self._written] if self._folded is self._written else [self._written, self._folded]
        return [
            [(word, not needle.endswith(b" ")) for needle in needles for word in needle.split()]
            for needles in readings
            if needles
        ]

    def matches(self, record: str) -> bool:
        text = searched_text(record, self.scope.ignored)
        if _has_all(written_words(text), self._written):
            return True
        return (self._folded is not self._written or not is_plain(text)) and _has_all(folded_words(text), self._folded)

    def matches_as_written(self, record: str) -> bool:
        """Whether GNU's tools, which fold nothing, would find the record too."""
        return _has_all(written_words(searched_text(record, self.scope.ignored)), self._written)


def _folded_keys(query: bytes) -> list[bytes]:
    """Neighbouring characters of an unspaced script stay one key, so that they are found only side by side."""
    joined = folded_phrases(query).replace(EDGE + EDGE, b"\0").replace(EDGE, b" ")
    return [key.replace(b"\0", b"  ") for key in joined.split()]


def _has_all(words: bytes, needles: list[bytes]) -> bool:
    return bool(needles) and all(map((words + b" ").__contains__, needles))
