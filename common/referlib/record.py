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


def parse_fields(text: str, annotation: str = "") -> Fields:
    """Read `%X value` lines. A `%%X` field keeps its line ends, and so does the field named by `annotation`."""
    fields: Fields = {}
    for verbatim_name, name, value in _FIELD.findall(text):
        if verbatim_name or name == annotation:
            _add_lines(fields, verbatim_name or name, value)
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


def _add_lines(fields: Fields, name: str, lines: str) -> None:
    if lines := lines.lstrip(_BLANKS + "\n"):
        fields.setdefault(name, [""])[-1] += lines + "\n"


def first(fields: Fields, names: str) -> str:
    """The first value of the first of these fields that is there, or ""."""
    return next((fields[name][0] for name in names if name in fields), "")
