"""The citations after one line of text, as pandoc's elements."""

from __future__ import annotations

import re
from collections.abc import Mapping

from referlib.encoding import decode_line
from referlib.formats.from_troff import from_troff
from referlib.formats.item import Item
from referlib.formats.people import OTHERS, surname
from refertools.refer.citation import Citation
from refertools.refer.csl.inlines import to_inlines
from refertools.refer.csl.pandoc import Node, citation, node
from refertools.refer.marks import Cited
from refertools.refer.reference import Reference
from refertools.refer.settings import Settings

# What ends the clause, and not the citation: all of the closing text, or its end after a page number.
_CLAUSE_END = r"^\)?[.,;:?!]+$|^\)$|(?<=[0-9)\]])[.,;:?!]$|[,;]$"


class Group:
    """`inlines` are for pandoc to format, and `punctuation` goes outside the brackets."""

    def __init__(self, cited: list[Cited], items: Mapping[Reference, Item], settings: Settings) -> None:
        self._settings = settings
        openings = [from_troff(decode_line(each.opening, settings.encoding)) for each, _ in cited]
        closings = [from_troff(decode_line(each.closing, settings.encoding)) for each, _ in cited]
        # Brackets that the writer gave are those of a classic label, and the style has its own.
        if openings[0].startswith(("(", "[")) and (closed := re.fullmatch(r"(.*)[)\]]([.,;:?!]*)", closings[-1])):
            openings[0], closings[-1] = openings[0][1:].lstrip(), closed[1] + closed[2]
        ending = re.search(_CLAUSE_END, closings[-1])
        self.punctuation = ending[0] if ending else ""
        self.is_narrative = cited[0][0].is_narrative
        self.inlines: list[Node] = []
        for (each, reference), opening, closing in zip(cited, openings, closings, strict=True):
            item = items.get(reference) or {"id": each.keywords or "?"}
            self._add(each, item, opening, re.sub(_CLAUSE_END, "", closing))

    def _add(self, cited: Citation, item: Item, opening: str, closing: str) -> None:
        """Only the first citation of a Cite can name its author in the sentence, so each such starts a new one."""
        mode = "SuppressAuthor" if cited.is_short else "NormalCitation"
        if cited.is_narrative:
            authors = self._authors(item)
            lead = [";" if self.inlines else "", opening, authors]
            self.inlines += to_inlines("".join(f"{words} " for words in lead if words))
            mode, opening = "NormalCitation" if authors else "AuthorInText", ""
        if cited.is_narrative or not self.inlines:
            self.inlines.append(node("Cite", [[], []]))
        suffix = " " + closing if closing and closing[0] not in ",;:" else closing
        self.inlines[-1]["c"][0].append(citation(item["id"], mode, to_inlines(opening), to_inlines(suffix)))

    def _authors(self, item: Item) -> str:
        """Numeric styles have no way to name an author in the sentence, so for those we do it."""
        style = self._settings.style
        names = list(map(surname, item.get("author") or item.get("editor", []))) if style and style.is_numeric else []
        if len(names) > 2 or OTHERS in names:
            return f"{names[0]} et al."
        is_english = (self._settings.locale or (style and style.locale) or "en").startswith("en")
        return (" and " if is_english else " & ").join(names)
