"""An index serves today's records, whatever has happened to it or to its databases."""

import os
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from refertools.shell.progress import Progress
from support.running import gnu, ours, scratch_folder, write
from support.samples import ACCENTED, SHORE, TWINS

STALE = "lkbib: warning: index 'db.i' is out of date, so the text is searched; run: indxbib db\n"


def indexed(text=SHORE, *options):
    write(db=text)
    assert ours("indxbib", *options, "db").status == 0


def find(key, database="db"):
    return ours("lkbib", "-p", database, key)


def test_edit_that_keeps_size_and_time():
    indexed()
    before = os.stat("db")
    write(db=SHORE.replace("pebbles", "acornes"))
    os.utime("db", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "acornes" in find("acornes").out
    assert find("acornes").err == STALE


def test_older_file_put_back():
    indexed()
    write(db=TWINS)
    os.utime("db", (1e9, 1e9))
    assert "Agate" in find("agate").out


def test_touched_file_is_not_stale():
    indexed()
    os.utime("db")
    assert find("quill").err == ""


@pytest.mark.parametrize("maker", [ours, gnu])
@pytest.mark.parametrize("relocate", [shutil.move, shutil.copytree])
def test_folder_moved_or_copied(maker, relocate, monkeypatch):
    os.makedirs("a/sub")
    write(**{"a/db": SHORE, "a/sub/more": TWINS})
    with monkeypatch.context() as patch:
        patch.chdir("a")
        maker("indxbib", "db", "sub/more")
    relocate("a", "b")
    assert (find("agate", "b/db").err, find("agate", "b/db").status) == ("", 0)
    write(**{"b/sub/more": ACCENTED})
    assert "Hedges" in find("hedges", "b/db").out
    assert find("agate", "b/db").out == ""


def test_gnu_index_that_cannot_answer():
    write(db=SHORE)
    gnu("indxbib", "db")
    assert gnu("lkbib", "-p", "db", "2015").out == ""
    assert "Counting" in find("2015").out


@given(st.data())
def test_damage_anywhere(data):
    with scratch_folder():
        indexed()
        index = bytearray(Path("db.i").read_bytes())
        at = data.draw(st.integers(0, len(index) - 1))
        if data.draw(st.booleans()):
            del index[at:]
        else:
            index[at] ^= data.draw(st.integers(1, 255))
        write(**{"db.i": bytes(index)})
        done = find("quill")
        assert done.out == SHORE.split("\n\n")[0] + "\n\n"
        assert len(done.err.splitlines()) <= 1


def test_damage_is_reported_with_its_remedy():
    indexed()
    os.truncate("db.i", 50)
    assert "'db.i' is damaged (its size is wrong), so the text is searched; run: indxbib db" in find("quill").err


def test_list_of_files_and_default_name():
    write(one=SHORE, two=TWINS)
    assert ours("indxbib", "-f", "-", stdin="one\ntwo\n").status == 0
    assert find("varrow", "Ind").out.count("%T") == 3


def test_gnu_takes_relative_names_from_the_recorded_folder():
    indexed(SHORE, "-d", os.path.abspath("elsewhere"))
    os.mkdir("elsewhere")
    os.rename("db", "elsewhere/db")
    assert "Counting" in gnu("lkbib", "-p", "db", "quill").out


def test_common_words_are_still_found():
    write(common="quill\n")
    indexed(SHORE, "-c", "common")
    assert "Counting" in find("quill").out
    assert "Counting" in gnu("lkbib", "-p", "db", "quill", "pebbles").out


@pytest.mark.parametrize("operands", [["db"], ["db", "db.i"]])
def test_database_is_never_overwritten(operands):
    write(**{"db": SHORE, "db.i": TWINS})
    assert ours("indxbib", *operands).status == 1
    assert Path("db.i").read_text() == TWINS


def test_database_beyond_the_limit():
    write(db="")
    os.truncate("db", 2**31)
    assert "larger than 2 GiB; split it" in ours("indxbib", "db").err


def test_progress_shows_after_a_second():
    shown, times = [], iter([0, 0.5, 1.5])
    progress = Progress("indexing", 4, shown.append, lambda: next(times))
    progress.advance(1)
    progress.advance(1)
    progress.erase()
    assert shown == ["\rindexing 50%\r", "\r            \r"]


@pytest.mark.parametrize(
    "damage", [lambda index: index[:-100], lambda index: b"x" + index[1:], lambda index: index + b"x"]
)
def test_damaged_index_still_names_its_databases(damage):
    write(db=SHORE, more=TWINS)
    ours("indxbib", "db", "more")
    write(**{"db.i": damage(Path("db.i").read_bytes())})
    assert ("Agate" in find("agate").out, find("agate").err.endswith("run: indxbib db more\n")) == (True, True)
    os.truncate("db.i", 50)
    assert ("not searched" in find("quill").err, "run:" in find("quill").err) == (True, False)
