"""Typesetting with the real groff."""

import unicodedata

from support.running import program, run

PACKAGES = ("ms", "me", "mm", "mom")
_OPENINGS = {
    "ms": ".nr LL 400n\n.nr FL 400n\n.LP\n",
    "me": ".ll 400n\n.xl 400n\n.lp\n",
    "mm": ".P\n",
    "mom": ".PRINTSTYLE TYPESET\n.PAGE 50i 11i 1i 1i\n.START\n.PP\n",
}


def opening(package):
    """The start of a document in which no line is long enough to break."""
    return _OPENINGS[package]


def words(text):
    return " ".join(unicodedata.normalize("NFC", text).replace("‐", "-").split())


def groff(source, *options):
    done = run(program("groff"), *options, stdin=source)
    assert done.status == 0, done.err
    return done


def typeset(source, package="ms", *options):
    """The words on the page, parted by single spaces."""
    width = ["-rW=400n"] if package == "mm" else []
    return words(groff(source, f"-{package}", "-Tutf8", "-P-cbou", *width, *options).out)


def pdf_words(source, package):
    pdf = groff(source, f"-{package}", "-Tpdf")
    return words(run(program("pdftotext"), "-layout", "-", "-", stdin=pdf.stdout).out), pdf.err
