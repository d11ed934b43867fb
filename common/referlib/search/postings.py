"""Ascending lists of record numbers."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence

_LOOKUP_COST = 20  # a binary search costs about as much as passing over this many numbers
_FEW = 2  # the matching rule sorts out this many candidates faster than another list would


def intersect(lists: Iterable[Sequence[int]]) -> Sequence[int]:
    """The numbers that are in all the lists, and perhaps a few that are only in the shortest ones."""
    common, *longer = sorted(lists, key=len)
    for numbers in longer:
        if len(common) <= _FEW:
            break
        if len(common) * _LOOKUP_COST < len(numbers):
            last = len(numbers) - 1
            common = [number for number in common if numbers[bisect_left(numbers, number, 0, last)] == number]
        else:
            common = sorted(set(common).intersection(numbers))
    return common


def unite(lists: Sequence[Sequence[int]]) -> Sequence[int]:
    return lists[0] if len(lists) == 1 else sorted(set().union(*lists))
