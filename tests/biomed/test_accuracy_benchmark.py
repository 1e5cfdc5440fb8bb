import gzip
import importlib
from pathlib import Path

import pytest

from exttok.training.gold import Gold

BENCHMARKS = Path(__file__).parents[2] / "benchmarks"


@pytest.fixture
def accuracy(monkeypatch):
    monkeypatch.syspath_prepend(BENCHMARKS)
    return importlib.import_module("accuracy")


def test_a_row_holds_the_f1_of_tokens_and_sentences(accuracy, tmp_path, capsys):
    # The pack cuts "wild-type" in three: 3 of its 6 tokens are among the 4 wanted.
    words = [("A", "_"), ("wild-type", "_"), ("mouse", "SpaceAfter=No"), (".", "_")]
    rows = [f"{number}\t{form}\t_\t_\t_\t_\t_\t_\t_\t{misc}\n" for number, (form, misc) in enumerate(words, 1)]
    (tmp_path / "tiny.conllu.gz").write_bytes(gzip.compress("".join(rows).encode()))
    accuracy.print_packs(tmp_path, [accuracy.Trial("en-biomed", "tiny")])
    assert capsys.readouterr().out.splitlines()[-1] == "| `en-biomed` | tiny | 60.00 | 100.00 | 60.00 | 100.00 |"


def test_a_fold_holds_out_whole_documents(accuracy):
    golds = [Gold("file", text.endswith("1"), text) for text in ["a1", "a2", "b1", "c1", "c2"]]
    folds = [[[gold.text for gold in part] for part in fold] for fold in accuracy.folds_by_document(golds, 2)]
    assert folds == [[["a1", "a2", "c1", "c2"], ["b1"]], [["b1"], ["a1", "a2", "c1", "c2"]]]


def test_mentions_are_reachable_or_whole(accuracy):
    article = {"text": "IL-2 x-y Sox2a", "mentions": [[0, 4], [5, 8], [9, 13], [5, 6]]}
    tokens = [(0, 4), (5, 6), (6, 7), (7, 8), (9, 14)]
    scores = accuracy.mention_scores(lambda text: accuracy.Spans(tokens, []), [article])
    assert scores == pytest.approx((75, 100 / 3))


def test_a_peer_gets_paragraphs_and_answers_in_offsets_of_the_text(accuracy):
    pytest.importorskip("spacy")
    text = "Zoë ran\r\n \r\n  far.\nHome"
    tokens, sentences = accuracy.peers.load("spaCy")(text)
    assert [text[start:end] for start, end in tokens] == ["Zoë", "ran", "far", ".", "Home"]
    assert [text[start:end].strip() for start, end in sentences] == ["Zoë ran", "far.", "Home"]
