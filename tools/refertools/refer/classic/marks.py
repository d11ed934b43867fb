"""The marks that citations leave in the text: bracketed, sorted, and merged into ranges or shared first parts."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from referlib.troff.escaping import inert, without_delimiters
from refertools.refer.document.passages import Cited, split_punctuation
from refertools.refer.formatting import encode
from refertools.refer.settings.labels.expressions import Label
from refertools.refer.settings.settings import Settings

_SHORTEST_RANGE = 3


def attach_marks(line: bytes, cited: list[Cited], settings: Settings) -> bytes:
    line, punctuation = split_punctuation(line) if settings.move_punctuation else (line, b"")
    left, right, between = (encode(bracket, settings) for bracket in settings.brackets)
    parts = [line]
    runs = list(_runs(cited))
    for index, run in enumerate(runs):
        first, last = run[0][0], run[-1][0]
        if first.has_left_bracket:
            follows_bracket = index and runs[index - 1][-1][0].has_right_bracket
            parts[-1:] = [between] if follows_bracket else [parts[-1], left]
        parts += [
            first.opening,
            between.join(encode(label, settings) for label in _safe_labels(run, settings, is_first=not any(parts))),
            last.closing,
        ]
        if last.has_right_bracket:
            parts.append(right)
    return b"".join([*parts, punctuation])


def _runs(cited: list[Cited]) -> Iterator[list[Cited]]:
    """Group citations of one kind, short or not, that have only a closing and an opening bracket between them."""
    run = cited[:1]
    for following in cited[1:]:
        before, after = run[-1][0], following[0]
        touches = before.has_right_bracket and after.has_left_bracket and not (before.closing or after.opening)
        if not touches or before.is_short != after.is_short:
            yield run
            run = []
        run.append(following)
    yield run


def _safe_labels(run: list[Cited], settings: Settings, is_first: bool) -> list[str]:
    """`is_first` says that nothing precedes them on their line."""
    labels = list(_labels(run, settings))
    if any(reference.is_converted for _, reference in run):
        labels = [without_delimiters(label, settings.eqn_delimiters) for label in labels]
        labels[0] = inert(labels[0]) if is_first else labels[0]
    return labels


def _labels(run: list[Cited], settings: Settings) -> Iterator[str]:
    marks = [(cited.number, cited.short_label if citation.is_short else cited.label) for citation, cited in run]
    if settings.accumulate:
        marks = sorted(marks, key=itemgetter(0)) if settings.sort_adjacent else marks
        marks = [next(alike) for _, alike in groupby(marks, lambda mark: mark[1].text)]
    numbers, labels = [number for number, _ in marks], [label for _, label in marks]
    if settings.range_separator is None:
        return _merge_second_parts(labels, settings.second_part_separator)
    return _merge_ranges(numbers, labels, settings.range_separator)


def _merge_ranges(numbers: list[int], labels: list[Label], separator: str) -> Iterator[str]:
    start = 0
    while start < len(labels):
        end = start + 1
        while end < len(labels) and numbers[end] == numbers[end - 1] + 1:
            end += 1
        if end - start >= _SHORTEST_RANGE:
            yield labels[start].text + separator + labels[end - 1].text
        else:
            yield from (label.text for label in labels[start:end])
        start = end


def _merge_second_parts(labels: list[Label], separator: str) -> Iterator[str]:
    parts: list[str] = []
    shared = None
    for label in labels:
        first_part = label.text[: label.gap[0]] if label.gap else None
        if label.gap and first_part == shared:
            parts.append(label.text[label.gap[1] :])
            continue
        if parts:
            yield separator.join(parts)
        parts, shared = [label.text], first_part
    yield separator.join(parts)
