"""Cures that make or forbid a sentence break."""

from collections.abc import Iterator, Sequence
from heapq import nsmallest

from exttok.authoring.drafting.drafts import Item, id_in_words
from exttok.authoring.learn.conditions import ANY, Test, agree, literal_test, telling_types, type_test, with_form
from exttok.authoring.learn.contexts import (
    AFTER,
    BEFORE,
    Clause,
    Context,
    Surroundings,
    context_cost,
    context_needles,
    context_strength,
    context_words,
)
from exttok.authoring.learn.cures import LISTING, NEARLY_STRONG, STRONG, Cure, weakness
from exttok.authoring.learn.sites import Place, Site
from exttok.authoring.learn.vocabulary import Vocabulary
from exttok.engine.pieces import GLUED, LINE_END
from exttok.language.shapes import quoted

_MOST_CURES = 12


def break_cures(sites: Sequence[Site], spared: Sequence[Place], vocabulary: Vocabulary) -> Iterator[Cure]:
    spacing = _spacing(sites)
    options = []
    for last in _last_tokens(sites, vocabulary):
        reached = [place for place in spared if last.passes(place.pieces[-1])]
        for context in Surroundings(sites, reached, vocabulary, at_a_boundary=True).contexts():
            context = tuple(_weighed(clause, last, sites) for clause in context)
            strength = last.strength + spacing.strength + context_strength(context)
            options.append((last.cost + context_cost(context) + weakness(strength), last, context))
    for cost, last, context in nsmallest(_MOST_CURES, options, key=lambda option: option[0]):
        yield _cure(sites, last, spacing, context, cost)


def _spacing(sites: Sequence[Site]) -> Test:
    """What lies after the last token, where that is telling."""
    pieces = [site.pieces[0] for site in sites]
    if all(piece.spacing & LINE_END for piece in pieces):
        return Test("newline", " at the end of a line", NEARLY_STRONG if sites[0].kind == "break" else 1.5)
    if all(piece.spacing == GLUED for piece in pieces):
        return Test("glued", " with no space after it", 1)
    if sites[0].kind == "break" and all(piece.spacing != GLUED and piece.text in (*"-–—/.,:",) for piece in pieces):
        return Test("spaced", " and a space", 0 if pieces[0].form in ".," else 1)
    return Test("", "", 0)


def _replaced_sign(sites: Sequence[Site]) -> str:
    """A sign to which the packs give a word as its form. A rule about it must keep off the word itself."""
    first, *others = (site.pieces[0] for site in sites)
    is_sign = not any(map(str.isalnum, first.text)) and all(each.text == first.text for each in others)
    return first.text if is_sign and any(each.form.isalpha() for each in (first, *others)) else ""


def _last_tokens(sites: Sequence[Site], vocabulary: Vocabulary) -> Iterator[Test]:
    pieces = [site.pieces[0] for site in sites]
    if _replaced_sign(sites):
        written = with_form(pieces[0], pieces[0].text)
        yield literal_test([written, *pieces], 0, any_case=False)._replace(words=quoted(written.text))
        return
    if not any(character.isalnum() for piece in pieces for character in piece.form):
        yield literal_test(pieces, 0 if agree(pieces) else 0.8)
        yield ANY._replace(cost=1 if agree(pieces) else 0.2)
        return
    yield ANY
    # A word ends a sentence only at times, so it takes a neighbour to tell.
    word = literal_test(
        pieces, LISTING if not agree(pieces) else 0 if len(sites) > 1 or pieces[0].form[-1] == "." else 1
    )
    is_a_marker = len(sites) > 1 and agree(pieces) and pieces[0].form.isalpha()
    yield word._replace(strength=min(word.strength, 2)) if sites[0].kind == "break" and not is_a_marker else word
    kinds = telling_types(pieces, vocabulary)[:1] or [vocabulary.shared_type(pieces)]
    if kinds != ["Token"]:
        yield type_test(kinds[0], vocabulary, 0.9)


def _weighed(clause: Clause, last: Test, sites: Sequence[Site]) -> Clause:
    """At a boundary, the case of the next word tells more than elsewhere, and so does the word before a period."""
    test = clause.tests[0]
    if clause.denied or len(clause.tests) > 1:
        return clause
    cost = 0.5 if len(sites) > 1 else 0.7
    if clause.side == AFTER and test.source == "Lowercase" and last.source in ('"."', '"!"', '"?"', "any"):
        return Clause(AFTER, (test._replace(strength=2),), cost)
    if clause.side == AFTER and test.source == "Word" and not sites[0].pieces[0].form.endswith("."):
        return Clause(AFTER, (test._replace(strength=1),), cost + 0.7 * (last.source == "any"))
    if clause.side == AFTER and sites[0].kind == "break" and len(sites) > 1 and _names_one_word(test):
        return Clause(AFTER, (test._replace(strength=STRONG),), 0.3)  # even a small word, as "however"
    if clause.side == AFTER and sites[0].kind == "break" and len(sites) > 1 and test.needles and test.strength < 2:
        return Clause(AFTER, (test._replace(strength=NEARLY_STRONG),), 0.3)  # or a common sign, as "("
    if clause.side == BEFORE and sites[0].kind == "break":
        return clause._replace(cost=clause.cost + 0.4)
    if sites[0].kind != "no break" or last.source != '"."':
        return clause
    if clause.side == BEFORE and test.source[0] == '"' and test.cost < STRONG:
        return Clause(BEFORE, (test._replace(strength=STRONG),), 0.8 if test.cost > 2 else 0.2)
    if clause.side == AFTER and test.source == "Number":  # it narrows a rule well, but many sentences open with one
        return Clause(AFTER, (test._replace(strength=0.3),), -0.1)
    return clause


def _names_one_word(test: Test) -> bool:
    return len(test.needles) == 1 and test.needles[0].isalpha() and len(test.needles[0]) > 1


def _cure(sites: Sequence[Site], last: Test, spacing: Test, context: Context, cost: float) -> Cure:
    verb, sign = sites[0].kind, _replaced_sign(sites)
    ahead = next((clause for clause in context if clause.side == AFTER and not clause.denied), None)
    others = [clause.source() for clause in context if clause is not ahead]
    action = "End the sentence" if verb == "break" else "Do not end the sentence"
    if last.source == "any" and ahead and not others:
        tests = [spacing.source] * bool(spacing.source) + [test.source for test in ahead.tests]
        condition, side = " ".join(tests), "before"
        sentence = f"{action}{spacing.words * (spacing.source == 'newline')} {ahead.words}."
    else:
        following = ahead.source(spacing.source) if ahead else f"followed by {spacing.source}" * bool(spacing.source)
        condition, side = " ".join(filter(None, [last.source, *others, following])), "after"
        where = context_words(context)
        sentence = f"{action} after {last.words}{spacing.words}{', when it comes' * (where[:1] == ' ')}{where}."
    check = f" where $1.text = {quoted(sign)}" * bool(sign)
    item = Item("rules", id_in_words(verb, condition), {"rule": f"if {condition}{check} then {verb} {side}"})
    return Cure(sentence, cost, (item,), (*last.needles, *context_needles(context)))
