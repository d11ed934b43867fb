"""The commands: one table from a name to its signature and its handler."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from types import MappingProxyType

from referlib.diagnostics import FatalInputError, InputError, Location, shorten
from referlib.encoding import codec_named, composed, decode_file
from referlib.files import identity, read_file
from referlib.names import Initials
from referlib.record import UNPRINTED_FIELDS
from referlib.search.rule import DEFAULT_TRUNCATION, Scope
from referlib.spelling import did_you_mean, nearest
from refertools.refer.arguments import check_arguments
from refertools.refer.labels.parser import parse_label
from refertools.refer.script import split_commands
from refertools.refer.session import Session, file_named

INCLUDE_LIMIT = 50

Handler = Callable[..., None]  # takes the session, then the command's arguments


def run_script(session: Session, text: str, start: Location) -> None:
    """Run each command. One that is wrong is reported and skipped."""
    for (name, *arguments), where in split_commands(text, start):
        session.where = where
        try:
            if name not in COMMANDS:
                raise _unknown(name)
            check_arguments(name, COMMANDS[name][0], arguments)
            run_command(session, name, *arguments)
        except InputError as error:
            session.reporter.report(error, where)


def _unknown(name: str) -> InputError:
    near = nearest(name, list(COMMANDS)) or [command for command in COMMANDS if command.startswith(name)][:3]
    return InputError(f"unknown command '{shorten(name)}'{did_you_mean(near)}")


def run_command(session: Session, name: str, *arguments: str) -> None:
    COMMANDS[name][1](session, *arguments)
    session.overrides.note(name, session.where)


def _sets(**values: object) -> Handler:
    """A command that gives settings fixed values."""
    return lambda session: vars(session.settings).update(values)


def _stores(setting: str, default: str = "") -> Handler:
    """A command that keeps its argument in a setting."""
    return lambda session, value=default: setattr(session.settings, setting, value)


def _stores_label(setting: str, default: str = "") -> Handler:
    return lambda session, source=default: setattr(session.settings, setting, parse_label(source, session.complain))


def _abbreviate(session: Session, fields: str, *separators: str) -> None:
    session.settings.abbreviated = "".join(set(fields))
    session.settings.initials = Initials(*separators)


def _annotate(session: Session, field: str = "X", macro: str = "AP") -> None:
    session.settings.annotation_field, session.settings.annotation_macro = field, macro


def _articles(session: Session, *articles: str) -> None:
    session.settings.articles = articles


def _bracket_label(session: Session, before: str, after: str, between: str) -> None:
    session.settings.brackets = (before, after, between)


def _discard(session: Session, fields: str = UNPRINTED_FIELDS) -> None:
    session.settings.discarded = fields
    session.settings.accumulate = True  # as in GNU refer; real documents rely on it


def _echo(session: Session, *words: str) -> None:
    session.reporter.write("".join(f"{word}\n" for word in words))


def _encoding(session: Session, name: str) -> None:
    session.settings.encoding = codec_named(name)


def _et_al(session: Session, text: str, fewest_replaced: str, fewest_in_all: str = "0") -> None:
    session.settings.authors.et_al = (text, int(fewest_replaced), int(fewest_in_all))


def _no_et_al(session: Session) -> None:
    session.settings.authors.et_al = None


def _include(session: Session, name: str) -> None:
    path = file_named(name)
    file = identity(path)
    if file in session.including:
        raise FatalInputError(f"'{path}' includes itself")
    if len(session.including) >= INCLUDE_LIMIT:
        raise FatalInputError(f"'{path}' is included more than {INCLUDE_LIMIT} files deep")
    data, _ = decode_file(read_file(path), path, session.settings.encoding, session.reporter)
    delimiter = r"(?m)^\.R[12].*" if session.settings.compatible else r"(?m)^\.R[12](?: .*)?$"
    session.including.append(file)
    run_script(session, re.sub(delimiter, "", composed(data[:].decode())), Location(path, 1))
    session.including.pop()


def _join_authors(session: Session, pair: str, *others: str) -> None:
    between, last, *_ = *others, pair, pair
    session.settings.authors.joiners = (pair, between, last)


def _locale(session: Session, name: str) -> None:
    session.settings.locale = name.replace("_", "-")


def _search_ignore(session: Session, fields: str = UNPRINTED_FIELDS) -> None:
    session.settings.scope = Scope(session.settings.scope.truncation, fields)


def _search_truncate(session: Session, length: str | int = DEFAULT_TRUNCATION) -> None:
    session.settings.scope = Scope(int(length), session.settings.scope.ignored)


def _sort(session: Session, specification: str = "AD") -> None:
    session.settings.sort = specification
    session.settings.accumulate = True


def _style(session: Session, name: str) -> None:
    from refertools.refer.csl.pandoc import find_pandoc
    from refertools.refer.csl.styles import load_style

    style = load_style(file_named(name))
    find_pandoc()  # so that its absence is reported here
    session.settings.style = style


COMMANDS: MappingProxyType[str, tuple[str, Handler]] = MappingProxyType(
    {
        "abbreviate": ("fields [string] [string] [string] [string]", _abbreviate),
        "no-abbreviate": ("", _sets(abbreviated="")),
        "abbreviate-label-ranges": ("[string]", _stores("range_separator", "-")),
        "no-abbreviate-label-ranges": ("", _sets(range_separator=None)),
        "accumulate": ("", _sets(accumulate=True)),
        "no-accumulate": ("", _sets(accumulate=False)),
        "annotate": ("[field] [macro]", _annotate),
        "no-annotate": ("", _sets(annotation_field="", annotation_macro="")),
        "articles": ("[string...]", _articles),
        "bibliography": ("file...", Session.write_bibliography),
        "bracket-label": ("string string string", _bracket_label),
        "capitalize": ("[fields]", _stores("capitalized")),
        "compatible": ("", _sets(compatible=True)),
        "no-compatible": ("", _sets(compatible=False)),
        "database": ("file...", Session.add_databases),
        "date-as-label": ("[expression]", _stores_label("date_as_label", "D%a*")),
        "no-date-as-label": ("", _sets(date_as_label=None)),
        "default-database": ("", _sets(searches_default=True)),
        "no-default-database": ("", _sets(searches_default=False)),
        "discard": ("[fields]", _discard),
        "no-discard": ("", _sets(discarded="")),
        "echo": ("[string...]", _echo),
        "encoding": ("name", _encoding),
        "et-al": ("string number [number]", _et_al),
        "no-et-al": ("", _no_et_al),
        "include": ("file", _include),
        "join-authors": ("string [string] [string]", _join_authors),
        "label": ("expression", _stores_label("label")),
        "label-in-reference": ("", _sets(label_in_reference=True)),
        "no-label-in-reference": ("", _sets(label_in_reference=False)),
        "label-in-text": ("", _sets(label_in_text=True)),
        "no-label-in-text": ("", _sets(label_in_text=False)),
        "locale": ("locale", _locale),
        "no-locale": ("", _sets(locale="")),
        "move-punctuation": ("", _sets(move_punctuation=True)),
        "no-move-punctuation": ("", _sets(move_punctuation=False)),
        "raw-utf8": ("", _sets(raw_utf8=True)),
        "no-raw-utf8": ("", _sets(raw_utf8=False)),
        "reverse": ("specification", _stores("reversed")),
        "no-reverse": ("", _sets(reversed="")),
        "search-ignore": ("[fields]", _search_ignore),
        "no-search-ignore": ("", lambda session: _search_ignore(session, "")),
        "search-truncate": ("[number]", _search_truncate),
        "no-search-truncate": ("", lambda session: _search_truncate(session, sys.maxsize)),
        "separate-label-second-parts": ("string", _stores("second_part_separator")),
        "short-label": ("expression", _stores_label("short_label")),
        "no-short-label": ("", _sets(short_label=None)),
        "sort": ("[specification]", _sort),
        "no-sort": ("", _sets(sort="")),
        "sort-adjacent-labels": ("", _sets(sort_adjacent=True)),
        "no-sort-adjacent-labels": ("", _sets(sort_adjacent=False)),
        "strict": ("", _sets(strict=True)),
        "no-strict": ("", _sets(strict=False)),
        "style": ("name", _style),
        "no-style": ("", _sets(style=None)),
    }
)
