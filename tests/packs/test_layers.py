"""`science` and `notes` know no language, so any language can stack them."""

import pytest
from support import spelled

import exttok
from exttok.tokenizer import stack_of

LAYERS = [("science",), ("notes",), ("science", "notes"), ("notes", "science")]


@pytest.mark.parametrize("layers", LAYERS, ids="+".join)
def test_a_layer_brings_no_english(layers):
    tokenizer = exttok.load("es", *layers)
    assert [pack.name for pack in stack_of(tokenizer).packs] == ["base", "es", *layers]
    tokens = tokenizer("Náuseas/vómitos + tos, 2-3 mg/kg, C1-4, s/p, w/ b.i.d. & 1/2,5 @ 38,5").tokens
    assert all(token.form == token.text and not token.parts for token in tokens)
    assert "2,5" in "|".join(token.text for token in tokens)


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de", "Da kam sie um 8 Uhr zum 3. Mal, z. B. mit 1.250,50 € für Ein- und Ausbau. Das war gut."),
        ("fr", "Où va-t-il, et qu'a-t-elle vu ? Vas-y avec 1 250,50 € de chefs-d'œuvre. Va-t'en."),
        ("es", "Así debe ser. Mutó el gen. La Sra. Paz pagó 1.500,75 € al verlo."),
    ],
)
def test_the_layers_leave_ordinary_text_alone(language, text):
    assert spelled(exttok.load(language, "science", "notes")(text)) == spelled(exttok.load(language)(text))


def test_the_layers_keep_the_conventions_and_read_the_lists_of_a_language_before_them(write_pack):
    swedish = write_pack(
        "repositories:\n"
        "  final-abbreviations: {entries: [tabl.]}\n"
        "  word-joiners: {entries: ['-', ':']}\n"
        "  ordinal-endings: {entries: [':e']}\n"
        "  dose-periods: {entries: [dag]}\n"
    )
    document = exttok.load(swedish, "science", "notes")("EU:s 3:e e-bok: 2tabl. à 2,5mg 3x/dag")
    assert spelled(document) == "EU:s | 3:e | e-bok | : | 2 | tabl. | à | 2,5 | mg | 3x/dag"


def test_the_packs_for_notes_in_two_languages_stack():
    assert spelled(exttok.load("de-notes", "fr-notes")("Z.n. chute, 1cp/j")) == "Z.n. | chute | , | 1 | cp | / | j"


def test_a_language_of_ones_own_can_stack_them(write_pack):
    swedish = write_pack("repositories: {linking-words: {lookup-only: yes, entries: [med]}}")
    text = "IL-2 och Ca2+ i 5mM\nBT 120/80mmHg\nBehandlas med\nAlvedon"
    expected = "IL-2 | och | Ca2+ | i | 5 | mM || BT | 120/80 | mmHg || Behandlas | med | Alvedon"
    assert spelled(exttok.load(swedish, "science", "notes")(text)) == expected


def test_slashed_words_stay_whole_once_split_slash_is_disabled(write_pack):
    pack = write_pack("disable: [split-slash]", extends="science")
    assert spelled(exttok.load(pack)("wash/rinse or / and")) == "wash/rinse | or | / | and"
