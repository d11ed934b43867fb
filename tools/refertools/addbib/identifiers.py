"""Telling a DOI or an arXiv number from the name of a file."""

from __future__ import annotations

import os
import re
from urllib.parse import unquote

_ARXIV = r"""(?ix)
    (?: arxiv:\ ? | (?:https?://)?(?:www\.|export\.)?arxiv\.org/(?:abs|pdf|html)/ )?
    ( [0-9]{4}\.[0-9]{4,5} | [a-z-]+(?:\.[a-z]{2})?/[0-9]{7} )
    (?:v[0-9]+)? (?:\.pdf)? /? (?:[?\#].*)?
"""
_RESOLVER = r"(?i)(?:https?://)?(?:dx\.|www\.)?doi\.org/(.+)"
_NAMED = r"(?i)(?:(?:info:|urn:)?doi[:/ ] *)?(10(?:\.[0-9]{1,9})*/\S+)"
_PUBLISHERS_PAGE = r"(?i)https?://[^?#]*?/(10\.[0-9]{4,9}(?:/|%2F)[^?#\s]+).*"


def doi_named_by(source: str) -> str:
    """Nothing if the source is a file, or must be meant as one."""
    if os.path.lexists(source):
        return ""
    text = source.strip()
    if arxiv := re.fullmatch(_ARXIV, text):
        return "10.48550/arXiv." + re.sub(r"\.[A-Za-z]{2}/", "/", arxiv[1])
    if link := re.fullmatch(_RESOLVER, text) or re.fullmatch(_PUBLISHERS_PAGE, text):
        return unquote(link[1])
    named = re.fullmatch(_NAMED, text)
    return named[1] if named else ""
