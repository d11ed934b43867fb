"""Line numbers for a reader that moves through a text."""

from __future__ import annotations


class LineCounter:
    """Counts on from the last position asked about, which must not be later than this one."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._position = 0
        self._line = 1

    def at(self, position: int) -> int:
        self._line += self._text.count("\n", self._position, position)
        self._position = position
        return self._line
