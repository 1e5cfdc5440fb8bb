"""Turns a normalizer's files into steps, and reports all their mistakes at once."""

import re
from collections.abc import Iterator
from os import PathLike
from pathlib import Path

import regex

from exttok import limits
from exttok.errors import PackError, Problem, did_you_mean
from exttok.language.expressions import Expanded, any_of, expand
from exttok.language.syntax import Mistake
from exttok.normalization.lists import build_lists
from exttok.normalization.locate import NORMALIZER_FILE, locate_normalizer
from exttok.normalization.ordering import STAGES, order_steps
from exttok.normalization.reading import NormalizerReader, is_shipped
from exttok.normalization.recipe import Example, Recipe
from exttok.normalization.steps import Step
from exttok.packs.positioned import Table, Text

STOP_WORDS = "stop-words"
_ANY_WORD = Expanded(r"\S++", shipped=True)
_ONE_SET = re.compile(r"\[(?:[^\[\]\\]|\\.)++\]")
_TEMPLATE_PART = re.compile(r"\$([0-9$]?)|\\([0-9]?)")


def compile_normalizer(name: str | PathLike[str]) -> Recipe:
    file = locate_normalizer(name)
    reader = NormalizerReader()
    reader.add(file)
    names = _Names(reader)
    order = order_steps(reader)
    for pattern in names.patterns:
        names.named(pattern)
    # Steps that were replaced or disabled are compiled too, so that none hides a mistake.
    written = [step for table in reader.tables for stage in STAGES for step in table.listed(stage)]
    steps = {id(step): _compile_step(step, names) for step in written}
    examples = tuple(_examples(reader.tables[-1], reader.problems)) if reader.tables else ()
    if reader.problems:
        raise PackError(reader.problems)
    tokenizer, stemmer = (tuple(steps[id(step)] for step in order[stage]) for stage in STAGES)
    default_name = file.parent.name if file.stem == Path(NORMALIZER_FILE).stem else file.stem
    title, stop_words = str(reader.tables[-1].get("name", default_name)), tuple(names.lists.get(STOP_WORDS, ()))
    return Recipe(title, file, tokenizer, stemmer, stop_words, examples, reader.files.digests)


class _Reported(Exception):
    """Something that this pattern uses has a mistake, which is already on the list."""


class _Names:
    """Lists and patterns, looked up after all files have had their say."""

    def __init__(self, reader: NormalizerReader) -> None:
        self.problems = reader.problems
        self.lists = build_lists(reader)
        self.patterns: dict[str, Text] = {}
        for table in reader.tables:
            self.patterns |= table.get("patterns", {})
        self.complete = reader.files.complete
        self._expanded: dict[str, Expanded | None] = {}
        self._resolving: list[str] = []

    def expand(self, text: Text) -> Expanded | None:
        try:
            return expand(text, self._resolve, is_shipped(text), keep_spaces=False)
        except Mistake as mistake:
            self.problems.append(text.problem_at(mistake.offset, mistake.message))
        except _Reported:
            pass
        return None

    def named(self, name: str) -> Expanded | None:
        if name not in self._expanded:
            self._resolving.append(name)
            found = self.expand(self.patterns[name])
            self._resolving.pop()
            if _ONE_SET.fullmatch(self.patterns[name].strip()):
                self._expanded[name] = found and found._replace(is_class=True)
            else:
                self._expanded[name] = found and found._replace(source=f"(?:{found.source})")
        return self._expanded[name]

    def unknown_list(self, name: str) -> str:
        return f"unknown list '{name}'.{did_you_mean(name, self.lists)}"

    def _resolve(self, name: str, offset: int) -> Expanded:
        if name.startswith("@") and name[1:] in self.lists:
            return Expanded(any_of(self.lists[name[1:]]), shipped=True)
        if name in self._resolving:
            circle = " -> ".join([*self._resolving[self._resolving.index(name) :], name])
            raise Mistake(offset, f"{{{name}}} is defined in terms of itself: {circle}")
        if len(self._resolving) >= limits.RULE_DEPTH:
            raise Mistake(offset, f"names are nested deeper than the limit of {limits.RULE_DEPTH} levels")
        if name in self.patterns:
            if found := self.named(name):
                return found
        elif self.complete and name.startswith("@"):
            raise Mistake(offset, self.unknown_list(name[1:]))
        elif self.complete:
            known = [*self.patterns, *(f"@{each}" for each in self.lists)]
            raise Mistake(offset, f"unknown pattern '{name}'.{did_you_mean(name, known)}")
        raise _Reported


def _compile_step(written: Table, names: _Names) -> Step:
    """After a mistake the result is incomplete, and is never run."""
    problems = names.problems
    name, stop = str(written.get("id", "")), written.flag("stop")
    _check_keys(written, problems)
    if "convert" in written:
        return Step(name, written.place, conversion=str(written["convert"]))
    table = None
    if "lookup" in written and (table := names.lists.get(written["lookup"])) is None and names.complete:
        problems.append(written["lookup"].problem(names.unknown_list(written["lookup"])))
    expanded = names.expand(written["match"]) if "match" in written else _ANY_WORD
    if expanded is None:
        return Step(name, written.place)
    pattern = regex.compile(expanded.source, regex.VERSION1)
    template = _template(written["replace"], pattern.groups, problems) if "replace" in written else None
    return Step(name, written.place, pattern, not expanded.shipped, template=template, table=table, stop=stop)


def _check_keys(step: Table, problems: list[Problem]) -> None:
    for key, other in [*(("convert", key) for key in ("match", "replace", "lookup", "stop")), ("replace", "lookup")]:
        if key in step and other in step:
            problems.append(step.key(other).problem(f"a step with '{key}' cannot have '{other}' too"))
    # A key that the schema refused is gone by now, and is not to be reported a second time as missing.
    last_line = max((value.line for value in step.values()), default=step.line) + 1
    if any(each.place.file == step.source.name and step.line <= each.place.line <= last_line for each in problems):
        return
    if "match" in step and not step["match"].strip():
        problems.append(step["match"].problem("the pattern is empty. Spaces are layout; write [ ] to match one."))
    elif not step.keys() & {"match", "lookup", "convert"}:
        problems.append(step.problem("a step needs 'match', 'lookup' or 'convert'"))
    elif not step.keys() & {"replace", "lookup", "convert"} and not step.flag("stop"):
        problems.append(step.problem("this step does nothing; give it 'replace', 'lookup' or 'stop: yes'"))


def _template(text: Text, groups: int, problems: list[Problem]) -> str:
    def translate(part: re.Match[str]) -> str:
        group, escaped = part.groups()
        if escaped:
            problems.append(text.problem_at(part.start(), f"write ${escaped} for what a group matched"))
        elif group == "":
            problems.append(text.problem_at(part.start(), "write $1 to $9 for a group, or $$ for a dollar sign"))
        elif group not in (None, "$") and int(group) > groups:
            problems.append(text.problem_at(part.start(), f"the pattern has no group {group}; it has {groups}"))
        return r"\\" if group is None else "$" if group == "$" else rf"\g<{group}>"

    return _TEMPLATE_PART.sub(translate, text)


def _examples(table: Table, problems: list[Problem]) -> Iterator[Example]:
    owners = [(step, str(step.get("id")), stage) for stage in STAGES for step in table.listed(stage)]
    for holder, owner, stage in [*owners, (table, None, None)]:
        for line in holder.listed("examples"):
            text, arrow, expected = line.rpartition("=>")
            if not arrow:
                problems.append(line.problem("an example is written as: text => the expected words"))
            yield Example(line.place, owner, stage, text.strip(), expected.split())
        for line in holder.listed("counterexamples"):
            if "=>" in line:
                problems.append(line.problem_at(line.index("=>"), "a counterexample is only a text, with no =>"))
            yield Example(line.place, owner, stage, str(line), None)
