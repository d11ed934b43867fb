"""Small invented databases, and documents that cite them."""

SHORE = """\
%A Mara Quill
%T Counting pebbles
%I Tide Press
%C Ludwick
%D 2015

%A Teo Ashgrove
%A Nina Varrow
%T Sorting shells
%J Shore Studies
%V 7
%N 2
%P 14-29
%D 2016
"""
ACCENTED = """\
%A Øyvind Brändel
%T Über Bäume
%D 2009

%A Lena Pomfrey
%T Hedges
%D 2010

%A Éva Östrand
%T Moss
%D 2011
"""
TWINS = """\
%A Nina Varrow
%T Zebra rocks
%I Tide Press
%D 2019
%K varrow2019b

%A Nina Varrow
%T Agate rocks
%I Tide Press
%D 2019
%K varrow2019
"""


def cite(body, opening="", closing=""):
    return f".[{opening}\n{body}\n.]{closing}\n"


def document(*citations, commands=""):
    """A line `See` before each citation."""
    block = f".R1\n{commands}\n.R2\n" if commands else ""
    return block + "".join(f"See\n{cite(body)}" for body in citations)
