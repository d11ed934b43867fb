"""BibTeX's lists of names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from referlib.formats.tex.reader import from_tex
from referlib.works import people
from referlib.works.people import OTHERS, Person

_PIECE = re.compile(r"\\[A-Za-z]+ ?|\\.|[{},~ ]|[^\\{},~ ]+")


def split_list(source: str) -> list[list[str]]:
    """The words of each member of a list that `and` parts. A comma is a word."""
    members = groupby(_words(" ".join(source.split())), lambda word: word.lower() == "and")
    return [list(words) for is_and, words in members if not is_and]


def _words(source: str) -> Iterator[str]:
    if "{" not in source and "\\" not in source:
        yield from source.replace(",", " , ").replace("~", " ").split()
        return
    word: list[str] = []
    depth = 0
    for piece in _PIECE.findall(source + " "):
        if piece == "{":
            depth += 1
        elif piece == "}" and depth:
            depth -= 1
        if depth or piece not in (",", "~", " "):
            word.append(piece)
        else:
            yield from filter(None, ["".join(word), piece.strip("~ ")])
            word = []
    yield from filter(None, ["".join(word)])


def read_names(source: str) -> list[Person]:
    return [name for name in map(_name, split_list(source)) if name]


def _name(words: list[str]) -> Person:
    if words == [OTHERS] or (len(words) == 1 and re.fullmatch(r"\{(?!\\[^A-Za-z]).*\}", words[0])):
        return people.organisation(_text(words[0]))
    parts = [[_text(word) for word in part] for is_comma, part in groupby(words, ",".__eq__) if not is_comma]
    texts = [" ".join(part) for part in parts]
    if texts and all(re.match(r"[\w-]+ ?=", text) for text in texts):
        return _labelled_name(texts)
    match texts:
        case [_]:
            return people.spoken_name(parts[0])
        case [_, suffix] if people.is_suffix(suffix) and len(parts[0]) > 1:
            return people.spoken_name(parts[0], suffix)
        case [family, given]:
            return people.person(family, given)
        case [family, given, suffix] if people.is_suffix(suffix):
            return people.person(family, given, suffix)
        case [family, suffix, *given_names]:
            return people.person(family, ", ".join(given_names), suffix)
    return Person()


def _labelled_name(texts: list[str]) -> Person:
    """Read BibLaTeX's `family=Holt, given=Piet, prefix=van der`."""
    parts = {label.strip(): value.strip() for label, _, value in (text.partition("=") for text in texts)}
    family = f"{parts.get('prefix', '')} {parts.get('family', '')}"
    return people.person(family, parts.get("given", ""), parts.get("suffix", ""))


def _text(word: str) -> str:
    return word if word.isalpha() else from_tex(word).plain
