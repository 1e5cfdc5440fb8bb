import pickle
import random
import subprocess
import sys

import pytest
from support import check_invariants, rules_yaml, spelled, summary, with_trace

import exttok
from exttok.document import columns_of
from exttok.files.locations import RULES
from exttok.tokenizer import models_of

CUT_NUMBERS = rules_yaml('if PunctuatedNumber then maybe split at "."')


def test_a_shipped_maybe_rule_goes_each_way():
    tokenizer = exttok.load("en-ewt")
    assert spelled(tokenizer("I think its a good idea")) == "I | think | it | s | a | good | idea"
    assert spelled(tokenizer("The dog hurt its leg")) == "The | dog | hurt | its | leg"


def test_without_a_chooser_the_firm_reading_stands_and_is_flagged():
    document = exttok.load("en-ewt", chooser="none")("I think its a good idea")
    assert [document.tokens[index].text for index in columns_of(document).open_tokens] == ["its"]


def test_the_hmm_of_order_zero_ignores_context():
    tokenizer = exttok.load("en-ewt", chooser="hmm0")
    assert tokenizer("I think its a good idea").tokens[2].text == tokenizer("Dogs hurt its leg").tokens[2].text


@pytest.mark.parametrize("chooser", ["hmm0", "hmm"])
@pytest.mark.parametrize("pack", ["en", "en-biomed"])
def test_a_decimal_is_never_cut_for_being_unseen(with_tagger_of, pack, chooser):
    tokenizer, chance = with_tagger_of(pack, CUT_NUMBERS, chooser=chooser), random.Random(3)
    numbers = ["0.123", *(f"{chance.randrange(30)}.{chance.randrange(10 ** chance.randint(1, 5))}" for _ in range(25))]
    for number in numbers:
        for frame in ("{}", "The mean was {} in all", "It fell to {}.", "a ratio of {} and more"):
            document, trace = with_trace(tokenizer, frame.format(number))
            assert trace.choices and number in [token.text for token in document.tokens], frame.format(number)


def test_an_unseen_compound_is_cut_as_the_training_corpus_would_cut_it(with_tagger_of):
    body = "transducers: [{id: compound, match: '{lower}+-{lower}+', maybe: yes}]"
    found = [spelled(with_tagger_of(pack, body)("the salt-treated cells")) for pack in ("en-biomed", "en-genia")]
    assert found == ["the | salt | - | treated | cells", "the | salt-treated | cells"]


def test_a_longer_path_can_win(with_models):
    tokenizer = with_models(rules_yaml('if "thecell" then maybe split after "the"'))
    assert spelled(tokenizer("We block thecell.")) == "We | block | the | cell | ."


def test_without_the_correction_for_length_the_shorter_path_would_win(with_tagger_of):
    rule = rules_yaml('if "tothe" then maybe split after "to"')
    corrected, biased = with_tagger_of("en", rule), with_tagger_of("en", rule)
    models_of(biased).tagger.hmm.token_bonus = 0.0
    assert [len(each("we went tothe shop").tokens) for each in (corrected, biased)] == [5, 4]


def test_a_firm_rule_beats_the_model(with_models):
    rules = rules_yaml('if "thecell" then maybe split after "the"', 'if "thecell" then keep')
    assert spelled(with_models(rules)("We block thecell.")) == "We | block | thecell | ."


def test_the_trace_has_the_scores_of_the_winner_and_the_losers():
    _, trace = with_trace(exttok.load("en-ewt"), "The dog hurt its leg")
    (choice,) = trace.choices
    (won, winner), (lost, loser) = choice.readings
    assert winner == choice.chosen and won > lost
    assert [edge.piece.text for edge in loser] == ["dog", "hurt", "it", "s", "leg"]


def test_a_sentence_in_which_every_token_is_open():
    tokenizer = exttok.load("en-ewt", n_best=2)
    document = tokenizer("its " * 1500)
    check_invariants(tokenizer, document)
    assert len(document.sentences[0].readings) == 2


def test_a_tokenizer_pickles_with_its_models(with_models):
    tokenizer = with_models(kinds=("tagger", "boundaries"), tag=True)
    text = "We don't block the cell-free gene. The genes express gene pv. coli."
    expected = summary(tokenizer(text))
    assert summary(pickle.loads(pickle.dumps(tokenizer))(text)) == expected


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"chooser": "crf"}, "has no boundaries model; 'exttok train boundaries' makes one"),
        ({"chooser": "hmm0"}, "has no tagger model"),
        ({"tag": True}, "has no tagger model"),
        ({"chooser": "hm"}, "Did you mean 'hmm'?"),
        ({"n_best": 101}, "n_best is at most 100"),
    ],
)
def test_asking_for_what_is_not_there(options, message):
    with pytest.raises(exttok.ExttokError, match=message):
        exttok.load("base", **options)


def test_tokenizing_imports_no_training_code_and_loads_models_only_when_needed(trained, write_pack):
    pack = write_pack(f"models: {{tagger: {trained}/tagger.model, boundaries: {trained}/boundaries.model}}")
    script = f"""
import sys, exttok
exttok.load("en")("Hi.")
print("exttok.models.hmm" in sys.modules)
exttok.load({str(pack)!r}, tag=True)("We block gene pv. The cells signal.")
print("exttok.models.hmm" in sys.modules, "numpy" in sys.modules, "pycrfsuite" in sys.modules)
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.split() == ["False", "True", "False", "False"]


def test_shipped_models_are_small_and_credit_their_data():
    files = list(RULES.glob("*/*.model"))
    assert files and sum(file.stat().st_size for file in files) < 15_000_000
    for file in files:
        assert b"CC BY" in file.read_bytes().split(b"\n")[1], file
        assert f"[{file.stem}]" in file.with_name("recipe.toml").read_text(encoding="utf-8"), file
