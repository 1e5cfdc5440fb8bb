"""Lays packs on one another and compiles the result, reporting every mistake in one run."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

import lark
import yaml

from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Rule, Ruleset, Transducer
from exttok.engine.sections import UNLISTED
from exttok.errors import PackError
from exttok.files.memo import remembering
from exttok.language.compiler import compile_rule, started_kinds
from exttok.packs.characters import define_classes, delimiters_of
from exttok.packs.examples import read_declarations, read_examples
from exttok.packs.heading_lists import compile_headings
from exttok.packs.model_settings import check_tags, read_model_settings
from exttok.packs.names import Definition, Names, RuleScope, Spelling
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import Pack, PackReader, Refusal
from exttok.packs.repositories import Repositories
from exttok.packs.stack import Example, Stack
from exttok.packs.transducers import compile_transducer
from exttok.packs.types import TypeTree


class Item(NamedTuple):
    """A transducer or a rule. One that replaces an inherited one keeps that one's layer and order."""

    section: str
    table: Table
    layer: int
    written_in: int


class Compilation:
    """Compiles on creation. The authoring commands read its parts; a tokenizer needs only `stack`."""

    @remembering(lark.__version__, yaml.__version__)
    def __init__(
        self,
        files: Iterable[Path],
        drafts: Mapping[Path, str] | None = None,
        refusal: Refusal | None = None,
        training: bool = False,
    ) -> None:
        """While `training`, a model that a pack names need not exist yet."""
        self.reader = reader = PackReader(drafts or {}, refusal)
        for file in files:
            reader.add(file)
        self.names = names = Names(reader.problems, reader.complete)
        define_classes(reader.packs, names)
        self._define_names()
        type_tree = TypeTree(reader.packs, names)
        self.repositories = Repositories(reader, names)
        self.former_ids: dict[str, list[str]] = {}  # each with the ids that now do its work
        self.items = self._gather_items()
        for pack in reader.packs:
            names.section_kinds.update(*(started_kinds(table.get("rule", "")) for table in pack.items("rules")))
        self.repositories.fill_lexicon()
        types = type_tree.build()
        self._check_definitions()
        transducers, rules = self._compile_items()
        headings = compile_headings(self.repositories.settings(), self.repositories.heading_entries, names)
        if headings and any(UNLISTED.rule in pack.items("disable") for pack in reader.packs):
            headings = headings._replace(guesses=False)
        examples = tuple(self._examples())
        model_files, model_settings = read_model_settings(reader, training)
        check_tags(model_settings.get("tags", "").split(), types, rules, names)
        if "delimiter" not in names.classes and reader.complete:
            message = "nothing says which characters separate words; add a line such as: extends: [base]"
            reader.problems.append(reader.packs[-1].main.problem(message))
        if reader.problems:
            raise PackError(reader.problems)
        ruleset = Ruleset(delimiters_of(names), types, names.lexicon, transducers, tuple(names.atoms), rules, headings)
        packs = tuple(pack.info for pack in reader.packs)
        declared = read_declarations(reader.packs[-1], names, self.items)
        self.stack = Stack(packs, ruleset, examples, model_files, model_settings, reader.digests, declared)

    def _define_names(self) -> None:
        names = self.names
        for pack in self.reader.packs:
            regular = dict(pack.named("patterns", names.problems))
            for name, text in [*regular.items(), *pack.named("spellings", names.problems)]:
                if name in names.classes:
                    names.problems.append(name.problem(f"'{name}' is already the name of a character class"))
                if name in regular and regular[name] is text:
                    names.patterns[str(name)] = Definition(text, pack.info.shipped)
                elif name in regular:
                    names.problems.append(name.problem(f"'{name}' is repeated; it is under 'patterns' too"))
                elif text:
                    names.patterns[str(name)] = Spelling(text if isinstance(text, list) else [text], pack.info.shipped)
            for name, text in pack.named("conditions", names.problems):
                names.conditions[str(name)] = Definition(text, pack.info.shipped)

    def _check_definitions(self) -> None:
        """Find the mistakes in patterns and conditions even if nothing uses them."""
        names = self.names
        for name, definition in names.patterns.items():
            with names.reporting(definition.text):
                names.part(name, 0)
        for name, definition in names.conditions.items():
            with names.reporting(definition.text):
                names.condition(name, 0, Origin(name, -1, definition.text.place))

    def _gather_items(self) -> dict[str, Item]:
        items: dict[str, Item] = {}
        known = {*self.repositories.parts, UNLISTED.rule}
        for layer, pack in enumerate(self.reader.packs):
            new = {table.get("id") for section in ("transducers", "rules") for table in pack.items(section)} - known
            switched_off = [name for name in pack.items("disable") if name in new]
            for name in (name for name in pack.items("disable") if name not in new):
                with self.names.reporting(name):
                    self.names.require("rule, transducer or repository", name, known)
                    for each in (name, *self.former_ids.get(name, ())):
                        items.pop(each, None)
                        parts = self.repositories.parts.get(each, [])
                        parts[:] = [part for part in parts if part.layer >= layer]
            own: dict[str, Text] = {}
            for section in ("transducers", "rules"):
                for table in pack.items(section):
                    name = table.get("id", f"{table.place}")
                    if name in own:
                        message = f"the id '{name}' is repeated; it is at {own[name].place} too"
                        self.names.problems.append(name.problem(message))
                        name = f"{table.place}"
                    own[name] = name
                    replaced = items.get(name)
                    if replaced and replaced.section != section:
                        del items[name]
                    items[str(name)] = Item(section, table, items[name].layer if name in items else layer, layer)
            for name in switched_off:
                items.pop(name, None)
            known.update(own)
            self._add_former_ids(pack, known)
        return items

    def _add_former_ids(self, pack: Pack, known: set[str]) -> None:
        for name, heirs in pack.named("former-ids", self.names.problems):
            listed = [
                heir for heir in (heirs if isinstance(heirs, list) else [heirs]) if isinstance(heir, Text) and heir
            ]
            for heir in listed:
                with self.names.reporting(heir):
                    self.names.require("rule, transducer or repository", heir, known)
            self.former_ids.setdefault(str(name), []).extend(listed)
            known.add(str(name))

    def _compile_items(self) -> tuple[tuple[Transducer, ...], tuple[Rule, ...]]:
        transducers = []
        rules: list[Rule] = []
        for order, (name, item) in enumerate(self.items.items()):
            origin = Origin(name, item.layer, item.table.place)
            shipped = self.reader.packs[item.written_in].info.shipped
            if item.section == "transducers":
                transducers.append(compile_transducer(item.table, origin, order, shipped, self.names))
            elif (text := item.table.get("rule")) is not None:
                with self.names.reporting(text):
                    scope = RuleScope(self.names, Definition(text, shipped), origin)
                    rules += compile_rule(text, origin, len(rules), scope)
        return tuple(filter(None, transducers)), tuple(rules)

    def _examples(self) -> Iterable[Example]:
        for name, parts in self.repositories.parts.items():
            for part in parts:
                yield from read_examples(part.table, name, part.layer, self.names)
        for name, item in self.items.items():
            yield from read_examples(item.table, name, item.written_in, self.names)
        for layer, pack in enumerate(self.reader.packs):
            for file in pack.files:
                yield from read_examples(file, None, layer, self.names)
