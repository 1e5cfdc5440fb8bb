import pickle
import sys

import pytest
from nltk.corpus.reader import PlaintextCorpusReader
from nltk.tokenize.api import TokenizerI
from sklearn.base import clone
from sklearn.feature_extraction.text import CountVectorizer, HashingVectorizer, TfidfVectorizer
from support import ROOT

import exttok

DOSE = """rules: [{id: dose, rule: 'if Number "mg" then merge'}]"""
TEXT = "The mice got 50  mg. Tumours shrank."


def test_nltk_tokens_and_spans_agree(write_pack):
    tokenizer = exttok.nltk_tokenizer(write_pack(DOSE))
    assert isinstance(tokenizer, TokenizerI)
    assert tokenizer.tokenize(TEXT) == ["The", "mice", "got", "50  mg", ".", "Tumours", "shrank", "."]
    assert list(tokenizer.span_tokenize_sents(["a 5 mg", ""])) == [[(0, 1), (2, 6)], []]
    assert exttok.nltk_tokenizer(write_pack(DOSE), multi=False).tokenize("5 mg") == ["5", "mg"]


def test_nltk_reads_a_corpus_with_it(tmp_path, monkeypatch):
    monkeypatch.setattr("nltk.data.path", [str(tmp_path)])
    (tmp_path / "a.txt").write_text("Mice ran. Rats slept.")
    words, sentences = exttok.nltk_tokenizer("base"), exttok.nltk_tokenizer("base", unit="sentence")
    corpus = PlaintextCorpusReader(str(tmp_path), ["a.txt"], word_tokenizer=words, sent_tokenizer=sentences)
    assert list(corpus.sents()) == [["Mice", "ran", "."], ["Rats", "slept", "."]]


@pytest.mark.parametrize(
    ("options", "terms"),
    [
        ({}, "the|mice|got|50 mg|tumours|shrank"),
        ({"lowercase": False, "multi": False}, "The|mice|got|50|mg|Tumours|shrank"),
        ({"normalize": "biomed"}, "the|mouse|got|mg|tumor|shrank"),
        ({"stop_list": "default", "ngram_range": (2, 9)}, "mice 50 mg|tumours shrank"),
    ],
)
def test_the_analyzers_terms(write_pack, options, terms):
    vectorizer = CountVectorizer(analyzer=exttok.sklearn_analyzer(write_pack(DOSE), **options))
    assert vectorizer.build_analyzer()(TEXT.encode()) == terms.split("|")


def test_a_vectorizer_is_cloned_and_pickled_with_the_users_files(write_pack):
    pack = write_pack(DOSE)
    fitted = clone(TfidfVectorizer(analyzer=exttok.sklearn_analyzer(pack))).fit([TEXT, "Give 50 mg."])
    pack.unlink()
    restored = pickle.loads(pickle.dumps(fitted))
    assert list(restored.inverse_transform(restored.transform(["50 mg"]))[0]) == ["50 mg"]
    assert HashingVectorizer(analyzer=restored.analyzer).transform(["a 50 mg"]).nnz == 2


def test_a_pickled_analyzer_of_format_1_still_opens():
    analyzer = pickle.loads((ROOT / "tests/frozen/analyzer-format-1.pickle").read_bytes())
    assert analyzer("The kine of day wards") == ["cow", "day ward", "cow day ward"]


@pytest.mark.parametrize(
    ("make", "options", "message"),
    [
        (exttok.nltk_tokenizer, {"unit": "sentences"}, "Did you mean 'sentence'"),
        (exttok.sklearn_analyzer, {"ngram_range": (2, 1)}, "a pair of sizes"),
        (exttok.sklearn_analyzer, {"ngram_range": 2}, "a pair of sizes"),
        (exttok.sklearn_analyzer, {"stop_list": ["the"]}, "not list"),
    ],
)
def test_bad_options(make, options, message):
    with pytest.raises(exttok.ExttokError, match=message):
        make("base", **options)


@pytest.mark.parametrize(
    ("extra", "make"),
    [("spacy", exttok.spacy_tokenizer), ("nltk", exttok.nltk_tokenizer), ("sklearn", exttok.sklearn_analyzer)],
)
def test_a_missing_library_names_its_extra(monkeypatch, extra, make):
    monkeypatch.setitem(sys.modules, extra, None)
    with pytest.raises(exttok.ExttokError, match=rf"pip install 'exttok\[{extra}\]'"):
        make("base")
