"""Line numbers."""

from __future__ import annotations

from functools import cached_property
from itertools import accumulate

from referlib.base.files import Buffer

_STEP = 1 << 13


class Lines:
    """The line of any offset in a text, for one pass over it at the first question."""

    def __init__(self, text: Buffer) -> None:
        self._text = text

    def at(self, offset: int) -> int:
        step, rest = divmod(offset, _STEP)
        return self._at_steps[step] + self._text[offset - rest : offset].count(b"\n")

    @cached_property
    def _at_steps(self) -> list[int]:
        starts = range(0, len(self._text), _STEP)
        return list(accumulate((self._text[at : at + _STEP].count(b"\n") for at in starts), initial=1))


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
