from pathlib import Path

import pytest
from support import spelled

import exttok
from exttok.authoring.learn import changes_in, learn, read_lessons

KITS = ["kit AB-12 => kit | AB-12", "use XYZ-345 => use | XYZ-345"]


def learned(cli, *arguments):
    result = cli("learn", "-p", "parent.yaml", "-o", "out.yaml", *arguments)
    assert result.exit_code == 0, result.output
    return result, exttok.load("out.yaml")


@pytest.mark.parametrize(
    "examples",
    [
        KITS,
        ["on ward 7 => on | ward 7/Place", "room 7 => room | 7"],
        ["take 5ml => take | 5 | ml"],
        ["pt left => pt -> patient | left"],
        ["rest; walk => rest | ; || walk"],
        ["see tab. 4 => see | tab | . | 4"],
        ["ask Dr. Ng => ask | Dr | . || Ng"],
        ['a "b": c#d => a | "b": | c#d'],
    ],
)
def test_the_output_is_a_pack_whose_tests_are_the_examples(cli, examples):
    learned(cli, *examples)
    written = Path("out.yaml").read_text()
    assert all(example.partition(" => ")[0] in written for example in examples)
    assert "match:" not in written
    assert cli("test", "out.yaml").exit_code == 0
    checked = cli("check", "--strict", "out.yaml")
    assert checked.exit_code == 0, checked.output


def test_the_rule_goes_to_standard_output_and_its_sentence_does_not(cli):
    result = cli("learn", "-p", "parent.yaml", "on ward 7 => on | ward 7")
    assert 'rule: if "ward"i Number then merge' in result.stdout
    assert result.stderr == 'Keep "ward" and a number in one token, as in ward 7.\n'


def test_a_shipped_rule_is_switched_off_where_that_is_simplest(cli, lab):
    pack = lab("rules: [{id: dose, rule: if Number Unit then merge, examples: [1 mg => 1 mg]}]")
    result = cli("learn", "-p", pack, "take 5 mg => take | 5 | mg", "add 20 mg => add | 20 | mg")
    assert "disable:\n  - dose\n" in result.stdout and "rules:" not in result.stdout


def test_a_corpus_narrows_the_rule_and_shows_the_rest(cli):
    Path("notes.txt").write_text("On A-1 or B-2 or C-3 or D-4.\n\nUse kit QR-77.")
    result, tokenizer = learned(cli, *KITS, "--corpus", "notes.txt")
    assert spelled(tokenizer("A-1 QR-77")) == "A | - | 1 | QR-77"
    assert "Use kit [QR-77].  notes.txt:3" in result.stderr and "draft" not in result.stderr


def test_refusing_a_change_sharpens_the_rule():
    base = exttok.load("parent.yaml")
    lessons = read_lessons(KITS, base)[0]
    changes = list(changes_in(["a b c d e B-2 f g h i j. Take QR-77."], base, learn(base, lessons).tokenizer))
    assert [change.old.text for change in changes] == ["c d e B-2 f g h", "i j. Take QR-77."]
    sharper = learn(base, [*lessons, changes[0].old, changes[1].new]).tokenizer
    assert spelled(sharper("C-3 ST-88")) == "C | - | 3 | ST-88"


def test_examples_that_are_right_give_no_rule(cli):
    result, _ = learned(cli, "a b => a | b")
    assert "no new rule" in result.stderr and "rules:" not in Path("out.yaml").read_text()


@pytest.mark.parametrize(
    ("examples", "code", "message"),
    [
        (
            ["x => x", "a-b => a-b", "a-b => a | - | b"],
            1,
            "example 2 (a-b) and example 3 (a-b) read the same text in two",
        ),
        (
            [
                "p q r a-b s t u => p | q | r | a-b | s | t | u",
                "o p q r a-b s t u => o | p | q | r | a | - | b | s | t | u",
            ],
            1,
            "example 1 (p q r a-b s t u) together with example 2",
        ),
        (["a b"], 2, "example 1 (a b): write a text, then =>"),
        (["a b => a|b"], 2, "put a space on each side of a |"),
        (["a b => a | c"], 2, "the token 'c' is not in what is left"),
        (["a b => a"], 2, "no token holds 'b'"),
    ],
)
def test_what_cannot_be_learned_is_named_and_nothing_is_written(cli, examples, code, message):
    result = cli("learn", "-p", "parent.yaml", "-o", "out.yaml", *examples)
    assert result.exit_code == code and message in result.stderr, result.output
    assert not Path("out.yaml").exists()


@pytest.mark.parametrize("force", [[], ["--force"]])
def test_no_pack_is_replaced_by_its_own_lesson(cli, force):
    assert cli("learn", "-p", "parent.yaml", "-o", "parent.yaml", *force, *KITS).exit_code == 2
    assert "name: parent" in Path("parent.yaml").read_text()


def test_a_replaced_letter_is_left_alone_inside_shorthand(cli):
    _, tokenizer = learned(cli, "tea c milk => tea | c -> with | milk", "c food => c -> with | food")
    forms = [token.form for token in tokenizer("c jam c/o a-c c&s c").tokens]
    assert forms.count("with") == 2 and forms[0] == forms[-1] == "with"


def test_a_letter_is_replaced_beside_a_sign_if_an_example_has_it_there(cli):
    _, tokenizer = learned(cli, "c/ milk => c -> with | / | milk", "tea c jam => tea | c -> with | jam")
    assert tokenizer("c/ food").tokens[0].form == "with"


@pytest.mark.parametrize("first", ["Gave fluids etc.", "Abdomen soft."])
def test_a_replaced_word_still_opens_its_sentence(cli, first):
    assert cli("learn", "-p", "en-notes", "-o", "out.yaml", "Pt left => Pt -> patient | left").exit_code == 0
    sentences = exttok.load("out.yaml")(f"{first} Pt is well.").sentences
    assert [sentence.text for sentence in sentences] == [first, "Pt is well."]
