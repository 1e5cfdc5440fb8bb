"""Rough copies of a corpus, and the sentence model that learns from them."""

import re
import textwrap
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import with_trace

import exttok
from exttok.cli import main
from exttok.training.roughening import STYLES, as_written, rough_samples

PARAGRAPHS = [
    ["Study design", "We enrolled twenty patients (aged 40 to 65), and followed them for a year.", "Why?"],
    ["The river rose slowly through the night, and by morning it had covered the lower fields.", "...", "- a"],
    [f"Sample {number} was stored overnight." for number in range(30)],
]
WORDS = st.text("aB.?(-é1", min_size=1, max_size=12)
SENTENCES = st.lists(WORDS, min_size=1, max_size=15).map(" ".join)


def samples(style, seeds):
    return [each for seed in seeds for each in rough_samples(PARAGRAPHS, style, Random(seed))]


def test_as_written_keeps_sentences_and_paragraphs():
    assert as_written([["One.", "Two."], ["Three"]]) == ("One. Two.\n\nThree\n\n", {4, 9, 16})


@given(st.lists(st.lists(SENTENCES, min_size=1, max_size=4), min_size=1, max_size=4), st.integers(0, 999))
def test_every_sentence_keeps_an_end_that_follows_a_character(paragraphs, seed):
    for style in STYLES:
        found = list(rough_samples(paragraphs, style, Random(seed)))
        assert sum(len(ends) for _, ends in found) >= sum(map(len, paragraphs))
        assert all(not text[end - 1].isspace() for text, ends in found for end in ends)
        assert all(len(text.rstrip()) in ends for text, ends in found)


@pytest.mark.parametrize(
    "trait",
    [
        lambda text, ends: text.isupper(),
        lambda text, ends: text.islower(),
        lambda text, ends: any(text[end].isalpha() for end in ends),
        lambda text, ends: any(found.start() not in ends for found in re.finditer(r"(?<=\w)\n", text)),
        lambda text, ends: re.search(r"\w-\n\w", text),
        lambda text, ends: re.search(r"\n  +\w", text),
        lambda text, ends: re.search(r"\w\n\n\w.*\n\n\w", text) and text.count("\n\n") > 2 * len(PARAGRAPHS),
        lambda text, ends: re.search(r"\n• ", text),
    ],
    ids=["capitals", "small", "run-on", "wrapped", "hyphenated", "indented", "spaced-out", "bulleted"],
)
def test_the_copies_vary(trait):
    assert any(trait(*each) for each in samples("notes", range(200)))


def test_a_seed_gives_the_same_copies():
    assert samples("prose", [1]) == samples("prose", [1]) != samples("prose", [2])


@pytest.fixture(scope="module")
def roughened(treebank, tmp_path_factory):
    folder = tmp_path_factory.mktemp("roughened")
    options = ["--only", "sentences", "--roughen", "notes", "-o", str(folder / "b.model")]
    main(["train", "boundaries", str(treebank), *options], standalone_mode=False)
    (folder / "pack.yaml").write_text("format: 1\nextends: [base]\nmodels: {boundaries: b.model}\n")
    return folder


def test_roughening_teaches_what_the_corpus_never_shows(roughened):
    lines = ["we block the gene", "the cells signal the tissue rapidly", "we report the enzyme", "we block the cell"]
    assert [each.text for each in exttok.load(roughened)("\n".join(lines)).sentences] == lines
    assert len(exttok.load(roughened, chooser="none")("\n".join(lines)).sentences) == 1


def test_a_wrap_is_no_break(roughened):
    sentences = ["The nuclear enzymes inhibit the buffer strongly.", "We express the kinase weakly."] * 3
    document, trace = with_trace(exttok.load(roughened), textwrap.fill(" ".join(sentences).upper(), 44))
    assert [" ".join(each.text.split()) for each in document.sentences] == [each.upper() for each in sentences]
    assert any(not each.breaks and each.probability is not None for each in trace.boundaries)
