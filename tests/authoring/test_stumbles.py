"""The slips of someone who writes a first pack, and what each command then says."""

import json
import re
from pathlib import Path

import pytest

from exttok.packs.repository_files import file_rows


def said(result):
    return " ".join(result.output.split())


def notes(cli, pack):
    return [each["message"] for each in json.loads(cli("check", "--json", pack).stdout)["notes"]]


def test_a_replaced_rule_is_named_as_the_cause(cli, lab):
    pack = lab("rules: [{id: decimal, rule: if Number Unit then merge, examples: [5 mg => 5 mg]}]")
    cause = "your 'decimal' replaces parent.yaml:23; rename yours to keep both"
    assert cause in cli("test", pack).output
    assert cause in cli("test", "--json", pack).output
    checked = cli("check", "--strict", pack)
    assert checked.exit_code == 0 and f"lab.yaml:3: note (replaces) {cause}" in said(checked)


def test_a_replacement_is_not_blamed_for_what_another_rule_broke(cli, lab):
    output = cli("test", lab('rules: [{id: stop, rule: if "!" then keep}, {id: cut, rule: if "/" then drop}]')).output
    assert "broken by your 'cut'" in output and "replaces" not in output


def test_a_replaced_pattern_is_named(cli, write_pack):
    pack = write_pack("patterns: {number: x}")
    assert "your '{number}' replaces base/" in notes(cli, pack)[0]
    assert "your '{number}' replaces base/" in cli("test", pack).output


@pytest.mark.parametrize("line", ["  # allow: replaces", "\ndisable: [stop]"])
def test_a_deliberate_replacement_gets_no_note(cli, lab, line):
    assert notes(cli, lab('rules: [{id: stop, rule: if "!" then break after}]' + line)) == []


@pytest.mark.parametrize(
    "header", ["Short form;What it means", "Afk.;Omschrijving", "Abbr.;Meaning", "Term;Written in full"]
)
def test_headings_in_a_users_own_words(header):
    rows = file_rows(f"{header}\npt.;patient", Path("a.csv"), ())
    assert [(row.text, row.fields) for row in rows] == [("pt.", {"expansion": "patient"})]


def test_the_abbreviation_of_a_heading_is_an_entry():
    assert [row.text for row in file_rows("abbr.,abbreviation\npt.,patient", Path("a.csv"), ())] == ["abbr.", "pt."]


@pytest.mark.parametrize(
    ("header", "note"),
    [
        ("Term;Ward;Added by", "a.csv:1: the columns 'Ward', 'Added by' are attributes, and there is no expansion."),
        ("Lyhenne;Selitys", "a.csv:1: no header was found, so the first row is taken as the entry 'Lyhenne'. The head"),
        ("Short form;What it means;", None),
    ],
)
def test_check_says_how_a_table_was_read(cli, lab, header, note):
    Path("a.csv").write_text(f"{header}\npt.;patient\n")
    found = notes(cli, lab("repositories: {ward: {file: a.csv}}"))
    assert [each[: len(note or "")] for each in found] == ([note] if note else [])


def test_a_literal_that_meets_another_form(cli, lab):
    body = """rules: [{id: rate, rule: if Unit %s "day" then merge, examples: [mg/day => mg/day]}]"""
    lab("""rules: [{id: per, rule: if "/" then replace with "per"}]""", "per.yaml")
    pack = lab(body % '"/"')
    hint = """'per' gave "/" the form "per": write "/" or "per" to match both."""
    output = said(cli("test", "per.yaml", pack))
    assert hint in output and "found mg | / -> per | day" in output
    assert hint in said(cli("explain", "-p", "per.yaml", "-p", pack, "--rule", "rate", "mg/day"))
    assert cli("test", "per.yaml", lab(body % '"/" or "per"')).exit_code == 0


@pytest.mark.parametrize("parent", ["en", "en-biomed", "en-clinical"])
def test_the_dose_recipe_works_on_each_english_pack(cli, write_pack, parent):
    page = (Path(__file__).parents[2] / "docs/authoring.md").read_text(encoding="utf-8")
    pack = write_pack(re.search(r"```yaml\n(types:\n  Dose:.*?)```", page, re.DOTALL)[1], parent)
    result = cli("test", pack)
    assert result.exit_code == 0 and "1 passed, 0 failed" in result.output, result.output


@pytest.mark.parametrize(
    ("pattern", "text", "hint"),
    [
        ("HLA-{upper}+{digit}*{digit}+:{digit}+", "HLA-B*57:01", r"write \* to match it"),
        ("CD4+", "CD4+", r"write \+ to match it"),
        ("a?b", "a?b", r"write \? to match it"),
        ("${digit}+", "$5", r"write \$ to match it"),
        ("x^2", "x^2", r"write \^ to match it"),
        ("f(x)", "f(x)", r"write \( and \) to match them"),
        ("v[1]", "v[1]", r"write \[ and \] to match them"),
    ],
)
def test_an_unescaped_special_character(cli, lab, pattern, text, hint):
    pack = lab(f"transducers: [{{id: t, match: '{pattern}', examples: ['{text} => {text}']}}]")
    assert hint in said(cli("test", pack))
    assert hint in said(cli("explain", "-p", pack, "--rule", "t", text))


def test_a_sound_pattern_gets_no_hint(cli, lab):
    pack = lab(r"transducers: [{id: t, match: 'B \* {digit}+ (: {digit}+)?'}]")
    assert "special" not in cli("explain", "-p", pack, "--rule", "t", "(B*57:01) or B*57?").output


CURLY = "curly quotes, as a word processor makes them; replace them with straight ones"
LIST = "repositories:\n  ward:\n"


@pytest.mark.parametrize(
    ("body", "place", "message"),
    [
        ("transducers:\n  - id: t\n    match: ‘HLA-{digit}+’", "5:12", CURLY),
        ("transducers:\n  - id: t\n    match: ‘a: b’", "5:12", CURLY),
        (LIST + "    entries: [a, “dhr.”]", "5:18", CURLY),
        (LIST + "    file: ‘a.csv’", "5:11", CURLY),
        ("examples:\n  - “a b => a | b”", "4:5", CURLY),
        ("rules:\n  - id: r\n    rule: if “day” then drop", "5:14", CURLY),
        ('rules:\n  - id: r\n    rule: if "day” then drop', "5:14", CURLY),
        (LIST + "    entries: [o.a., 's morgens, auto's]", "5:21", 'double quotes around that: "\'s morgens"'),
        (LIST + "    entries: ['s morgens, 't]", "5:15", "leading apostrophe"),
        (LIST + "    entries:\n      - 't\n      - auto's", "6:9", 'double quotes around that: "\'t"'),
        (LIST + "    entries:\n      - 's avonds\n", "6:9", "leading apostrophe"),
        (
            LIST + "    type: Unit\n  file: a.csv\n    tag: NN",
            "6:3",
            "bad YAML: the indentation is off: the lines above",
        ),
        (LIST + "    type: Unit\n      file: a.csv", "6:7", "the indentation is off, here or on line 5 above"),
        (LIST + "    type: Unit\n   file: a.csv", "6:4", "the indentation is off, here or on line 5 above"),
        (LIST + "    type: Allele", "5:11", "add: types: {Allele: {}}"),
        ("transducers: [{id: t, match: '*57'}]", "3:31", r"write \* to match it"),
        ("transducers: [{id: t, match: 'B+*57'}]", "3:33", r"write \* to match it"),
    ],
)
def test_a_slip_is_named_where_it_stands(cli, lab, body, place, message):
    output = said(cli("check", lab(body)))
    assert f"lab.yaml:{place}: " in output and message in output and output.count("lab.yaml:") == 1, output


def test_curly_quotes_that_are_text_are_left_alone(cli, lab):
    body = """
        characters: {quotes: ‘’}
        repositories: {words: {entries: [’n’, '“a”']}}
        examples:
          - “Hi” => “ | Hi | ”
          - {text: “Hi”, tokens: “ | Hi | ”, sentences: [“Hi”]}
    """
    assert cli("test", lab(body)).exit_code == 0


def test_a_pack_named_from_inside_itself(cli, monkeypatch):
    Path("ward/tests").mkdir(parents=True)
    Path("ward/pack.yaml").write_text("format: 1\nextends: [base]\n")
    for folder, way in (("ward", "."), ("tests", "..")):
        monkeypatch.chdir(folder)
        assert cli("test", "ward").output.endswith(f"exttok test {way}\n")


def test_a_file_where_a_pack_or_a_text_belongs(cli):
    Path("notes").mkdir()
    Path("notes/a.txt").write_text("Give 5 mg.")
    for texts in ("notes", "notes/a.txt"):
        assert "diff needs two packs" in cli("diff", "parent.yaml", texts).output
    assert "a file has this name" in cli("explain", "-p", "parent.yaml", "notes/a.txt").stderr
    assert "--text 'Give 2.5 mg.'" in cli("tokenize", "-p", "parent.yaml", "Give 2.5 mg.").output
    assert "--text" not in cli("tokenize", "-p", "parent.yaml", "my notes.txt").output


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Soft abdo. and clear chest.", "add --min-count 1 to see 1 guess."),
        ("All is well", "acronyms: no unlisted one is defined"),
        ("", "The files hold no text."),
    ],
)
def test_suggest_says_why_it_found_nothing(cli, text, reason):
    Path("note.txt").write_text(text)
    assert reason in cli("suggest", "-p", "parent.yaml", "note.txt").output


def test_one_short_word_before_a_capital_is_not_guessed_to_be_a_title(cli):
    Path("note.txt").write_text("She went home. Ng saw dhr. Visser and dhr. Bos.")
    output = cli("suggest", "-p", "base", "--min-count", "1", "note.txt").stdout
    assert "- dhr." in output and "- home." not in output


@pytest.mark.parametrize(
    ("lines", "hint"),
    [
        ("match: a\n    examples:\n      - has #NOF => has | #NOF", "A space and # start a comment"),
        ("match: '{letter}+'s'", "this apostrophe closes the quotes. Inside single quotes, write it twice"),
        ("match: a\n    examples:\n      - 'it's => it's'", "this apostrophe closes the quotes"),
        ("match: {letter}+(-{letter}+)+", "a text that starts with { needs single quotes around it"),
        ("match: [a-z] x", "a text that starts with [ needs single quotes around it"),
    ],
)
def test_a_value_that_yaml_cuts_short_is_explained(cli, write_pack, lines, hint):
    assert hint in said(cli("check", write_pack(f"transducers:\n  - id: mine\n    {lines}")))


def test_a_real_comment_is_not_blamed(cli, write_pack):
    output = cli("check", write_pack("examples:\n  - five mg    # to do")).output
    assert "an example goes on with =>" in output and "start a comment" not in output
