"""A trigram hidden Markov model, kept as counts and smoothed when a score is first needed.

A state is a tag and a variant: the word itself for the commonest words, else whether the word has a capital.
"""

from collections.abc import Sequence
from math import log
from typing import Any

from exttok import limits
from exttok.models.files import ModelFile
from exttok.models.memo import Memo, is_short
from exttok.models.shapes import shape_of
from exttok.models.suffixes import Chances, Guesser

BOUNDARY = 0  # the state and the tag that stand before and after a sentence
UNKNOWN = -1  # in a history: a state that is out of sight
CAPITAL = "A"

History = tuple[int, int]
Options = Sequence[tuple[int, float]]  # states, each with the log probability that it emits the word

_RESERVE = 7.0  # Witten-Bell: the sightings held back for each kind of state that a context has shown
_STATE_SHARE = 0.7  # the say of the last state, against that of the last two tags
_GUESS_WEIGHT = 0.4  # sightings' worth of what the ending suggests
_OTHER_CASE_WEIGHT = 0.6  # and of the same word in another case
_WELL_KNOWN = 10  # sightings after which neither is asked
_NEGLIGIBLE = 0.01
_MOST_TAGS = 6
_UNSEEN_WORD = 1.0
_MOST = 1e15  # no real count is larger
_OTHER_CASE_FREQUENCY = 0.1
_DERIVED_PENALTY = 0.1
_SPACING_WEIGHT = 2.0

_Context = tuple[dict[int, float], float, float]  # counts, the reserve, and the total of both


def read_row(row: str, limit: int) -> dict[int, float]:
    """A row alternates numbers below `limit` and their counts. It is a text, which loads far quicker than a list."""
    fields, counts = row.split(" "), {}
    for index in range(0, len(fields), 2):
        number, count = int(fields[index]), float(fields[index + 1])
        if not (0 <= number < limit and 1e-6 < count < _MOST):
            raise ValueError
        counts[number] = count
    return counts


def variant_of(word: str) -> str:
    return CAPITAL if word[:1].isupper() else ""


class Hmm:
    def __init__(self, file: ModelFile) -> None:
        self._file = file
        content = file.section("hmm")
        with file.reading():
            self.tags = [str(tag) for tag in content["tags"]]
            self.tag_numbers = {tag: number for number, tag in enumerate(self.tags)}
            self._states = {(int(tag), str(variant)): state for state, (tag, variant) in enumerate(content["states"])}
            self.tag_of = [range(len(self.tags))[tag] for tag, _ in content["states"]]
            self._plain_states = [self._states[tag, ""] for tag in range(len(self.tags))]
            self._words: dict[str, Any] = dict(content["words"])
            self._following: dict[str, Any] = dict(content["following"])
            self._spacing: dict[str, Any] = dict(content["spacing"])
            self._numbers = {str(key): min(max(float(count), 1.0), _MOST) for key, count in content["numbers"].items()}
            self._guesser = Guesser(dict(content["endings"]), self._tag_counts)
            seen = self._counts(self._following[""], len(self.tag_of))
            self.size = sum(seen.values())
            total = self.size + len(self.tag_of)
            self.prior = [(seen.get(state, 0.0) + 1) / total for state in range(len(self.tag_of))]
            self.token_bonus = min(abs(float(content["bonus"])), _MOST)
        self.log_prior = list(map(log, self.prior))
        self._contexts: Memo[str, _Context | None] = Memo(self._context)
        self._cached_steps = 0
        # steps[history][state] is the log probability of the state, within a sentence.
        self.steps: Memo[History, _Steps] = Memo(lambda history: _Steps(self, history))
        # The same in running text, where a sentence may have ended unseen.
        self.running_steps: Memo[History, _Steps] = Memo(lambda history: _RunningSteps(self, history))
        # For a word and the character after its gap: the log probabilities of a space between them, and of none.
        self.spacing: Memo[tuple[str, str], tuple[float, float]] = Memo(self._seam, lambda key: is_short(key[0]))

    def _counts(self, row: Any, limit: int) -> dict[int, float]:
        """A row is checked here, so that loading need not look at it."""
        try:
            return read_row(row, limit)
        except (AttributeError, IndexError, ValueError):
            raise self._file.damage() from None

    def _tag_counts(self, row: Any) -> dict[int, float]:
        return self._counts(row, len(self.tags))

    def _context(self, key: str) -> _Context | None:
        if key not in self._following:
            return None
        counts = self._counts(self._following[key], len(self.tag_of))
        reserve = _RESERVE * len(counts)
        return counts, reserve, sum(counts.values()) + reserve

    def contexts(self, history: History) -> list[_Context | None]:
        return [self._contexts[key] for key in context_keys(history, self.tag_of)]

    def note_cached_step(self) -> None:
        self._cached_steps += 1
        if self._cached_steps > 3 * limits.CACHED_TRANSITIONS:
            self._cached_steps = 0
            self.steps.clear()
            self.running_steps.clear()

    def knows(self, word: str) -> bool:
        return word in self._words

    def frequency(self, word: str) -> float:
        """How often it counts as seen. All numbers of a shape count as one word, so none suffers for being unseen."""
        return self._numbers.get(shape_of(word)) or self._tag_chances(word)[1]

    def options(self, word: str, allowed: Sequence[str] = (), derived: Sequence[str] = ()) -> Options:
        """Only `allowed` tags, if the model has any of them. `derived` ones are penalized unless they were seen."""
        chances, frequency = self._tag_chances(word)
        if not word.isalpha():
            frequency = self._numbers.get(shape_of(word), frequency)
        numbers = [self.tag_numbers[tag] for tag in (*allowed, *derived) if tag in self.tag_numbers]
        if numbers:
            seen = self._tag_counts(self._words[word]) if word in self._words else {}
            doubtful = {self.tag_numbers.get(tag) for tag in derived if tag not in allowed}.difference(seen)
            vouched = 1 / (1 + sum(seen.values())) / len(numbers)  # the lexicon's word counts as a sighting
            chances = {
                tag: (chances.get(tag, 0.0) + vouched) * (_DERIVED_PENALTY if tag in doubtful else 1) for tag in numbers
            }
        else:
            floor = max(chances.values()) * _NEGLIGIBLE
            chances = {tag: chance for tag, chance in chances.items() if chance >= floor}
            if len(chances) > 1:  # with the likeliest first, the search gives the others up sooner
                chances = {
                    tag: chances[tag] for tag in sorted(chances, key=chances.__getitem__)[: -_MOST_TAGS - 1 : -1]
                }
        scale, options = frequency / self.size / sum(chances.values()), []
        states, folded, variant = self._states, word.lower(), variant_of(word)
        for tag, chance in chances.items():
            state = states.get((tag, folded)) or states.get((tag, variant)) or self._plain_states[tag]
            options.append((state, log(chance * scale) - self.log_prior[state]))
        return tuple(options)  # the garbage collector stops visiting a tuple of numbers

    def _tag_chances(self, word: str) -> tuple[Chances, float]:
        """Weights of the word's tags, and how often it, or else its class, was seen."""
        row = self._words.get(word)
        counts = {} if row is None else self._tag_counts(row)
        sightings = sum(counts.values(), 0.0)
        if sightings >= _WELL_KNOWN:
            return {tag: count / sightings for tag, count in counts.items()}, sightings
        guessed, alike = self._guesser.guess(word)
        if word.isalpha():  # its class is so wide that it would outweigh most words that were seen
            alike = min(alike, _UNSEEN_WORD)
        other = next((form for form in (word.lower(), word.title()) if form != word and form in self._words), None)
        if other is None and not counts:
            return guessed, alike
        weight = _GUESS_WEIGHT
        if other is not None:
            cased = self._tag_counts(self._words[other])
            total = sum(cased.values())
            share = _OTHER_CASE_WEIGHT * total / (total + 1)
            weight += share
            for tag, count in cased.items():
                counts[tag] = counts.get(tag, 0.0) + share * count / total
            alike = max(alike, total * _OTHER_CASE_FREQUENCY)
        for tag, chance in guessed.items():
            counts[tag] = counts.get(tag, 0.0) + _GUESS_WEIGHT * chance
        return {tag: count / (sightings + weight) for tag, count in counts.items()}, sightings or alike

    def _seam(self, sides: tuple[str, str]) -> tuple[float, float]:
        if not self._spacing:  # the corpus kept none
            return 0.0, 0.0
        glued = 0.5
        for key in spacing_keys(*sides):
            if key in self._spacing:
                counts = self._counts(self._spacing[key], 2)
                glued = (counts.get(1, 0.0) + _SPACING_WEIGHT * glued) / (sum(counts.values()) + _SPACING_WEIGHT)
        glued = min(max(glued, 1e-9), 1 - 1e-9)
        return log(1 - glued), log(glued)


def spacing_keys(word: str, following: str) -> tuple[str, ...]:
    """From general to exact. A space marks a shape, and a tab the kind of the next character."""
    shape, kind = shape_of(word), shape_of(following[:1])
    return "", f" {shape}", word, f" {shape}\t{kind}", f"{word}\t{kind}"


def context_keys(history: History, tag_of: Sequence[int]) -> tuple[str, str, str, str]:
    """The last tag, the last state, the last two tags, and the last two states."""
    first, second = history
    if second == UNKNOWN:
        return "?", "?", "?", "?"
    tag = tag_of[second]
    return f"t{tag}", f"{second}", "?" if first == UNKNOWN else f"t{tag_of[first]} {tag}", f"{first} {second}"


class _Steps(dict[int, float]):
    __slots__ = ("_contexts", "_history", "_hmm")

    def __init__(self, hmm: Hmm, history: History) -> None:
        self._hmm = hmm
        self._history = history
        self._contexts = hmm.contexts(history)

    def __missing__(self, state: int) -> float:
        self._hmm.note_cached_step()
        score = self[state] = log(self.chance(state))
        return score

    def chance(self, state: int) -> float:
        tag, last, tags, both = self._contexts
        chance = self._hmm.prior[state]
        if tag:
            chance = (tag[0].get(state, 0.0) + tag[1] * chance) / tag[2]
        by_state = (last[0].get(state, 0.0) + last[1] * chance) / last[2] if last else chance
        by_tags = (tags[0].get(state, 0.0) + tags[1] * chance) / tags[2] if tags else chance
        chance = _STATE_SHARE * by_state + (1 - _STATE_SHARE) * by_tags
        return (both[0].get(state, 0.0) + both[1] * chance) / both[2] if both else chance


class _RunningSteps(_Steps):
    __slots__ = ()

    def chance(self, state: int) -> float:
        if state == BOUNDARY:
            return super().chance(state)
        return super().chance(state) + super().chance(BOUNDARY) * self._hmm.steps[BOUNDARY, BOUNDARY].chance(state)
