"""The citations after one line of text, as pandoc's elements."""

from __future__ import annotations

import re
from collections.abc import Mapping

from referlib.base.encoding import decode_line
from referlib.works.people import OTHERS
from referlib.works.text.from_troff import from_troff
from referlib.works.text.rich import EMPTY, RichText, concatenated
from referlib.works.work import Work
from refertools.refer.document.citation import Citation
from refertools.refer.document.passages import Cited
from refertools.refer.document.reference import Reference
from refertools.refer.settings.settings import Settings
from refertools.refer.styled.inlines import to_inlines
from refertools.refer.styled.pandoc import Node, citation, node

# What ends the clause, and not the citation: all of the closing text, or its end after a page number.
_CLAUSE_END = r"^\)?[.,;:?!]+$|^\)$|(?<=[0-9)\]])[.,;:?!]$|[,;]$"


class Group:
    """`inlines` are for pandoc to format, and `punctuation` goes outside the brackets."""

    def __init__(self, cited: list[Cited], works: Mapping[Reference, Work], settings: Settings) -> None:
        self._settings = settings
        openings = [from_troff(decode_line(each.opening, settings.encoding)) for each, _ in cited]
        closings = [from_troff(decode_line(each.closing, settings.encoding)) for each, _ in cited]
        # Brackets that the writer gave are those of a classic label, and the style has its own.
        closed = re.fullmatch(r".*([)\]])[.,;:?!]*", closings[-1].characters)
        if closed and openings[0].characters.startswith(("(", "[")):
            openings[0] = openings[0][1:].on_one_line()
            closings[-1] = closings[-1][: closed.start(1)] + closings[-1][closed.end(1) :]
        self.punctuation = _split_clause_end(closings[-1])[1]
        self.is_narrative = cited[0][0].is_narrative
        self.inlines: list[Node] = []
        for (each, reference), opening, closing in zip(cited, openings, closings, strict=True):
            self._add(each, works.get(reference), opening, _split_clause_end(closing)[0])

    def _add(self, cited: Citation, work: Work | None, opening: RichText, closing: RichText) -> None:
        """Only the first citation of a Cite can name its author in the sentence, so each such starts a new one."""
        mode = "SuppressAuthor" if cited.is_short else "NormalCitation"
        if cited.is_narrative:
            authors = self._authors(work) if work else ""
            lead: list[RichText | str] = [";" if self.inlines else "", opening, authors]
            self.inlines += to_inlines(concatenated(words + " " for words in lead if words))
            mode, opening = "NormalCitation" if authors else "AuthorInText", EMPTY
        if cited.is_narrative or not self.inlines:
            self.inlines.append(node("Cite", [[], []]))
        suffix = " " + closing if closing and closing.characters[0] not in ",;:" else closing
        key = work.id if work else cited.keywords or "?"
        self.inlines[-1]["c"][0].append(citation(key, mode, to_inlines(opening), to_inlines(suffix)))

    def _authors(self, work: Work) -> str:
        """Numeric styles have no way to name an author in the sentence, so for those we do it."""
        style = self._settings.style
        names = [name.surname for name in work.authors or work.editors] if style and style.is_numeric else []
        if len(names) > 2 or OTHERS in names:
            return f"{names[0]} et al."
        is_english = (self._settings.language or "en").startswith("en")
        return (" and " if is_english else " & ").join(names)


def _split_clause_end(closing: RichText) -> tuple[RichText, str]:
    ending = re.search(_CLAUSE_END, closing.characters)
    return (closing[: ending.start()], ending[0]) if ending else (closing, "")
