import json

import pytest

from exttok.packs.locate import shipped_packs


def warnings(cli, pack, *left_out):
    found = json.loads(cli("check", "--json", pack).stdout)["warnings"]
    return [(each["code"], each["message"]) for each in found if each["code"] not in left_out]


def rules(*texts):
    return "rules: " + json.dumps([{"id": f"r{number}", "rule": text} for number, text in enumerate(texts, 1)])


@pytest.mark.parametrize(
    ("body", "code", "message"),
    [
        ("types: {Lonely: {}}", "unused", "nothing uses the type 'Lonely'"),
        ("patterns: {spare: x}", "unused", "the pattern {spare}"),
        ("conditions: {idle: Number}", "unused", "the condition <idle>"),
        ("repositories: {look: {lookup-only: yes, entries: [a]}}", "unused", "no rule or pattern has @look"),
        ("overrides: [wrod]", "unused", "Did you mean 'word'?"),
        ("repositories: {one: {entries: [a.b, c, a.b]}}", "duplicate", "'a.b' is at lab.yaml:3 too"),
        ("repositories: {one: {entries: {a: x}}, two: {entries: {a: y}}}", "conflict", "another expansion"),
        ("transducers: [{id: t, match: '{digit} [ ] mg'}]", "never-matches", "cannot match one"),
        ("transducers: [{id: t, match: a ^ b}]", "never-matches", "no text was found"),
        ("types: {Odd: {match: a $ b}}", "never-matches", "the type 'Odd'"),
        (rules('if Number "mg/kg" then merge'), "never-matches", "not one token, but mg | / | kg"),
        (rules("if Dose Unit then merge"), "never-matches", "passes Dose"),
        (rules("if Number and Word then drop"), "never-matches", "passes Number and Word"),
        (rules("if Number glued spaced Unit then merge"), "never-matches", "two kinds of spacing"),
        ("transducers: [{id: t, match: 'Z-{digit}', type: Unit}, {id: u, match: '{upper}-.'}]", "shadowed", "'u' (lab"),
        (rules("if Number Word then join", 'if Number "x" then merge as Dose'), "shadowed", "'r2' made no"),
        (rules('if "x" then break after', "if Word then no break after"), "shadowed", "'r1' made no"),
        ("transducers: [{id: t, match: '(a|aa)+ b'}]", "slow-pattern", "backtracks badly on 'aaa"),
        (rules("if /x(-|--)+y/ then drop"), "slow-pattern", "on 'x---"),
        (rules('if "a" then replace with "b"', 'if "b" then replace with "a"'), "loop", "'r1'"),
        (rules('if Word glued "-" glued Word then join', 'if /.+-.+/ then split at "-"'), "loop", "'r2'"),
    ],
)
def test_each_warning(cli, lab, body, code, message):
    ((found_code, found_message),) = warnings(cli, lab(body), "no-example")
    assert found_code == code
    assert message in found_message


def test_a_token_that_only_its_context_makes_can_match(cli, lab):
    body = rules('if "pt" glued "." followed by Word then join', 'if "The" "pt." then merge')
    assert warnings(cli, lab(body), "no-example") == []


def test_sound_definitions_get_no_warning(cli, lab):
    body = r"""
        types: {Code: {}, Codon: {match: '(?= A) [ACGU]{3}'}}
        patterns: {tail: '{digit}++ (: {digit}++)*'}
        repositories:
          units: {entries: [mg, kg]}
          heads: {lookup-only: yes, entries: [HLA, kg]}
        transducers:
          - {id: allele, match: '{@heads} \* {tail}', type: Code}
          - {id: greek, match: '\p{Greek}+ - {digit}', preceded-by: '\(', not-followed-by: '{alnum}'}
        rules:
          - {id: dose, rule: if Number Unit then merge as Dose}
          - {id: doses, rule: if Dose "and" Dose then merge}
          - {id: typed, rule: if "a" glued "/" glued "b" then join}
          - {id: joined, rule: if "a/b" Number then merge}
    """
    assert warnings(cli, lab(body), "no-example") == []


def test_warnings_fail_only_when_strict_and_can_be_allowed(cli, lab):
    result = cli("check", lab(rules("if Number Unit then merge")))
    assert result.exit_code == 0
    assert result.output == (
        "lab.yaml:3: warning (no-example)\n"
        "    'r1' has no example, so nothing would show if it stopped working\n"
        "lab: no mistakes, 1 warning\n"
    )
    assert cli("check", "--strict", "lab.yaml").exit_code == 1
    assert cli("check", "--strict", lab(rules("if Number Unit then merge") + "  # allow: no-example")).exit_code == 0


def test_mistakes_as_json(cli, lab):
    result = cli("check", "--json", lab(rules("if Numbr then drop")))
    (mistake,) = json.loads(result.stdout)["mistakes"]
    assert (result.exit_code, mistake["line"], mistake["message"]) == (
        2,
        3,
        "unknown type 'Numbr'. Did you mean 'Number'? To make a new type, add:  types: {Numbr: {}}",
    )


@pytest.mark.parametrize("pack", shipped_packs())
def test_a_shipped_pack_is_clean(cli, pack):
    result = cli("check", "--strict", pack)
    assert result.exit_code == 0, result.output
