"""The names of months and seasons, in the languages that bibliographies are commonly kept in."""

from __future__ import annotations

from types import MappingProxyType

from referlib.records.dates import month_number

_MONTHS = (
    "januar jänner janvier janv enero ene gennaio januari janeiro",
    "februar février févr febrero febbraio februari fevereiro",
    "märz mär mrz mars marzo maart março marts",
    "avril avr abril abr aprile",
    "mai mayo maggio mei maj maio",
    "juni juin junio giugno junho",
    "juli juillet juil julio luglio julho",
    "août agosto augustus augusti",
    "septembre septiembre settembre setembro",
    "oktober okt octobre octubre ottobre outubro",
    "novembre noviembre novembro",
    "dezember dez décembre déc diciembre dic dicembre dezembro",
)
_SEASONS = (
    "spring spr frühjahr frühling printemps primavera",
    "summer sum sommer été verano",
    "autumn aut fall fal herbst automne otoño",
    "winter win hiver invierno",
)
_MONTH_NUMBERS = MappingProxyType({name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()})
_SEASON_NUMBERS = MappingProxyType({name: number for number, names in enumerate(_SEASONS, 1) for name in names.split()})


def month_named(word: str) -> int:
    """0 if the word names none."""
    return month_number(word) or _MONTH_NUMBERS.get(word.lower(), 0)


def season_named(word: str) -> int:
    return _SEASON_NUMBERS.get(word.lower(), 0)
