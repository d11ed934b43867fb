"""A document as runs of text, citations, command blocks and `.lf` lines."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator

from referlib.base.diagnostics import Location, Reporter, unreadable
from referlib.base.encoding import wide_codec
from referlib.base.files import BLOCK
from refertools.refer.settings.settings import Settings

_MAYBE_SPECIAL = re.compile(rb"\n(?:\.\[|\.R1|\.lf)")
_LINE_DIRECTIVE = re.compile(rb'\.lf *([0-9]{1,18})(?: +(?:"([^\n]+?)"?|([^ \\\n]+)) *| *)\n')


class Text:
    """Whole lines to be copied. `line` is the number of the first."""

    def __init__(self, data: bytes, line: int) -> None:
        self.data = data
        self.line = line


class LineDirective:
    def __init__(self, data: bytes) -> None:
        self.data = data


class CitationBlock:
    """`.[opening`, the body, `.]closing`."""

    def __init__(self, opening: bytes, body: bytes, closing: bytes) -> None:
        self.opening = opening
        self.body = body
        self.closing = closing


class CommandBlock:
    def __init__(self, body: bytes, start: Location) -> None:
        self.body = body
        self.start = start


class Document:
    """Reads one input. Commands can change how the rest is read, so `settings` are consulted as it goes."""

    def __init__(self, name: str, stream: io.BufferedIOBase, settings: Settings, reporter: Reporter) -> None:
        self.name = name
        self.line = 0  # of the last line read
        self._blocks = _blocks_of_lines(name, stream)
        self._buffer = b""
        self._position = 0
        self._settings = settings
        self._reporter = reporter

    @property
    def location(self) -> Location:
        return Location(self.name, self.line)

    def citations_in_sight(self) -> int:
        """How many more there are in the part that has been read ahead."""
        return self._buffer.count(b"\n.[", self._position - 1)

    def __iter__(self) -> Iterator[Text | LineDirective | CitationBlock | CommandBlock]:
        while line := self._read_line():
            if line.startswith(b".["):
                yield self._read_citation(line)
            elif self._is_request(line, b".R1") and self._settings.reads_commands:
                yield self._read_commands()
            elif self._is_request(line, b".lf"):
                self._follow(line)
                yield LineDirective(line)
            else:
                yield self._read_text(line)

    def _is_request(self, line: bytes, request: bytes) -> bool:
        return line.startswith(request) and (self._settings.compatible or line[3:4] in b" \n")

    def _read_line(self) -> bytes:
        if self._position == len(self._buffer):
            self._buffer, self._position = next(self._blocks, b""), 0
        start, self._position = self._position, self._buffer.find(b"\n", self._position) + 1
        if self._position > start:
            self.line += 1
        return self._buffer[start : self._position]

    def _read_text(self, first_line: bytes) -> Text:
        """Take all the lines at hand up to the next that may be special."""
        special = _MAYBE_SPECIAL.search(self._buffer, self._position - 1)
        start, end = self._position - len(first_line), special.start() + 1 if special else len(self._buffer)
        text = Text(self._buffer[start:end], self.line)
        self.line += self._buffer.count(b"\n", self._position, end)
        self._position = end
        if b"delim" in text.data:
            self._settings.eqn_delimiters += eqn_delimiters_in(text.data)
        return text

    def _read_citation(self, opener: bytes) -> CitationBlock:
        start, lines = self.location, []
        while (line := self._read_line()) and not line.startswith(b".]"):
            lines.append(line)
        if not line:
            self._reporter.error("this '.[' has no '.]' line, so the rest of the file is read as its citation", start)
        return CitationBlock(opener[2:-1], b"".join(lines), line[2:-1])

    def _read_commands(self) -> CommandBlock:
        start, lines = self.location, []
        while (line := self._read_line()) and not self._is_request(line, b".R2"):
            lines.append(line)
        if not line:
            self._reporter.error("this '.R1' has no '.R2' line, so the rest of the file is read as commands", start)
        return CommandBlock(b"".join(lines), Location(self.name, (start.line or 0) + 1))

    def _follow(self, directive: bytes) -> None:
        if found := _LINE_DIRECTIVE.fullmatch(directive):
            self.line = int(found[1]) - 1
            if name := found[2] or found[3]:
                self.name = name.decode(errors="surrogateescape")


def eqn_delimiters_in(text: bytes) -> str:
    pairs = re.findall(rb"(?<![\w.])delim[ \t]+([!-/:-@[-`{-~]{2})", text)
    return b"".join(dict.fromkeys(pairs)).decode()


def _blocks_of_lines(name: str, stream: io.BufferedIOBase) -> Iterator[bytes]:
    """Blocks that end at a line end, with no CR before an LF and no byte-order mark at the start of a line."""
    unfinished: list[bytes] = []
    for block in _narrow_blocks(name, stream):
        lines, newline, rest = block.rpartition(b"\n")
        if newline:
            yield _tidied(b"".join([*unfinished, lines, newline]))
            unfinished.clear()
        unfinished.append(rest)
    if last := b"".join(unfinished).removeprefix(codecs.BOM_UTF8):
        yield _tidied(last + b"\n")


def _tidied(lines: bytes) -> bytes:
    if b"\r" in lines:
        lines = lines.replace(b"\r\n", b"\n")
    if not lines.isascii():
        lines = lines.removeprefix(codecs.BOM_UTF8).replace(b"\n" + codecs.BOM_UTF8, b"\n")
    return lines


def _narrow_blocks(name: str, stream: io.BufferedIOBase) -> Iterator[bytes]:
    """The bytes as they arrive, recoded as UTF-8 only if they are UTF-16 or UTF-32."""
    try:
        block = stream.read1(BLOCK)
        if 0 < len(block) < 4:
            block += stream.read1(BLOCK)
        codec = wide_codec(block)
        decoder = codecs.getincrementaldecoder(codec)("replace") if codec else None
        while block:
            yield decoder.decode(block).encode() if decoder else block
            block = stream.read1(BLOCK)
    except OSError as error:
        raise unreadable(name, error) from error
