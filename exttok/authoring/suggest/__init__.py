"""Proposes entries, transducers and rules from a corpus."""

from collections.abc import Collection, Iterable

from exttok.authoring.corpus import Passage
from exttok.authoring.gold import score_all
from exttok.authoring.suggest.drafts import Draft
from exttok.authoring.suggest.fixes import learn_fixes
from exttok.authoring.suggest.records import Collector, Kind, Proposal
from exttok.authoring.suggest.shapes import ShapeCounter
from exttok.authoring.suggest.words import AbbreviationCounter, AcronymCounter
from exttok.tokenizer import Tokenizer

KINDS: tuple[Kind, ...] = ("abbreviations", "acronyms", "shapes", "fixes")


def suggest(
    tokenizer: Tokenizer, passages: Iterable[Passage], kinds: Collection[str], min_count: int, limit: int | None
) -> Proposal:
    """`limit` bounds the suggestions of each kind. Fixes need passages with gold."""
    known: list[Collector] = [AbbreviationCounter(tokenizer), AcronymCounter(tokenizer), ShapeCounter()]
    counters = [counter for kind, counter in zip(KINDS, known, strict=False) if kind in kinds]
    golds = []
    for passage in passages:
        golds += [passage.gold] if passage.gold else []
        if counters:
            document = tokenizer(passage.text)
            for counter in counters:
                counter.add(document)
    suggestions = [each for counter in counters for each in counter.suggestions(min_count)[:limit]]
    if "fixes" in kinds:
        suggestions += learn_fixes(tokenizer, golds, min_count, limit)
    draft = Draft(tokenizer, suggestions)
    proposal = Proposal(suggestions, draft.finished())
    if golds:
        proposal.scores = score_all(tokenizer, golds), score_all(draft.tokenizer, golds)
    return proposal
