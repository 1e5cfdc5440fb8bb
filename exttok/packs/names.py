"""The names that patterns and rules use, looked up after all packs have had their say."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple, NoReturn

from exttok import limits
from exttok.engine.attributes import attribute_key
from exttok.engine.lexicon import Lexicon
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Atom
from exttok.errors import Problem, did_you_mean
from exttok.language.conditions import read_condition
from exttok.language.expressions import Expanded, compile_pattern, expand, ignoring_case
from exttok.language.part_patterns import pattern_source
from exttok.language.parts import Characters, Part, Regex, Texts
from exttok.language.spellings import read_spelling
from exttok.language.syntax import Mistake, Node, parse
from exttok.language.vocabulary import either
from exttok.packs.positioned import Text

_WORDS = ("capital", "capitals", "small", "letters", "digits", "character", "characters", "optional", "start", "end")


class Definition(NamedTuple):
    text: Text
    shipped: bool


class Spelling(NamedTuple):
    """A pattern in words."""

    alternatives: list[Text]
    shipped: bool

    @property
    def text(self) -> Text:
        return self.alternatives[0]


class _Reported(Exception):
    """A definition that this one uses has a mistake, which is already on the list."""


def unknown(kind: str, name: str, known: Collection[str]) -> str:
    message = f"unknown {kind} '{name}'.{did_you_mean(name, known)}"
    if kind == "type" and name.isidentifier() and name[0].isupper():
        message += f" To make a new type, add:  types: {{{name}: {{}}}}"
    return message


def _advice_on(mistake: Mistake, text: str) -> str:
    mark = text[mistake.offset : mistake.offset + 1]
    is_stray = mistake.message.startswith("bad regular expression") and mark in ("*", "+", "?", ")")
    return f" If the {mark} stands for itself, write \\{mark} to match it." if is_stray else ""


class Names:
    def __init__(self, problems: list[Problem], complete: bool) -> None:
        self.problems = problems
        self.classes: dict[str, str] = {}
        self.patterns: dict[str, Definition | Spelling] = {}
        self.conditions: dict[str, Definition] = {}
        self.types: dict[str, str] = {}  # names and aliases
        self.repositories: set[str] = set()
        self.section_kinds: set[str] = set()
        self.lexicon = Lexicon()
        self.atoms: list[Atom] = []
        self.used: set[tuple[str, str]] = set()  # the kind and name of all that something refers to
        self._complete = complete
        self._atom_numbers: dict[tuple[str, str], int] = {}
        self._parts: dict[str, tuple[Part, bool] | None] = {}
        self._parsed: dict[str, Node | None] = {}
        self._resolving: list[str] = []
        self._condition_uses = 0

    @contextmanager
    def reporting(self, text: Text) -> Iterator[None]:
        """Put a mistake made inside the block on the list, pointing into `text`, and go on after it."""
        if not self._resolving:
            self._condition_uses = 0
        try:
            yield
        except Mistake as mistake:
            self.problems.append(text.problem_at(mistake.offset, mistake.message + _advice_on(mistake, text)))
        except RecursionError:
            self.problems.append(text.problem("this is nested too deeply"))
        except _Reported:
            pass

    def require(self, kind: str, name: str, known: Collection[str], offset: int = 0) -> None:
        if name in known:
            self.used.add((kind, name))
        else:
            self.refuse(offset, unknown(kind, name, known))

    def refuse(self, offset: int, message: str) -> NoReturn:
        """For an unknown name, which may be no mistake if a file could not be read."""
        raise Mistake(offset, message) if self._complete else _Reported

    def type_of(self, name: Text | None) -> str | None:
        """The type that a key such as `type:` names; None if it is absent or unknown."""
        if name is not None:
            with self.reporting(name):
                self.require("type", name, self.types)
                return self.types[name]
        return None

    def expand(self, definition: Definition) -> Expanded | None:
        with self.reporting(definition.text):
            return expand(definition.text, self.resolve, definition.shipped, keep_spaces=False)
        return None

    def resolve(self, name: str, offset: int) -> Expanded:
        """A name as a regular expression uses it."""
        part, shipped = self.part(name, offset)
        if name in self.classes:
            return Expanded(self.classes[name], shipped, is_class=True)
        try:
            return Expanded(part.source if isinstance(part, Regex) else f"(?:{pattern_source(part)})", shipped)
        except Mistake as mistake:
            raise Mistake(offset, mistake.message) from None

    def part(self, name: str, offset: int) -> tuple[Part, bool]:
        """What a name stands for, and whether all of that comes from shipped packs."""
        if name.startswith("@"):
            self.require("repository", name[1:], self.repositories, offset)
        else:
            self.require("class or pattern", name, self.classes.keys() | self.patterns.keys(), offset)
        if name not in self._parts:
            with self._inside(f"{{{name}}}", offset):
                self._parts[name] = self._read_part(name)
        if found := self._parts[name]:
            return found
        raise _Reported

    @cached_property
    def attribute_keys(self) -> list[str]:
        """Not to be asked before the lexicon is filled."""
        return list(dict.fromkeys(map(attribute_key, self.lexicon.attribute_names())))

    def repositories_in_patterns(self) -> tuple[str, ...]:
        return tuple(str(name[1:]) for name in self._parts if name.startswith("@"))

    def _read_part(self, name: str) -> tuple[Part, bool] | None:
        if name in self.classes:
            return Characters((self.classes[name],)), True
        if name.startswith("@"):
            exact, caseless = self.lexicon.words_of(name[1:])
            return Texts(tuple(exact), tuple(caseless)), True
        definition = self.patterns[name]
        if isinstance(definition, Definition):
            expanded = self.expand(definition)
            return (Regex(f"(?:{expanded.source})"), expanded.shipped) if expanded else None
        scope = SpellingScope(self, definition.shipped)
        part = scope.read(definition.alternatives)
        return (part, scope.all_shipped) if part else None

    def condition(self, name: str, offset: int, origin: Origin) -> tuple[Node, RuleScope]:
        self.require("condition", name, self.conditions, offset)
        self._condition_uses += 1
        if self._condition_uses > 20 * limits.RULE_TOKEN_TESTS:
            raise Mistake(offset, f"this tests more tokens than the limit of {limits.RULE_TOKEN_TESTS}")
        definition = self.conditions[name]
        scope = RuleScope(self, definition, origin)
        if name not in self._parsed:
            tree = None
            with self._inside(f"<{name}>", offset), self.reporting(definition.text):
                parsed = parse(definition.text, "sequence")
                read_condition(parsed, scope)  # so that its mistakes are reported where they stand
                tree = parsed
            self._parsed[name] = tree
        if node := self._parsed[name]:
            return node, scope
        raise _Reported

    @contextmanager
    def _inside(self, name: str, offset: int) -> Iterator[None]:
        if name in self._resolving:
            circle = " -> ".join([*self._resolving[self._resolving.index(name) :], name])
            raise Mistake(offset, f"{name} is defined in terms of itself: {circle}")
        if len(self._resolving) >= limits.RULE_DEPTH:
            raise Mistake(offset, f"names are nested deeper than the limit of {limits.RULE_DEPTH} levels")
        self._resolving.append(name)
        try:
            yield
        finally:
            self._resolving.pop()

    def atom(self, atom: Atom) -> int:
        number = self._atom_numbers.setdefault((atom.kind, atom.value), len(self.atoms))
        if number == len(self.atoms):
            self.atoms.append(atom)
        return number


class SpellingScope:
    """The names as the words of one definition see them."""

    def __init__(self, names: Names, shipped: bool) -> None:
        self._names = names
        self.is_shipped_text = shipped
        self.all_shipped = shipped  # until it uses a pattern of a user's

    @property
    def classes(self) -> Mapping[str, str]:
        return self._names.classes

    @property
    def patterns(self) -> Collection[str]:
        return self._names.patterns

    def named(self, name: str, offset: int) -> Part:
        names = self._names
        if not name.startswith("@") and name not in names.classes and name not in names.patterns:
            names.refuse(offset, _unknown_word(name, [*_WORDS, *names.classes, *names.patterns]))
        part, shipped = names.part(name, offset)
        names.used.add(("spelling", name))
        self.all_shipped &= shipped
        return part

    def regex(self, text: str, offset: int) -> Part:
        try:
            expanded = expand(text, self._names.resolve, self.is_shipped_text, keep_spaces=True)
        except Mistake as mistake:
            raise Mistake(offset + mistake.offset, mistake.message) from None
        self.all_shipped &= expanded.shipped
        return Regex(f"(?:{expanded.source})")

    def read(self, alternatives: list[Text], read: Callable[[str, SpellingScope], Part] = read_spelling) -> Part | None:
        """None if one has a mistake, which is then on the list."""
        options = []
        for text in alternatives:
            with self._names.reporting(text):
                options.append(read(text, self))
        return either(options, self) if len(options) == len(alternatives) else None

    def compile(self, part: Part, origin: Origin, words: str) -> Pattern:
        return compile_pattern(Expanded(pattern_source(part), self.all_shipped), origin, words)


def _unknown_word(name: str, known: list[str]) -> str:
    advice = did_you_mean(name, known) or " Words such as digit, letters and capital stand for characters."
    return f"unknown word '{name}'. To match the word itself, write \"{name}\".{advice}"


class RuleScope(SpellingScope):
    """The names as one rule or named condition sees them."""

    def __init__(self, names: Names, definition: Definition, origin: Origin) -> None:
        super().__init__(names, definition.shipped)
        self._definition = definition
        self._origin = origin

    def type_name(self, name: str, offset: int) -> str:
        self._names.require("type", name, self._names.types, offset)
        return self._names.types[name]

    def repository(self, name: str, offset: int) -> str:
        self._names.require("repository", name, self._names.repositories, offset)
        return name

    def attribute(self, name: str, offset: int) -> str:
        keys = self._names.attribute_keys
        if attribute_key(name) not in keys:
            hint = did_you_mean(attribute_key(name), keys) or f" They have: {', '.join(keys)}." * bool(keys)
            self._names.refuse(offset, f"no word list has the attribute '{name}'.{hint}")
        return attribute_key(name)

    def section_kind(self, name: str, offset: int) -> str:
        self._names.require("kind of section", name, self._names.section_kinds, offset)
        return name

    def condition(self, name: str, offset: int) -> tuple[Node, RuleScope]:
        return self._names.condition(name, offset, self._origin)

    def pattern(self, text: str, offset: int, ignore_case: bool) -> Pattern:
        try:
            expanded = expand(text, self._names.resolve, self._definition.shipped, keep_spaces=True)
            return compile_pattern(ignoring_case(expanded) if ignore_case else expanded, self._origin)
        except Mistake as mistake:
            raise Mistake(offset + mistake.offset, mistake.message) from None

    def spelled(self, part: Part, words: str, offset: int) -> Pattern:
        try:
            return self.compile(part, self._origin, words)
        except Mistake as mistake:
            raise Mistake(offset, mistake.message) from None

    def has_condition(self, name: str) -> bool:
        return name in self._names.conditions

    def atom(self, atom: Atom) -> int:
        return self._names.atom(atom)

    def quote(self, node: Node) -> str:
        return str(self._definition.text[node.meta.start_pos : node.meta.end_pos])
