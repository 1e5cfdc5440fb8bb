import pickle
import random

import pytest
from support import ROOT, spelled, with_trace

import exttok
from exttok.errors import ModelError
from exttok.models.files import ModelFile, pack_model

FROZEN = ROOT / "tests" / "frozen" / "model-format-1"
TAGGER = (FROZEN / "tagger.model").read_bytes()
TEXT = (
    "We don't block the fat-free gene pv. lactis in vitro, approx. 40 cells. "
    "We block actin/myosin (7.25) gene pv. The cells signal."
)


def test_models_of_format_1_give_what_they_gave():
    """The names of features are part of the format: a change to one silently blinds every stored model."""
    document, trace = with_trace(exttok.load(FROZEN / "models.yaml", tag=True), TEXT)
    assert spelled(document) == (
        "We | do | n't | block | the | fat-free | gene | pv. | lactis | in vitro | , | approx | . | 40 | cells | . || "
        "We | block | actin | / | myosin | ( | 7.25 | ) | gene | pv | . || The | cells | signal | ."
    )
    tags = " ".join(token.tag for token in document.sentences[0].tokens)
    assert tags == "PRP VBP RB VBP DT JJ NN NN NNP RB , RB . CD NNS ."
    assert [each.probability for each in trace.boundaries] == pytest.approx([0.0092, 0.9972, 0.9981], abs=1e-4)
    (won, _), (lost, _) = trace.choices[0].readings
    assert won - lost == pytest.approx(23.983, abs=1e-3)


def test_a_sentence_model_of_format_2_gives_what_it_gave():
    text = (
        "Nuclear enzymes\nWe block the gene, approx. 40 cells. The cells signal\n"
        "the kinase weakly.we report the\n- tissue\n- gene pv. coli"
    )
    _, trace = with_trace(exttok.load(FROZEN.with_name("model-format-2") / "models.yaml"), text)
    chances = [0.9977, 0.0006, 0.9979, 0.003, 0.9902, 0.0264, 0.9688, 0.0229]
    assert [each.probability for each in trace.boundaries] == pytest.approx(chances, abs=1e-4)


@pytest.fixture
def load_with(tmp_path):
    pack = tmp_path / "pack.yaml"
    pack.write_text(f"format: 1\nextends: [{FROZEN / 'pack.yaml'}]\nmodels: {{tagger: t, boundaries: b}}\n")
    frozen = {"tagger": TAGGER, "boundaries": (FROZEN / "boundaries.model").read_bytes()}

    def load(kind, data):
        for each, content in (frozen | {kind: data}).items():
            (tmp_path / each[0]).write_bytes(content)
        return exttok.load(pack, n_best=2)

    return load


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "not an exttok model file"),
        (pickle.dumps({"tags": []}), "not an exttok model file"),
        ((FROZEN / "boundaries.model").read_bytes(), "a boundaries model, where a tagger model is needed"),
        (TAGGER.replace(b"format 1", b"format 2"), "has format 2; this exttok reads up to 1; upgrade"),
        (TAGGER.replace(b"\n", b"\r\n"), "damaged: its line ends were converted"),
        (TAGGER[:60], "cut short"),
        (TAGGER[:-1], "cut short"),
        (TAGGER[:-100] + bytes(100), "damaged"),
        (TAGGER + b"more", "damaged"),
        (b"exttok tagger model, format 1\n[1]\n", "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_truncated_or_foreign_file_is_refused_on_loading(load_with, data, message):
    with pytest.raises(ModelError, match=f"/t: .*{message}"):
        load_with("tagger", data)


def test_a_file_that_unpacks_past_the_limit(load_with, monkeypatch):
    data = pack_model("tagger", {}, {"hmm": " " * 12_000_000})
    monkeypatch.setattr("exttok.limits.MODEL_BYTES", 10_000_000)
    with pytest.raises(ModelError, match="unpacks past the limit of 10 MB"):
        load_with("tagger", data)(TEXT)


def spoiled(value, chance):
    """A copy with one part, at some depth, replaced by something of the wrong kind."""
    if isinstance(value, dict | list) and value and chance.random() < 0.85:
        key = chance.choice(list(value) if isinstance(value, dict) else range(len(value)))
        copy = value.copy()
        copy[key] = spoiled(value[key], chance)
        return copy
    return chance.choice([None, -1, 0, 10**400, 1e300, 2.5, "x", [], [[]], {}, {"": 0}])


@pytest.mark.parametrize("kind", ["tagger", "boundaries"])
def test_content_of_the_wrong_shape_gives_a_result_or_a_model_error(load_with, kind):
    file, chance, refused = ModelFile.read(FROZEN / f"{kind}.model", kind), random.Random(2), 0
    sections = {name: file.section(name) for name in file.facts["sections"]}
    for _ in range(60):
        name = chance.choice(list(sections))
        try:
            load_with(kind, pack_model(kind, file.facts, sections | {name: spoiled(sections[name], chance)}))(TEXT)
        except ModelError:
            refused += 1
    assert refused > 15
