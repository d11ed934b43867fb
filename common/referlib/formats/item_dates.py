"""Dates as CSL has them: "date-parts" for a day or a range, with "raw" if they leave something out; or "literal"."""

from __future__ import annotations

import re
from typing import Any

from referlib.dates import MONTHS, date_parts, month_number

Date = dict[str, Any]

_NUMERIC = r"(-?[0-9]{4})(?:[-/.]([0-9]{1,2})(?:[-/.]([0-9]{1,2})(?:[T ][0-9:.+Z-]+)?)?)?"
_SEASONS = ("Spring", "Summer", "Autumn", "Winter")
_FIRST_SEASON = 21  # the month that stands for spring in ISO 8601


def parse_date(text: str) -> Date:
    """Read a date or a range, in numbers or in words."""
    if not text:
        return {}
    if whole := _exact(text):
        return from_parts([whole])
    ends = list(map(_exact, re.split(r" ?[/–] ?|(?<=[0-9]{4})-(?=[0-9]{4})", text, maxsplit=1)))
    if all(ends):
        return from_parts(ends)
    parts = date_parts(text)
    return {"date-parts": [parts], "raw": text} if parts else {"literal": text}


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
    return _SEASONS[month - _FIRST_SEASON] if 0 <= month - _FIRST_SEASON < len(_SEASONS) else ""


def from_parts(ends: list[list[int]], season: str = "") -> Date:
    """Keep as much of each end as is a date. A season is a word, or a number from 1 to 4."""
    year, month, *_ = *ends[0], 0
    season = _season(month) or (_season(int(season) + _FIRST_SEASON - 1) if season in list("1234") else season)
    valid = [end[: _valid_length(end)] for end in ends[:2] if end[0]]
    if not valid:
        return {}
    return {"date-parts": valid} | ({"raw": f"{season} {year}"} if season else {})


def _valid_length(parts: list[int]) -> int:
    _, month, day, *_ = *parts, 0, 0
    return 1 if not 1 <= month <= 12 else 2 if not 1 <= day <= 31 else 3


def start_of(date: Date) -> list[int]:
    """Year, month and day, as far as they are known."""
    return list(date.get("date-parts", [[]])[0])


def in_words(date: Date) -> str:
    return str(date.get("raw") or date.get("literal") or "–".join(map(_in_words, date.get("date-parts", []))))


def _in_words(parts: list[int]) -> str:
    year, *rest = parts
    return " ".join([*map(str, rest[1:]), *(MONTHS[month - 1] for month in rest[:1]), str(year)])


def in_numbers(parts: list[int], separator: str = "-") -> str:
    return separator.join([str(parts[0]).zfill(4 + (parts[0] < 0)), *(f"{part:02}" for part in parts[1:])])
