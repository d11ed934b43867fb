"""Showing text that may not fit on the screen."""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import subprocess
from collections.abc import Iterator
from itertools import chain

from refertools.shell.cli import Console


def show(texts: Iterator[str], console: Console) -> None:
    """Print the texts, through the user's pager if they fill the screen. Those never reached are never made."""
    columns, rows = shutil.get_terminal_size()
    first_texts = []
    while rows > 1 and (text := next(texts, None)) is not None:
        first_texts.append(text)
        rows -= sum(len(line) // columns + 1 for line in text.splitlines())
    pager = os.environ.get("PAGER", shutil.which("less") or shutil.which("more"))
    if rows <= 1 and pager:
        _page(chain(first_texts, texts), pager)
        return
    for text in chain(first_texts, texts):
        console.print(text)
        console.stdout.flush()


def _page(texts: Iterator[str], command: str) -> None:
    environment = {"LESS": "FRX"} | dict(os.environ)  # keep the colours, and leave the text on the screen
    pager = subprocess.Popen(command, shell=True, stdin=subprocess.PIPE, bufsize=0, env=environment)
    assert pager.stdin
    try:
        with contextlib.suppress(BrokenPipeError), pager.stdin:
            for text in texts:
                pager.stdin.write(text.encode(errors="replace"))
    finally:
        # While the pager has the terminal, Ctrl-C is its business.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        pager.wait()
        signal.signal(signal.SIGINT, handler)
