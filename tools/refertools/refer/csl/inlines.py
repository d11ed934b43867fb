"""Between rich text and pandoc's inline elements."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from types import MappingProxyType

from referlib.formats import richtext
from referlib.formats.richtext import BOLD, CLOSE, ITALIC, SMALL_CAPS, SUBSCRIPT, SUPERSCRIPT
from refertools.refer.csl.pandoc import Node, node

_ELEMENTS = MappingProxyType(
    {ITALIC: "Emph", BOLD: "Strong", SMALL_CAPS: "SmallCaps", SUPERSCRIPT: "Superscript", SUBSCRIPT: "Subscript"}
)
_KINDS = MappingProxyType({element: kind for kind, element in _ELEMENTS.items()} | {"Underline": ITALIC})
_UNDOING_CLASSES = MappingProxyType({"csl-no-emph": ITALIC, "csl-no-strong": BOLD, "csl-no-smallcaps": SMALL_CAPS})
_BLOCK_CLASSES = frozenset(["csl-block", "csl-indent"])
_QUOTES = MappingProxyType({"DoubleQuote": "“”", "SingleQuote": "‘’"})


def to_inlines(text: str) -> list[Node]:
    inlines: list[Node] = []
    for kinds, piece in richtext.runs(text):
        words = [{"t": "Space"} if word == " " else node("Str", word) for word in re.findall("[^ ]+| ", piece)]
        for kind in filter(_ELEMENTS.__contains__, kinds):
            words = [node(_ELEMENTS[kind], words)]
        inlines += words
    return inlines


def text_of(inlines: list[Node]) -> str:
    return split_notes(inlines)[0]


def split_notes(inlines: list[Node]) -> tuple[str, list[tuple[str, str]]]:
    """As rich text: what precedes the first footnote, and each footnote with what follows it."""
    stretches: list[list[tuple[str, str]]] = [[]]
    notes = []
    for kinds, piece in _pieces(inlines, ""):
        if isinstance(piece, str):
            stretches[-1].append((kinds, piece))
        else:
            notes.append(text_of(piece))
            stretches.append([])
    first, *others = map(_joined, stretches)
    return richtext.one_line(first), list(zip(notes, others, strict=True))


def _joined(pieces: list[tuple[str, str]]) -> str:
    runs = groupby(pieces, itemgetter(0))
    return "".join(kinds + "".join(text for _, text in run) + CLOSE * len(kinds) for kinds, run in runs)


def _pieces(inlines: list[Node], kinds: str) -> Iterator[tuple[str, str | list[Node]]]:
    for inline in inlines:
        match inline["t"], inline.get("c"):
            case ("Str", str(text)) | ("Code" | "Math", [_, str(text)]):
                yield kinds, text
            case "Note", [*paragraphs]:
                yield kinds, [each for paragraph in paragraphs for each in paragraph["c"]]
            case "Quoted", [{"t": quote}, inner]:
                yield from _pieces([node("Str", _QUOTES[quote][0]), *inner, node("Str", _QUOTES[quote][1])], kinds)
            case "Span", [[_, classes, _], inner]:
                undone = [_UNDOING_CLASSES.get(name) for name in classes]
                gap: list[Node] = [{"t": "Space"}] if _BLOCK_CLASSES.intersection(classes) else []
                yield from _pieces(gap + inner + gap, "".join(kind for kind in kinds if kind not in undone))
            case "Cite" | "Link", [_, inner, *_]:
                yield from _pieces(inner, kinds)
            case element, [*inner] if element in _KINDS:
                yield from _pieces(inner, kinds.replace(_KINDS[element], "") + _KINDS[element])
            case _:
                yield kinds, " "
