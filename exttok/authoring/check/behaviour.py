"""Tries a pack's rules and patterns on made-up texts, to find those that loop, stall or never act."""

from collections.abc import Iterator
from contextlib import suppress

from exttok.authoring.check.findings import Code, Finding, finding_at
from exttok.authoring.check.specimens import Specimens
from exttok.authoring.check.trials import Trials
from exttok.document import columns_of
from exttok.engine.automaton import atoms_in
from exttok.engine.patterns import Pattern
from exttok.engine.ruleset import ACCEPT, Position, Rule
from exttok.engine.transducers import FALLBACK
from exttok.errors import Place, RuleError
from exttok.formats.display import shortened
from exttok.packs.compiling import Compilation
from exttok.testing.examples import acting_on
from exttok.testing.notation import tokens_of, written
from exttok.testing.running import run_tests
from exttok.testing.sources import Sources
from exttok.tokenizer import Options, Tokenizer, without

# Processor time on the longest chunk, a hundred times what a sound pattern takes. A transducer gets less,
# since it is tried again at each position.
_SECONDS = {"match": 0.02, "fullmatch": 0.25, "findall": 0.25}
_TRIES = 300
_Note = tuple[Place, Code, str]


def behaviour_findings(compilation: Compilation) -> Iterator[Finding]:
    return (finding_at(compilation, *note) for note in _Examiner(compilation).notes())


class _Examiner:
    def __init__(self, compilation: Compilation) -> None:
        self._stack = stack = compilation.stack
        self._ruleset = stack.ruleset
        self._own = stack.declarations.ids
        self._files = {file.source.name for file in compilation.reader.packs[-1].files}
        self._tokenizer = Tokenizer(stack, Options(chooser="none"))
        self._trials = Trials(self._tokenizer)
        self._rules = [rule for rule in stack.ruleset.rules if rule.origin.rule in self._own]
        self._transducers = [each for each in stack.ruleset.transducers if each.origin.rule in self._own]

    def notes(self) -> Iterator[_Note]:
        slow = list(self._slow_patterns())
        yield from slow
        if slow:  # every further trial would wait for them
            return
        yield from self._loops()
        yield from self._empty_shapes()
        # An example that needs a rule proves that it can act, so only the others are under suspicion.
        untested = dict(run_tests(Tokenizer(self._stack, Options())).untested)
        examples = [each for each in self._stack.examples if each.layer == len(self._stack.packs) - 1]
        for name, place in untested.items():
            texts = [each.text for each in examples if each.owner == name and not each.counter]
            if not texts:
                yield place, "no-example", f"'{name}' has no example, so nothing would show if it stopped working"
            with suppress(RuleError):  # it is reported as a loop
                yield from self._inaction(name, texts)

    def _patterns(self) -> Iterator[tuple[Place, str, Pattern, str]]:
        """Each with the method by which the engine applies it."""
        for each in self._transducers:
            yield self._own[each.origin.rule], each.origin.rule, each.pattern, "match"
        for kind in self._ruleset.types.values():
            if kind.shape and (place := kind.shape.origin.place) and place.file in self._files:
                yield place, kind.name, kind.shape, "fullmatch"
        for rule in self._rules:
            name = rule.origin.rule
            atoms = [self._ruleset.atoms[atom] for each in rule.positions for atom in atoms_in(each.test)]
            for pattern in dict.fromkeys([*(atom.pattern for atom in atoms), *_patterns_in(rule.where)]):
                if pattern:
                    yield self._own[name], name, pattern, "fullmatch"
            yield from ((self._own[name], name, each, "findall") for each in _patterns_in(rule.token_actions))

    def _slow_patterns(self) -> Iterator[_Note]:
        for place, name, pattern, method in self._patterns():
            texts = dict.fromkeys(Specimens(pattern.compiled.pattern, self._ruleset.delimiters).straining())
            # Twice, so that a hiccup of the machine is not taken for a fault.
            if slow := next((text for text in texts if all(_stalls(pattern, method, text) for _ in range(2))), None):
                advice = "Look for repetitions that can take the same characters, and write ++ or *+ for + or *."
                yield (
                    place,
                    "slow-pattern",
                    f"a pattern of '{name}' backtracks badly on '{shortened(slow, 20)}'. {advice}",
                )

    def _loops(self) -> Iterator[_Note]:
        reported: set[str] = set()
        for rule in self._rules:
            name = rule.origin.rule
            for text in self._trials.for_rule(rule) if rule.token_actions and name not in reported else ():
                try:
                    self._tokenizer(text)
                except RuleError as error:
                    culprits = [each for each in self._own if f"'{each}'" in str(error)] or [name]
                    if not reported.intersection(culprits):
                        yield self._own[culprits[0]], "loop", str(error)
                    reported.update(culprits)
                    break

    def _empty_shapes(self) -> Iterator[_Note]:
        for place, name, pattern, _ in self._patterns():
            if name in self._ruleset.types and not self._can_match(pattern):
                yield place, "never-matches", f"no text was found that the pattern of the type '{name}' matches"

    def _can_match(self, pattern: Pattern) -> bool:
        texts = Specimens(pattern.compiled.pattern, "").ordinary(_TRIES)
        words = (word for example in self._stack.examples for word in example.text.split())
        # A look-ahead adds its own characters to a specimen, so the specimen's tails are tried too.
        tails = (text[start:] for text in texts for start in range(len(text)))
        return any(map(pattern.fullmatch, words)) or any(map(pattern.fullmatch, tails))

    def _inaction(self, name: str, texts: list[str]) -> Iterator[_Note]:
        place = self._own[name]
        for transducer in (each for each in self._transducers if each.origin.rule == name):
            made_up = self._trials.for_transducer(transducer)
            if not made_up and not any(name in acting_on(self._tokenizer, text) for text in texts):
                advice = "A transducer works between spaces and cannot match one; for several words write a rule."
                yield place, "never-matches", f"no text was found that '{name}' matches. {advice}"
            elif not transducer.maybe:
                yield from self._shadow(name, texts + made_up)
        for rule in (each for each in self._rules if each.origin.rule == name):
            if (obstacle := self._obstacle(rule)) and not self._acts_in_context(rule):
                yield place, "never-matches", f"'{name}' cannot match: {obstacle}"
            elif not (rule.maybe and rule.token_actions):
                yield from self._shadow(name, texts + self._trials.for_rule(rule))

    def _acts_in_context(self, rule: Rule) -> bool:
        """Other rules may make the token that it needs only before a further word, as with "pt."."""
        texts = (text + after for text in self._trials.for_rule(rule) for after in ("", " word", " Word", " 1"))
        return any(rule.origin.rule in acting_on(self._tokenizer, text) for text in texts)

    def _obstacle(self, rule: Rule) -> str | None:
        """Why no way through the condition is open, if none is."""
        waiting, seen, obstacles = [target for target, _ in rule.first], set(), []
        while waiting:
            target = waiting.pop()
            if target == ACCEPT:
                return None
            if target not in seen:
                seen.add(target)
                position = rule.positions[target]
                if reason := self._unmet(position):
                    obstacles.append(reason)
                else:
                    waiting += [each for each, _ in position.steps]
        return obstacles[0] if obstacles else "it asks for two kinds of spacing in one place"

    def _unmet(self, position: Position) -> str | None:
        atoms = [self._ruleset.atoms[each] for each in atoms_in(position.test)]
        source = " ".join(position.source.split())
        if isinstance(position.test, int) and atoms[0].kind in ("literal", "caseless"):
            text = atoms[0].value
            tokens = tokens_of(self._tokenizer(text), with_breaks=False)
            if len(tokens) > 1 and not any(each.origin != FALLBACK for each in self._trials.tokens_for(position)):
                return f"{source} is not one token, but {written([each._replace(type=None) for each in tokens])}"
        if any(each.kind == "attribute" for each in atoms):
            return None  # its name is checked, and only a few entries of each list are tried
        if self._trials.tokens_for(position) or any(
            self._is_given(each.value) for each in atoms if each.kind == "type"
        ):
            return None
        return f"no token was found that passes {source}"

    def _is_given(self, wanted: str) -> bool:
        """Whether an action gives the type: no made-up token shows what only a rule can make."""
        given = {action.type for rule in self._ruleset.rules for action in rule.token_actions if action.type}
        return any(wanted in self._ruleset.types[name].lineage for name in given)

    def _shadow(self, name: str, texts: list[str]) -> Iterator[_Note]:
        """A rule is shadowed if it makes no difference, and would if one other were gone."""
        others = without(self._tokenizer, name)
        if any(_differ(self._tokenizer, others, text) for text in texts):
            return
        sources = Sources(self._stack).known
        for text in texts:
            for rival in sorted(
                acting_on(self._tokenizer, text) - {name}, key=lambda each: (each not in self._own, each)
            ):
                if _differ(without(self._tokenizer, rival), without(self._tokenizer, rival, name), text):
                    message = (
                        f"'{name}' made no difference on any text tried: {sources[rival]} has its way, as on '{text}'"
                    )
                    yield self._own[name], "shadowed", message
                    return


def _stalls(pattern: Pattern, method: str, text: str) -> bool:
    try:
        getattr(pattern.compiled, method)(text, timeout=_SECONDS[method])
    except (TimeoutError, MemoryError):
        return True
    return False


def _differ(one: Tokenizer, other: Tokenizer, text: str) -> bool:
    readings = [each(text) for each in (one, other)]
    first, second = ([(*piece.reading(), piece.can_end) for piece in columns_of(each).pieces] for each in readings)
    parts = [(columns.sentence_ends, columns.sections) for columns in map(columns_of, readings)]
    return first != second or parts[0] != parts[1]


def _patterns_in(value: object) -> list[Pattern]:
    if isinstance(value, tuple):
        return [pattern for each in value for pattern in _patterns_in(each)]
    return [value] if isinstance(value, Pattern) else []
