"""Items as BibTeX entries, in UTF-8."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from types import MappingProxyType

from referlib.dates import MONTHS
from referlib.formats import people, richtext
from referlib.formats.bibtex.mapping import DATES, LANGUAGES, ROLES, TEXTS, TYPES
from referlib.formats.item import BIBTEX_EXTRAS, PERIODICAL_TYPES, TITLE_CASED, Item
from referlib.formats.item_dates import Date, in_numbers, in_words, start_of
from referlib.formats.people import OTHERS, Name

_ESCAPES = MappingProxyType(
    {char: "\\" + char for char in "&%$#_"}
    | {"\\": r"\textbackslash{}", "{": r"\textbraceleft{}", "}": r"\textbraceright{}", "~": r"\textasciitilde{}"}
    | {"^": r"\textasciicircum{}", "`": r"\textasciigrave{}", "-": "-{}", "'": "'{}", "–": "--", "—": "---"}
    | {richtext.NO_BREAK_SPACE: "~", "<": r"\textless{}"}
)
_SPECIAL = re.compile(r"[&%$#_\\{}~^`\u00a0]|-(?=[-–—])|'(?=')|<(?=/)|(?<![–—])[–—](?![-–—])")
_COMMANDS = MappingProxyType(
    {richtext.ITALIC: r"\emph", richtext.BOLD: r"\textbf", richtext.SMALL_CAPS: r"\textsc", richtext.CODE: r"\texttt"}
    | {richtext.SUPERSCRIPT: r"\textsuperscript", richtext.SUBSCRIPT: r"\textsubscript", richtext.KEEP_CASE: ""}
)
_PUBLISHERS = MappingProxyType({"thesis": "school", "report": "institution"})


def legal_key(key: str) -> str:
    return re.sub(r"[^\w.:;?!/*@+=&-]", "_", key)


def write(items: Iterable[Item]) -> Iterator[str]:
    for item in items:
        fields = {name: value for name, value in _fields(item) if value not in ("", "{}")}
        extras = item.get(BIBTEX_EXTRAS, {}).items()
        fields |= {legal: _balanced(value) for name, value in extras if (legal := _field_name(name)) not in fields}
        lines = "".join(f"  {name} = {value},\n" for name, value in fields.items())
        yield f"@{_kind(item)}{{{item['id']},\n{lines}}}\n\n"


def _kind(item: Item) -> str:
    if item["type"] == "thesis" and re.search(r"(?i)master|\bm\.?(?:a|sc?)\b", item.get("genre", "")):
        return "mastersthesis"
    other = "article" if item["type"] in PERIODICAL_TYPES else "misc"
    return next((kind for kind, meaning in TYPES.items() if meaning == item["type"]), other)


def _fields(item: Item) -> Iterator[tuple[str, str]]:
    for name, role in ROLES.items():
        yield name, _braced(" and ".join(map(_name, item.get(role, []))))
    yield from _titles(item)
    texts = {name: item.get(member, "") for name, member in TEXTS.items() if name != "annotation"}
    texts["number"] = item.get("issue") or item.get("collection-number") or item.get("number", "")
    texts[_PUBLISHERS.get(item["type"], "publisher")] = item.get("publisher", "")
    texts |= {"address": item.get("publisher-place", ""), "pages": item.get("page", ""), "note": item.get("note", "")}
    texts["type"] = item.get("genre", "")
    language = item.get("language", "")
    texts["langid"] = next((name for name, code in LANGUAGES.items() if code == language), language)
    yield from _issued(item.get("issued", {}))
    yield from ((name, _braced(_tex(text))) for name, text in texts.items())
    yield from ((name, _braced(_range(item.get(member, {})))) for name, member in DATES.items())
    for name in ("DOI", "URL"):
        yield name.lower(), _braced(re.sub(r"[\\{}]", lambda found: f"%{ord(found[0]):X}", item.get(name, "")))


def _titles(item: Item) -> Iterator[tuple[str, str]]:
    container = "journal" if item["type"] in PERIODICAL_TYPES else "booktitle"
    names = {"title": "title", "container-title": container}
    if item["type"] == "periodical" and "container-title" in item:
        names = {"title": "issuetitle", "container-title": "title"}
    elif "volume-title" in item and item["type"] == "book":
        names |= {"title": "maintitle", "volume-title": "title"}
    elif "volume-title" in item:
        names |= {"container-title": "maintitle", "volume-title": container}
    for member, name in names.items():
        title = item.get(member, "")
        yield name, _braced(_tex(title if TITLE_CASED in item or name == "journal" else _capitals_kept(title)))


def _capitals_kept(title: str) -> str:
    """BibTeX's styles lower the capitals of a title, but for its first letter and those in braces."""

    def kept(word: re.Match[str]) -> str:
        letters = word[0][0 if word.start() else 1 :]
        return word[0] if letters == letters.lower() else richtext.span(richtext.KEEP_CASE, word[0])

    return re.sub(r"\w+", kept, title)


def _issued(date: Date) -> Iterator[tuple[str, str]]:
    start, words = start_of(date), in_words(date)
    if not start or ("raw" in date and not words.endswith(f" {start[0]}")):
        yield "year", _braced(_tex(words))
        return
    yield "year", _braced(in_numbers(start[:1]))
    if "raw" in date:
        yield "month", _braced(_tex(words.rpartition(" ")[0]))
        return
    yield from (("month", MONTHS[month - 1][:3].lower()) for month in start[1:2])
    if start[2:] or date["date-parts"][1:]:
        yield "date", _braced(_range(date))


def _range(date: Date) -> str:
    return "/".join(map(in_numbers, date.get("date-parts", [])))


def _name(name: Name) -> str:
    if "literal" in name:
        return OTHERS if name["literal"] == OTHERS else _braced(_tex(name["literal"]))
    parts = [people.surname(name), name.get("suffix", ""), people.given_names(name)]
    surname, suffix, given = (
        _braced(_tex(part)) if re.search(r"(?i)[,=]|\band\b", part) else _tex(part) for part in parts
    )
    if not (suffix or given):
        return _braced(surname) if " " in surname else surname
    return ", ".join([surname, *([suffix] if suffix else []), given or "{}"])


def _tex(text: str) -> str:
    # pandoc knows only \{ and \}, but BibTeX takes those only in pairs.
    is_paired = re.fullmatch(r"[^{}]*(?:\{[^{}]*\}[^{}]*)*", text)
    escapes = _ESCAPES | {"{": r"\{", "}": r"\}"} if is_paired else _ESCAPES

    def styled(kinds: str, piece: str) -> str:
        escaped = _SPECIAL.sub(lambda found: escapes[found[0]], richtext.revealed(piece))
        return "".join(_COMMANDS[kind] + "{" for kind in kinds) + escaped + "}" * len(kinds)

    return "".join(styled(kinds, piece) for kinds, piece in richtext.runs(text))


def _braced(text: str) -> str:
    return "{" + text + "}"


def _field_name(name: str) -> str:
    return re.sub(r"^(?=[^a-z])|[^a-z0-9_-]", "x", name.replace(" ", "-"))


def _balanced(source: str) -> str:
    """A field that we only pass on. BibTeX counts even the braces that a backslash escapes."""
    safe = re.sub(
        r"\\.|\\$", lambda found: _ESCAPES[found[0][-1]] if found[0] in ("\\", r"\{", r"\}") else found[0], source
    )
    return _braced(" ".join(safe.split()))
