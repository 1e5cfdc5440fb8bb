import pytest

import exttok


def texts(tokenizer, text):
    return [token.text for token in tokenizer(text).tokens]


def test_disabling_split_slash_keeps_slashed_words_whole(tmp_path):
    pack = tmp_path / "whole.yaml"
    pack.write_text("format: 1\nextends: [en-biomed]\ndisable: [split-slash]\n")
    words = ["wash/rinse", "and/or", "IL-2/CD34", "Ras/Raf/MEK", "a", "/", "b"]
    assert texts(exttok.load(pack), " ".join(words)) == words


@pytest.mark.parametrize(
    "name", ["IL\u20112", "β\u2010catenin", "inter\u00adleukin-6", "Sjo\u0308gren-Larsson", "3\u2019", "H₂O₂"]
)
def test_a_name_stays_whole_however_it_is_typeset(name):
    assert texts(exttok.load("en-biomed"), f"the\u00a0{name},\u200bhere") == ["the", name, ",", "here"]


@pytest.mark.parametrize("chooser", [None, "none"])
@pytest.mark.parametrize("pack", ["en-biomed", "en-craft", "en-genia"])
def test_sentences_survive_odd_characters_and_each_convention(pack, chooser):
    sentences = [
        "We grew E.\u00a0coli (Fig.\u00a02) as Ng et\u00a0al. did.",
        "“It worked.”",
        "Growth of the wrapped\r\nculture stopped.[3]",
        "p53 rose 👍🏽.",
        "Nothing else did.",
    ]
    document = exttok.load(pack, chooser=chooser)(" ".join(sentences))
    assert [sentence.text for sentence in document.sentences] == sentences
