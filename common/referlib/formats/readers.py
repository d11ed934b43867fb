"""The reader for each format. Only the one that a file needs is imported."""

from __future__ import annotations

from referlib.formats.detection import BIBTEX, CSL_JSON, RIS
from referlib.formats.reading import Reader

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from referlib.formats.bibtex.shelf import Shelf


def reader_for(kind: str, text: bytes, shelf: Shelf) -> Reader:
    """`shelf` has the BibTeX files of the run, which share their definitions."""
    if kind == BIBTEX:
        from referlib.formats.bibtex.reader import BibtexReader

        return BibtexReader(text, shelf)
    if kind == CSL_JSON:
        from referlib.formats.csl_json.reader import JsonReader

        return JsonReader(text)
    if kind == RIS:
        from referlib.formats.tagged.ris import RisReader

        return RisReader(text)
    from referlib.formats.tagged.endnote import EndnoteReader

    return EndnoteReader(text)
