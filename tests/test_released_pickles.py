"""What release 0.1 pickled, as plain Python and compiled, still opens and gives what it gave then."""

import gzip
import pickle
from importlib import import_module

import pytest
from support import ROOT, summary

import exttok


@pytest.fixture(params=["plain", "compiled"])
def stored(request):
    return pickle.loads(gzip.decompress((ROOT / f"tests/frozen/objects-0.1-{request.param}.pickle.gz").read_bytes()))


def test_a_pickled_tokenizer_reads_as_it_did(stored):
    assert len(stored["tokenizers"]) == 3
    for tokenizer, text, expected in stored["tokenizers"]:
        assert summary(tokenizer(text)) == expected
        assert summary(pickle.loads(pickle.dumps(tokenizer))(text)) == expected


def test_a_pickled_document_opens_whole(stored):
    document, expected = stored["document"]
    assert summary(document) == expected
    assert [token.norm for token in document.tokens][:2] == ["the", "cell"]
    assert len(document.sentences[0].readings) == 2


def test_a_pickled_normalizer_stems(stored):
    assert stored["normalizer"]("Mice and viruses") == stored["stems"]


@pytest.mark.parametrize("stored", ["plain"], indirect=True)
def test_a_pickled_token_and_sentence_open(stored):
    document, _ = stored["document"]
    assert stored["token"] == document.tokens[1]
    assert stored["sentence"] == document.sentences[1]


@pytest.mark.parametrize(
    ("module", "names"),
    [
        ("document", "Document Sentence Token"),
        ("errors", "ExttokError"),
        ("integrations.adapters", "nltk_tokenizer sklearn_analyzer spacy_tokenizer"),
        ("normalization.normalizer", "Normalizer load_normalizer"),
        ("tokenizer", "Tokenizer load"),
    ],
)
def test_public_names_keep_their_modules(module, names):
    for name in names.split():
        assert getattr(import_module(f"exttok.{module}"), name) is getattr(exttok, name)
