"""The deliberate differences from GNU refer."""

import pytest

from support.running import ours, write
from support.samples import SHORE, TWINS, cite, document


def refer(text, *options, database=SHORE):
    write(db=database)
    return ours("refer", "-p", "db", *options, stdin=text)


def test_doubled_quote_is_a_quote():
    assert 'See<"1">' in refer(document("quill", commands='bracket-label "<""" """>" ,')).out


def test_one_joiner_serves_for_all():
    assert "[A a & b & c\n" in refer(document("%A a\n%A b\n%A c", commands='join-authors " & "')).out


@pytest.mark.parametrize("start", [".R1\n.R2\n", cite("$LIST$")])
def test_accumulation_survives_an_empty_list(start):
    assert refer(start + document("quill"), "-e").out.endswith(".][ 2 book\n.]>\n")


@pytest.mark.parametrize("option", ["-a 1", "-s A+T", "-l 3,2", "-k T", "-c A", "-i A", "-t 4"])
def test_detached_argument(option):
    text = document("quill", "sorting", "pebb")
    assert refer(text, *option.split()) == refer(text, option.replace(" ", "")) != refer(text)


def test_a_file_is_no_argument():
    write(AD=document("quill"))
    assert "[F Quill2015a" in refer("", "-l", "-s", "AD").out


def test_same_inline_fields_are_one_reference_but_failures_stay_apart():
    out = refer(document("%T Once", "%T Once", "nowhere", "nowhere"), "-e").out
    assert [line for line in out.splitlines() if line.startswith("See")] == [rf"See\*([.{n}\*(.]" for n in (1, 1, 2, 3)]


@pytest.mark.parametrize(
    ("date", "key"), [("2020-03-05", "2020C05"), ("2020-12", "2020L"), ("2010-11", "2010"), ("2020-13-01", "2020")]
)
def test_numeric_date(date, key):
    assert f'.\\"{key}\n' in refer(document(f"%D {date}"), "-sD").out


@pytest.mark.parametrize("field", "KLF")
def test_exact_key_wins_in_silence(field):
    done = refer(document("varrow2019"), database=TWINS.replace("%K", f"%{field}"))
    assert "Agate" in done.out
    assert done.err == ""


def test_record_that_matches_as_written_is_preferred():
    done = refer(document("muller"), database="%A M\\(:uller\n%T Folded\n\n%A Muller\n%T Written\n")
    assert "Written" in done.out
    assert done.err == ""


def test_control_characters_are_copied():
    assert refer("a\0\x0b\x1fb\n").out == ".lf 1 -\na\0\x0b\x1fb\n"


def test_database_named_twice_is_searched_once():
    assert refer(document("quill"), "-p", "./db").err == ""


def test_quoted_name_in_line_directive():
    assert refer('.lf 40 "other.ms\n' + document("nowhere")).err.startswith("refer:other.ms:43: error:")
