"""Puts suggestions in a draft of a pack, which is compiled on top of the user's packs before it is shown."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

from exttok.authoring.drafting.drafts import Draft, Ids, Item, broken_examples, id_in_words, stacked
from exttok.authoring.editing import example_yaml
from exttok.authoring.suggest.records import Suggestion
from exttok.authoring.yaml_writing import Data, Written, scalar
from exttok.errors import InputError, RuleError
from exttok.formats.display import shortened, visible
from exttok.testing.examples import Judge
from exttok.testing.notation import tokens_of
from exttok.tokenizer import Tokenizer, stack_of

_LISTS = {"abbreviations": "Abbreviation", "acronyms": "Acronym"}
_SECTIONS = {"shapes": "transducers", "fixes": "rules"}
_HEADING = """\
Suggestions from exttok. Read them, and keep those that are right.
Paste what you keep into your pack, or save this file in its folder and name it under `include`."""


class Drafted:
    """A rule or a transducer for each suggestion, and one list for all the entries of a kind."""

    def __init__(self, base: Tokenizer, suggestions: Sequence[Suggestion]) -> None:
        self._base = base
        self._ids = Ids(base)
        self._members: list[tuple[Item, list[Suggestion]]] = []
        for kind in _LISTS:
            if entries := [each for each in suggestions if each.kind == kind]:
                self._members.append((self._list_of(entries), entries))
        self._members += [(self._item_of(each), [each]) for each in suggestions if each.kind in _SECTIONS]
        self._names = {id(each): item.id for item, members in self._members for each in members}
        self._draft = Draft([item for item, _ in self._members])

    def id_of(self, suggestion: Suggestion) -> str:
        return self._names[id(suggestion)]

    @cached_property
    def tokenizer(self) -> Tokenizer:
        return stacked(self._base, self._draft)

    def finished(self) -> str:
        """With an example for each that fails without it, and the inherited examples that they break."""
        if not self._members:
            return "# Nothing to suggest.\n"
        judge = Judge(self.tokenizer)
        for item, members in self._members:
            for text in (text for each in members for text in sorted(each.examples, key=_signs_in)):
                if example := _example(text, self.tokenizer, judge.without(item.id)):
                    item.settings["examples"] = [Written(example, example)]
                    break
        self._draft.overrides = broken_examples(self.tokenizer)
        return self._draft.yaml(_HEADING)

    def _list_of(self, entries: Sequence[Suggestion]) -> Item:
        kind = entries[0].kind
        settings: dict[str, Data] = {}
        if _LISTS[kind] in stack_of(self._base).ruleset.types:
            settings["type"] = _LISTS[kind]
        settings["entries"] = list(map(_entry, entries))
        return Item("repositories", self._ids.free(f"suggested-{kind}"), settings)

    def _item_of(self, suggestion: Suggestion) -> Item:
        name = self._ids.free(id_in_words(suggestion.name, suggestion.settings.get("rule", "")))
        settings: dict[str, Data] = {"description": visible(suggestion.description), **suggestion.settings}
        return Item(_SECTIONS[suggestion.kind], name, settings, visible(suggestion.note))


def _entry(suggestion: Suggestion) -> Written:
    line, comment = scalar(suggestion.name), visible(suggestion.note)
    if "expansion" in suggestion.settings:
        line += f": {scalar(suggestion.settings['expansion'])}"
    else:
        line += ": {can-end: yes}" * bool(suggestion.settings)
        comment += f": {shortened(suggestion.examples[0])}"
    return Written(line, line, comment)


def _signs_in(text: str) -> int:
    return sum(not each.isalnum() for each in text)


def _example(text: str, tokenizer: Tokenizer, without: Tokenizer) -> str | None:
    """If the two read the text differently. It names only the types that differ."""
    with suppress(InputError, RuleError):
        found, other = ([each._replace(form=None) for each in tokens_of(read(text))] for read in (tokenizer, without))
        if found != other:
            types = {each.text: each.type for each in other}
            alike = [types.get(each.text, each.type) == each.type for each in found]
            return example_yaml(
                text, [each._replace(type=None) if same else each for each, same in zip(found, alike, strict=True)]
            )
    return None
