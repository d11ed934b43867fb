"""Running text as lines with citations in them, and lines without."""

from __future__ import annotations

from collections.abc import Callable

from referlib.base.diagnostics import Location
from refertools.refer.document.citation import Citation
from refertools.refer.document.inline import InlineText, may_go_on, pieces_around
from refertools.refer.document.masking import Masker

_LINES_LIMIT = 6  # over which one citation may run


class InlineLine:
    """Each of the `groups` stands between two of the `pieces`. A citation that runs over lines has joined them."""

    def __init__(
        self, pieces: list[bytes], groups: list[tuple[bytes, list[Citation]]], line: int, is_call: bool
    ) -> None:
        self.pieces = pieces
        self.groups = groups  # what was typed, and the citations in it
        self.line = line
        self.is_call = is_call


class InlineReader:
    def __init__(self, peek_line: Callable[[], bytes], read_line: Callable[[], bytes]) -> None:
        self._peek_line = peek_line
        self._read_line = read_line
        self._masker = Masker()

    def read(self, line: bytes, where: Location, encoding: str | None) -> InlineLine | bytes:
        """The line, with any that a citation in it may run into."""
        text = _text(line)
        masked = self._masker.mask(text)
        for _ in range(_LINES_LIMIT):
            following = self._peek_line()
            is_text = following.strip() and not following.startswith((b".", b"'"))
            if not (is_text and self._masker.may_go_on and may_go_on(masked, following)):
                break
            line += self._read_line()
            text, masked = f"{text}\n{_text(following)}", f"{masked}\n{self._masker.mask(_text(following))}"
        found = list(InlineText(text, masked, where, encoding)) if "@" in masked else []
        if not found:
            return line
        groups = [(text[each.start : each.end].encode(errors="surrogateescape"), each.citations) for each in found]
        is_call = self._masker.is_call
        return InlineLine(pieces_around(text, found, is_call=is_call), groups, where.line or 1, is_call)


def _text(line: bytes) -> str:
    return line.removesuffix(b"\n").decode(errors="surrogateescape")
