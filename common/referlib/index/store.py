"""What an index keeps of a converted database beside its records: where they came from, and the faults."""

from __future__ import annotations

import json

from referlib.databases.converted import Conversion


def pack_places(conversion: Conversion) -> bytes:
    faults = list(conversion.faults.items())
    return json.dumps([conversion.starts, conversion.numbers, conversion.lines, faults]).encode()


def unpack_conversion(text: bytes, places: bytes) -> Conversion:
    starts, numbers, lines, faults = json.loads(places)
    return Conversion(text, starts, numbers, lines, dict(faults))
