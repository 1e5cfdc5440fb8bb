"""Makes up texts on which a rule or a transducer should act."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice
from random import Random

from exttok.authoring.check.specimens import Specimens
from exttok.document import columns_of
from exttok.engine.automaton import passes
from exttok.engine.pieces import EDGE, GLUED, NEWLINE, SPACE, WRAPPED, Piece
from exttok.engine.ruleset import ACCEPT, Position, Rule, Transducer
from exttok.engine.transducers import FALLBACK
from exttok.errors import RuleError
from exttok.tokenizer import Tokenizer, pipeline_of, stack_of

_GAPS = {SPACE: " ", GLUED: "", NEWLINE: "\n", WRAPPED: "\n", EDGE: "\n\n"}
_TEXTS, _TRIES, _LONGEST_WALK, _ENTRIES = 12, 300, 30, 5
_NEIGHBOURS = ("", "a", "A", "1", ".", "(", "-")


class Trials:
    def __init__(self, tokenizer: Tokenizer) -> None:
        self._tokenizer = tokenizer
        self._ruleset = stack_of(tokenizer).ruleset
        self._fitting: dict[object, list[Piece]] = {}

    def for_transducer(self, transducer: Transducer) -> list[str]:
        specimens = Specimens(transducer.pattern.compiled.pattern, self._ruleset.delimiters).ordinary(_TRIES)
        # What must stand beside a match is part of each specimen, but what must not is found only by trying.
        for neighbour in _NEIGHBOURS:
            texts = (text for each in specimens for text in dict.fromkeys((neighbour + each, each + neighbour)))
            if found := list(islice((text for text in texts if _has_match(transducer, text)), _TEXTS)):
                return found
        return []

    def for_rule(self, rule: Rule) -> list[str]:
        random = Random(0)
        texts = dict.fromkeys(self._walk(rule, random) for _ in range(_TEXTS * 3))
        return [text for text in texts if text][:_TEXTS]

    def tokens_for(self, position: Position) -> list[Piece]:
        if position.test not in self._fitting:
            self._fitting[position.test] = [each for each in self._tokens if passes(position.test, each.symbol.atoms)]
        return self._fitting[position.test]

    def _walk(self, rule: Rule, random: Random) -> str:
        text, steps = "", rule.first
        for _ in range(_LONGEST_WALK):
            open_steps = [step for step in steps if step[0] == ACCEPT or self.tokens_for(rule.positions[step[0]])]
            if not open_steps:
                break
            target, allowed = random.choice(open_steps)
            gap = next(gap for spacing, gap in _GAPS.items() if allowed & spacing)
            if target == ACCEPT:
                # A sentence break needs something after it to be seen.
                return (text + gap + "X" * bool(rule.break_actions)).strip()
            piece = random.choice(self.tokens_for(rule.positions[target]))
            text += (gap if text or gap == " " else "x" + gap) + piece.text
            steps = rule.positions[target].steps
        return ""

    @cached_property
    def _tokens(self) -> list[Piece]:
        """Tokens of every kind that the packs speak of, each typed as the engine types it."""
        classifier, stack = pipeline_of(self._tokenizer).classifier, stack_of(self._tokenizer)
        pieces: list[Piece] = []
        for text in [example.text for example in stack.examples] + list(self._words()):
            with suppress(RuleError):
                if len(text.split()) == 1:
                    pieces.append(classifier.make_afresh(text, " ", FALLBACK))
                pieces += columns_of(self._tokenizer(text)).pieces
        return list({(piece.text, piece.symbol.atoms): piece for piece in pieces}.values())

    def _words(self) -> Iterator[str]:
        ruleset = self._ruleset
        yield from (atom.value for atom in ruleset.atoms if atom.kind in ("literal", "caseless"))
        patterns = [atom.pattern for atom in ruleset.atoms] + [kind.shape for kind in ruleset.types.values()]
        for pattern in filter(None, [*patterns, *(each.pattern for each in ruleset.transducers)]):
            yield from filter(None, Specimens(pattern.compiled.pattern, ruleset.delimiters).ordinary(3))
        taken: Counter[tuple[str, str | None]] = Counter()
        for key, entry in ruleset.lexicon:
            kind = entry.meaning.repository, entry.meaning.type
            taken[kind] += 1
            if taken[kind] <= _ENTRIES:
                yield key


def _has_match(transducer: Transducer, text: str) -> bool:
    return any(end > start for start, end in transducer.pattern.spans(text))
