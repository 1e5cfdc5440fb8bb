"""The names that a spelling can use, and the kinds of character that plain words stand for."""

from collections.abc import Collection, Mapping
from typing import Protocol

from exttok.language.parts import Characters, Either, Part, Texts, texts

# Each stands for a class of the packs, and for a Unicode category in a pack that has no such class.
PLAIN_WORDS = {
    "capital": ("upper", r"[\p{Lu}]"),
    "small letter": ("lower", r"[\p{Ll}]"),
    "letter": ("letter", r"[\p{L}\p{M}]"),
    "digit": ("digit", r"[\p{Nd}]"),
}


class Vocabulary(Protocol):
    """A look-up raises a `Mistake` at `offset` for one that does not exist."""

    @property
    def classes(self) -> Mapping[str, str]: ...

    @property
    def patterns(self) -> Collection[str]: ...

    @property
    def is_shipped_text(self) -> bool: ...

    def named(self, name: str, offset: int) -> Part:
        """A class, a pattern, a spelling or a @repository."""

    def regex(self, text: str, offset: int) -> Part: ...


def plain_class(word: str, vocabulary: Vocabulary) -> Characters:
    name, category = PLAIN_WORDS[word]
    return Characters((vocabulary.classes.get(name) or vocabulary.classes.get(word) or category,))


def letter_or_digit(vocabulary: Vocabulary) -> Characters:
    return union([plain_class("letter", vocabulary), plain_class("digit", vocabulary)], vocabulary)


def either(options: list[Part], vocabulary: Vocabulary) -> Part:
    if len(options) == 1:
        return options[0]
    sets = [each for each in options if isinstance(each, Characters)]
    if len(sets) == len(options):
        return union(sets, vocabulary)
    plain = [each for each in map(_plain_texts, options) if each]
    return texts(text for each in plain for text in each) if len(plain) == len(options) else Either(tuple(options))


def _plain_texts(part: Part) -> tuple[str, ...]:
    if isinstance(part, Characters) and all(len(member) == 1 for member in part.members):
        return part.members
    return part.exact if isinstance(part, Texts) and not part.caseless else ()


def union(sets: list[Characters], vocabulary: Vocabulary) -> Characters:
    members = dict.fromkeys(member for each in sets for member in each.members)
    letter, digit, both = map(vocabulary.classes.get, ("letter", "digit", "alnum"))
    if letter in members and digit in members and both:  # so that a pack's change to that class counts
        return Characters((both, *(member for member in members if member not in (letter, digit))))
    return Characters(tuple(members))
