"""Decides which rule is responsible for a change: of those that had a hand in it, the one that was edited."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

from exttok.authoring.diff.records import Status
from exttok.engine.heading_titles import Titles
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin, Piece
from exttok.engine.ruleset import Ruleset, Test
from exttok.engine.sections import OpenSection
from exttok.engine.transducers import FALLBACK
from exttok.testing.examples import trace_of
from exttok.testing.sources import Source, Sources
from exttok.tokenizer import Tokenizer, stack_of

TYPES = Source("types", "built-in")
MODEL = Source("model", "built-in")


class Blame(NamedTuple):
    source: Source
    status: Status


class _Side:
    def __init__(self, tokenizer: Tokenizer) -> None:
        self.tokenizer = tokenizer
        self.ruleset = stack_of(tokenizer).ruleset
        self.sources = Sources(stack_of(tokenizer))

    @cached_property
    def definitions(self) -> dict[str, object]:
        """What each transducer and rule says, apart from where it stands."""
        ruleset = self.ruleset
        found: dict[str, object] = {
            each.origin.rule: _plain((each.pattern, each.outputs, each.priority, each.maybe))
            for each in ruleset.transducers
        }
        for rule in ruleset.rules:
            tests = [(_spelled(each.test, ruleset), each.element, each.steps) for each in rule.positions]
            found[rule.origin.rule] = (
                tests,
                (rule.sections, rule.starts),
                _plain(
                    (rule.maybe, rule.first, rule.where, rule.token_actions, rule.break_actions, rule.rival_actions)
                ),
            )
        return found

    @cached_property
    def _titles(self) -> Titles | None:
        return self.ruleset.headings and Titles(self.ruleset.headings, frozenset())

    def entries(self, repository: str, text: str) -> set[object]:
        if self._titles and (titles := [each for each in self._titles.find(text) if each.source.name == repository]):
            return {each._replace(origin=FALLBACK) for each in titles}
        meanings = (entry.meaning for entry in self.ruleset.lexicon.find(" ".join(text.split())))
        return {
            (each._replace(layer=0, file="", senses=()), *(sense._replace(origin=FALLBACK) for sense in each.senses))
            for each in meanings
            if each.repository == repository
        }


class Detective:
    def __init__(self, old: Tokenizer, new: Tokenizer) -> None:
        self._old, self._new = _Side(old), _Side(new)

    def of_tokens(self, text: str, old: Sequence[Piece], new: Sequence[Piece]) -> Blame:
        """`text` is that of the whole region, which an entry that splits has as its own."""
        suspects = []
        for side, pieces, others in ((self._old, old, new), (self._new, new, old)):
            still_there = {piece.origin.rule for piece in _with_parts(others)}
            for piece in _with_parts(pieces):
                origin = piece.origin
                blame = self._blame(side, origin, (piece.text, text))
                signs = (blame.status != "unchanged", origin.rule not in still_there, origin.layer >= 0)
                suspects.append(((*signs, origin.layer, side is self._new), blame))
        rank, blame = max(suspects, key=lambda suspect: suspect[0])
        if not rank[0] and (listed := self._edited_entry([piece.text for piece in (*old, *new)], False)):
            return listed  # a later rule took the credit for the token
        retyped = len(old) == len(new) == 1 and old[0].form == new[0].form
        if retyped and not any(rank[:2]):  # the same rule made both, so the type's own pattern differs
            return Blame(TYPES, "changed")
        return blame if rank[0] else self._unseen_hand(text) or blame

    def of_section(self, old: OpenSection | None, new: OpenSection | None) -> Blame:
        """They start at the same place, and at least one is there."""
        sides = ((self._new, new), (self._old, old))
        blames = [self._blame(side, section.origin, (section.title,)) for side, section in sides if section]
        return max(blames, key=lambda each: (each.status != "unchanged", each.source.kind != "built-in"))

    def of_lexicons(self, form: str) -> Blame | None:
        """A lexicon gives tags and makes no token, so no token names it."""
        return self._edited_entry([form], True)

    def _edited_entry(self, texts: Sequence[str], lexical: bool) -> Blame | None:
        for side, text in product((self._new, self._old), texts):
            entries = side.ruleset.lexicon.find(" ".join(text.split()))
            for entry in (each for each in entries if each.meaning.lexical == lexical):
                if (blame := self._blame(side, entry.origin, (text,))).status != "unchanged":
                    return blame
        return None

    def _unseen_hand(self, text: str) -> Blame | None:
        """A token names only the last rule that touched it, and a dropped one names none."""
        for side in (self._new, self._old):
            for origin in self._acting(side, text) if self._any_edit else ():
                if (blame := self._blame(side, origin, (text,))).status != "unchanged":
                    return blame
        return None

    @cached_property
    def _any_edit(self) -> bool:
        return self._old.definitions != self._new.definitions

    @staticmethod
    def _acting(side: _Side, text: str) -> list[Origin]:
        trace = trace_of(side.tokenizer, text)
        winners = [contest.winner.origin for contest in trace.contests if contest.winner]
        return winners + [rewrite.origin for rewrite in trace.rewrites if not rewrite.blocked]

    def of_break(self, origin: Origin, added: bool, sentence: str, offset: int) -> Blame:
        """`origin` placed the break. `sentence` is the one that has none, and the break's token starts at `offset`."""
        breaking, joining = (self._new, self._old) if added else (self._old, self._new)
        placer = self._blame(breaking, origin, ())
        if placer.status != "unchanged":
            return placer
        end = len(sentence[:offset].rstrip(joining.ruleset.delimiters))
        boundary = next((each for each in trace_of(joining.tokenizer, sentence).boundaries if each.end == end), None)
        if boundary is None or boundary.breaks:
            return placer
        if boundary.probability is not None:
            blames = [self._blame(joining, mark.origin, ()) for mark in boundary.marks]
            return next((each for each in blames if each.status != "unchanged"), Blame(MODEL, "unchanged"))
        return self._blame(joining, max(boundary.marks).origin, ())

    def _blame(self, side: _Side, origin: Origin, texts: Iterable[str]) -> Blame:
        name, source = origin.rule, side.sources.of(origin)
        in_old, in_new = name in self._old.sources.known, name in self._new.sources.known
        if in_old != in_new:
            return Blame(side.sources.known[name], "added" if in_new else "removed")
        if source.kind == "repository":
            edited = any(self._old.entries(name, text) != self._new.entries(name, text) for text in texts)
        else:
            edited = self._old.definitions.get(name) != self._new.definitions.get(name)
        return Blame(self._new.sources.known.get(name, source), "changed" if edited else "unchanged")


def _with_parts(pieces: Sequence[Piece]) -> list[Piece]:
    return [each for piece in pieces for each in (piece, *piece.parts)]


def _spelled(test: Test | int, ruleset: Ruleset) -> object:
    if isinstance(test, int):
        return ruleset.atoms[test].kind, ruleset.atoms[test].value
    return test.operator, [_spelled(each, ruleset) for each in test.operands]


def _plain(value: object) -> object:
    if isinstance(value, Pattern):
        return value.compiled.pattern
    return tuple(map(_plain, value)) if isinstance(value, tuple) else value
