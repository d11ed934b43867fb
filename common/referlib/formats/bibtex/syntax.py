"""Entries and their fields, with strings expanded and the TeX left as it is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

from referlib.base.diagnostics import shorten
from referlib.base.lines import LineCounter
from referlib.formats.reading import Complain
from referlib.records.dates import MONTHS, month_number

_GROWTH_LIMIT = 100  # strings may make a file this many times longer; more means that they multiply each other
# An undefined string in any other field is not worth a warning at every search.
_PRINTED = frozenset(
    "author editor title booktitle journal journaltitle series publisher school institution address location".split()
)

# An entry starts a line or follows another. A % before it on its line makes it a comment.
_ENTRY = re.compile(r"(?m)%.*|(?:^|(?<=[}),]))[ \t]*@[ \t]*([A-Za-z]+)\s*([{(])")
_SPACE = r"\s*(?:%.*\n\s*)*"
_KEY = re.compile(r"""\s*(?![\w-]+(?: +=|=\s*[{"]))([^,\n]{0,500})""")
_SEPARATORS = re.compile(r"[\s,]*(?:%.*[\s,]*)*")
_NAME = re.compile(rf"""([^\s=,{{}}"\#@)][^=,{{}}"\n]{{0,200}})\n?={_SPACE}""")
_WORD = re.compile(r"""[^\s,\#{}"()%]+""")
_JOINER = re.compile(rf"{_SPACE}#{_SPACE}")
_IN_QUOTES = re.compile(r'\\"|["{}]')


class RawEntry:
    def __init__(self, kind: str, key: str, fields: dict[str, str], line: int) -> None:
        self.kind = kind
        self.key = key
        self.fields = fields
        self.line = line


class _BrokenEntryError(Exception):
    """The message says what is wrong."""


def _brace_pairs(text: str, token: str) -> dict[int, int]:
    """Where each opening brace closes. With this at hand, an unclosed one costs no search to the end of the file."""
    pairs, unclosed = {}, []
    for found in re.finditer(token, text):
        if found[0] == "{":
            unclosed.append(found.start())
        elif found[0] == "}" and unclosed:
            pairs[unclosed.pop()] = found.start()
    return pairs


class Parser:
    def __init__(self, text: str, complain: Complain) -> None:
        self._text = text
        self._complain = complain
        self._lines = LineCounter(text)
        self._line = self._position = 0
        self._strings: dict[str, str] = {}
        self._allowance = _GROWTH_LIMIT * len(text)
        self._pairs = self._pairs_by_tex = _brace_pairs(text, r"\\[{}\\]|[{}]")

    @cached_property
    def _pairs_by_bibtex(self) -> dict[int, int]:
        """BibTeX itself counts a brace after a backslash too, so that `{C:\\\\}` is whole."""
        return _brace_pairs(self._text, "[{}]")

    def __iter__(self) -> Iterator[RawEntry]:
        while start := _ENTRY.search(self._text, self._position):
            self._position = start.end()
            if start[1]:
                self._line = self._lines.at(start.start(1))
                yield from self._entry_or_complaint(start[1].lower(), "}" if start[2] == "{" else ")")

    def _entry_or_complaint(self, kind: str, closer: str) -> list[RawEntry]:
        start = self._position
        for counts_escaped_braces in (False, True):
            self._pairs = self._pairs_by_bibtex if counts_escaped_braces else self._pairs_by_tex
            try:
                return self._entry(kind, closer)
            except _BrokenEntryError as error:
                cause, self._position = str(error), start
        self._complain(f"this @{kind} is skipped: {cause}", self._line)
        return []

    def _entry(self, kind: str, closer: str) -> list[RawEntry]:
        if kind in ("comment", "preamble"):
            self._position = self._pairs.get(self._position - 1, self._position)
            return []
        if kind == "string":
            self._strings.update(self._fields(closer))
            return []
        key = self._key(closer)
        return [RawEntry(kind, key, self._fields(closer), self._line)]

    def _key(self, closer: str) -> str:
        found = _KEY.match(self._text, self._position)
        if not found:
            return ""
        has_fields = self._text.startswith(",", found.end())
        key = found[1] if has_fields else found[1].partition(closer)[0]
        self._position = found.start(1) + len(key)
        return " ".join(key.split())

    def _fields(self, closer: str) -> dict[str, str]:
        fields: dict[str, str] = {}
        while True:
            self._take(_SEPARATORS)
            if self._text.startswith(closer, self._position):
                self._position += 1
                return fields
            if not (found := self._take(_NAME)):
                raise _BrokenEntryError(f"expected a field or '{closer}', but found {self._next_words()}")
            name = found[1].strip().lower()
            value = self._value(name)
            if name == "keywords" and name in fields:  # some publishers give one at a time
                fields[name] += ", " + value
            elif not fields.get(name):
                fields[name] = value

    def _value(self, field: str) -> str:
        parts = [self._part(field)]
        while self._take(_JOINER):
            parts.append(self._part(field))
        return "".join(parts)

    def _part(self, field: str) -> str:
        start = self._position
        if self._text.startswith(("{", '"'), start):
            end = self._closing_brace(start) if self._text[start] == "{" else self._closing_quote(start)
            self._position = end + 1
            return self._text[start + 1 : end]
        word = self._take(_WORD)
        return self._expansion(word[0], field) if word else ""

    def _closing_brace(self, start: int) -> int:
        if start not in self._pairs:
            self._position = start
            raise _BrokenEntryError(f"the brace in {self._next_words()} is never closed")
        return self._pairs[start]

    def _closing_quote(self, start: int) -> int:
        position = start + 1
        while (found := _IN_QUOTES.search(self._text, position)) and found[0] != "}":
            if found[0] == '"':
                return found.start()
            position = self._closing_brace(found.start()) + 1 if found[0] == "{" else found.end()
        raise _BrokenEntryError(f"the quotation mark in {self._next_words()} is never closed")

    def _expansion(self, word: str, field: str) -> str:
        if word.lower() in self._strings:
            self._allowance -= len(self._strings[word.lower()])
            if self._allowance < 0:
                raise _BrokenEntryError(f"strings make the file more than {_GROWTH_LIMIT} times as long")
            return self._strings[word.lower()]
        if month := month_number(word.removesuffix(".")):
            return MONTHS[month - 1]
        if field in _PRINTED and not word[0].isdigit():
            self._complain(f"no @string defines '{shorten(word)}', so it stands for itself", self._line)
            self._strings[word.lower()] = word
        return word

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self._text, self._position):
            self._position = found.end()
        return found

    def _next_words(self) -> str:
        words = self._text[self._position : self._position + 30].partition("\n")[0]
        return f"'{words}'" if words else "the end of the file"
