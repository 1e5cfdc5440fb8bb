"""Runs all the tests of a pack: its examples, its test files and snapshots, and the examples that it inherits."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import starmap
from pathlib import Path
from typing import Literal, NamedTuple

from exttok.errors import ExttokError, InputError, Place, RuleError
from exttok.formats.inputs import InOrder
from exttok.packs.cache import load_stack
from exttok.packs.stack import Example, Named, Stack
from exttok.testing import snapshots
from exttok.testing.details import Details
from exttok.testing.examples import Failure, Judge, acting_on
from exttok.testing.pack_tests import holds_examples, listed_files, read_sample, read_test_file
from exttok.testing.replacements import Replacement, replacements
from exttok.tokenizer import Tokenizer, options_of, stack_of, without

Kind = Literal["example", "counterexample", "inherited", "snapshot"]
# Overridden: an inherited example that the pack breaks on purpose, or that an earlier pack broke already.
Status = Literal["passed", "failed", "overridden", "updated"]


class Case(NamedTuple):
    kind: Kind
    place: Place
    owner: str | None
    text: str
    example: Example | None = None


class Outcome(NamedTuple):
    case: Case
    status: Status
    failure: Failure | None = None
    culprits: tuple[Named, ...] = ()  # the pack's own rules that broke an inherited example
    replaced: tuple[Replacement, ...] = ()  # or the inherited ones that it lacks, since the pack took their names


class Report(NamedTuple):
    pack: str
    outcomes: list[Outcome]
    tested: list[Named]  # the rules, transducers and repositories that no one can delete unnoticed
    untested: list[Named]

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.status == "failed"]


def run_tests(tokenizer: Tokenizer, update: bool = False, drafts: Mapping[Path, str] | None = None) -> Report:
    """Test the last pack of the tokenizer's stack. `update` accepts the snapshots that differ.

    `drafts` holds texts that stand in for test files, such as the unsaved ones in an editor.
    """
    suite = Suite(tokenizer, drafts)
    outcomes = [suite.run(case, update) for case in suite.cases]
    tested = suite.tested_by(outcomes)
    own = _deletable(stack_of(tokenizer))
    split = ([each for each in own if (each.name in tested) == wanted] for wanted in (True, False))
    return Report(stack_of(tokenizer).packs[-1].name, outcomes, *split)


def run_normalizer_tests(name: str) -> Report:
    from exttok.normalization.checking import check_normalizer, run_normalizer_examples

    outcomes = []
    for place, owner, text, expected, found, message in run_normalizer_examples(name):
        failure = Failure(message) if message else None
        if message and expected != found and (expected or found):
            rows = ([each for word in words for each in (word, "|")][:-1] for words in (expected, found))
            failure = Failure("the words differ", ("expected", "found"), *rows)
        outcomes.append(Outcome(Case("example", place, owner, text), "failed" if failure else "passed", failure))
    return Report(check_normalizer(name), outcomes, [], [])


def _deletable(stack: Stack) -> list[Named]:
    """Examples cannot test a repository that adds no entry, or one that only the tagger reads."""
    own = stack.declarations
    meanings = (each for each in stack.ruleset.lexicon.meanings if each.layer == len(stack.packs) - 1)
    filled = {each.repository for each in meanings if not each.lexical}
    return [*(each for each in own.repositories if each.name in filled), *own.transducers, *own.rules]


class Suite:
    def __init__(self, tokenizer: Tokenizer, drafts: Mapping[Path, str] | None = None) -> None:
        self._tokenizer = tokenizer
        self._stack = stack_of(tokenizer)
        self._judge = Judge(tokenizer)
        self._layer = len(self._stack.packs) - 1
        self._drafts = drafts or {}
        self.cases = list(self._find_cases(self._drafts))

    def _find_cases(self, drafts: Mapping[Path, str]) -> Iterator[Case]:
        yield from (self._case(each) for each in self._stack.examples if each.layer == self._layer)
        for path in dict.fromkeys(listed_files(self._stack)):
            if holds_examples(path):
                yield from map(self._case, read_test_file(path, self._stack, drafts))
            else:
                yield Case("snapshot", Place(str(path)), None, "")
        # A counterexample that names no result says only that its rule keeps out, which binds no later pack.
        inherited = (each for each in self._stack.examples if each.layer < self._layer)
        yield from (self._case(each) for each in inherited if each.tokens or each.sentences or not each.counter)

    def _case(self, example: Example) -> Case:
        kind: Kind = "inherited" if example.layer < self._layer else "counterexample" if example.counter else "example"
        return Case(kind, example.place, example.owner, example.text, example)

    def run(self, case: Case, update: bool = False) -> Outcome:
        if case.example is None:
            return self._run_snapshot(case, update)
        if case.kind == "inherited":
            return self._run_inherited(case, case.example)
        failure = self._judge.failure(case.example)
        return Outcome(case, "failed" if failure else "passed", failure)

    def _run_snapshot(self, case: Case, update: bool) -> Outcome:
        sample = Path(case.place.file)
        try:
            documents = list(starmap(InOrder(self._tokenizer), read_sample(sample, self._drafts)))
        except (RuleError, InputError) as error:
            return Outcome(case, "failed", Failure(str(error)))
        details = Details(stack_of(self._tokenizer).ruleset)
        failure = snapshots.compare(sample, documents, details)
        if update and (failure or snapshots.is_of_an_older_format(sample)):
            snapshots.accept(sample, documents, details)
            return Outcome(case, "updated")
        return Outcome(case, "failed" if failure else "passed", failure)

    def _run_inherited(self, case: Case, example: Example) -> Outcome:
        failure = self._judge.mismatch(example)
        if not failure:
            return Outcome(case, "passed")
        if self._is_declared(example) or self._fails_without_the_pack(example):
            return Outcome(case, "overridden")
        return Outcome(case, "failed", failure, *self._culprits(example))

    def _is_declared(self, example: Example) -> bool:
        names = (example.owner, example.text, self._stack.packs[example.layer].name)
        return any(each.name in names for each in self._stack.declarations.overrides) or any(
            case.kind == "example" and case.text == example.text for case in self.cases
        )

    def _fails_without_the_pack(self, example: Example) -> bool:
        """`disable` is a declaration too, so what follows from that alone is no failure."""
        return any(Judge(parent).mismatch(example) for parent in self._parents)

    @cached_property
    def _parents(self) -> list[Tokenizer]:
        try:
            parent = Tokenizer(load_stack([pack.file for pack in self._stack.packs[:-1]]), options_of(self._tokenizer))
        except ExttokError:  # they may use names that only the last pack defines
            return []
        disabled = [each.name for each in self._stack.declarations.disabled]
        return [parent, without(parent, *disabled)] if disabled else [parent]

    def _culprits(self, example: Example) -> tuple[tuple[Named, ...], tuple[Replacement, ...]]:
        """Each of the pack's rules whose absence mends the example; if it takes several, all that acted."""
        own, acting = self._stack.declarations.ids, acting_on(self._tokenizer, example.text)
        acted = [name for name in own if name in acting]
        suspects = acted + [each.name for each in self._stack.declarations.repositories if each.name not in acted]
        guilty = [name for name in suspects if not self._judge.mismatch(example, self._judge.without(name))]
        replaced = () if guilty else self._missed_by(example)
        if replaced and (replaced[0].is_id or not acted):
            return tuple(Named(each.name, each.place) for each in replaced), replaced
        if not guilty and example.owner in own:
            guilty = [str(example.owner)]
        return tuple(Named(name, own[name]) for name in guilty or acted), ()

    def _missed_by(self, example: Example) -> tuple[Replacement, ...]:
        """The replaced rules that used to act on it; failing those, the replaced patterns and conditions."""
        acted = acting_on(self._parents[0], example.text) if self._parents else set()
        rules = tuple(each for each in self._replacements if each.name in acted)
        return rules or tuple(each for each in self._replacements if not each.is_id)

    @cached_property
    def _replacements(self) -> list[Replacement]:
        from exttok.packs.reading import PackReader  # slow to import, and seldom needed

        reader = PackReader(self._drafts)
        for pack in self._stack.packs:
            reader.add(pack.file)
        return [] if reader.problems else replacements(reader.packs)

    def tested_by(self, outcomes: list[Outcome]) -> set[str]:
        """The ids without which an example that now passes would fail."""
        passed = [each.case.example for each in outcomes if each.case.kind == "example" and each.status == "passed"]
        examples = [example for example in passed if example]
        tested = {example.owner for example in examples if example.owner}
        declarations = self._stack.declarations
        missing = [name for name in declarations.ids if name not in tested]
        lists = {each.name for each in declarations.repositories}  # rules consult these without a trace
        acting = [acting_on(self._tokenizer, example.text) | lists for example in examples] if missing else []
        for name in missing:
            candidates = (example for example, names in zip(examples, acting, strict=True) if name in names)
            if any(self._judge.depends_on(example, name) for example in candidates):
                tested.add(name)
        return tested
