"""The parts of an index file, and the hash of its keys."""

from __future__ import annotations

import struct

from referlib.base.files import Buffer

INT = 4  # bytes
TAG = 3 * INT  # the database's name, the record's first byte, its length
END_OF_LIST = -1
HASH_FACTOR = 65587
PAGE = 1 << 14  # bytes under one checksum

_MAGIC, _VERSION = 0x23021964, 1
_HEADER = struct.Struct("=9i")


class DamagedIndexError(Exception):
    """The index cannot be trusted. The message says why."""


def pages_in(size: int) -> int:
    return (size + PAGE - 1) // PAGE


def key_hash(key: bytes) -> int:
    value = 0
    for byte in key:
        value = (byte + HASH_FACTOR * value) & 0xFFFFFFFF
    return value


class Header:
    """The sizes and options at the start of the file, and the offsets of the parts that follow from them."""

    def __init__(
        self, tags: int, buckets: int, list_ints: int, pool_bytes: int, truncation: int, shortest: int, common: int
    ) -> None:
        self._numbers = (tags, buckets, list_ints, pool_bytes, truncation, shortest, common)
        self.buckets = buckets
        self.truncation = truncation
        self.shortest = shortest
        self.common = common
        self.tags_at = _HEADER.size
        self.lists_at = self.tags_at + tags * TAG
        self.table_at = self.lists_at + list_ints * INT
        self.pool_at = self.table_at + buckets * INT
        self.file_size = self.pool_at + pool_bytes

    def pack(self) -> bytes:
        return _HEADER.pack(_MAGIC, _VERSION, *self._numbers)

    @classmethod
    def unpack(cls, data: Buffer, *, checks_size: bool = True) -> Header:
        if len(data) < _HEADER.size:
            raise DamagedIndexError("it is cut short")
        magic, version, *numbers = _HEADER.unpack(data[: _HEADER.size])
        if (magic, version) != (_MAGIC, _VERSION):
            raise DamagedIndexError("it is no index, or is from another kind of machine")
        header = cls(*numbers)
        if min(numbers) < 0 or not header.buckets or (checks_size and header.file_size != len(data)):
            raise DamagedIndexError("its size is wrong")
        return header
