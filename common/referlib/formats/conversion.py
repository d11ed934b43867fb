"""A file in another format as refer records."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from importlib import import_module
from types import MappingProxyType

from referlib.diagnostics import Location, Reporter, shorten
from referlib.encoding import composed
from referlib.formats import richtext
from referlib.formats.detection import BIBTEX, CSL_JSON, ENDNOTE, RIS
from referlib.formats.item import Complain, Item
from referlib.formats.to_refer import to_refer

Reader = Callable[[str, Complain], Iterator[tuple[int, Item]]]

_READERS = MappingProxyType({BIBTEX: "bibtex.reader", RIS: "ris", CSL_JSON: "csl_json", ENDNOTE: "endnote"})


def convert(kind: str, text: str, path: str, reporter: Reporter) -> tuple[bytes, dict[int, tuple[int, Item]]]:
    """The records, and by the offset of each, the line that it came from and its item."""

    def complain(message: str, line: int) -> None:
        reporter.warning(message, Location(path, line))

    read: Reader = import_module(f"referlib.formats.{_READERS[kind]}").read
    records = bytearray()
    origins = {}
    first_lines: dict[str, int] = {}
    for line, item in read(richtext.cleaned(composed(text)), complain):
        if not (record := item and to_refer(item)):
            complain("this entry has no fields that describe a work, and is skipped", line)
            continue
        if (key := item.get("id")) in first_lines:
            complain(f"the key '{shorten(key)}' is also used at line {first_lines[key]}; both entries are kept", line)
        elif key:
            first_lines[key] = line
        origins[len(records)] = (line, item)
        records += (record + "\n").encode()
    return bytes(records), origins
