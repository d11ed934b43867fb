"""Works in other formats."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from types import MappingProxyType

from referlib.formats.bibtex import writer as bibtex
from referlib.formats.csl_json import writer as csl_json
from referlib.formats.detection import BIBTEX, CSL_JSON, RIS
from referlib.formats.tagged import writer as ris
from referlib.troff.folding import fold
from referlib.works.work import Work

_WRITERS = MappingProxyType({BIBTEX: bibtex.write, RIS: ris.write, CSL_JSON: csl_json.write})


def export(works: list[Work], kind: str) -> Iterator[str]:
    keys = [bibtex.legal_key(work.key) if kind == BIBTEX else work.id for work in works]
    return _WRITERS[kind](map(_with_id, works, _distinct(keys, works)))


def _with_id(work: Work, key: str) -> Work:
    work = work.copy()
    work.id = key
    return work


def _distinct(keys: list[str], works: list[Work]) -> Iterator[str]:
    """Other programs need a key for every entry, and no two alike even in case. The first owner keeps its key."""
    given = set(map(str.lower, keys))
    used: set[str] = set()
    tries: Counter[str] = Counter()
    for own, work in zip(keys, works, strict=True):
        stem = key = own or invented_key(work)
        while key.lower() in used or (key != own and key.lower() in given):
            tries[stem] += 1
            key = f"{stem}-{tries[stem] + 1}"
        used.add(key.lower())
        yield key


def invented_key(work: Work) -> str:
    """Such as quill2015."""
    names = [name.family or name.literal for name in (work.authors or work.editors)[:1]]
    word = ("".join(names) or work.title.plain).partition(" ")[0]
    letters = re.sub("[^a-z0-9]", "", "".join(map(fold, word)))
    return (letters or "anon") + "".join(map(str, work.issued.start[:1]))
