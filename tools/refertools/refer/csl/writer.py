"""Writing the text held back and its list of references, in a style."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path

from referlib.formats import richtext
from referlib.formats.to_troff import inert, to_final_troff
from refertools.refer.csl import placing
from refertools.refer.csl.groups import Group
from refertools.refer.csl.inlines import split_notes, text_of
from refertools.refer.csl.items import describe
from refertools.refer.csl.pandoc import Node, node, run_citeproc
from refertools.refer.lists import CitedLine, Held
from refertools.refer.output import encode, encode_lines
from refertools.refer.reference import Reference
from refertools.refer.settings import Settings


class StyledWriter:
    """Formats one list, with one run of pandoc. It writes nothing itself, so a failure loses no text."""

    def __init__(self, settings: Settings, warn: Callable[[str], None]) -> None:
        self._settings = settings
        self._warn = warn
        self._has_macros = False

    def format(self, references: list[Reference], held: Held) -> bytes:
        style = self._settings.style
        assert style
        held = _with_text_joined(held)
        items = {each: describe(each, number) for number, each in enumerate(references) if each.fields}
        groups = [Group(part.cited, items, self._settings) for part in held if isinstance(part, CitedLine)]
        paragraphs = list(_paragraphs(groups, held))
        blocks = run_citeproc(paragraphs, list(items.values()), style, self._settings.locale, self._warn)
        formatted = zip(groups, blocks, strict=False)
        parts = []
        for part, following in zip(held, [*held[1:], b""], strict=False):
            is_touched = isinstance(following, bytes) and placing.continues_clause(following)
            parts.append(part if isinstance(part, bytes) else self._line(part, *next(formatted), is_touched))
        return b"".join(parts + [self._list(block) for block in blocks[len(groups) :] if block["t"] == "Div"])

    def _line(self, line: CitedLine, group: Group, block: Node, is_touched: bool) -> bytes:
        """`is_touched` says that the next line starts with punctuation."""
        if not self._settings.label_in_text:
            return line.unmarked()
        mark, notes = split_notes(block["c"][0]["c"][0]["c"] if block["t"] == "Plain" else block["c"])
        is_raised = mark.startswith(richtext.SUPERSCRIPT) or not mark
        moves = not (is_raised or notes) if self._settings.move_punctuation is None else self._settings.move_punctuation
        text, punctuation = line.text or b"", encode(group.punctuation, self._settings)
        if moves and not (punctuation or group.is_narrative or is_touched):
            text, punctuation = placing.without_punctuation(text)
        parts = [placing.ready_for_mark(text, spaced=not is_raised), self._text(mark)]
        parts += [self._footnote(note) + self._text(following) for note, following in notes]
        parts.insert(len(parts) if moves else 1 if is_raised else 2, punctuation)
        return b"".join([*parts, b"\\c" * is_touched, b"\n", *line.directives])

    def _text(self, text: str) -> bytes:
        return encode(to_final_troff(text), self._settings)

    def _footnote(self, text: str) -> bytes:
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


def _with_text_joined(held: Held) -> Held:
    """The same, with all the text between two cited lines in one piece."""
    joined: Held = []
    for _, run in groupby(held, type):
        parts = list(run)
        text = b"".join(part for part in parts if isinstance(part, bytes))
        joined += [text] if text else parts
    return joined


def _paragraphs(groups: list[Group], held: Held) -> Iterator[Node]:
    """One for each group. If that is in a footnote of the writer's, a note style must not start another."""
    remaining, in_footnote = iter(groups), False
    for part in held:
        in_footnote = placing.ends_in_footnote(part if isinstance(part, bytes) else part.text or b"", in_footnote)
        if isinstance(part, CitedLine):
            paragraph = node("Para", next(remaining).inlines)
            yield node("Plain", [node("Note", [paragraph])]) if in_footnote else paragraph


def _label_and_text(entry: Node) -> tuple[str, str]:
    inlines = [inline for paragraph in entry["c"][1] for inline in paragraph["c"]]
    has_label = bool(inlines) and inlines[0]["t"] == "Span" and "csl-left-margin" in inlines[0]["c"][0][1]
    return to_final_troff(text_of(inlines[:has_label])), to_final_troff(text_of(inlines[has_label:]))
