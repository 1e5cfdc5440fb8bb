"""exttok test: examples, inherited examples, test files, snapshots and reports."""

import json
import shutil
from pathlib import Path
from unicodedata import normalize
from xml.etree import ElementTree

import pytest
from support import ROOT

from exttok.testing import watching
from exttok.testing.notation import aligned

DOSE = "rules: [{id: dose, rule: if Number Unit then merge as Dose, %s}]\n"
HYPHENS = "transducers: [{id: hyphens, match: '{letter}+ - {letter}+', examples: [x-y => x-y]}]\n"


def statuses(cli, *packs):
    tests = json.loads(cli("test", "--json", *packs).stdout)["tests"]
    return {test["text"]: test["status"] for test in tests}


def test_a_failure_shows_an_aligned_difference_and_what_to_try(cli, lab):
    result = cli("test", lab(DOSE % "examples: [take 5 g now => take | 5 g/Dose | now]"))
    assert result.exit_code == 1
    assert result.output == (
        "FAILED lab.yaml:3: example of 'dose'\n"
        "    text: take 5 g now\n"
        "    the tokens differ\n"
        "    expected  take | 5 g/Dose | now\n"
        "    found     take | 5 | g    | now\n"
        "                     ^^^^^^^^\n"
        "    To see why: exttok explain -p lab.yaml --rule dose 'take 5 g now'\n"
        "\n"
        "coverage: 0 of 1 rules, transducers and repositories\n"
        "    no passing example needs 'dose' (lab.yaml:3)\n"
        "lab: 0 passed, 1 failed; inherited: 6 passed, 0 failed\n"
    )


def test_a_long_difference_is_cut_to_its_surroundings_and_wide_letters_line_up():
    words = [each for number in range(40) for each in (f"w{number}", "|")]
    upper, lower, marks = aligned(("a", "b"), [*words, "東京", "|", "x"], [*words, "東京", "|", "y"])
    assert upper.startswith("a  … w35 |") and "y" in lower
    assert marks.index("^") == upper.index("|", upper.index("東京")) + 2 + len("東京")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (DOSE % "examples: [a b => a | b]", "the same without 'dose', which does not apply"),
        (DOSE % "examples: [5 mg => 5 mg/Unit]", "the types or forms differ"),
        (DOSE % "counterexamples: [5 mg]", "'dose' changes this counterexample"),
        ("examples: [{sentences: [One. Two]}]", "the sentences differ"),
        ("examples: [a b => a || b]", "the sentences differ"),
        ("repositories: {abbreviations: {entries: [pt.], examples: [Dr. X => Dr. | X]}}", "the same without"),
        ("repositories: {mine: {entries: ['2.5'], examples: [2.5 => 2.5]}}", "'decimal' already gives it"),
        (
            "rules: [{id: a, rule: if 'x' then replace with 'y', examples: [x => x]}, "
            "{id: b, rule: if 'y' then replace with 'x'}]",
            "these rules loop",
        ),
    ],
)
def test_each_kind_of_failure(cli, lab, body, message):
    result = cli("test", lab(body))
    assert result.exit_code == 1
    assert message in result.output


def test_an_example_can_check_expansions_and_tags(cli, lab):
    body = """
        rules:
          - id: w
            rule: if "w" then expand into "with the", tag as "IN" or "RB"
            examples:
              - {text: w 1, expansions: {w: with the}}
              - {text: w 2, tags: {w: [IN, RB]}}
              - {text: w 3, expansions: {w: with}}
              - {text: w 4, tags: {"4": CD}}
              - {text: w 5, tags: {x: IN}}
    """
    found = statuses(cli, lab(body))
    assert [found[f"w {number}"] for number in range(1, 6)] == ["passed"] * 2 + ["failed"] * 3


def test_a_list_that_only_a_pattern_uses_needs_one_of_its_words_in_the_example(cli, lab):
    body = """
        repositories:
          prefixes: {lookup-only: yes, entries: [non], examples: [non-stop => non-stop, x y => x | y]}
        transducers: [{id: prefixed, match: '{@prefixes} - {letter}+'}]
    """
    found = statuses(cli, lab(body))
    assert (found["non-stop"], found["x y"]) == ("passed", "failed")


def test_an_example_of_the_whole_pack_counts_for_coverage(cli, lab):
    body = DOSE % "description: x" + "transducers: [{id: idle, match: '%+'}]\nexamples: [5 mg => 5 mg]"
    coverage = json.loads(cli("test", "--json", lab(body)).stdout)["coverage"]
    assert [[each["id"] for each in coverage[key]] for key in ("tested", "untested")] == [["dose"], ["idle"]]


def test_a_broken_inherited_example_names_only_the_guilty_rule(cli, lab):
    result = cli("test", lab(HYPHENS + "rules: [{id: innocent, rule: if any then tag as 'X'}]"))
    assert result.exit_code == 1
    assert "inherited example of 'word'" in result.output
    assert "broken by your 'hyphens' (lab.yaml:3)\n" in result.output


@pytest.mark.parametrize(
    "declaration", ["overrides: [word]", "overrides: a-bc", "overrides: [parent]", "examples: [a-bc => a-bc]"]
)
def test_an_override_can_be_declared(cli, lab, declaration):
    result = cli("test", lab(HYPHENS + declaration))
    assert result.exit_code == 0
    assert "1 overridden" in result.output


def test_what_follows_from_disable_or_from_an_earlier_pack_is_no_failure(cli, lab):
    assert statuses(cli, lab("disable: [decimal]"))["2.5/day"] == "overridden"
    assert statuses(cli, lab(HYPHENS), lab(name="top.yaml"))["a-bc"] == "overridden"


def test_a_merge_breaks_no_inherited_example(cli, lab):
    assert statuses(cli, lab(DOSE % "examples: [1 mg => 1 mg]"))["5 mg"] == "passed"
    assert statuses(cli, lab("rules: [{id: j, rule: if Number Unit then join}]"))["5 mg"] == "failed"


@pytest.fixture
def sampled(lab):
    Path("tests/deep").mkdir(parents=True)
    Path("tests/note.txt").write_text("Take 5 mg. Rest.\n")
    return lab("tests: [tests]\n")


def test_a_snapshot_is_accepted_then_guards(cli, lab, sampled):
    assert "no snapshot yet" in cli("test", sampled).output
    assert not Path("tests/note.txt.snapshot").exists()
    assert "1 snapshot updated" in cli("test", sampled, "--update").output
    assert Path("tests/note.txt.snapshot").read_text() == (
        "# exttok snapshot, format 2\n\n"
        "Take\tCapitalized\n5\tNumber\nmg\tUnit\n.\tToken\n\nRest\tCapitalized\n.\tToken\n"
    )
    assert cli("test", sampled).exit_code == 0
    result = cli("test", lab("tests: [tests]\n" + DOSE % "examples: [1 mg => 1 mg]"))
    assert result.exit_code == 1
    assert "snapshot  Take | 5 | mg | .\n    now       Take | 5 mg   | .\n" in result.output


SAMPLES = [file for file in sorted((ROOT / "tests/formats/samples").glob("[acnlp]*")) if file.suffix != ".tex"]


@pytest.mark.parametrize("file", SAMPLES, ids=lambda file: file.name)
def test_a_sample_of_any_kind_gets_the_tokens_that_tokenize_gives(cli, lab, file):
    Path("tests").mkdir()
    sample = shutil.copy(file, "tests")
    assert "1 snapshot updated" in cli("test", lab("tests: [tests]"), "--update").output
    kept = [line.split("\t")[0] for line in Path(f"{sample}.snapshot").read_text().splitlines()[1:] if line]
    assert kept == cli("tokenize", "-p", "lab.yaml", sample).stdout.split()
    assert "1 passed, 0 failed" in cli("test", "lab.yaml").output


def test_a_sample_that_cannot_be_read_fails_by_itself(cli, sampled):
    Path("tests/bad.json").write_text("{")
    output = cli("test", sampled, "--update").output
    assert "bad.json:1: not valid JSON" in output
    assert "1 failed, 1 snapshot updated" in output


def test_a_snapshot_is_never_read_as_text(cli, sampled):
    cli("test", sampled, "--update")
    for files in (["tests"], sorted(Path("tests").glob("note*"))):
        assert cli("tokenize", "-p", sampled, *files).stdout == "Take 5 mg .\nRest .\n"
    assert "this is a snapshot" in cli("tokenize", "-p", sampled, "tests/note.txt.snapshot").output


@pytest.mark.parametrize(
    ("content", "message"), [("my notes", "not a snapshot"), ("# exttok snapshot, format 99", "upgrade")]
)
def test_update_replaces_no_other_file(cli, sampled, content, message):
    Path("tests/note.txt.snapshot").write_text(content)
    result = cli("test", sampled, "--update")
    assert (result.exit_code, Path("tests/note.txt.snapshot").read_text()) == (2, content)
    assert message in result.output


@pytest.mark.parametrize(("line_end", "accents"), [("\n", "NFC"), ("\r\n", "NFD")])
def test_the_frozen_test_files_of_format_1_pass(cli, line_end, accents):
    shutil.copytree(ROOT / "tests" / "frozen" / "snapshot-format-1", "frozen")
    for file in Path("frozen/tests").iterdir():
        text = normalize(accents if file.suffix == ".snapshot" else "NFC", file.read_text(encoding="utf-8"))
        file.write_text(text, encoding="utf-8", newline=line_end)
    assert "3 passed, 0 failed; inherited: 0 passed, 0 failed, 1 overridden" in cli("test", "frozen").output


def test_test_files_are_found_in_folders_and_their_mistakes_located(cli, sampled):
    Path("tests/deep/more.yaml").write_text("format: 1\nexamples:\n  - 7 => 7/Tn\n")
    assert statuses(cli, sampled)["7"] == "passed"
    Path("tests/deep/more.yaml").write_text("format: 1\nrules: []\nexamples:\n  - 7 => 7/Numbr\n")
    output = cli("test", sampled).output
    assert "more.yaml:2:1: a test file holds only examples" in output
    assert "more.yaml:4:12: unknown type 'Numbr'" in output


def test_a_pack_works_without_its_tests(cli, lab):
    assert cli("tokenize", "-p", lab("tests: [gone]"), "--text", "a").exit_code == 0
    assert "lab.yaml:3:9: the test file or folder 'gone' is missing" in cli("test", "lab.yaml").output


def test_junit_is_valid_whatever_the_examples_hold(cli, lab):
    result = cli("test", lab(HYPHENS + 'overrides: word\nexamples: ["<a>\\x01\\e[2J => b"]'), "--junit", "out.xml")
    suite = ElementTree.parse("out.xml").getroot()[0]
    assert [suite.get(key) for key in ("tests", "failures", "skipped")] == ["8", "1", "1"]
    assert "<a>\\x01" in suite.find("testcase/failure").text
    assert "\x1b" not in result.output


def test_a_report_replaces_only_an_earlier_report(cli, lab):
    assert [cli("test", lab(), "--junit", "out.xml").exit_code for _ in range(2)] == [0, 0]
    assert cli("test", lab(), "--junit", "parent.yaml").exit_code == 2
    assert Path("parent.yaml").read_text().startswith("format: 1")


def test_watch_runs_after_each_save_and_outlives_a_mistake(cli, lab, monkeypatch):
    saves = iter(["rules: [", None, "examples: [a => b]", None])

    def save_while_it_sleeps(seconds):
        if (body := next(saves, KeyboardInterrupt)) is KeyboardInterrupt:
            raise body
        if body:
            lab(body)

    monkeypatch.setattr(watching.time, "sleep", save_while_it_sleeps)
    result = cli("test", lab(), "--watch")
    assert result.exit_code == 130
    assert result.output.index("0 passed, 0 failed") < result.output.index("bad YAML") < result.output.index("1 failed")


def test_a_normalizer_is_tested_and_checked(cli):
    Path("mine.yaml").write_text("format: 1\nkind: normalizer\nextends: biomed\nexamples: [cells => wrong]\n")
    result = cli("test", "mine.yaml")
    assert result.exit_code == 1
    assert "found     cell\n" in result.output
    assert cli("check", "mine.yaml").output == "mine: no mistakes\n"
