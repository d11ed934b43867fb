"""A long text is folded by shortcuts, which must give what folding each line gives."""

import pytest

from referlib.search.words import folded_characters


@pytest.mark.parametrize("padding", [0, 2000], ids=["dense", "sparse"])
@pytest.mark.parametrize(
    "line",
    ["Émile Müller, Ação", "Straße Ærø 2×3", "Dvořák Łódź Erdős é", "Müller Пушкин Ёж", "é 日本語", "l’été – “ñ”"],
)
def test_a_long_text_is_folded_as_its_lines_are(line, padding):
    short = f"{line}{' ' * padding}\n".encode()
    assert folded_characters(short * 400) == folded_characters(short) * 400


def test_letters_of_latin1_and_others_become_their_base_letters():
    assert folded_characters("müller dvořák straße\n".encode() * 400) == b"muller dvorak strasse\n" * 400
