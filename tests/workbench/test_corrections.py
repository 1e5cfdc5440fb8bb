import re

import pytest

from exttok import ExttokError
from exttok.training.gold import read_gold
from exttok.workbench import reviews
from exttok.workbench.builds import compile_packs
from exttok.workbench.corrections import Corrected, add_example, gold_conllu, reviewed, word_tags
from exttok.workbench.offers import offered, with_entry

PACK = "format: 1\nextends: [base]\n"


def built(workspace, source=PACK):
    compiled = compile_packs(workspace, ["clinic"], {"clinic/pack.yaml": source})
    assert not compiled.problems
    return compiled.build


def wanted(text, written, **changes):
    """`written` has bars between tokens. `changes` gives for some tokens, as t0, t1..., what the user did."""
    tokens, end = [], 0
    for number, (word, bar) in enumerate(re.findall(r"(.+?) (\|\|?) ", written + " || ")):
        start = text.index(word, end)
        end = start + len(word)
        tokens.append(Corrected(start, end, bar == "||", **changes.get(f"t{number}", {})))
    return tokens


CUT, MOVED = {"touched": True}, {"moved": True}


@pytest.mark.parametrize(
    ("text", "written", "changes", "entry"),
    [
        ("Ask physio. Lee", "Ask | physio. | Lee", {"t1": CUT | MOVED}, {"entry": "physio.", "type": "Abbreviation"}),
        (
            "Ask physio. Lee",
            "Ask | physio. || Lee",
            {"t1": CUT},
            {"entry": "physio.", "type": "Abbreviation", "can-end": "yes"},
        ),
        ("😀 the day ward", "😀 | the | day ward", {"t2": CUT}, {"entry": "day ward", "type": "Term"}),
        ("eat andthen go", "eat | and | then | go", {"t1": CUT, "t2": CUT}, {"entry": "andthen", "split": "and|then"}),
        ("two puffs", "two | puffs", {"t1": {"type": "Unit"}}, {"entry": "puffs", "type": "Unit"}),
    ],
)
def test_the_offered_entry_makes_the_example_pass(workspace, text, written, changes, entry):
    tokens, build = wanted(text, written, **changes), built(workspace)
    assert [offer["cells"] for offer in offered(workspace, build, text, tokens)] == [entry]
    source = add_example(build, text, tokens, 0, PACK)
    assert reviews.tested(workspace, built(workspace, source))["counts"]["failed"] == 1
    mended = built(workspace, with_entry(source, entry))
    assert reviews.tested(workspace, mended)["failures"] == []
    assert [(each["passes"], each["added"]) for each in reviewed(mended, text, tokens)["examples"]] == [(True, True)]
    assert offered(workspace, mended, text, tokens) == []


def test_a_break_that_was_only_removed_is_tested_and_suggests_an_abbreviation(workspace):
    text, build = "Ask physio. Lee", built(workspace)
    tokens = wanted(text, "Ask | physio | . | Lee", t2=MOVED)
    assert offered(workspace, build, text, tokens)[0]["cells"] == {"entry": "physio.", "type": "Abbreviation"}
    failures = reviews.tested(workspace, built(workspace, add_example(build, text, tokens, 0, PACK)))["failures"]
    assert [each["message"] for each in failures] == ["the sentences differ"]


def test_no_entry_is_offered_that_would_not_work(workspace):
    text = "the day ward"
    build = built(workspace, PACK + "rules: [{id: apart, rule: if Term then split $1}]\n")
    assert offered(workspace, build, text, wanted(text, "the | day ward", t1=CUT)) == []


def test_an_example_holds_only_the_corrected_sentences(workspace):
    text = "Fine here. no pain slept well. Fine too."
    tokens = wanted(text, "Fine | here | . || no | pain || slept | well | . || Fine | too | .", t4=MOVED)
    examples = reviewed(built(workspace), text, tokens)["examples"]
    assert examples == [{"tokens": "no | pain || slept | well | .", "passes": False, "added": False}]


def test_a_second_correction_of_a_word_replaces_the_first():
    source = with_entry(with_entry(PACK, {"entry": "a", "type": "Unit"}), {"entry": "a", "type": "Word"})
    assert source == PACK + "\nrepositories:\n  corrections:\n    entries:\n      - a: {type: Word}\n"


def test_a_pack_that_was_pasted_with_no_break_spaces_takes_entries_and_examples(workspace):
    pasted, tokens = PACK.replace(" ", "\xa0"), wanted("two puffs", "two | puffs", t1={"type": "Unit"})
    assert with_entry(pasted, {"entry": "a"}) == with_entry(PACK, {"entry": "a"})
    assert "two | puffs/Unit" in add_example(built(workspace, pasted), "two puffs", tokens, 0, pasted)


def test_gold_reads_back_with_its_tokens_breaks_and_tags(workspace, tmp_path):
    text, build = "They walk andthen rest on the day ward\n\nAll well.", compile_packs(workspace, ["en"], {}).build
    written = "They | walk || and | then | rest | on | the | day ward || All | well | ."
    tokens = wanted(text, written, t1={"tag": "NN"} | MOVED, t2=CUT, t3=CUT, t7=CUT)
    (tmp_path / "gold.conllu").write_text(gold_conllu(build, text, tokens))
    first, second = read_gold([tmp_path / "gold.conllu"])
    assert [first.text[start:end] for start, end in first.sentences] == ["They walk", "andthen rest on the day ward"]
    assert [first.text[start:end] for start, end in first.tokens][2:] == [
        "and",
        "then",
        "rest",
        "on",
        "the",
        "day ward",
    ]
    assert (first.tags("xpos")[:3], second.text) == (["PRP", "NN", "CC"], "All well.")
    assert {"entry": "walk", "type": "Lowercase", "tag": "NN"} in [
        each["cells"] for each in offered(workspace, build, text, tokens)
    ]
    tags = word_tags(build, "walk")
    assert {"NN", "VB"} <= set(tags["likely"])
    assert "DT" in tags["others"]


def test_each_word_of_a_fused_token_can_be_retagged(workspace):
    text, build = "Er geht zum Arzt", compile_packs(workspace, ["de"], {}).build
    tokens = wanted(text, "Er | geht | zum | Arzt", t2={"tag": "ADP+PRON"})
    assert re.search(r"\n3\tzu\t_\tADP\t.*\n4\tdem\t_\tPRON\t", gold_conllu(build, text, tokens))
    assert offered(workspace, build, text, tokens) == []


@pytest.mark.parametrize("spans", [[(0, 9)], [(2, 3), (0, 1)], [(1, 1)], [(-1, 1)]])
def test_tokens_that_do_not_fit_the_text_are_refused(workspace, spans):
    with pytest.raises(ExttokError, match="do not fit"):
        reviewed(built(workspace), "a b", [Corrected(*span, ends=True) for span in spans])
