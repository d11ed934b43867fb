"""Names in parts, as CSL has them."""

from __future__ import annotations

import re

from referlib.formats.richtext import NO_BREAK_SPACE

# Has "family", and may have "given", "suffix", PARTICLE and DROPPING_PARTICLE; or has only "literal".
Name = dict[str, str]

PARTICLE, DROPPING_PARTICLE = "non-dropping-particle", "dropping-particle"
OTHERS = "others"  # as a literal last name: the list goes on

_SUFFIX = r"(?i:[js]n?r\.?|ph\.? ?d\.?|esq\.?|[2-9](?:nd|rd|th))|II|III|IV"
_ORGANISATION = (
    r"(?i)&|\b(?:of|for|and|the|on|inc|ltd|gmbh|team|group|board|agency|office|bureau|council|society|project|union"
    r"|nations|network|bank|cent(?:er|re)|(?:associa|organi[sz]a|founda|corpora|collabora|administra)tion"
    r"|commi(?:ttee|ssion)|consortium|department|ministry|institut\w*|universi\w+|laborator\w+|contributors)\b"
)


def person(family: str, given: str = "", suffix: str = "") -> Name:
    """A name, with the small words that start its surname set apart as a particle."""
    family, given, suffix = (part.replace(NO_BREAK_SPACE, " ").strip() for part in (family, given, suffix))
    if not family:
        family, given = given, ""
    words = family.split(" ")
    count = next((index for index, word in enumerate(words[:-1]) if not is_particle(word)), len(words) - 1)
    parts = {"family": " ".join(words[count:]), "given": given, PARTICLE: " ".join(words[:count]), "suffix": suffix}
    return {role: part for role, part in parts.items() if part}


def organisation(name: str) -> Name:
    return {"literal": name.replace(NO_BREAK_SPACE, " ")}


def is_particle(word: str) -> bool:
    return next((char for char in word if char.isalpha()), "").islower()


def is_suffix(text: str) -> bool:
    return re.fullmatch(_SUFFIX, text) is not None


def spoken_name(words: list[str], suffix: str = "") -> Name:
    """Read "Piet van der Holt": the surname starts at the first small word, or is the last word."""
    if len(words) > 2 and not suffix and is_suffix(words[-1]):
        *words, suffix = words
    start = next((index for index, word in enumerate(words) if is_particle(word)), len(words) - 1)
    return person(" ".join(words[start:]), " ".join(words[:start]), suffix)


def parse_name(text: str) -> Name:
    """Read a name in either order. No-break spaces join words, and alone they make an organisation."""
    first, *others = (part.strip() for part in text.split(","))
    suffix = ", ".join(filter(is_suffix, others))
    others = [part for part in others if part and not is_suffix(part)]
    if others:
        return person(first, others[0], ", ".join(filter(None, [suffix, *others[1:]])))
    if " " not in first and NO_BREAK_SPACE in first and not suffix:
        return organisation(first)
    return spoken_name(first.split(" "), suffix)


def parse_exported_name(text: str) -> Name:
    """Read a name from a reference manager, which marks an organisation with a last comma, or not at all."""
    if text.endswith(",") or ("," not in text and re.search(_ORGANISATION, text)):
        return organisation(text.removesuffix(",").replace(",,", ","))
    if initials_last := re.fullmatch(r"([^,.]+[a-z]) ((?:[A-Z]\.?-?){1,3})", text):
        return person(*initials_last.groups())
    return parse_name(text)


def surname(name: Name) -> str:
    return name.get("literal") or _joined(name.get(PARTICLE, ""), name.get("family", ""))


def given_names(name: Name) -> str:
    return _joined(name.get("given", ""), name.get(DROPPING_PARTICLE, ""))


def _joined(first: str, second: str) -> str:
    return first + second if first.endswith(("'", "’", "-")) else f"{first} {second}".strip()
