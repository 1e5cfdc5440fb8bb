"""The Viterbi algorithm, adapted to a lattice: it picks the tokens and their tags together."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from exttok.lattice.trace import Edge

History = tuple[int, int]  # the last two tags
_Back = tuple[Edge, int, "_Back"] | None


class Reading(NamedTuple):
    score: float
    edges: list[Edge]
    tags: list[int]


def viterbi(
    edges: Sequence[Edge],
    emissions: Callable[[Edge], Sequence[tuple[int, float]]],
    transitions: Callable[[History], Sequence[float]],
    start: History,
    last_tag: int | None = None,
    beam: float = float("inf"),
) -> Reading:
    """Return the reading with the highest sum of log scores. `edges` are ordered by start.

    With `last_tag`, the step to that tag after the last token counts too. Of equal readings, the one
    whose edges come first wins. Readings that fall `beam` behind the best at a node are given up.
    """
    best: dict[int, dict[History, tuple[float, _Back]]] = {edges[0].start: {start: (0.0, None)}}
    for edge in edges:
        arrived = best[edge.start]
        reached = best.setdefault(edge.start + edge.piece.advance, {})
        options = emissions(edge)
        floor = max(score for score, _ in arrived.values()) - beam
        for history, (score, back) in arrived.items():
            if score < floor:
                continue
            steps, previous = transitions(history), history[1]
            for tag, emission in options:
                total = score + steps[tag] + emission
                known = reached.get((previous, tag))
                if known is None or total > known[0]:
                    reached[previous, tag] = total, (edge, tag, back)
    finals = [
        (score + (0.0 if last_tag is None else transitions(history)[last_tag]), back)
        for history, (score, back) in best[max(best)].items()
    ]
    score, back = max(finals, key=lambda final: final[0])
    reading = Reading(score, [], [])
    while back:
        edge, tag, back = back
        reading.edges.append(edge)
        reading.tags.append(tag)
    reading.edges.reverse()
    reading.tags.reverse()
    return reading
