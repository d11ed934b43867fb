"""Running pandoc's citeproc over a document in pandoc's JSON form."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from referlib.base.diagnostics import FatalInputError, shorten
from refertools.refer.settings.styles import INSTALL_EXTRA, Style, package_folders

Node = dict[str, Any]  # "t" is its type, and "c" its content

_API_VERSION = (1, 23)  # that of every pandoc 3
_REMEDY = f"{INSTALL_EXTRA}, or put pandoc 3 on PATH"
_OPTIONS = ("--sandbox", "--from=json", "--to=json", "--citeproc", "--csl=style.csl", "--bibliography=items.json")


def node(kind: str, content: object) -> Node:
    return {"t": kind, "c": content}


def find_pandoc() -> str:
    """The one that came with the extra `csl`, or else the user's."""
    folders = package_folders("pypandoc", "files") + os.get_exec_path()
    if program := shutil.which("pandoc", path=os.pathsep.join(folders)):
        return os.path.abspath(program)
    raise FatalInputError(f"styles need pandoc; {_REMEDY}")


def run_citeproc(
    blocks: list[Node], items: list[dict[str, Any]], style: Style, locale: str, warn: Callable[[str], None]
) -> list[Node]:
    """The blocks with their citations formatted, and then the list of all the items, if the style has one."""
    everything = node("Cite", [[citation("*")], []])
    meta = {"nocite": node("MetaInlines", [everything]), "notes-after-punctuation": node("MetaBool", False)}
    if language := locale or style.locale:
        meta["lang"] = node("MetaString", language)
    document = json.dumps({"pandoc-api-version": _API_VERSION, "meta": meta, "blocks": blocks})
    done = _run(_OPTIONS, document, {"style.csl": style.source, "items.json": json.dumps(items).encode()})
    messages = done.stderr.decode(errors="replace")
    if done.returncode:
        version = re.search(rb" ([0-9]+)\.", _run(["--version"], "", {}).stdout)
        is_old = version and int(version[1]) < 3
        cause = f"this pandoc is too old; {_REMEDY}" if is_old else shorten(messages, 300)
        raise FatalInputError(f"pandoc cannot apply the style '{style.name}': {cause}")
    for message in re.findall(r"(?m)^\[WARNING\] (?!Citeproc: citation .* not found)(.*)", messages):
        warn(f"pandoc: {message}")
    return list(json.loads(done.stdout)["blocks"])


def citation(key: str, mode: str = "NormalCitation", prefix: object = (), suffix: object = ()) -> dict[str, object]:
    affixes = {"citationPrefix": prefix, "citationSuffix": suffix}
    return {"citationId": key, "citationMode": {"t": mode}, "citationNoteNum": 0, "citationHash": 0} | affixes


def _run(options: Sequence[str], document: str, files: dict[str, bytes]) -> subprocess.CompletedProcess[bytes]:
    try:
        with tempfile.TemporaryDirectory() as folder:
            for name, content in files.items():
                Path(folder, name).write_bytes(content)
            return subprocess.run([find_pandoc(), *options], input=document.encode(), capture_output=True, cwd=folder)
    except OSError as error:
        raise FatalInputError(f"cannot run pandoc: {error.strerror}") from error
