"""Why a line break did or did not end a sentence."""

import pytest

import exttok
from exttok.authoring.explain import explain

TEXT = (
    "Roof repairs\n"
    "The committee met for the first time in the old\n"
    "Town Hall and agreed to wait for a report by Dr.\n"
    "Ng on the roof.\n\n"
    "It leaks."
)


def at_line_breaks(text, pack="en", **options):
    return {each.after: each for each in explain(exttok.load(pack, **options), text).boundaries if each.layout}


def test_each_line_break_inside_a_paragraph_is_explained():
    found = at_line_breaks(TEXT)
    assert {after: each.breaks for after, each in found.items()} == {"repairs": True, "old": False, "Dr.": False}
    assert found["repairs"].layout == (
        "The line was ended on purpose: 'The' would have fitted in the 48 columns of the lines nearby. "
        "It has no end mark. The next line starts with a capital."
    )
    assert found["old"].layout.startswith("The line looks wrapped: 'Town' would not have fitted in the 48 columns")
    assert (found["old"].probability < 0.5, found["Dr."].source.id) == (True, "no-rule")


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("no fever\nno cough\nno rash\nsleeps well", {}, "like most lines nearby. The text is all in small"),
        (TEXT, {"newlines": "space"}, "With --newlines space, a line break counts as a space."),
    ],
)
def test_the_words_follow_the_layout(text, options, words):
    assert words in next(iter(at_line_breaks(text, **options).values())).layout


def test_the_command_prints_verdict_and_layout(cli):
    printed = " ".join(cli("explain", "-p", "en", TEXT).stdout.split())
    assert "after 'by Dr.' no break: no rule lets a sentence end here The line looks wrapped: 'Ng'" in printed
