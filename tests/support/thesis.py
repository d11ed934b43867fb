"""A thesis of several chapters for each macro package, with citations wherever a writer puts them."""

from support.samples import cite

LIBRARY = r"""
@book{quill, author={Quill, Mara}, title={Counting Pebbles}, publisher={Tide Press}, year=2015}
@article{erdos, author={Erd{\H o}s, P{\'a}l and Nguy{\~{\^e}}n, Ji{\v r}{\'\i}}, title={On $\mathbb{R}^3$ and $\bar x$},
  journal={Shore Studies}, volume=7, pages={14--29}, year=2016, doi={10.5555/pebble_7}}
@incollection{holt, author={van der Holt, Piet}, title={Small Stones at \$5}, booktitle={All Stones},
  editor={Varrow, Nina}, publisher={Dock}, year=2012}
@book{reed, author={Reed, Ida}, title={Tidal Letters}, publisher={Quay}, year=1890}
@book{marsh, author={Marsh, Cy}, title={Sand Tables}, publisher={Dune}, year=1999}
"""
SURNAMES = ("Quill", "Holt", "Reed", "Marsh")
_FILLER = "The tide comes in twice a day, and each time it leaves the pebbles in another order.\n" * 25
_MARKUP = {
    "ms": {
        "start": ".TL\nPebbles\n.AU\nA Student\n.AB\n{}.AE\n",
        "heading": ".NH\n{}\n",
        "paragraph": ".PP\n",
        "note": "\\**\n.FS\n{}.FE\n",
        "caption": ".LP\nTable: {}\n",
        "columns": (".2C\n", ".1C\n"),
    },
    "me": {
        "start": ".tp\n.(l C\nPebbles\n.)l\n.(q\n{}.)q\n.bp\n",
        "heading": '.sh 1 "{}"\n',
        "paragraph": ".pp\n",
        "note": "\\**\n.(f\n\\**\n{}.)f\n",
        "caption": ".lp\nTable: {}\n",
        "columns": (".2c\n", ".1c\n"),
    },
    "mm": {
        "start": '.TL\nPebbles\n.AU "A Student"\n.AS\n{}.AE\n.MT 4\n',
        "heading": '.H 1 "{}"\n',
        "paragraph": ".P\n",
        "note": "\\*F\n.FS\n{}.FE\n",
        "caption": '.TB "{}"\n',
        "columns": (".2C\n", ".1C\n"),
    },
    "mom": {
        "start": ".TITLE Pebbles\n.PRINTSTYLE TYPESET\n.FOOTNOTE_MARKER_STYLE NUMBER\n"
        ".START\n.EPIGRAPH BLOCK\n{}.EPIGRAPH OFF\n",
        "heading": '.HEADING 1 "{}"\n',
        "paragraph": ".PP\n",
        "note": "\\c\n.FOOTNOTE\n{}.FOOTNOTE OFF\n",
        "caption": ".PP\nTable: {}\n",
        "columns": ("", ""),  # mom takes columns only for a whole document
    },
}


def thesis(package, citation=cite):
    """With `citation` giving nothing, it is the same thesis as it would be without refer."""
    markup = _MARKUP[package]
    heading, paragraph, (narrow, wide) = markup["heading"].format, markup["paragraph"], markup["columns"]
    note = markup["note"].format("Aside, as\n" + citation("reed") + "has it.\n")
    table = f".TS\nl lw(2i).\nDune\tT{{\nBlocked\n{citation('marsh')}T}}\nQuay\tPlain\n{citation('reed')}.TE\n"
    return "".join(
        [
            markup["start"].format("We count.\n" + citation("quill")),
            heading("Shores") + paragraph + "Counted.\n" + citation("quill") + "Own" + note + _FILLER,
            ".EQ\ndelim $$\nx sup 2\n.EN\n" + paragraph + "With $n sub 1$ stones.\n" + citation("erdos") + _FILLER,
            heading("Method") + citation("holt") + paragraph + "See the table.\n" + table,
            markup["caption"].format("Counts") + citation("marsh"),
            narrow + paragraph + _FILLER + "In columns.\n" + citation("holt") + _FILLER + wide,
            heading("Appendix") + paragraph + "Once more.\n" + citation("quill") + "The end.\n",
        ]
    )
