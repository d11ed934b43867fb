"""Marks in the text, footnotes and lists, in a style."""

import pytest

from support.running import ours, write
from support.samples import SHORE, TWINS, cite, document
from support.typesetting import PACKAGES, groff, opening, pdf_words, typeset

QUILL, ASHGROVE = cite("quill"), cite("ashgrove")
IBID = "chicago-notes-bibliography-subsequent-ibid"
BLOCKS = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info/>
<citation><layout><text variable="title"/></layout></citation><bibliography entry-spacing="0"><layout>
<group display="block"><names variable="author"><name delimiter=", "/></names></group><text variable="title"/>
</layout></bibliography></style>"""


def styled(text, style="apa", package="ms", database=SHORE + "\n" + TWINS):
    write(db=database)
    return typeset(
        ours("refer", "-p", "db", stdin=f"{opening(package)}.R1\nstyle {style}\n.R2\n{text}").stdout, package
    )


@pytest.mark.parametrize(
    ("style", "text", "expected"),
    [
        ("apa", "So.\n" + QUILL + ASHGROVE + "Next", "So (Ashgrove & Varrow, 2016; Quill, 2015). Next"),
        ("apa", "So\n" + cite("quill", "see", ", p. 31."), "So (see Quill, 2015, p. 31)."),
        ("apa", "So\n" + cite("quill", " (", ", pp. 3-5),"), "So (Quill, 2015, pp. 3–5),"),
        ("apa", "So\n" + cite("quill", closing=r" and \fIpassim\fP"), "So (Quill, 2015 and passim)"),
        ("apa", "So\n" + QUILL + ", then", "So (Quill, 2015), then"),
        ("apa", "So.\n" + cite("@ quill") + "says", "So. Quill (2015) says"),
        ("apa", "Quill et al.\n" + cite("#quill") + "say", "Quill et al. (2015) say"),
        ("apa", ".I So\n" + QUILL, "So (Quill, 2015)"),
        ("apa", 'So \\" comment\n' + QUILL, "So (Quill, 2015)"),
        ("apa", "So\n" + cite("agate") + cite("zebra"), "So (Varrow, 2019a, 2019b)"),
        ("apa", "So\n" + cite("nowhere"), "So (nowhere?)"),
        ("apa", "So\n" + cite("quill\n%D 1999") + cite("%A Lena Pomfrey\n%D 2010"), "So (Pomfrey, 2010; Quill, 1999)"),
        ("apa; no-move-punctuation", "So.\n" + QUILL, "So. (Quill, 2015)"),
        ("apa; no-label-in-text", "So.\n" + QUILL, "So. References Quill"),
        ("apa; locale de-DE", "So\n" + cite("%A Lena Pomfrey\n%T Hedges"), "So (Pomfrey, o. J.)"),
        ("ieee", "So.\n" + cite("@ashgrove", closing=", p. 3"), "So. Ashgrove and Varrow [1, p. 3]"),
        ("nature", "So.\n" + QUILL + ASHGROVE + cite("zebra") + "Next", "So.1–3 Next"),
        ("nature", "So\n" + cite("quill", closing=".") + "Next", "So.1 Next"),
        ("nature; move-punctuation", "So.\n" + QUILL, "So1."),
        ("nature", ".I So\n" + QUILL, "So1"),
    ],
)
def test_mark(style, text, expected):
    assert styled(text, style).startswith(expected)


def test_a_list_for_each_chapter():
    page = styled("One\n" + QUILL + cite("$LIST$") + ".LP\nTwo\n" + ASHGROVE, "ieee")
    assert page.startswith("One [1] References [1] M. Quill")
    assert "2015. Two [1] References [1] T. Ashgrove" in page


def test_classic_list_after_a_styled_one():
    assert styled("One\n" + QUILL + ".R1\nno-style; accumulate\n.R2\nTwo\n" + QUILL).endswith(
        "References 1. Mara Quill, Counting pebbles, Tide Press, Ludwick (2015)."
    )


@pytest.mark.parametrize("package", PACKAGES)
def test_later_notes_are_short(package):
    write(db=SHORE)
    text = opening(package) + document("quill", "quill", "ashgrove", "quill")
    page, _ = pdf_words(ours("refer", "--style", IBID, "-p", "db", stdin=text).stdout, package)
    assert (page.count("(Tide Press, 2015)"), page.count("Ibid."), page.count("Quill, Counting Pebbles.")) == (1, 1, 1)


def test_notes_are_numbered_with_the_writers_own():
    page = styled("Own\\**\n.FS\nAside, in\n" + ASHGROVE + ".FE\nand.\n" + QUILL + "Next", IBID)
    assert page.startswith("Own1 and.2 Next")
    assert "1 Aside, in Teo Ashgrove" in page
    assert "2 Mara Quill" in page


def test_list_in_moms_bibliography():
    page = styled("So\n" + QUILL + ".BIBLIOGRAPHY\n" + cite("$LIST$") + ".BIBLIOGRAPHY OFF\n", package="mom")
    assert "Bibliography Quill, M. (2015). Counting pebbles. Tide Press. " in page


@pytest.mark.parametrize("style", ["ieee", IBID])
def test_text_stays_text(style):
    database = "TY  - JOUR\nAU  - .ab, X\nTI  - X \\*(Xx \\N[Y] <i> *A* @B\nID  - k\nER  -\n"
    assert r"X \*(Xx \N[Y] <i> *A* @B" in styled(document("k"), style, database=database).replace("<I>", "<i>")


def test_the_writers_own_strings_come_through():
    assert "The UNIX way" in styled(".ds UX UNIX\n" + document(r"%T The \*(UX way"))


@pytest.mark.parametrize(
    ("style", "text", "expected"),
    [
        ("apa", "Vgl. z.\\~B.\n" + QUILL + "Häuser", "Vgl. z. B. (Quill, 2015)"),
        ("apa", "It is\n.I good.\n" + QUILL + "Next", "It is good (Quill, 2015). Next"),
        ("ieee", "In\n" + cite("@quill", closing="'s, p. 3") + "view", "In Quill's [1, p. 3] view"),
        (
            IBID,
            "A\\**\n.FS\nAs\n" + QUILL + "says.\n.FE\n",
            "1 As Mara Quill, Counting Pebbles (Tide Press, 2015) says.",
        ),
        (
            "oscola",
            "A\\**\n.FS\n" + QUILL + "So\n" + ASHGROVE + ".FE\nB\n" + cite("zebra") + "C\n" + QUILL,
            "3 Quill (n 1)",
        ),
        (
            "oscola",
            "A\\**\n.FS\n" + QUILL + "So\n" + ASHGROVE + ".FE\nB\n" + cite("zebra") + "C\n" + ASHGROVE,
            "3 Ashgrove and Varrow (n 1)",
        ),
        (
            "oscola",
            "A\\**\n.FS\n" + QUILL + "So\n" + ASHGROVE + ".FE\n",
            "1 Mara Quill, Counting Pebbles (Tide Press 2015). So",
        ),
        (
            "oscola",
            "A\n" + cite("@quill") + cite("@ashgrove") + "B\n" + cite("zebra") + "C\n" + QUILL + "D\n" + cite("zebra"),
            "(n 3)",
        ),
        ("oscola", "A\\(dg\n.FS\n\\(dg So\n.FE\nB\n" + QUILL + "C\n" + ASHGROVE + "D\n" + QUILL, "3 Quill (n 1)"),
        (
            "oscola",
            ".de N\n\\\\**\n.FS\n\\\\$1\n.FE\n..\nA\n.N own\nB\n" + QUILL + "C\n" + ASHGROVE + "D\n" + QUILL,
            "(n 2)",
        ),
    ],
)
def test_in_context(style, text, expected):
    assert expected in styled(text, style).replace("’", "'")


def test_mark_is_not_cut_by_a_tables_separator():
    write(db=SHORE)
    table = ".LP\n.TS\ntab(,);\nl l l.\nA,Smith\n" + cite("quill", closing=",42") + ".TE\n"
    assert "A Smith (Quill, 2015) 42" in typeset(
        ours("refer", "--style", "apa", "-p", "db", stdin=table).stdout, "ms", "-t"
    )


def test_blocks_and_spacing_of_a_list():
    write(db=SHORE)
    write(**{"mine.csl": BLOCKS})
    page = groff(b".LP\n" + ours("refer", "--style", "mine.csl", "-B", "db").stdout, "-ms", "-Tascii", "-P-cbou").out
    assert "Mara Quill\nCounting pebbles\nTeo Ashgrove, Nina Varrow\nSorting shells\n" in page


def test_raised_mark_in_html():
    write(db=SHORE)
    source = ours("refer", "--style", "nature", "-p", "db", stdin=".LP\nSo\n" + QUILL + "then").stdout
    assert "So<sup>1</sup>" in groff(source, "-ms", "-Thtml").out
