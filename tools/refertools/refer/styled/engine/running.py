"""Running a program so that neither it nor its files outlive us."""

from __future__ import annotations

import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from referlib.base.diagnostics import FatalInputError
from refertools.shell.signals import exiting_on_signals

_PATIENCE = 2  # seconds


def run_program(
    command: list[str], stdin: bytes, files: dict[str, bytes], say_waiting: Callable[[], object] | None = None
) -> subprocess.CompletedProcess[bytes]:
    """Run it in a folder that has only these files. On a terminal, a long wait is explained."""
    try:
        with exiting_on_signals(), tempfile.TemporaryDirectory() as folder:
            for name, content in (files | {"input": stdin}).items():
                Path(folder, name).write_bytes(content)
            with Path(folder, "input").open("rb") as file:
                process = subprocess.Popen(
                    command, stdin=file, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=folder
                )
            with process:
                try:
                    output, messages = _wait_for(process, say_waiting if os.isatty(2) else None)
                finally:
                    process.kill()
            return subprocess.CompletedProcess(command, process.returncode, output, messages)
    except OSError as error:
        raise FatalInputError(f"cannot run {os.path.basename(command[0])}: {error.strerror}") from error


def _wait_for(process: subprocess.Popen[bytes], say_waiting: Callable[[], object] | None) -> tuple[bytes, bytes]:
    if say_waiting:
        try:
            return process.communicate(timeout=_PATIENCE)
        except subprocess.TimeoutExpired:
            say_waiting()
    return process.communicate()
