"""Signals, a full disk and a rival run leave no half-made index and no traceback."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from support.locations import BIN
from support.running import ours, run, shell, write
from support.samples import SHORE, TWINS

# The real indxbib, which signals itself at the worst moment: with the new index written but not yet renamed.
SIGNALLED = """
import os, sys
from refertools.indxbib import main
os.fsync = lambda _, number=int(sys.argv.pop()): os.kill(os.getpid(), number)
sys.exit(main())
"""


@pytest.fixture
def old_index():
    write(db=SHORE)
    ours("indxbib", "db")
    write(db=(TWINS + "\n") * 200)
    return Path("db.i").read_bytes()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGKILL])
def test_signal(old_index, number):
    done = run(sys.executable, "-c", SIGNALLED, "db", int(number), preexec_fn=restore_signals)
    assert (done.err, Path("db.i").read_bytes()) == ("", old_index)
    if number != signal.SIGKILL:
        assert (done.status, sorted(os.listdir())) == (128 + number, ["db", "db.i"])


def restore_signals():
    """A test run in the background inherits these as ignored."""
    for number in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
        signal.signal(number, signal.SIG_DFL)


def test_no_room_for_the_index(old_index):
    done = shell("ulimit -f 2; indxbib db")
    assert (done.status, done.err) == (1, "indxbib: error: cannot write 'db.i': File too large\n")
    assert (sorted(os.listdir()), Path("db.i").read_bytes()) == (["db", "db.i"], old_index)


def test_rival_runs(old_index):
    assert shell("for n in 4 5 6 7; do indxbib -t$n db & done; wait").err == ""
    done = ours("lkbib", "-V", "-p", "db", "agate")
    assert (done.err, done.out.count("Agate"), sorted(os.listdir())) == ("", 200, ["db", "db.i"])


def test_interrupt_while_waiting_for_input():
    write(db=SHORE)
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([BIN / "lookbib", "db"], bufsize=0, preexec_fn=restore_signals, **pipes) as lookbib:
        lookbib.stdin.write(b"quill\n")
        lookbib.stdout.readline()
        lookbib.send_signal(signal.SIGINT)
        assert (lookbib.wait(), lookbib.stderr.read()) == (130, b"")
