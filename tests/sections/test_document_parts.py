"""Paragraphs, sections and passages in Python, the rules and lists behind them, and a document in a notebook."""

from xml.etree import ElementTree

import pytest

import exttok
from exttok import limits

WARD = """
repositories:
  medications-headings: {entries: [Tablets], remove: [Meds]}
  nursing-headings: {heading: nursing, entries: [Nursing notes]}
rules:
  - {id: handover, rule: 'if newline "HANDOVER" then start section handover'}
  - id: room-air
    rule: if "RA" in section vital-signs or nursing then expand into "room air" otherwise expand into "arthritis"
"""


def texts(parts):
    return [part.text for part in parts]


def test_paragraphs_follow_the_meaning_of_a_line_break(load):
    text = " One. Two.\nThree.\n \nFour.\n"
    assert texts(load("en")(text).paragraphs) == ["One. Two.\nThree.", "Four."]
    assert texts(load("en", newlines="break")(text).paragraphs) == ["One. Two.", "Three.", "Four."]
    assert load("en")(" \n").paragraphs == ()


def test_a_section_starts_at_its_heading_and_holds_its_subsections(notes):
    document = notes("Seen.\n\n**EXAM**\nLungs: Clear.\n\nTRANSPORT NEEDS:\nBus.\n")
    assert [(each.title, each.kind, each.level, each.text) for each in document.sections] == [
        ("EXAM", "examination", 1, "**EXAM**\nLungs: Clear."),
        ("Lungs", "examination", 2, "Lungs: Clear."),
        ("TRANSPORT NEEDS", None, 1, "TRANSPORT NEEDS:\nBus."),
    ]
    assert document.sentences[0].section is None


def test_the_labels_of_an_abstract_are_of_one_level(load):
    sections = load("en")("AIM: To count. DESIGN: A cohort. SETTING: Two wards.").sections
    assert [(each.kind, each.level) for each in sections] == [("objective", 1), ("methods", 1), ("methods", 1)]


def test_a_pack_adds_headings_kinds_and_rules(load_pack):
    text = "PMH: RA\nTablets: none\nMeds: x\nObs: 98% RA\nNursing notes: on RA\nHANDOVER quiet night"
    document = load_pack(WARD, "en-notes")(text)
    kinds = ["past-history", "medications", None, "vital-signs", "nursing", "handover"]
    assert [section.kind for section in document.sections] == kinds
    senses = [token.parts[0].form for token in document.tokens if token.text == "RA"]
    assert senses == ["arthritis", "room", "room"]


def test_lists_and_guessing_can_be_switched_off(load_pack):
    tokenizer = load_pack("disable: [unlisted-headings, results-headings]", "en")
    assert [each.title for each in tokenizer("# Methods\nA.\n# Results\nB.\n# Ethics\nC.").sections] == ["Methods"]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("""rules: [{id: a, rule: 'if "a" in section method then keep'}]""", "Did you mean 'methods'?"),
        ("""rules: [{id: a, rule: 'if "a" then maybe start section plan'}]""", "cannot be a 'maybe'"),
        ("repositories: {a: {heading: {kind: a, under: resuls}, entries: [A]}}", "Did you mean 'results'?"),
        ("examples: [{text: Falls, sections: {Rugs: results}}]", "'Rugs' is not in the example's text"),
    ],
)
def test_mistakes_are_explained(load_pack, body, message):
    with pytest.raises(exttok.ExttokError) as error:
        load_pack(body)
    assert message in str(error.value)


def test_passages_keep_paragraphs_together_and_sections_apart(notes):
    document = notes("HPI: She fell.\n\nIt hurt. She sat. She rose.\n\nPlan: Rest.")
    assert texts(document.passages()) == ["HPI: She fell.\n\nIt hurt. She sat. She rose.", "Plan: Rest."]
    assert texts(document.passages(30)) == ["HPI: She fell.", "It hurt. She sat. She rose.", "Plan: Rest."]
    assert texts(document.passages(25)) == ["HPI: She fell.\n\nIt hurt.", "She sat. She rose.", "Plan: Rest."]
    assert [each.section.kind for each in document.passages()] == ["present-illness", "plan"]


def test_a_long_sentence_is_cut_at_a_space(notes):
    assert texts(notes("Red, hot, and sore.").passages(8)) == ["Red,", "hot, and", "sore."]


@pytest.mark.parametrize("limit", [0, -1, 2.5, "9", None, True])
def test_a_limit_is_a_positive_whole_number(notes, limit):
    with pytest.raises(exttok.ExttokError, match="max_characters"):
        notes("One.").passages(limit)


def test_a_notebook_shows_text_as_text(notes):
    document = notes('Exam:\nLungs: <img src="x"> & clear.\nPlan: rest')
    drawing = ElementTree.fromstring(document._repr_html_())
    assert {element.tag for element in drawing.iter()} == {"div", "span"}
    assert [span.text for span in drawing.iter("span")] == texts(document.tokens)
    assert "examination" in drawing.itertext()


def test_a_long_drawing_says_what_it_leaves_out(notes, monkeypatch):
    monkeypatch.setattr(limits, "DRAWN_TOKENS", 3)
    assert "and 2 more tokens" in notes("Plan: rest and drink")._repr_html_()
