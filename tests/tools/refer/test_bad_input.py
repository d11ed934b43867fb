"""Mistakes are reported with file, line and cause, and the rest is still processed."""

import os
from pathlib import Path

import pytest

from support.running import ours, write
from support.samples import SHORE, document


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a\n.[\nquill\n", "doc:2: error: this '.[' has no '.]'"),
        ("a\n.R1\nsort\n", "doc:2: error: this '.R1' has no '.R2'"),
        (".R1\n\nsort A B\n.R2\n", "doc:3: error: 'sort' has too many arguments"),
        (".R1\net-al x y\n.R2\n", "doc:2: error: 'et-al' takes a whole number, not 'y'"),
        (".R1\ninclude doc\n.R2\n", "doc:2: error: 'doc' includes itself"),
        (".R1\ninclude inc0\n.R2\n", "inc49:1: error: 'inc50' is included more than 50 files deep"),
        (f".R1\nlabel {'(' * 5000}\n.R2\n", "nested more than 100 deep"),
        (f".R1\nlabel A{'.l' * 5000}\n.R2\n", "nested more than 100 deep"),
        ("a\n.[\n.]\n", "doc:3: error: the citation is empty"),
        ("a\n.[\n$LIST$\n.]\n", "doc:4: error: '$LIST$' needs references to accumulate"),
    ],
    ids=lambda text: text[:30],
)
def test_message(text, message):
    write(db=SHORE, doc=text, last=document("quill"), **{f"inc{n}": f"include inc{n + 1}" for n in range(60)})
    done = ours("refer", "-p", "db", "doc", "last")
    assert message in done.err
    assert "Counting pebbles" in done.out


def test_bad_label_shows_the_place():
    done = ours("refer", stdin=".R1\nlabel A.n+D\n.R2\n")
    assert done.err == "refer:-:2: error: bad label: expected a number\n  A.n+D\n      ^\n"


def test_huge_line():
    line = "word " * 2_000_000
    write(db=f"%T {line}end\n")
    assert ours("refer", "-P", "-p", "db", stdin=f"{line}\n.[\nend\n.]\n").out.count("word") == 4_000_000


def test_ten_thousand_authors():
    authors = "\n".join(f"%A Given Name{n}" for n in range(10_000))
    out = ours("refer", stdin=document(authors, "%A Other", commands="sort A+; label @; abbreviate A")).out
    assert "[F Name0 et al\n" in out
    assert "and G. Name9999\n" in out


def test_ten_thousand_adjacent_citations():
    citations = "".join(f".[\n%T {n}\n.]\n" for n in range(10_000))
    out = ours("refer", stdin=f".R1\naccumulate; abbreviate-label-ranges\n.R2\nSee\n{citations}").out
    assert "See\\*([.1-10000\\*(.]\n" in out


def test_file_named_in_a_legacy_encoding():
    Path(os.fsdecode(b"b\xfccher")).write_text(SHORE)
    done = ours("refer", "--encoding", "latin1", stdin=document("quill", commands="database bücher").encode("latin1"))
    assert (done.err, "Counting" in done.out) == ("", True)
