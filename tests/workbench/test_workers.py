"""No job can block the server or take it down."""

import asyncio
import os
import signal

import pytest

from exttok import ExttokError
from exttok.workbench.workers import Worker


def test_a_job_that_hangs_dies_or_is_abandoned_does_not_hold_up_the_next(monkeypatch):
    monkeypatch.setattr("exttok.workbench.workers._GRACE_SECONDS", 0.1)
    worker, hasty = Worker(60), Worker(0.1)

    async def scenario():
        with pytest.raises(ExttokError, match=r"stopped at the limit of 0\.1 seconds"):
            await hasty.run(signal.pause)
        first = await worker.run(os.getpid)
        assert first == await worker.run(os.getpid) != os.getpid()
        with pytest.raises(ExttokError, match="process ended"):
            await worker.run(os._exit, 1)
        second = await worker.run(os.getpid)
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(worker.run(signal.pause), 0.1)
        assert len({first, second, await worker.run(os.getpid)}) == 3
        with pytest.raises(ProcessLookupError):
            os.kill(second, 0)

    try:
        asyncio.run(scenario())
    finally:
        worker.stop()
