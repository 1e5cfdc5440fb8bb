"""The facts of layout, and the words in which rules test them."""

import textwrap

import pytest
from support import rules_yaml

import exttok
from exttok import ExttokError
from exttok.engine.layout import CAPITALS, MIXED, SMALL, Layout

PROSE = (
    "the river rose slowly through the night and by morning it had covered the lower fields and the road that "
    "leads to the mill so that nobody could leave the village except by boat or over the hill behind the church"
)
LIST = "no fever\nno cough or wheeze\nsleeps badly since the move to the new flat\nlives alone\nwalks daily"
BARE = """format: 1
characters: {delimiter: {unicode: White_Space}}
types: {Word: {match: '[A-Za-z]+'}, Hit: {}}
transducers: [{id: word, match: '[A-Za-z]+|=+'}]
"""


@pytest.fixture
def load(tmp_path):
    def load(rule, **options):
        (tmp_path / "pack.yaml").write_text(BARE + rules_yaml(rule))
        return exttok.load(tmp_path / "pack.yaml", **options)

    return load


def wraps(text):
    return Layout(text).wraps_between(0, len(text))


def hits(document):
    return [token.text for token in document.tokens if token.type == "Hit"]


@pytest.mark.parametrize("width", [30, 48, 72, 110])
@pytest.mark.parametrize("line_break", ["\n", "\r\n", " \n"])
def test_every_line_of_wrapped_prose_is_wrapped(width, line_break):
    lines = textwrap.wrap(PROSE, width, subsequent_indent="  ")
    assert len(wraps(line_break.join(lines))) == len(lines) - 1


def test_the_longest_item_of_a_list_is_not_wrapped():
    assert wraps(LIST) == []


def test_a_line_with_room_for_the_next_word_is_not_wrapped():
    text = "floods\n" + textwrap.fill(PROSE, 50)
    assert wraps(text) == [at for at, character in enumerate(text) if character == "\n"][1:]


def test_one_overlong_line_does_not_set_the_width():
    lines = textwrap.wrap(PROSE, 50)
    assert len(wraps("\n".join([*lines, "", "x" * 120]))) == len(lines) - 1


def test_each_part_of_a_file_has_its_own_width():
    narrow, wide = textwrap.fill(PROSE * 5, 40), textwrap.fill(PROSE * 9, 90)
    text = f"{narrow}\n\n{wide}"
    layout = Layout(text)
    assert 36 <= layout.line_at(0).width <= 40
    assert 85 <= layout.line_at(len(text)).width <= 90


@pytest.mark.parametrize(
    ("text", "case"),
    [(PROSE, SMALL), (PROSE.upper(), CAPITALS), ("GAVE LASIX 40 mg AT NOON TODAY", CAPITALS), ("It is DNA.", MIXED)],
)
def test_letter_case(text, case):
    assert Layout(text).case_at(len(text) // 2) == case


def test_wrapped_and_unwrapped_are_the_two_kinds_of_newline(load):
    lines = ["floods", *textwrap.wrap(PROSE, 60)]
    text, last_words = "\n".join(lines), [line.split()[-1] for line in lines]
    assert hits(load("if Word followed by wrapped then type as Hit")(text)) == last_words[1:-1]
    assert hits(load("if Word followed by unwrapped then type as Hit")(text)) == ["floods", "church"]
    assert hits(load("if Word followed by newline then type as Hit")(text)) == last_words


def test_sentence_rules_see_no_wrap_if_newlines_are_spaces(load):
    text, rule = textwrap.fill(PROSE, 60), "if Word followed by wrapped then break after"
    assert len(load(rule)(text).sentences) == 4
    assert len(load(rule, newlines="space")(text).sentences) == 1


@pytest.mark.parametrize(
    ("fact", "yes", "no"),
    [
        ("caseless text", "we saw x there", "We saw x there"),
        ("wrapped text", textwrap.fill(f"x {PROSE}", 50), f"x {LIST}"),
        ("unpunctuated text", f"x {LIST}", f"x {LIST}".replace("\n", ".\n")),
        ("a short line", f"x y\n{PROSE}", f"x {PROSE}\ny"),
        ("an indented line", "a\n  x b", "  a\nx b"),
        ("an underlined line", "x b\n===", "x b\nc\n==="),
        ("an upper-case line", "a\nX B", "A\nX b"),
    ],
)
def test_a_rule_can_ask_where_it_is(load, fact, yes, no):
    for words, met, unmet in ((f"in {fact}", yes, no), (f"not in {fact}", no, yes)):
        retyping, breaking = load(f'if "x"i {words} then type as Hit'), load(f'if "x"i {words} then break after')
        assert (len(hits(retyping(met))), len(hits(retyping(unmet)))) == (1, 0)
        assert (len(breaking(met).sentences), len(breaking(unmet).sentences)) == (2, 1)


def test_an_unknown_fact_is_refused(load):
    with pytest.raises(ExttokError, match="Did you mean 'caseless text'"):
        load("if Word in caseles text then break after")
