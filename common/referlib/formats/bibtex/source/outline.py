"""Where the entries of a file start, found without reading them."""

from __future__ import annotations

import re
from itertools import compress, count, repeat
from operator import sub

from referlib.formats.bibtex.source.syntax import BrokenEntryError, parse_entry

# The type, and the start of what follows it: a key, or a string's name. The first group is set inside a line.
_HEAD = re.compile(rb"@(?:(?<=\n@)|())[ \t]*([A-Za-z][\w -]{0,40})\s*[{(](?=\s*([^,\n]{0,500}))")
_FIRST_FIELD = rb"""(?i)[^{(]*[{(](?:[^\n,]*,\s*[\w-]+\s*=)|@\s*(?:string|preamble|comment)"""
_ATTEMPTS = 10  # times the file's size that may be read to settle what lies inside what


class Outline:
    """For each entry: its offset, its type, and the rest of its first line up to a comma."""

    def __init__(self, text: bytes) -> None:
        # What precedes the first entry counts as one, which has no type.
        self.starts, self.kinds, self.names = [0], [b""], [b""]
        spellings: dict[bytes, bytes] = {}  # one copy of each saves much memory
        for head in _HEAD.finditer(text):
            inside_line, kind, name = head.groups()
            if inside_line is None or _is_entry(text, self.starts[-1], head.start()):
                self.starts.append(head.start())
                self.kinds.append(spellings.setdefault(kind, kind))
                self.names.append(name)
        if nested := self._nested(text):
            is_kept = [number not in nested for number in range(len(self.starts))]
            self.starts, self.kinds = list(compress(self.starts, is_kept)), list(compress(self.kinds, is_kept))
            self.names = list(compress(self.names, is_kept))

    def _nested(self, text: bytes) -> set[int]:
        """Those that only look like entries, since they lie in an abstract or a comment."""
        bounds = [*self.starts, len(text)]
        nested: set[int] = set()
        allowance = _ATTEMPTS * len(text)
        for first, last in sorted(_enclosures(text, bounds)):
            enclosed = text[bounds[first] : bounds[last + 1]] if first not in nested and allowance > 0 else b""
            allowance -= len(enclosed)
            end = bounds[first] + _length_of_entry(enclosed)
            inside = [number for number in range(first + 1, last + 1) if bounds[number] < end] if enclosed else []
            # After a blank line it is likelier that braces are missing, and the entries must not vanish.
            is_comment = self.kinds[first].lower().strip() == b"comment"
            if is_comment or not any(text.endswith(b"\n\n", 0, bounds[number]) for number in inside):
                nested.update(inside)
        return nested


def _is_entry(text: bytes, previous: int, at: int) -> bool:
    """Whether an @ inside a line starts an entry. It may be in a comment, or part of an address."""
    before = text[max(text.rfind(b"\n", previous, at) + 1, previous) : at]
    if b"%" in before.rpartition(b"}")[2] or before.lstrip().startswith(b"%"):
        return False
    return before.rstrip()[-1:] in b"})," or re.match(_FIRST_FIELD, text[at : at + 1000]) is not None


def _enclosures(text: bytes, bounds: list[int]) -> list[tuple[int, int]]:
    """Each entry that leaves a brace open, with the later one in whose text that closes."""
    opened = map(text.count, repeat(b"{"), bounds, bounds[1:])
    closed = map(text.count, repeat(b"}"), bounds, bounds[1:])
    surpluses = list(map(sub, opened, closed))
    unclosed: list[list[int]] = []  # an entry's number, and how many braces it has open
    pairs = []
    for number in compress(count(), surpluses):
        surplus = surpluses[number]
        while surplus < 0 and unclosed:
            closing = min(-surplus, unclosed[-1][1])
            surplus, unclosed[-1][1] = surplus + closing, unclosed[-1][1] - closing
            if not unclosed[-1][1]:
                pairs.append((unclosed.pop()[0], number))
        if surplus > 0 and number:
            unclosed.append([number, surplus])
    return pairs


def _length_of_entry(data: bytes) -> int:
    try:
        return parse_entry(data.decode("latin-1")).end
    except BrokenEntryError:
        return 0
