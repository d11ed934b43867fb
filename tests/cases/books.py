"""What a thesis or a book needs: lists anywhere, citations within a line, and links."""

from cases.inputs import DB, doc
from cases.pages import ASHGROVE, LINKED, QUILL, cite
from support.cases import Case
from support.samples import TWINS

KEYED = DB.replace("%D 2015\n", "%D 2015\n%K quill15\n").replace("%D 2016\n", "%D 2016\n%K ash16\n")
SOURCES = """@book{old, author={Reed, Ida}, title={Letters}, publisher={Tide}, year=1890, keywords={primary, sea}}
@article{new, author={Quill, Mara}, title={On the letters}, journal={Shore}, year=2011}
"""
SHOW = "refer -p db d | typeset_ms"
BARE = SHOW + " | tr -d '[]'"  # on a terminal, newer groffs put a classic label in brackets


def text(commands, body):
    return f".R1\n{commands}\n.R2\n.LP\n{body}\n"


CASES = [
    Case(
        "lists",
        "appendix-after-the-list",
        {
            "db": DB,
            "d": text(
                "style ieee; whole-document",
                "Body\n" + QUILL + cite("$LIST$") + ".LP\nAppendix\n" + ASHGROVE + "and\n" + QUILL + "End",
            ),
        },
        SHOW + " | grep . | sed '$s/$/ LAST/'",
        has=["Body [1]", "[1] M. Quill", "[2] T. Ashgrove", "Appendix [2] and [1] End LAST"],
    ),
    Case(
        "lists",
        "the-same-with-labels",
        {
            "db": DB,
            "d": text("whole-document; sort A", "Body\n" + QUILL + cite("$LIST$") + ".LP\nAppendix\n" + ASHGROVE),
        },
        BARE,
        has=["Body2", "1. Teo Ashgrove", "2. Mara Quill", "Appendix1"],
    ),
    Case(
        "lists",
        "chapters-and-a-full-list",
        {
            "db": TWINS,
            "d": text(
                "style apa; whole-document",
                "One\n"
                + cite("zebra")
                + cite("$LIST$ section")
                + ".LP\nTwo\n"
                + cite("agate")
                + cite("$LIST$ section")
                + cite('$LIST$ heading="All works"'),
            ),
        },
        SHOW,
        has=[
            "One (Varrow, 2019b)",
            "(2019b). Zebra rocks. Tide Press. Two (Varrow, 2019a)",
            "(2019a). Agate rocks. Tide Press. All works",
            "(2019a). Agate",
            "(2019b). Zebra",
        ],
    ),
    Case(
        "lists",
        "by-keyword",
        {
            "db": SOURCES,
            "d": text(
                "style ieee; whole-document",
                "See\n"
                + cite("new")
                + "and\n"
                + cite("old")
                + cite("$LIST$ keyword=primary heading=Sources")
                + cite("$LIST$ not-keyword=primary heading=Studies"),
            ),
        },
        SHOW,
        has=["See [1] and [2] Sources [2] I. Reed", "1890. Studies [1] M. Quill"],
        lacks=["References"],
    ),
    Case(
        "lists",
        "a-work-in-no-list",
        {
            "db": SOURCES,
            "d": text("style apa; whole-document", "See\n" + cite("new") + cite("old") + cite("$LIST$ type=book")),
        },
        SHOW,
        has=["Reed, I. (1890)"],
        lacks=["On the letters"],
        says=["Quill"],
    ),
    Case(
        "lists",
        "listed-but-not-cited",
        {"db": KEYED, "d": text("style apa; nocite ash16", "See\n" + QUILL)},
        SHOW,
        has=["See (Quill, 2015) References Ashgrove, T.", "Quill, M."],
    ),
    Case(
        "lists",
        "everything",
        {"db": DB, "d": text("sort A; nocite *", "See\n" + QUILL)},
        BARE,
        has=["See2", "1. Teo Ashgrove", "2. Mara Quill"],
    ),
    Case(
        "lists",
        "newest-first",
        {"db": DB + "\n" + TWINS},
        "refer -sD --descending D -B db && lkbib --all --sort D --descending D -p db",
        has=["[D 2019", "[D 2016", "[D 2015", "%D 2019", "%D 2016", "%D 2015"],
    ),
    Case(
        "lists",
        "annotated-in-a-style",
        {
            "db": DB.replace("%D 2015\n", "%D 2015\n%X A patient count.\n"),
            "d": text("style apa; annotate X LP", "See\n" + QUILL),
        },
        SHOW,
        has=["Tide Press. A patient count."],
    ),
    Case(
        "lists",
        "parts-of-a-work",
        {
            "db": DB,
            "d": text(
                "style apa",
                "By\n" + cite("$AUTHOR$ ashgrove") + "in\n" + cite("$TITLE$ quill") + "thus\n" + cite("$FULL$ quill"),
            ),
        },
        SHOW,
        has=["By Ashgrove", "Varrow in Counting pebbles thus Quill, M. (2015). Counting pebbles."],
    ),
    Case(
        "inline",
        "as-in-pandoc",
        {
            "db": KEYED,
            "d": text(
                "style apa; inline-citations",
                "So [see @quill15, p. 31; @ash16]. @quill15 says so, as does Quill [-@quill15].",
            ),
        },
        SHOW,
        has=["So (", "Quill, 2015, p. 31", "). Quill (2015) says so, as does Quill (2015).", "Ashgrove, T."],
    ),
    Case(
        "inline",
        "keywords-and-labels",
        {"db": DB, "d": text("accumulate; inline-citations", "So[@{quill pebbles}; @{ashgrove 2016}], then")},
        BARE,
        has=["So1, 2, then", "1. Mara Quill"],
    ),
    Case(
        "inline",
        "in-a-cell-and-a-heading",
        {
            "db": KEYED,
            "d": '.R1\nstyle apa; inline-citations\n.R2\n.H 1 "Method [@quill15]"\n'
            ".TS\nl l.\nSmith [@ash16]\t42\n.TE\n",
        },
        "refer -p db d | groff -t -mm -Tutf8 -P-cbou",
        has=["Method (Quill, 2015)", "Smith (Ashgrove & Varrow, 2016) 42"],
    ),
    Case(
        "inline",
        "note-in-mid-line",
        {
            "db": KEYED,
            "d": text("style chicago-notes-bibliography; inline-citations", "One.[@quill15] Two.[@ash16, p. 20] Three"),
        },
        SHOW,
        has=["One.", "Two.", "Three", "Mara Quill, Counting", "Teo Ashgrove and Nina Varrow", "20"],
    ),
    Case(
        "inline",
        "not-a-citation",
        {
            "db": KEYED,
            "d": text(
                "style apa; inline-citations",
                'Mail mara@example.org or \\&@quill15 [sic] \\" @ash16\n.TS\ntab(@);\nl l.\na @b\n.TE',
            ),
        },
        "refer -p db d | typeset_ms -t",
        has=["Mail mara@example.org or @quill15 [sic] a b"],
        lacks=["References"],
    ),
    Case(
        "inline",
        "mistyped",
        {"db": KEYED, "d": text("style apa; inline-citations", "One\nSo [@quil15].")},
        "refer --strict -p db d",
        says=["refer:d:6:", "quill15"],
        status=1,
    ),
    Case(
        "inline",
        "only-when-asked",
        {"db": KEYED, "d": text("style apa", "So [@quill15].")},
        SHOW,
        has=["So [@quill15]."],
    ),
    Case(
        "links",
        "doi-opens",
        {"db": LINKED, "d": doc("k")},
        "refer --links --style apa -p db d | typeset_pdf -ms >/dev/null && pdfinfo -url out.pdf",
        has=["https://doi.org/10.5555/p7"],
    ),
    Case(
        "links",
        "citation-jumps",
        {"db": DB, "d": doc("quill", commands="style ieee; links") + ".bp\n"},
        "refer -p db d | typeset_pdf -ms >/dev/null && pdftohtml -stdout -i out.pdf | grep -c 'href=\"out.html#2\"'",
    ),
    Case(
        "links",
        "with-labels-in-html",
        {"db": LINKED, "d": doc("k", commands="accumulate; links")},
        "refer -p db d | groff -ms -Thtml",
        has=['href="#', 'href="https://doi.org/10.5555/p7"'],
    ),
    Case(
        "links",
        "the-page-reads-the-same",
        {"db": LINKED, "d": doc("k")},
        "refer --links --style apa -p db d | typeset_pdf -ms >a && "
        "refer --style apa -p db d | typeset_pdf -ms >b && cmp a b",
    ),
]
