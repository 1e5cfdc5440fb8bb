import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exttok
from exttok.authoring.explain import explain, lattice_svg
from exttok.authoring.explain.printed import explanation_lines


def rule(text):
    return f"rules: {json.dumps([{'id': 'r', 'rule': text}])}"


def test_the_whole_output(cli, lab):
    result = cli("explain", "-p", lab(rule("if Number Unit then merge as Dose")), "Dr. Ng: 5 mg. Go")
    assert result.output == (
        "token  type          made by        written at\n"
        "Dr.    Abbreviation  abbreviations  parent.yaml:20\n"
        "Ng     Capitalized   word           parent.yaml:22\n"
        ":      Token         fallback\n"
        "5 mg   Dose          r              lab.yaml:3\n"
        ".      Token         fallback\n"
        "-- end of sentence\n"
        "Go     Capitalized   word           parent.yaml:22\n"
        "(fallback: no transducer or entry matches there, so one character is a token)\n"
        "\nChanges by rules\n"
        "  5 | mg  =>  5 mg/Dose  by 'r' (lab.yaml:3)\n"
        "\nReadings that lost\n"
        "  Dr  'word' (parent.yaml:22)  'abbreviations' matches more\n"
        "  mg  'word' (parent.yaml:22)  'units' matches as much, and an entry goes first\n"
        "\nSentence breaks\n"
        "  after '5 mg.'   break: 'stop' (parent.yaml:25)\n"
        "  after 'mg. Go'  break: the paragraph ends\n"
    )


@pytest.mark.parametrize(
    ("body", "text", "loser", "reason"),
    [
        ("transducers: [{id: t, match: a, priority: 1}]", "ab", "word", "priority"),
        ("transducers: [{id: t, match: ab}]", "ab", "word", "later-pack"),
        ("transducers: [{id: t, match: a}]", "ab", "t", "length"),
        ("transducers: [{id: t, match: ab}, {id: u, match: a.}]", "ab", "t", "order"),
        ("transducers: [{id: t, match: a-b, maybe: yes}]", "a-b", "t", "no-model"),
        ("transducers: [{id: t, match: a-b, maybe: yes}]\n" + rule('if "-" then keep'), "a-b", "t", "firm-rule"),
        (rule("if Number Unit then maybe merge"), "5 mg", "r", "no-model"),
    ],
)
def test_why_a_reading_lost(lab, body, text, loser, reason):
    lost = explain(exttok.load(lab(body)), text).lost
    assert [each.reason for each in lost if each.source.id == loser] == [reason]


def test_a_rule_that_a_later_pack_blocks(lab):
    packs = lab(rule('if "a-b" then split at "-"')), lab("repositories: {mine: {entries: [a-b]}}", "top.yaml")
    (attempt,) = explain(exttok.load(*packs), "a-b", "r").rule.attempts
    assert attempt.detail == "it matches, but loses: it may not change a token of 'mine', which is in a later pack"


def test_a_reading_that_lost_to_a_model_has_both_scores(lab):
    Path("open.yaml").write_text("format: 1\nextends: [en]\n" + rule('if "the" then maybe split after "t"'))
    (lost,) = [each for each in explain(exttok.load("open.yaml"), "We saw the dog.").lost if each.source.id == "r"]
    assert (lost.reason, [word.text for word in lost.tokens]) == ("model", ["t", "he"])
    assert lost.score < lost.winning_score


def test_an_entry_is_shown_with_its_expansion_and_its_own_line(cli, lab):
    Path("ward.csv").write_text("entry,expansion\no/e,on examination\npt.,patient\n")
    output = cli("explain", "-p", lab("repositories: {ward: {file: ward.csv}}"), "pt.").output
    assert output.splitlines()[1].split() == ["pt.", "(patient)", "Token", "ward", "ward.csv:3"]


def test_a_break_that_a_rule_forbids(lab):
    boundary = explain(exttok.load(lab(rule('if "no" "." then no break after'))), "no. 5").boundaries[0]
    assert (boundary.breaks, boundary.source.id, [each.id for each in boundary.overruled]) == (False, "r", ["stop"])


@pytest.mark.parametrize(
    ("source", "text", "detail"),
    [
        ("if Number Unit then merge", "5 g", "after '5' it needs Unit ($2), and finds 'g' (Word)"),
        ("if Number Unit then merge", "x 5", "after '5' it needs Unit ($2), but the paragraph ends"),
        ('if Number glued "%" then join', "5 %", "after '5' it needs no space, and finds a space"),
        ("if Number followed by Unit then drop", "5 g", "after '5' it needs Unit (followed by), and finds 'g' (Word)"),
        (
            "if Number not followed by Unit then drop",
            "5 mg",
            "after '5' it needs not Unit (followed by), and finds 'mg' (Unit)",
        ),
        (
            'if Number preceded by "p" then drop',
            "q 5",
            "'preceded by' fails: it tests \"p\", and finds 'q' (Word) and a space",
        ),
        ("if start Number then drop", "q 5", "before '5' it needs the paragraph's edge, and finds a space"),
        (
            'if Number "-" Number where glued($1, $3) and number($1) < number($3) then merge',
            "9-4",
            "'where number($1) < number($3)' is false: number($1) is 9, number($3) is 4",
        ),
        (
            'if Word "." followed by Number then no break after',
            "p. q",
            "after '.' it needs Number (followed by), and finds 'q' (Word)",
        ),
        ("if Number then keep", "5", "it matches, and its result stands"),
        ('if Number then split at "x"', "5", "the condition holds, but the actions change nothing"),
    ],
)
def test_which_condition_failed_on_which_token(lab, source, text, detail):
    assert [each.detail for each in explain(exttok.load(lab(rule(source))), text, "r").rule.attempts] == [detail]


@pytest.mark.parametrize(
    ("body", "text", "detail"),
    [
        (r"transducers: [{id: r, match: 'A - B* 5'}]", "A-B*5", "does not allow '*' next"),
        (r"transducers: [{id: r, match: '5 - mg'}]", "5- mg", "cannot see past a space"),
        (r"transducers: [{id: r, match: 'b - c'}]", "ab-c", "no token starts here"),
        ("repositories: {r: {entries: [pt.]}}", "Pt. X", "differs in letter case"),
        ("repositories: {r: {entries: [dept.]}}", "subdept.", "inside a run of letters"),
        ("repositories: {r: {entries: [pt], lookup-only: yes}}", "pt", "lookup-only"),
    ],
)
def test_why_a_transducer_or_an_entry_made_no_token(cli, lab, body, text, detail):
    assert detail in cli("explain", "-p", lab(body), "--rule", "r", text).output


def test_an_id_that_is_disabled_unknown_or_never_started(cli, lab):
    pack = lab("disable: [stop]\n" + rule("if Number Unit then merge"))
    assert "switched off" in cli("explain", "-p", pack, "--rule", "stop", "a").output
    assert "no token passes its first test, Number" in cli("explain", "-p", pack, "--rule", "r", "a").output
    result = cli("explain", "-p", pack, "--rule", "decimel", "a")
    assert result.exit_code == 2
    assert "Did you mean 'decimal'?" in result.output


def test_text_stays_text_in_every_output(cli, lab):
    text = "</text><script>&\x1b[31m\u202e 1.5"
    result = cli("explain", "-p", lab(), "--svg", "out.svg", "-", stdin=text)
    assert "\\x1b" in result.output and "\x1b" not in result.output and "\u202e" not in result.output
    drawing = ElementTree.parse("out.svg").getroot()
    assert {each.tag.split("}")[1] for each in drawing.iter()} == {
        "svg",
        "rect",
        "g",
        "title",
        "path",
        "text",
        "circle",
    }
    assert {"<", "script", "1.5", "1"} <= {each.text for each in drawing.iter()}
    data = cli("explain", "-p", lab(), "--json", text).stdout
    assert json.loads(data)["text"] == text and "\u202e" not in data


def test_any_text_is_explained_as_it_is_tokenized(lab):
    body = """
        repositories: {phrases: {entries: [a b], maybe: yes}}
        transducers: [{id: t, match: 'a - b?', maybe: yes}, {id: gone, match: '_', drop: yes}]
        rules:
          - {id: r, rule: 'if Number Unit? preceded by not "b" then maybe merge as Dose'}
          - {id: d, rule: 'if "b" "5" then drop $1, break before $2'}
    """
    tokenizer = exttok.load(lab(body))
    parts = st.lists(st.sampled_from(["a", "b", "-", "5", "mg", ".", "_", " ", " ", "\n\n"]), max_size=12)

    @given(parts.map("".join), st.sampled_from([None, "r", "d", "t", "gone", "phrases", "stop"]))
    def check(text, name):
        explanation = explain(tokenizer, text, name)
        assert [(each.text, each.source.id) for each in explanation.tokens] == [
            (each.text, each.rule) for each in tokenizer(text).tokens
        ]
        assert explanation_lines(explanation) and ElementTree.fromstring(lattice_svg(explanation)) is not None

    check()
