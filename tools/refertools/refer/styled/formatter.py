"""Marks and entries in a style, by one run of pandoc."""

from __future__ import annotations

from collections.abc import Iterator

from referlib.base.diagnostics import FatalInputError, Reporter
from refertools.refer.document.passages import CitedLine, Passages
from refertools.refer.document.reference import Reference
from refertools.refer.document.surroundings import Note, Surroundings
from refertools.refer.formatting import Formatted, Formatter
from refertools.refer.settings.settings import Settings
from refertools.refer.settings.styles import LANGUAGES, Style
from refertools.refer.styled import placing
from refertools.refer.styled.entries import Bibliography
from refertools.refer.styled.groups import Group
from refertools.refer.styled.inlines import split_notes
from refertools.refer.styled.items import describe, work_of
from refertools.refer.styled.marks import Marker
from refertools.refer.styled.notes import Layout
from refertools.refer.styled.pandoc import run_citeproc
from refertools.refer.styled.punctuation import continues_sentence

_LOOKAHEAD = 6  # passages, some of which are only .lf lines


class StyledFormatter(Formatter):
    def __init__(self, settings: Settings, reporter: Reporter) -> None:
        self._settings = settings
        self._reporter = reporter
        self._around = Surroundings()  # footnotes are numbered on from one list to the next

    def format(self, text: Passages, references: list[Reference]) -> Formatted:
        style = self._settings.style
        assert style
        if not text and not style.has(b"<bibliography"):
            self._reporter.warning(f"the style '{style.name}' has only citations, and no list to print")
        if (locale := self._settings.locale) and locale.partition("-")[0].lower() not in LANGUAGES:
            self._reporter.warn_once(f"the locale '{locale}' is unknown, so the style's own words are in English")
        return _Styled(text, references, style, self._around, self._settings, self._reporter)


class _Styled(Formatted):
    def __init__(
        self,
        text: Passages,
        references: list[Reference],
        style: Style,
        around: Surroundings,
        settings: Settings,
        reporter: Reporter,
    ) -> None:
        self._settings = settings
        self._reporter = reporter
        self._works = {each: work_of(each, number) for number, each in enumerate(references) if each.fields}
        self._groups: dict[CitedLine, Group] = {}
        self._following = {part: _text_after(text, at) for at, part in enumerate(text) if isinstance(part, CitedLine)}
        earlier: list[Group | Note] = [Note(is_numbered=True) for note in around.notes if note.is_numbered]
        layout = Layout(earlier + list(self._events(text, around)), makes_notes=style.makes_notes)
        items = [describe(work, style, settings.language) for work in self._works.values()]
        blocks = run_citeproc(layout.blocks(), items, style, settings.language, reporter)
        try:
            self._inlines = dict(layout.formatted(blocks))
            self._bibliography = Bibliography(blocks)
            for group in self._groups.values():
                split_notes(self._inlines[group])
        except (LookupError, TypeError, ValueError, AttributeError) as error:
            raise FatalInputError(f"pandoc has not applied the style '{style.name}': its output is garbled") from error
        by_id = {work.id: reference for reference, work in self._works.items()}
        self.order = [by_id[key] for key in self._bibliography.entries if key in by_id]

    def _events(self, text: Passages, around: Surroundings) -> Iterator[Group | Note]:
        for part in text:
            count = len(around.notes)
            for line in (part if isinstance(part, bytes) else part.text or b"").splitlines():
                around.see(line)
            yield from around.notes[count:]
            if isinstance(part, CitedLine):
                group = self._groups[part] = self._group(part, around)
                yield group
                if not (group.note or group.is_skipped) and group.has_room_for_note:
                    around.notes.append(Note(is_numbered=True))

    def _group(self, line: CitedLine, around: Surroundings) -> Group:
        group = Group(line.cited, self._works, around, self._settings)
        group.is_in_mid_sentence = bool(group.punctuation) or continues_sentence(self._following[line])
        if placing.text_argument(line.text or b"") and not placing.can_hold_note(line.text or b""):
            group.has_room_for_note = False
        return group

    def marked(self, line: CitedLine) -> bytes:
        if not self._settings.label_in_text:
            return line.unmarked()
        marker, group = Marker(self._settings, self._warn), self._groups[line]
        text = marker.at_end(line.text or b"", group, self._inlines[group], self._following[line])
        return b"".join([marker.before, text, b"\n", marker.after, *line.directives])

    def _warn(self, message: str, group: Group) -> None:
        self._reporter.warning(message, group.cited[0][0].where)

    def listed(self, references: list[Reference], *, is_last: bool) -> Iterator[bytes]:
        if entries := [(each, self._bibliography.entries[self._works[each].id]) for each in references]:
            yield self._bibliography.written(entries, self._settings, is_last=is_last)


def _text_after(text: Passages, at: int) -> bytes:
    """The start of what follows a passage."""
    parts = (part if isinstance(part, bytes) else (part.text or b"") + b"\n" for part in text[at + 1 : at + _LOOKAHEAD])
    return b"".join(part[:300] for part in parts)
