"""Rival readings: a word broken at a line's end, and a period that may belong to its word."""

import pytest
from support import rules_yaml, spelled

import exttok
from exttok.authoring.explain import explain
from exttok.errors import PackError

CLIPPED = "Send the reimb. form to the office by Friday."


def forms(document):
    return [token.form for token in document.tokens]


@pytest.mark.parametrize("line_break", ["\n", "\r\n", " \n  "])
@pytest.mark.parametrize(
    ("pack", "halves", "form"),
    [
        ("base", ("ap-", "plied"), "applied"),
        ("en", ("well-", "known"), "well-known"),
        ("en", ("in-", "formation"), "information"),
        ("en-biomed", ("IL-", "2"), "IL-2"),
        ("en-biomed", ("DNA-", "binding"), "DNA-binding"),
        ("en-biomed", ("dose-", "dependent"), "dose-dependent"),
        ("en-biomed", ("heat-", "shock"), "heat-shock"),
        ("en-biomed", ("down-", "stream"), "downstream"),
        ("en-biomed", ("mol-", "ecule"), "molecule"),
        ("en-notes", ("treat-", "ment-related"), "treatment-related"),
        ("de", ("Unter-", "suchung"), "Untersuchung"),
        ("fr", ("exa-", "men"), "examen"),
    ],
)
def test_a_word_broken_at_a_line_end_is_one_token(pack, halves, form, line_break):
    document = exttok.load(pack)(f"Of the {line_break.join(halves)} one.")
    assert (document.tokens[2].text, document.tokens[2].form) == (line_break.join(halves), form)
    assert len(document.sentences) == 1


def test_with_no_chooser_the_hyphen_goes():
    assert forms(exttok.load("en-biomed", chooser="none")("a heat-\nshock gene"))[1] == "heatshock"


def test_a_dash_at_the_end_of_a_notes_line_joins_nothing():
    note = "no fever\nfeels well-\nno cough\nsleeps badly"
    assert "well" in forms(exttok.load("en-notes")(note))


def test_a_later_packs_split_is_not_rejoined(load_pack):
    rule = rules_yaml('if "applied" then split after "-"')
    assert forms(load_pack(rule)("ap-\nplied")) == ["ap-", "plied"]


def test_the_sentence_model_decides_token_and_break_together():
    assert "reimb./Abbreviation" in [f"{token.text}/{token.type}" for token in exttok.load("en")(CLIPPED).tokens]
    assert spelled(exttok.load("en")("it was good. we left")) == "it | was | good | . || we | left"
    assert "reimb | . || form" in spelled(exttok.load("en", chooser="none")(CLIPPED))


def test_a_firm_break_beats_the_tie(load_pack):
    assert "reimb | . || form" in spelled(load_pack(rules_yaml('if "reimb" "." then break after'), "en")(CLIPPED))


def test_explain_scores_both_sides_of_a_tie():
    (lost,) = [each for each in explain(exttok.load("en"), CLIPPED).lost if each.reason == "model"]
    assert [word.text for word in lost.tokens] == ["reimb", "."]
    assert lost.score < lost.winning_score < 0


@pytest.mark.parametrize(
    "actions", ["maybe join or maybe merge", "break after or maybe join", "join or maybe break after"]
)
def test_or_maybe_needs_two_changes_of_tokens(load_pack, actions):
    with pytest.raises(PackError, match="'or maybe' stands between a firm change of tokens and another one"):
        load_pack(rules_yaml(f"if Word Word then {actions}"))
