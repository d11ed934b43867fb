"""Every record of a file, for the command `bibliography` and the option -B."""

from __future__ import annotations

import re
from collections.abc import Iterator

from referlib.base.diagnostics import Reporter
from referlib.databases.database import Database, Entry
from refertools.refer.document.reference import Reference, read_fields
from refertools.refer.settings.settings import Settings


def references_in(database: Database, settings: Settings, reporter: Reporter) -> Iterator[Reference]:
    """A `.]` line ends a record too, so a document's inline references can be listed. Other text is passed over."""
    database.report_all()
    for entry in database.entries():
        if "\n%" not in entry.text and not entry.text.startswith("%"):
            _report_if_misread(entry, reporter)
        for record in re.split(r"(?m)^\.\].*\n", entry.text) if "\n.]" in entry.text else [entry.text]:
            if record.startswith("%") or "\n%" in record:
                yield Reference(read_fields(record, settings), entry)


def _report_if_misread(entry: Entry, reporter: Reporter) -> None:
    from referlib.databases.causes import cause_of_no_fields, no_fields

    if cause_of_no_fields(entry):
        reporter.error(no_fields(entry), entry.location)
