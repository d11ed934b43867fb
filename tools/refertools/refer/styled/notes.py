"""Laying the citations out for citeproc, which numbers notes by counting them."""

from __future__ import annotations

from collections.abc import Iterator

from refertools.refer.document.surroundings import Note
from refertools.refer.styled.engine.pandoc import Node, citation, node
from refertools.refer.styled.groups import Group

_NOTHING = " "  # the key of no work
_WORD = "x"  # after a word, pandoc gives a note's citation in brackets, with no full stop


class Layout:
    """`events` are the groups and the writer's own notes, in the order of the text.

    Notes that take no footnote's number come last, and so do citations that can have no note.
    """

    def __init__(self, events: list[Group | Note], *, makes_notes: bool) -> None:
        self._makes_notes = makes_notes
        self._in_notes: dict[Note, list[Group]] = {event: [] for event in events if isinstance(event, Note)}
        first: list[Group | Note] = []
        last: list[Group | Note] = []
        for event in events:
            if isinstance(event, Note):
                (first if event.is_numbered or not makes_notes else last).append(event)
            elif event.note in self._in_notes and not (makes_notes and event.is_skipped):
                self._in_notes[event.note].append(event)
            elif makes_notes and (event.is_skipped or not event.has_room_for_note):
                last += [Note(is_numbered=False), event]  # after an empty note it cannot be "ibid."
            else:
                first.append(event)
        self._order = first + last

    def blocks(self) -> list[Node]:
        return list(map(self._block, self._order))

    def _block(self, event: Group | Note) -> Node:
        if isinstance(event, Group):
            return node("Para", event.inlines)
        groups = self._in_notes.get(event, [])
        paragraphs = [
            node("Para", [node("Str", _WORD), *each.inlines] if self._is_bare(each) else each.inlines)
            for each in groups
        ]
        if self._makes_notes and not groups:  # citeproc passes over a note that cites nothing
            paragraphs = [node("Para", [node("Cite", [[citation(_NOTHING)], []])])]
        return node("Plain", [node("Note", paragraphs)])

    def _is_bare(self, group: Group) -> bool:
        return self._makes_notes and group.is_in_mid_sentence and not group.is_narrative

    def formatted(self, blocks: list[Node]) -> Iterator[tuple[Group, list[Node]]]:
        """Each group, with what pandoc has made of it."""
        for event, block in zip(self._order, blocks, strict=False):
            if isinstance(event, Group):
                yield event, block["c"]
                continue
            for group, paragraph in zip(self._in_notes.get(event, []), block["c"][0]["c"], strict=False):
                yield group, _unbracketed(paragraph["c"][1:]) if self._is_bare(group) else paragraph["c"]


def _unbracketed(inlines: list[Node]) -> list[Node]:
    inner = inlines[0]["c"][1] if len(inlines) == 1 and inlines[0]["t"] == "Cite" else []
    inner = [inline for count, inline in enumerate(inner) if count or inline["t"] != "Space"]
    if not inner or inner[0]["t"] != "Str" or inner[-1]["t"] != "Str":
        return inlines
    if inner[0]["c"].startswith("(") and inner[-1]["c"].endswith(")"):
        inner[0] = node("Str", inner[0]["c"][1:])
        inner[-1] = node("Str", inner[-1]["c"][:-1])
    return inner
