import pickle

import pytest
from support import rules_yaml, spelled, with_trace

import exttok
from exttok.errors import PackError
from exttok.tokenizer import models_of

PHRASES = """
repositories:
  terms:
    lexicon: yes
    type: Term
    %s
    entries: {in vitro: RB, in: IN, cell: NN, line: NN, beta: NN, cell line: NN, beta cell: NN}
"""


def tags(document):
    return " ".join(token.tag for token in document.tokens)


def lexicon(name, entries, settings=""):
    return f"  {name}: {{lexicon: yes, {settings} entries: {{{entries}}}}}\n"


def test_context_decides_a_tag(with_models):
    tokenizer = with_models(tag=True)
    assert tags(tokenizer("We report the report.")) == "PRP VBP DT NN ."
    assert tokenizer("").tokens == ()


def test_unseen_words_are_tagged_by_ending_and_shape():
    document = exttok.load("en", tag=True)("They blorfed 93,817.5 snarkish frumptions glibbily in Quorvania.")
    assert tags(document) == "PRP VBD CD JJ NNS RB IN NNP ."


def test_tagging_never_changes_a_boundary():
    text = "I think its fine. Mr. Ng lets it go... or not?"
    assert spelled(exttok.load("en", n_best=3)(text)) == spelled(exttok.load("en")(text))


def test_rules_and_types_bind_the_tagger_even_to_a_tag_that_it_lacks(with_models):
    body = "types: {Integer: {tag: NUMERAL}}\n" + rules_yaml('if "report" then tag as "JJ" or "NN"')
    assert tags(with_models(body, tag=True)("We block the report 12.")) == "PRP VBP DT NN NUMERAL ."


def test_a_lexicon_gives_a_word_only_its_tags_and_makes_no_token(with_models):
    tokenizer = with_models("repositories:\n" + lexicon("words", "report: NN, e.x: NN"), tag=True)
    assert tags(tokenizer("We report the report.")) == "PRP NN DT NN ."
    assert models_of(tokenizer).tagger.likely_tags("report") == ["NN"]
    assert tokenizer("report").tokens[0].rule == "word"


def test_the_local_lexicon_wins_and_then_the_one_in_which_case_counts(trained, write_pack):
    lexicons = lexicon("exact", "Cell: NNP, gene: NN") + lexicon("blind", "cell: JJ", "ignore-case: yes,")
    shared = write_pack(f"models: {{tagger: {trained}/tagger.model}}\nrepositories:\n{lexicons}")
    local = write_pack("repositories:\n" + lexicon("local", "cell: RB", "ignore-case: yes,"))
    assert tags(exttok.load(shared, tag=True)("Cell CELL gene")) == "NNP JJ NN"
    assert tags(exttok.load(shared, local, tag=True)("Cell CELL gene")) == "RB RB NN"


def test_the_capital_of_a_first_word_does_not_bind_it(with_tagger_of):
    body = "repositories:\n" + lexicon("words", "In: NN, in: IN, cell line: NN", "multi-word: longest,")
    first, second = with_tagger_of("en-biomed", body, n_best=2)(
        "(In rats we found In salts.) Cell line A grew."
    ).sentences
    assert [token.tag for token in first.tokens if token.text == "In"] == ["IN", "NN"]
    assert second.tokens[0].text == "Cell line"


def test_a_derived_tag_is_penalized_unless_training_saw_it():
    hmm = models_of(exttok.load("en-biomed")).tagger.hmm

    def odds_of_adjective(word, *arguments):
        scores = {hmm.tags[hmm.tag_of[state]]: score for state, score in hmm.options(word, *arguments)}
        return scores["JJ"] - scores["VBN"]

    assert odds_of_adjective("blorfed", ["VBN"], ["JJ"]) < odds_of_adjective("blorfed", ["VBN", "JJ"]) - 2
    assert odds_of_adjective("detailed", ["VBN"], ["JJ"]) == odds_of_adjective("detailed", ["VBN", "JJ"])


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ("multi-word: longest", "a | cell line | in vitro"),
        ("multi-word: single", "a | cell | line | in | vitro"),
        ("multi-word: needed", "a | cell | line | in vitro"),
        ("", "a | cell | line | in vitro"),
    ],
)
def test_the_three_multi_word_modes(with_models, setting, expected):
    assert spelled(with_models(PHRASES % setting)("a cell line in vitro")) == expected


def test_a_later_pack_changes_the_mode(write_pack):
    packs = write_pack(PHRASES % "multi-word: longest"), write_pack("repositories: {terms: {multi-word: single}}")
    assert spelled(exttok.load(*packs)("a cell line")) == "a | cell | line"


def test_overlapping_phrases_are_alternatives(load_pack, with_tagger_of):
    body = PHRASES % "multi-word: longest"
    (sentence,) = with_tagger_of("en-biomed", body, n_best=20)("a beta cell line grew").sentences
    cuts = {" | ".join(token.text for token in reading.tokens) for reading in sentence.readings}
    assert cuts == {"a | beta cell | line | grew", "a | beta | cell line | grew"}
    document, trace = with_trace(load_pack(body), "a beta cell line")
    assert spelled(document) == "a | beta cell | line" and len(trace.choices) == 1


def test_an_ordinary_entry_shuts_an_overlapping_phrase_out(load_pack):
    body = PHRASES % "multi-word: longest" + "  names: {entries: [line two], priority: 1}\n"
    document, trace = with_trace(load_pack(body), "a cell line two")
    assert spelled(document) == "a | cell | line two" and not trace.choices


def test_the_parts_of_fused_and_merged_tokens_get_tags(with_models):
    body = "repositories: {fused: {type: Contraction, entries: {thecell: the cell}}, names: {entries: [the report]}}"
    document = with_models(body, tag=True)("We block thecell. We block the report.")
    for each in (document, pickle.loads(pickle.dumps(document))):
        assert [(token.tag, [part.tag for part in token.parts]) for token in each.tokens if token.parts] == [
            ("DT+NN", ["DT", "NN"]),
            ("NN", ["DT", "NN"]),
        ]


def test_likelihoods_compare_across_lengths(with_models):
    text = "We block the cell.\n\nThe nuclear genes express the cell (3.5).\n\nCell the block we."
    short, long, scrambled = (sentence.likelihood for sentence in with_models(tag=True)(text).sentences)
    assert scrambled < min(short, long) - 2 and abs(short - long) < 1
    assert [(each.likelihood, each.readings) for each in with_models()("We block.").sentences] == [(None, ())]


def test_the_n_best_readings_start_with_the_result_and_differ():
    for sentence in exttok.load("en-ewt", n_best=6)("Time flies like an arrow. I think its fine.").sentences:
        first, *others = readings = sentence.readings
        assert (first.tokens, first.likelihood) == (sentence.tokens, sentence.likelihood)
        assert len({tuple(reading.tokens) for reading in readings}) == 6
        assert {reading.text for reading in readings} == {sentence.text}
        assert [each.likelihood for each in others] == sorted((each.likelihood for each in others), reverse=True)


def test_the_n_best_readings_include_those_that_the_chooser_turned_down():
    (sentence,) = exttok.load("en-ewt", n_best=8)("its good").sentences
    assert {len(reading.tokens) for reading in sentence.readings} == {2, 3}


def test_the_shapes_of_the_paper_have_their_tags():
    document = exttok.load("dtagger", tag=True)("In 2/3 of heat-induced cases 10 mg/kg gave 45% (P < .005; N=20).")
    assert {token.text: token.tag for token in document.tokens if token.parts} == {
        "2/3": "CD",
        "heat-induced": "JJ",
        "10 mg/kg": "NN",
        "45%": "NN",
        "P < .005": "NN",
        "N=20": "NN",
    }


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("models: {tags: [NN]}\ntypes: {Gene: {tag: NNX}}", "'NNX' is not among the tags that 'models' declares. Did"),
        ("models: {tags: [NN]}\nrepositories:\n" + lexicon("words", "cell: VB"), ":5: 'VB' is not among the tags"),
        ("models: {tags: [NN]}\n" + rules_yaml('if "a" then tag as "DT"'), "'DT' is not among the tags"),
        ("models: {sentence-threshold: 1}", "sentence-threshold is a number above 0 and below 1"),
        ("models: {token-threshold: high}", "token-threshold is a number above 0 and below 1"),
        ("repositories: {words: {multi-word: longest, entries: [a b]}}", "'multi-word' needs 'lexicon: yes'"),
    ],
)
def test_mistakes_in_a_pack(load_pack, body, message):
    with pytest.raises(PackError, match=message):
        load_pack(body)


def test_a_tagger_keeps_to_the_declared_tag_set(with_models):
    with pytest.raises(exttok.ExttokError, match="has tags that the pack does not declare: , -LRB-"):
        with_models(settings="tags: [NN, DT]", tag=True)("The cell")
