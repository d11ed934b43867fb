"""The year, month and day in a date written any way."""

from __future__ import annotations

import re

from referlib.troff import roff

MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)

_YEAR = r"(?<![0-9])(?:[0-9]{3,4}|3[2-9]|[4-9][0-9])(?![0-9])"
_DAY = r"(?<![0-9])(?:0?[1-9]|[12][0-9]|3[01])(?![0-9])"
_ISO_MONTH_AND_DAY = r"-(0[1-9]|1[0-2])(?:-(0[1-9]|[12][0-9]|3[01]))?(?![0-9])"


def _masked(date: str) -> str:
    r"""Blank out `\[u0159]` and its kind, whose digits are no year. Positions stay."""
    return re.sub(roff.UNICODE_ESCAPE, lambda found: "é" * len(found[0]), date) if "\\" in date else date


def _is_bare_year(date: str) -> bool:
    return len(date) == 4 and date.isascii() and date.isdigit()


def split_date(date: str) -> tuple[str, str, str]:
    """What precedes the year, the year, and what follows. With no year, all of it precedes."""
    if _is_bare_year(date):
        return "", date, ""
    year = re.search(_YEAR, _masked(date))
    return (date[: year.start()], year[0], date[year.end() :]) if year else (date, "", "")


def month_number(word: str) -> int | None:
    """The month that three or more letters start the name of."""
    if len(word) < 3:
        return None
    start = word.capitalize()
    return next((number for number, month in enumerate(MONTHS, 1) if month.startswith(start)), None)


def date_parts(date: str) -> list[int]:
    """Year, month and day, as far as they are given."""
    if _is_bare_year(date):
        return [int(date)]
    _, year, rest = split_date(date)
    if not year:
        return []
    return [int(year), *(_named_month_and_day(_masked(date)) or _numeric_month_and_day(year, rest))]


def _named_month_and_day(date: str) -> list[int]:
    month = next(filter(None, map(month_number, re.findall("[A-Za-z]+", date))), None)
    if month is None:
        return []
    day = re.search(_DAY, date)
    return [month, int(day[0])] if day else [month]


def _numeric_month_and_day(year: str, rest: str) -> list[int]:
    found = re.match(_ISO_MONTH_AND_DAY, rest) if len(year) == 4 else None
    if not found:
        return []
    if found[2]:
        return [int(found[1]), int(found[2])]
    spans_two_years = int(found[1]) == (int(year) + 1) % 100  # 2010-11
    return [] if spans_two_years else [int(found[1])]
