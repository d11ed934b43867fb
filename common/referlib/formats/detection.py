"""Telling a file's format by its content. Every database passes through here, so it imports no reader."""

from __future__ import annotations

import re
from itertools import islice

from referlib.base.files import Buffer

REFER, BIBTEX, RIS, CSL_JSON, ENDNOTE = "refer", "bibtex", "ris", "csl-json", "endnote"

_FIELD = rb"(?m)^%[A-Z] "
_ENTRY = rb"""(?m)^[ \t]*(?:(@)[ \t]*[A-Za-z]+\s?[ \t]*[{(]|(TY) {1,2}- |\[\s{0,80}\{\s{0,80}")"""


def format_of(text: Buffer) -> str:
    head = text[:4096].lstrip()
    if head.startswith((b"%0 ", b"%0\t", b"%0\n")):
        return ENDNOTE
    if head.startswith((b"%A ", b"%T ")) and b"@" not in head and b"TY " not in head:
        return REFER  # the usual case, told without compiling a pattern
    if re.match(rb'\[\s*(?:\{|\]\s*\Z)|\{\s*"', head):
        return CSL_JSON
    fields = [field.start() for field in islice(re.finditer(_FIELD, text), 2)]
    entry = re.compile(_ENTRY).search(text, 0, fields[1] if len(fields) == 2 else len(text))
    if entry is None:
        return REFER
    # One line such as "%A list of books" may be a comment in a BibTeX file.
    if fields and fields[0] < entry.start() and len(re.findall(_FIELD, text)) > len(re.findall(_ENTRY, text)):
        return REFER
    return BIBTEX if entry[1] else RIS if entry[2] else CSL_JSON
