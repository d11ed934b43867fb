"""Records in other formats."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from types import MappingProxyType

from referlib.database import Entry
from referlib.folding import fold
from referlib.formats import csl_json, ris
from referlib.formats.bibtex import writer as bibtex
from referlib.formats.detection import BIBTEX, CSL_JSON, RIS
from referlib.formats.from_refer import from_refer
from referlib.formats.item import Item
from referlib.formats.item_dates import start_of

_WRITERS = MappingProxyType({BIBTEX: bibtex.write, RIS: ris.write, CSL_JSON: csl_json.write})


def export(entries: Iterable[Entry], kind: str) -> Iterator[str]:
    items = [entry.item or from_refer(fields) for entry in entries if (fields := entry.fields())]
    keys = [item.get("id", "") for item in items]
    if kind == BIBTEX:
        keys = [bibtex.legal_key(item.get("citation-key", key)) for item, key in zip(items, keys, strict=True)]
    return _WRITERS[kind](item | {"id": key} for item, key in zip(items, _distinct(keys, items), strict=True))


def _distinct(keys: list[str], items: list[Item]) -> Iterator[str]:
    """Other programs need a key for every entry, and no two alike even in case. The first owner keeps its key."""
    given = set(map(str.lower, keys))
    used: set[str] = set()
    tries: Counter[str] = Counter()
    for own, item in zip(keys, items, strict=True):
        stem = key = own or _invented_key(item)
        while key.lower() in used or (key != own and key.lower() in given):
            tries[stem] += 1
            key = f"{stem}-{tries[stem] + 1}"
        used.add(key.lower())
        yield key


def _invented_key(item: Item) -> str:
    name, *_ = item.get("author") or item.get("editor") or [{}]
    word = (name.get("family") or name.get("literal") or item.get("title", "")).partition(" ")[0]
    letters = re.sub("[^a-z0-9]", "", "".join(map(fold, word)))
    return (letters or "anon") + "".join(map(str, start_of(item.get("issued", {}))[:1]))
