"""lkbib's ways of choosing records and showing them."""

import re

import pytest

from support.running import ours, write
from support.samples import SHORE, TWINS


def lkbib(line):
    return ours("lkbib", "-p", "db", *line.split())


@pytest.mark.parametrize(
    ("line", "titles"),
    [
        ("--field A=varrow --not zebra --not shells", ["Agate"]),
        ("--field A=varrow --field D=2016", ["Sorting"]),
        ("--field T=varrow", []),
        ("--field X=private", ["Agate"]),
        ("--field T=countin", ["Counting"]),
        ("--not varrow", ["Counting"]),
        ("rocks --not agate", ["Zebra"]),
        ("--all --sort A+T", ["Sorting", "Counting", "Agate", "Zebra"]),
    ],
)
@pytest.mark.parametrize("index_options", [None, [], ["-t9", "-iD"]])
def test_choice(line, titles, index_options):
    write(db=SHORE + "\n" + TWINS + "%X private\n")
    if index_options is not None:
        ours("indxbib", *index_options, "db")
    done = lkbib(line)
    assert (re.findall(r"%T (\w+)", done.out), done.status) == (titles, int(not titles))


def test_count_and_locations():
    write(db=SHORE.replace("Ashgrove", r"\(:Ostrand"))
    assert [(done.out, done.status) for done in map(lkbib, ["--count --all", "--count x"])] == [("2\n", 0), ("0\n", 1)]
    assert lkbib("--locations --all").out == (
        "db:1: Mara Quill, Counting pebbles (2015)\ndb:7: Teo Östrand et al., Sorting shells (2016)\n"
    )


@pytest.mark.parametrize("line", ["--field varrow", "--all --format xml", "--all --count --locations", "--all db"])
def test_bad_usage(line):
    assert lkbib(line).status == 2


def test_each_of_many_keys_cites_its_record_alone():
    write(db="".join(f"%A Name{n % 7}\n%T Stones{n % 5}x and w{n % 11}\n%D {2000 + n % 3}\n\n" for n in range(80)))
    lines = [line.split("\t") for line in ours("lkbib", "--all", "--keys", "-p", "db").out.splitlines()]
    found = [ours("lkbib", "--locations", "-p", "db", *words.split()).out.partition(" ")[2] for words, _ in lines]
    assert (len(lines), found) == (80, [f"{summary}\n" for _, summary in lines])
