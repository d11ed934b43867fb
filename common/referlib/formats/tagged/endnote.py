"""EndNote's tagged files, which Zotero calls Refer/BibIX. They look like refer's, but the letters mean other things."""

from __future__ import annotations

import re
from collections.abc import Iterator
from types import MappingProxyType

from referlib.formats.reading import Complain, decoded
from referlib.formats.tagged.meaning import TaggedReader, Tags, add_line, work_from
from referlib.works.work import Work

_RIS_TAGS = MappingProxyType(
    {"0": "TY", "A": "AU", "E": "A2", "Y": "A3", "?": "A4", "T": "TI", "B": "T2", "J": "JF", "S": "T3", "!": "ST"}
    | {"V": "VL", "N": "IS", "P": "SP", "6": "NV", "7": "ET", "9": "M3", "I": "PB", "C": "CY", "D": "PY", "8": "DA"}
    | {"[": "Y2", "@": "SN", "R": "DO", "U": "UR", "X": "AB", "K": "KW", "Z": "N1", "G": "LA", "F": "ID", "L": "CN"}
)
# The first of these words that a type's name has gives its code.
_RIS_TYPES = MappingProxyType(
    {"section": "CHAP", "chapter": "CHAP", "edited": "EDBOOK", "book": "BOOK", "conference": "CONF", "magazine": "MGZN"}
    | {"newspaper": "NEWS", "article": "JOUR", "journal": "JOUR", "report": "RPRT", "government": "RPRT", "web": "ELEC"}
    | {"electronic": "ELEC", "thesis": "THES", "patent": "PAT", "standard": "STAND", "blog": "BLOG", "program": "COMP"}
    | {"data": "DATA", "map": "MAP", "encyclopedia": "ENCYC", "dictionary": "DICT", "case": "CASE", "statute": "STAT"}
    | {"unpublished": "UNPB", "manuscript": "MANSCPT", "film": "VIDEO", "personal": "PCOMM", "artwork": "ART"}
)


class EndnoteReader(TaggedReader):
    def __init__(self, text: bytes) -> None:
        super().__init__(list(_records(decoded(text))))

    def work(self, number: int, complain: Complain) -> Work:
        line, tags = self.records[number]
        if "TY" not in tags:
            complain("this record has no %0 line; its type is guessed", line)
        name = " ".join(tags.get("TY", [])).lower()
        code = next((code for word, code in _RIS_TYPES.items() if word in name), "JOUR" if "JF" in tags else "GEN")
        return work_from(tags | {"TY": [code]})


def _records(text: str) -> Iterator[tuple[int, Tags]]:
    """A record starts at %0. A blank line alone does not end one, since abstracts have paragraphs."""
    tags: Tags = {}
    tag, start, follows_blank = "", 0, False
    for number, line in enumerate(text.split("\n"), 1):
        if found := re.match(r"%(\S)(?:\s|$)", line.lstrip() if not tag else line):
            tag = _RIS_TAGS.get(found[1], found[1])
            if tags and (tag == "TY" or (follows_blank and tag in ("AU", "TI") and "TI" in tags)):
                yield start, tags
                tags = {}
        start = start if tags else number
        add_line(tags, tag, line.lstrip()[2:] if found else line, continues=not found)
        follows_blank = not line.strip()
    if tags:
        yield start, tags
