"""Replacing a file so that readers see the old one or the whole new one."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable

from referlib.base.diagnostics import FatalInputError


def replace_file(path: str, parts: Iterable[bytes | bytearray | memoryview]) -> None:
    """Write beside `path`, then rename. Any exception, an interrupt too, removes the temporary file."""
    temporary = os.path.join(os.path.dirname(path), f".indxbib-{os.urandom(8).hex()}")
    try:
        with open(temporary, "xb") as file:
            file.writelines(parts)
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, path)
    except OSError as error:
        raise FatalInputError(f"cannot write '{path}': {error.strerror}") from error
    finally:
        with contextlib.suppress(OSError):
            os.unlink(temporary)
