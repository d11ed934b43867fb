"""refer writes GNU's bytes."""

import pytest
from hypothesis import assume, given, reject
from hypothesis import strategies as st

from support import strategies as some
from support.running import gnu, ours, scratch_folder, write


def assert_same(*arguments, **files):
    with scratch_folder():
        write(**files)
        theirs = gnu("refer", *arguments)
        if theirs.status < 0:  # GNU's crashed
            reject()
        assert ours("refer", *arguments).out == theirs.out


def inline(records):
    """Citations that give their own fields. The serial in each keeps them apart."""
    return "".join(f"x\n.[\n%W {serial}\n{record}\n.]\n" for serial, record in enumerate(records))


passages = some.joined(st.one_of(some.text_lines, some.citations, some.citations), max_size=8)
# A citation before each list and block, since GNU stops accumulating at an empty list.
FIRST_CITATION = "x\n.[\nr0\n.]\n"


@given(some.options, some.databases(), passages)
def test_options(options, database, text):
    assert_same(*options, "-p", "db", "doc", db=database, doc=text)


@given(some.scripts, some.databases(), passages)
def test_commands(script, database, text):
    assert_same("-p", "db", "doc", db=database, doc=f".R1\n{script}\n.R2\n{text}")


@given(some.databases(), st.lists(st.tuples(some.scripts, passages, st.booleans()), min_size=2, max_size=3))
def test_several_blocks_and_lists(database, sections):
    listed = ".[\n$LIST$\n.]\n" + FIRST_CITATION
    text = "".join(f".R1\n{script}\n.R2\n{text}{FIRST_CITATION}{listed * lists}" for script, text, lists in sections)
    assume(".R1x" not in text)  # it can open a block that ends the accumulation of GNU's second file
    assert_same("-p", "db", "doc", "doc", db=database, doc=text)


@given(some.labels, some.choice("", "accumulate", "sort A+", "sort ."), st.lists(some.records, max_size=5))
def test_labels(label, mode, records):
    assert_same("doc", doc=f'.R1\nlabel "{label}"\n{mode}\n.R2\n{inline(records)}')


@given(some.choice(*some.MODIFIERS), some.choice(*"ATDQ"), st.lists(some.noise | some.names | some.dates, max_size=20))
def test_functions_and_sort_keys(modifier, field, values):
    script = f"label {field}{modifier}; sort {field}.; abbreviate E 1 2 3 4; reverse E; capitalize O"
    records = [f"%{field} {value}\n%E {value}\n%O {value}\n%P {value}" for value in values]
    assert_same("doc", doc=f".R1\n{script}\n.R2\n{inline(records)}")


authors = some.joined(some.choice("%A A Bee", "%A B Bee", "%A Cee", "%A D Dee, Jr", "%A a bee", "%Q Bee"), "\n", 0, 5)


@given(st.lists(authors, max_size=8), st.integers(0, 3), st.integers(0, 4))
def test_et_al(records, replaced, total):
    assert_same("doc", doc=f".R1\nsort A+; label @%a*; et-al ETAL {replaced} {total}\n.R2\n{inline(records)}")


MERGING = (
    "accumulate",
    "sort D",
    "sort-adjacent-labels",
    "abbreviate-label-ranges",
    "short-label <>D",
    "label A<'/'>D",
)
neighbours = some.template(".[{}\n{}r{}\n.]{}\n", some.affixes, some.flags, st.integers(0, 5), some.affixes)


@given(
    st.sets(some.choice(*MERGING)),
    some.joined(neighbours | some.template(".[\nr{}\n.]\n", st.integers(0, 5)), max_size=10),
)
def test_adjacent_marks(script, text):
    database = "".join(f"%W r{n}\n%A {'xy'[n // 4]}\n%D {2000 + n * 7 % 5}\n\n" for n in range(6))
    assert_same("-pdb", "doc", db=database, doc=f".R1\n{';'.join(sorted(script))}\n.R2\nx\n{text}y\n{text}")


@given(some.options, some.choice("-B", "-BT.XP", "-BA"), some.databases())
def test_listing_option(options, listing, database):
    assert_same(*options, listing, "db", "db", db=database)


@given(some.scripts, some.databases(), passages)
def test_bibliography_command(script, database, text):
    document = f".R1\n{script}\nbibliography db\n.R2\n{text}"
    assert_same("-p", "db", "doc", db=database, doc=document)


@pytest.mark.parametrize(
    ("script", "records"),
    [
        ("capitalize P", ["%P pebble"]),
        ("abbreviate A", ["%A MacD\\*'x A\\*'-B\\*'C\\*' Quill"]),
        ("date-as-label A; no-label-in-text; no-label-in-reference", ["%A Quill\n%D 1999"]),
        ("sort A+; date-as-label @", ["%A Mara Quill"]),
        ("sort A; discard T", ["%A Quill, Jr,MA\n%%T\n%D 1999"]),
        ("sort .; label @", ["%A Quill", "%Q ."]),
        ("annotate", ["%%X a\n%X b\n%X\n%T swallowed"]),
        ("sort A+; label @", ["%A a\n%A b\n%A c", "%A a\n%A b\n%A c"]),
        ("sort A+T; label \"A.n' '.n\"; reverse T", ["%A Quill\n%A", "%%A a b \n\n%%T The"]),
        ("sort .; label \"'a'A-2*\"", ["%A \\*'aa"]),
    ],
)
def test_rare_cases(script, records):
    assert_same("doc", doc=f".R1\n{script}\n.R2\n{inline(records)}")
