import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT, rules_yaml

import exttok
from exttok.tokenizer import models_of

LRAGR = """\
E0000001|blorf|verb|infinitive|blorf|blorf|
E0000001|blorfs|verb|pres(thr_sing)|blorf|blorf|
E0000001|blorfed|verb|past|blorf|blorf|
E0000001|blorfed|verb|past_part|blorf|blorf|
E0000001|blorfing|verb|pres_part|blorf|blorf|
E0000002|cell lines|noun|count(thr_plur)|cell line|cell line|
E0000003|report|verb|pres(fst_sing,fst_plur,thr_plur,second)|report|report|
"""


@pytest.fixture
def imported(cli, tmp_path):
    def run(table, *options):
        (tmp_path / "table").write_text(table)
        assert cli("train", "lexicon", tmp_path / "table", "-o", tmp_path / "out.lex", *options).exit_code == 0
        words = {}
        for line in (tmp_path / "out.lex").read_text().splitlines():
            word, tag = line.split("|")
            words[word] = f"{words.get(word, '')} {tag}".strip()
        return words

    return run


def test_lragr_becomes_a_lexicon_that_a_pack_reads(imported, with_tagger_of):
    assert imported(LRAGR) == {
        "blorf": "VB",
        "blorfs": "VBZ",
        "blorfed": "JJ? VBD VBN",
        "blorfing": "JJ? NN? VBG",
        "cell lines": "NNPS? NNS",
        "report": "VBP",
    }
    tokenizer = with_tagger_of("en", "repositories: {specialist: {lexicon: yes, file: out.lex}}", tag=True)
    tagged = [(token.text, token.tag) for token in tokenizer("The blorfs cell lines").tokens]
    assert tagged == [("The", "DT"), ("blorfs", "VBZ"), ("cell lines", "NNS")]


def test_the_importers_options(imported, treebank):
    assert imported(LRAGR, "--no-participles")["blorfing"] == "VBG"
    assert imported(LRAGR, "--tag-set", "universal")["blorfing"] == "ADJ? NOUN? VERB"
    assert imported(LRAGR, "--tag-set", "specialist")["blorfed"] == "adj? verb"
    assert imported(LRAGR, "--corpus", treebank)["report"] == "NN VBP"
    assert imported("# local\nword|tag\nslouch|modal|more\n#|SYM\n") == {"slouch": "MD", "#": "SYM"}
    assert imported('"cell"|"NN"\n"|SYM\n') == {"cell": "NN", '"': "SYM"}


def test_a_bad_row_of_a_lexicon_is_named(cli, tmp_path, load_pack):
    (tmp_path / "bad.lex").write_text("cell|NN\ngene\n")
    result = cli("train", "lexicon", tmp_path / "bad.lex", "-o", tmp_path / "out.lex")
    assert result.exit_code == 2 and "bad.lex:2: expected a word, a bar and a tag" in result.stderr
    with pytest.raises(exttok.ExttokError, match=r"bad\.lex:2: expected a word"):
        load_pack("repositories: {words: {lexicon: yes, file: bad.lex}}")


def test_reports_of_new_words_and_inconsistent_tags(cli, write_gold, write_pack, tmp_path):
    gold = write_gold("a/DT cold/JJ day/NN", "a/DT cold/JJ day/NN", "a/DT cold/NN day/NN")
    pack = write_pack("repositories: {words: {lexicon: yes, entries: {a: DT, day: VB}}}")
    new, odd = tmp_path / "new.lex", tmp_path / "odd.txt"
    cli("train", "tagger", gold, "-p", pack, "-o", tmp_path / "m", "--new-words", new, "--inconsistencies", odd)
    assert new.read_text() == "cold|JJ\ncold|NN\n"
    assert odd.read_text().splitlines() == [
        f"{gold}:1: 'day' is NN (3x), but the lexicon has VB",
        f"{gold}:10: 'a [cold] day' is NN (1x), but elsewhere JJ (2x)",
    ]


def test_any_tag_set_is_learned_even_from_one_sentence(cli, tmp_path, load_pack):
    (tmp_path / "gold.txt").write_text("dogs_thing bark_deed\n")
    assert cli("train", "tagger", tmp_path / "gold.txt", "-o", tmp_path / "m").exit_code == 0
    document = load_pack("models: {tagger: m}", tag=True)("dogs bark 42")
    assert [token.tag for token in document.tokens][:2] == ["thing", "deed"]


def test_training_refuses_what_it_cannot_use_and_writes_nothing(cli, write_gold, write_pack, tmp_path):
    gold, model = write_gold("a/DT cat/NM"), tmp_path / "m"
    before = gold.read_bytes()
    for arguments, message in [
        (["tagger", gold, "-p", write_pack("models: {tags: [DT, NN]}"), "-o", model], "not declare the tag 'NM'"),
        (["tagger", gold, "--tags", "upos", "-o", model], "no sentence has a tag on every word"),
        (["tagger", gold, "-o", gold], "is named twice"),
        (["tagger", gold, "-o", tmp_path / "none" / "m"], "there is no folder"),
        (["tagger", "-o", model], "give a gold corpus"),
        (["boundaries", gold, "-o", model], "nothing to learn"),
        (["boundaries", gold, "-o", model, "--sentence-penalty", "nan"], "is not a number"),
    ]:
        result = cli("train", *arguments)
        assert result.exit_code == 2 and message in result.stderr
    assert not model.exists() and gold.read_bytes() == before


def test_without_the_extra_training_says_how_to_get_it(cli, treebank, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pycrfsuite", None)
    result = cli("train", "boundaries", treebank, "-o", tmp_path / "m")
    assert result.exit_code == 2 and "pip install 'exttok[train]'" in result.stderr


def test_boundaries_are_learned_from_julies_files(cli, tmp_path, load_pack):
    (tmp_path / "s").write_text("".join(f"The CD{number}(+) cells grew.\n" for number in range(12)))
    (tmp_path / "t").write_text("".join(f"The CD{number} (+) cells grew .\n" for number in range(12)))
    assert cli("train", "boundaries", "--aligned", tmp_path / "s", tmp_path / "t", "-o", tmp_path / "m").exit_code == 0
    assert [token.text for token in load_pack("models: {boundaries: m}")("CD34(+)").tokens] == ["CD34", "(+)"]


def test_training_says_which_breaks_no_rule_opens(cli, write_gold, write_pack, tmp_path):
    gold = write_gold(*["Study/NN one/CD~ :/:", "They/PRP grew/VBD~ ./."] * 8)
    model = tmp_path / "m"
    assert "cannot find 8 of the corpus's breaks" in cli("train", "boundaries", gold, "-o", model).stderr
    pack = write_pack(f"models: {{boundaries: m}}\n{rules_yaml('if /:/ followed by spaced then maybe no break after')}")
    assert "cannot find" not in cli("train", "boundaries", gold, "-p", pack, "-o", model).stderr
    assert len(exttok.load(pack)("Study one: They grew.").sentences) == 2


def test_tuning_carries_what_clear_contexts_show_into_unclear_ones(cli, load_pack, tmp_path):
    (tmp_path / "raw.txt").write_text("They will zork the cell. We must zork it. " * 30)
    assert cli("train", "tune", tmp_path / "raw.txt", "--rounds", "1", "-o", tmp_path / "tuned").exit_code == 0
    before, after = exttok.load("en"), load_pack("models: {tagger: tuned}")
    assert models_of(before).tagger.likely_tags("zork")[0] != "VB" == models_of(after).tagger.likely_tags("zork")[0]


def test_a_recipe_rebuilds_the_same_bytes_under_any_hash_seed(trained, tmp_path):
    shutil.copy(trained / "train.conllu", tmp_path)
    (tmp_path / "pack.yaml").write_text("format: 1\nextends: [base]\nmodels: {boundaries: boundaries.model}\n")
    source = 'corpora = ["train.conllu"]\ncredit = ""\n'
    (tmp_path / "recipe.toml").write_text(f"[tagger]\n{source}[boundaries]\n{source}transducer = true\n")
    command = [sys.executable, ROOT / "tools" / "build_models.py", tmp_path, tmp_path]
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    for name in ("tagger.model", "boundaries.model"):
        assert (tmp_path / name).read_bytes() == (trained / name).read_bytes()
