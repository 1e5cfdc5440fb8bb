"""Finds where two readings of one text differ. Equal stretches are passed over without a Python loop."""

from collections.abc import Iterator, Sequence
from itertools import compress, count
from operator import attrgetter, ne
from typing import NamedTuple

from exttok.engine.columns import Columns
from exttok.testing.details import Details

_LOOK = attrgetter("text", "form", "type")
_FIRST_STRIDE = 32


class Region(NamedTuple):
    """The old tokens `first:stop` became the new tokens `new_first:new_stop`."""

    first: int
    stop: int
    new_first: int
    new_stop: int


def differing_regions(old: Columns, new: Columns, details: Sequence[Details]) -> Iterator[Region]:
    """Each region is as small as it can be while no token crosses its ends. `details` is the old and the new."""
    here = there = 0
    while True:
        equal = _equal_run(old, new, here, there, details)
        here, there = here + equal, there + equal
        if here == len(old.pieces) and there == len(new.pieces):
            return
        stop, new_stop = here, there
        reach = min(old.starts[here : here + 1] + new.starts[there : there + 1]) + 1
        while True:
            if stop < len(old.starts) and old.starts[stop] < reach:
                reach = max(reach, old.starts[stop] + len(old.pieces[stop].text))
                stop += 1
            elif new_stop < len(new.starts) and new.starts[new_stop] < reach:
                reach = max(reach, new.starts[new_stop] + len(new.pieces[new_stop].text))
                new_stop += 1
            else:
                break
        yield Region(here, stop, there, new_stop)
        here, there = stop, new_stop


def _equal_run(old: Columns, new: Columns, here: int, there: int, details: Sequence[Details]) -> int:
    most = min(len(old.starts) - here, len(new.starts) - there)
    done, stride = 0, _FIRST_STRIDE
    while done < most:
        size = min(stride, most - done)
        one, other = slice(here + done, here + done + size), slice(there + done, there + done + size)
        equal = size
        if old.starts[one] != new.starts[other]:
            equal = next(compress(count(), map(ne, old.starts[one], new.starts[other])))
        unlike = map(ne, map(_LOOK, old.pieces[one]), map(_LOOK, new.pieces[other]))
        equal = next(compress(range(equal), unlike), equal)
        before, after = map(details[0].__getitem__, old.pieces[one]), map(details[1].__getitem__, new.pieces[other])
        equal = next(compress(range(equal), map(ne, before, after)), equal)
        if equal < size:
            return done + equal
        done, stride = done + size, stride * 2
    return done


def sentence_starts(columns: Columns) -> dict[int, int]:
    """For each break inside the text, the offset of the token after it, and the number of the sentence before."""
    return dict(zip(map(columns.starts.__getitem__, columns.sentence_ends[:-1]), count(), strict=False))
