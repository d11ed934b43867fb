"""What all the tools do alike."""

import pytest

from referlib import __version__
from support.running import TOOLS, ours, shell, write
from support.samples import SHORE, document


@pytest.mark.parametrize("tool", TOOLS)
def test_help_and_version(tool):
    assert ours(tool, "--help").out.startswith(f"Usage: {tool} ")
    assert ours(tool, "-v").out == ours(tool, "--version").out == f"{tool} (refersuite) {__version__}\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("refer -x", "unknown option '-x'"),
        ("refer -p", "-p needs an argument"),
        ("refer -fx", "-f takes a number"),
        ("refer -l3,x", "-l takes numbers"),
        ("refer --raw-utf8=1", "takes no argument"),
        ("refer --encoding klingon", "unknown encoding 'klingon'"),
        ("lkbib -p db", "at least one key"),
        ("lookbib -tx", "-t takes a whole number"),
        ("indxbib", "at least one database"),
        ("indxbib -t0 db", "from 1"),
    ],
)
def test_bad_command_line(line, cause):
    done = ours(*line.split())
    assert (done.status, done.out) == (2, "")
    assert cause in done.err


def test_default_database(monkeypatch):
    write(db=SHORE, empty="")
    monkeypatch.setenv("REFER", "db")
    assert "Counting" in ours("refer", stdin=document("quill")).out
    assert "Counting" in ours("lookbib", stdin="quill").out
    assert "Counting" in ours("lkbib", "quill").out
    assert "Counting" not in ours("refer", "-n", stdin=document("quill")).out
    assert ours("lkbib", "-n", "-p", "empty", "quill").status == 1


@pytest.mark.parametrize("line", ["refer -p X", "refer X", "refer -B X", "lkbib -p X quill", "lookbib X", "indxbib X"])
@pytest.mark.parametrize(("name", "cause"), [("nowhere", "No such file"), (".", "Is a directory")])
def test_unreadable_file(line, name, cause):
    done = ours(*line.replace("X", name).split())
    assert done.status == 1
    assert f"cannot read '{name}': {cause}" in done.err


def test_other_files_are_still_processed():
    write(db=SHORE, pdf=b"%PDF-1.7\n\0\1", doc=document("quill"))
    done = ours("refer", "-p", "pdf", "-p", "db", "nowhere", "doc")
    assert "Counting" in done.out
    assert "'pdf': it is a binary file" in done.err
    assert done.status == 1


WRITERS = ["lkbib -p db quill", "refer -B db", "echo quill | lookbib db"]


@pytest.mark.parametrize("line", WRITERS)
def test_closed_pipe_is_silent(line):
    write(db=(SHORE + "\n") * 5000)
    done = shell(f"{line} | head -1")
    assert (done.err, len(done.out.splitlines())) == ("", 1)


@pytest.mark.parametrize("line", WRITERS)
def test_full_disk(line):
    write(db=SHORE)
    done = shell(f"{line} >/dev/full")
    assert done.status == 1
    assert done.err.endswith("error: cannot write the output: No space left on device\n")


def test_closed_standard_streams():
    assert shell("refer <&-").out == ".lf 1 -\n"
    assert "cannot write the output" in shell("echo | refer >&-").err
