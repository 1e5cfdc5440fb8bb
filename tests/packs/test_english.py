"""What the packs' own examples cannot show: stacks of packs, and characters that are not seen."""

import textwrap
from functools import cache

import pytest
from support import check_invariants, spelled

import exttok

ENGLISH = ["en", "en-biomed", "en-notes", "en-clinical"]
EVERY_LANGUAGE = ["base", *ENGLISH, "en-craft", "en-genia", "de", "de-gsd", "fr", "es"]

load = cache(exttok.load)


def texts(tokenizer, text):
    document = tokenizer(text)
    check_invariants(tokenizer, document)
    return [token.text for token in document.tokens]


@pytest.mark.parametrize("pack", EVERY_LANGUAGE)
def test_the_hyphen_switches_stack_on_every_pack(pack):
    text = "anti-viral IL-2-specific Nord-Süd jo-ann@example.org"
    assert texts(load(pack, "keep-hyphens"), text) == text.split()
    pieces = "anti - viral IL - 2 - specific Nord - Süd jo-ann@example.org"
    assert texts(load(pack, "split-hyphens"), text) == pieces.split()


def test_the_later_switch_wins():
    assert texts(load("en", "keep-hyphens", "split-hyphens"), "e-mail") == ["e", "-", "mail"]
    assert texts(load("en", "split-hyphens", "keep-hyphens"), "e-mail") == ["e-mail"]


@pytest.mark.parametrize("pack", ENGLISH)
@pytest.mark.parametrize(
    ("text", "form", "type_name"),
    [
        ("+43 463 2700-3531", None, "PhoneNumber"),
        ("(212) 555-0142", None, "PhoneNumber"),
        ("ISBN 978-0-00-000000-2", None, "Identifier"),
        ("[1-3,5]", None, "Citation"),
        ("(Ng & Li, 1999)", None, "Citation"),
        ("$a + b/c$", None, "Formula"),
        ("2 Feb 2010", None, "Date"),
        ("5:30pm", None, "Time"),
        ("in vitro", None, "Term"),
        ("Bank of England", None, "Institution"),
        ("ap-\r\nplied", "applied", "Lowercase"),
    ],
)
def test_multi_tokens_do_not_depend_on_the_pack_below(pack, text, form, type_name):
    tokens = load(pack, "en-multi")(f"we saw {text} there").tokens
    assert [(token.form, token.type) for token in tokens[2:-1]] == [(form or text, type_name)]


@pytest.mark.parametrize("pack", ENGLISH)
def test_multi_tokens_leave_the_sentences_alone(pack):
    sentences = ["The rash faded quickly.", "She saw Dr. Ada Moss at 9 a.m.", "It is rare.[12]", "We agree."]
    assert [each.text for each in load(pack, "en-multi")(" ".join(sentences)).sentences] == sentences


@pytest.mark.parametrize("pack", ENGLISH)
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Dr.\u00a0Ng took 5\u202fmg.\u00a0It helped.", "Dr. | Ng | took | 5 | mg | . || It | helped | ."),
        ("\ufeffIt\u200bended.\u200e We left.", "It | ended | . || We | left | ."),
        ("It ended.\u200d We left.", "It | ended | .\u200d || We | left | ."),
        ("a co\u00adfactor, Sjo\u0308gren’s", "a | co\u00adfactor | , | Sjo\u0308gren | ’s"),
        ("“It’s late.” We don’t mind👍🏽", "“ | It | ’s | late | . | ” || We | do | n’t | mind | 👍🏽"),
        ("It was the\r\nlast one.\r\nWe left\r\n\r\nthen", "It | was | the | last | one | . || We | left || then"),
    ],
)
def test_unusual_characters(pack, text, expected):
    assert spelled(load(pack)(text)) == expected


def test_wrapping_prose_at_any_width_changes_no_sentence():
    sentences = [
        "The committee met on Monday in the old Town Hall, and Mr. Ng of Acme Inc. read The Trial aloud.",
        "“We should stop,” Ada said, but nobody at the U.S. Embassy (Room 4) had heard of it.",
        "However, I think that the totals in Table 2 are right, as are those from Paris - London flights.",
        "Thank you, Dr. Moss, for the notes at https://example.org/notes and for chapter 3.",
        "It was late.",
    ]
    for width in range(50, 100):
        text = textwrap.fill(" ".join(sentences), width, break_on_hyphens=False)
        found = [" ".join(each.text.split()) for each in load("en")(text).sentences]
        assert found == sentences, width


def test_clinical_shorthand_has_its_expansion():
    tokens = load("en-clinical")("45y/o, H/O MI, b.i.d.").tokens
    spelled_out = {token.text: " ".join(part.form for part in token.parts) for token in tokens if token.parts}
    assert spelled_out == {"y/o": "year old", "H/O": "history of", "b.i.d.": "twice a day"}


def test_notes_keep_their_signs():
    text = (
        "Tylenol/Advil 5mg/kg, 2-3/day, C1-4, rash present/absent, TAH + BSO, tea + toast w/ jam & w/o salt @ 90 - 110"
    )
    assert all(token.form == token.text for token in load("en-notes")(text).tokens)


@pytest.mark.parametrize("pack", [*ENGLISH, "en-ewt", "en-craft", "en-genia", "de", "fr", "es"])
@pytest.mark.parametrize("name", ["anti-H. pylori", "non-C. albicans", "Anti-T. cruzi", "drug-resistant-S. aureus"])
def test_a_genus_after_a_prefix_ends_no_sentence(pack, name):
    assert len(load(pack)(f"We saw {name} twice.").sentences) == 1


@pytest.mark.parametrize(
    ("text", "expected"),
    [("enz...", "enz ..."), ("enz....", "enz. ..."), ("enz..", "enz. ."), ("(Mr...)", "( Mr ... )"), ("C+++", "C++ +")],
)
def test_an_entry_leaves_an_ellipsis_whole(load_pack, text, expected):
    assert texts(load_pack("repositories: {abbreviations: {entries: [enz.]}}", "en"), text) == expected.split()
