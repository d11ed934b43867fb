"""Capitals in titles. CSL wants titles cased as sentences; BibTeX has every capital, and braces on those that stay."""

from __future__ import annotations

import re

from referlib.works.text.rich import Mark, RichText, Run

_WORD_OR_STOP = r"[\w'’]+|[.?!:](?= |$)"


def sentence_case(title: RichText) -> RichText:
    previous = "."

    def cased(word: str, is_kept: bool) -> str:
        nonlocal previous
        before, previous = previous, word
        if is_kept or before in (".", "?", "!") or word[1:] != word[1:].lower():
            return word
        return word.capitalize() if before == ":" else word.lower()

    def cased_run(text: str, is_kept: bool) -> str:
        return re.sub(_WORD_OR_STOP, lambda word: cased(word[0], is_kept), text)

    return RichText.of_runs((marks, cased_run(text, Mark.KEEP_CASE in marks)) for marks, text in title.runs)


def with_capitals_kept(title: RichText) -> RichText:
    """Protect the words that BibTeX's styles would lower: those with a capital, but for the title's first letter."""
    runs: list[Run] = []
    for marks, text in title.runs:
        kept = marks if Mark.KEEP_CASE in marks else (*marks, Mark.KEEP_CASE)
        unchanged = ""
        for piece in re.findall(r"\w+|\W+", text):
            letters = piece if runs or unchanged or marks else piece[1:]
            if letters == letters.lower():
                unchanged += piece
            else:
                runs += [(marks, unchanged), (kept, piece)]
                unchanged = ""
        runs.append((marks, unchanged))
    return RichText.of_runs(runs)
