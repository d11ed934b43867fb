"""The example paper goes through the real groff with each macro package."""

import re

import pytest

from support.locations import BIN, ROOT, find_gnu
from support.running import ours, program, shell
from support.typesetting import PACKAGES, opening, typeset

PAPERS, PAPER = ROOT / "examples/papers", ROOT / "examples/paper.ms"


@pytest.mark.parametrize("package", PACKAGES)
def test_example(package):
    text = re.sub(r"(?m)^\.(TL|SH|LP)\n", "", PAPER.read_text())
    done = ours("refer", "-p", str(PAPERS), stdin=opening(package) + text)
    assert (done.err, done.status) == ("", 0)
    page = typeset(done.stdout, package)
    for expected in ("Håkon Wium Lie", "Breaking paragraphs into lines", "Stanford University", "Addison-Wesley"):
        assert expected in page


def test_groff_runs_our_refer_when_told_where_it_is():
    program("groff")
    done = shell(f"GROFF_BIN_PATH={BIN}:{find_gnu()} REFER={PAPERS} groff -R -ms -Tutf8 {PAPER}")
    assert "Håkon" in done.out
