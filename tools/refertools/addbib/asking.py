"""Asking a person for the fields of a work."""

from __future__ import annotations

from collections.abc import Iterator

from referlib.base.encoding import decode_line
from refertools.shell.cli import Console

_QUESTIONS = (
    *(("T", "Title"), ("J", "Journal"), ("B", "In the book"), ("V", "Volume"), ("N", "Issue"), ("P", "Pages")),
    *(("I", "Publisher"), ("C", "City"), ("D", "Date"), ("O", "Other, such as a DOI"), ("K", "Key"), ("X", "Abstract")),
)


def asked_records(console: Console, encoding: str | None) -> Iterator[str]:
    """Records in refer's format, until the person has no more."""

    def ask(question: str) -> str:
        console.reporter.write(f"{question}: ")
        if not (line := console.stdin.readline()):
            raise EOFError
        return decode_line(line, encoding).strip()

    console.reporter.write("Press Return to leave a field out, and Ctrl-D to finish.\n")
    while True:
        lines: list[str] = []
        try:
            while author := ask("Next author" if lines else "Author"):
                lines.append(f"%A {author}\n")
            for name, question in _QUESTIONS:
                if value := ask(question):
                    lines.append(f"%{name} {value}\n")
        except EOFError:
            console.reporter.write("\n")
            yield from ["".join(lines)] if lines else []
            return
        yield from ["".join(lines)] if lines else []
        try:
            if not ask("Another work? (y/N)").lower().startswith("y"):
                return
        except EOFError:
            return
