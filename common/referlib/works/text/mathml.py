"""MathML, which publishers put in titles, as one line of text with the tags sub and sup."""

from __future__ import annotations

import re
from types import MappingProxyType

# Springer gives each formula twice, first in TeX.
_FORMULA = r"""(?sx)
    (?: \$\$[^$]{1,500}\$\$\s* | <(?:jats:)?tex-math\b[^<>]*>[^<>]*</(?:jats:)?tex-math>\s* )?
    ( <(?:mml?:)?math\b .{0,20000}? </(?:mml?:)?math> )
"""
_TAG = r"<(/?)(?:mml?:)?([a-z-]+)([^<>]*)>"
_ATOM = r"[0-9]+(?:\.[0-9]+)?|[^\W\d_][\u0300-\u036f]?|&#?\w+;|\([^()]*\)"
_ACCENTS = MappingProxyType(
    dict.fromkeys("¯‾_ˉ―\u0304\u0305", "\u0304")
    | dict.fromkeys("^ˆ\u0302", "\u0302")
    | dict.fromkeys("~˜∼\u0303", "\u0303")
    | dict.fromkeys("→\u20d7", "\u20d7")
    | dict.fromkeys(".˙\u0307", "\u0307")
    | dict.fromkeys("¨\u0308", "\u0308")
)
_SCRIPTS = MappingProxyType(
    dict.fromkeys(["msub", "munder"], ("sub",))
    | dict.fromkeys(["msup", "mover"], ("sup",))
    | dict.fromkeys(["msubsup", "munderover"], ("sub", "sup"))
)
_SEPARATORS = MappingProxyType({"mtable": "; ", "mtr": ", "})
_UNSEEN = ("annotation", "annotation-xml", "mphantom")
_INVISIBLE_OPERATORS = "[\u2061-\u2064]"
_DEPTH_LIMIT = 50


class _Element:
    """Text is an element with no name."""

    def __init__(self, name: str, attributes: str = "", text: str = "") -> None:
        self.name = name
        self.text = text
        self.attributes: dict[str, str] = dict(re.findall(r"""(\w+)=["']([^"']*)""", attributes))
        self.children: list[_Element] = []


def on_one_line(text: str) -> str:
    return re.sub(_FORMULA, lambda found: f'<span class="nocase">{_line(_parsed(found[1]))}</span>', text)


def _parsed(formula: str) -> _Element:
    """It need not be well formed, since exporters cut and respell it."""
    unclosed = [_Element("math")]
    pieces = re.split(_TAG, formula)
    for slash, name, attributes, text in zip(pieces[1::4], pieces[2::4], pieces[3::4], pieces[4::4], strict=True):
        if not slash:
            element = _Element(name, attributes)
            unclosed[-1].children.append(element)
            if not attributes.endswith("/") and len(unclosed) < _DEPTH_LIMIT:
                unclosed.append(element)
        elif unclosed[1:] and unclosed[-1].name == name:
            unclosed.pop()
        if text.strip() or unclosed[-1].name == "mtext":
            text = text if unclosed[-1].name == "mtext" else text.strip()
            unclosed[-1].children.append(_Element("", text=re.sub(_INVISIBLE_OPERATORS, "", text)))
    return unclosed[0]


def _line(element: _Element) -> str:
    name, parts = element.name, [_line(child) for child in element.children]
    if name in _SCRIPTS and parts[1:]:
        base = f"({parts[0]})" if _is_stacked(element.children[0]) else parts[0]
        return _accented(name, base, parts[1]) or base + "".join(map(_script, _SCRIPTS[name], parts[1:]))
    if name == "mmultiscripts" and parts:
        return _with_scripts_on_both_sides(element, parts)
    if name == "mfrac" and len(parts) == 2:
        has_no_stroke = re.fullmatch("0[a-z]*", element.attributes.get("linethickness", ""))
        return "; ".join(parts) if has_no_stroke else "/".join(map(_bracketed, parts))
    if name == "mroot" and len(parts) == 2:
        return _script("sup", parts[1]) + "√" + _bracketed(parts[0])
    if name == "mfenced":
        return element.attributes.get("open", "(") + ",".join(parts) + element.attributes.get("close", ")")
    if name in _SEPARATORS:
        return _SEPARATORS[name].join(parts)
    row = _row(element.children, parts)
    return {"msqrt": "√" + _bracketed(row), "mspace": " "}.get(name, "" if name in _UNSEEN else element.text + row)


def _row(children: list[_Element], parts: list[str]) -> str:
    """A fraction or a root gets brackets where a neighbour could seem to be part of it."""
    row = ""
    for child, part, following in zip(children, parts, [*parts[1:], ""], strict=False):
        touches = re.match(r"[\w(√]", following) or ("/" in part and re.search(r"[\w)>]$", row))
        row += f"({part})" if touches and _is_stacked(child) else part
    return row


def _is_stacked(element: _Element) -> bool:
    while element.name in ("mrow", "mstyle") and len(element.children) == 1:
        element = element.children[0]
    return element.name in ("mfrac", "msqrt", "mroot")


def _with_scripts_on_both_sides(element: _Element, parts: list[str]) -> str:
    """Pairs of a lower and an upper script follow the base. Those after mprescripts stand before it."""
    names = [child.name for child in element.children]
    at = names.index("mprescripts") if "mprescripts" in names else len(names)
    before, after = ("".join(map(_script, ["sub", "sup"] * len(side), side)) for side in (parts[at + 1 :], parts[1:at]))
    return before + parts[0] + after


def _accented(name: str, base: str, sign: str) -> str:
    """Nothing unless it is one letter with an accent."""
    if name != "mover":
        return ""
    from html import unescape

    letter, accent = unescape(base), _ACCENTS.get(unescape(sign))
    return letter + accent if accent and len(letter) == 1 and letter.isalpha() else ""


def _script(tag: str, text: str) -> str:
    """Text has only one height above the line and one below."""
    if "<su" in text:
        return f"{'^' if tag == 'sup' else '_'}({text})"
    return f"<{tag}>{text}</{tag}>" if text.strip("′″") else text


def _bracketed(text: str) -> str:
    on_the_line = re.sub("<su[bp]>[^<]*</su[bp]>", "", text)
    return text if re.fullmatch(_ATOM, on_the_line) else f"({text})"
