"""The list that citeproc has made, and its entries as troff."""

from __future__ import annotations

from itertools import chain

from referlib.troff.escaping import inert
from referlib.works.text.rich import RichText
from refertools.refer.document.reference import Reference
from refertools.refer.formatting import encode_lines, macros
from refertools.refer.settings.settings import Settings
from refertools.refer.styled.inlines import text_of
from refertools.refer.styled.pandoc import Node
from refertools.refer.styled.text import troff_of


class StyledEntry:
    """`blocks` each start a line."""

    def __init__(self, division: Node) -> None:
        inlines = [inline for paragraph in division["c"][1] for inline in paragraph["c"]]
        has_label = bool(inlines) and "csl-left-margin" in _classes(inlines[0])
        self.label = text_of(inlines[:1] if has_label else [])
        self.blocks = _blocks(inlines[1:] if has_label else inlines)


class Bibliography:
    """`entries` are by the id of their works, in the style's order."""

    def __init__(self, blocks: list[Node]) -> None:
        self.entries: dict[str, StyledEntry] = {}
        self.hangs = False
        self.spacing = 1
        for block in blocks:
            if block["t"] == "Div":
                (_, classes, attributes), divisions = block["c"]
                self.hangs = "hanging-indent" in classes
                self.spacing = min(int(dict(attributes).get("entry-spacing", 1)), 9)
                self.entries = {each["c"][0][0].removeprefix("ref-"): StyledEntry(each) for each in divisions}

    def written(self, entries: list[tuple[Reference, StyledEntry]], settings: Settings, *, is_last: bool) -> bytes:
        widest = max((troff_of(entry.label, [], settings) for _, entry in entries), key=len)
        numbers = {"hangs": int(self.hangs), "spacing": self.spacing, "more": int(not is_last)}
        lines = [f".nr csl*{name} {number}\n" for name, number in numbers.items()]
        lines.append(f'.ds csl*widest "{widest}\n.csl*list-open\n.]<\n.csl*list-start\n')
        lines += [_entry(reference, entry, settings) for reference, entry in entries]
        return macros("entries") + encode_lines("".join(lines) + ".csl*list-end\n", settings)


def _entry(reference: Reference, entry: StyledEntry, settings: Settings) -> str:
    label, first, *others = (troff_of(text, [reference], settings) for text in (entry.label, *entry.blocks))
    lines = [f'.ds csl*label "{label}\n.ds csl*text "{first}\n.csl*entry\n']
    lines += [f".br\n{inert(block)}\n" for block in others]
    return "".join(lines) + ".csl*entry-end\n"


def _classes(inline: Node) -> list[str]:
    return list(inline["c"][0][1]) if inline["t"] == "Span" else []


def _blocks(inlines: list[Node]) -> list[RichText]:
    lines: list[list[Node]] = [[]]
    unwrapped = (inline["c"][1] if "csl-right-inline" in _classes(inline) else [inline] for inline in inlines)
    for inline in chain.from_iterable(unwrapped):
        if {"csl-block", "csl-indent"}.intersection(_classes(inline)):
            lines += [inline["c"][1], []]
        else:
            lines[-1].append(inline)
    return [text for text in map(text_of, lines) if text] or [RichText()]
