"""Reads a spelling, such as: 1 to 2 digits, "/", optional letters. docs/rules.md explains the words.

It is read by hand and not by Lark, since any class or pattern of a pack is a word here, whatever its name.
"""

from exttok import limits
from exttok.errors import did_you_mean
from exttok.language.parts import (
    ANY_CHARACTER,
    END,
    START,
    AnyCase,
    Characters,
    Look,
    Part,
    Regex,
    Repeat,
    Series,
    Unaware,
    Whole,
    Yielding,
    escaped,
    series,
    texts,
    without,
)
from exttok.language.range_words import BOUNDS, read_integers, read_numbers
from exttok.language.shapes import has_placeholder, in_words, shapes_like
from exttok.language.syntax import Mistake
from exttok.language.vocabulary import PLAIN_WORDS, Vocabulary, either, letter_or_digit, plain_class, union
from exttok.language.word_stream import Word, WordStream

_NUMERALS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_TESTS = ("followed by", "preceded by", "starting with", "ending with", "containing")
_CONDITIONS = (*_TESTS, *(f"not {each}" for each in _TESTS), "except", "in any case", "taken whole")
_VERBS = {"starts with": "starting with", "ends with": "ending with", "contains": "containing"}
_ANYTHING = Regex(r"[\s\S]*")


def read_spelling(text: str, vocabulary: Vocabulary, offset: int = 0) -> Part:
    reader = _Reader(text, vocabulary, offset)
    return reader.finished(reader.series())


def read_shape(shape: str, vocabulary: Vocabulary, offset: int = 0) -> Part:
    if not has_placeholder(shape):
        advice = "Write A for a capital, a for a small letter and 9 for a digit, as in AA-999; or use 'like'."
        raise Mistake(offset, f"this shape could only match itself. {advice}")
    return _shape(shape, vocabulary)


def read_samples(samples: list[str], vocabulary: Vocabulary) -> Part:
    return either([_shape(shape, vocabulary) for shape in shapes_like(samples)], vocabulary)


def _shape(shape: str, vocabulary: Vocabulary) -> Part:
    return _Reader(in_words(shape), vocabulary, 0, plain_words_first=True).series()


def read_quality(text: str, vocabulary: Vocabulary, offset: int) -> tuple[Part, bool]:
    """What a rule says of a whole token, as in: not ending with "ly". Return its spelling, and if it is denied."""
    reader = _Reader(text, vocabulary, offset)
    part, negated = reader.quality()
    return reader.finished(part), negated


def _from_its_shortest(part: Part) -> Part:
    """After any characters, a leading run need be no longer than its least."""
    if isinstance(part, Series):
        return Series((_from_its_shortest(part.items[0]), *part.items[1:]))
    if isinstance(part, Repeat) and isinstance(part.item, Characters):
        return Repeat(part.item, part.least, part.least) if part.least else Series(())
    return part


class _Reader:
    def __init__(self, text: str, vocabulary: Vocabulary, offset: int, plain_words_first: bool = False) -> None:
        self._words = WordStream(text, offset)
        self._vocabulary = vocabulary
        # A name that a user's pack defines must not change what a shipped spelling says.
        self._plain_words_first = plain_words_first or vocabulary.is_shipped_text
        self._depth = 0
        self._plural = False  # of the last part that was read

    def finished(self, part: Part) -> Part:
        word = self._words.peek()
        if word.kind == "end":
            return part
        raise Mistake(word.offset, "this bracket closes nothing") if word.text == ")" else self._misplaced(word)

    def _misplaced(self, word: Word) -> Mistake:
        hint = did_you_mean(word.text, [*(each.split()[0] for each in _CONDITIONS), "or", "and"])
        if meant := next((each for each in _CONDITIONS if each.split()[0] == word.text), None):
            hint = f" Did you mean '{meant}'?"
        return Mistake(word.offset, f"'{word.text}' does not fit here; a comma goes between two parts.{hint}")

    def quality(self) -> tuple[Part, bool]:
        words = self._words
        words.takes("is")
        negated = bool(words.takes("not"))
        if words.sees(*BOUNDS):
            return read_numbers(words, self._vocabulary.classes), negated
        verb = words.takes(*_TESTS, *_VERBS, "spelled", "shaped", "like") or ""
        if verb in ("shaped", "like"):
            return self._shapes(verb), negated
        part, verb = self._choice(), _VERBS.get(verb, verb)
        if verb in ("ending with", "containing"):
            part = Series((_ANYTHING, _from_its_shortest(part)))
        if verb in ("starting with", "containing"):
            part = Series((Unaware(part), Repeat(ANY_CHARACTER, 0, None)))
        return part, negated

    def _shapes(self, verb: str) -> Part:
        given: list[tuple[str, int]] = []
        while not given or self._words.takes("or"):
            word = self._words.next()
            if word.kind not in ("text", "list") or word.caseless:
                example = "AA-999" if verb == "shaped" else "AB-123"
                raise Mistake(word.offset, f"'{verb}' takes text in quotes, as in: token {verb} \"{example}\"")
            given += [(each, word.offset) for each in (word.entries() if word.kind == "list" else [word.unquoted()])]
        if verb == "like":
            return read_samples([text for text, _ in given], self._vocabulary)
        return either([read_shape(text, self._vocabulary, offset) for text, offset in given], self._vocabulary)

    def series(self) -> Part:
        items: list[Part] = []
        while not items or self._words.takes(","):
            if self._words.sees(*_CONDITIONS):
                items = [self._conditions(series(*items) if items else None)]
            else:
                items.append(self._conditions(self._choice()))
        return series(*items)

    def _conditions(self, part: Part | None) -> Part:
        words = self._words
        while words.sees(*_CONDITIONS) or (words.sees(*_CONDITIONS, ahead=1) and words.takes("and")):
            offset, condition = words.peek().offset, words.takes(*_CONDITIONS) or ""
            if part is None and not condition.endswith(" by"):
                raise Mistake(offset, f"'{condition}' comes after the part that it speaks of")
            part = self._conditioned(Series(()) if part is None else part, condition, offset)
        assert part is not None
        return part

    def _conditioned(self, part: Part, condition: str, offset: int) -> Part:
        if condition == "in any case":
            return AnyCase(part)
        if condition == "taken whole":
            return Whole(part)
        other, negated, test = self._choice(), condition.startswith("not "), condition.removeprefix("not ")
        if test == "except":
            return self._except(part, other)
        if test == "containing":
            if not isinstance(part, Repeat) or not isinstance(part.item, Characters):
                message = "only a run takes 'containing', as in: letters containing \"x\". For a whole match"
                raise Mistake(offset, f"{message}, use the key 'contains'")
            lead = Repeat(part.item, 0, part.most and part.most - 1) if part.most != 1 else Series(())
            other = Series((lead, _from_its_shortest(other)))
        look = Look(other, test in ("preceded by", "ending with"), negated)
        if test == "ending with":
            return Series((Yielding(part), look))
        return Series((part, look) if test == "followed by" else (look, part))

    def _except(self, part: Part, other: Part) -> Part:
        inner = part.item if isinstance(part, Repeat) else part
        if isinstance(inner, Characters) and isinstance(other, Characters):
            rest = without(inner, other)
            return Repeat(rest, part.least, part.most) if isinstance(part, Repeat) else rest
        going_on = inner if isinstance(inner, Characters) and inner is not part else letter_or_digit(self._vocabulary)
        return Series((Look(Series((other, Look(going_on, False, True))), False, True), part))

    def _choice(self) -> Part:
        if self._words.takes("optional"):
            part = self._nested(self._words.peek().offset, whole_series=False)
            is_run = isinstance(part, Repeat) and part.least <= 1
            return Repeat(part.item, 0, part.most) if isinstance(part, Repeat) and is_run else Repeat(part, 0, 1)
        options = [self._counted()]
        while self._words.takes("or"):
            word, after_run = self._words.peek(), self._plural
            options.append(self._counted())
            if after_run and self._plural and self._is_class_name(word.text):
                advice = "Write 'and' for a mix of the two, or put round brackets around each for one or the other."
                raise Mistake(word.offset, f"'or' between two runs can be read in two ways. {advice}")
        return either(options, self._vocabulary)

    def _is_class_name(self, word: str) -> bool:
        return word == "small" or any(self._class(word.removesuffix(ending)) for ending in ("s", "es"))

    def _nested(self, offset: int, whole_series: bool) -> Part:
        self._depth += 1
        if self._depth > limits.RULE_DEPTH:
            raise Mistake(offset, f"this is nested deeper than the limit of {limits.RULE_DEPTH} levels")
        part = self.series() if whole_series else self._choice()
        self._depth -= 1
        return part

    def _counted(self) -> Part:
        words = self._words
        count = self._count()
        of_text = count is not None and words.takes("of") and words.peek().kind == "text"
        part = self._set(words.next()) if of_text else self._single()
        if count is not None or self._plural:
            while words.sees("and") and not words.sees(*_CONDITIONS, ahead=1):
                offset = words.next().offset
                other = self._set(words.next()) if words.peek().kind == "text" else self._single()
                if not isinstance(part, Characters) or not isinstance(other, Characters):
                    raise Mistake(offset, "'and' mixes kinds of character in a run; a comma goes between two parts")
                part, self._plural = union([part, other], self._vocabulary), True
        least, most = count or (1, None if self._plural else 1)
        return part if least == most == 1 else Repeat(part, least, most)

    def _count(self) -> tuple[int, int | None] | None:
        words, offset = self._words, self._words.peek().offset
        if words.sees("any number of", "any of"):
            return (0, None) if words.takes("any number", "any") == "any number" else (1, 1)
        bound = words.takes("up to", "at most", "at least")
        if not bound and words.peek().kind != "number" and words.peek().text not in _NUMERALS:
            return None
        first = self._whole_number()
        least, most = (0, first) if bound else (first, self._whole_number() if words.takes("to") else first)
        if bound == "at least" or (not bound and least == most and words.takes("or more")):
            return first, None
        if most < max(least, 1):
            raise Mistake(offset, "the largest count must be at least 1, and at least the smallest")
        if words.peek().kind == "end" or words.sees(",", ")", "or"):
            raise Mistake(offset, f'a count needs a part after it. To match the number itself, write "{most}"')
        return least, most

    def _whole_number(self) -> int:
        word = self._words.next()
        if word.text in _NUMERALS:
            return _NUMERALS.index(word.text) + 1
        if not word.text.isdecimal():
            raise Mistake(word.offset, "a count is a whole number, as in: 2 to 4 digits")
        if len(word.text) > 9 or int(word.text) > limits.CHUNK_CHARACTERS:
            raise Mistake(word.offset, f"a count is at most {limits.CHUNK_CHARACTERS:,}")
        return int(word.text)

    def _set(self, word: Word) -> Characters:
        self._plural = False
        characters = word.unquoted()
        if self._words.sees("to"):
            return self._span(word)
        return Characters(tuple(dict.fromkeys(characters + characters.swapcase() * word.caseless)))

    def _span(self, first: Word) -> Characters:
        self._words.next()
        last = self._words.next()
        low, high = first.unquoted(), last.unquoted() if last.kind == "text" else ""
        if len(low) != 1 or len(high) != 1 or low > high or first.caseless or last.caseless:
            raise Mistake(first.offset, 'a range runs from one character to a later one, as in: "a" to "h"')
        return Characters((f"[{escaped(low)}-{escaped(high)}]",))

    def _single(self) -> Part:
        words = self._words
        if words.peek(1).kind not in ("end", "mark") or words.peek(1).text == "(":
            words.takes("a", "an", "the")
        if words.peek(1).kind == "text":
            words.takes("text")
        word = words.next()
        if word.text == "(":
            part = self._nested(word.offset, whole_series=True)
            if words.peek().kind == "end":
                raise Mistake(word.offset, 'this bracket is never closed. To match a bracket itself, write "("')
            if not words.takes(")"):
                raise self._misplaced(words.peek())
            self._plural = False
            return part
        self._plural = False
        if word.kind == "text":
            return self._span(word) if words.sees("to") else texts([word.unquoted()], word.caseless)
        if word.kind == "list":
            return texts(word.entries(), word.caseless)
        if word.kind == "repository":
            return self._vocabulary.named(word.text, word.offset)
        if word.kind == "regex":
            part = self._vocabulary.regex(word.inside, word.offset + 1)
            return AnyCase(part) if word.caseless else part
        if word.kind != "name":
            raise Mistake(word.offset, 'a part is missing here, such as: digits, 2 capitals or "-"')
        return self._named(word)

    def _named(self, word: Word) -> Part:
        words, vocabulary, name = self._words, self._vocabulary, word.text
        if name in ("number", "integer") and words.sees(*BOUNDS):
            return read_numbers(words, vocabulary.classes) if name == "number" else read_integers(words)
        if name in ("start", "end"):
            return START if name == "start" else END
        if name in ("small", "capital") and (noun := words.takes("letters", "letter")):
            self._plural = noun == "letters"
            return plain_class("small letter" if name == "small" else name, vocabulary)
        if name in vocabulary.patterns and not self._plain_words_first:
            return vocabulary.named(name, word.offset)
        singulars = [name.removesuffix(ending) for ending in ("s", "es") if name.endswith(ending)]
        for each in [*singulars, name] if self._plain_words_first else [name, *singulars]:
            if found := self._class(each):
                self._plural = each != name
                return found
        for each in (name, *singulars):
            if each in vocabulary.patterns:
                self._plural = each != name
                return vocabulary.named(each, word.offset)
        if name == "optional":
            raise Mistake(word.offset, "'optional' comes first, before any count or 'or'; or put its part in brackets")
        return vocabulary.named(name, word.offset)  # which says that it is unknown

    def _class(self, name: str) -> Characters | None:
        if name in PLAIN_WORDS:
            return plain_class(name, self._vocabulary)
        if name == "character":
            return ANY_CHARACTER
        source = self._vocabulary.classes.get(name)
        return Characters((source,)) if source else None
