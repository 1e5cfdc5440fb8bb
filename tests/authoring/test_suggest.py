import json
from pathlib import Path

import pytest
from support import spelled

import exttok
from exttok.authoring.suggest.definitions import find_definitions

NOTES = """The pt. was seen by Dhr. Visser. One pt. left early. Dhr. Bakker stayed in bed. The bed was made.
Bring gauze, tape, enz. The rest is here, with pads enz. and the like. Dr. Ng left. Dr. Li came.
Cerebrospinal fluid (CSF) was clear. CSF of type AB-12 or CD-3 or EF-45 was kept in bed.
"""


def suggested(cli, *arguments, stdin=None):
    return json.loads(cli("suggest", "-p", "parent.yaml", "--json", *arguments, stdin=stdin).stdout)["suggestions"]


def test_abbreviations_acronyms_and_shapes(cli):
    found = [(each["name"], each["count"], each["settings"]) for each in suggested(cli, stdin=NOTES)]
    assert found == [
        ("Dhr.", 2, {}),
        ("enz.", 2, {"can-end": "yes"}),
        ("pt.", 2, {}),
        ("CSF", 2, {"expansion": "Cerebrospinal fluid"}),
        ("like-AB-12", 3, {"spelled": 'capitals, "-", digits', "whole-word": "yes"}),
    ]


def test_the_output_is_part_of_a_pack_as_it_stands(cli, lab):
    text = NOTES + "a-b c-d e'f g'h 'i:j' k:l m#n o#p q\\r s\\t u\x1bv w\x1bx no (NO: a #1) y{z y{z"
    assert cli("suggest", "-p", "parent.yaml", "-o", "more.yaml", stdin=text).exit_code == 0
    pack = lab("include: [more.yaml]")
    assert "coverage: 10 of 10" in cli("test", pack).output
    assert (cli("test", pack).exit_code, cli("check", "--strict", pack).exit_code) == (0, 0)
    assert spelled(exttok.load(pack)("pt. XY-7 a'b")) == "pt. | XY-7 | a'b"
    again = cli("suggest", "-p", pack, stdin=text)
    assert again.output.startswith("# Nothing to suggest.\n")


def test_a_pack_without_the_usual_classes_needs_none(cli):
    Path("bare.yaml").write_text("format: 1\ncharacters: {delimiter: ' '}\ntransducers: [{id: w, match: '\\w+'}]")
    cli("suggest", "-p", "bare.yaml", "-o", "more.yaml", stdin="a-b c-d")
    assert spelled(exttok.load("bare.yaml", "more.yaml")("x-y")) == "x-y"


def test_no_file_is_replaced_unasked(cli):
    assert cli("suggest", "-p", "parent.yaml", "-o", "parent.yaml", stdin=NOTES).exit_code == 2
    assert Path("parent.yaml").read_text().startswith("format: 1")


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        ("We gave tumour necrosis factor (TNF) twice.", [("TNF", "tumour necrosis factor")]),
        ("at the time to treatment (TTT)", [("TTT", "time to treatment")]),
        ("a rise in interleukin-6 (IL-6; n = 4)", [("IL-6", "interleukin-6")]),
        ("it was high (odds ratio [OR], 2.1)", [("OR", "odds ratio")]),
        ("the ICU (intensive care unit) was full", [("ICU", "intensive care unit")]),
        ("at rest (heart rate, HR) it fell", [("HR", "heart rate")]),
        ("in men (n = 12) and women (45%), as in mice (Fig. 2)", []),
        ("They left. Cells (TLC) grew", []),
    ],
)
def test_definitions(text, pairs):
    assert [each[:2] for each in find_definitions(text)] == pairs


def test_fixes_carry_their_net_gain_and_hold_on_other_text(cli, treebank):
    gold = treebank(
        *[
            "Use a-b or c-d or e-f or g-h k-l m-n o-p|.",
            "Take 5|ml or 20|cc|.",
            "Keep i|-|j in 1|-|2 and 3|-|4 and 5|-|6|.",
        ],
        *["See tab|. 4 now|.", "See tab|. 7 too|.", "Use 7-8 once|."],
    )
    found = [(each["settings"]["rule"], each["fixed"], each["broken"]) for each in suggested(cli, gold)]
    assert found == [
        ('if Word glued "-" glued Word then join', 7, 3),
        ('if "tab" "." then no break after', 2, 0),
        ("if token spelled (digits, small letters) then split at letters", 4, 0),
    ]
    result = cli("suggest", "-p", "parent.yaml", gold, "-o", "learned.yaml")
    assert "token F1 on these files" in result.stderr
    assert cli("test", "parent.yaml", "learned.yaml").exit_code == 0
    assert (
        spelled(exttok.load("parent.yaml", "learned.yaml")("9mm in tab. 2, 1-5"))
        == "9 | mm | in | tab | . | 2 | , | 1 | - | 5"
    )


def test_fixes_need_gold(cli):
    assert cli("suggest", "--kind", "fixes", stdin="a").exit_code == 2


def test_a_word_that_keeps_its_period_only_by_a_guess_is_suggested(cli, lab):
    pack = lab('rules: [{id: guess, rule: if Word glued "." followed by Word starting with small letter then join}]')
    found = json.loads(cli("suggest", "-p", pack, "--json", stdin="An incub. door, an incub. lid").stdout)
    assert [(each["name"], each["count"]) for each in found["suggestions"]] == [("incub.", 2)]
