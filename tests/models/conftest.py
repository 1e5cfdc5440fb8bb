"""A made-up treebank, small enough to train on in every test run."""

import random
from itertools import count

import pytest

import exttok
from exttok.files.locations import RULES

NOUNS = ["cell", "gene", "protein", "tissue", "enzyme", "sample", "report", "kinase", "buffer", "signal"]
VERBS = ["report", "activate", "block", "signal", "inhibit", "express"]
ADJECTIVES = ["cellular", "nuclear", "molecular", "vascular", "tubular"]
ADVERBS = ["rapidly", "weakly", "partly", "strongly"]


def made_up_sentence(chance):
    """Items are form/tag, and ~ glues one to the next. Hyphenated words stay whole, and slashes are cut."""
    noun, other, verb = chance.choice(NOUNS), chance.choice(NOUNS), chance.choice(VERBS)
    number = f"{chance.randrange(20)}.{chance.randrange(100)}"
    subject = chance.choice(
        [
            f"The/DT {noun}s/NNS",
            f"The/DT {chance.choice(ADJECTIVES)}/JJ {noun}s/NNS",
            f"The/DT {other}-{chance.choice(['free', 'rich', 'like'])}/JJ {noun}s/NNS",
            "We/PRP",
            "We/PRP do/VBP~ n't/RB",
        ]
    )
    ending = chance.choice(
        [
            f"the/DT {other}/NN~",
            f"the/DT {other}/NN {chance.choice(ADVERBS)}/RB~",
            f"{noun}/NN~ //SYM~ {other}/NN~",
            f"the/DT {other}/NN (/-LRB-~ {number}/CD~ )/-RRB-~",
            f"{noun}/NN pv./NN {chance.choice(['coli', 'cereus', 'aureus'])}/NNP~",
            f"{noun}/NN pv/NN~",
            f"the/DT {noun}/NN~ ,/, approx/RB~ ./. {chance.randrange(99)}/CD {other}s/NNS~",
        ]
    )
    return f"{subject} {verb}/VBP {ending} ./."


def as_conllu(sentences, paragraph_size=4):
    lines = []
    for index, sentence in enumerate(sentences):
        lines += ["# newpar"] * (index % paragraph_size == 0)
        for number, item in enumerate(sentence.split(), 1):
            form, _, tag = item.removesuffix("~").rpartition("/")
            lines.append(f"{number}\t{form}\t_\t_\t{tag}\t_\t_\t_\t_\t{'SpaceAfter=No' if item[-1] == '~' else '_'}")
        lines.append("")
    return "\n".join(lines) + "\n"


@pytest.fixture(scope="session")
def treebank(tmp_path_factory):
    chance, path = random.Random(5), tmp_path_factory.mktemp("treebank") / "train.conllu"
    path.write_text(as_conllu([made_up_sentence(chance) for _ in range(300)]))
    return path


@pytest.fixture(scope="session")
def trained(treebank):
    """A folder with tagger.model and boundaries.model, both trained over base."""
    from exttok.cli import main

    for kind in ("tagger", "boundaries"):
        main(["train", kind, str(treebank), "-o", str(treebank.with_name(f"{kind}.model"))], standalone_mode=False)
    return treebank.parent


@pytest.fixture
def with_models(trained, write_pack):
    """Load a pack over base that names some of the trained models."""

    def load(body="", kinds=("tagger",), settings="", **options):
        named = "".join(f"{kind}: {trained / kind}.model, " for kind in kinds)
        return exttok.load(write_pack(f"models: {{{named}{settings}}}\n{body}"), **options)

    return load


@pytest.fixture
def with_tagger_of(load_pack):
    """Load a pack over base that borrows a shipped pack's tagger."""
    return lambda pack, body, **options: load_pack(
        f"models: {{tagger: {RULES / pack}/tagger.model}}\n{body}", **options
    )


@pytest.fixture
def write_gold(tmp_path):
    numbers = count(1)

    def write(*sentences):
        path = tmp_path / f"gold{next(numbers)}.conllu"
        path.write_text(as_conllu(sentences), encoding="utf-8")
        return path

    return write
