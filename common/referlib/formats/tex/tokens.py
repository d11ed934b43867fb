"""TeX as tokens: commands, signs and runs of other characters."""

from __future__ import annotations

import re

_TOKEN = re.compile(
    r"""
    \\(?:url|nolinkurl|path|doi|href)\s*\{[^{}]*\}   # an argument in which nothing is special
    | \\(?:path|verb)([^\w\s{]).{0,999}?\1           # the same, between two signs
    | \\[A-Za-z]+\*?\s* | \\.
    | ---? | `` | '' | [!?]` | \$\$
    | [^\\{}$~^_`'!?-]+ | .
    """,
    re.VERBOSE | re.DOTALL,
)


def name_of(token: str) -> str:
    """The name of a command, or "" for any other token."""
    return (token[1:].rstrip("* \n\t") or token[1:]) if token.startswith("\\") else ""


def source_of(tokens: list[str]) -> str:
    """The tokens as text, in which no command runs into the letters after it."""
    return "".join([f"{token} " if token.startswith("\\") and token[-1].isalpha() else token for token in tokens])


class Tokens:
    """Those that are still to be read."""

    def __init__(self, source: str) -> None:
        self._stack = [found[0] for found in _TOKEN.finditer(source)][::-1]

    def __bool__(self) -> bool:
        return bool(self._stack)

    def peek(self, ahead: int = 0) -> str:
        return self._stack[-1 - ahead] if ahead < len(self._stack) else ""

    def peek_in_text(self) -> str:
        """The next token that is no brace."""
        return next((token for token in reversed(self._stack[-50:]) if token not in "{}"), "")

    def take(self) -> str:
        return self._stack.pop() if self._stack else ""

    def put_back(self, tokens: list[str]) -> None:
        self._stack += reversed(tokens)

    def take_all(self) -> list[str]:
        tokens, self._stack = self._stack[::-1], []
        return tokens

    def take_single(self) -> str:
        """The next command or character that is not a space."""
        while self.peek().isspace():
            self.take()
        token = self.take().lstrip()
        if token[1:] and not token.startswith("\\"):
            self._stack.append(token[1:])
            return token[0]
        return token

    def take_argument(self) -> list[str]:
        """What is in a group, or else a single token."""
        token = self.take_single()
        if token != "{":
            return [token] if token else []
        taken: list[str] = []
        depth = 1
        while token := self.take():
            depth += {"{": 1, "}": -1}.get(token, 0)
            if not depth:
                break
            taken.append(token)
        return taken

    def take_matching(self, pattern: str) -> None:
        """Drop a number or a length, whose sign is a token of its own."""
        following = "".join(self.take() for _ in range(2 if self.peek() == "-" else 1))
        if rest := re.sub(f"^{pattern}", "", following):
            self._stack.append(rest)

    def take_optional(self) -> str | None:
        """What is in square brackets, if they come next."""
        if not self.peek().lstrip().startswith("["):
            return None
        count = next((ahead for ahead in range(50) if "]" in self.peek(ahead)), None)
        if count is None:
            return None
        inside, _, rest = "".join([self.take() for _ in range(count + 1)]).partition("]")
        self.put_back([rest] if rest else [])
        return inside.lstrip()[1:]

    def take_until(self, closer: str) -> list[str] | None:
        """The tokens before the next `closer`, which is taken too. If there is none, nothing is taken."""
        at = next((at for at in range(len(self._stack) - 1, -1, -1) if self._stack[at] == closer), None)
        if at is None:
            return None
        taken = self._stack[:at:-1]
        del self._stack[at:]
        return taken
