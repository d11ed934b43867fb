"""Where an index's databases are today. Folders get moved and copied, with the index in them."""

from __future__ import annotations

import os

INDEX_SUFFIX = ".i"


def _real_base(base: str) -> str:
    return os.path.realpath(base + INDEX_SUFFIX).removesuffix(INDEX_SUFFIX)


def portable_path(path: str, base: str) -> str:
    """How the index `base`.i remembers a database: from its own folder, or as "" if it is named after it."""
    if os.path.abspath(path) == os.path.abspath(base):
        return ""
    folder, name = os.path.split(path)
    return os.path.relpath(os.path.join(os.path.realpath(folder), name), os.path.realpath(os.path.dirname(base)))


def from_portable(portable: str, base: str) -> str:
    """Undo `portable_path`."""
    start = _real_base(base) if os.path.islink(base + INDEX_SUFFIX) else base
    return os.path.join(os.path.dirname(start), portable) if portable else start


def from_gnu_names(names: list[str], folder: str, base: str) -> list[str]:
    """Find the databases of an index that only knows the `folder` that it was made from."""
    originals = [os.path.join(folder, name) for name in names]
    # If the index is named after one of its databases, that tells where it used to be.
    namesakes = [path for path in originals if os.path.basename(path) == os.path.basename(base)]
    if len(originals) == 1 and not os.path.exists(originals[0]):
        namesakes = originals
    if namesakes and os.path.exists(base):
        return [from_portable(portable_path(path, namesakes[0]), base) for path in originals]
    if _real_base(base).startswith(os.path.join(os.path.realpath(folder), "")):
        return originals
    return [from_portable(os.path.relpath(path, folder or "."), base) for path in originals]
