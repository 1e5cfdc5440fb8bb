"""Shapes, samples and spellings: what each takes, and what it leaves."""

import json
import re
from decimal import Decimal

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st
from support import stacked

from exttok.language import number_ranges
from exttok.language.number_ranges import Bound, Marks
from exttok.language.shapes import in_words, shapes_like
from exttok.tokenizer import stack_of

DECLARATIONS = """format: 1
characters: {delimiter: " ", hyphen: "-‐"}
patterns: {year: '(19|20)[0-9]{2}'}
spellings: {month: '[Jan, June, Jun]', code: '2 capitals, digit'}
repositories: {viruses: {lookup-only: yes, entries: [HIV-1, HPV-16]}}
"""


def taken(keys, text):
    """What one transducer takes from a text."""
    tokenizer = stacked(f"{DECLARATIONS}transducers: [{{id: it, {keys}}}]")
    return " ".join(token.text for token in tokenizer(text).tokens if token.rule == "it")


def spelled_as(words):
    return f"spelled: {json.dumps(words)}, whole-word: yes"


@pytest.mark.parametrize(
    ("keys", "text", "expected"),
    [
        ("shape: AA-9999", "(AB-2024) ab-2024 ABC-2024 AB-20245 ÉÖ-2024.", "AB-2024 ÉÖ-2024"),
        ("shape: Aa...-99...", "Ward-12 Ward-1 W-12 Wa-12345", "Ward-12 Wa-12345"),
        ("shape: [A9, 9a]", "B2 2b b2", "B2 2b"),
        ("""shape: '"AB"-9'""", "AB-1 CD-1", "AB-1"),
        ("shape: A9, whole-word: no", "xB22", "B2"),
        ("shape: A9, ignore-case: yes", "b2 B2", "b2 B2"),
        ("like: [AB-2024-00123, XY-2023-7]", "CD-1999-42 CD-99-42 CDE-1999-42", "CD-1999-42"),
        ("like: [A1, A1.2]", "B3.4 B5", "B3.4 B5"),
        ("shape: AAA-9..., except: '@viruses'", "HIV-1 HIV-12 HPV-16 ABC-1", "HIV-12 ABC-1"),
        ("shape: A9, except: [B1, B2]", "B1 B2 B3", "B3"),
        ("shape: AA9, starts-with: [X, Y]", "XA1 AX1 YB2", "XA1 YB2"),
        ("shape: A...9, ends-with: X1", "AX1 X1 XA1", "AX1 X1"),
        ("shape: A...9, contains: X", "AXB1 AB1-X X1", "AXB1 X1"),
        ("starts-with: rs-", "rs-12a xrs-12 rs12", "rs-12a"),
        ("ends-with: +ve", "HIV+ve +vex", "HIV+ve"),
        ("contains: _", "a_b ab", "a_b"),
        ("""spelled: digits, after: '"#"', not-before: letter""", "#12 13 #14a", "12"),
        ("""spelled: digits, before: '"%" or end', not-after: digit or letter""", "1% 2x x3 44", "1 44"),
        ("tokens: [{shape: x9}, {spelled: letters}]", "x3daily x3", "x3 daily"),
    ],
)
def test_keys(keys, text, expected):
    assert taken(keys, text) == expected


@pytest.mark.parametrize(
    ("words", "text", "expected"),
    [
        ("1 to 2 digits, hyphen, optional letters", "1-a 12‐ 123-a", "1-a 12‐"),
        ("two or more capitals", "A AB ABC Ab", "AB ABC"),
        ("small letter, up to 2 digits", "a b12 c123 D1", "a b12"),
        ("letter, any number of digits", "a b123 1", "a b123"),
        ('letter, digits and "_"', "a1_2 ab", "a1_2"),
        ('3 of "ACGT"', "ACG AC ACX", "ACG"),
        ('"a" to "c", one of "+*"', "a+ c* d+", "a+ c*"),
        ('"mg"i or [kg, "l"]', "MG kg KG l", "MG kg l"),
        ('month, "/", year', "June/2020 Jun/1999 May/2020 Jan/1850", "June/2020 Jun/1999"),
        ('code, 1 to 2 (".", code)', "AB1.CD2 AB1", "AB1.CD2"),
        ('@viruses, "+"', "HIV-1+ HIV-2+", "HIV-1+"),
        ('letters, "s"', "cats cat", "cats"),
        ('letters except "x"', "ab axb", "ab"),
        ("letters except [and, or]", "and andy or to", "andy to"),
        ('letters ending with "ly"', "only lye", "only"),
        ("letters not starting with capital", "ab Ab", "ab"),
        ("letters and digits containing digit", "ab a1b 1", "a1b 1"),
        ('digits followed by "%"', "1% 2", "1"),
        ('digits not preceded by "#"', "#1 2", "2"),
        ('("x", digit) in any case', "x1 X1", "x1 X1"),
        ('("a" or ("a", "-")) taken whole, "b"', "ab a-b", "ab"),
        ("start, digit, end", "1 (2 3)", "1"),
        ("integer from 1 to 12", "0 1 12 13 01", "1 12"),
        ("integer from 01 to 12", "1 01 12 13", "01 12"),
        ('"T", number from 34 to 42', "T34 T38.5 T42.0 T42.5 T33.9 T380", "T34 T38.5 T42.0"),
        ("/[a-c]{2}/, digit", "ab1 ad1", "ab1"),
    ],
)
def test_words(words, text, expected):
    assert taken(spelled_as(words), text) == expected


def test_a_type_is_narrowed_by_a_later_pack():
    first = DECLARATIONS + "types: {Code: {shape: A9}}\ntransducers: [{id: word, spelled: characters}]"
    assert [token.type for token in stacked(first)("B1 B2 B22").tokens] == ["Code", "Code", "Token"]
    narrowed = stacked(first, "format: 1\ntypes: {Code: {except: B2}}")
    assert [token.type for token in narrowed("B1 B2 B22").tokens] == ["Code", "Token", "Token"]


def test_a_regular_expression_can_use_a_spelling():
    assert taken("match: '{code}+'", "AB1CD2 A1") == "AB1CD2"


def test_a_list_is_alternatives():
    assert taken("""spelled: ['digit, "a"', '"b", digit']""", "1a b2 a1") == "1a b2"


@given(st.lists(st.text('AZaz09-./"\\é…', min_size=1, max_size=6), min_size=1, max_size=3))
def test_like_takes_each_of_its_samples(samples):
    keys = f"types: {{It: {{like: {json.dumps(samples)}}}}}"
    shape = stack_of(stacked(f'format: 1\ncharacters: {{delimiter: " "}}\n{keys}')).ruleset.types["It"].shape
    assert all(shape.fullmatch(each) for each in samples)


def test_a_shape_reads_as_words():
    assert shapes_like(["AB-2024-00123", "XY-2023-7"]) == ["AA-9999-9..."]
    assert in_words("AA-9999-9...") == '2 capitals, "-", 4 digits, "-", digits'


KINDS = {"digit": "[0-9]", "letter": "[a-zA-Z]", "capital": "[A-Z]", '"-"': "-", '"a"': "a"}
COUNTS = {"": "", "optional ": "?", "any number of ": "*", "1 or more ": "+", "1 to 3 ": "{1,3}", "2 ": "{2}"}


@given(
    st.lists(st.tuples(st.sampled_from(list(COUNTS)), st.sampled_from(list(KINDS))), min_size=1, max_size=4),
    st.lists(st.text("aB1-", min_size=1, max_size=6), min_size=20, max_size=20),
)
def test_runs_give_back_whatever_the_next_part_needs(parts, texts):
    words = ", ".join(count + (f"({kind})" if count else kind) for count, kind in parts)
    plain = re.compile("".join(KINDS[kind] + COUNTS[count] for count, kind in parts))
    keys = f"types: {{It: {{spelled: {json.dumps(words)}}}}}"
    shape = stack_of(stacked(f'format: 1\ncharacters: {{delimiter: " "}}\n{keys}')).ruleset.types["It"].shape
    assert [bool(shape.fullmatch(each)) for each in texts] == [bool(plain.fullmatch(each)) for each in texts]


DECIMALS = st.decimals(-120, 1200, places=2) | st.integers(-12, 12).map(Decimal)


@given(DECIMALS, DECIMALS, st.booleans(), st.booleans(), st.lists(DECIMALS, max_size=10))
def test_a_range_agrees_with_arithmetic(one, other, with_low, with_high, values):
    low, high = sorted((one, other))
    marks = Marks("[.]", None, "-")
    pattern = regex.compile(number_ranges.numbers(Bound(low, with_low), Bound(high, with_high), marks), regex.VERSION1)
    for value in [*values, low, high, low - Decimal("0.001"), high + Decimal("0.001"), (low + high) / 2]:
        inside = low < value < high or (
            low <= value <= high and (value != low or with_low) and (value != high or with_high)
        )
        assert bool(pattern.fullmatch(f"{value + 0:f}")) == inside, value
