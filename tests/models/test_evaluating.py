import json

import pytest

from exttok.training.evaluate import Share
from exttok.training.folds import split_into_folds
from exttok.training.gold import read_gold

# base cuts "cell-free" in three, ends a sentence after "approx." and misses the end of the heading.
GOLD = ("Results/NNS", "The/DT cell-free/JJ genes/NNS signal/VBP~ ./.", "We/PRP approx/RB~ ./. 40/CD~ ./.")


@pytest.fixture
def evaluate(cli):
    return lambda *arguments: json.loads(cli("evaluate", *arguments, "--json").stdout)


def test_each_measure_on_a_corpus_counted_by_hand(evaluate, write_gold):
    gold = write_gold(*GOLD)
    data = evaluate(gold, "-p", "base", "--errors", "5")
    assert data["tokens"] == pytest.approx(
        {"precision": 1000 / 13, "recall": 1000 / 11, "f1": 2000 / 24, "count": 11}
        | {"accuracy_per_decision": 1100 / 13, "false_positive_share": 100}
    )
    assert data["sentences"] == pytest.approx(
        {"precision": 0, "recall": 0, "f1": 0, "count": 3} | {"accuracy_per_decision": 75, "false_positive_share": 50}
    )
    assert data["lines"]["exact"] == pytest.approx(200 / 3) and "tags" not in data
    assert [(each["layer"], each["found"], each["wanted"], each["first_at"]) for each in data["errors"]] == [
        ("tokens", "cell | - | free", "cell-free", f"{gold}:4"),
        ("sentences", "Results The", "Results || The", f"{gold}:1"),
        ("sentences", "approx. || 40.", "approx. 40.", f"{gold}:10"),
    ]
    assert [each["rule"].split(",")[0] for each in data["errors"]] == ["word", "no rule", "sentence-end"]


def test_the_interval_is_that_of_the_lattice_paper():
    assert Share(1499, 2781).interval == pytest.approx((52.0, 55.8), abs=0.06)  # its row for whitespace
    assert Share(2, 3).interval[1] == 100


def test_tags_are_scored_on_gold_tokens_even_where_the_pack_cuts_otherwise(evaluate, trained, write_gold, write_pack):
    gold = write_gold("The/DT cell-free/JJ genes/NNS block/VBP the/XX cell/NN~ ./.")
    data = evaluate(gold, "-p", write_pack(f"models: {{tagger: {trained}/tagger.model}}"), "--errors", "1")
    assert data["tags"]["accuracy"] == pytest.approx(600 / 7) and data["tags"]["f1"] <= 200 * 5 / 16
    assert data["errors"][-1].items() >= {"found": "the_DT", "wanted": "the_XX", "rule": "tagger"}.items()


def test_the_choosers_side_by_side(cli, evaluate, trained, write_gold, write_pack):
    pack = write_pack(f"models: {{tagger: {trained}/tagger.model, boundaries: {trained}/boundaries.model}}")
    gold = write_gold("The/DT cell-free/JJ genes/NNS signal/VBP~ ./.", "We/PRP block/VBP genes/NNS~ ./.")
    exact = {row["chooser"]: row["lines"]["exact"] for row in evaluate(gold, "-p", pack, "--compare")}
    assert exact == {"whitespace": 0, "none": 50, "hmm0": 50, "hmm": 50, "crf": 100}
    assert cli("evaluate", gold, "-p", pack, "--compare").stdout.splitlines()[-1].split()[:2] == ["crf", "100.00"]


def test_folds_hold_each_sentence_out_once(treebank):
    def sentences(golds):
        return [
            [gold.text[a:b] for a, b in gold.tokens if start <= a < end]
            for gold in golds
            for start, end in gold.sentences
        ]

    golds = read_gold([treebank])
    folds = list(split_into_folds(golds, 7))
    assert [each for _, held_out in folds for each in sentences(held_out)] == sentences(golds)
    for rest, held_out in folds:
        assert sorted(sentences([*rest, *held_out])) == sorted(sentences(golds)) and len(sentences(held_out)) in (
            42,
            43,
        )


def test_cross_validation_never_trains_on_what_it_scores(cli, evaluate, treebank, write_gold):
    assert evaluate(treebank, "-p", "base", "--folds", "2")["tokens"]["f1"] > 99
    gold = write_gold("Aa/A bb/A~ ./A", "Aa/A bb/A~ ./A", "Aa/B bb/B~ ./B", "Aa/B bb/B~ ./B")
    assert evaluate(gold, "-p", "base", "--folds", "2")["tags"]["accuracy"] == 0
    assert "5 folds need as many sentences, and there are 4" in cli("evaluate", gold, "--folds", "5").stderr


def test_the_report_shows_control_characters_as_text(cli, write_gold):
    output = cli("evaluate", write_gold("a\x1b[2Jb/X c/X"), "-p", "base", "--errors", "1").stdout
    assert "a␛[2Jb" in output and "\x1b" not in output
