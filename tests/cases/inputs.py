"""Databases and documents that the cases share."""

from support.samples import SHORE

DB = SHORE
BIB = r"""@string{shore = "Shore Studies"}
@Article{holt:2016,
  author = {van der Holt, Piet and Br{\"a}ndel, {\O}yvind and {Ludwick Harbour Board}},
  title = {Sorting {DNA} \& \emph{shells}}, journal = SHORE # " Letters",
  volume = 7, pages = {14--29}, month = mar, year = 2016, doi = {10.5555/pebble_7}
}
@incollection(part, author = "Quill, Mara", title = "Small stones", crossref = "whole")
@book{whole, editor = {Nina Varrow}, title = {All stones}, booktitle = {All stones},
  publisher = {Tide Press}, year = 2012}
"""
RIS = (
    "\ufeffTY  - JOUR\r\nAU  - Quill, Mara\r\nTI  - {}\r\nJO  - Shore Studies\r\n"
    "SP  - 14\r\nEP  - 29\r\nPY  - 2015///\r\nER  - \r\n"
)
SHOW = "refer -p db d | typeset_ms"


def doc(*citations, commands=""):
    head = f".R1\n{commands}\n.R2\n" if commands else ""
    return head + ".LP\n" + "".join(f"See\n{c}\n" if c.startswith(".[") else f"See\n.[\n{c}\n.]\n" for c in citations)
