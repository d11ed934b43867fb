"""Warning of commands that have no effect because a style decides the matter."""

from __future__ import annotations

from referlib.base.diagnostics import Location, Reporter

OVERRIDDEN = frozenset(
    """abbreviate abbreviate-label-ranges articles bracket-label capitalize date-as-label et-al join-authors
    label no-accumulate no-label-in-reference reverse separate-label-second-parts short-label sort
    sort-adjacent-labels""".split()
)


class Overrides:
    """Remembers such commands until a citation has used them, since the style may come before them or after."""

    def __init__(self, reporter: Reporter) -> None:
        self._reporter = reporter
        self._unused: dict[str, Location | None] = {}

    def note(self, command: str, where: Location | None) -> None:
        self._unused.pop(command.removeprefix("no-") if command.startswith("no-") else f"no-{command}", None)
        if command in OVERRIDDEN:
            self._unused[command] = where

    def forget(self) -> None:
        self._unused.clear()

    def warn(self, style: str, *, is_descending: bool) -> None:
        if is_descending:  # then `sort` says what the keys are
            self._unused.pop("sort", None)
        for command, where in self._unused.items():
            what = f"'{command}'" if where else f"the option that stands for '{command}'"
            self._reporter.warning(f"{what} has no effect, since the style '{style}' decides that", where)
        self.forget()
