"""The one reader of dates."""

import pytest

from referlib.works.date_reading import parse_date


@pytest.mark.parametrize(
    ("text", "iso"),
    [
        ("2010-11", "2010/2011"),
        ("2003/04", "2003/2004"),
        ("1999-00", "1999/2000"),
        ("1984-86", "1984/1986"),
        ("2015-03", "2015-03"),
        ("June 12-14, 1999", "1999-06-12/1999-06-14"),
        ("30 June–2 July 1999", "1999-06-30/1999-07-02"),
        ("2011 Mar-Apr", "2011-03/2011-04"),
        ("2010 Dec-2011 Jan", "2010-12/2011-01"),
        ("December/January 1999", "1999"),
        ("Fall 1984", "1984-23"),
        ("3. März 1984", "1984-03-03"),
        ("24.12.1984", "1984-12-24"),
        ("12/24/1984", "1984-12-24"),
        ("ca. 1723", "1723~"),
        ("1984a", "1984"),
        ("13. prosince 2019", "2019"),
        ("June 1988, Anaheim", "1988-06"),
        ("1999-", "1999/"),
        ("350 B.C.", "-0349"),
    ],
)
def test_understood(text, iso):
    date = parse_date(text)
    assert (date.is_literal, date.in_iso()) == (False, iso)


@pytest.mark.parametrize("text", ["2001-05", "08/01/1991", "May 78", "1990s", "in press", "before 1500", "2010-13-40"])
def test_printed_as_typed(text):
    date = parse_date(text)
    assert (date.is_literal, date.in_words()) == (True, text)


@pytest.mark.parametrize(
    ("iso", "words"),
    [
        ("2010-11", "November 2010"),
        ("1999/..", "1999–"),
        ("1723?", "ca. 1723"),
        ("199X", "1990s"),
        ("-0349", "350 B.C."),
    ],
)
def test_iso_field(iso, words):
    assert parse_date(iso, is_iso=True).in_words() == words
