"""The example paper goes through the real groff with each macro package."""

import os
import re
import shutil

import pytest

from support.locations import BIN, ROOT, find_gnu
from support.running import ours, program, shell
from support.typesetting import PACKAGES, opening, typeset, words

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


def test_thesis():
    program("groff"), program("make")
    shutil.copytree(ROOT / "examples/thesis", "thesis", ignore=shutil.ignore_patterns("*.pdf"))
    done = shell("make -s -C thesis && pdftotext -layout thesis/thesis.pdf - && pdfinfo -url thesis/thesis.pdf")
    assert (done.status, done.err) == (0, "")
    for expected in ("Liang (1983) used", "Primary sources", "Not cited", "The TeXbook", "Annotation https://doi.org/"):
        assert expected in words(done.out)
    done = shell("echo '[@knuth48]' >> thesis/styling.ms; rm thesis/thesis.pdf; make -s -C thesis")
    assert (done.status, "styling.ms:15: error" in done.err, os.path.exists("thesis/thesis.pdf")) == (2, True, False)
