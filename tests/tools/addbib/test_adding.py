"""addbib changes no byte that is there, and loses nothing."""

import os
import signal
import sys
from pathlib import Path

import pexpect
import pytest

from referlib.index.contents import IndexFile
from support.converting import records_in
from support.locations import BIN
from support.running import ours, run, write
from support.samples import ACCENTED, SHORE, TWINS, document

NEW = r"""@preamble{"\newcommand{\sand}{Sand}"} @string{s = "Shore"}
@article{, author={Erd{\H o}s, P{\'a}l}, title={Tidal \sand}, journal=s, year=2020}"""


@pytest.mark.parametrize("kind", ["refer", "bibtex", "ris", "csl-json"])
@pytest.mark.parametrize(
    ("codec", "end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r"), ("utf-8-sig", "\r\n")]
)
def test_format_encoding_and_line_ends_are_kept(kind, codec, end):
    old = records_in(ACCENTED, "--format", kind).out.rstrip("\n").replace("\n", end).encode(codec)
    write(db=old, new=NEW)
    assert ours("addbib", "db", "new").out == "erdos2020\n"
    now = Path("db").read_bytes()
    assert now.decode(codec).startswith(old.decode(codec).rstrip("]\r\n"))
    assert not {"\r", "\n"} & set(now.decode(codec).replace(end, ""))
    assert "Pál Erdős, Tidal " in ours("lkbib", "--locations", "-p", "db", "erdos2020", "sand", "shore").out
    assert ours("lkbib", "--count", "--all", "-p", "db").out == "4\n"


def test_legacy_bibtex_gets_commands_that_latex_knows():
    write(db="@book{a, title={Caf\xe9}}\n".encode("latin-1"), new="%T π ≤ 4 in Łódź\u2010Ost\n")
    assert ours("addbib", "db", "new").status == 0
    assert r"{\ensuremath{\pi}} {\ensuremath{\leq}} 4 in {{\L}ód{\'{z}}}-{Ost}" in Path("db").read_text("latin-1")


@pytest.mark.parametrize(
    ("name", "start"), [("a.bib", "@book{"), ("a.ris", "TY  - "), ("a.json", "[\n  {"), ("a", "%A")]
)
def test_new_database_takes_its_format_from_its_name(name, start):
    assert ours("addbib", name, stdin=SHORE).out == "quill2015\nashgrove2016\n"
    assert Path(name).read_text().startswith(start)


@pytest.mark.parametrize("content", ["PMID- 1\nTI  - A\n", "%0 Book\n%T A\n", "Title,Year\nA,1\n", '{"items": []}'])
def test_other_formats_are_refused(content):
    write(db=content)
    done = ours("addbib", "db", stdin=SHORE)
    assert (done.status, "first" in done.err, Path("db").read_text()) == (1, True, content)


def test_keys():
    write(db="%T Taken\n%K Quill2015\n")
    works = "".join(
        f"@book{{{key}, author={{Quill, M}}, title={{{key}{n}}}, year=2015}}\n" for n, key in enumerate("kk")
    )
    assert ours("addbib", "db", stdin=works).out == "k\nquill2015b\n"


def test_work_that_is_there_already():
    write(db=SHORE)
    done = ours("addbib", "db", stdin="@book{k, author={Quíll, M.}, title={COUNTING Pebbles.}, year=2015}")
    assert (done.err.startswith("addbib:db:1: "), done.status, Path("db").read_text()) == (True, 0, SHORE)
    assert "Counting" in ours("refer", "--strict", "-p", "db", stdin=document(done.out)).out


def test_dry_run():
    assert ours("addbib", "--dry-run", "db.bib", stdin=SHORE).out.startswith("@book{quill2015,\n")
    assert os.listdir() == []


def test_mode_link_and_index_are_kept():
    write(real=SHORE, other=TWINS, new=NEW)
    os.chmod("real", 0o640)
    os.symlink("real", "db")
    ours("indxbib", "-o", "all", "-t4", "-k9", "-iXC", "db", "other")
    ours("addbib", "db", "new")
    index = IndexFile("all")
    assert (os.path.islink("db"), os.stat("real").st_mode & 0o777) == (True, 0o640)
    assert (index.paths, index.header.truncation, index.ignored) == (["db", "other"], 4, "XC")
    assert index.manifest.keys_per_record == 9
    done = ours("lkbib", "-p", "all", "tidal")
    assert (done.status, done.err) == (0, "")


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_killed_at_the_worst_moment(number):
    write(db=SHORE, new=NEW)
    sabotage = f"os.fsync = lambda _: os.kill(os.getpid(), {number:d})"
    script = f"import os\nfrom refertools.addbib.main import main\n{sabotage}\nmain()"
    done = run(sys.executable, "-c", script, "db", "new")
    assert (done.out, Path("db").read_text()) == ("", SHORE)
    assert number == signal.SIGKILL or sorted(os.listdir()) == ["db", "new"]


def test_asks_on_a_terminal():
    with pexpect.spawn(str(BIN / "addbib"), ["db"], encoding="utf-8") as terminal:
        for question, answer in (("Author: ", "Ida Reed"), ("Next author: ", ""), ("Title: ", "Sand")):
            terminal.expect(question)
            terminal.sendline(answer)
        terminal.expect("Journal: ")
        terminal.sendeof()
        terminal.expect("reed\r\n")
    assert Path("db").read_text() == "%A Ida Reed\n%T Sand\n%K reed\n"
