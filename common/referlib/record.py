"""The fields of one record."""

from __future__ import annotations

import re

# A field's name to its values. Only authors and editors have more than one.
Fields = dict[str, list[str]]

NAME_FIELDS = "AE"
UNPRINTED_FIELDS = "XYZ"  # neither searched nor passed to the macros, unless the user says otherwise
_BLANKS = " \t\v\f\r"

# A name is any character, even a line end. A value runs up to the next line that starts with %.
_FIELD = re.compile(r"^%(?:%([\s\S])\s*|([\s\S]) ?)(.*(?:\n(?!%|\Z).*)*)", re.MULTILINE | re.ASCII)


def parse_fields(text: str, annotation: str = "", discarded: str = "") -> Fields:
    """Read `%X value` lines. A `%%X` field keeps its line ends, and so does the annotation, which is never discarded."""
    fields: Fields = {}
    for verbatim_name, name, value in _FIELD.findall(text):
        if (verbatim_name or name) in discarded and not (name and name == annotation):
            continue
        if verbatim_name or name == annotation:
            fields.setdefault(verbatim_name or name, [""])[-1] += value.lstrip(_BLANKS + "\n") + "\n"
            continue
        value = _unfolded(value) if "\n" in value else value.rstrip(_BLANKS)
        if name in fields and name in NAME_FIELDS:
            fields[name].append(value)
        elif value:
            fields[name] = [value]
        else:
            fields.pop(name, None)
    return fields


def _unfolded(value: str) -> str:
    return " ".join(line.rstrip(_BLANKS) for line in value.split("\n"))


def first(fields: Fields, names: str) -> str:
    """The first value of the first of these fields that is there, or ""."""
    return next((fields[name][0] for name in names if name in fields), "")
