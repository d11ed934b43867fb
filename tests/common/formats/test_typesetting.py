"""Converted records on the page."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.running import gnu, ours, scratch_folder, write
from support.samples import document
from support.typesetting import PACKAGES, groff, opening, pdf_words, typeset, words

BIB = r"""@article{holt, author = {van der Holt, Piet and Br{\"a}ndel, {\O}yvind and {Ludwick Harbour Board}},
  title = {CO$_2$ in \emph{shells}}, journal = {Shore Studies}, pages = {14--29}, month = mar, year = 2016,
  doi = {10.5555/a-very-long-identifier/that_goes_on/incomprehensibilities/internationalization}}
@book{stones, editor = {Nina Varrow}, title = {All \emph{Ostrea} stones}, publisher = {Tide Press}, year = 2012}
"""
LINK = "https://doi.org/10.5555/a-very-long-identifier/that_goes_on/incomprehensibilities/internationalization"


def cited(package, *keys, options=("-e",)):
    return ours("refer", *options, "-p", "db", stdin=opening(package) + document(*keys)).stdout


@pytest.mark.parametrize("package", PACKAGES)
def test_stock_macros(package):
    write(db=BIB)
    page = typeset(cited(package, "holt", "stones"), package)
    for expected in (
        "Piet van der Holt, Øyvind Brändel, and Ludwick Harbour Board",
        "14–29",
        "March 2016",
        "Varrow, ed",
    ):
        assert expected in page
    assert re.search(re.escape(LINK) + "( |$)", page)


@pytest.mark.parametrize("width", range(25, 60, 7))
def test_link_breaks_but_is_never_hyphenated(width):
    write(db=BIB)
    source = ours("refer", "-e", "-p", "db", stdin=".LP\n" + document("holt")).stdout
    lines = groff(source, "-ms", "-Tascii", "-P-cbou", f"-rLL={width}n").out.splitlines()
    assert LINK in "".join("".join(lines).split())
    assert max(map(len, lines)) <= width


def test_lowered_digits_reach_the_pdf():
    write(db=BIB)
    page, complaints = pdf_words(cited("ms", "holt"), "ms")
    assert (bool(re.search("CO ?2", page)), complaints) == (True, "")


def test_italics_end_with_the_title():
    write(db=BIB)
    underlined = groff(cited("ms", "stones"), "-ms", "-Tascii", "-P-c").out
    assert re.sub("_\b(.)", lambda found: found[1].upper(), underlined).count("ALL Ostrea STONES, Tide Press") == 1


def test_surnames_stay_whole_also_in_gnu_refer():
    write(db=BIB, doc=document("holt", commands='sort; label "A.n A3.n"'))
    assert r"[F van\~der\~HoltLudwick\~Harbour\~Board" in ours("refer", "-p", "db", "doc").out
    write(converted=ours("lkbib", "--all", "-p", "db").stdout)
    assert typeset(gnu("refer", "-p", "converted", "doc").stdout) == typeset(ours("refer", "-p", "db", "doc").stdout)


hostile = st.lists(st.sampled_from([*"\\.'\"%&{}[]*$#`~^a ", "\n", "\\n", "\\fB", ".ab ", "\\*(", "%A "]), min_size=1)


@settings(max_examples=settings().max_examples // 5)
@given(hostile.map("".join).filter(str.strip), st.sampled_from(PACKAGES))
def test_text_stays_text(text, package):
    with scratch_folder():
        item = {"id": "k", "type": "report", "title": text + "x", "abstract": text, "author": [{"literal": text + "y"}]}
        write(db=json.dumps([item]))
        source = ours("refer", "-p", "db", stdin=opening(package) + document("k", commands="accumulate; annotate X br"))
        page = typeset(source.stdout, package).replace("’", "'")
        assert words(text + "x") in page
        assert words(text + "y") in page
        assert page.count(words(text)) >= 3


@pytest.mark.parametrize("package", PACKAGES)
@pytest.mark.parametrize("surname", ["'t Holt", ".tm RAN"])
def test_reversed_surname_is_no_request(package, surname):
    write(db=f"@book{{k, author = {{{{{surname}}}, Piet}}, title = {{Stones}}, publisher = {{Tide}}}}")
    page = typeset(cited(package, "k", options=("-e", "-a")), package).replace("’", "'")
    assert f"{surname}, Piet" in page


@pytest.mark.parametrize("delimiters", ["$$", "@@", "##", "%%", "||"])
@pytest.mark.parametrize("options", [("-e",), ("-e", "-kT"), ("--style", "apa")])
def test_text_stays_text_under_eqn(delimiters, options):
    title = "A $1 @2 #3 %4 |5 and $6 @7 #8 %9 |0"
    write(db=json.dumps([{"id": "k", "type": "book", "title": title, "ISBN": "1", "URL": "http://a.example/%20#x"}]))
    source = ours(
        "refer", *options, "-p", "db", stdin=f".EQ\ndelim {delimiters}\n.EN\n" + opening("ms") + document("k")
    )
    assert title in typeset(source.stdout, "ms", "-e")
