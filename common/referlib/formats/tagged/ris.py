"""RIS files."""

from __future__ import annotations

import re
from collections.abc import Iterator

from referlib.formats.reading import Complain, decoded
from referlib.formats.tagged.meaning import TaggedReader, Tags, add_line, work_from
from referlib.works.work import Work


class RisReader(TaggedReader):
    def __init__(self, text: bytes) -> None:
        super().__init__(list(_records(decoded(text))))

    def work(self, number: int, complain: Complain) -> Work:
        line, tags = self.records[number]
        if "TY" not in tags:
            complain("this record has no TY line; it is read as a generic work", line)
        return work_from(tags)


def _records(text: str) -> Iterator[tuple[int, Tags]]:
    """A record ends at ER, or failing that at the next TY."""
    # One space before the dash is taken only if the file is written so, since text can start with "US - based".
    gap = r"\s{1,2}" if re.search(r"(?m)^[ \t]*TY - ", text) else r"\s\s"
    tagged = re.compile(rf"[ \t]*([A-Z][A-Z0-9]){gap}[-–—](?:\s|$)(.*)|ER[\s-]*$")
    tags: Tags = {}
    tag, start = "", 0
    for number, line in enumerate(text.split("\n"), 1):
        if found := tagged.match(line):
            tag, line = found[1] or "ER", found[2] or ""
        if found and tag in ("TY", "ER") and tags:
            yield start, tags
            tags = {}
        if tag not in ("", "ER"):
            start = start if tags else number
            add_line(tags, tag, line, continues=not found)
    if tags:
        yield start, tags
