"""What stands between `.[` and `.]`."""

from __future__ import annotations

from referlib.base.diagnostics import Location

_LIST = "$LIST$"


class Citation:
    """`opening` and `closing` are document text, kept as the bytes that they were."""

    __slots__ = ("closing", "fields", "flags", "is_list", "keywords", "opening", "where", "written")

    def __init__(self, opening: bytes, body: str, closing: bytes, where: Location) -> None:
        self.opening = opening
        self.closing = closing
        self.where = where
        self.is_list = body.strip() == _LIST
        query, percent, fields = ("\n" + body).partition("\n%")
        self.fields = percent[-1:] + fields
        self.written = " ".join(query.split())
        self.keywords = self.written.lstrip("#[]@ ")
        self.flags = self.written.removesuffix(self.keywords)

    def _has_flag(self, flag: str) -> bool:
        """GNU refer does not know `@`, and so sees no flag after it."""
        return flag in self.flags.partition("@")[0]

    @property
    def is_short(self) -> bool:
        return self._has_flag("#")

    @property
    def is_narrative(self) -> bool:
        return "@" in self.flags

    @property
    def has_left_bracket(self) -> bool:
        return self._has_flag("[") or not (self.opening or self.closing)

    @property
    def has_right_bracket(self) -> bool:
        return self._has_flag("]") or not (self.opening or self.closing)
