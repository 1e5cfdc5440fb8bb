"""Every condition and action of the rule language."""

import pytest
from support import rules_yaml, spelled, with_trace

import exttok
from exttok import limits
from exttok.document import columns_of
from exttok.errors import RuleError

DECLARATIONS = """
types: {A: {}, B: {}, Dose: {parent: MultiToken}}
repositories:
  units: {type: Unit, entries: [mg, ml]}
  colours: {lookup-only: yes, ignore-case: yes, entries: [red]}
conditions: {amount: 'Number Unit?'}
"""


@pytest.fixture
def with_rules(load_pack):
    return lambda *rules, **options: load_pack(DECLARATIONS + rules_yaml(*rules), **options)


@pytest.mark.parametrize(
    ("condition", "text", "expected"),
    [
        ("Number Unit", "take 1.5 mg 2 now", "take | 1.5 mg | 2 | now"),
        ("Ta2 Tn1", "Ward 4 ward 5", "Ward 4 | ward | 5"),
        ('"of" any', "Of x of y", "Of | x | of y"),
        ('"of"i any', "Of x of y", "Of x | of y"),
        ("'\"' any", '" x y', '" x | y'),
        (r"/.+ly/ /a\/?/i", "slowly A lyre a", "slowly A | lyre | a"),
        ("@colours Word", "Red car blue car", "Red car | blue | car"),
        ('Number "a" or "b"', "1 a 2 b 3 c", "1 a | 2 b | 3 | c"),
        ('Number Word and not "b"', "1 a 2 b", "1 a | 2 | b"),
        ('("a" "b") or ("c" "d" "e")', "a b c d c d e", "a b | c | d | c d e"),
        ('"a" Number? "b"', "a b a 1 b a 1 1 b", "a b | a 1 b | a | 1 | 1 | b"),
        ('"a" Number* "b"', "a b a 1 1 b", "a b | a 1 1 b"),
        ("Number{2,3}", "1 x 1 2 3 4", "1 | x | 1 2 3 | 4"),
        ('Number ("," Number)+', "1, 2, 3, x", "1, 2, 3 | , | x"),
        ('"a" ("b"* "c")* "d"', "a b b c c d", "a b b c c d"),
        ("<amount> Word", "5 mg daily", "5 mg daily"),
        ('Word glued "-"', "a- b -", "a- | b | -"),
        ('Word spaced "-"', "a- b -", "a | - | b -"),
        ("Word newline Number", "a 1 b\n2", "a | 1 | b 2"),
        ("Word inline Number", "a 1 b\n2", "a 1 | b | 2"),
        ("start Word Number", "a 1 b 2\n\nc 3", "a 1 | b | 2 || c 3"),
        ("Word Number end", "a 1 b 2", "a | 1 | b 2"),
        ('Number Number preceded by "x" followed by "y"', "x 1 2 y 3 4 y", "x | 1 2 | y | 3 | 4 | y"),
        ('Word Number not followed by glued "%"', "a 1% b 2 % c 3", "a | 1 | % | b 2 | % | c 3"),
        ('Word Number not preceded by "-" "-"', "a 1 - - b 2 - c 3", "a 1 | - | - | b | 2 | - | c 3"),
        ('Number "-" Number where glued($1, $3)', "1-2 3 -4", "1-2 | 3 | - | 4"),
        ("Number Number where number($1) < number($2)", "9 2 10", "9 | 2 10"),
        ("Word Word where lower($1) = $2.text or length($1) > 4", "A a b c seven d", "A a | b | c | seven d"),
        ('Word+ where count($1) = 2 and not $1 matches /x.*/ and $1.type != "B"', "x a b", "x | a b"),
        ('Word{3} where capitals($1) = "BE"', "The Bank of England", "The | Bank of England"),
        ("Word Number where upper($1) in @colours", "red 1 tan 2", "red 1 | tan | 2"),
    ],
)
def test_condition(with_rules, condition, text, expected):
    assert spelled(with_rules(f"if {condition} then merge as A")(text)) == expected


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("if Word Number Unit then merge $2..$3", "take 5\nmg", "take | 5 mg"),
        ('if Word "-" newline Word then join, replace with $1 $3', "ap-\nplied", "applied"),
        ('if Alphanumeric then split at "x"', "2x4", "2 | x | 4"),
        ("if Alphanumeric then split before /[a-z]+/", "10mg", "10 | mg"),
        ('if /un.+/ then split after "un"', "undo", "un | do"),
        ('if /e\u0301x/ then split after "e"', "e\u0301x", "e\u0301x"),
        ('if Number "-" Number then replace $2 with "to"', "1-2-3", "1 | to | 2 | to | 3"),
        ('if "um" then drop', "um a um um b um", "a | b"),
        ('if "um" then drop', "um\n\na", "a"),
        ('if ";" then break after', "a; b", "a | ; || b"),
        ('if "Next" then break before $1', "Next a Next", "Next | a || Next"),
        ('if "no" "." then no break after', "no. Five", "no | . | Five"),
        ('if "<" any+ ">" then no break inside', "< A. B > C. D", "< | A | . | B | > | C | . || D"),
        ('if "a" "b" then merge, break after', "a b c", "a b || c"),
    ],
)
def test_action(with_rules, rule, text, expected):
    assert spelled(with_rules(rule)(text)) == expected


def test_the_defined_acronym_of_the_design(with_rules):
    rule = (
        'if Capitalized{2,6} "(" Uppercase ")" where initials($1) = $3.text then merge $1 as Term, type $3 as Acronym'
    )
    tokens = with_rules(rule)("On Information Retrieval (IR)").tokens
    assert [(each.text, each.type) for each in tokens[:4]] == [
        ("On", "Capitalized"),
        ("Information Retrieval", "Term"),
        ("(", "OpenBracket"),
        ("IR", "Acronym"),
    ]


def test_a_multi_token_keeps_its_parts_and_names_its_rule(with_rules):
    dose = with_rules("if Number Unit then merge as Dose")("take 50  mg").tokens[1]
    assert (dose.text, dose.form, dose.rule) == ("50  mg", "50 mg", "r1")
    assert [(part.start, part.end, part.type) for part in dose.parts] == [(5, 7, "Integer"), (9, 11, "Unit")]


def test_split_pieces_and_expanded_words_are_typed_in_turn(with_rules):
    tokenizer = with_rules("if Alphanumeric then split before /[a-z]+/", 'if "x" then expand into "5 ml Daily"')
    number, unit, short = tokenizer("10mg x").tokens
    assert (number.type, unit.type, short.form) == ("Integer", "Unit", "x")
    assert [(word.form, word.type) for word in short.parts] == [
        ("5", "Integer"),
        ("ml", "Unit"),
        ("Daily", "Capitalized"),
    ]


def test_rules_apply_to_each_others_output_and_see_across_dropped_tokens(with_rules):
    tokenizer = with_rules('if Dose "daily" then merge as A', "if Number Unit then merge as Dose", 'if "um" then drop')
    assert [token.type for token in tokenizer("5 um mg daily").tokens] == ["A"]


def test_a_rule_may_feed_on_itself_for_as_long_as_it_makes_progress(with_rules):
    tokenizer = with_rules('if "x" then type as A', "if A Number then merge as A")
    assert len(tokenizer("x" + " 1" * 90).tokens) == 1


def test_the_later_of_two_rules_has_the_last_word(with_rules):
    tokens = with_rules("if /x.*/ then type as A", 'if "xy" then type as B')("xy xz").tokens
    assert [token.type for token in tokens] == ["B", "A"]


@pytest.mark.parametrize(
    "rules",
    [
        ("if Word or B then type as A", "if A then type as B"),
        ("if Word Word then merge as A", "if A then split"),
        ('if "a" then replace with "b"', 'if "b" then replace with "a"'),
    ],
)
def test_rules_that_loop_are_named(with_rules, rules):
    with pytest.raises(RuleError, match=r"loop on .*'r1' \(.*pack1.yaml:\d+:\d+\), 'r2'"):
        with_rules(*rules, 'if "zzz" then drop')("a b")


def test_a_form_cannot_grow_for_ever(with_rules):
    with pytest.raises(RuleError, match="'r1' loops"):
        with_rules("if Word then replace with $1 $1")("a")


def test_with_no_model_the_firm_reading_stands_and_is_flagged(with_rules):
    document, trace = with_trace(with_rules('if Number "-" Number then maybe replace $2 with "to"'), "1-2")
    assert spelled(document) == "1 | - | 2"
    assert columns_of(document).open_tokens == {1}
    assert [edge.piece.form for edge in trace.choices[0].edges] == ["-", "to"]


def test_a_firm_rule_matches_along_an_open_reading_and_prunes_the_rest(with_rules):
    rules = 'if "a" "b" then maybe merge as A', 'if "b" "c" then maybe merge as B', 'if B "d" then keep $1'
    document, trace = with_trace(with_rules(*rules), "a b c d")
    assert (spelled(document), trace.choices) == ("a | b c | d", [])


def test_a_firm_rule_beats_the_model(load_pack):
    text = "I think its a good place"
    assert "it | s" in spelled(exttok.load("en-ewt")(text))
    assert "| its |" in spelled(load_pack(rules_yaml('if "its" then keep'), extends="en-ewt")(text))


def test_a_firm_sentence_rule_beats_a_later_maybe(with_rules):
    assert spelled(with_rules('if ";" then break after', 'if ";" then maybe no break after')("a; b")) == "a | ; || b"


NOTE = (
    "Plan\nThe board met on a wet morning in the first week of the\n"
    "new year and it talked about the budget for such a very\n"
    "long time that in the end it could only tell the new\nManager to bring:\n- a pen\n- some ink"
)


@pytest.mark.parametrize(("newlines", "count"), [("space", 1), ("auto", 4), ("break", 7)])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_newline_modes(newlines, count, line_end):
    tokenizer = exttok.load("base", newlines=newlines)
    assert len(tokenizer(NOTE.replace("\n", line_end)).sentences) == count
    assert len(tokenizer(f"one{line_end} \t{line_end}two").sentences) == 2


def test_a_replaced_form_does_not_run_into_its_neighbours_in_a_merge(with_rules):
    tokenizer = with_rules('if "/" then replace with "per"', 'if any "per" Word then merge')
    assert [token.form for token in tokenizer("5a/b").tokens] == ["5a per b"]


def test_a_rule_that_feeds_on_itself_stops_at_the_limit(with_rules):
    growing = with_rules('if "x" then type as A', "if A Word then merge as A")("x" + " y" * 5_000)
    assert len(growing.tokens[0].text) == limits.RECUT_CHARACTERS - 1
    assert len(with_rules("if Word then split before /./")("a" * 5_000).tokens) == 1


def test_a_match_of_many_tokens(with_rules):
    assert len(with_rules('if Number+ "x" then merge')("1 " * 98 + "x").tokens) == 1
