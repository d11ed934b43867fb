"""TeX as rich text."""

from __future__ import annotations

import re
from functools import lru_cache

from referlib.base.encoding import composed
from referlib.formats.tex.tables import ACCENTS, DROPS_ARGUMENT, FONTS, LIGATURES, SWITCHES, SYMBOLS, WRAPPERS
from referlib.troff.roff import LOWERED_SIGNS, RAISED_SIGNS, SIGNS
from referlib.works.text.html import from_html
from referlib.works.text.rich import Mark, RichText, concatenated

_DEPTH_LIMIT = 50  # groups nested deeper keep their text, but not their fonts

_HAS_TEX = re.compile(r"[\\{}$~`]|--|''")
_TOKEN = re.compile(
    r"""\\(?:url|nolinkurl|path|doi)\s*\{[^{}]*\} | \\(?:path|verb)([^\w\s{]).{0,999}?\1
    | \\[A-Za-z]+\*?\s* | \\. | ---? | `` | '' | [!?]` | [^\\{}$~^_`'!?-]+ | .""",
    re.VERBOSE | re.DOTALL,
)


def from_tex(source: str) -> RichText:
    source = " ".join(source.replace(r"\&amp;", r"\&").split())  # publishers leave HTML in
    if not _HAS_TEX.search(source):
        return from_html(source)
    text = _Reader(source).group(0).changed(composed).on_one_line()
    if "</" not in source:
        return text
    return RichText.of_runs((marks + inner, piece) for marks, run in text.runs for inner, piece in from_html(run).runs)


def from_verbatim(source: str) -> str:
    """Read a URL or a DOI. They should hold no TeX, but exporters escape characters in them all the same."""
    source = re.sub(r"^\s*\\url\{(.*)\}\s*$", r"\1", source).replace(r"\textasciitilde", "~")
    return " ".join(re.sub(r"\\(?=[_%&#$~])|[{}]", "", source.replace(r"\textunderscore", "_")).split())


class _Reader:
    def __init__(self, source: str) -> None:
        self._tokens = [found[0] for found in _TOKEN.finditer(source)][::-1]
        self._dollars_left = self._tokens.count("$")
        self._in_math = self._in_quotes = False

    def group(self, depth: int) -> RichText:
        """The text up to the brace that closes the current group."""
        parts: list[RichText | str] = []
        while self._tokens and ((token := self._tokens.pop()) != "}" or not depth):
            name = token[1:].rstrip() if token.startswith("\\") else ""
            if (mark := SWITCHES.get(name)) and depth < _DEPTH_LIMIT:
                return concatenated([*parts, self.group(depth + 1).marked(mark)])
            if name not in SWITCHES:
                parts.append(self._element(token, depth))
        return concatenated(parts)

    def _element(self, token: str, depth: int) -> RichText | str:
        if token == "{" and depth < _DEPTH_LIMIT:
            keeps_case = not (self._in_math or "".join(self._tokens[-1:]).startswith("\\"))
            return self.group(depth + 1).marked(Mark.KEEP_CASE) if keeps_case else self.group(depth + 1)
        if token.startswith("\\") and depth < _DEPTH_LIMIT:
            return self._command(token, depth + 1)
        if token == "$":
            return self._dollar()
        if self._in_math and token in "^_" and depth < _DEPTH_LIMIT:
            return _script(Mark.RAISED if token == "^" else Mark.LOWERED, self._argument(depth + 1))
        if token in "`'" and not self._in_math:
            was_in_quotes, self._in_quotes = self._in_quotes, token == "`"
            return "‘" if token == "`" else "’" if was_in_quotes else token
        return LIGATURES.get(token, token)

    def _dollar(self) -> str:
        """One that has no partner is a price."""
        self._dollars_left -= 1
        if not self._in_math and not self._dollars_left:
            return "$"
        self._in_math = not self._in_math
        return ""

    def _command(self, token: str, depth: int) -> RichText | str:
        if verbatim := re.fullmatch(r"\\(?:url|nolinkurl|path|doi|verb)\s*[^\w\s](.*)\S", token):
            return RichText(verbatim[1], (Mark.KEEP_CASE,))
        name = token[1:].rstrip("* ") or token[1:]
        if name in ACCENTS:
            return _accented(self._argument(depth), name)
        if name in FONTS:
            return self._argument(depth).marked(Mark.KEEP_CASE).marked(FONTS[name])
        if name in WRAPPERS:
            before, after = WRAPPERS[name]
            return before + self._argument(depth).marked(Mark.KEEP_CASE) + after
        if name in DROPS_ARGUMENT:
            self._argument(depth)
            return ""
        if name in ("(", ")"):
            self._in_math = name == "("
            return ""
        if name == "ensuremath":
            was_in_math, self._in_math = self._in_math, True
            text, self._in_math = self._argument(depth), was_in_math
            return text
        return self._symbol(name, spaced=token.endswith(" ") and name.isalpha())

    def _symbol(self, name: str, spaced: bool) -> str:
        """TeX eats the space after a command. In a formula, it would put one back."""
        if name in SYMBOLS:
            return SYMBOLS[name]
        if not name.isalpha():
            return name
        if symbol := _rare_symbol(name):
            return symbol + " " * (spaced and self._in_math)
        has_argument = self._tokens[-1:] == ["{"] and self._tokens[-2:-1] != ["}"] and not spaced
        return "" if has_argument else name

    def _argument(self, depth: int) -> RichText:
        """A group, a command, or one character."""
        while self._tokens and self._tokens[-1].isspace():
            self._tokens.pop()
        if not self._tokens or self._tokens[-1] == "}":
            return RichText()
        token = self._tokens.pop().lstrip()
        if token == "{":
            return self.group(depth + 1)
        if not token.startswith("\\") and token[1:]:
            self._tokens.append(token[1:])
            token = token[0]
        return concatenated([self._element(token, depth)])


def _accented(text: RichText, accent: str) -> str:
    letters = text.plain
    if not letters:
        return "" if accent.isalpha() else accent
    return {"ı": "i", "ȷ": "j"}.get(letters[0], letters[0]) + ACCENTS[accent] + letters[1:]


def _script(mark: Mark, text: RichText) -> RichText | str:
    """Raise or lower text: with characters made for that, if there are any."""
    if text.plain == "∘":
        return "°"
    small = RAISED_SIGNS if mark is Mark.RAISED else LOWERED_SIGNS
    is_signs = set(text.plain) <= set(SIGNS) and not text.has_marks
    return text.plain.translate(str.maketrans(SIGNS, small)) if is_signs else text.marked(mark)


@lru_cache(maxsize=1024)
def _rare_symbol(name: str) -> str:
    """Ask pylatexenc, which knows a thousand symbols but is too slow to be asked about everything."""
    from pylatexenc.latex2text import get_default_latex_context_db

    replacement = getattr(get_default_latex_context_db().get_macro_spec(name), "simplify_repl", None)
    return replacement if isinstance(replacement, str) and "%" not in replacement else ""
