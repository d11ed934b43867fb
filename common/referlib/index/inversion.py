"""From the keys of each record to the records of each bucket."""

from __future__ import annotations

from concurrent.futures import Executor
from itertools import accumulate, count
from math import isqrt

import numpy as np
from numpy.typing import NDArray

from referlib.index.keys import Keys
from referlib.index.layout import END_OF_LIST

Ints = NDArray[np.int32]
Pairs = NDArray[np.uint64]  # a bucket in the high half and a tag in the low half, so that one sort makes the lists

_FEWEST_BUCKETS = 997
_BUCKETS_PER_KEY = 3
_SAMPLED = 32  # one key in this many is enough to size the table
_HALF = np.uint64(32)
_STEP = 1 << 20


def prime_from(number: int) -> int:
    return next(n for n in count(max(number, 2)) if all(n % divisor for divisor in range(2, isqrt(n) + 1)))


def buckets_for(batches: list[Keys]) -> int:
    """A table size at which few keys share a bucket."""
    samples = [keys.hashes[keys.hashes & (_SAMPLED - 1) == 0] for keys in batches]
    vocabulary = len(np.unique(np.concatenate(samples))) * _SAMPLED if samples else 0
    return max(vocabulary * _BUCKETS_PER_KEY, _FEWEST_BUCKETS)


def invert(batches: list[Keys], buckets: int, workers: Executor) -> tuple[Ints, Ints]:
    """The lists and the table. Empties `batches` on the way, to keep the memory needed low."""
    pairs, used = _pairs(batches, buckets, workers)
    middle = len(pairs) // 2
    if middle:
        pairs.partition(middle)
    list(workers.map(np.ndarray.sort, (pairs[:middle], pairs[middle:])))
    lists = _distinct_tags(pairs)
    table = np.full(buckets, END_OF_LIST, np.int32)
    table[used] = np.concatenate(([0], np.flatnonzero(lists == END_OF_LIST) + 1))[:-1]
    return lists, table


def _pairs(batches: list[Keys], buckets: int, workers: Executor) -> tuple[Pairs, NDArray[np.intp]]:
    """A pair for each key and one that ends each list, and the buckets in use."""
    offsets = list(accumulate((len(keys.hashes) for keys in batches), initial=0))
    total = offsets[-1]
    pairs = np.empty(total + min(buckets, total), np.uint64)
    is_used = np.zeros(buckets, np.bool_)

    def place(keys: Keys, offset: int) -> None:
        numbers = (keys.hashes - keys.hashes // np.uint32(buckets) * np.uint32(buckets)).astype(np.intp)
        is_used[numbers] = True
        pairs[offset : offset + len(numbers)] = numbers << 32 | np.repeat(keys.owners, keys.counts.astype(np.intp))

    placed = workers.map(place, batches, offsets)
    batches.clear()
    list(placed)
    used = np.flatnonzero(is_used)
    # Taken as unsigned, END_OF_LIST sorts after every tag.
    pairs[total : total + len(used)] = used.astype(np.uint64) << _HALF | np.uint64(END_OF_LIST & 0xFFFFFFFF)
    return pairs[: total + len(used)], used


def _distinct_tags(pairs: Pairs) -> Ints:
    """The low halves of the distinct pairs, written over the pairs themselves."""
    is_new = np.ones(len(pairs), np.bool_)
    np.not_equal(pairs[1:], pairs[:-1], out=is_new[1:])
    tags, filled = pairs.view(np.uint32), 0
    for start in range(0, len(pairs), _STEP):
        kept = pairs[start : start + _STEP].astype(np.uint32)[is_new[start : start + _STEP]]
        tags[filled : filled + len(kept)] = kept
        filled += len(kept)
    return tags[:filled].view(np.int32)
