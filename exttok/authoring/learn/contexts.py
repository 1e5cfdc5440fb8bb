"""What stands around all the sites of a rule, and around none of the places that it must spare."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from exttok.authoring.drafting.wording import in_series
from exttok.authoring.learn.conditions import (
    Test,
    agree,
    kind_test,
    list_test,
    literal_test,
    telling_types,
    type_test,
    with_form,
)
from exttok.authoring.learn.cures import STRONG
from exttok.authoring.learn.sites import Place
from exttok.authoring.learn.vocabulary import Vocabulary
from exttok.engine.pieces import GLUED, Piece
from exttok.language.compiler import NEAR_DISTANCE
from exttok.language.shapes import quoted

BEFORE, AFTER = -1, 1
_JOINERS = ("/", "-", "&")
_TYPE_COSTS = {"Unit": 0.5, "Number": 0.4, "Capitalized": 1.0, "Uppercase": 1.2, "Lowercase": 2.2, "Word": 1.9}


class Clause(NamedTuple):
    """Tests on one side, from the nearest token outwards. With no side, its one test is a whole clause."""

    side: int
    tests: tuple[Test, ...]
    cost: float
    denied: bool = False

    @property
    def strength(self) -> float:
        return 0 if self.denied else sum(test.strength for test in self.tests)

    def source(self, spacing: str = "") -> str:
        if not self.side:
            return self.tests[0].source
        sources = [spacing] * bool(spacing) + [test.source for test in self.tests]
        verb = "followed" if self.side == AFTER else "preceded"
        return f"{'not ' * self.denied}{verb} by {' '.join(sources[:: self.side])}"

    @property
    def words(self) -> str:
        tests = " and ".join(test.words for test in self.tests[:: self.side or 1])
        return "but not " * self.denied + {BEFORE: "after ", AFTER: "before ", 0: ""}[self.side] + tests

    def holds(self, place: Place) -> bool:
        if not self.side:
            return False  # it is only made if it tells the places apart
        passed = all(test.passes(place.neighbour(self.side * number)) for number, test in enumerate(self.tests, 1))
        return passed != self.denied


Context = tuple[Clause, ...]


def context_cost(context: Context) -> float:
    return sum(clause.cost for clause in context)


def context_strength(context: Context) -> float:
    return sum(clause.strength for clause in context)


def context_words(context: Context) -> str:
    words = [
        (", " if clause.denied else " and " if index else " ") + clause.words for index, clause in enumerate(context)
    ]
    text = "".join(words)
    first = text.find("but not")
    return text if first < 0 else text[: first + 1] + text[first + 1 :].replace(", but not", " or")


def context_needles(context: Context) -> tuple[str, ...]:
    return tuple(needle for clause in context if not clause.denied for test in clause.tests for needle in test.needles)


def outside_shorthand(sites: Sequence[Place]) -> Context:
    """A letter that stands alone in the examples means something else in "c/o", "c-spine" or "c&s"."""
    for site in sites:
        touching = [site.neighbour(side) for side in (BEFORE, AFTER) if _is_glued(site, side)]
        if len(site.text) > 1 or not site.text.isalpha() or any(each and each.text in _JOINERS for each in touching):
            return ()
    signs = f"[{', '.join(map(quoted, _JOINERS))}]"
    source = f"not preceded by {signs} glued not followed by glued {signs}"
    words = f"where it touches no {in_series([quoted(sign) for sign in _JOINERS], 'or')}"
    return (Clause(0, (Test(source, words, 0),), 0),)


class Surroundings:
    def __init__(
        self, sites: Sequence[Place], spared: Sequence[Place], vocabulary: Vocabulary, at_a_boundary: bool = False
    ) -> None:
        self._free_sides = (BEFORE,) if at_a_boundary else (BEFORE, AFTER)  # where the rule names no spacing yet
        self._sites = sites
        self._spared = spared
        self._vocabulary = vocabulary
        self._is_shared = len(sites) > 1

    def contexts(self) -> Iterator[Context]:
        """Those that rule out every spared place."""
        left, right = ([None, *self._shared(side)] for side in (BEFORE, AFTER))
        denials = [[clause] for side in (BEFORE, AFTER) for clause in self._denials(side)]
        denials += [
            [one, other._replace(cost=_added_cost(one, other))]
            for [one], [other] in product(denials, denials)
            if one.side < other.side
        ]
        options = [[clause for clause in pair if clause] for pair in product(left, right)] + [
            [each] for each in self._wider()
        ]
        for shared, denied in product(options, [[], *denials]):
            context = (*shared, *denied)
            if not any(all(clause.holds(place) for clause in context) for place in self._spared):
                yield context

    def _column(self, places: Sequence[Place], distance: int) -> list[Piece]:
        """Empty unless every place has a token there."""
        pieces = [piece for place in places if (piece := place.neighbour(distance))]
        return pieces if len(pieces) == len(places) else []

    def _shared(self, side: int) -> Iterator[Clause]:
        pieces = self._column(self._sites, side)
        if not pieces:
            if not any(site.neighbour(side) for site in self._sites):
                edge = "start" if side == BEFORE else "end"
                yield Clause(side, (Test(edge, f"the {edge} of the paragraph", 1, passes=_is_edge),), 2.5)
            return
        further = self._column(self._sites, 2 * side)
        for test in self._tests(pieces, side):
            yield Clause(side, (test,), test.cost)
            if self._is_shared and test.needles and further and "Number" in telling_types(further, self._vocabulary):
                yield Clause(side, (test, type_test("Number", self._vocabulary, 0)), test.cost + 0.2)
            if further and agree(further) and not _is_number(further[0]):
                far = self._literal(further, side)
                is_label = side == AFTER and further[0].form == ":" and test.strength > 2
                cost = test.cost - 0.1 if is_label else max(test.cost, far.cost) + 0.2 + (test.strength > 2)
                yield Clause(side, (test, far), cost)

    def _tests(self, pieces: list[Piece], side: int) -> Iterator[Test]:
        vocabulary = self._vocabulary
        for name in telling_types(pieces, vocabulary):
            test = type_test(name, vocabulary, _TYPE_COSTS[name] + 0.3 * (not self._is_shared))
            yield test._replace(strength=1.5) if name == "Number" else test
        if side == AFTER and all(piece.form.istitle() and vocabulary.is_small_word(piece.form) for piece in pieces):
            yield list_test([vocabulary.small_words[1:]], vocabulary, 0.6)._replace(words="a word that opens sentences")
        if agree(pieces):
            yield self._literal(pieces, side)
        else:
            if kind := kind_test(pieces, 0.3):
                yield kind
            if shared := vocabulary.shared_lists([piece.form for piece in pieces]):
                yield list_test(shared, vocabulary, 1.5)
            small = any(vocabulary.is_small_word(piece.form) or _is_number(piece) for piece in pieces)
            yield literal_test(pieces, 4 if small else 2.6)._replace(strength=1.5 if small else STRONG)

    def _literal(self, pieces: list[Piece], side: int) -> Test:
        form = pieces[0].form
        test = literal_test(pieces, 0.3 if self._is_shared else 1.2 + 0.1 * (side == AFTER), opens=side == BEFORE)
        if _is_number(pieces[0]):
            return test._replace(cost=4)
        if self._vocabulary.is_small_word(form) and len(form) > 1:
            return test._replace(strength=1, cost=test.cost + 0.4)
        if not any(map(str.isalnum, form)):
            return (
                test._replace(cost=min(test.cost, 0.7))
                if test.strength >= STRONG
                else test._replace(strength=1, cost=test.cost + 0.4)
            )
        return test._replace(strength=2 if len(form) == 1 else STRONG)

    def _denials(self, side: int) -> Iterator[Clause]:
        """On what stands beside a spared place, and beside no site."""
        vocabulary = self._vocabulary
        own = [site.neighbour(side) for site in self._sites]
        others = [piece for place in self._spared if (piece := place.neighbour(side))]
        for name in ("Unit", "Number", "Capitalized"):
            if any(vocabulary.is_a(each, name) for each in others) and not any(
                vocabulary.is_a(each, name) for each in own
            ):
                # A word that opens its text has a capital whatever it is.
                cost = 1.3 if name != "Capitalized" else 2.1 if side == AFTER else 3.5
                yield Clause(side, (type_test(name, vocabulary, 0),), cost, denied=True)
        others = [each for each in others if not any(map(literal_test([each], 0).passes, own))]
        if (kind := kind_test(others, 0)) and not any(map(kind.passes, own)):
            yield Clause(side, (kind,), 1.2, denied=True)
        listed = list_test(vocabulary.shared_lists([each.form for each in others]), vocabulary, 0)
        if listed.source and not any(map(listed.passes, own)):
            yield Clause(side, (listed,), 2.0, denied=True)
        if others:
            test = literal_test([_in_small_letters(each) for each in others], 0)
            vague = any(
                vocabulary.is_small_word(each.form) or _is_number(each) or len(each.form) == 1 for each in others
            )
            yield Clause(
                side, (test._replace(strength=0 if vague else 1),), 2.2 + 0.3 * vague + 0.05 * (side == AFTER), True
            )

    def _wider(self) -> Iterator[Clause]:
        """A space on one side, a section, or a word somewhere nearby."""
        if not self._spared:
            return
        for side in self._free_sides:
            own, others = ({_is_glued(place, side) for place in places} for places in (self._sites, self._spared))
            if len(own) == 1 and own.isdisjoint(others):
                clause, where = ("preceded by", "before") if side == BEFORE else ("followed by", "after")
                spacing, words = ("glued", "no space") if True in own else ("spaced", "a space")
                yield Clause(0, (Test(f"{clause} {spacing}", f"with {words} {where} it", 1),), 0.9)
        kinds = {site.section for site in self._sites}
        if None not in kinds and not kinds.intersection(place.section for place in self._spared):
            words = " or ".join(sorted(map(str, kinds)))
            yield Clause(
                0, (Test(f"in section {words}", f"in the section {words}", 2),), 1.0 if self._is_shared else 1.1
            )
        if self._is_shared:
            cues = set.intersection(*map(self._words_near, self._sites)).difference(
                *map(self._words_near, self._spared)
            )
            for cue in sorted(cues):
                yield Clause(0, (Test(f"near {quoted(cue)}i", f"near {quoted(cue)}", STRONG, needles=(cue,)),), 1.3)

    def _words_near(self, place: Place) -> set[str]:
        pieces = (
            place.neighbour(side * distance) for side in (BEFORE, AFTER) for distance in range(1, NEAR_DISTANCE + 1)
        )
        words = {piece.form.lower() for piece in pieces if piece and piece.form.isalpha() and len(piece.form) > 2}
        return {word for word in words if not self._vocabulary.is_small_word(word)}


def _added_cost(one: Clause, other: Clause) -> float:
    """Where a telling word stands on each side of a spared place, either may be the reason, so both are named."""
    both_tell = all(clause.tests[0].strength == 1 and clause.tests[0].source[0] == '"' for clause in (one, other))
    return -0.05 if both_tell else other.cost


def _in_small_letters(piece: Piece) -> Piece:
    return with_form(piece, piece.form.lower()) if piece.form.istitle() and len(piece.form) > 1 else piece


def _is_number(piece: Piece) -> bool:
    return piece.form[:1].isdecimal()


def _is_glued(place: Place, side: int) -> bool:
    left = place.pieces[-1] if side == AFTER else place.neighbour(BEFORE)
    return left is not None and left.spacing == GLUED


def _is_edge(piece: Piece | None) -> bool:
    return piece is None
