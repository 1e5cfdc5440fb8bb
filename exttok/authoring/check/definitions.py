"""Finds what a pack defines and nothing uses."""

import re
from collections.abc import Iterator
from typing import Any

from exttok.authoring.check.findings import Finding, finding_at
from exttok.errors import did_you_mean
from exttok.packs.compiling import Compilation
from exttok.packs.positioned import Text

_REFERENCE = re.compile(r"\{[\w-]+\}|<[\w-]+>")
_NOT_RULE_TEXT = ("examples", "counterexamples", "description", "entries")


def definition_findings(compilation: Compilation) -> Iterator[Finding]:
    *parents, pack = compilation.reader.packs
    names = compilation.names

    def new(section: str) -> Iterator[tuple[Text, Any]]:
        inherited = {name for parent in parents for name, _ in parent.named(section, [])}
        return ((name, value) for name, value in pack.named(section, []) if name not in inherited)

    used_types = {names.types[name] for kind, name in names.used if kind == "type" and name in names.types}
    for name, _ in new("types"):
        if name not in used_types and not compilation.stack.ruleset.types[name].shape:
            yield Finding("unused", name.problem(f"nothing uses the type '{name}'"))
    for name, table in new("repositories"):
        if table.flag("lookup-only") and ("repository", name) not in names.used:
            message = f"the repository '{name}' is lookup-only, and no rule or pattern has @{name}"
            yield Finding("unused", name.problem(message))
    references = {each for stacked in (*parents, pack) for file in stacked.files for each in _references(file)}
    for section, brackets in (("patterns", "{%s}"), ("spellings", "{%s}"), ("conditions", "<%s>")):
        for name, _ in new(section):
            in_words = section != "conditions" and ("spelling", name) in names.used
            if brackets % name not in references and not in_words:
                yield Finding("unused", name.problem(f"nothing uses the {section[:-1]} {brackets % name}"))
    yield from _idle_overrides(compilation)


def _references(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield from _REFERENCE.findall(value)
    elif isinstance(value, dict):
        yield from _references([each for key, each in value.items() if key not in _NOT_RULE_TEXT])
    elif isinstance(value, list):
        for each in value:
            yield from _references(each)


def _idle_overrides(compilation: Compilation) -> Iterator[Finding]:
    stack = compilation.stack
    inherited = [each for each in stack.examples if each.layer < len(stack.packs) - 1]
    known = {name for each in inherited for name in (each.owner, each.text) if name}
    known |= {pack.name for pack in stack.packs[:-1]} | compilation.former_ids.keys()
    for name, place in stack.declarations.overrides:
        if name not in known:
            message = f"no inherited example belongs to '{name}' or has that text.{did_you_mean(name, known)}"
            yield finding_at(compilation, place, "unused", message)
