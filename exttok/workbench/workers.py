"""Runs the engine in another process, so that no pack or text can block the server or take it down."""

import asyncio
import multiprocessing
import os
import signal
import threading
import traceback
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, ParamSpec, TypeVar, cast

from exttok.errors import ExttokError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# A job that nobody waits for any more may still finish, since a new process takes as long to warm up.
_GRACE_SECONDS = 3.0
_NICENESS = 2


class Worker:
    """One job at a time, in order. The process starts on first use, and again after it was stopped."""

    def __init__(self, seconds: float, patient: bool = False) -> None:
        """A `patient` worker leaves the processor to the others."""
        self._patient = patient
        self._seconds = seconds
        self._turn = asyncio.Lock()
        self._running: tuple[BaseProcess, Connection] | None = None

    async def run(self, job: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        async with self._turn:
            exchange = asyncio.ensure_future(asyncio.to_thread(_exchange, self._connection(), (job, args, kwargs)))
            try:
                await asyncio.wait([exchange], timeout=self._seconds)
            except asyncio.CancelledError:
                await asyncio.wait([exchange], timeout=_GRACE_SECONDS)
                raise
            finally:
                if not exchange.done() or exchange.result() is None:
                    self.stop()
            if not exchange.done():
                raise ExttokError(
                    f"this was stopped at the limit of {self._seconds:g} seconds. "
                    "Try less text, or look for a slow pattern in the pack, such as (a+)+."
                )
            if (answer := exchange.result()) is None:
                raise ExttokError("the tokenizer's process ended while it worked on this, perhaps for lack of memory")
            if isinstance(answer[0], Exception):
                raise answer[0]
            return cast(Result, answer[0])

    def stop(self) -> None:
        if self._running:
            process, self._running = self._running[0], None
            process.kill()
            process.join()

    def _connection(self) -> Connection:
        if self._running is None or not self._running[0].is_alive():
            ours, theirs = multiprocessing.Pipe()
            process = multiprocessing.get_context("spawn").Process(
                target=_serve, args=(theirs, self._patient), daemon=True
            )
            process.start()
            theirs.close()
            self._running = process, ours
        return self._running[1]


def _exchange(connection: Connection, call: object) -> tuple[Any] | None:
    try:
        connection.send(call)
        return (connection.recv(),)
    except (EOFError, OSError):
        return None


def _serve(connection: Connection, patient: bool) -> None:
    if patient and hasattr(os, "nice"):
        os.nice(_NICENESS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches every process of the terminal
    threading.Thread(target=_end_with_the_server, daemon=True).start()
    warnings.simplefilter("ignore")
    with suppress(EOFError, OSError):
        while True:
            job, args, kwargs = connection.recv()
            try:
                answer = job(*args, **kwargs)
            except ExttokError as error:
                answer = ExttokError(str(error))
            except Exception:
                answer = RuntimeError(traceback.format_exc())
            connection.send(answer)


def _end_with_the_server() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
