"""lookbib: answer queries from standard input."""

from __future__ import annotations

from referlib.diagnostics import FatalInputError
from referlib.encoding import decode_line
from referlib.search.library import NO_DATABASE, default_database
from refertools.cli import FAILED, Console, Tool
from refertools.options import Options, Syntax
from refertools.searching import open_library, print_entries, scope_from

USAGE = """\
Usage: lookbib [options] [--] [DATABASE...]

Read keywords, a query on each line, and print the records that have them all.
With no DATABASE, search the default one ($REFER).

Options:
  -i FIELDS        Ignore these fields where there is no index (XYZ).
  -t N             Let a key of N letters be the start of a word (6).
  -V               Check the whole of each index.
  --encoding NAME  Read files that are not Unicode in this encoding.
  -v, --version    Show the version.
  --help           Show this help.
"""


def work(options: Options, console: Console) -> int:
    scope = scope_from(options)
    paths = options.texts("DATABASE") or default_database()
    if not paths:
        raise FatalInputError(f"{NO_DATABASE}; name one as an operand, or in the environment variable REFER")
    library = open_library(paths, options, console)
    if not library.sources:
        return FAILED
    prompt = console.reporter.write if console.stdin.isatty() else len
    prompt("> ")
    for line in console.stdin:
        if line.strip():
            count = print_entries(library.search(decode_line(line, options.encoding()), scope), console)
            console.stdout.flush()
            prompt(f"{count} found\n")
        prompt("> ")
    return 0


TOOL = Tool("lookbib", Syntax(USAGE), work)
main = TOOL.main
