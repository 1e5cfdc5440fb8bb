"""Measures a tokenizer against gold paragraphs, in the ways that the field and the three papers do."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from math import sqrt
from typing import NamedTuple

from exttok.document import Document, Token, piece_of
from exttok.engine.lexicon import key_of
from exttok.engine.pieces import Piece
from exttok.engine.trace import Trace
from exttok.engine.transducers import FALLBACK
from exttok.formats.treebank import NO_TAG
from exttok.models.token_features import units_of
from exttok.tokenizer import Tokenizer, models_of, pipeline_of
from exttok.training.gold import Gold, Score, Span, Tally, score, tally

_Z_95 = 1.96
_EXCERPT = 20
_NO_RULE = "no rule"


@dataclass
class Share:
    right: int = 0
    total: int = 0

    def count(self, is_right: bool) -> None:
        self.right += is_right
        self.total += 1

    @property
    def percent(self) -> float:
        return 100 * self.right / self.total if self.total else 0.0

    @property
    def interval(self) -> tuple[float, float]:
        """95%, by the normal approximation, as in the lattice paper."""
        margin = _Z_95 * sqrt(self.percent * (100 - self.percent) / max(self.total, 1))
        return max(self.percent - margin, 0.0), min(self.percent + margin, 100.0)


@dataclass
class Decisions:
    """JULIE's measure: after each unit there is a boundary or there is none."""

    total: int = 0
    false: int = 0
    missed: int = 0

    def count(self, unit_ends: set[int], found: set[int], wanted: set[int]) -> None:
        self.total += len(unit_ends | found | wanted)
        self.false += len(found - wanted)
        self.missed += len(wanted - found)

    @property
    def accuracy(self) -> float:
        return 100 - 100 * (self.false + self.missed) / self.total if self.total else 0.0

    @property
    def false_share(self) -> float:
        return 100 * self.false / (self.false + self.missed) if self.false else 0.0


class Mistake(NamedTuple):
    layer: str  # tokens, sentences or tags
    found: str
    wanted: str
    rule: str


@dataclass
class Evaluation:
    """`add` each paragraph; those of several folds can come from different tokenizers."""

    column: str | None = None  # of the gold tags; None leaves tags out
    keeps_mistakes: bool = False
    spans: Score = field(default_factory=Score)
    tagged_tokens: Tally = field(default_factory=Tally)  # the tokenizer's own tokens, span and tag together
    tags: Share = field(default_factory=Share)  # on gold words
    unseen_tags: Share = field(default_factory=Share)
    lines: Share = field(default_factory=Share)
    token_decisions: Decisions = field(default_factory=Decisions)
    sentence_decisions: Decisions = field(default_factory=Decisions)
    mistakes: Counter[Mistake] = field(default_factory=Counter)
    places: dict[Mistake, str] = field(default_factory=dict)  # where each was first seen

    def add_all(self, tokenizer: Tokenizer, golds: Iterable[Gold]) -> "Evaluation":
        for gold in golds:
            self.add(tokenizer, gold)
        return self

    def add(self, tokenizer: Tokenizer, gold: Gold) -> None:
        document = tokenizer(gold.text)
        self.spans = self.spans.plus(score(gold, document))
        self._count_decisions(gold, document)
        spoiled: set[int] = set()
        for start, end, found, wanted in _disagreements(document.tokens, gold.tokens):
            spoiled.update(range(_sentence_at(gold, start + 1), _sentence_at(gold, end) + 1))
            rules = ", ".join(dict.fromkeys(token.rule for token in found)) or _NO_RULE
            texts = [token.text for token in found], [gold.text[left:right] for left, right in wanted]
            self._note(Mistake("tokens", " | ".join(texts[0]), " | ".join(texts[1]), rules), gold, start + 1)
        for number in range(len(gold.sentences)):
            self.lines.count(number not in spoiled)
        if self.keeps_mistakes:
            self._note_breaks(tokenizer, gold, document)
        if self.column:
            self._count_tags(tokenizer, gold, document, self.column)

    def _note(self, mistake: Mistake, gold: Gold, offset: int) -> None:
        if self.keeps_mistakes:
            self.mistakes[mistake] += 1
            self.places.setdefault(mistake, f"{gold.file}:{gold.lines[_sentence_at(gold, offset)]}")

    def _count_decisions(self, gold: Gold, document: Document) -> None:
        text, units = gold.text, units_of(gold.text)
        ends = {end for end, unit in zip(accumulate(map(len, units)), units, strict=True) if not unit.isspace()}
        self.token_decisions.count(ends, {token.end for token in document.tokens}, {end for _, end in gold.tokens})
        self.sentence_decisions.count(
            {end for end in ends if not text[end : end + 1].strip()},
            {sentence.end for sentence in document.sentences},
            {end for _, end in gold.sentences},
        )

    def _note_breaks(self, tokenizer: Tokenizer, gold: Gold, document: Document) -> None:
        found = {sentence.end for sentence in document.sentences}
        wrong = sorted(found.symmetric_difference(end for _, end in gold.sentences))
        if not wrong:
            return
        trace = Trace()
        pipeline_of(tokenizer).read(gold.text, trace)
        rules = {
            boundary.end: boundary.marks[-1].origin.rule + ("" if boundary.probability is None else " + model")
            for boundary in trace.boundaries
        }
        for end in wrong:
            before, after = gold.text[max(end - _EXCERPT, 0) : end].split()[-1:], gold.text[end : end + _EXCERPT]
            gap, sides = " " * after[:1].isspace(), [*before, *after.split()[:1]]
            readings = (" || ".join(sides), gap.join(sides))[:: 1 if end in found else -1]
            self._note(Mistake("sentences", readings[0], readings[1], rules.get(end, _NO_RULE)), gold, end)

    def _count_tags(self, tokenizer: Tokenizer, gold: Gold, document: Document, column: str) -> None:
        wanted = ["+".join(getattr(word, column) for word in words) for words in gold.words]
        found = (((token.start, token.end), token.tag) for token in document.tokens)
        self.tagged_tokens = self.tagged_tokens.plus(tally(found, zip(gold.tokens, wanted, strict=True)))
        tagger, classifier = models_of(tokenizer).tagger, pipeline_of(tokenizer).classifier
        own = {(token.start, token.end): piece_of(token) for token in document.tokens}
        starts = [start for start, _ in gold.tokens]
        for first, stop in pairwise([*(bisect_left(starts, start) for start, _ in gold.sentences), len(starts)]):
            pieces: list[Piece] = []
            for span, words in zip(gold.tokens[first:stop], gold.words[first:stop], strict=True):
                piece = own.get(span)  # where the pack made the gold token, its type and tags count
                if piece and len(words) == len(tagger.words[piece].options) == 1:
                    pieces.append(piece)
                else:
                    pieces += [classifier.make_afresh(word.form, " ", FALLBACK) for word in words]
            gold_words = [word for words in gold.words[first:stop] for word in words]
            for word, piece, tag in zip(gold_words, pieces, tagger.tag(pieces).tokens, strict=True):
                if (right := getattr(word, column)) != NO_TAG:
                    self.tags.count(tag == right)
                    if not tagger.hmm.knows(key_of(word.form)):
                        self.unseen_tags.count(tag == right)
                    if tag != right:
                        rule = piece.origin.rule if piece.tags else "tagger"
                        self._note(
                            Mistake("tags", f"{word.form}_{tag}", f"{word.form}_{right}", rule), gold, starts[first] + 1
                        )


def _sentence_at(gold: Gold, end: int) -> int:
    """The number of the sentence that holds the character before `end`."""
    return min(bisect_left(gold.sentences, end, key=lambda span: span[1]), len(gold.sentences) - 1)


def _disagreements(
    found: Sequence[Token], wanted: Sequence[Span]
) -> Iterator[tuple[int, int, list[Token], list[Span]]]:
    """Each stretch that the two cut differently: its span, and the tokens of both."""
    agreed = {(token.start, token.end) for token in found}.intersection(wanted)
    items: list[tuple[Span, Token | None]] = [((token.start, token.end), token) for token in found]
    items += [(span, None) for span in wanted]
    groups: list[list[tuple[Span, Token | None]]] = []
    ends: list[int] = []
    for span, token in sorted((item for item in items if item[0] not in agreed), key=lambda item: item[0]):
        if not ends or span[0] >= ends[-1]:
            groups.append([])
            ends.append(span[1])
        groups[-1].append((span, token))
        ends[-1] = max(ends[-1], span[1])
    for group, end in zip(groups, ends, strict=True):
        tokens = [token for _, token in group if token is not None]
        yield group[0][0][0], end, tokens, [span for span, token in group if token is None]
