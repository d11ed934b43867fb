"""Reading a file's bytes, with errors fit to show."""

from __future__ import annotations

import mmap
import os
import stat
from collections.abc import Callable, Iterator

from referlib.base.diagnostics import unreadable

Buffer = bytes | mmap.mmap

SIZE_LIMIT = 2**31 - 1  # an index holds offsets as signed 32-bit integers
_MAPPED_FROM = 4 << 20  # below this, a copy costs nothing and needs no open descriptor
BLOCK = 1 << 18  # fits the processor's cache


def read_file(path: str) -> Buffer:
    """The whole content of a file. A large one is mapped, so that only the parts used are read."""
    try:
        with open(path, "rb") as file:
            status = os.fstat(file.fileno())
            _check_size(path, status.st_size)
            if stat.S_ISREG(status.st_mode) and status.st_size >= _MAPPED_FROM:
                return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            return read_stream(path, file.read)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from error


def read_stream(name: str, read: Callable[[int], bytes]) -> bytes:
    """All that `read` gives, within the size limit: a pipe or a device may never end."""
    parts: list[bytes] = []
    while part := read(BLOCK):
        parts.append(part)
        _check_size(name, len(parts) * BLOCK)
        if not part.strip(b"\0"):  # no encoding of text looks like this, and the decoder will say so
            break
    return b"".join(parts)


def _check_size(path: str, size: int) -> None:
    if size > SIZE_LIMIT:
        raise unreadable(path, "it is larger than 2 GiB; split it, since one index can cover many files")


def blocks(data: Buffer) -> Iterator[bytes]:
    """Cut data into pieces small enough to copy cheaply."""
    return (data[start : start + BLOCK] for start in range(0, len(data), BLOCK))


def identity(path: str) -> tuple[int, int]:
    """What two names of one file have in common."""
    try:
        status = os.stat(path)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from error
    return status.st_dev, status.st_ino


def stamp(path: str) -> list[int]:
    """Numbers that change whenever the file does, even if its time is set back. Empty for a missing file."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return []
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino]


def size_of(path: str) -> int:
    """0 for a missing file."""
    numbers = stamp(path)
    return numbers[0] if numbers else 0
