"""When a work appeared, or was seen."""

from __future__ import annotations

from referlib.records.dates import MONTHS

SEASONS = ("Spring", "Summer", "Autumn", "Winter")
FIRST_SEASON = 21  # the month that stands for spring in ISO 8601

Parts = tuple[int, ...]  # year, month and day, as far as they are known; a year before the era is negative


class Date:
    """A day, a month, a year or a range. It is false if it says nothing.

    `words` are the date as it was typed, if the rest leaves something out. With no `start` they are no date at all,
    as "in press" is not.
    """

    __slots__ = ("end", "is_approximate", "is_open", "season", "start", "words")

    def __init__(
        self,
        start: Parts = (),
        end: Parts = (),
        *,
        words: str = "",
        season: int = 0,
        is_open: bool = False,
        is_approximate: bool = False,
    ) -> None:
        self.start = start
        self.end = end
        self.words = words
        self.season = season  # from 1 for spring
        self.is_open = is_open  # a range that has not ended
        self.is_approximate = is_approximate

    def __bool__(self) -> bool:
        return bool(self.start or self.words)

    @property
    def ends(self) -> list[Parts]:
        return [parts for parts in (self.start, self.end) if parts]

    def in_words(self) -> str:
        if self.words:
            return self.words
        if self.season:
            return f"{SEASONS[self.season - 1]} {self.start[0]}"
        return "–".join(map(_in_words, self.ends))


NO_DATE = Date()


def _in_words(parts: Parts) -> str:
    year, *rest = parts
    return " ".join([*map(str, rest[1:]), *(MONTHS[month - 1] for month in rest[:1]), str(year)])


def in_numbers(parts: Parts, separator: str = "-") -> str:
    year = f"{parts[0]:04}" if parts[0] >= 0 else f"-{-parts[0]:04}"
    return separator.join([year, *(f"{part:02}" for part in parts[1:])])
