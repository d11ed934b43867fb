"""The rough text of BibTeX entries: their own, with what strings, commands and parents add to it."""

from __future__ import annotations

import re
from collections.abc import Callable

from referlib.formats.bibtex.mapping import GENRES, STATES
from referlib.formats.bibtex.source.shelf import Shelf, standard_string
from referlib.formats.bibtex.source.syntax import BrokenEntryError
from referlib.formats.reading import IRREGULAR, decoded, with_respelling_marked
from referlib.formats.tex.rough import RoughTex

_NAME = rb'[^\s,#{}"()\x01]+'
# A name after a joiner, or at the start of a value. Either may be followed by a joiner.
_JOINED = re.compile(rb"#(?<!\\#)\s*(%s)(?=(\s*#)?)" % _NAME)
_FIRST = re.compile(rb"""=(?<!\\=)\s*(?![0-9]+[,}\s])(%s(?:\s*#)?|[{"](?=-[0-9]|[0-9]{3}[Xxu]))""" % _NAME)
_LINKS = (
    rb"""(crossref\s*=\s*(?:[{"][^{}"\x01]*[}"](?!\s*#))?)""",
    rb"""(xdata\s*=\s*(?:[{"][^{}"\x01]*[}"](?!\s*#))?)""",
)
_DEPTH_LIMIT = 3
_MADE = " ".join([*GENRES.values(), *STATES.values(), "series the set arxiv abs collaboration mod"])


class RoughBibtex:
    def __init__(self, shelf: Shelf) -> None:
        self._shelf = shelf
        self._tex = RoughTex(shelf.macros)
        self._firsts = _Table(self._with_first_string)
        self._parents = _Table(self._with_parents)
        self._values = _Table(self._value)
        self._depth = 0

    def made_words(self) -> list[str]:
        """A formula that is printed as typed has the names of its commands."""
        return [*re.findall(r"\w+", _MADE), *(command.decode("latin-1") for command in self._tex)]

    def of(self, text: bytes) -> bytes:
        if b"#" in text:
            text = _JOINED.sub(self._with_joined_string, text)
        text = self._firsts.put_into(_FIRST.split(text))
        text = with_respelling_marked(self._tex.replaced(text).lower())
        for pattern in _LINKS:
            text = self._parents.put_into(re.split(pattern, text))
        return text

    def _with_joined_string(self, found: re.Match[bytes]) -> bytes:
        """The value must touch the part before it, and any after it. The name stays if it can, as it may be text."""
        name = found[1]
        value = self._values[name]
        return b"#" + value + (b"" if found[2] and value else b" " + name if value else name)

    def _with_first_string(self, typed: bytes) -> bytes:
        if typed in (b"{", b'"'):  # a date that is counted anew
            return IRREGULAR
        name = typed.rstrip(b"# \t\n")
        return b"=" + (name + b" " + self._values[name] if typed.endswith(b"#") else self._values[name] + b" " + name)

    def _value(self, typed: bytes) -> bytes:
        """A comment may hide a name, and a name that is defined twice has no one value."""
        name = decoded(typed).lower()
        places = [(at, number) for at, file in self._shelf.files() for number in file.strings.get(name, [])]
        if "%" in name or places[1:]:
            return IRREGULAR
        try:
            string = self._shelf.string(name, (places[0][0], places[0][1] + 1)) if places else None
        except BrokenEntryError:
            return IRREGULAR
        return (string.text if string else standard_string(name)).encode()

    def _with_parents(self, link: bytes) -> bytes:
        keys = decoded(link.partition(b"=")[2]).strip(' \t\n{}"').split(",")
        parents = [self._parent(key.strip()) for key in keys]
        return b" ".join([*parents, link])

    def _parent(self, key: str) -> bytes:
        places = (
            [(file, number) for _, file in self._shelf.files() for number in file.numbers_with_key(key)] if key else []
        )
        if len(places) != 1 or self._depth == _DEPTH_LIMIT:
            return IRREGULAR
        file, number = places[0]
        self._depth += 1
        text = self.of(file.segments(range(number, number + 1)))
        self._depth -= 1
        return text


class _Table(dict[bytes, bytes]):
    """What is to stand for each piece of text, worked out once."""

    def __init__(self, replacement: Callable[[bytes], bytes]) -> None:
        self._replacement = replacement

    def __missing__(self, piece: bytes) -> bytes:
        self[piece] = self._replacement(piece)
        return self[piece]

    def put_into(self, pieces: list[bytes]) -> bytes:
        """Every second piece is replaced."""
        pieces[1::2] = map(self.__getitem__, pieces[1::2])
        return b"".join(pieces)
