"""Proposes entries, transducers and rules from a corpus."""

from collections.abc import Collection, Iterable, Iterator

from exttok.authoring.corpus import Passage
from exttok.authoring.suggest.drafts import Drafted
from exttok.authoring.suggest.fixes import learn_fixes
from exttok.authoring.suggest.records import Collector, Kind, Proposal
from exttok.authoring.suggest.shapes import ShapeCounter
from exttok.authoring.suggest.words import AbbreviationCounter, AcronymCounter
from exttok.document import columns_of
from exttok.formats.display import counted
from exttok.tokenizer import Tokenizer
from exttok.training.gold import score_all

KINDS: tuple[Kind, ...] = ("abbreviations", "acronyms", "shapes", "fixes")
_SOUGHT = {
    "abbreviations": "no unlisted word usually has a period that the sentence goes on after",
    "acronyms": 'no unlisted one is defined, as in "peak flow (PF)"',
    "shapes": "no word is cut at a character that the pack has no rule for",
    "fixes": "no rule was found with a net gain that high",
}


def suggest(
    tokenizer: Tokenizer, passages: Iterable[Passage], kinds: Collection[str], min_count: int, limit: int | None
) -> Proposal:
    """`limit` bounds the suggestions of each kind. Fixes need passages with gold."""
    known: list[Collector] = [AbbreviationCounter(tokenizer), AcronymCounter(tokenizer), ShapeCounter()]
    counters = [counter for kind, counter in zip(KINDS, known, strict=False) if kind in kinds]
    golds, tokens = [], 0
    for passage in passages:
        golds += [passage.gold] if passage.gold else []
        if counters:
            document = tokenizer(passage.text)
            tokens += len(columns_of(document).pieces)
            for counter in counters:
                counter.add(document)
    suggestions = [each for counter in counters for each in counter.suggestions(min_count)[:limit]]
    if "fixes" in kinds:
        suggestions += learn_fixes(tokenizer, golds, min_count, limit)
    draft = Drafted(tokenizer, suggestions)
    proposal = Proposal(suggestions, draft.finished())
    if not suggestions:
        rarer = sum(len(counter.suggestions(1)) for counter in counters)
        proposal.yaml += "".join(f"# {line}\n" for line in _why_nothing(kinds, tokens, bool(golds), rarer, min_count))
    if golds:
        proposal.scores = score_all(tokenizer, golds), score_all(draft.tokenizer, golds)
    return proposal


def _why_nothing(kinds: Collection[str], tokens: int, has_gold: bool, rarer: int, min_count: int) -> Iterator[str]:
    if not tokens and not has_gold:
        yield "The files hold no text."
    elif rarer:
        yield f"In {counted(tokens, 'token')}, nothing new occurs {min_count} times, as --min-count asks."
        yield f"Give more text, or add --min-count 1 to see {counted(rarer, 'guess', 'guesses')}."
    else:
        yield f"With --min-count {min_count}" + f", in {counted(tokens, 'token')}" * bool(tokens) + ":"
        yield from (f"  {kind}: {_SOUGHT[kind]}" for kind in KINDS if kind in kinds)
