"""Open readings that stand or fall with a sentence boundary, as "abd." does against "abd" and a full stop.

A `maybe` rule makes one when it changes tokens and also says `no break`. The sentence model then decides both.
"""

from bisect import bisect_left
from math import log
from typing import Final

from exttok.engine.lattice import Arc, Edge, Lattice, start_of
from exttok.engine.sentences import Marks
from exttok.engine.trace import Choice, Mark, Trace

_SURE: Final = 0.5  # of the threshold: a token that hides a period needs more than the benefit of the doubt
_LEAST: Final = 1e-12


def tied_readings(lattice: Lattice, by_token_rules: Marks) -> list[tuple[int, Arc]]:
    """Each such reading, after the node of its boundary."""
    ties: list[tuple[int, Arc]] = []
    for node, mark in by_token_rules:
        if not mark.firm and not mark.breaks:
            ties += [(node, arc) for arc in lattice.overlapping(node - 1, node) if _made_by(arc, mark)]
    return ties


def _made_by(arc: Arc, mark: Mark) -> bool:
    return arc.open and arc.piece.origin.rule == mark.origin.rule


def settle_ties(
    lattice: Lattice,
    ties: list[tuple[int, Arc]],
    nodes: list[int],
    deciding: dict[int, Mark],
    chances: dict[int, float],
    threshold: float,
    trace: Trace | None,
) -> set[int]:
    """Take each loser out of the lattice, and return the nodes at which the open reading won.

    `nodes`, `deciding` and `chances` describe the firm reading. A stretch with further readings is left to the chooser.
    """
    won: set[int] = set()
    for node, arc in ties:
        index = bisect_left(nodes, node) - 1
        if arc.removed:
            continue
        if index not in chances:
            if index in deciding and deciding[index].firm:
                lattice.remove([arc])
            continue
        rivals = sorted(lattice.rivals_of([arc]), key=start_of)
        if any(rival.open for rival in rivals):
            continue
        odds = chances[index] / max(1 - chances[index], _LEAST) / (threshold * _SURE) * (1 - threshold * _SURE)
        if trace:
            trace.choices.append(_choice(arc, rivals, odds))
        if odds < 1:
            arc.open = False
            won.add(node)
        lattice.remove(rivals if odds < 1 else [arc])
    return won


def _choice(arc: Arc, rivals: list[Arc], odds: float) -> Choice:
    """`odds` are those of the firm reading."""
    firm = tuple([Edge(rival.start, rival.piece) for rival in rivals])
    tied: tuple[Edge, ...] = (Edge(arc.start, arc.piece, True),)
    readings = [(log(max(odds / (1 + odds), _LEAST)), firm), (-log(1 + odds), tied)]
    if odds < 1:
        readings.reverse()
    return Choice((firm[0], *tied, *firm[1:]), readings[0][1], tuple(readings))
