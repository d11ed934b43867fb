"""Generated ASCII input on which our tools must give GNU's bytes. It avoids the deliberate differences."""

from hypothesis import strategies as st


def choice(*options):
    return st.sampled_from(options)


def joined(parts, separator="", min_size=0, max_size=5):
    return st.lists(parts, min_size=min_size, max_size=max_size).map(separator.join)


def template(form, *parts):
    return st.builds(form.format, *parts)


WORDS = ("pebble", "Pebbles", "pebbledash", "shore", "tide", "The", "a", "An", "of", "ox", "x1", "1999", "2015", "42")
TOKENS = (
    *"aabbcXYZ019   .,-'?!\"(&",
    *(r"\(:u", r"\(:U", r"\['e]", r"\(ss", r"\(TP", r"\(-D", r"\(Sd", r"\*(ae", r"\*[Th]", r"\*8", r"\*3", r"\*[8]"),
    *(r"\*'", r"\*:", r"\*[v]", r"\fI", r"\f(CW", r"\f[]", r"\(hy", r"\(en", r"\(em", r"\&", r"\ ", r"\0", r"\~"),
    *(r"\-", r"\\", r"\s-2", "\t"),
)

words = choice(*WORDS)
phrases = joined(words, " ", 1, 4)
noise = joined(choice(*TOKENS), max_size=10)
given_names = choice("Mara", "M.", "Teo", "T. J.", "Jean-Paul", "J.-P.", "MacNab", "Nina de", r"E\*'va", "J.R.")
surnames = choice("Quill", "Quill", "Varrow", "Ashgrove", "QUILL", "Quill, Jr.", r"van\ Holt", r"\(:Ost", "O'Neil")
names = st.one_of(template("{} {}", given_names, surnames), template("{} {}", given_names, surnames), surnames, noise)
dates = joined(choice("1999", "1999", "2015", "May", "sept.", "3", "31", "45", "in press", "07,", "12345"), " ", 1, 3)
values = phrases | noise

plain_fields = st.one_of(
    template("%A {}", names),
    template("%A {}", names),
    template("%D {}", dates),
    template("%{} {}", choice(*"EQ"), names),
    template("%{} {}", choice(*"TTTBJIGRMOPVXZ"), values),
    template("%{} {}", choice(*"LFK"), choice("key-", "Lab", "lab-2")),
)
odd_fields = st.one_of(
    template("%{}{}{}", choice(*"ATXEa1@"), choice("", "  ", "\t", "\n", "\n "), phrases),
    template("%%{}{}{}", choice(*"ATXP"), choice("", " ", "  ", "\n"), joined(phrases, "\n", 1, 2)),
    template("%{} {}{}\n{}", choice(*"ATX"), phrases, choice("", "  "), phrases),
    template("%{}", choice(*"ATDX", "%T")),
)
fields = st.one_of(plain_fields, plain_fields, plain_fields, odd_fields)
records = joined(fields, "\n", 1, 6)


@st.composite
def databases(draw, records=records):
    """Each record can be cited by its own word: r0, r1 and so on."""
    texts = draw(st.lists(records, min_size=1, max_size=6))
    gaps = choice("\n\n", "\n\n", "\n\n\n", "\n \t\n")
    parts = [draw(choice("", "", "", "stray text\n")) + f"%W r{n}\n{text}" for n, text in enumerate(texts)]
    return "".join(part + draw(gaps) for part in parts[:-1]) + parts[-1] + draw(choice("\n", "", "\n\n"))


atoms = st.one_of(
    choice("A", "A", "A2", "D", "T", "Q", "L", "E1", "@", "@", "%1", "%a", "%a*", "%A", "%i", "%I", "%05"),
    choice("' '", "'-'", "', '", "'It''s'", "''", "<' '>", "<>"),
)
MODIFIERS = (".l", ".u", ".c", ".r", ".a", ".y", ".+y", ".-y", ".n", ".+n", ".-n", "+1", "+3", "-2", "*")
labels = st.recursive(
    atoms,
    lambda inner: st.one_of(
        template("{}{}", inner, choice(*MODIFIERS)),
        template("({}){}", inner, choice(*MODIFIERS)),
        template("{}{}{}", inner, choice(" ", " ", " ", "|", "&", "~"), inner),
        template("{}?{}:{}", inner, inner, inner),
        template("<{}>", inner),
    ),
    max_leaves=6,
)
sort_specifications = choice("A+", "A+D", "A+T", "AD", "D", ".", ".T", "A2E+", "TQ", "JB", "D0A", "L")
strings = choice("x", '" "', '""', '", "', r"\(en", "[", '"; "', '"a#b"')
SWITCHES = ("label-in-text", "label-in-reference", "move-punctuation", "sort-adjacent-labels", "compatible")
NEGATED = ("abbreviate", "abbreviate-label-ranges", "annotate", "date-as-label", "discard", "et-al", "reverse")

commands = st.one_of(
    template('label "{}"', labels),
    template('label "{}"', labels),
    template('{} "{}"', choice("short-label", "date-as-label"), labels),
    template("sort {}", sort_specifications),
    template("{}{}", choice("", "", "no-"), choice(*SWITCHES, "accumulate")),
    template("no-{}", choice(*NEGATED, "sort", "short-label", "search-ignore", "search-truncate")),
    template("abbreviate {} {}", choice("A", "AE", "T"), joined(strings, " ", 0, 4)),
    template("{} {}", choice("abbreviate-label-ranges", "separate-label-second-parts"), joined(strings, " ", 0, 1)),
    template("annotate {}", choice("", "X", "T XP", "A", "Z")),
    template("articles {}", joined(words, " ", 0, 2)),
    template("{} {}", choice("bracket-label", "join-authors"), joined(strings, " ", 2, 3)),
    template("{} {}", choice("capitalize", "discard", "search-ignore"), choice("", "A", "AET", "XP", "1")),
    template("et-al {} {} {}", strings, st.integers(0, 3), st.integers(0, 4)),
    template("reverse {}", choice("A", "A1", "A2E", "T", "A0")),
    template("search-truncate {}", choice("", "3", "8")),
    choice("sort", "date-as-label", "nonsense", "label A+", "label A.q", "# comment", "label \\\nT"),
)
scripts = joined(template("{}{}", commands, choice("\n", "\n", "; ", " # note\n")), max_size=6)

keywords = choice("r0", "r0", "r1", "r1", "r2", "r3", "r4", "r5", "nowhere") | phrases
flags = choice("", "", "", "", "#", "[", "]", "[] ", "# ", "*#")
affixes = choice("", "", "", "", "", " (", "), p. 3", r"\&")
citations = template(
    ".[{}\n{}{}\n{}.]{}\n",
    affixes,
    flags,
    keywords,
    choice("", "", "\n") | choice("") | template("{}{}", records, choice("\n", "\n", "\n\n")),
    affixes,
)
text_lines = template(
    "{}\n", noise | choice("Text.", "Text", ".PP", "", ".R1x", ".]", ".lf 40 other", ".lf 7", ".lf x")
)
options = st.lists(
    choice(*"-e -b -P -S -C -a -a1 -cA -f7 -k -kT -l -l3,2 -l,1 -s -sA+T -iT -i -eP -n -V".split()), max_size=3
)
