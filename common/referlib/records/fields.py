"""The fields of one record."""

from __future__ import annotations

import re
from functools import lru_cache

# A field's name to its values. Only authors and editors have more than one.
Fields = dict[str, list[str]]

NAME_FIELDS = "AE"
KEY_FIELDS = "KLF"  # a citation that is exactly one of these means that record
UNPRINTED_FIELDS = "XYZ"  # neither searched nor passed to the macros, unless the user says otherwise
_PLAIN_RECORD = re.compile(r"(?:%[A-Za-z] .*[!-~]\n)+")  # as most are: a field on each line, and nothing to trim
_BLANKS = " \t\v\f\r"


@lru_cache(maxsize=16)
def _field_pattern(annotation: str, discarded: str) -> re.Pattern[str]:
    """A name is any character, even a line end. A value runs up to the next line that starts with %."""
    annotated = re.escape(annotation) if annotation else "(?!)"
    skipped = f"%[{re.escape(discarded)}]|" if discarded else ""
    value = r"(.*(?:\n(?!%|\Z).*)*)"
    return re.compile(rf"^%(?:{skipped}(%[\s\S]|{annotated})\s*|([\s\S]) ?){value}", re.MULTILINE | re.ASCII)


def parse_fields(text: str, annotation: str = "", discarded: str = "") -> Fields:
    """Read `%X value` lines. `%%X` keeps its line ends, and so does the annotation, which is never discarded."""
    if _PLAIN_RECORD.fullmatch(text) and not (annotation and f"%{annotation}" in text):
        return _plain_fields(text[:-1].split("\n"), discarded)
    fields: Fields = {}
    for verbatim, name, value in _field_pattern(annotation, discarded).findall(text):
        if verbatim:
            fields.setdefault(verbatim[-1], [""])[-1] += value + "\n"
        elif name and name not in discarded:
            value = _unfolded(value) if "\n" in value else value.rstrip(_BLANKS)
            if name in fields and name in NAME_FIELDS:
                fields[name].append(value)
            elif value:
                fields[name] = [value]
            else:
                fields.pop(name, None)
    return fields


def _plain_fields(lines: list[str], discarded: str) -> Fields:
    fields: Fields = {}
    for line in lines:
        name = line[1]
        if name in NAME_FIELDS and name in fields:
            fields[name].append(line[3:])
        elif name not in discarded:
            fields[name] = [line[3:]]
    return fields


def _unfolded(value: str) -> str:
    return " ".join(line.rstrip(_BLANKS) for line in value.split("\n"))


def first(fields: Fields, names: str) -> str:
    """The first value of the first of these fields that is there, or ""."""
    return next((fields[name][0] for name in names if name in fields), "")
