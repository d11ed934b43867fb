"""What TeX's common commands mean."""

from __future__ import annotations

from types import MappingProxyType

from referlib.works.text.rich import NO_BREAK_SPACE, Mark


def _each(names: str, meaning: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), meaning)


ACCENTS = MappingProxyType(
    {"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307"}
    | {'"': "\u0308", "h": "\u0309", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323", "c": "\u0327"}
    | {"k": "\u0328", "b": "\u0331", "t": "\u0361", "textcommabelow": "\u0326"}
    | {"hat": "\u0302", "tilde": "\u0303", "bar": "\u0304", "dot": "\u0307", "ddot": "\u0308"}
)
LIGATURES = MappingProxyType(
    {"--": "–", "---": "—", "``": "“", "''": "”", "!`": "¡", "?`": "¿", "~": NO_BREAK_SPACE, "{": "", "}": ""}
)
SYMBOLS = MappingProxyType(
    {"ss": "ß", "o": "ø", "O": "Ø", "l": "ł", "L": "Ł", "i": "ı", "j": "ȷ", "aa": "å", "AA": "Å", "ae": "æ", "AE": "Æ"}
    | {"oe": "œ", "OE": "Œ", "pounds": "£", "slash": "/", "hyphen": "-", "TM": "™", "LaTeXe": "LaTeX2ε"}
    | {"textbraceleft": "{", "textbraceright": "}", "textasciitilde": "~", "textasciicircum": "^"}
    | {"textasciigrave": "`", "textunderscore": "_", "textquotesingle": "'", "textless": "<", "textgreater": ">"}
    | _each("textbackslash backslash", "\\")
    | _each("ldots dots textellipsis", "…")
    | _each("emdash textemdash", "—")
    | _each("endash textendash", "–")
    | _each(r"\ , ; : par newline item quad qquad space", " ")
    | _each("- / @ ! relax protect noindent left right displaystyle allowbreak xspace", "")
)
FONTS = MappingProxyType(
    dict.fromkeys("emph textit textsl mathit mkbibemph mkbibitalic".split(), Mark.ITALIC)
    | dict.fromkeys("textbf mathbf mkbibbold".split(), Mark.BOLD)
    | dict.fromkeys("texttt mathtt".split(), Mark.CODE)
    | dict.fromkeys("textsuperscript mkbibsuperscript".split(), Mark.RAISED)
    | {"textsc": Mark.SMALL_CAPS, "textsubscript": Mark.LOWERED}
)
# What a command puts before and after its argument.
WRAPPERS = MappingProxyType(
    dict.fromkeys("textrm textsf textup textnormal text mbox hbox mathrm mathsf mathcal autocap".split(), ("", ""))
    | dict.fromkeys(["enquote", "mkbibquote"], ("“", "”"))
    | dict.fromkeys(["cite", "citep", "citet", "mkbibbrackets"], ("[", "]"))
    | {"mkbibparens": ("(", ")"), "sqrt": ("√", "")}
)
# Commands that last to the end of their group.
SWITCHES: MappingProxyType[str, Mark | None] = MappingProxyType(
    dict.fromkeys("em it sl itshape slshape".split(), Mark.ITALIC)
    | dict.fromkeys("bf bfseries".split(), Mark.BOLD)
    | dict.fromkeys("tt ttfamily".split(), Mark.CODE)
    | dict.fromkeys("sc scshape".split(), Mark.SMALL_CAPS)
    | dict.fromkeys("rm sf cal normalfont upshape tiny footnotesize small large Large".split())
)
DROPS_ARGUMENT = frozenset(
    """noopsort noop sortnoop SortNoop hyphenation index label vspace hspace phantom begin end href selectlanguage
    foreignlanguage textcolor color""".split()
)
