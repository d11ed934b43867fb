"""Changing a style's list: its order, and the dashes that stand for repeated authors."""

from __future__ import annotations

import re
from types import MappingProxyType
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

_NAMESPACE = "http://purl.org/net/xbiblio/csl"
_VARIABLES = MappingProxyType(
    {"A": "author", "Q": "author", "E": "editor", "D": "issued", "T": "title", "J": "container-title", "V": "volume"}
    | {"B": "container-title", "N": "issue", "P": "page", "I": "publisher", "C": "publisher-place"}
    | {"S": "collection-title", "R": "number"}
)
_SUBSTITUTE = rb"""\ssubsequent-author-substitute=(?:"[^"]*"|'[^']*')"""


def with_authors_repeated(source: bytes) -> bytes:
    return re.sub(_SUBSTITUTE, b"", source)


def with_descending_keys(source: bytes, specification: str, descending: str) -> bytes:
    """Turn the style's own keys round, or those of a specification. A field that is not among them comes first."""
    root = ElementTree.fromstring(source)
    bibliography = root.find(_tag("bibliography"))
    if bibliography is None:
        return source
    sort = bibliography.find(_tag("sort"))
    if sort is None:
        bibliography.insert(0, sort := Element(_tag("sort")))
    if specification:
        sort[:] = [_key(_VARIABLES[name]) for name in specification if name in _VARIABLES]
    for variable in [_VARIABLES[name] for name in reversed(descending) if name in _VARIABLES]:
        keys = [key for key in sort if _variable_of(key, root) == variable]
        if not keys:
            sort.insert(0, key := _key(variable))
            keys = [key]
        for key in keys:
            key.set("sort", "descending")
    for element in root.iter():
        element.tag = element.tag.removeprefix(_tag(""))
    root.set("xmlns", _NAMESPACE)
    return bytes(ElementTree.tostring(root, encoding="utf-8"))


def _tag(name: str) -> str:
    return f"{{{_NAMESPACE}}}{name}"


def _key(variable: str) -> Element:
    return Element(_tag("key"), variable=variable)


def _variable_of(key: Element, root: Element) -> str:
    """What a key sorts by. A macro for authors falls back on the title, so names count first."""
    macros = {macro.get("name"): macro for macro in root.iter(_tag("macro"))}
    variables: set[str] = set()
    waiting = [key]
    while waiting:
        for element in waiting.pop().iter():
            if element.tag.removeprefix(_tag("")) in ("key", "names", "date", "text", "number"):
                variables.update(element.get("variable", "").split())
            if (macro := macros.pop(element.get("macro", ""), None)) is not None:
                waiting.append(macro)
    return next((name for name in ("author", "title", "issued", *_VARIABLES.values()) if name in variables), "")
