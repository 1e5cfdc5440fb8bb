"""A mistake in words is reported with its place and its cause."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import MINIATURE, rules_yaml, stacked

from exttok.errors import PackError


def report(body):
    with pytest.raises(PackError) as caught:
        stacked(MINIATURE, f"format: 1\n{body}")
    return str(caught.value).replace("/drafts/1", "my")


def test_the_message_points_at_the_word():
    assert report('transducers:\n  - id: code\n    spelled: 2 capitals, "-", digts\n') == (
        """\
my.yaml:4:31: unknown word 'digts'. To match the word itself, write "digts". Did you mean 'digits'?
        spelled: 2 capitals, "-", digts
                                  ^"""
    )


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("digits letters", "a comma goes between two parts"),
        ("digits, -", 'put it in straight quotes: "-"'),
        ("digit+", "write a plural"),
        ("{digit}", "a name needs no braces"),
        ("digit, “-”", "curly quotes"),
        ("(digit, letter", "never closed"),
        ("digit)", "closes nothing"),
        ("digit,", "a part is missing"),
        ("3 to 2 digits", "the largest count"),
        ("digit, 19", 'write "19"'),
        ("letters or digits", "can be read in two ways"),
        ("[Mon Tue]", "put a comma between the entries"),
        ('"z" to "a"', "a range runs from one character to a later one"),
        ("number from 9 to 1", "from the smaller number to the larger"),
        ("integer from 1.5 to 2", "For decimals"),
        ("ending with digit", "comes after the part that it speaks of"),
        ("@nothing", "unknown repository 'nothing'"),
        ("letters, letters, letters, letters, letter", "would be slow on a long word"),
    ],
)
def test_spelling_mistake(words, expected):
    assert expected in report(f"transducers: [{{id: a, spelled: {json.dumps(words)}}}]")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("shape: XY-12", "could only match itself"),
        ("shape: AA 99", "cannot see past a space"),
        ("shape: A9, like: B1", "give 'shape' or 'like', but not both"),
        ("like: []", "'like' is empty"),
        ("except: B1", "say what the token looks like"),
        ("""starts-with: '"rs"'""", "leave out the inner quotes"),
    ],
)
def test_key_mistake(keys, expected):
    assert expected in report(f"transducers: [{{id: a, {keys}}}]")


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ('if ending with "ly" then drop', "says something of a token, which comes first"),
        ("if Word ending with ly then drop", 'write "ly"'),
        ('if Word ending "ly" then drop', "Did you mean 'ending with'?"),
        ("if Number from 34 then drop", "a range has two ends"),
        ("if digit then drop", "token spelled digit"),
        ("if token shaped AA then drop", "takes text in quotes"),
        ('if (Word Word) containing "a" then drop', "only one token can be described so"),
        ('if Word within 99 words of "a" then drop', "a number from 1 to 20"),
        ("if Word then drop otherwise keep", "an earlier reading takes all"),
        ('if Word followed by "a" not followed by "a" then drop', "its contexts cannot all hold"),
    ],
)
def test_rule_mistake(rule, expected):
    assert expected in report(rules_yaml(rule))


WORDS = """digit digits letters small capital optional any number of 0 2 to or more and , , ( ) "a" "ab"i "" [a,b]
    [ /a/ @a
    not followed preceded by starting ending with containing except in case taken whole start end integer from 1.5"""


@given(st.lists(st.sampled_from(WORDS.split()), max_size=7).map(" ".join))
def test_any_words_compile_or_are_refused_with_a_place(words):
    body = (
        f"transducers: [{{id: a, spelled: {json.dumps(words)}}}]\n{rules_yaml(f'if token spelled {words} then keep')}"
    )
    try:
        tokens = stacked(MINIATURE, f"format: 1\n{body}")("ab 12 a").tokens
    except PackError as error:
        assert all(problem.place.line in (2, 3) and problem.message for problem in error.problems)
    else:
        assert "".join(token.text for token in tokens) == "ab12a"
