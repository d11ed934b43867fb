"""Run every case."""

import pytest

from cases import books, pages, reading, upkeep
from support.locations import groff_folders
from support.running import program

CASES = reading.CASES + pages.CASES + books.CASES + upkeep.CASES
ON_EVERY_GROFF = ("page", "lists", "inline", "links")
RUNS = [
    pytest.param(case, folder, id=f"{case}-{name}")
    for case in CASES
    for name, folder in groff_folders().items()
    if name == "installed" or case.group in ON_EVERY_GROFF
]


@pytest.mark.parametrize(("case", "folder"), RUNS)
def test_case(case, folder):
    program("groff")
    case.check(folder)
