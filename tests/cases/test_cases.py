"""Run every case."""

from pathlib import Path

import pytest

from cases import reading
from support.running import program


@pytest.mark.parametrize("case", reading.CASES, ids=str)
def test_case(case):
    case.check(Path(program("groff")).parent)
