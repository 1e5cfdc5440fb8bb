import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check_invariants, rules_yaml, spelled, summary, with_trace

import exttok

CRF = ("boundaries",)
TEXT = "We block the cell, approx. 40 genes. The cells signal."


def test_a_corpus_and_no_rules_give_its_convention(with_models):
    document = with_models(kinds=CRF)("We don't block the lipid-free actin/myosin. We block gene pv. lactis.")
    assert spelled(document) == (
        "We | do | n't | block | the | lipid-free | actin | / | myosin | . || We | block | gene | pv. | lactis | ."
    )
    assert document.tokens[5].rule == "token-model"


def test_the_next_word_decides_what_one_chunk_cannot(with_models):
    tokenizer = with_models(kinds=CRF)
    assert spelled(tokenizer("We block gene pv. The cells signal")).startswith("We | block | gene | pv | . || The")
    assert spelled(tokenizer("We block gene pv. coli")) == "We | block | gene | pv. | coli"


def test_the_sentence_model_decides_what_rules_leave_open(with_models):
    assert len(with_models(kinds=CRF, chooser="none")(TEXT).sentences) == 3
    document, trace = with_trace(with_models(kinds=CRF), TEXT)
    assert [sentence.text for sentence in document.sentences] == [TEXT[:36], TEXT[37:]]
    low, high = (boundary.probability for boundary in trace.boundaries)
    assert low < 0.1 < 0.9 < high


def test_a_later_packs_types_and_merges_do_not_blind_the_sentence_model(with_models):
    body = "types: {Plural: {parent: Lowercase}, Phrase: {}}\n" + rules_yaml(
        'if "genes" then type as Plural', 'if "The" "cells" then merge as Phrase'
    )
    plain, stacked = (with_trace(with_models(each, kinds=CRF), TEXT)[1].boundaries[0] for each in ("", body))
    assert stacked.probability == plain.probability
    text = "We block the genes. The cells signal rapidly the gene in the cell too."
    plain, stacked = (with_trace(with_models(each, kinds=CRF), text)[1].boundaries[0] for each in ("", body))
    assert stacked.probability == plain.probability


@pytest.mark.parametrize(("threshold", "sentences"), [("0.00001", 3), ("0.5", 2), ("0.999999", 1)])
def test_a_threshold_trades_missed_against_false_breaks(with_models, threshold, sentences):
    assert len(with_models(kinds=CRF, settings=f"sentence-threshold: {threshold}")(TEXT).sentences) == sentences


def test_a_threshold_trades_missed_against_false_cuts(with_models):
    assert spelled(with_models(kinds=CRF, settings="token-threshold: 0.000000001")("cell-free")) == "cell | - | free"


@pytest.mark.parametrize(
    ("body", "text", "expected"),
    [
        (rules_yaml('if "approx" "." then break after'), "cell, approx. 40", "cell | , | approx | . || 40"),
        (rules_yaml('if "genes" "." then no break after'), "the genes. The cell", "the | genes | . | The | cell"),
        (rules_yaml('if Hyphenated then split at "-"'), "cell-free", "cell | - | free"),
        ("repositories: {names: {entries: [cell/gene]}}", "cell/gene, gene/cell", "cell/gene | , | gene | / | cell"),
        ("transducers: [{id: free, match: '-free'}]", "cell-free", "cell | -free"),
        # A rule that the model never met keeps its own word.
        (rules_yaml('if "," then maybe break after'), "the cell, approx", "the | cell | , || approx"),
    ],
)
def test_the_pack_beats_the_model(with_models, body, text, expected):
    assert spelled(with_models(body, kinds=CRF)(text)) == expected


def test_brackets_hold_a_sentence_together_unless_one_is_never_closed(with_models):
    tokenizer = with_models(kinds=CRF)
    assert len(tokenizer("We block (the cell. We block the gene) rapidly. We signal.").sentences) == 2
    assert len(tokenizer("We block (the cell. We block the gene rapidly. We signal.").sentences) == 3


def test_a_model_that_is_no_transducer_only_chooses_among_open_readings(cli, treebank, write_pack, tmp_path):
    rule = rules_yaml('if Word glued "-" or "/" glued Word then maybe join')
    pack = write_pack(f"models: {{boundaries: new.model}}\n{rule}")
    result = cli("train", "boundaries", treebank, "-p", pack, "-o", tmp_path / "new.model", "--only", "tokens")
    assert result.exit_code == 0 and "transducer" not in result.stderr
    assert spelled(exttok.load(pack)("don't fat-free fat/oil")) == "don | ' | t | fat-free | fat | / | oil"


@pytest.fixture(scope="module")
def crf_pack(trained):
    pack = trained / "pack.yaml"
    pack.write_text(
        "format: 1\nextends: [base]\nmodels: {tagger: tagger.model, boundaries: boundaries.model}\n"
        "transducers: [{id: pair, match: 'E\\.E', maybe: yes}, {id: gone, match: '_', drop: yes}]\n"
        "repositories: {terms: {lexicon: yes, multi-word: longest, entries: [E cell, cell E., cell cell]}}\n"
    )
    return pack, exttok.load(pack, n_best=2)


@given(
    st.lists(st.sampled_from([*"E.-/() \n'_1\u0301\u200d😀ß", " ", "cell", "don't", "-free", "\ud800"]), max_size=25)
)
def test_nothing_is_lost_and_no_cache_matters(crf_pack, parts):
    (_, tokenizer), text = crf_pack, "".join(parts)
    document = tokenizer(text)
    check_invariants(tokenizer, document, may_drop="_" in text)
    assert summary(document) == summary(with_trace(tokenizer, text)[0])


def test_an_overlong_chunk_is_left_to_the_rules(crf_pack):
    pack, tokenizer = crf_pack
    text = "cell-free-" * 30
    assert spelled(tokenizer(text)) == spelled(exttok.load(pack, chooser="none")(text))
