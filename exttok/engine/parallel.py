"""Runs a function over a stream in worker processes, in order and in bounded memory."""

import _thread
import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from exttok.errors import ExttokError

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH_CHARACTERS = 50_000
_ITEM_OVERHEAD = 50  # so that a batch of empty texts is bounded too
_BATCHES_AHEAD = 3
_SECONDS_TO_TIDY = 1.0


def ordered_map(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int, size: Callable[[Item], int]
) -> Iterator[Result]:
    """Like `map`. Each worker gets `function` once, so its caches stay warm."""
    if not isinstance(jobs, int) or jobs < 1:
        raise ExttokError(f"jobs is a whole number from 1 up, not {jobs!r}")
    return map(function, items) if jobs == 1 else in_processes(function, items, jobs, size)


def in_processes(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int, size: Callable[[Item], int]
) -> Generator[Result, None, None]:
    """An error, in the items or in the function, comes after every result before it, as with `map`."""
    listener, stopper = multiprocessing.Pipe(duplex=False)
    pool = ProcessPoolExecutor(jobs, initializer=_Worker.start, initargs=(function, listener))
    running: deque[Future[tuple[list[Result], Exception | None]]] = deque()
    failures: list[Exception] = []

    def oldest() -> Iterator[Result]:
        results, error = running.popleft().result()
        yield from results
        if error:
            raise error

    try:
        for batch in _batches(items, size, failures):
            _hold_signals(True)  # a process may start here, and Ctrl-C must wait for its handler
            try:
                running.append(pool.submit(_Worker.work, batch))
            finally:
                _hold_signals(False)
            if len(running) >= jobs * _BATCHES_AHEAD:
                yield from oldest()
        while running:
            yield from oldest()
        if failures:
            raise failures[0]
    except BrokenProcessPool:
        raise ExttokError("a worker process died, perhaps for lack of memory; try fewer jobs") from None
    finally:
        with listener, stopper:
            stopper.send_bytes(b"stop")  # nobody reads it, so every worker sees it
            pool.shutdown(cancel_futures=True)


def _hold_signals(held: bool) -> None:
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK if held else signal.SIG_UNBLOCK, [signal.SIGINT, signal.SIGTERM])


def _batches(items: Iterable[Item], size: Callable[[Item], int], failures: list[Exception]) -> Iterator[list[Item]]:
    batch: list[Item] = []
    total = 0
    try:
        for item in items:
            batch.append(item)
            total += size(item) + _ITEM_OVERHEAD
            if total >= _BATCH_CHARACTERS:
                yield batch
                batch, total = [], 0
    except Exception as error:
        failures.append(error)
    if batch:
        yield batch


class _Worker:
    """The state of a worker process. It stops when the parent says so or dies, and not at a Ctrl-C of its own."""

    functions: list[Callable[[Any], Any]] = []  # noqa: RUF012 (one for the process)
    working = stopping = False

    @classmethod
    def start(cls, function: Callable[[Any], Any], listener: Connection) -> None:
        signal.signal(signal.SIGINT, cls._interrupted)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        if hasattr(signal, "SIGHUP"):
            signal.signal(signal.SIGHUP, signal.SIG_IGN)
        cls.functions = [function]
        threading.Thread(target=cls._watch, args=(listener,), daemon=True).start()
        _hold_signals(False)

    @classmethod
    def work(cls, batch: list[Any]) -> tuple[list[Any], Exception | None]:
        results: list[Any] = []
        try:
            cls.working = True
            if not cls.stopping:
                results.extend(map(cls.functions[0], batch))
        except Exception as error:
            return results, error
        finally:
            cls.working = False
        return results, None

    @classmethod
    def _interrupted(cls, *details: object) -> None:
        if cls.stopping and cls.working:  # at any other time it could be halfway through sending a result
            cls.working = False
            raise KeyboardInterrupt

    @classmethod
    def _watch(cls, listener: Connection) -> None:
        parent = multiprocessing.parent_process()
        assert parent
        wait([listener, parent.sentinel])
        cls.stopping = True
        _thread.interrupt_main()
        parent.join()
        time.sleep(_SECONDS_TO_TIDY)
        os._exit(1)
