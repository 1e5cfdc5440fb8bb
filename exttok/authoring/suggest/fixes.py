"""Learns rules from gold, greedily: errors propose rules, and the real engine measures what each would gain."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from random import Random

from exttok.authoring.drafting.wording import spelling_of
from exttok.authoring.suggest.candidates import Candidate, TokenTest, breaks, joins, splits
from exttok.authoring.suggest.drafts import Drafted
from exttok.authoring.suggest.records import Suggestion, keep_snippet
from exttok.document import columns_of
from exttok.engine.pieces import Piece
from exttok.errors import RuleError
from exttok.tokenizer import Tokenizer, without
from exttok.training.gold import Gold, Span

_SENTENCES_A_UNIT = 6
_ROUNDS = 3  # a rule may leave a smaller error, which the next round can mend
_CANDIDATES_A_ROUND = 400
_PRECISION = 2  # a rule must fix at least this many times what it breaks
_PROBATION = 25  # units after which a rule that does not pay is given up


class _Unit:
    """A few gold sentences, and how a tokenizer reads them."""

    def __init__(self, text: str, tokens: frozenset[Span], starts: frozenset[int], tokenizer: Tokenizer) -> None:
        self.text, self.gold_tokens, self.gold_starts = text, tokens, starts
        columns = columns_of(tokenizer(text))
        self.pieces, self.starts = columns.pieces, columns.starts
        spans = ((start, start + len(piece.text)) for start, piece in zip(self.starts, self.pieces, strict=True))
        self.missed = tokens.difference(spans)
        self.wrong_breaks = starts.symmetric_difference(self.starts[end] for end in columns.sentence_ends[:-1])

    def reread(self, tokenizer: Tokenizer) -> "_Unit":
        return _Unit(self.text, self.gold_tokens, self.gold_starts, tokenizer)

    def errors(self) -> set[Span]:
        """Each gold token that is missed, and each wrong boundary as an empty span."""
        return {*self.missed, *((offset, offset) for offset in self.wrong_breaks)}

    def candidates(self) -> Iterator[tuple[Candidate, Span]]:
        """Each with an error that it would mend."""
        pieces = self.pieces
        for span in sorted(self.missed):
            first, stop = bisect_left(self.starts, span[0]), bisect_left(self.starts, span[1])
            if stop - first > 1 and (self.starts[first], self._end(stop - 1)) == span:
                yield from ((each, span) for each in joins(pieces[first:stop], self._piece(stop)))
        edges = sorted({edge for span in self.missed for edge in span})
        for index in sorted({bisect_left(self.starts, edge) - 1 for edge in edges} - {-1}):
            start, end = self.starts[index], self._end(index)
            if cuts := [edge - start for edge in edges if start < edge < end]:
                error = min(span for span in self.missed if span[1] > start)
                yield from ((each, error) for each in splits(pieces[index], cuts))
        for offset in sorted(self.wrong_breaks):
            index = bisect_left(self.starts, offset)
            if 0 < index < len(pieces) and self.starts[index] == offset:
                found = breaks(self._piece(index - 2), pieces[index - 1], pieces[index], offset in self.gold_starts)
                yield from ((each, (offset, offset)) for each in found)

    def has(self, tests: Sequence[TokenTest]) -> bool:
        rows = zip(*(self.pieces[skip:] for skip in range(len(tests))), strict=False)
        return any(tests[0].passes(row[0]) and all(map(TokenTest.passes, tests, row)) for row in rows)

    def _end(self, index: int) -> int:
        return self.starts[index] + len(self.pieces[index].text)

    def _piece(self, index: int) -> Piece | None:
        return self.pieces[index] if 0 <= index < len(self.pieces) else None


def learn_fixes(tokenizer: Tokenizer, golds: Iterable[Gold], min_gain: int, limit: int | None) -> list[Suggestion]:
    learner = _Learner(tokenizer, [unit for gold in golds for unit in _units(gold, tokenizer)], min_gain)
    for _ in range(_ROUNDS):
        if not learner.round(limit):
            break
    return learner.accepted


def _units(gold: Gold, tokenizer: Tokenizer) -> Iterator[_Unit]:
    for first, stop in pairwise([*range(0, len(gold.sentences), _SENTENCES_A_UNIT), len(gold.sentences)]):
        start, end = gold.sentences[first][0], gold.sentences[stop - 1][1]
        inside = gold.tokens[bisect_left(gold.tokens, (start, 0)) : bisect_left(gold.tokens, (end, 0))]
        tokens = frozenset((left - start, right - start) for left, right in inside)
        starts = frozenset(left - start for left, _ in gold.sentences[first + 1 : stop])
        yield _Unit(gold.text[start:end], tokens, starts, tokenizer)


class _Learner:
    def __init__(self, tokenizer: Tokenizer, units: list[_Unit], min_gain: int) -> None:
        self._tokenizer = tokenizer
        self._units = units
        Random(0).shuffle(units)  # so that the first few are a fair sample
        self._min_gain = min_gain
        self._tried: set[str] = set()
        self._index: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
        for number in range(len(units)):
            self._note(number)
        self.accepted: list[Suggestion] = []

    def _note(self, number: int) -> None:
        for form, kind in {(piece.form, piece.type) for piece in self._units[number].pieces}:
            for key in (("form", form), ("type", kind), ("shape", spelling_of(form))):
                self._index[key].add(number)

    def round(self, limit: int | None) -> bool:
        """Try the candidates that most errors propose. Return whether any was accepted."""
        support: defaultdict[Candidate, list[tuple[int, Span]]] = defaultdict(list)
        for number, unit in enumerate(self._units):
            for candidate, error in unit.candidates():
                support[candidate].append((number, error))
        wanted = [each for each in support if len(support[each]) >= self._min_gain and each.rule not in self._tried]
        wanted.sort(key=lambda each: (-len(support[each]), each.generality, each.rule))
        trials = {
            each: Suggestion("fixes", each.verb, {"rule": each.rule}, 0, "", description=each.description)
            for each in wanted[:_CANDIDATES_A_ROUND]
        }
        if not trials:
            return False
        draft = Drafted(self._tokenizer, [*self.accepted, *trials.values()])
        left_out, before = {draft.id_of(each) for each in trials.values()}, len(self.accepted)
        for candidate, suggestion in trials.items():
            if len(self.accepted) == limit:
                return False
            if sum(error in self._units[number].errors() for number, error in support[candidate]) < self._min_gain:
                continue  # an earlier rule has seen to it
            self._tried.add(candidate.rule)
            others = left_out - {draft.id_of(suggestion)}
            if self._pays(candidate, suggestion, without(draft.tokenizer, *others)):
                self.accepted.append(suggestion)
                left_out = others
        return len(self.accepted) > before

    def _pays(self, candidate: Candidate, suggestion: Suggestion, tokenizer: Tokenizer) -> bool:
        """If it does, the units take on its reading and the suggestion its counts."""
        numbers = set.intersection(*(self._index[test.kind, test.value] for test in candidate.tests))
        reread: dict[int, _Unit] = {}
        fixed = broken = 0
        for number in (each for each in sorted(numbers) if self._units[each].has(candidate.tests)):
            unit = self._units[number]
            try:
                reread[number] = unit.reread(tokenizer)
            except RuleError:  # it undoes another rule
                return False
            errors, remaining = unit.errors(), reread[number].errors()
            fixed, broken = fixed + len(errors - remaining), broken + len(remaining - errors)
            if errors - remaining and not remaining - errors:
                keep_snippet(
                    suggestion.examples,
                    unit.text,
                    *min(errors - remaining, key=lambda span: (span[0] == span[1], span)),
                )
            if len(reread) % _PROBATION == 0 and fixed <= broken:
                return False
        if fixed - broken < self._min_gain or fixed < _PRECISION * broken:
            return False
        for number, unit in reread.items():
            self._units[number] = unit
            self._note(number)
        suggestion.count, suggestion.fixed, suggestion.broken = fixed - broken, fixed, broken
        suggestion.note = f"net gain {fixed - broken:,}: it fixes {fixed:,} and breaks {broken:,}"
        return True
