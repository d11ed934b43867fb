"""lkbib: print the records that have some keys."""

from __future__ import annotations

import os

from referlib.diagnostics import FatalInputError
from referlib.encoding import decode_line
from referlib.search.library import NO_DATABASE, Library, default_database
from refertools.cli import FAILED, Console, Tool
from refertools.options import Options, Syntax, UsageError
from refertools.searching import print_entries, scope_from

USAGE = """\
Usage: lkbib [options] [-p DATABASE]... [--] [KEY...]

Print the bibliographic records that have every KEY.

Options:
  -p DATABASE      Search this database, before the default one ($REFER).
  -n               Do not search the default database.
  -i FIELDS        Ignore these fields where there is no index (XYZ).
  -t N             Let a key of N letters be the start of a word (6).
  -V               Check the whole of each index.
  --encoding NAME  Read files that are not Unicode in this encoding.
  -v, --version    Show the version.
  --help           Show this help.
"""


def work(options: Options, console: Console) -> int:
    scope = scope_from(options)
    query = decode_line(os.fsencode(" ".join(options.texts("KEY"))), options.encoding())
    if not options.texts("KEY"):
        raise UsageError("give at least one key")
    library = _open_library(options, console)
    return 0 if print_entries(library.search(query, scope), console) else FAILED


def _open_library(options: Options, console: Console) -> Library:
    paths = options.texts("-p") + ([] if "-n" in options else default_database())
    if not paths:
        raise FatalInputError(f"{NO_DATABASE}; name one with -p, or in the environment variable REFER")
    library = Library(console.reporter, verify="-V" in options)
    for path in paths:
        library.add(path, options.encoding())
    return library


TOOL = Tool("lkbib", Syntax(USAGE), work)
main = TOOL.main
