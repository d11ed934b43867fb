"""Changing a file so that a kill, a full disk or a rival leaves it whole."""

from __future__ import annotations

import fcntl
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from referlib.base.atomic import replace_file
from referlib.base.diagnostics import FatalInputError
from referlib.base.files import read_stamped, stamp


class LockedFile:
    """`data` is what it holds, which is nothing if it is still to be made. `path` is past any symbolic link."""

    def __init__(self, path: str) -> None:
        self.path = path
        data, self._stamp = read_stamped(path) if os.path.exists(path) else (b"", [])
        self.data = data[:]

    def replace(self, data: bytes, name: str) -> None:
        status = os.stat(self.path) if self._stamp else None
        if status and not (stat.S_ISREG(status.st_mode) and os.access(self.path, os.W_OK)):
            raise FatalInputError(f"cannot write '{name}': it is read-only, or is no ordinary file")

        def prepare(descriptor: int) -> None:
            if status:
                with suppress(PermissionError):
                    os.fchown(descriptor, status.st_uid, status.st_gid)
                os.fchmod(descriptor, stat.S_IMODE(status.st_mode))
            if stamp(self.path) != self._stamp:  # an editor takes no lock
                raise FatalInputError(f"'{name}' has just been changed by another program; try again")

        replace_file(self.path, [data], name=name, prepare=prepare)


@contextmanager
def locked(name: str) -> Iterator[LockedFile]:
    """The lock is on the file's folder, since the file itself is replaced, and may not exist yet."""
    path = os.path.realpath(name)
    try:
        folder = os.open(os.path.dirname(path), os.O_RDONLY | os.O_DIRECTORY)
    except OSError as error:
        raise FatalInputError(f"cannot write '{name}': {error.strerror}") from error
    try:
        try:
            fcntl.flock(folder, fcntl.LOCK_EX)
        except OSError as error:
            raise FatalInputError(f"cannot lock the folder of '{name}': {error.strerror}") from error
        yield LockedFile(path)
    finally:
        os.close(folder)
