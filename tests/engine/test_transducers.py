"""Transducers, repositories, and who wins."""

import pytest
from support import rules_yaml, spelled, with_trace

import exttok


def test_priority_then_length_then_the_later_one(load_pack):
    tokenizer = load_pack("""
        transducers:
          - {id: urgent, match: 'a-', priority: 1}
          - {id: long, match: '[ab]-[ab]'}
          - {id: short, match: 'b-'}
          - {id: twin, match: 'b-b'}
    """)
    assert [token.rule for token in tokenizer("a-a b-a b-b ^").tokens] == ["urgent", "word", "long", "twin", "fallback"]


def test_several_tokens_changed_forms_and_empty_edges(load_pack):
    tokenizer = load_pack("""
        transducers:
          - id: dose
            tokens: ['{digit}+', {match: '_?', drop: yes}, {match: mg, form: milligrams, type: Unit}]
    """)
    tokens = tokenizer("10mg 5_mg").tokens
    assert [(each.text, each.form, each.start) for each in tokens] == [
        ("10", "10", 0),
        ("mg", "milligrams", 2),
        ("5", "5", 5),
        ("mg", "milligrams", 7),
    ]


def test_context_inside_the_chunk(load_pack):
    tokenizer = load_pack(
        "transducers: [{id: x, match: '-a', preceded-by: '{digit}', followed-by: $, ignore-case: yes}]"
    )
    assert spelled(tokenizer("1-A b-a 1-a,")) == "1 | -A | b | - | a | 1 | - | a | ,"


def test_a_maybe_transducer_adds_a_path_that_rejoins(load_pack):
    document, trace = with_trace(load_pack("transducers: [{id: x, match: 'ab', maybe: yes}]"), "abcd,")
    assert spelled(document) == "abcd | ,"
    assert [(edge.start, edge.piece.text) for edge in trace.choices[0].edges] == [(0, "abcd"), (0, "ab"), (2, "cd")]


def test_no_cut_falls_inside_a_grapheme_cluster(load_pack):
    tokenizer = load_pack("transducers: [{id: x, match: e, priority: 1}]")
    assert spelled(tokenizer("e\u0301x")) == "e\u0301 | x"


def test_entries(load_pack):
    tokenizer = load_pack("""
        repositories:
          words:
            ignore-case: yes
            type: Abbreviation
            entries:
              pt.: patient
              dunno: {split: du|n|no, type: Word}
              café-au-lait: {type: Term}
              q.d.: {can-end: yes}
    """)
    assert spelled(tokenizer("PT. Ng opt. Dunno cafe\u0301-au-lait q.d. Then")) == (
        "PT. | Ng | opt | . || Du | n | no | cafe\u0301-au-lait | q.d. || Then"
    )
    assert [part.form for part in tokenizer("pt.").tokens[0].parts] == ["patient"]


def test_entries_of_several_words_take_the_leftmost_longest(load_pack):
    tokenizer = load_pack("repositories: {terms: {type: Term, entries: [beta cell, cell line, beta cell mass, z. B.]}}")
    assert spelled(tokenizer("(beta\ncell line) beta cell mass, z. B. betacell")) == (
        "( | beta cell | line | ) | beta cell mass | , | z. B. | betacell"
    )


def test_an_entry_without_a_type_keeps_the_one_it_had(load_pack):
    token = load_pack("repositories: {mine: {entries: [Dr.]}}")("Dr. Ng").tokens[0]
    assert (token.type, token.rule) == ("Abbreviation", "mine")


INHERITED = """
transducers:
  - {id: cut, tokens: [ab, '-', cd], priority: 9}
  - {id: open, match: ab, maybe: yes}
repositories:
  phrases: {entries: [cell line]}
  units: {type: Unit, entries: [mg, ml]}
"""


@pytest.mark.parametrize(
    ("inherited_rule", "mine", "text", "expected"),
    [
        ('if "zzz" then keep', "repositories: {mine: {entries: [ab-cd]}}", "ab-cd", "ab-cd"),
        ('if /.+-.+/ then split at "-"', "repositories: {mine: {entries: [x-y]}}", "x-y", "x-y"),
        ('if "zzz" then keep', "repositories: {mine: {entries: [beta cell]}}", "beta cell line", "beta cell | line"),
        (
            'if Word glued "x" then join',
            rules_yaml('if "abx" then split before "x"', prefix="my"),
            "1 abx",
            "1 | ab | x",
        ),
        ("if Number Unit then merge as Term", rules_yaml("if Term then split", prefix="my"), "5 mg", "5 | mg"),
        (
            "if Number Unit then merge",
            "repositories: {units: {entries: [IU], remove: [ml]}}",
            "5 IU 5 ml",
            "5 IU | 5 | ml",
        ),
        ('if ";" then break after', rules_yaml('if ";" "x" then no break after $1', prefix="my"), "a; x", "a | ; | x"),
        ("if Number Unit then merge", "disable: [r1, phrases]", "5 mg cell line", "5 | mg | cell | line"),
        ("if Number Unit then merge", rules_yaml("if Unit Number then merge"), "5 mg 6", "5 | mg 6"),
        ("if Number Unit then merge", "repositories: {units: {replace: yes, entries: [l]}}", "5 mg", "5 | mg"),
        (
            'if "zzz" then keep',
            'characters: {delimiter: {add: "_", remove: "\\u00a0"}}',
            "a_b\u00a0c",
            "a | b | \u00a0 | c",
        ),
        ('if "zzz" then keep', "characters: {alnum: {add: '#'}}", "a#b", "a#b"),
    ],
)
def test_the_later_pack_wins(write_pack, inherited_rule, mine, text, expected):
    earlier, later = write_pack(INHERITED + rules_yaml(inherited_rule)), write_pack(mine)
    assert spelled(exttok.load(earlier, later)(text)) == expected


def test_a_ten_line_pack_changes_en_biomed(load_pack):
    body = """
        repositories:
          abbreviations: {entries: [Suppt.]}
        rules:
          - id: passage
            rule: if "passage" Number then merge as Term
    """
    assert spelled(load_pack(body, extends="en-biomed")("See Suppt. Data at passage 3.")) == (
        "See | Suppt. | Data | at | passage 3 | ."
    )


def test_an_entry_matches_with_any_apostrophe(load_pack):
    tokenizer = load_pack("""repositories: {mine: {entries: [zo'n, "’s morgens"]}}""")
    assert [token.rule for token in tokenizer("zo'n zo’n 's morgens ’s morgens").tokens] == ["mine"] * 4
