"""What an index keeps of a converted database beside its records: where they came from, and the notes on them."""

from __future__ import annotations

import json

from referlib.databases.converted import Conversion, Notes


def pack_places(conversion: Conversion) -> bytes:
    notes = [[number, notes.faults, notes.sort_as] for number, notes in conversion.notes.items()]
    return json.dumps([conversion.starts, conversion.numbers, conversion.lines, notes]).encode()


def unpack_conversion(text: bytes, places: bytes) -> Conversion:
    starts, numbers, lines, notes = json.loads(places)
    return Conversion(
        text, starts, numbers, lines, {number: Notes(faults, sort_as) for number, faults, sort_as in notes}
    )
