import json
import pickle
import shutil
import subprocess
import sys

import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st
from spacy.training import Example
from support import ROOT

import exttok

TEXT = "  Take 50 mg\u00a0now.  It works.\n\nSee the day ward. "
LAB = """format: 1
extends: [base]
types: {Dose: {parent: MultiToken}}
repositories: {places: {type: Term, file: ../lists/places.txt}}
rules:
  - {id: dose, rule: 'if Number "mg" then merge as Dose'}
  - {id: filler, rule: 'if "um" then drop $1'}
  - {id: ampersand, rule: 'if "&" then replace with "And"'}
"""


@pytest.fixture(scope="module")
def write_lab():
    def write(folder):
        for name, text in [("lab/pack.yaml", LAB), ("lists/places.txt", "day ward\n")]:
            (folder / name).parent.mkdir(parents=True)
            (folder / name).write_text(text)
        return folder / "lab"

    return write


@pytest.fixture(scope="module")
def lab(write_lab, tmp_path_factory):
    return write_lab(tmp_path_factory.mktemp("packs"))


@pytest.fixture(scope="module")
def nlp(lab):
    return pipeline(lab)


def pipeline(*packs, **options):
    nlp = spacy.blank("xx")
    nlp.tokenizer = exttok.spacy_tokenizer(nlp, *packs, **options)
    return nlp


def described(doc):
    return [(token.text_with_ws, token._.exttok_type, token.is_sent_start, token.norm_) for token in doc]


def test_tokens_types_and_sentences_carry_over(nlp):
    doc = nlp(TEXT)
    assert [sentence.text.strip() for sentence in doc.sents] == [
        "Take 50 mg\u00a0now.",
        "It works.",
        "See the day ward.",
    ]
    assert [(token.text, token._.exttok_type) for token in doc[:4]] == [
        ("  ", None),
        ("Take", "Capitalized"),
        ("50 mg", "Dose"),
        ("\u00a0", None),
    ]


@given(st.lists(st.sampled_from(["um", "A", "50", "mg", ".", " ", " ", "\n", "\r\n", "\t", "\0", "😀"])).map("".join))
def test_the_text_and_the_offsets_are_kept(nlp, text):
    doc, ours = nlp(text), nlp.tokenizer._portable.tokenizer(text)
    assert doc.text == text
    assert [(t.idx, t.text) for t in doc if t._.exttok_type] == [(t.start, t.text) for t in ours.tokens]
    assert [s[0].idx for s in doc.sents][1:] == [s.start for s in ours.sentences][1:]


def test_the_options(lab):
    doc = pipeline(lab, sentences=False, multi=False, normalize="arrowsmith")("The day ward & its larvae. Go")
    assert [token.norm_ for token in doc] == ["the", "day", "ward", "and", "its", "larva", ".", "go"]
    assert not doc.has_annotation("SENT_START")
    assert pipeline("en", tag=True)("The cells grew.")[0].tag_ == "DT"


def test_a_saved_pipeline_holds_the_users_files(write_lab, tmp_path):
    pack = write_lab(tmp_path / "home")
    (tmp_path / "home/mine.yaml").write_text(
        "format: 1\nkind: normalizer\nextends: arrowsmith\nlists: {exceptions: {entries: {works: toil}}}"
    )
    nlp = pipeline(pack, normalize=tmp_path / "home/mine.yaml")
    expected = described(nlp(TEXT))
    shutil.rmtree(tmp_path / "home")
    nlp.to_disk(tmp_path / "saved")
    assert ("works", "Lowercase", False, "toil") in expected
    assert described(spacy.load(tmp_path / "saved")(TEXT)) == expected
    assert described(type(nlp).from_config(nlp.config).from_bytes(nlp.to_bytes())(TEXT)) == expected
    assert described(pickle.loads(pickle.dumps(nlp))(TEXT)) == expected


def test_two_processes_agree_with_one(nlp):
    texts = [TEXT, "", "Take 5 mg. Stop."] * 3
    assert list(map(described, nlp.pipe(texts, n_process=2, batch_size=2))) == [described(nlp(text)) for text in texts]


def test_a_config_works_without_importing_exttok(lab):
    config = {"nlp": {"tokenizer": {"@tokenizers": "exttok.Tokenizer.v1", "packs": [str(lab)]}}}
    code = f"import spacy; print([t._.exttok_type for t in spacy.blank('xx', config={config!r})('50 mg')])"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert run.stdout == "['Dose']\n", run.stderr


def test_evaluate_scores_the_tokens(nlp):
    example = Example.from_dict(
        nlp.make_doc("Take 50 mg"), {"words": ["Take", "50", "mg"], "spaces": [True, True, False]}
    )
    assert nlp.evaluate([example])["token_p"] == 0.5


def test_a_pipeline_saved_by_release_0_1_still_opens():
    doc = spacy.load(ROOT / "tests/frozen/spacy-pipeline-0.1")("Take 50 mg on the day ward. It helps.")
    assert [token.text for token in doc if token._.exttok_type in ("Dose", "Term")] == ["50 mg", "day ward"]
    assert [sentence.text for sentence in doc.sents] == ["Take 50 mg on the day ward.", "It helps."]


def test_saved_format_1_still_opens():
    nlp = pipeline("base")
    nlp.tokenizer.from_disk(ROOT / "tests/frozen/saved-tokenizer-format-1.json")
    assert [(token.text, token.norm_) for token in nlp("day wards kine")] == [
        ("day wards", "day ward"),
        ("kine", "cow"),
    ]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "upgrade exttok"),
        ({"files": {"../outside.yaml": ""}}, "damaged"),
        ({"files": {"a": "not base64"}}, "damaged"),
        ({"packs": 3}, "damaged"),
    ],
)
def test_a_bad_saved_file_is_refused(nlp, change, message):
    data = json.dumps(json.loads(nlp.tokenizer.to_bytes()) | change).encode()
    with pytest.raises(exttok.ExttokError, match=message):
        pipeline("base").tokenizer.from_bytes(data)


def test_mistakes_are_reported_at_once(nlp):
    with pytest.raises(exttok.ExttokError, match="there is no pack 'bse'"):
        pipeline("bse")
    with pytest.raises(exttok.ExttokError, match="the first argument is the spaCy pipeline"):
        exttok.spacy_tokenizer("en")


def test_sections_become_spans_that_survive_saving():
    nlp = spacy.blank("en")
    nlp.tokenizer = exttok.spacy_tokenizer(nlp, "en-notes")
    doc = nlp("Seen.\nExam:\nVitals: stable\nPlan: rest")
    doc = spacy.tokens.Doc(nlp.vocab).from_bytes(doc.to_bytes())
    spans = [(span.id_, span.label_, span[-1].text) for span in doc.spans["sections"]]
    assert spans == [("Exam", "examination", "stable"), ("Vitals", "vital-signs", "stable"), ("Plan", "plan", "rest")]
    assert [sentence._.exttok_section for sentence in doc.sents] == [None, "examination", "vital-signs", "plan"]
    assert doc[-1]._.exttok_section == "plan"
