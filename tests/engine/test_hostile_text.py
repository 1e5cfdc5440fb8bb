"""Texts that have hung or crashed other tokenizers. benchmarks/hostile.py times them."""

import gc
import sys

import pytest
from hostile import AMBIGUOUS, TEXTS, ambiguous_text
from support import check_invariants

import exttok
from exttok import limits
from exttok.document import columns_of
from exttok.packs.locate import shipped_packs


@pytest.mark.parametrize("pack", shipped_packs())
def test_nothing_is_lost(pack):
    tokenizer = exttok.load(pack)
    size = limits.CHUNK_CHARACTERS + 200
    ambiguous = [ambiguous_text([pack], name, size) for name in AMBIGUOUS]
    for text in (*ambiguous, *(make(size) for make in TEXTS.values())):
        check_invariants(tokenizer, tokenizer(text))


@pytest.mark.parametrize("pack", ["en", "en-clinical", "fr"])
@pytest.mark.parametrize("name", AMBIGUOUS)
def test_the_ambiguous_texts_are_ambiguous(pack, name):
    columns = columns_of(exttok.load(pack, chooser="none")(ambiguous_text([pack], name, 1000)))
    assert len(getattr(columns, AMBIGUOUS[name])) > 50


def test_lone_surrogates_and_nuls_pass_through():
    text = "a\x00b \ud800 c\udfff."
    assert "".join(token.text for token in exttok.load("en", tag=True)(text).tokens) == text.replace(" ", "")


def test_a_stream_of_new_words_does_not_grow_memory(monkeypatch):
    for name in dir(limits):
        if name.startswith("CACHED_") and not name.endswith("CHARACTERS"):
            monkeypatch.setattr(limits, name, 200)
    tokenizer = exttok.load("en-biomed", tag=True)

    def blocks_after(numbers):
        for number in numbers:
            word = str(number).translate(str.maketrans("0123456789", "abcdefghij"))
            tokenizer(f"The {word} its {word}-{number}. {word.title()} {number}/{word}s grew.")
        gc.collect()
        return sys.getallocatedblocks()

    warm = blocks_after(range(1000, 1500))
    assert blocks_after(range(1500, 7500)) - warm < 6000
