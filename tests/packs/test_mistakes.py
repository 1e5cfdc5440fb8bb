"""Error messages, whole where their layout matters."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import MINIATURE, rules_yaml

import exttok
from exttok.errors import PackError
from exttok.packs.compiling import Compilation


@pytest.fixture
def report(tmp_path):
    def load(text):
        (tmp_path / "my.yaml").write_text(text, encoding="utf-8")
        with pytest.raises(PackError) as caught:
            exttok.load(tmp_path / "my.yaml")
        return str(caught.value).replace(f"{tmp_path}/", "")

    return load


def test_all_mistakes_are_reported_in_one_run(report):
    text = """\
format: 1
extends: [base]
tranducers: []
repositories:
  units: {file: unit.csv, type: Unti}
transducers:
  - id: code
    match: A{digt}+
  - id: code
    match: 'A(b'
rules:
  - id: dose
    id: again
    rule: >
      if Number
      @unit then merge
"""
    assert report(text) == (
        """\
my.yaml:3:1: unknown key 'tranducers'. Did you mean 'transducers'?
    tranducers: []
    ^
my.yaml:5:17: the file 'unit.csv' is missing.
      units: {file: unit.csv, type: Unti}
                    ^
my.yaml:5:33: unknown type 'Unti'. Did you mean 'Unit'? To make a new type, add:  types: {Unti: {}}
      units: {file: unit.csv, type: Unti}
                                    ^
my.yaml:8:13: unknown class or pattern 'digt'. Did you mean 'digit'?
        match: A{digt}+
                ^
my.yaml:9:9: the id 'code' is repeated; it is at my.yaml:7:9 too
      - id: code
            ^
my.yaml:10:16: bad regular expression: missing ).
        match: 'A(b'
                   ^
my.yaml:13:5: the key 'id' is repeated; it is on line 12 too
        id: again
        ^
my.yaml:16:7: unknown repository 'unit'. Did you mean 'units'?
          @unit then merge
          ^"""
    )


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("rules:\n\t- id: a", "my.yaml:4:1: bad YAML"),
        ("name: a: b", "needs quotes around it"),
        ("name: *star", "leading * as an alias"),
        ("name: !!python/object:os.system x", "leading ! as a tag"),
        ("name: a\n---\nname: b", "one YAML document"),
        ("transducers:\n  - id: a\n    match: {digit}", "expected a text, but found keys with values"),
        ("transducers: [{id: a, match: a, priority: high}]", "expected a whole number"),
        ("transducers: [{id: a, match: a, maybe: perhaps}]", "expected one of: true, false, yes, no"),
        ("transducers: [{id: a}]", "either 'shape', 'like', 'spelled' or 'match', or 'tokens'"),
        ("rules: [{id: a}]", "'rule' is missing here"),
        ("types: {dose: {}}", "start with a capital"),
        ("types: {A: {parent: B}, B: {parent: A}}", "each other's parents: A -> B -> A"),
        ("patterns: {a: '{b}', b: '{a}'}", "{a} is defined in terms of itself"),
        ("conditions: {a: '<a> any'}", "<a> is defined in terms of itself"),
        ("characters: {a: {classes: [a]}}", "defined in terms of itself"),
        ("characters: {a: {unicode: Greeek}}", "unknown Unicode property 'Greeek'"),
        ("characters: {a: {classes: [uper]}}", "unknown class 'uper'. Did you mean 'upper'?"),
        ("disable: [emial]", "Did you mean 'email'?"),
        ("include: [my.yaml]", "already part of this pack"),
        ("models: {tagger: gone.model}", "the file 'gone.model' is missing"),
        ("repositories: {abbreviations: {remove: [Dr]}}", "inherits no entry 'Dr' to remove. Did you mean 'Dr.'?"),
        ("repositories: {a: {entries: {cannot: {split: ca|not}}}}", "with | at each cut"),
        ("examples: [no arrow]", "goes on with =>"),
        ("examples: [5 => 5/Numbr]", "Did you mean 'Number'?"),
    ],
)
def test_pack_mistake(report, body, expected):
    assert expected in report(f"format: 1\nextends: [base]\n{body}\n")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "my.yaml:1:1: the file is empty"),
        ("- a", "expected keys with values"),
        ("extends: [base]", "'format' is missing"),
        ("format: 2\nnovelty: yes", "my.yaml:1:9: this file has format 2, and this exttok reads up to 1; upgrade"),
        ("format: 1\nkind: normalizer", "a normalizer, not a pack"),
        ("format: 1", "extends: [base]"),
        ("format: 1\nextends: [bas]\nrules: [{id: a, rule: if Word then keep}]", "Did you mean 'base'?"),
        ("format: 1\nextends: [my.yaml]", "cycle: my.yaml -> my.yaml"),
    ],
)
def test_a_pack_that_cannot_start_gets_one_message(report, text, expected):
    message = report(text)
    assert expected in message
    assert len([line for line in message.splitlines() if not line.startswith(" ")]) == 1


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("Number then merge", "a rule starts with 'if'"),
        ("if Number", "has no 'then'"),
        ("if then merge", "a condition is missing"),
        ("if (Number then merge", "a bracket is still open"),
        ('if "a then merge', "quote is never closed"),
        ("if Number - Number then merge", 'put it in straight quotes: "-"'),
        ("if Number of then merge", 'write "of"'),
        ("if Number then merg", "Did you mean 'merge'?"),
        ("if Number then merge as Term and drop", "separated by a comma"),
        ("if Number then merge as term", "starts with a capital"),
        ("if Number Word then merge $1 $2", "written as a range"),
        ("if Number then drop $2", "there is no $2: the condition has only $1"),
        ("if Number? then drop", "at least one token"),
        ("if not Number+ then drop", "(not Number)+"),
        ("if Number{3,2} then drop", "the largest count"),
        ("if Word not followed by Number+ then drop", "cannot hold * or +; give a count"),
        ("if Number where $1 > 3 then drop", "Use number(...)"),
        ("if Number where lenght($1) > 3 then drop", "Did you mean 'length'?"),
        ('if Number where $1.txt = "a" then drop', "Did you mean 'text'?"),
        ("if /[a/ then drop", "bad regular expression"),
        ("if <captial> then drop", "Did you mean 'capital'?"),
    ],
)
def test_rule_mistake(report, rule, expected):
    assert expected in report(f"format: 1\nextends: [base]\n{rules_yaml(rule)}")


def compiles_or_is_refused(body, tmp_path):
    drafts = {tmp_path / "base.yaml": MINIATURE, tmp_path / "fuzz.yaml": body}
    try:
        stack = Compilation(drafts, drafts).stack
    except PackError as error:
        assert all(problem.place.file.endswith(".yaml") and problem.message for problem in error.problems)
        assert str(error)
    else:
        assert stack.packs[-1].file == tmp_path / "fuzz.yaml"


def one_of(words):
    return st.sampled_from(words.split())


WORDS = one_of(
    """if then where maybe not and or any glued end followed preceded by Word A "a" 'b'i "" /a/ /(/ /{x}/ @a <a> ( ) ? +
    {2} {0} {1,} $0 $1 $2 .. .text = < 3 , length count matches in merge split at type as tag replace with expand into
    no break after inside drop " / \\ \x00"""
)


@given(st.lists(WORDS, max_size=5), st.lists(WORDS, max_size=4), st.lists(WORDS, max_size=5))
def test_fuzzed_rules(tmp_path, condition, where, actions):
    for rule in (
        condition,
        ["if", *condition, "then keep"],
        ["if A where", *where, "then keep"],
        ["if A then", *actions],
    ):
        compiles_or_is_refused("format: 1\n" + rules_yaml(" ".join(rule)), tmp_path)


KEYS = one_of(
    """format name extends include disable characters patterns conditions types repositories transducers rules examples
    counterexamples models id match tokens type rule entries file add remove unicode classes parent aliases tag split
    priority maybe text sentences tagger columns a A delimiter"""
)
SCALARS = st.sampled_from(["", "1", "a", "A", "yes", "(", "{a}", "{@a}", "a => a", "if A then keep", "\x00", "."])
VALUES = st.recursive(SCALARS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=4))


@given(st.dictionaries(KEYS, VALUES, max_size=4))
def test_fuzzed_packs(tmp_path, sections):
    compiles_or_is_refused(json.dumps({"format": "1"} | sections), tmp_path)


@given(st.text(st.sampled_from("a1 :-\n\t[]{},&*!|>'\"\\#%?\x07\x85U"), max_size=30))
def test_fuzzed_yaml(tmp_path, text):
    compiles_or_is_refused(f"format: 1\nname: {text}", tmp_path)
