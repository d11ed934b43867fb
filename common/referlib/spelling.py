"""What a mistyped word may have meant. Imported only when something has gone wrong."""

from __future__ import annotations

from collections.abc import Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA


def slips_allowed(word: str) -> int:
    """How many letters may be wrong, missing, extra or swapped while the word can still be recognised."""
    return 1 if len(word) < 6 else 2 if len(word) < 13 else 3


def nearest(word: str, choices: Sequence[str], limit: int = 3) -> list[str]:
    """The choices that are closest to the word, if any are close."""
    found = process.extract(word, choices, scorer=OSA.distance, score_cutoff=slips_allowed(word), limit=limit)
    return [choice for choice, slips, _ in found if slips == found[0][1]]


def did_you_mean(words: Sequence[str]) -> str:
    """The end of a message, or "" if there are no words."""
    if not words:
        return ""
    *others, last = (f"'{word}'" for word in words)
    return f"; did you mean {', '.join(others)} or {last}?" if others else f"; did you mean {last}?"
