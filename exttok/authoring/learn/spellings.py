"""How some texts are spelled, from the way a person would put it to the texts themselves."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exttok.authoring.drafting.wording import Run, either, in_series
from exttok.authoring.learn.cures import STRONG, strength_of
from exttok.authoring.learn.vocabulary import Vocabulary, kind_of
from exttok.language.shapes import quoted

_APOSTROPHES = ("'", "’")
_SINGULARS = {name: f"a {name}" for name in ("number", "letter", "capital", "digit")} | {"apostrophe": "an apostrophe"}
_LONG = 3  # a run of this length that every sample has is no accident


class Step(NamedTuple):
    """One way to spell one run."""

    source: str
    cost: float = 0
    strength: float = 0
    needle: str = ""
    said: str = ""

    @property
    def words(self) -> str:
        if self.said:
            return self.said
        if self.needle:
            return self.source.partition('" or "')[0].removesuffix("i").removesuffix('"') + '"'
        if self.source[0] == "@":
            return f"a word of the list {self.source.replace('@', '')}"
        return _SINGULARS.get(self.source) or self.source.replace('"i', '"')


class Spelling(NamedTuple):
    steps: tuple[Step, ...]
    cost: float
    said: str = ""  # in plain words, if its steps do not read well

    @property
    def source(self) -> str:
        return ", ".join(step.source for step in self.steps)

    @property
    def words(self) -> str:
        return self.said or in_series([step.words for step in self.steps])

    @property
    def strength(self) -> float:
        return sum(step.strength for step in self.steps)

    @property
    def needles(self) -> tuple[str, ...]:
        return tuple(step.needle for step in self.steps if step.needle)


def spellings_of(samples: Sequence[Sequence[Run]], vocabulary: Vocabulary, fixed: Sequence[int] = ()) -> list[Spelling]:
    """A step for each run, if all samples have the same runs in the same order. The `fixed` runs are spelled out."""
    distinct = list(dict.fromkeys(map(tuple, samples)))
    if len({tuple(text if kind == "signs" else kind for kind, text in sample) for sample in distinct}) > 1:
        return []
    speller = _Speller(distinct, vocabulary)
    options = [
        [literal_step(speller.column(index), any_case=True, opens=not index)]
        if index in fixed
        else speller.steps(index)
        for index in range(len(distinct[0]))
    ]
    natural = [each[0] for each in options]
    choices = [natural, [each[min(1, len(each) - 1)] for each in options]]
    choices += [
        [*natural[:index], step, *natural[index + 1 :]] for index, each in enumerate(options) for step in each[1:]
    ]
    unique = dict.fromkeys(map(tuple, choices))
    return [
        Spelling(steps, max(step.cost for step in steps) + 0.2 * sum(step.cost > 0 for step in steps))
        for steps in unique
    ]


def are_names(samples: Sequence[Sequence[Run]]) -> bool:
    """Capitalized words with signs between them, as in Kaplan-Meier."""
    words = [run.text for sample in samples for run in sample if run.kind != "signs"]
    return len(words) > len(samples) and all(word.istitle() and word.isalpha() and len(word) > 1 for word in words)


def chains_of(samples: Sequence[Sequence[Run]], vocabulary: Vocabulary) -> Iterator[Spelling]:
    """Words with one sign between them, however many: a_b and a_b_c2."""
    signs = {run.text for sample in samples for run in sample if run.kind == "signs"}
    if len(signs) != 1 or any(sample[0].kind == "signs" or sample[-1].kind == "signs" for sample in samples):
        return
    (sign,) = signs
    kinds = {run.kind for sample in samples for run in sample} - {"signs"}
    is_rare = strength_of(sign) >= STRONG
    word: str = "letters and digits" if len(kinds) > 1 or (is_rare and "letters" in kinds) else kinds.pop()
    if not is_rare and all(run.text.isupper() for sample in samples for run in sample if run.kind == "letters"):
        word = word.replace("letters", "capitals")
    link = _sign_step(sign, vocabulary)
    # A code of capitals and digits must hold a capital, or it would take dates and fractions too.
    first = f"(({word}) containing capital)" if word == "capitals and digits" else word
    steps = (Step(first), link._replace(source=f"1 or more ({link.source}, {word})"))
    yield Spelling(steps, 0, f"{'numbers' if word == 'digits' else 'words'} with {link.words} between them")


def literal_step(texts: Sequence[str], any_case: bool, cost: float = 0, opens: bool = False) -> Step:
    """A word in small letters may also open a sentence, while one of two letters in capitals is often another word."""
    spelled = list(dict.fromkeys(texts))
    if any_case:
        small = [text for text in spelled if text.islower() and len(text) > 1]
        caseless = [text for text in small if len(text) >= _LONG]
        spelled = [text for text in spelled if text.lower() not in caseless]
        spelled += [text.capitalize() for text in small if opens and text not in caseless and text[0].isalpha()]
        sources = [f"{quoted(text)}i" for text in caseless] + list(map(quoted, spelled))
    else:
        sources = list(map(quoted, spelled))
    lowered = {text.lower() for text in texts}
    return Step(either(sources), cost, min(map(strength_of, texts)), lowered.pop() if len(lowered) == 1 else "")


def _word_step(texts: Sequence[str], opens: bool) -> Step:
    """With more of the token after it, even one letter may open a sentence: p<0.05, l'homme."""
    opening = [text.upper() for text in texts if opens and len(text) == 1]
    return literal_step([*texts, *opening], any_case=True, opens=opens)


def _sign_step(sign: str, vocabulary: Vocabulary) -> Step:
    if sign in _APOSTROPHES and vocabulary.has_base:
        return Step("apostrophe", 0, strength_of(sign))
    return literal_step([sign], any_case=False)


def _counted(texts: Sequence[str], name: str) -> str:
    """The plural `name`, as many as the texts have."""
    fewest, most = min(map(len, texts)), max(map(len, texts))
    return name[:-1] if most == 1 else f"{most} {name}" if fewest == most else f"{fewest} to {most} {name}"


class _Speller:
    """Gives the ways to spell each run, the natural one first."""

    def __init__(self, samples: Sequence[Sequence[Run]], vocabulary: Vocabulary) -> None:
        self._samples = samples
        self._vocabulary = vocabulary
        self._runs = runs = samples[0]
        signs = [run.text for run in runs if run.kind == "signs"]
        numbers = [run.text for sample in samples for run in sample if run.kind == "digits"]
        letters = [index for index, run in enumerate(runs) if run.kind == "letters"]
        self._has_digits = bool(numbers)
        self._has_rare_sign = any(strength_of(sign) >= STRONG for sign in signs)
        self._has_word = any(self._is_a_word(index) for index in letters)
        # Other text is unlikely to look like it, so the lengths of its runs need not be held to.
        self._stands_out = self._has_rare_sign or self._has_word or (bool(letters) and len(signs) > 1)
        # Its numbers count something, as in 10-20 and 5mg, and are not part of a code.
        self._is_measure = (
            not (letters and runs[0].kind == "letters" and len(runs[0].text) > 1)
            and "#" not in signs
            and len(numbers) <= 2 * len(samples)
            and all(len(each) <= _LONG or not each.isdecimal() for each in numbers)
        )
        self._is_a_reading = (
            not letters and all(1 < len(each) <= _LONG for each in numbers) and _LONG in map(len, numbers)
        )

    def column(self, index: int) -> list[str]:
        return [sample[index].text for sample in self._samples]

    def steps(self, index: int) -> list[Step]:
        kind, text = self._runs[index]
        if kind == "signs":
            return [_sign_step(text, self._vocabulary)]
        found = self._digits(self.column(index)) if kind == "digits" else self._letters(index)
        natural, *others = found
        others = [step for step in others if step.source != natural.source]
        return [natural._replace(cost=0), *sorted(others, key=lambda step: step.cost)]

    def _is_a_word(self, index: int) -> bool:
        """Whether a run of letters stands for itself, and not for any like it."""
        texts = self.column(index)
        if len(texts) > 1:
            return len({text.lower() for text in texts}) == 1
        if self._has_digits:
            return not texts[0].isupper() or (len(texts[0]) == 1 and index > 0 and not self._has_rare_sign)
        return not self._has_rare_sign or sum(run.kind == "letters" for run in self._runs) == 1

    def _digits(self, texts: list[str]) -> list[Step]:
        number, literal = Step(self._vocabulary.number, 1, 1), literal_step(texts, False, 2.5)
        agree, fewest = len(set(texts)) == 1, min(map(len, texts))
        tight = [literal] * agree
        if not all(map(str.isdecimal, texts)):
            is_code = self._runs[0].text.isupper() and all(text.count(".") == 1 and "," not in text for text in texts)
            return [Step('(digits, ".", digits)', 0, 2)] * is_code + [number, *tight]
        exact = Step(_counted(texts, "digits"), 1.2, 1 + (fewest >= _LONG))
        tight = [Step(f"{fewest} or more digits", 1, 1)] * (fewest > 1) + [exact, *tight]
        if self._is_measure and agree and len(texts) > 1:
            return [literal, number]
        if self._is_measure and self._is_a_reading and not self._stands_out:
            return [Step(f"2 to {_LONG} digits", 0, 1), *tight]
        if self._is_measure:
            return [number, *tight]
        if not self._stands_out and (fewest >= _LONG or len(self._runs) > _LONG):
            is_regular = len(set(map(len, texts))) == 1 and fewest > 1
            if is_regular or fewest >= _LONG:
                return [exact if is_regular else tight[0], *tight]
        return [Step("digits", 0, 1), *tight]

    def _letters(self, index: int) -> list[Step]:
        texts = self.column(index)
        fewest = min(map(len, texts))
        name = "capitals" if all(map(str.isupper, texts)) else "letters"
        if self._is_measure and self._has_digits and all(map(str.islower, texts)):
            name = "small letters"
        strength = 0.5 * (name == "capitals")
        is_initial = max(map(len, texts)) == 1 and (len(texts) > 1 or not self._stands_out) and not self._has_rare_sign
        free = Step(name[:-1] if is_initial else name, 0, strength)
        if are_names(self._samples):
            free = Step("(capital, letters)", 0, 1, said="a capitalized word")
        if self._is_a_word(index):
            return [_word_step(texts, opens=not index), literal_step(texts, any_case=False, cost=1)]
        tight = [Step("small letters", 0.8)] * all(map(str.islower, texts))
        tight += [Step(f"{fewest} or more {name}", 1.1, strength)] * (fewest > 1)
        tight += [
            Step(_counted(texts, name), 1.3, 2 * strength),
            literal_step(texts, any_case=True, cost=2 if len(texts) == 1 else 2.6),
        ]
        if len(set(texts)) > 1 and self._is_measure and self._has_digits:
            if kind := kind_of(texts):
                return [Step(kind.source, 0, 2, said=f"one of the {kind.name}"), *tight]
            if shared := self._vocabulary.shared_lists(texts):
                return [Step(either([f"@{name}" for name in shared]), 0, 2), *tight]
            if fewest >= _LONG:  # shorter endings, as in 2nd and 3D, are of another kind
                return [Step(f"{_LONG} or more {name}"), *tight]
        if free.source == "letters" and not self._stands_out and not self._has_digits and fewest > 1:
            return [
                Step("2 or more letters") if len(self._runs) == _LONG and self._runs[1].text in "/." else free,
                *tight,
            ]
        return [free, *tight]
