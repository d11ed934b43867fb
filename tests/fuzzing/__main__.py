"""Fuzz one target. An input that fails is saved in `found`, where it is a test from then on."""

import importlib
import os
import pkgutil
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["referlib", "refertools"]):
    for package in map(importlib.import_module, ("referlib", "refertools")):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)
    from fuzzing.targets import TARGETS


def main(name, seconds="60"):
    target, make_seeds = TARGETS[name]
    found = Path(__file__).resolve().with_name("found")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.mkdir("seeds")
        for number, seed in enumerate(make_seeds()):
            Path("seeds", str(number)).write_bytes(seed)
        limits = [f"-max_total_time={seconds}", "-timeout=10", f"-artifact_prefix={found}/{name}-"]
        atheris.Setup([sys.argv[0], "seeds", *limits], target)
        atheris.Fuzz()


main(*sys.argv[1:])
