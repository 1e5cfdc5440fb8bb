"""Gold corpora as raw paragraphs with their spans and tags, and the score of a result against them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from exttok.document import Document
from exttok.formats.annotated import read_aligned, read_annotated
from exttok.formats.treebank import NO_TAG, GoldSentence, GoldToken, Word

Span = tuple[int, int]
CONTRACTION_MODES = ("auto", "split", "whole")
_MOSTLY = 0.9


@dataclass
class Gold:
    """One paragraph. `words` has an entry for each token, and `lines` one for each sentence."""

    file: str
    starts_document: bool
    text: str = ""
    tokens: list[Span] = field(default_factory=list)
    sentences: list[Span] = field(default_factory=list)
    words: list[list[Word]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def tags(self, column: str = "xpos") -> list[str | None]:
        """A token of several words, such as "zum", has no tag of its own."""
        tags = (getattr(words[0], column) if len(words) == 1 else NO_TAG for words in self.words)
        return [None if tag == NO_TAG else tag for tag in tags]


def read_gold(
    paths: Iterable[Path],
    contractions: str = "auto",
    aligned: Iterable[tuple[Path, Path]] = (),
    encoding: str | None = None,
) -> list[Gold]:
    """Sentences are joined as their spacing says. `aligned` holds JULIE's pairs of sentence and token files.

    A token of several words is "split" (do|n't) or stays "whole" (zum). "auto" splits in a file
    where nearly all such tokens are spelled as their words put together.
    """
    files = [(path, read_annotated(path, encoding)) for path in paths]
    files += [(pair[0], read_aligned(*pair, encoding)) for pair in aligned]
    return [gold for path, sentences in files for gold in _paragraphs(sentences, str(path), contractions)]


def _paragraphs(sentences: Sequence[GoldSentence], file: str, contractions: str) -> list[Gold]:
    fused = [token for sentence in sentences for token in sentence.tokens if len(token.words) > 1]
    split = contractions == "split" or (contractions == "auto" and sum(map(_divides, fused)) >= _MOSTLY * len(fused))
    paragraphs: list[Gold] = []
    texts: list[list[str]] = []
    length = 0
    for sentence in sentences:
        if not paragraphs or sentence.starts_document or sentence.starts_paragraph:
            paragraphs.append(Gold(file, sentence.starts_document or not paragraphs))
            texts.append([])
            length = 0
        gold, start = paragraphs[-1], length
        for text, words, space_after in _surface(sentence.tokens) if split and fused else sentence.tokens:
            gold.tokens.append((length, length + len(text)))
            gold.words.append(words)
            texts[-1].append(text + " " * space_after)
            length += len(text) + space_after
        gold.sentences.append((start, gold.tokens[-1][1]))
        gold.lines.append(sentence.line)
    for gold, parts in zip(paragraphs, texts, strict=True):
        gold.text = "".join(parts).rstrip(" ")
    return paragraphs


def _divides(token: GoldToken) -> bool:
    return "".join(word.form for word in token.words) == token.text


def _surface(tokens: Iterable[GoldToken]) -> Iterator[GoldToken]:
    for token in tokens:
        if len(token.words) > 1 and _divides(token):
            for number, word in enumerate(token.words, 1):
                yield GoldToken(word.form, [word], token.space_after and number == len(token.words))
        else:
            yield token


class Tally(NamedTuple):
    """Exact matches among the spans that were found and those that were wanted. Measures are percentages."""

    right: int = 0
    found: int = 0
    wanted: int = 0

    def plus(self, other: "Tally") -> "Tally":
        return Tally(self.right + other.right, self.found + other.found, self.wanted + other.wanted)

    @property
    def precision(self) -> float:
        return 100 * self.right / self.found if self.found else 0.0

    @property
    def recall(self) -> float:
        return 100 * self.right / self.wanted if self.wanted else 0.0

    @property
    def f1(self) -> float:
        return 200 * self.right / (self.found + self.wanted) if self.right else 0.0


class Score(NamedTuple):
    tokens: Tally = Tally()
    sentences: Tally = Tally()

    def plus(self, other: "Score") -> "Score":
        return Score(self.tokens.plus(other.tokens), self.sentences.plus(other.sentences))


def tally(found: Iterable[object], wanted: Iterable[object]) -> Tally:
    found, wanted = set(found), set(wanted)
    return Tally(len(found & wanted), len(found), len(wanted))


def score(gold: Gold, document: Document) -> Score:
    """`document` is the result of tokenizing `gold.text`."""
    return Score(
        tally(((token.start, token.end) for token in document.tokens), gold.tokens),
        tally(((sentence.start, sentence.end) for sentence in document.sentences), gold.sentences),
    )


def score_all(tokenizer: Callable[[str], Document], paragraphs: Iterable[Gold]) -> Score:
    total = Score()
    for gold in paragraphs:
        total = total.plus(score(gold, tokenizer(gold.text)))
    return total
