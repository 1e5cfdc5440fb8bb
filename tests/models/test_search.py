"""Each dynamic program against enumerating everything."""

import random
from itertools import pairwise, product
from math import exp, inf, log

import pytest

from exttok.engine.best_path import connected
from exttok.engine.lattice import Edge
from exttok.engine.pieces import GLUED, Origin, Piece
from exttok.engine.viterbi import n_best, viterbi, viterbi_on_path
from exttok.models.crf import Chain

STATES = range(3)
START = (0, 0)


def random_lattice(chance, branching=True):
    size = chance.randint(1, 5)
    spans = list(pairwise(range(size + 1)))
    spans += [tuple(sorted(chance.sample(range(size + 1), 2))) for _ in range(chance.randint(0, 4) * branching)]
    spans = [span for span in spans if chance.random() < 0.9 or not branching] + [(0, size)] * branching
    edges = [Edge(start, Piece("x" * (end - start), "", GLUED, "x", "Token", Origin("", 0))) for start, end in spans]

    def options():
        return [(state, -5 * chance.random()) for state in chance.sample(STATES, chance.randint(1, 3))]

    # One edge in five holds two words, as a fused token does.
    emitted = {
        edge: (chance.uniform(-2, 2) * branching, [options() for _ in range(1 + (chance.random() < 0.2))])
        for edge in edges
    }
    steps = {history: {state: -4 * chance.random() for state in STATES} for history in product(STATES, STATES)}
    return edges, size, emitted, steps


def all_readings(edges, size, emitted, steps, last):
    def paths(node):
        if node == size:
            return [[]]
        return [[edge, *rest] for edge in edges if edge.start == node for rest in paths(node + edge.piece.advance)]

    for path in paths(0):
        for chosen in product(*(options for edge in path for options in emitted[edge][1])):
            states = [state for state, _ in chosen]
            chain = [*START, *states] + [last] * (last is not None)
            score = sum(emitted[edge][0] for edge in path) + sum(emission for _, emission in chosen)
            yield (
                score + sum(steps[a, b][c] for a, b, c in zip(chain, chain[1:], chain[2:], strict=False)),
                path,
                states,
            )


@pytest.mark.parametrize("last", [None, 0])
def test_viterbi_and_the_n_best_agree_with_enumeration(last):
    chance = random.Random(11)
    for _ in range(150):
        edges, size, emitted, steps = random_lattice(chance)
        expected = sorted(all_readings(edges, size, emitted, steps, last), key=lambda reading: -reading[0])[:4]
        arguments = (connected(edges), emitted.__getitem__, steps, START, last)
        for found in ([viterbi(*arguments)], n_best(*arguments, 4)):
            assert [reading[1:] for reading in found] == [reading[1:] for reading in expected[: len(found)]]
            assert [each.score for each in found] == pytest.approx([reading[0] for reading in expected[: len(found)]])
        assert len(found) == len(expected)


def test_the_search_of_one_path_agrees_with_enumeration():
    chance = random.Random(12)
    for _ in range(200):
        edges, size, emitted, steps = random_lattice(chance, branching=False)
        score, _, states = max(all_readings(edges, size, emitted, steps, 0), key=lambda reading: reading[0])
        found = viterbi_on_path([options for edge in edges for options in emitted[edge][1]], steps, START, 0, inf)
        assert (found.score, found.states) == (pytest.approx(score), states)


def test_a_chain_agrees_with_enumeration():
    chance = random.Random(13)
    for _ in range(100):
        transitions = [[chance.uniform(-2, 2) for _ in range(2)] for _ in range(2)]
        scores = [chance.uniform(-3, 3) for _ in range(chance.randint(1, 5))]
        chain = Chain({"weights": {}, "transitions": transitions})
        totals = {
            labels: sum(map(float.__mul__, scores, labels)) + sum(transitions[a][b] for a, b in pairwise(labels))
            for labels in product([False, True], repeat=len(scores))
        }
        for index, odds in enumerate(chain.log_odds(scores)):
            no, yes = (sum(exp(totals[each]) for each in totals if each[index] == label) for label in (False, True))
            assert odds == pytest.approx(log(yes / no))
        for ending, (score, labels) in zip((False, True), chain.best_labels(scores), strict=True):
            best = max((each for each in totals if each[-1] == ending), key=totals.get)
            assert (score, tuple(labels)) == (pytest.approx(totals[best]), best)
