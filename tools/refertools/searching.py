"""What lkbib and lookbib have in common."""

from __future__ import annotations

from collections.abc import Iterable

from referlib.database import Entry
from referlib.record import UNPRINTED_FIELDS
from referlib.search.rule import DEFAULT_TRUNCATION, Scope
from refertools.cli import Console
from refertools.options import Options


def scope_from(options: Options) -> Scope:
    return Scope(options.number("-t", DEFAULT_TRUNCATION), options.text("-i", UNPRINTED_FIELDS))


def print_entries(entries: Iterable[Entry], console: Console) -> int:
    """Print each record and an empty line. Returns how many there were."""
    count = 0
    for entry in entries:
        console.print(entry.text + "\n")
        count += 1
    return count
