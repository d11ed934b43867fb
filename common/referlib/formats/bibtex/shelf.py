"""What the BibTeX files of a run have in common."""

from __future__ import annotations


class Shelf:
    """The files, in the order in which they were named."""

    def __init__(self) -> None:
        self.texts: list[bytes] = []
