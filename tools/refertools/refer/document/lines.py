"""A document's bytes as blocks of whole lines, however it was saved."""

from __future__ import annotations

import codecs
import io
from collections.abc import Iterator

from referlib.base.diagnostics import unreadable
from referlib.base.encoding import wide_codec
from referlib.base.files import BLOCK


def blocks_of_lines(name: str, stream: io.BufferedIOBase) -> Iterator[bytes]:
    """Blocks that end at a line end, with no CR before an LF and no byte-order mark at the start of a line."""
    unfinished: list[bytes] = []
    for block in _with_line_feeds(_narrow_blocks(name, stream)):
        lines, newline, rest = block.rpartition(b"\n")
        if newline:
            yield _tidied(b"".join([*unfinished, lines, newline]))
            unfinished.clear()
        unfinished.append(rest)
    if last := b"".join(unfinished).removeprefix(codecs.BOM_UTF8):
        yield _tidied(last + b"\n")


def _with_line_feeds(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """If the first line ends are mostly CR alone, all are. In any other document such a CR is a character."""
    uses_returns = None
    held = b""
    for block in blocks:
        block, held = held + block, b""
        if uses_returns is not False and block.endswith(b"\r"):  # an LF may follow
            block, held = block[:-1], b"\r"
        if uses_returns is None and (b"\n" in block or b"\r" in block):
            uses_returns = block.count(b"\r") - block.count(b"\r\n") > block.count(b"\n")
        yield block.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if uses_returns else block
    yield b"\n" if held else b""


def _tidied(lines: bytes) -> bytes:
    if b"\r" in lines:
        lines = lines.replace(b"\r\n", b"\n")
    if not lines.isascii():
        lines = lines.removeprefix(codecs.BOM_UTF8).replace(b"\n" + codecs.BOM_UTF8, b"\n")
    return lines


def _narrow_blocks(name: str, stream: io.BufferedIOBase) -> Iterator[bytes]:
    """The bytes as they arrive, recoded as UTF-8 only if they are UTF-16 or UTF-32."""
    try:
        block = stream.read1(BLOCK)
        if 0 < len(block) < 4:
            block += stream.read1(BLOCK)
        codec = wide_codec(block)
        decoder = codecs.getincrementaldecoder(codec)("replace") if codec else None
        while block:
            yield decoder.decode(block).encode() if decoder else block
            block = stream.read1(BLOCK)
    except OSError as error:
        raise unreadable(name, error) from error
