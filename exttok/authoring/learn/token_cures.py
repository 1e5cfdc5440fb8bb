"""Cures that are rules over tokens, and so can look at the neighbours: merge, join, type, replace and unmerge."""

from collections.abc import Iterator, Sequence
from heapq import nsmallest
from itertools import product
from typing import NamedTuple

from exttok.authoring.drafting.drafts import Item, id_in_words
from exttok.authoring.drafting.wording import in_series
from exttok.authoring.learn.conditions import Column, Test, literal_test, tests_of
from exttok.authoring.learn.contexts import (
    Context,
    Surroundings,
    context_cost,
    context_needles,
    context_strength,
    context_words,
    outside_shorthand,
)
from exttok.authoring.learn.cures import LISTING, STRONG, Cure, samples_of, weakness
from exttok.authoring.learn.sites import Place, Site
from exttok.authoring.learn.vocabulary import Vocabulary
from exttok.authoring.learn.word_cures import is_abbreviation, shared_cut
from exttok.engine.pieces import GLUED
from exttok.language.shapes import quoted

_MOST_CURES = 12
_MOST_TOKENS = 12


class _Action(NamedTuple):
    verb: str
    source: str
    sentence: str  # with {} for the tokens and their context
    free: Sequence[int]  # the positions that need not be spelled out


def token_cures(sites: Sequence[Site], spared: Sequence[Place], vocabulary: Vocabulary) -> Iterator[Cure]:
    size = len(sites[0].pieces)
    action = _action(sites, vocabulary)
    if action is None or size > _MOST_TOKENS or any(len(site.pieces) != size for site in sites):
        return
    spared_alike = [place for place in spared if len(place.pieces) == size]
    is_one_text = len({site.text.lower() for site in sites}) == 1
    options: list[tuple[list[Test], Context]] = []
    for number, tests in enumerate(_series(sites, spared_alike, action, vocabulary)):
        # Where a test is narrowed the engine will tell whether that is enough, so it needs no context to match.
        contexts = Surroundings(sites, [] if number else spared, vocabulary).contexts()
        options += product([tests], map(_without_chance, contexts) if is_one_text else contexts)
    for tests, context in nsmallest(_MOST_CURES, options, key=lambda option: _cost(*option)):
        # A word is joined or split more surely by its spelling, unless its neighbours are what matters.
        extra = (0.5 if context else 2) * (action.verb in ("join", "split")) + _leaning(sites, context, vocabulary)
        guard = outside_shorthand(sites) if action.verb == "replace" else ()
        yield _cure(sites, tests, (*context, *guard), action).costing(extra)


def _action(sites: Sequence[Site], vocabulary: Vocabulary) -> _Action | None:
    first = sites[0]
    everywhere = range(len(first.pieces))
    if len(first.wanted) > 1:
        is_merged = all(len(site.pieces) == 1 and site.pieces[0].parts for site in sites)
        if is_merged:
            return _Action("unmerge", "split", "Split {} into its words", everywhere)
        cut = shared_cut(sites)
        verb = "unmerge" if " " in first.text else "split"
        return _Action(verb, f"split {cut}", f"Split {{}} {cut}", everywhere) if cut else None
    if any(site.span != site.wanted[0][:2] for site in sites):
        return None
    kind, form = first.wanted[0].type, first.wanted[0].form
    if form is not None:
        return _replacement(first)
    if first.kind == "relabel":
        return _Action("type", f"type as {kind}", f"Give the type {kind} to {{}}", everywhere)
    if all(map(is_abbreviation, sites)):
        kind = kind or ("Abbreviation" if "Abbreviation" in vocabulary.types else None)
        everywhere = range(0)
    verb = "merge" if first.kind == "merge" else "join"
    typed = f" as {kind}" * bool(kind)
    return _Action(verb, verb + typed, f"Keep {{}} in one token{',' * bool(kind)}{typed}", everywhere)


def _replacement(site: Site) -> _Action:
    """A part of the form that is one of the tokens is taken from the text, so that it can vary."""
    wanted, texts = site.wanted[0], [piece.text for piece in site.pieces]
    parts = [part if isinstance(part, str) else site.runs[part].text for part in site.template or ()]
    taken = [isinstance(part, int) and text in texts for part, text in zip(site.template or (), parts, strict=True)]
    if any(taken) and len(texts) > 1:
        value = " ".join(
            f"${texts.index(text) + 1}" if is_taken else quoted(text)
            for text, is_taken in zip(parts, taken, strict=True)
        )
        free = [texts.index(text) for text, is_taken in zip(parts, taken, strict=True) if is_taken]
        sentence = f"Spell out {{}}, so that {site.text} is read as {quoted(wanted.form or '')}"
    else:
        value, free = quoted(wanted.form or ""), []
        sentence = f"Read {{}} as {value}"
    typed = f" as {wanted.type}" * bool(wanted.type)
    return _Action(
        "replace", f"replace with {value}{typed}", sentence + f", of the type {wanted.type}" * bool(typed), free
    )


def _series(
    sites: Sequence[Site], spared: Sequence[Place], action: _Action, vocabulary: Vocabulary
) -> Iterator[list[Test]]:
    """The natural test in each position; then the same with one position narrowed, and with all."""
    varied = len({site.text.lower() for site in sites}) > 1
    size = len(sites[0].pieces)
    options = []
    for index in range(size):
        pieces = [site.pieces[index] for site in sites]
        if index in action.free:
            column = Column(pieces, varied, size == 1, index == 0, [place.pieces[index] for place in spared])
            options.append(tests_of(column, vocabulary))
        else:
            options.append([literal_test(pieces, 0, opens=index == 0), literal_test(pieces, 1, any_case=False)])
    if action.verb == "unmerge":  # few tokens have a space to be cut at, so even a type says enough
        options = [[test._replace(strength=STRONG) for test in each] for each in options]
    natural = [each[0] for each in options]
    yield natural
    yield from (
        [*natural[:index], test, *natural[index + 1 :]] for index, each in enumerate(options) for test in each[1:]
    )
    if sum(len(each) > 1 for each in options) > 1:
        yield [each[-1] for each in options]


def _without_chance(context: Context) -> Context:
    """Where one text has another neighbour each time, that speaks for the text alone, and not for those neighbours."""
    return tuple(
        clause._replace(tests=(clause.tests[0]._replace(strength=0), *clause.tests[1:]), cost=LISTING)
        if clause.tests[0].is_listing and not clause.denied
        else clause
        for clause in context
    )


def _cost(tests: Sequence[Test], context: Context) -> float:
    strength = sum(test.strength for test in tests) + context_strength(context)
    return sum(test.cost for test in tests) + context_cost(context) + weakness(strength)


def _leaning(sites: Sequence[Site], context: Context, vocabulary: Vocabulary) -> float:
    """A short or ordinary word, as in "no. 5" or "tab. 4", is an abbreviation only before a number."""
    before_number = [clause.source() for clause in context] == ["followed by Number"]
    if before_number and all(map(is_abbreviation, sites)):
        words = [site.text[:-1] for site in sites]
        if any(map(vocabulary.is_ordinary, words)) or (len(sites) > 1 and max(map(len, words)) <= 3):
            return -2
    return 0


def _cure(sites: Sequence[Site], tests: Sequence[Test], context: Context, action: _Action) -> Cure:
    sources = []
    for index, test in enumerate(tests):
        sources += ["glued"] * (index > 0 and all(site.pieces[index - 1].spacing == GLUED for site in sites))
        sources.append(
            f"({test.source})" if len(tests) > 1 and test.source[0] in '"@' and " or " in test.source else test.source
        )
    sources += [clause.source() for clause in context]
    # A test reads the form, which the same word has too where it stands in the text.
    replaced = [
        index
        for index, piece in enumerate(sites[0].pieces)
        if piece.form != piece.text and not piece.parts and (piece.form.isalpha() or tests[index].source[0] == '"')
    ]
    checks = [f"${index + 1}.text = {quoted(sites[0].pieces[index].text)}" for index in replaced]
    condition = " ".join(sources) + f" where {' and '.join(checks)}" * bool(checks)
    is_literal = all(test.source[0] == '"' and " or " not in test.words for test in tests)
    tokens = quoted(sites[0].text) if is_literal else in_series([test.words for test in tests])
    where = context_words(context)
    sentence = action.sentence.replace("{}", tokens, 1) + ("," if where[:1] == " " else "") + where
    sentence += "." if is_literal or "so that" in action.sentence else f", as in {samples_of(sites)}."
    item = Item("rules", id_in_words(action.verb, condition), {"rule": f"if {condition} then {action.source}"})
    needles = (*(needle for test in tests for needle in test.needles), *context_needles(context))
    return Cure(sentence, _cost(tests, context) + 2 * bool(checks), (item,), needles)
