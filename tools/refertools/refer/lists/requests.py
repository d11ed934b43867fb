"""What the words after `$LIST$` ask for."""

from __future__ import annotations

import re

from referlib.base.diagnostics import Location, Reporter, shorten
from referlib.base.spelling import did_you_mean, nearest
from refertools.refer.document.citation import Citation
from refertools.refer.settings.settings import Settings

_WORD = r'([^\s=]+)(?:=(?:"((?:[^"]|"")*)"?|(\S*)))?'
_TESTS = ("type", "not-type", "keyword", "not-keyword")


class ListRequest:
    """`tests` are pairs such as ("type", "book"). With no `heading`, the macro package gives its own."""

    def __init__(self, where: Location | None = None) -> None:
        self.where = where
        self.is_section = False
        self.tests: list[tuple[str, str]] = []
        self.heading: str | None = None


def read_request(citation: Citation, settings: Settings, reporter: Reporter) -> ListRequest:
    """A word that is wrong is reported and passed over."""
    request, where = ListRequest(citation.where), citation.where
    if not settings.collects_references:
        reporter.error("'$LIST$' needs references to accumulate; give -e or 'accumulate'", where)
    for word in re.finditer(_WORD, citation.written) if citation.written else ():
        name, value = word[1], word[2].replace('""', '"') if word[2] is not None else word[3]
        if name == "heading" and value is not None:
            request.heading = value
        elif not (word[0] == "section" or (name in _TESTS and value)):
            near = nearest(name, ["section", *(f"{each}=" for each in ("heading", *_TESTS))])
            reporter.error(f"'$LIST$' does not take '{shorten(word[0])}'{did_you_mean(near)}", where)
        elif not settings.whole_document:
            reporter.error(f"'$LIST$ {shorten(word[0])}' needs the command 'whole-document'", where)
        elif name == "section":
            request.is_section = True
        else:
            request.tests.append((name, value))
    return request
