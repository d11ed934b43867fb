"""What lkbib and lookbib have in common."""

from __future__ import annotations

from collections.abc import Iterable

from referlib.databases.database import Entry
from referlib.library.library import Library
from referlib.records.fields import UNPRINTED_FIELDS
from referlib.search.rule import DEFAULT_TRUNCATION, Scope
from refertools.shell.cli import Console
from refertools.shell.options import Options


def scope_from(options: Options) -> Scope:
    return Scope(options.number("-t", DEFAULT_TRUNCATION), options.text("-i", UNPRINTED_FIELDS))


def open_library(paths: list[str], options: Options, console: Console) -> Library:
    library = Library(console.reporter, verify="-V" in options)
    for path in paths:
        library.add(path, options.encoding())
    return library


def print_entries(entries: Iterable[Entry], console: Console, *, raw_utf8: bool = False) -> int:
    """Print each record and an empty line, and return how many there were. A person is spared groff's escapes."""
    raw_utf8 = raw_utf8 or console.stdout.isatty()
    count = 0
    for entry in entries:
        console.print((entry.text if raw_utf8 else entry.portable_text) + "\n")
        count += 1
    return count
