"""The one reader of dates, for works from any format."""

from __future__ import annotations

import re
from collections.abc import Sequence

from referlib.records.dates import date_parts, month_number
from referlib.works.dates import FIRST_SEASON, NO_DATE, SEASONS, Date, Parts

_NUMERIC = r"(-?[0-9]{4})(?:[-/.]([0-9]{1,2})(?:[-/.]([0-9]{1,2})(?:[T ][0-9:.+Z-]+)?)?)?"


def parse_date(text: str) -> Date:
    """Read a date or a range, in numbers or in words."""
    if not text:
        return NO_DATE
    if whole := _exact(text):
        return from_parts([whole])
    ends = list(map(_exact, re.split(r" ?[/–] ?|(?<=[0-9]{4})-(?=[0-9]{4})", text, maxsplit=1)))
    if all(ends):
        return from_parts(ends)
    return Date(tuple(date_parts(text)), words=text)


def _exact(text: str) -> list[int]:
    """The year, month and day, if the text is nothing else."""
    if numeric := re.fullmatch(_NUMERIC, text):
        year, *rest = (int(part) for part in numeric.groups() if part)
        is_month = not rest or rest[0] <= 12 or (text[4] == "-" and _season(rest[0]) and rest[0] != (year + 1) % 100)
        return [year, *rest] if is_month else []
    words = re.findall(r"[^\s.,]+", text)
    parts = date_parts(text)
    return parts if len(words) == len(parts) and all(word.isdigit() or month_number(word) for word in words) else []


def _season(month: int) -> str:
    return SEASONS[month - FIRST_SEASON] if 0 <= month - FIRST_SEASON < len(SEASONS) else ""


def from_parts(ends: Sequence[Sequence[int]], season: str = "") -> Date:
    """Keep as much of each end as is a date. A season is a word, or a number from 1 to 4."""
    year, month, *_ = *ends[0], 0
    season = _season(month) or (_season(int(season) + FIRST_SEASON - 1) if season in list("1234") else season)
    valid = [_valid(end) for end in ends[:2] if end[0]]
    return Date(*valid, words=f"{season} {year}" if season else "") if valid else NO_DATE


def _valid(parts: Sequence[int]) -> Parts:
    year, month, day, *_ = *parts, 0, 0
    if not 1 <= month <= 12:
        return (year,)
    return (year, month, day) if 1 <= day <= 31 else (year, month)
