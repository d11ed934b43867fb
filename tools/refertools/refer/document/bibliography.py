"""Every record of a file, for the command `bibliography` and the option -B."""

from __future__ import annotations

import re
from collections.abc import Iterator

from referlib.databases.database import Database
from refertools.refer.document.reference import Reference, read_fields
from refertools.refer.settings.settings import Settings


def references_in(database: Database, settings: Settings) -> Iterator[Reference]:
    """A `.]` line ends a record too, so a document's inline references can be listed. Other text is passed over."""
    for entry in database.entries():
        for record in re.split(r"(?m)^\.\].*\n", entry.text) if "\n.]" in entry.text else [entry.text]:
            if record.startswith("%") or "\n%" in record:
                yield Reference(read_fields(record, settings), entry)
