"""What a rule can say in words: of one token's spelling, of its surroundings, and of several readings."""

import pytest
from support import rules_yaml, spelled, stacked

DECLARATIONS = """format: 1
characters: {delimiter: " "}
types: {Word: {spelled: letters}, Number: {spelled: 'digits, optional (".", digits)'}}
repositories: {stops: {lookup-only: yes, entries: [only]}}
transducers: [{id: word, spelled: [letters and digits and "."]}]
"""


def result(rule, text):
    return spelled(stacked(DECLARATIONS + rules_yaml(rule))(text)).replace(" | ", " ")


@pytest.mark.parametrize(
    ("condition", "text", "expected"),
    [
        ('Word ending with "ly"', "only lye 1ly", "_ lye 1ly"),
        ('Word not ending with "ly" or "e"', "only lye at", "only lye _"),
        ('Word ending with "ly" except @stops', "only sadly", "only _"),
        ("token starting with capital", "Ab aB", "_ aB"),
        ("token containing digit", "a1b ab", "_ ab"),
        ("token spelled 2 to 3 capitals", "A AB ABCD", "A _ ABCD"),
        ('token spelled (letter, ".", digits)', "a.12 a.b", "_ a.b"),
        ('token shaped "A99"', "B12 B1", "_ B1"),
        ('token like "B1" or "B12"', "C345 c3", "_ c3"),
        ("[mg, ml]i", "MG ml kg", "_ _ kg"),
        ("Number from 34 to 42", "33.9 34 42.0 42.1", "33.9 _ _ 42.1"),
        ("Number above 5", "5 5.01", "5 _"),
        ("Number at most 5", "5 5.01", "_ 5.01"),
        ('Word where $1 ends with "s"', "cats cat", "_ cat"),
        ("Number where $1 is not below 3", "2 3", "2 _"),
        ('"x" near "a"', "x 1 1 a 1 x 1 1 1 1 x", "_ 1 1 a 1 _ 1 1 1 1 x"),
        ('"x" within 2 words of "a"', "x 1 1 a 1 x", "x 1 1 a 1 _"),
        ('"x" not within 2 words of "a"', "x 1 1 a 1 x", "_ 1 1 a 1 x"),
        ('"x" followed by Word not followed by "a" "b"', "x a b x a 1 x 1", "x a b _ a 1 x 1"),
        ('"x" not preceded by "a" Number{1,2}', "a 1 x a 1 1 1 x", "a 1 x a 1 1 1 _"),
    ],
)
def test_conditions(condition, text, expected):
    assert result(f'if {condition} then replace with "_"', text) == expected


def test_the_first_reading_that_fits_is_taken():
    rule = """if "RA" preceded by "on" then replace with "air"
        otherwise if within 2 words of "joint" then replace with "arthritis"
        otherwise replace with "atrium" """
    assert result(rule, "on RA joint RA 1 2 3 RA") == "on air joint arthritis 1 2 3 atrium"


def test_with_no_reading_that_fits_nothing_is_guessed():
    rule = 'if "RA" preceded by "on" then replace with "air" otherwise if followed by "flare" then drop'
    assert result(rule, "RA on RA RA flare") == "RA on air flare"


@pytest.mark.parametrize(
    ("cut", "expected"),
    [
        ("at digits", "ab 12 c"),
        ("before digits", "ab 12c"),
        ("after 2 letters", "ab 12c"),
        ('at "b" or "2"', "a b 1 2 c"),
    ],
)
def test_cuts(cut, expected):
    assert result(f'if "ab12c" then split {cut}', "ab12c") == expected
