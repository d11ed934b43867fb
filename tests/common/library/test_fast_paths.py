"""Scans, word tables and indexes find exactly what the matching rule finds when it is shown every record."""

from unittest import mock

from hypothesis import given
from hypothesis import strategies as st

from referlib.base.diagnostics import Reporter, ignore
from referlib.databases.loading import Loader
from referlib.search.rule import Query, Scope
from support import strategies as some
from support.running import ours, scratch_folder, write

PIECES = (
    *some.WORDS,
    *("Müller", "Mu\u0308ller", r"M\(:uller", r"Mu\*:ller", r"M\[u00FC]ller", "muller", "uller", "Straße", "STRASSE"),
    *(
        "Łódź",
        "ΣΟΦΌΣ",
        "Лебедь",
        "数学",
        "数",
        "学者",
        "ﬁsh",
        "fish",
        "İz",
        "ı",
        "x²",
        "٣",
        "co\u00adop",
        r"\fIshore\fP",
    ),
    *(" ", " ", " ", " ", "-", "’", "\\", "\\(", "\\[", "%", "\n", "\n ", "\t", "\u00a0", "\u2028", "\x0c", "\x85"),
)
pieces = some.choice(*PIECES)
values = some.joined(pieces, min_size=1)
lines = some.template("{}{}", some.choice("%A ", "%T ", "%T", "%X ", "%%T ", "%%X", "%é", "%", ""), values)
databases = some.joined(some.joined(lines, "\n", 1, 3), "\n\n", 0, 6)
queries = some.joined(some.joined(pieces, "", 1, 2), " ", 1, 2).map(lambda query: query.replace("\n", " "))
savings = st.tuples(some.choice("utf-8", "utf-8", "utf-8-sig", "utf-16"), some.choice("\n", "\n", "\r\n", "\r"))
scopes = st.builds(Scope, some.choice(6, 6, 1, 3, 20), some.choice("XYZ", "", "AT", "é%"))
index_options = st.lists(some.choice("-l1", "-l6", "-k1", "-h1", "-w", "-ccommon"), max_size=2)


def by_the_rule(query, scope):
    entries = Loader(Reporter("", ignore)).load("db").entries()
    matches = Query(query, scope).matches
    return "".join(entry.text + "\n" for entry in entries if matches(entry.text))


@given(databases, savings, st.lists(queries, min_size=12, max_size=12), scopes, index_options)
def test_every_way_of_searching(database, saving, queries, scope, options):
    """lookbib scans for its first few queries, and then builds a table, of another kind if the database is large."""
    with scratch_folder():
        write(db=("%T x\n\n" + database).replace("\n", saving[1]).encode(saving[0]), common="pebble the muller")
        flags = (f"-t{scope.truncation}", "-i", scope.ignored)
        expected = "".join(by_the_rule(query, scope) for query in queries * 2)
        with mock.patch("referlib.search.blocks._BLOCK", 20):
            assert ours("lookbib", *flags, "db", stdin="\n".join(queries * 2)).out == expected
        with mock.patch("referlib.library.sources._LARGE", 0):
            assert ours("lookbib", *flags, "db", stdin="\n".join(queries * 2)).out == expected
        assert ours("indxbib", *flags, *options, "db").status == 0
        through_index = ours("lookbib", "db", stdin="\n".join(queries * 2))
        assert (through_index.out, through_index.err) == (expected, "")


def test_database_of_many_chunks():
    write(db="".join(f"%A Näme{n % 977}\n%T w{n % 101} and w{n % 89}x\n%D {n}\n\n" for n in range(60_000)))
    queries = ["name5 w7", "59999", "w3 w3x"]
    expected = "".join(by_the_rule(query, Scope()) for query in queries) * 6
    assert ours("lookbib", "db", stdin="\n".join(queries * 6)).out == expected
    ours("indxbib", "db")
    assert ours("lookbib", "db", stdin="\n".join(queries * 6)).out == expected
