"""Trains the sentence CRF on gold sentences, as they stand and in rough copies."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import sqrt
from random import Random
from typing import Any, NamedTuple

from exttok.engine.pipeline import Pipeline
from exttok.engine.sentences import Boundaries
from exttok.models.crf_training import Item, Penalties, train_chain
from exttok.models.sentence_features import BIAS, Describer, verdict_of
from exttok.models.sentence_words import LARGEST_NUMBER, Vocabulary, numbered
from exttok.tokenizer import Tokenizer, models_of, stack_of
from exttok.training.folds import split_into_folds
from exttok.training.gold import Gold
from exttok.training.roughening import STYLES, Sample, as_written, rough_samples
from exttok.training.word_usage import Usage

PENALTY, ROUGH_PENALTY = 0.2, 1.0  # copies repeat the evidence, so they need a higher one

_L1, _ITERATIONS = 0.1, 70
_FEWEST_OF_A_RULE = 5
# A small corpus holds too few of the cases that a rule was written for, so it takes more to overrule the rule.
_MOST_TRUST, _SMALL_CORPUS, _RIGHT_FOR_EACH_WRONG = 4.0, 2_500, 3
_PARTS = 4
_ROUGH_CHARACTERS = 5_000_000
_FEWEST_COPIES, _MOST_COPIES = 2, 10
_FOREIGN_SHARE = 0.15  # of the samples, which are described as if most of their words were unknown
_FOREIGN_FEWEST = 40


class Recipe(NamedTuple):
    penalty: float = PENALTY  # the L2 penalty on the weights
    roughen: str | None = None  # one of the roughening's styles

    @classmethod
    def of(cls, facts: Mapping[str, object]) -> "Recipe":
        """From options, a recipe file or a model's facts."""
        penalty, style = (
            facts.get("sentence-penalty"),
            next((each for each in STYLES if each == facts.get("roughen")), None),
        )
        return cls(float(penalty) if isinstance(penalty, int | float) else ROUGH_PENALTY if style else PENALTY, style)

    def facts(self) -> dict[str, object]:
        return {"sentence-penalty": self.penalty, "roughen": self.roughen}


class Lesson(NamedTuple):
    """One paragraph as a model is asked about it, the ends of its sentences, and the part of the corpus it is from."""

    boundaries: Boundaries
    ends: frozenset[int]
    part: int


class Course(NamedTuple):
    """All that the CRF learns from."""

    parts: list[list[list[Item]]]  # of the corpus, each with its runs of open boundaries
    plain: Counter[bool]  # whether a sentence ends, at the boundaries that are too plain to be scored
    rules: list[str]  # those that left boundaries open
    vocabulary: dict[str, object]


class Pupil:
    """Stands in for a tokenizer's sentence model, and notes what it is asked."""

    threshold = 0.5

    def __init__(self, tokenizer: Tokenizer) -> None:
        models = models_of(tokenizer)
        self.reviser = models.reviser
        # Without a token CRF the firm reading is kept, since the sentence model is to judge its rivals.
        self.chooser = models.chooser if "tokens" in models.files["boundaries"] else None
        self.break_model = self
        self._asked: dict[int, Boundaries] = {}
        self._pipeline = Pipeline(stack_of(tokenizer).ruleset, self, "auto", frozenset())

    def questions(self, text: str) -> list[Boundaries]:
        """The paragraphs in which rules leave a boundary open."""
        self._asked = {}
        self._pipeline.read(text)
        return list(self._asked.values())

    def probabilities(self, boundaries: Boundaries) -> dict[int, float]:
        self._asked[boundaries.nodes[0]] = boundaries
        return {}


def end_of(boundaries: Boundaries, index: int) -> int:
    return boundaries.nodes[index] + len(boundaries.pieces[index].text)


def train_sentences(golds: Sequence[Gold], tokenizer: Tokenizer, recipe: Recipe) -> dict[str, Any] | None:
    """The content of a `SentenceCrf`; None if the pack leaves nothing open."""
    course = course_of(golds, tokenizer, recipe.roughen)
    if not course.rules:
        return None
    sequences = [items for part in course.parts for items in part]
    content = train_chain(sequences, Penalties(_L1, recipe.penalty, _ITERATIONS), BIAS)
    weights = content["weights"] if content else {}
    if recipe.roughen:
        trust = _MOST_TRUST * min(sqrt(_SMALL_CORPUS / sum(len(gold.sentences) for gold in golds)), 1.0)
        for feature, breaks in _reliable_verdicts(sequences, len(course.rules)):
            weights[feature] = round(weights.get(feature, 0.0) + (trust if breaks else -trust), 3)
    features = sorted(weights)
    return {
        "features": [after - before for before, after in pairwise([0, *features])],
        "weights": [weights[feature] for feature in features],
        "transitions": content["transitions"] if content else [[0.0, 0.0]] * 2,
        "plain": round((course.plain[True] + 2) / (course.plain.total() + 3), 4),
        "rules": course.rules,
        "vocabulary": course.vocabulary,
    }


def course_of(golds: Sequence[Gold], tokenizer: Tokenizer, roughen: str | None) -> Course:
    """A part is described by the vocabulary of the other parts, so the model learns how far one can be trusted."""
    parts, lexicon, random = _parts_of(golds), stack_of(tokenizer).ruleset.lexicon, Random(0)
    lessons = list(_lessons_of(parts, tokenizer, roughen))
    rules = _rules_to_judge(lessons, roughened=roughen is not None)
    usages = [Usage(gold for run in part for gold in run) for part in parts]
    whole = _sum(usages)
    tags = whole.tag_names()
    names = {"commonest": whole.commonest(), "lists": sorted({meaning.repository for meaning in lexicon.meanings})}
    others = [_sum([other for other in usages if other is not usage]) for usage in usages]
    vocabularies = [Vocabulary(names | {"usages": usage.graded(tags)}, lexicon) for usage in others]
    foreign = Vocabulary(names | {"usages": whole.graded(tags, _FOREIGN_FEWEST)}, lexicon)
    course = Course([[] for _ in parts], Counter(), rules, names | {"usages": whole.graded(tags)})
    numbers = numbered(rules)
    for boundaries, ends, part in lessons:
        describer = Describer(boundaries, foreign if random.random() < _FOREIGN_SHARE else vocabularies[part], numbers)
        plain, runs = describer.questions()
        course.plain.update(end_of(boundaries, at) in ends for at in plain)
        for run in runs:
            course.parts[part].append([(describer.features(at), end_of(boundaries, at) in ends) for at in run])
    return course


def _rules_to_judge(lessons: list[Lesson], roughened: bool) -> list[str]:
    """Those that training met often enough. A rule that even rough text hardly shows wrong keeps its word too."""
    met, wrong = Counter[str](), Counter[str]()
    for boundaries, ends, _ in lessons:
        for index, mark in boundaries.marks.items():
            if not mark.firm:
                met[mark.origin.rule] += 1
                wrong[mark.origin.rule] += mark.breaks != (end_of(boundaries, index) in ends)
    counts = wrong if roughened else met
    return sorted(rule for rule, count in counts.items() if count >= _FEWEST_OF_A_RULE)[:LARGEST_NUMBER]


def _parts_of(golds: Sequence[Gold]) -> list[list[Sequence[Gold]]]:
    """Each part has a run of sentences from each file."""
    files: dict[str, list[Gold]] = {}
    for gold in golds:
        files.setdefault(gold.file, []).append(gold)
    parts: list[list[Sequence[Gold]]] = [[] for _ in range(_PARTS)]
    for file in files.values():
        count = min(_PARTS, sum(len(gold.sentences) for gold in file))
        for part, (_, run) in zip(parts, split_into_folds(file, count), strict=False):
            part.append(run)
    return parts


def _lessons_of(parts: list[list[Sequence[Gold]]], tokenizer: Tokenizer, roughen: str | None) -> Iterator[Lesson]:
    random, pupil = Random(0), Pupil(tokenizer)
    for number, runs in enumerate(parts):
        for run in runs:
            for sample in _samples(run, roughen, _ROUGH_CHARACTERS // _PARTS // len(runs), random):
                yield from (Lesson(each, sample.ends, number) for each in pupil.questions(sample.text))


def _samples(golds: Sequence[Gold], roughen: str | None, size: int, random: Random) -> Iterator[Sample]:
    """A small file is copied more often than a large one."""
    paragraphs = [[gold.text[start:end] for start, end in gold.sentences] for gold in golds]
    yield as_written(paragraphs)
    if roughen:
        copies = round(size / sum(len(gold.text) for gold in golds))
        for _ in range(min(max(copies, _FEWEST_COPIES), _MOST_COPIES)):
            yield from rough_samples(paragraphs, roughen, random)


def _reliable_verdicts(sequences: list[list[Item]], rules: int) -> Iterator[tuple[int, bool]]:
    """The features of the rules' words that the corpus seldom shows wrong, and whether each says to break."""
    verdicts = {verdict_of(rule, breaks): breaks for rule in range(1, rules + 1) for breaks in (False, True)}
    seen = Counter(
        (feature, label) for items in sequences for features, label in items for feature in verdicts.keys() & features
    )
    for feature, breaks in verdicts.items():
        if seen[feature, breaks] >= _RIGHT_FOR_EACH_WRONG * seen[feature, not breaks]:
            yield feature, breaks


def _sum(usages: list[Usage]) -> Usage:
    total = Usage()
    for usage in usages:
        total.add(usage)
    return total
