"""Runs a function over a stream in worker processes, in order and in bounded memory."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from exttok.errors import ExttokError

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH_CHARACTERS = 50_000
_ITEM_OVERHEAD = 50  # so that a batch of empty texts is bounded too
_BATCHES_AHEAD = 3
_worker_function: list[Callable[[Any], Any]] = []


def ordered_map(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int, size: Callable[[Item], int]
) -> Iterator[Result]:
    """Like `map`. Each worker gets `function` once, so its caches stay warm."""
    if not isinstance(jobs, int) or jobs < 1:
        raise ExttokError(f"jobs is a whole number from 1 up, not {jobs!r}")
    return map(function, items) if jobs == 1 else _in_processes(function, _batches(items, size), jobs)


def _in_processes(function: Callable[[Item], Result], batches: Iterable[list[Item]], jobs: int) -> Iterator[Result]:
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(function,))
    running: deque[Future[list[Result]]] = deque()
    try:
        for batch in batches:
            running.append(pool.submit(_work, batch))
            if len(running) >= jobs * _BATCHES_AHEAD:
                yield from running.popleft().result()
        while running:
            yield from running.popleft().result()
    except BrokenProcessPool:
        raise ExttokError("a worker process died, perhaps for lack of memory; try fewer jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _batches(items: Iterable[Item], size: Callable[[Item], int]) -> Iterator[list[Item]]:
    batch: list[Item] = []
    total = 0
    for item in items:
        batch.append(item)
        total += size(item) + _ITEM_OVERHEAD
        if total >= _BATCH_CHARACTERS:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch


def _start_worker(function: Callable[[Any], Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles Ctrl-C
    _worker_function[:] = [function]


def _work(batch: list[Any]) -> list[Any]:
    return list(map(_worker_function[0], batch))
