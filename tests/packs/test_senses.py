"""One term with several senses, chosen by its section or by cue words."""

from pathlib import Path

import pytest

from exttok.authoring.explain import explain
from exttok.document import expansion_of
from exttok.errors import collected_notices
from tests.support import check_invariants

BY_CUES = """Term,Meaning,Code,Cue words
RA,room air,A1,"sats, O2, saturat*"
RA,rheumatoid arthritis,M06,joint; morning stiffness
MS,multiple sclerosis,G35,otherwise
MS,mitral stenosis,I05,valve
cold snap,frost,F,weather
cold snap,photograph,P,camera
"""


@pytest.fixture
def with_list(load_pack, tmp_path):
    def load(table, settings="", more="", extends="base"):
        Path(tmp_path, "terms.csv").write_text(table)
        return load_pack(f"repositories: {{terms: {{file: terms.csv, {settings}}}}}\n{more}", extends)

    return load


def senses(tokenizer, text):
    document = tokenizer(text)
    check_invariants(tokenizer, document)
    terms = [token for token in document.tokens if token.text in ("RA", "MS", "cold snap")]
    return [" ".join(word.form for word in expansion_of(token)) for token in terms]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Sats 98% on RA.", ["room air"]),
        ("Saturating well (RA)", ["room air"]),
        ("RA, with morning stiffness", ["rheumatoid arthritis"]),
        ("Joint pain from RA, and today her sats on RA were fine", ["rheumatoid arthritis", "room air"]),
        ("Known RA", [""]),
        ("joint RA sats", [""]),
        ("Sats fine. Known RA. O2 off", [""]),
        ("- sats fine\n- known RA\n- O2 off", [""]),
        ("disjointed RA", [""]),
        ("sats" + " and" * 20 + " RA", [""]),
        ("Known MS. The valve shows MS.", ["multiple sclerosis", "mitral stenosis"]),
        ("The camera took a cold snap. A cold snap in this weather. A cold snap.", ["photograph", "frost", ""]),
    ],
)
def test_the_nearest_cue_chooses_and_nothing_is_guessed(with_list, text, expected):
    assert senses(with_list(BY_CUES), text) == expected


HEADINGS = """
  signs: {heading: vital-signs, entries: [Vitals]}
  past: {heading: past-history, entries: [Past medical history]}
  plans: {heading: plan, entries: [Plan]}
"""
NOTE = "Has RA\nVitals:\n98% RA\nPast medical history:\nRA, and a weak RA pulse\n\nRA\nPlan:\nRA"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("RA,air,Vital signs,\nRA,joints,past-history,", ["", "air", "joints", "joints", "joints", ""]),
        ("RA,air,vitals; plan,\nRA,joints,Otherwise,", ["joints", "air", "joints", "joints", "joints", "air"]),
        ("RA,air,vital-signs,\nRA,joints,,", ["joints", "air", "joints", "joints", "joints", "joints"]),
        ("RA,joints,Past medical history,\nRA,arm,,weak", ["", "", "arm", "arm", "joints", ""]),
        ("RA,air,plan,\nRA,arm,plan,weak", ["", "", "", "", "", "air"]),
    ],
)
def test_the_section_chooses(load_pack, tmp_path, rows, expected):
    Path(tmp_path, "terms.csv").write_text(f"Term,Meaning,Section,Cues\n{rows}\n")
    assert senses(load_pack(f"repositories:\n  terms: {{file: terms.csv}}{HEADINGS}"), NOTE) == expected


def test_an_unknown_section_is_announced(with_list):
    notices = []
    with collected_notices(notices):
        with_list("Term,Meaning,Section\nRA,air,resluts\nRA,joints,otherwise\n")
    assert "terms.csv:2: 'resluts' is no kind of section" in notices[0]
    assert "Did you mean 'results'?" in notices[0]


def test_a_sense_brings_its_attributes(with_list):
    assert [each.attributes for each in with_list(BY_CUES)("RA sats. RA").tokens] == [{"Code": "A1"}, {}, {}, {}]


def test_rules_see_the_chosen_sense(load_pack):
    tokenizer = load_pack("""
        types: {Gas: {}}
        repositories:
          terms:
            entries:
              RA: [{cues: sats, type: Gas}, {section: otherwise, expansion: arthritis}]
              thin air: [{cues: [sats], type: Gas}]
        rules: [{id: gas, rule: if Gas then replace with "gas"}]
    """)
    forms = [token.form for token in tokenizer("sats RA thin air. RA thin air").tokens]
    assert forms == ["sats", "gas", "gas", ".", "RA", "thin air"]


def test_a_term_that_a_rule_cuts_out_gets_its_sense(with_list):
    tokenizer = with_list(BY_CUES, more='rules: [{id: cut, rule: if "onRA" then split after "on"}]')
    assert senses(tokenizer, "sats onRA") == ["room air"]


@pytest.mark.parametrize(
    ("table", "meaning"),
    [
        ("Term,Meaning,Section\nRA,room air,Chapter 1\nMS,morphine,Chapter 2\n", "room air"),
        ("Term,Meaning,Section\nRA,room air,Chapter 1\nRA,right arm,Chapter 2\n", "right arm"),
        ("Term,Meaning\nRA,room air\nRA,right arm\n", "right arm"),
    ],
)
def test_a_list_without_senses_keeps_its_meaning(with_list, table, meaning):
    assert senses(with_list(table), "on RA") == [meaning]


def test_the_pack_can_say_whether_columns_choose(with_list):
    assert senses(with_list("Term,Meaning,Cues\nRA,room air,sats\n", "senses: yes"), "RA. sats RA") == ["", "room air"]
    assert senses(with_list(BY_CUES, "senses: no"), "sats RA") == ["rheumatoid arthritis"]


def test_check_finds_two_senses_for_one_case(cli, write_pack):
    pack = write_pack("repositories: {terms: {entries: {RA: [{cues: a, expansion: x}, {cues: [b, a], expansion: y}]}}}")
    assert "'RA' has another sense for the same case" in cli("check", pack).output


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Saturating on RA", "'room air' (terms.csv:2): the nearest cue is 'saturating'"),
        ("Known MS", "'multiple sclerosis' (terms.csv:4): it is the default"),
        ("joint RA sats", "'room air' (terms.csv:2) and 'rheumatoid arthritis' (terms.csv:3) fit equally well"),
        ("Known RA", "(terms.csv:3) needs 'joint' or 'morning stiffness' nearby"),
        ("Results: a cold snap", "no sense fits; 'frost' (terms.csv:6) needs 'weather' nearby"),
        ("Results: PE", "'effusion' (terms.csv:8): the section is results"),
        (
            "Methods: PE",
            "no sense fits where the section is methods; 'effusion' (terms.csv:8) needs the section results",
        ),
    ],
)
def test_explain_says_why_a_sense_was_chosen_or_none(with_list, tmp_path, text, reason):
    tokenizer = with_list(BY_CUES.replace("words", "words,Section") + "PE,effusion,,,results", extends="en")
    assert reason in "".join(token.sense for token in explain(tokenizer, text).tokens).replace(f"{tmp_path}/", "")
