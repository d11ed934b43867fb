"""Marks and entries in a style, by one run of pandoc."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from pathlib import Path

from referlib.base.diagnostics import Reporter
from referlib.troff.escaping import inert, without_delimiters
from referlib.works.text.rich import Mark, RichText
from referlib.works.text.to_troff import to_final_troff
from refertools.refer.document.passages import CitedLine, Passages
from refertools.refer.document.reference import Reference
from refertools.refer.formatting import Formatted, Formatter, encode, encode_lines
from refertools.refer.settings.settings import Settings
from refertools.refer.settings.styles import Style
from refertools.refer.styled import placing
from refertools.refer.styled.groups import Group
from refertools.refer.styled.inlines import split_notes, text_of
from refertools.refer.styled.items import describe, work_of
from refertools.refer.styled.pandoc import Node, node, run_citeproc


class StyledFormatter(Formatter):
    def __init__(self, style: Style, settings: Settings, reporter: Reporter) -> None:
        self._style = style
        self._settings = settings
        self._reporter = reporter

    def format(self, text: Passages, references: list[Reference]) -> Formatted:
        text = _with_text_joined(text)
        works = {each: work_of(each, number) for number, each in enumerate(references) if each.fields}
        groups = {part: Group(part.cited, works, self._settings) for part in text if isinstance(part, CitedLine)}
        items = [describe(work, self._style, self._settings.language) for work in works.values()]
        paragraphs = list(_paragraphs(groups, text))
        blocks = run_citeproc(paragraphs, items, self._style, self._settings.locale, self._reporter.warn_once)
        return _Styled(text, groups, blocks, references, self._settings)


class _Styled(Formatted):
    def __init__(
        self,
        text: Passages,
        groups: dict[CitedLine, Group],
        blocks: list[Node],
        references: list[Reference],
        settings: Settings,
    ) -> None:
        self.order = references
        self._groups = groups
        self._blocks = dict(zip(groups, blocks, strict=False))
        self._lists = [block for block in blocks[len(groups) :] if block["t"] == "Div"]
        self._following = dict(pairwise(text))
        self._settings = settings
        self._has_macros = False

    def marked(self, line: CitedLine) -> bytes:
        if not self._settings.label_in_text:
            return line.unmarked()
        group, block, following = self._groups[line], self._blocks[line], self._following.get(line)
        is_touched = isinstance(following, bytes) and placing.continues_clause(following)
        mark, notes = split_notes(block["c"][0]["c"][0]["c"] if block["t"] == "Plain" else block["c"])
        is_raised = mark.starts_with_mark(Mark.RAISED) or not mark
        moves = not (is_raised or notes) if self._settings.move_punctuation is None else self._settings.move_punctuation
        text, punctuation = line.text or b"", encode(group.punctuation, self._settings)
        if moves and not (punctuation or group.is_narrative or is_touched):
            text, punctuation = placing.without_punctuation(text)
        parts = [placing.ready_for_mark(text, spaced=not is_raised), self._text(mark)]
        parts += [self._footnote(note) + self._text(following) for note, following in notes]
        parts.insert(len(parts) if moves else 1 if is_raised else 2, punctuation)
        return b"".join([*parts, b"\\c\n" if is_touched else b"\n", *line.directives])

    def listed(self, references: list[Reference]) -> Iterator[bytes]:
        return map(self._list, self._lists)

    def _text(self, text: RichText) -> bytes:
        return encode(without_delimiters(to_final_troff(text), self._settings.eqn_delimiters), self._settings)

    def _footnote(self, text: RichText) -> bytes:
        lines = f".csl*note-start\n{inert(to_final_troff(text))}\n.csl*note-end\n\\&"
        return b"\\c\n" + self._macros() + encode_lines(lines, self._settings)

    def _list(self, block: Node) -> bytes:
        (_, classes, _), divisions = block["c"]
        entries = [_label_and_text(division) for division in divisions]
        if not entries:
            return b""
        widest = max((label for label, _ in entries), key=len)
        lines = [f'.ds csl*widest "{widest}\n.csl*list-start {int("hanging-indent" in classes)}\n']
        lines += [f'.]-\n.ds [L "{label}\n.ds [Q "{text}\n.][ 0 other\n' for label, text in entries]
        return self._macros() + encode_lines("".join(lines) + ".csl*list-end\n", self._settings)

    def _macros(self) -> bytes:
        """The definitions, the first time that they are needed."""
        if self._has_macros:
            return b""
        self._has_macros = True
        return re.sub(rb'(?m)^\.(?:\\".*)?\n', b"", Path(__file__).with_name("macros.tmac").read_bytes())


def _with_text_joined(text: Passages) -> Passages:
    """The same, with all the text between two cited lines in one piece."""
    joined: Passages = []
    for _, run in groupby(text, type):
        parts = list(run)
        between = b"".join(part for part in parts if isinstance(part, bytes))
        joined += [between] if between else parts
    return joined


def _paragraphs(groups: dict[CitedLine, Group], text: Passages) -> Iterator[Node]:
    """One for each group. If that is in a footnote of the writer's, a note style must not start another."""
    in_footnote = False
    for part in text:
        in_footnote = placing.ends_in_footnote(part if isinstance(part, bytes) else part.text or b"", in_footnote)
        if isinstance(part, CitedLine):
            paragraph = node("Para", groups[part].inlines)
            yield node("Plain", [node("Note", [paragraph])]) if in_footnote else paragraph


def _label_and_text(entry: Node) -> tuple[str, str]:
    inlines = [inline for paragraph in entry["c"][1] for inline in paragraph["c"]]
    has_label = bool(inlines) and inlines[0]["t"] == "Span" and "csl-left-margin" in inlines[0]["c"][0][1]
    label, rest = (inlines[:1], inlines[1:]) if has_label else ([], inlines)
    return to_final_troff(text_of(label)), to_final_troff(text_of(rest))
