"""What every format's reader offers: a file as numbered entries, each of which becomes a work when it is asked for."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from referlib.base.encoding import composed
from referlib.works.text.rich import cleaned
from referlib.works.work import Work

Fault = tuple[str, int]  # what could not be read, and on which line
Complain = Callable[[str, int], None]


class Reading:
    """An entry as it was read. It has no work if it is broken, or describes none."""

    def __init__(self, work: Work | None, faults: list[Fault]) -> None:
        self.work = work
        self.faults = faults


class Reader:
    def __len__(self) -> int:
        raise NotImplementedError

    def line_of(self, number: int) -> int:
        raise NotImplementedError

    def keys_of(self, number: int) -> list[str]:
        """The keys that an entry has, as far as that is quick to tell."""
        raise NotImplementedError

    def numbers_with_key(self, key: str) -> list[int]:
        """The entries that have this key, in any case."""
        return self._by_key.get(key.casefold(), [])

    @cached_property
    def _by_key(self) -> dict[str, list[int]]:
        numbers: dict[str, list[int]] = {}
        for number in range(len(self)):
            for key in {key.casefold() for key in self.keys_of(number) if key}:
                numbers.setdefault(key, []).append(number)
        return numbers

    def work(self, number: int, complain: Complain) -> Work | None:
        raise NotImplementedError

    def read(self, number: int) -> Reading:
        faults: list[Fault] = []
        work = self.work(number, lambda message, line: faults.append((message, line)))
        return Reading(work, list(dict.fromkeys(faults)))


def decoded(data: bytes) -> str:
    return cleaned(composed(data.decode(errors="replace")))
