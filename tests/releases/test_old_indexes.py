"""An index made by any release still serves. Each folder here has one, with its databases."""

import shutil
import sys
from pathlib import Path

import pytest

from support.running import ours


@pytest.mark.skipif(sys.byteorder != "little", reason="the indexes were made on a little-endian machine")
@pytest.mark.parametrize("folder", sorted(Path(__file__).parent.glob("format-*")), ids=lambda folder: folder.name)
def test_index_is_used(folder, monkeypatch):
    shutil.copytree(folder, "copy")
    monkeypatch.setattr("referlib.library.sources.scan", None)
    found = [ours("lkbib", "-V", "--locations", "-p", "copy/papers", key) for key in ("uber", "holt")]
    assert [(done.out, done.err) for done in found] == [
        ("copy/papers:1: Mara Quill, Über pebbles (2015)\n", ""),
        ("copy/refs.bib:1: Piet van der Holt, Shells (2016)\n", ""),
    ]


def test_first_format_keeps_its_speed_over_refer_records(monkeypatch):
    shutil.copytree(Path(__file__).with_name("format-1"), "copy")
    monkeypatch.setattr("referlib.library.sources.scan", None)
    monkeypatch.setattr("referlib.library.sources._new_table", None)
    assert ours("lookbib", "copy/papers", stdin="pebbles\n" * 20).out.count("%T Über pebbles") == 20
