"""The fuzzers' seeds, and every input that has ever made one fail."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuzzing.targets import TARGETS
from support.running import scratch_folder


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("found").iterdir()), ids=lambda path: path.name)
def test_input_that_once_failed(path):
    target, _ = TARGETS[path.name.partition("-")[0]]
    target(path.read_bytes())


@pytest.mark.parametrize("name", TARGETS)
@settings(max_examples=settings().max_examples // 3)
@given(st.data())
def test_spliced_seeds(name, data):
    target, make_seeds = TARGETS[name]
    with scratch_folder():
        seed = data.draw(st.sampled_from(make_seeds())) if name != "index" else make_seeds()[0]
        start, length = data.draw(st.integers(0, 1500)) % len(seed), data.draw(st.integers(0, 20))
        target(seed[:start] + data.draw(st.binary(max_size=4)) + seed[start + length :])
