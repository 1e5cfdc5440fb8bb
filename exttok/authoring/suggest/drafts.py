"""Writes suggestions as a pack file, which is compiled on top of the user's packs before it is shown."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import count
from pathlib import Path

from exttok.authoring.editing import example_yaml, scalar
from exttok.authoring.suggest.records import Suggestion
from exttok.errors import InputError, PackError, RuleError
from exttok.formats.display import shortened, visible
from exttok.packs.compiling import Compilation
from exttok.packs.stack import ExpectedToken
from exttok.testing.examples import Judge
from exttok.testing.notation import tokens_of
from exttok.testing.running import Suite
from exttok.testing.sources import Sources
from exttok.tokenizer import Tokenizer, options_of, stack_of

_LISTS = {"abbreviations": "Abbreviation", "acronyms": "Acronym"}
_SECTIONS = {"shapes": "transducers", "fixes": "rules"}
# The classes that suggestions use, for a pack that does not build on `base`.
_CLASSES = {"upper": "[Lu, Lt]", "lower": "Ll", "letter": "[L, M]", "digit": "Nd", "alnum": "[L, M, Nd]"}
_GRAMMAR = re.compile(r"\b(if|glued|followed by|then (no )?\w+|at|before|after)\b|\\U\w{8}")
_FILE = Path("/suggested.yaml").resolve()
_HEADING = """\
# Suggestions from exttok. Read them, and keep those that are right.
# Paste what you keep into your pack, or save this file in its folder and name it under `include`.
format: 1"""


class Draft:
    def __init__(self, tokenizer: Tokenizer, suggestions: Sequence[Suggestion]) -> None:
        self._base = tokenizer
        self._suggestions = suggestions
        self._examples: dict[str, str] = {}
        self._overrides: list[str] = []
        self._classes: list[str] = []
        taken, self._ids = set(Sources(stack_of(tokenizer)).known), dict[object, str]()
        for each in suggestions:
            if self._key(each) not in self._ids:
                stem = f"suggested-{each.kind}" if each.kind in _LISTS else _stem(each)
                self._ids[self._key(each)] = name = next(
                    name for name in (stem + f"-{number}" * (number > 1) for number in count(1)) if name not in taken
                )
                taken.add(name)

    @staticmethod
    def _key(suggestion: Suggestion) -> object:
        return suggestion.kind if suggestion.kind in _LISTS else id(suggestion)

    def id_of(self, suggestion: Suggestion) -> str:
        return self._ids[self._key(suggestion)]

    @cached_property
    def tokenizer(self) -> Tokenizer:
        files = [pack.file for pack in stack_of(self._base).packs]
        try:
            stack = Compilation([*files, _FILE], {_FILE: self._yaml()}).stack
        except PackError:
            self._classes = [name for name in _CLASSES if name not in Compilation(files).names.classes]
            stack = Compilation([*files, _FILE], {_FILE: self._yaml()}).stack
        return Tokenizer(stack, options_of(self._base))

    def finished(self) -> str:
        """With an example for each that fails without it, and the inherited examples that they break."""
        if not self._suggestions:
            return "# Nothing to suggest.\n"
        judge = Judge(self.tokenizer)
        for each in self._suggestions:
            for text in sorted(each.examples, key=lambda text: sum(not each.isalnum() for each in text)):
                if (name := self.id_of(each)) not in self._examples:
                    with suppress(InputError, RuleError):
                        self._try_example(name, text, judge.without(name))
        suite = Suite(self.tokenizer)
        broken = (case.owner or case.text for case in suite.cases if suite.run(case).status == "failed")
        self._overrides = list(dict.fromkeys(broken))
        return self._yaml()

    def _try_example(self, name: str, text: str, without: Tokenizer) -> None:
        found, other = tokens_of(self.tokenizer(text)), tokens_of(without(text))
        types = {each.text: each.type for each in other}
        tokens: list[ExpectedToken] = [
            each._replace(form=None, type=each.type if types.get(each.text, each.type) != each.type else None)
            for each in found
        ]
        if [each._replace(form=None) for each in found] != [each._replace(form=None) for each in other]:
            self._examples[name] = example_yaml(text, tokens)

    def _yaml(self) -> str:
        lines = [_HEADING]
        if self._overrides:
            lines += ["", "# The suggestions change what the examples of these inherited rules show.", "overrides:"]
            lines += [f"  - {scalar(each)}" for each in self._overrides]
        if self._classes:
            lines += ["", "characters:", *(f"  {name}: {{unicode: {_CLASSES[name]}}}" for name in self._classes)]
        sections = {"repositories": [line for kind in _LISTS for line in self._repository(kind)]}
        sections |= {section: list(self._items(kind)) for kind, section in _SECTIONS.items()}
        for section, body in sections.items():
            lines += ["", f"{section}:", *body[:-1]] if body else []
        return "\n".join(lines) + "\n"

    def _repository(self, kind: str) -> Iterator[str]:
        entries = [each for each in self._suggestions if each.kind == kind]
        if not entries:
            return
        yield f"  {self.id_of(entries[0])}:"
        if _LISTS[kind] in stack_of(self._base).ruleset.types:
            yield f"    type: {_LISTS[kind]}"
        yield "    entries:"
        for each in entries:
            entry = scalar(each.name)
            if "expansion" in each.settings:
                yield f"      - {entry}: {scalar(each.settings['expansion'])}  # {visible(each.note)}"
            else:
                entry += ": {can-end: yes}" * bool(each.settings)
                yield f"      - {entry}  # {each.note}: {shortened(each.examples[0])}"
        yield from self._example_lines(entries[0])

    def _items(self, kind: str) -> Iterator[str]:
        for each in (each for each in self._suggestions if each.kind == kind):
            yield from (f"  # {visible(each.note)}", f"  - id: {scalar(self.id_of(each))}")
            yield from (f"    {key}: {scalar(value)}" for key, value in each.settings.items())
            yield from self._example_lines(each)

    def _example_lines(self, suggestion: Suggestion) -> Iterator[str]:
        if example := self._examples.get(self.id_of(suggestion)):
            yield from ("    examples:", f"      - {example}")
        yield ""


def _stem(suggestion: Suggestion) -> str:
    """An id in the words of the rule itself: join-degree-c, split-number-comma."""
    rule = re.sub(
        r'"([^\w\s])"', lambda mark: re.split("[ -]", _name_of(mark[1]))[0], suggestion.settings.get("rule", "")
    )
    words = re.findall(r"[^\W_]+", f"{suggestion.name} {_GRAMMAR.sub(' ', rule)}")
    return "-".join(words[:5]).lower()[:50]


def _name_of(mark: str) -> str:
    return "period" if mark == "." else unicodedata.name(mark, "")
