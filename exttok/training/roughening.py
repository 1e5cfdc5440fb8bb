"""Rough copies of a gold corpus: its sentences as notes, mails and pasted pages have them. They need no new labels."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from random import Random
from typing import NamedTuple

STYLES = ("prose", "notes")

Paragraph = list[str]  # its sentences

_NOTE_SHARE = {"prose": 0.15, "notes": 0.6}
_BULLETS = ["- ", "- ", "-", "• ", "* ", "-\t", "{}. ", "{}. ", "{}) ", "{}.\t"]
_CLAUSE_END = re.compile(r"[,;:] | \(|[.?!]*$")
_NARROW, _WIDE = frozenset("fijlrtI.,;:'!()- "), frozenset("mwMW%")
_LONG_WORD = 5  # shorter words are mostly function words, which start no fragment
_LONGEST_CLIP = 6
_SENTENCES_OF_A_PARAGRAPH = 12


class Sample(NamedTuple):
    text: str
    ends: frozenset[int]  # of its sentences


@dataclass(slots=True)
class _Word:
    text: str
    gap: str = " "
    ends_sentence: bool = False


_Line = list[_Word]  # as the writer typed it, before any wrapping


def as_written(paragraphs: Sequence[Paragraph]) -> Sample:
    return _joined([word for paragraph in paragraphs for word in _ended(_line(paragraph), "\n\n")])


def rough_samples(paragraphs: Sequence[Paragraph], style: str, random: Random) -> Iterator[Sample]:
    """One pass over the paragraphs, as texts of a line to a few pages, each roughened in its own way."""
    waiting = [part for paragraph in paragraphs for part in _divided(paragraph, random)][::-1]
    while waiting:
        as_note = random.random() < _NOTE_SHARE[style]
        size = random.choice([60, 150, 300, 600, 1000, 1500] if as_note else [60, 150, 300, 700, 1500, 3000, 6000])
        taken: list[Paragraph] = []
        while waiting and size > 0:
            paragraph = waiting.pop()
            if size < 400:  # a snippet has few lines to measure
                paragraph, rest = paragraph[: 1 + size // 100], paragraph[1 + size // 100 :]
                waiting += [rest] if rest else []
            taken.append(paragraph)
            size -= sum(map(len, paragraph))
        cut = random.randrange(len(taken)) if random.random() < 0.15 else 0  # some files mix two ways
        words = _Writer(random, as_note).write(taken[:cut]) if cut else []
        yield _joined(words + _Writer(random, as_note).write(taken[cut:]))


def _divided(paragraph: Paragraph, random: Random) -> Iterator[Paragraph]:
    """Some treebanks mark no paragraphs."""
    start = 0
    while len(paragraph) - start > _SENTENCES_OF_A_PARAGRAPH:
        yield paragraph[start : (start := start + random.randint(1, 7))]
    yield paragraph[start:]


def _line(sentences: Sequence[str]) -> _Line:
    words: _Line = []
    for sentence in sentences:
        words += map(_Word, sentence.split())
        words[-1].ends_sentence = True
    return words


def _ended(line: _Line, gap: str) -> _Line:
    line[-1].gap = gap
    return line


def _joined(words: list[_Word]) -> Sample:
    ends, length = set(), 0
    for word in words:
        if word.ends_sentence:
            ends.add(length + len(word.text))
        length += len(word.text) + len(word.gap)
    return Sample("".join(word.text + word.gap for word in words), frozenset(ends))


def _is_marked(sentence: str) -> bool:
    return sentence.rstrip("\"'”’»)]")[-1:] in (".", "?", "!", "…")


def _capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def _type_width(text: str) -> float:
    """In average letters of a proportional font."""
    return sum(0.6 if each in _NARROW else 1.6 if each in _WIDE else 1.35 if each.isupper() else 1.15 for each in text)


class _Writer:
    """One writer's habits, drawn at random."""

    def __init__(self, random: Random, as_note: bool) -> None:
        self._random = random
        self._as_note = as_note
        self._case = random.choices(["kept", "small", "capitals", "careless"], [52, 21, 19, 8])[0]
        self._wrapping = random.choices(["none", "column", "font", "hand"], [45 if as_note else 33, 42, 11, 7])[0]
        self._width = random.choice([random.randint(28, 60), random.randint(45, 90), random.randint(60, 100)])
        self._width += random.randint(0, 50) * self._chance(0.1)
        self._paragraph_gap = random.choice(["\n", "\n\n"])
        self._indent = " " * random.randint(2, 5) * self._chance(0.1)
        self._line_gap = "\n\n" if self._wrapping == "none" and self._chance(0.08) else "\n"
        self._hanging = self._chance(0.3)
        self._hyphenates = self._wrapping == "font" and self._chance(0.5)
        self._run_on = random.choice([0.1, 0.3, 1.0]) * self._chance(0.3)
        self._sentence_gap = "  " if self._chance(0.1) else " "
        self._loose_periods = 0.5 * self._chance(0.04)
        self._clips = 0.03 * self._chance(0.2 if self._case == "kept" else 0.03)
        self._names = 0.02 * self._chance(0.1)
        self._headings = 0.4 * self._chance(0.3)
        self._final_periods = random.choice([0.0, 0.1, 0.5, 0.9, 1.0])
        self._fragments = random.choice([0.0, 0.5, 0.9])
        self._dashes = random.choice([0.0, 0.5])
        self._labels = random.choice([0.0, 0.0, 0.2, 0.8])
        self._keeps_lines = as_note or self._chance(0.2)

    def write(self, paragraphs: list[Paragraph]) -> list[_Word]:
        words: list[_Word] = []
        for paragraph in paragraphs:
            lines = self._note_lines(paragraph) if self._as_note else self._prose_lines(paragraph)
            for line in lines:
                words += _ended(self._wrapped(self._typed(line)), self._line_gap)
            words[-1].gap = self._paragraph_gap + self._indent
        return words

    def _chance(self, chance: float) -> bool:
        return self._random.random() < chance

    def _prose_lines(self, paragraph: Paragraph) -> list[_Line]:
        lines: list[list[str]] = [[]]
        for sentence in paragraph:
            lines[-1].append(sentence)
            if self._keeps_lines and not _is_marked(sentence):  # a treebank has lost such line breaks
                lines.append([])
        if _is_marked(paragraph[0]) and self._chance(self._headings):
            lines.insert(0, [self._heading(self._random.choice(paragraph))])
        return [_line(line) for line in lines if line]

    def _note_lines(self, paragraph: Paragraph) -> list[_Line]:
        random, lines, left = self._random, [], paragraph[::-1]
        bullet = random.choice(_BULLETS) * self._chance(0.2)
        if self._chance(self._headings + 0.5 * bool(bullet)):
            lines.append(_line([self._heading(paragraph[-1]) + ":" * self._chance(0.6)]))
        while left:
            sentences = [self._shortened(left.pop())]
            while left and _is_marked(sentences[-1]) and self._chance(0.45):
                sentences.append(self._shortened(left.pop()))
            if sentences[-1][-1] == "." and not self._chance(self._final_periods):
                sentences[-1] = sentences[-1].rstrip(". ") or "."
            if sentences[0][0].isalpha() and bullet:
                sentences[0] = bullet.format(len(lines) or 1) + sentences[0]
            elif sentences[0][0].isalpha() and ":" not in sentences[0] and self._chance(self._labels):
                sentences[0] = f"{self._fragment(random.choice(paragraph), 2)}: {sentences[0]}"
            lines.append(_line(sentences))
        return lines

    def _shortened(self, sentence: str) -> str:
        sentence = sentence.replace(", ", " - ", self._chance(self._dashes))
        if len(sentence) < 70 or not self._chance(self._fragments):
            return sentence
        return self._fragment(sentence, 12) + "."

    def _heading(self, sentence: str) -> str:
        heading = self._fragment(sentence, 6)
        return self._random.choices([heading, heading.upper(), f"2.{len(heading) % 9 + 1} {heading}"], [7, 2, 1])[0]

    def _fragment(self, sentence: str, most: int) -> str:
        """A few words that end where a clause does."""
        clauses = [words for clause in _CLAUSE_END.split(sentence) if (words := clause.split())]
        words = self._random.choice(clauses or [sentence.split()])
        starts = [at for at in range(len(words))[-most:] if not at or len(words[at]) >= _LONG_WORD]
        return _capitalized(" ".join(words[self._random.choice(starts or [-1]) :]))

    def _typed(self, line: _Line) -> _Line:
        """With this writer's case, spacing and abbreviations."""
        starts = True
        for word in line:
            text = word.text if word.ends_sentence else self._dotted(word.text, line)
            if self._case == "small" or (self._case == "careless" and starts and self._chance(0.7)):
                text = text.lower() if self._case == "small" or text.istitle() else text
            elif self._case == "capitals":
                text = text.upper()
            if word.ends_sentence and _is_marked(text):
                word.gap = "" if self._chance(self._run_on) else self._sentence_gap
                if text[-2:-1].isalpha() and self._chance(self._loose_periods):
                    text = f"{text[:-1]} {text[-1]}"
            word.text, starts = text, word.ends_sentence
        return line

    def _dotted(self, text: str, line: _Line) -> str:
        """Now and then a period that ends nothing: a word is clipped, or joined to another as in a program."""
        if self._clips and len(text) > _LONGEST_CLIP + 1 and text.isalpha() and self._chance(self._clips):
            return text[: self._random.randint(3, _LONGEST_CLIP)] + "."
        if self._names and len(text) >= _LONG_WORD and text.isalpha() and self._chance(self._names):
            other = self._random.choice(line).text
            if len(other) >= _LONG_WORD and other.isalpha():
                return self._random.choice([text, _capitalized(text)]) + "." + _capitalized(other)
        return text

    def _wrapped(self, line: _Line) -> _Line:
        if self._wrapping == "none":
            return line
        measure: Callable[[str], float] = _type_width if self._wrapping == "font" else len
        indent = " " * (len(line[0].text) + 1) * (self._hanging and not line[0].text[0].isalpha())
        used, width = measure(line[0].text), self._next_width()
        for before, word in pairwise(line):
            used += measure(before.gap + word.text)
            if used > width and before.gap:
                cut = len(word.text) - max(int(used - width) + 1, 3)
                if self._hyphenates and cut >= 3 and word.text.isalpha():
                    word.text, used = f"{word.text[:cut]}-\n{word.text[cut:]}", measure(word.text[cut:])
                else:
                    before.gap, used = "\n" + indent, measure(indent + word.text)
                width = self._next_width()
        return line

    def _next_width(self) -> float:
        return self._width * self._random.uniform(0.78, 1.08) if self._wrapping == "hand" else self._width
