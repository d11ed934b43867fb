"""From the keys of each record to the records of each bucket."""

from __future__ import annotations

from concurrent.futures import Executor
from itertools import count
from math import isqrt

import numpy as np
from numpy.typing import NDArray

from referlib.index.keys import Keys
from referlib.index.layout import END_OF_LIST

Ints = NDArray[np.int32]
Unsigned = NDArray[np.uint32]
Batch = list[Keys]  # its tags all come after those of the batch before

_FEWEST_BUCKETS = 997
_BUCKETS_PER_KEY = 3
_SAMPLED = 32  # one key in this many is enough to size the table


def prime_from(number: int) -> int:
    return next(n for n in count(max(number, 2)) if all(n % divisor for divisor in range(2, isqrt(n) + 1)))


def buckets_for(batches: list[Batch]) -> int:
    """A table size at which few keys share a bucket."""
    samples = [keys.hashes[keys.hashes & (_SAMPLED - 1) == 0] for batch in batches for keys in batch]
    vocabulary = len(np.unique(np.concatenate(samples))) * _SAMPLED if samples else 0
    return max(vocabulary * _BUCKETS_PER_KEY, _FEWEST_BUCKETS)


def invert(batches: list[Batch], buckets: int, workers: Executor) -> tuple[Ints, Ints]:
    """The lists and the table. Each batch is sorted alone, in the processor's cache, and then dealt into the lists."""
    sorted_batches = list(workers.map(lambda batch: _SortedBatch(batch, buckets), batches))
    lengths = np.zeros(buckets, np.int32)
    places = []
    for batch in sorted_batches:
        places.append(lengths[batch.buckets])
        lengths[batch.buckets] = places[-1] + batch.counts
    is_used = lengths > 0
    ends = np.cumsum(lengths + is_used)
    table = np.where(is_used, ends - lengths - 1, END_OF_LIST).astype(np.int32)
    lists = np.empty(ends[-1], np.int32)
    lists[ends[is_used] - 1] = END_OF_LIST
    list(workers.map(lambda batch, place: batch.deal(lists, table[batch.buckets] + place), sorted_batches, places))
    return lists, table


class _SortedBatch:
    """`counts[i]` of the `tags`, in order, go to `buckets[i]`. The keys are given up, to keep memory low."""

    def __init__(self, batch: Batch, buckets: int) -> None:
        hashes, tags = _in_order_of_tags(batch)
        batch.clear()
        numbers = hashes - hashes // np.uint32(buckets) * np.uint32(buckets)  # NumPy divides faster than it takes %
        order = _stable_order(numbers, buckets)
        numbers, tags = numbers.take(order), tags.take(order)
        is_new = _is_first(numbers) | _is_first(tags)
        numbers, self.tags = numbers[is_new], tags[is_new]
        firsts = np.flatnonzero(_is_first(numbers))
        self.buckets = numbers[firsts]
        self.counts = np.diff(firsts, append=len(numbers)).astype(np.int32)

    def deal(self, lists: Ints, starts: Ints) -> None:
        shifts = starts - np.cumsum(self.counts) + self.counts
        lists[np.repeat(shifts, self.counts) + np.arange(len(self.tags))] = self.tags


def _in_order_of_tags(batch: Batch) -> tuple[Unsigned, Unsigned]:
    """The hash and the tag of each key."""
    hashes = np.concatenate([keys.hashes for keys in batch])
    tags = np.concatenate([np.repeat(keys.owners, keys.counts.astype(np.intp)) for keys in batch])
    if len(batch) == 1:
        return hashes, tags
    order = tags.argsort(kind="stable")
    return hashes.take(order), tags.take(order)


def _stable_order(numbers: Unsigned, limit: int) -> NDArray[np.intp]:
    """Sort half by half, since NumPy has a radix sort for up to 16 bits. Its other sorts crawl on some processors."""
    order = numbers.astype(np.uint16).argsort(kind="stable")
    high_halves = (numbers >> 16).astype(np.min_scalar_type(limit >> 16))
    return order.take(high_halves.take(order).argsort(kind="stable"))


def _is_first(values: Unsigned) -> NDArray[np.bool_]:
    """Which values differ from the one before."""
    is_first = np.ones(len(values), np.bool_)
    np.not_equal(values[1:], values[:-1], out=is_first[1:])
    return is_first
