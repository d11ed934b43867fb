"""Telling a file's format by its content. Every database passes through here, so it imports no reader."""

from __future__ import annotations

import re
from itertools import islice

from referlib.base.files import Buffer

REFER, BIBTEX, RIS, CSL_JSON, ENDNOTE = "refer", "bibtex", "ris", "csl-json", "endnote"
PUBMED, WEB_OF_SCIENCE, ENDNOTE_XML = "pubmed", "web-of-science", "endnote-xml"
WRITTEN_FORMATS = (REFER, BIBTEX, RIS, CSL_JSON)

_HEAD = 1 << 20
_FIELD = rb"(?m)^%[A-Z] "
_ENTRY = rb"""(?mx) ^(?:
      (?P<bibtex> [ \t]*@[ \t]*[A-Za-z]+\s?[ \t]*[{(] | [^%\n]{0,200}?@[A-Za-z][\w -]{0,30}[{(][^\n,]*,\s*[\w-]+\s*= )
    | (?P<ris> [ \t]*TY(?:[ ]|\xc2\xa0){1,2}-[ ] )
    | (?P<csl_json> [ \t]*(?:\[\s{0,80})?\{\s{0,80}"[\w-]+"\s*: )
    | (?P<endnote> [ \t]*%0\s )
    | (?P<pubmed> PMID-[ ] )
    | (?P<web_of_science> PT[ ][A-Z][ ]*\n[A-Z][A-Z0-9][ ] )
    | (?P<endnote_xml> [^%\n]{0,300}?<records?> )
)"""
_BIBTEX_START = rb"(?i)(?:%[% ].*\s+)*@(?:string|preamble|comment|[a-z]+\{[^\n,]*,\n)"


def format_of(text: Buffer) -> str:
    start = text[:4096].lstrip()
    if start.startswith((b"%A ", b"%T ")) and start.partition(b"\n")[2].startswith((b"%A ", b"%T ", b"%D ")):
        return REFER  # the usual case, told without compiling a pattern
    if re.match(_BIBTEX_START, start):
        return BIBTEX
    if re.match(rb'\[\s*(?:\{|\]\s*\Z)|\{\s*"', start):
        return CSL_JSON
    head = text[:_HEAD]
    entry = re.search(_ENTRY, head[: _end_of_second_field(head)])
    if entry is None or entry.lastgroup is None:
        return REFER
    first = re.search(_FIELD, head[: entry.start()])
    # One line such as "%A list of books" may be a comment in a BibTeX file.
    if first and len(re.findall(_FIELD, head)) > len(re.findall(_ENTRY, head)):
        return REFER
    return entry.lastgroup.replace("_", "-")


def _end_of_second_field(head: bytes) -> int:
    ends = [field.end() for field in islice(re.finditer(rb"\n%[A-Z] ", b"\n" + head), 2)]
    return ends[1] - len(b"\n%A ") if ends[1:] else len(head)
