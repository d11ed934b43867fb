"""From a citation to the reference that it means."""

from __future__ import annotations

from collections.abc import Hashable

from referlib.database import Entry
from referlib.diagnostics import Reporter, shorten
from referlib.search.choice import best_matches, with_key
from referlib.search.library import Library, default_database
from refertools.refer.citation import Citation
from refertools.refer.reference import Reference, read_fields
from refertools.refer.settings import Settings


class Resolver:
    """Looks citations up. While accumulating, a work that is cited again gives the same Reference."""

    def __init__(self, library: Library, settings: Settings, reporter: Reporter) -> None:
        self._library = library
        self._settings = settings
        self._reporter = reporter
        self._has_searched = False
        self._cited: dict[Hashable, Reference] = {}

    def start_new_list(self) -> None:
        self._cited.clear()

    def resolve(self, citation: Citation) -> Reference:
        inline = read_fields(citation.fields, self._settings) if citation.fields else {}
        if not citation.keywords and not citation.fields:
            self._reporter.error("the citation is empty; give keywords or fields", citation.where)
            return Reference({})
        if not citation.keywords:
            return self._once(repr(sorted(inline.items())), Reference(inline))
        entry = self._find(citation)
        if entry is None:
            return Reference(inline)
        if entry.identity in self._cited and inline:
            self._reporter.warning("these fields are ignored, since the work has been cited before", citation.where)
        return self._once(entry.identity, Reference(read_fields(entry.text, self._settings) | inline, entry))

    def _once(self, identity: Hashable, reference: Reference) -> Reference:
        return self._cited.setdefault(identity, reference) if self._settings.collects_references else reference

    def _find(self, citation: Citation) -> Entry | None:
        self._add_default_database(citation)
        found = list(self._library.search(citation.keywords, self._settings.scope))
        spellings = [citation.written, citation.keywords]
        if not any(map(str.isalnum, citation.keywords)):  # no search finds a key such as ????
            found = with_key((entry for entry in self._library.entries() if entry.database.is_converted), spellings)
        matches = best_matches(found, spellings, self._settings.scope)
        if not matches:
            self._reporter.error(f"no matches for '{shorten(citation.keywords)}'", citation.where)
        elif len(matches) > 1:
            self._reporter.warning(f"multiple matches for '{shorten(citation.keywords)}'", citation.where)
        return matches[0] if matches else None

    def _add_default_database(self, citation: Citation) -> None:
        if not self._has_searched and self._settings.searches_default:
            for path in default_database():
                self._library.add(path, self._settings.encoding, citation.where)
        self._has_searched = True
