"""Text with fonts, between one format's markup and another's.

It is a plain string in which a control character opens a span and CLOSE ends it. `cleaned` removes those characters
from all input, so that no text can pass for markup.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from types import MappingProxyType

ITALIC, BOLD, SMALL_CAPS, SUPERSCRIPT, SUBSCRIPT, CODE, KEEP_CASE, CLOSE = "\x01\x02\x03\x04\x05\x06\x07\x08"
NO_BREAK_SPACE = "\u00a0"

_MARK = re.compile("([\x01-\x08])")
_HIDDEN = 0xF0000  # ASCII is moved here, into a private area, while it is troff source
_HIDDEN_RUN = "([\U000f0000-\U000f007f]+)"
_UNWANTED = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufeff\U000f0000-\U000f007f]")

_TAGS = MappingProxyType(
    {
        ITALIC: ("<i>", "</i>"),
        BOLD: ("<b>", "</b>"),
        SMALL_CAPS: ('<span style="font-variant:small-caps;">', "</span>"),
        SUPERSCRIPT: ("<sup>", "</sup>"),
        SUBSCRIPT: ("<sub>", "</sub>"),
        KEEP_CASE: ('<span class="nocase">', "</span>"),
        CODE: ("", ""),
    }
)
_TAG_KINDS = MappingProxyType(
    {"i": ITALIC, "em": ITALIC, "b": BOLD, "strong": BOLD, "sc": SMALL_CAPS, "scp": SMALL_CAPS}
    | {"sup": SUPERSCRIPT, "sub": SUBSCRIPT, "inf": SUBSCRIPT, "span": KEEP_CASE}
)
_TAG = rf"(?i)(<(/?)({'|'.join(_TAG_KINDS)})(?: (?:class|style)=[^<>]*)?>)"


def cleaned(text: str) -> str:
    """Text without control characters, other than white space."""
    return _UNWANTED.sub("", text)


def one_line(text: str) -> str:
    """Single spaces between words. No-break spaces stay."""
    if NO_BREAK_SPACE not in text:
        return " ".join(text.split())
    return re.sub(f"[^\\S{NO_BREAK_SPACE}]+", " ", text).strip()


def span(kind: str, text: str) -> str:
    return kind + text + CLOSE if text else ""


def runs(text: str) -> Iterator[tuple[str, str]]:
    """Each piece of plain text, after the kinds of span that it lies in: each once, outermost first."""
    nesting = [""]
    for index, piece in enumerate(_MARK.split(text)):
        if index % 2 == 0:
            if piece:
                yield nesting[-1], piece
        elif piece != CLOSE:
            # Italics within italics are upright.
            others = nesting[-1].replace(piece, "")
            nesting.append(others if piece == ITALIC and piece in nesting[-1] else others + piece)
        elif len(nesting) > 1:
            nesting.pop()


def has_markup(text: str) -> bool:
    return CLOSE in text


def plain(text: str) -> str:
    return revealed(_MARK.sub("", text) if has_markup(text) else text)


def hidden(troff: str) -> str:
    """Wrap an escape that only troff can read, such as a string of the user's, to come through a style unchanged."""
    return "".join(chr(_HIDDEN + ord(char)) if char.isascii() else char for char in troff)


def revealed(text: str) -> str:
    """Undo `hidden`."""
    if text.isascii():
        return text
    return re.sub(_HIDDEN_RUN, lambda run: "".join(chr(ord(char) - _HIDDEN) for char in run[0]), text)


def from_html(text: str) -> str:
    """Read the tags that CSL-JSON allows, which RIS files have too. One that is not paired stays text."""
    if "<" not in text:
        return text
    pieces = re.split(_TAG, text)
    parts, unclosed = [pieces[0]], list[tuple[str, int]]()
    for tag, slash, name, following in zip(*(pieces[start::4] for start in (1, 2, 3, 4)), strict=True):
        parts += [tag, following]
        if not slash:
            unclosed.append((name.lower(), len(parts) - 2))
        elif unclosed and unclosed[-1][0] == name.lower():
            _, opener = unclosed.pop()
            parts[opener] = SMALL_CAPS if "small-caps" in parts[opener] else _TAG_KINDS[name.lower()]
            parts[-2] = CLOSE
    return "".join(parts).replace(KEEP_CASE + CLOSE, "")


def to_html(text: str) -> str:
    return "".join(_tagged(kinds, piece) for kinds, piece in runs(text))


def _tagged(kinds: str, text: str) -> str:
    if not re.search(r"(?<!\w)[a-z]", text):  # styles never lower a capital, so only small letters need keeping
        kinds = kinds.replace(KEEP_CASE, "")
    if "<" in text:  # an empty span keeps text that looks like a tag from being one
        text = re.sub(_TAG, lambda tag: "<" + "".join(_TAGS[KEEP_CASE]) + tag[0][1:], text)
    return "".join(_TAGS[kind][0] for kind in kinds) + text + "".join(_TAGS[kind][1] for kind in reversed(kinds))
