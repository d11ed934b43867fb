"""What options and commands set."""

from __future__ import annotations

from referlib.names import Initials
from referlib.record import UNPRINTED_FIELDS
from referlib.search.rule import Scope
from referlib.sorting import DEFAULT_ARTICLES
from refertools.refer.labels.authors import AuthorStyle
from refertools.refer.labels.expressions import Expression, serial_number


class Settings:
    """Every setting, at its default."""

    def __init__(self) -> None:
        # Reading
        self.reads_commands = True
        self.compatible = False
        self.encoding: str | None = None
        self.scope = Scope()
        self.searches_default = True
        self.discarded = UNPRINTED_FIELDS
        self.abbreviated = ""
        self.initials = Initials(before_initial=".", before_hyphen="")

        # The list of references
        self.accumulate = False
        self.sort = ""
        self.articles: tuple[str, ...] = DEFAULT_ARTICLES

        # Labels
        self.label: Expression = serial_number("1")
        self.short_label: Expression | None = None
        self.date_as_label: Expression | None = None
        self.authors = AuthorStyle()

        # Marks in the text
        self.label_in_text = True
        self.brackets = (r"\*([.", r"\*(.]", ", ")  # before, after, between
        self.second_part_separator = ", "
        self.range_separator: str | None = None
        self.sort_adjacent = False
        self.move_punctuation = False

        # References
        self.label_in_reference = True
        self.reversed = ""
        self.capitalized = ""
        self.annotation_field = ""
        self.annotation_macro = ""
        self.raw_utf8 = False
