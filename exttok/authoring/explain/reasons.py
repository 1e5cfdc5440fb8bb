"""Turns a trace into an explanation: what made each token and break, and why each other reading lost."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise

from exttok.authoring.explain.line_breaks import is_line_break, layout_in_words
from exttok.authoring.explain.records import (
    Boundary,
    ExplainedToken,
    Explanation,
    Heading,
    LostReading,
    Reason,
    Step,
    Word,
    word_at,
    words_from,
)
from exttok.authoring.explain.senses import sense_in_words
from exttok.authoring.explain.why_not import report_on
from exttok.document import Document, columns_of
from exttok.engine.lattice import Edge
from exttok.engine.pieces import Origin
from exttok.engine.sections import OpenSection
from exttok.engine.trace import Bid, Choice, Trace
from exttok.testing.sources import Source, Sources
from exttok.tokenizer import Tokenizer, models_of, stack_of, traced

_NO_RULE = Source("no-rule", "built-in")


def explain(tokenizer: Tokenizer, text: str, rule: str | None = None) -> Explanation:
    """`rule` is the id of a rule, transducer or repository: why did it apply here, or why not?"""
    trace, sources = Trace(watched=rule), Sources(stack_of(tokenizer))
    document = traced(tokenizer, text, trace)
    columns = columns_of(document)
    ends = set(columns.sentence_ends)
    tokens = [
        ExplainedToken(each.text, each.start, each.end, each.form, each.type, sources.of(piece.origin), number in ends)
        for number, (each, piece) in enumerate(zip(document.tokens, columns.pieces, strict=True), 1)
    ]
    for token, piece in zip(tokens, columns.pieces, strict=True):
        token.expansion = " ".join(word.form for word in piece.expansion)
        token.attributes = dict(piece.attributes)
        choices = (each for each in trace.senses if token.start <= each.start < token.end)
        token.sense = "; ".join(dict.fromkeys(sense_in_words(each, sources) for each in choices))
    steps = [
        Step(
            sources.of(each.origin), words_from(each.start, each.before), words_from(each.start, each.after), each.maybe
        )
        for each in trace.rewrites
        if not each.blocked
    ]
    lost = _Losers(tokenizer, document, trace, sources).readings()
    explanation = Explanation(text, tokens, steps, lost, _boundaries(document, trace, sources), None)
    explanation.sections = [_heading(each, text, sources) for each in columns.section_ranges()]
    if rule is not None:
        explanation.rule = report_on(rule, tokenizer, trace, explanation, sources)
    return explanation


def _heading(section: OpenSection, text: str, sources: Sources) -> Heading:
    end = section.start + len(text[section.start : section.body].rstrip())
    inherits = section.source is None and section.kind is not None
    return Heading(section.title, section.start, end, section.kind, section.level, sources.of(section.origin), inherits)


def _boundaries(document: Document, trace: Trace, sources: Sources) -> list[Boundary]:
    texts = {token.end: token.text for token in document.tokens}
    found = {
        sentence.end: Boundary(sentence.end, texts[sentence.end], True, sources.of(origin), True, None, [])
        for sentence, origin in zip(document.sentences, columns_of(document).sentence_origins, strict=True)
    }
    layouts = _line_breaks(document, trace)
    for each in trace.boundaries:
        if each.probability is None and each.end not in layouts and not any(mark.breaks for mark in each.marks):
            continue  # forbidding a break that nothing proposed decides nothing
        last = max(each.marks)
        agreeing = [mark for mark in each.marks if mark.breaks == each.breaks]
        source = sources.of(max(agreeing, default=last).origin)
        others = [sources.of(mark.origin) for mark in each.marks if mark.breaks != each.breaks]
        overruled = [other for other in dict.fromkeys(others) if other != source]
        found[each.end] = Boundary(
            each.end, texts[each.end], each.breaks, source, last.firm, each.probability, overruled
        )
    for end, layout in layouts.items():
        found.setdefault(end, Boundary(end, texts[end], False, _NO_RULE, True, None, [])).layout = layout
    return [found[end] for end in sorted(found)]


def _line_breaks(document: Document, trace: Trace) -> dict[int, str]:
    """The layout at each line break inside a paragraph, by the end of the token before it."""
    starts, found = [start for start, _ in trace.layouts], {}
    for token, following in pairwise(document.tokens):
        if is_line_break(document.text[token.end : following.start]):
            layout = trace.layouts[max(bisect_right(starts, token.start) - 1, 0)][1]
            if words := layout_in_words(layout, token.end):
                found[token.end] = words
    return found


class _Losers:
    def __init__(self, tokenizer: Tokenizer, document: Document, trace: Trace, sources: Sources) -> None:
        self._has_chooser = models_of(tokenizer).chooser is not None
        self._document = document
        self._trace = trace
        self._sources = sources
        # A `maybe` that is in neither the result nor a choice was shut out before any model saw it.
        columns = columns_of(document)
        edges = [*map(Edge, columns.starts, columns.pieces), *(e for choice in trace.choices for e in choice.edges)]
        self._survivors: dict[str, list[int]] = {}
        for edge in edges:
            self._survivors.setdefault(edge.piece.origin.rule, []).append(edge.start)

    def readings(self) -> list[LostReading]:
        lost = [*self._of_contests(), *self._of_rewrites(), *self._of_choices()]
        distinct = {(each.source, *each.tokens): each for each in lost if each.tokens}
        return sorted(distinct.values(), key=lambda each: (each.tokens[0].start, -each.tokens[-1].end))

    def _of_contests(self) -> Iterator[LostReading]:
        for start, winner, others in self._trace.contests:
            for bid in others:
                words = [Word(self._document.text[start : bid.end], start, bid.end)]
                if bid.maybe:
                    yield from self._if_shut_out(words, bid.origin)
                elif winner:
                    reason, detail = _why(bid, winner, self._sources.of(winner.origin))
                    yield LostReading(words, self._sources.of(bid.origin), reason, detail)

    def _of_rewrites(self) -> Iterator[LostReading]:
        for each in self._trace.rewrites:
            words = words_from(each.start, each.after)
            if each.blocked:
                detail = f"it may not change a token of '{each.blocked.rule}', which is in a later pack"
                yield LostReading(
                    words or words_from(each.start, each.before), self._sources.of(each.origin), "later-pack", detail
                )
            elif each.maybe and words:
                yield from self._if_shut_out(words, each.origin)

    def _if_shut_out(self, words: list[Word], origin: Origin) -> Iterator[LostReading]:
        start, end, columns = words[0].start, words[-1].end, columns_of(self._document)
        if any(start <= each < end for each in self._survivors.get(origin.rule, ())) or not columns.pieces:
            return
        firm = [
            each.origin
            for each in self._trace.rewrites
            if not each.maybe
            and not each.blocked
            and each.start < end
            and each.start + sum(piece.advance for piece in each.before) > start
        ]
        standing = firm[-1] if firm else columns.pieces[max(bisect_right(columns.starts, start) - 1, 0)].origin
        reason: Reason = "later-pack" if not firm and standing.layer > origin.layer else "firm-rule"
        detail = f"it is a maybe, and '{standing.rule}' is firm" + " and in a later pack" * (reason == "later-pack")
        yield LostReading(words, self._sources.of(origin), reason, detail)

    def _of_choices(self) -> Iterator[LostReading]:
        for choice in self._trace.choices:
            for path in _detours(choice):
                words = [word_at(edge.start, edge.piece) for edge in path if edge.piece.text]
                source = self._sources.of(next((edge for edge in path if edge.open), path[0]).piece.origin)
                if not self._has_chooser and not choice.readings:
                    yield LostReading(words, source, "no-model", "it is a maybe, and there is no model to choose it")
                    continue
                score, best = _scores(choice, path)
                detail = "the model prefers the other reading"
                if score is not None and best is not None:
                    detail = f"the model scores it {score:.2f}, and the winner {best:.2f}"
                yield LostReading(words, source, "model", detail, score, best)


def _why(bid: Bid, winner: Bid, source: Source) -> tuple[Reason, str]:
    name = f"'{source.id}'"
    if winner.origin.layer > bid.origin.layer and winner.end >= bid.end and winner.priority <= bid.priority:
        if winner.end > bid.end:
            return "length", f"{name} matches more"
        return "later-pack", f"{source} is in a later pack"
    if winner.priority > bid.priority and winner.origin.layer >= bid.origin.layer:
        return "priority", f"{name} has priority {winner.priority}, and this has {bid.priority}"
    if winner.end > bid.end:
        return "length", f"{name} matches more"
    if winner.origin.layer != bid.origin.layer or winner.end < bid.end or winner.priority != bid.priority:
        # It lost within its own pack to a match of higher priority, and that one lost to the winner.
        return "priority", f"another match in its pack has a higher priority, and {name} beat that one"
    return "order", f"{name} matches as much, and " + (
        "an entry goes first" if source.kind == "repository" else "is written later"
    )


def _detours(choice: Choice) -> Iterator[list[Edge]]:
    """Paths that leave the chosen one and rejoin it, until each edge that lost is on one."""
    nodes = {node for edge in choice.chosen for node in (edge.start, edge.end)}
    others = [edge for edge in choice.edges if edge not in choice.chosen]
    shown: set[Edge] = set()
    for edge in others:
        if edge not in shown:
            path = [edge]
            while path[0].start not in nodes:
                path.insert(0, next(each for each in others if each.end == path[0].start))
            while path[-1].end not in nodes:
                path.append(next(each for each in others if each.start == path[-1].end))
            shown.update(path)
            yield path


def _scores(choice: Choice, path: list[Edge]) -> tuple[float | None, float | None]:
    """The score of the best reading that takes this path, and that of the chosen one."""
    scores = [score for score, edges in choice.readings if set(path) <= set(edges)]
    return (max(scores), choice.readings[0][0]) if scores else (None, None)
