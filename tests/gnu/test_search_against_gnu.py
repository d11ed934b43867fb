"""lkbib and lookbib find what GNU's find, and each side reads the other's index."""

from hypothesis import given
from hypothesis import strategies as st

from support import strategies as some
from support.running import gnu, ours, scratch_folder, write

keys = some.words | some.choice("pebb", "pebbled", "QUILL", "neil", "stray", "r1", "t", "tide-shore", "...", "va")
queries = some.joined(keys, " ", 1, 2)
search_options = st.lists(some.choice("-t3", "-t0", "-t9", "-iT", "-iAW", "-i%"), max_size=2)
index_options = st.lists(some.choice("-t4", "-t12", "-l1", "-l5", "-k2", "-h3", "-iT", "-n0", "-n9", "-w"), max_size=3)
# Folding finds more than GNU does in words with accents, which is deliberate.
databases = some.databases(
    some.records.filter(lambda record: "\\(" not in record and "\\*" not in record and "\\[" not in record)
)


@given(search_options, databases, queries)
def test_lkbib(options, database, query):
    with scratch_folder():
        write(db=database)
        arguments = (*options, "-p", "db", *query.split())
        mine, theirs = ours("lkbib", *arguments), gnu("lkbib", *arguments)
        assert (mine.out, mine.status) == (theirs.out, theirs.status)


@given(search_options, databases, databases, some.joined(queries | some.choice("", " "), "\n", 0, 20))
def test_lookbib(options, first, second, lines):
    with scratch_folder():
        write(one=first, two=second)
        arguments = (*options, "one", "two")
        assert ours("lookbib", *arguments, stdin=lines).out == gnu("lookbib", *arguments, stdin=lines).out


@given(index_options.filter(lambda options: "-w" not in options), databases, databases, queries)
def test_gnu_finds_through_our_index_all_that_it_finds_through_its_own(options, first, second, query):
    with scratch_folder():
        write(one=first, two=second)
        gnu("indxbib", *options, "-o", "theirs", "one", "two")
        assert ours("indxbib", *options, "-o", "mine", "one", "two").status == 0
        through_mine = gnu("lkbib", "-V", "-p", "mine", *query.split())
        assert "bad" not in through_mine.err
        assert set(through_mine.out.split("\n\n")) <= set(ours("lkbib", "-p", "mine", query).out.split("\n\n"))
        if "-k2" not in options:  # each side counts a record's keys its own way
            through_theirs = gnu("lkbib", "-p", "theirs", *query.split())
            assert set(through_theirs.out.split("\n\n")) <= set(through_mine.out.split("\n\n"))


@given(index_options, databases, databases, queries)
def test_we_find_the_same_through_either_index(options, first, second, query):
    with scratch_folder():
        write(one=first, two=second)
        gnu("indxbib", *options, "-o", "theirs", "one", "two")
        ours("indxbib", *options, "-o", "mine", "one", "two")
        scope = [option for option in options if option[1] in "ti"]
        plain = ours("lkbib", *scope, "-p", "one", "-p", "two", query)
        assert ours("lkbib", "-p", "theirs", query) == plain
        assert ours("lkbib", "-p", "mine", query) == plain
