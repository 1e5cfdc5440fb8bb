import pickle
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exttok
from exttok.files.locations import RULES
from exttok.normalization.checking import list_normalizers, run_normalizer_examples

NAMES = ["arrowsmith", "biomed"]


@pytest.mark.parametrize("file", [file for name in NAMES for file in sorted((RULES / name).glob("*.yaml"))], ids=str)
def test_examples_pass(file):
    outcomes = list(run_normalizer_examples(file))
    assert outcomes
    assert [(str(each.place), each.failure) for each in outcomes if each.failure] == []


def test_they_are_listed():
    assert [(name, folder) for name, _, folder in list_normalizers()] == [(name, RULES / name) for name in NAMES]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a 3-day 4-day course", "a 4-day course"),  # the first match uses up the space before the second
        ("the 4th 5th 6th ribs", "the 5th ribs"),
        ("x-y-z", "x y-z"),
        ("3'-end of 5's", "3'-end of"),
        ("K+ and Na+/H+", "k and na h"),
        ("a_b c\\d e`f", "a_b c\\d e`f"),
        ("", ""),
        ("12 (40%)", ""),
    ],
)
def test_arrowsmith_keeps_the_original_quirks(shipped, text, words):
    assert shipped("arrowsmith").tokenize(text) == words.split()


@pytest.mark.parametrize(
    ("text", "original", "mended"),
    [
        ("branches", "branche", "branch"),
        ("odours", "odour", "odor"),
        ("α-actin", "actin", "alpha actin"),
        ("café Ångström", "caf ngström", "cafe angstrom"),
        ("cafe\u0301", "cafe", "cafe"),
        ("scabies", "scaby", "scabies"),
        ("S. cerevisiae", "s cerevisia", "s cerevisiae"),
        ("клетка 细胞", "", "клетка 细胞"),
        ("oedipus", "oedipus", "oedipus"),
    ],
)
def test_biomed_mends_the_slips(shipped, text, original, mended):
    assert shipped("arrowsmith")(text) == original.split()
    assert shipped("biomed")(text) == mended.split()


@pytest.mark.parametrize("name", NAMES)
@given(text=st.text("aes1 -'+.αß\u0301\u00a0\ud800\n\0Σİ细😀"))
def test_any_text_gives_words_without_spaces(shipped, name, text):
    normalizer = shipped(name)
    words = normalizer.tokenize(text)
    assert " ".join(words).split() == words
    assert normalizer(text) == [normalizer.stem(word) for word in words]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("unit", ["a", "+", "1-", " 1", "-day", "\u0301\u0316", "α", "oses"])
def test_long_hostile_text_finishes(shipped, name, unit):
    """A step that took quadratic time would need minutes here."""
    assert shipped(name)(f"z{unit * (100_000 // len(unit))}z cells")[-1] == "cell"


def test_it_pickles_without_its_files(write_normalizer):
    path = write_normalizer("lists: {exceptions: {entries: {kine: cow}}}")
    data = pickle.dumps(exttok.load_normalizer(path))
    path.unlink()
    assert pickle.loads(data)("Kine and larvae") == ["cow", "and", "larva"]


def test_results_do_not_depend_on_the_cache(monkeypatch):
    monkeypatch.setattr("exttok.limits.CACHED_CHUNKS", 2)
    normalizer = exttok.load_normalizer("arrowsmith")
    assert normalizer("rats dogs cells rats") == ["rat", "dog", "cell", "rat"]
    assert len(normalizer._stems) <= 2


@pytest.mark.parametrize("method", ["tokenize", "stem", "__call__"])
def test_only_text_is_read(shipped, method):
    with pytest.raises(exttok.ExttokError, match="reads a str, not bytes"):
        getattr(shipped("arrowsmith"), method)(b"cells")


def test_importing_exttok_loads_no_heavy_library():
    heavy = {"yaml", "jsonschema", "lark", "snowballstemmer", "spacy", "nltk", "sklearn"}
    code = f"import exttok, sys; print(sorted({heavy!r} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


def test_norms_leave_tokens_and_offsets_alone(load_pack):
    text = "Tumours, TNF-α and 12 larvae."
    plain, normalized = load_pack("")(text), load_pack("", normalize="biomed")(text)
    assert [(t.start, t.end, t.form) for t in normalized.tokens] == [(t.start, t.end, t.form) for t in plain.tokens]
    assert {token.norm for token in plain.tokens} == {None}
    norms = {token.text: token.norm for token in pickle.loads(pickle.dumps(normalized)).tokens}
    assert (norms["Tumours"], norms[","], norms["12"], norms["larvae"]) == ("tumor", "", "", "larva")


def test_norms_are_of_forms_and_cross_processes(load_pack):
    tokenizer = load_pack("""rules: [{id: r, rule: 'if "x" then replace with "Stem Cells"'}]""", normalize="arrowsmith")
    assert [document.tokens[0].norm for document in tokenizer.pipe(["x", "rats"], jobs=2)] == ["stem cell", "rat"]
