"""Runs the tasks of `exttok tokenize --out-dir` on a Dask cluster whose workers see the same files."""

import logging
import pickle
from collections.abc import Generator, Sequence
from functools import lru_cache
from typing import Any
from uuid import uuid4

from exttok.errors import ExttokError, announce
from exttok.formats.folders import Outcome, Task, exttok_version, perform
from exttok.formats.jobs import Job


def run_on_cluster(address: str, job: Job, tasks: Sequence[Task]) -> Generator[Outcome, None, None]:
    """Outcomes come as they finish. The scheduler gives the task of a worker that dies to another."""
    try:
        import distributed
    except ImportError:
        raise ExttokError("--scheduler needs Dask: pip install 'exttok[dask]'") from None
    dask: Any = distributed  # it is only partly annotated
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = dask.Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ExttokError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        if not client.nthreads():
            announce(f"the scheduler at {address} has no workers yet; waiting for one")
        # A task, unlike scattered data, is made again if the worker that holds it dies. It carries the packs.
        run = uuid4().hex
        parcel = client.submit(bytes, pickle.dumps(job), key=f"exttok-packs-{run}")
        names = [f"exttok-{run}-{number}" for number in range(len(tasks))]
        futures = client.map(_perform, tasks, key=names, parcel=parcel, version=exttok_version())
        sources = dict(zip(names, (task.source.name for task in tasks), strict=True))
        for future in dask.as_completed(futures, loop=client.loop):
            try:
                yield future.result()
            except dask.KilledWorker:
                raise ExttokError(
                    f"{sources[future.key]}: each worker that tried it died; it may need more memory"
                ) from None
            except ExttokError:
                raise
            except Exception as error:
                hint = "Is the scheduler up, and exttok installed on it and on each worker? A rerun goes on from here."
                raise ExttokError(f"{sources[future.key]}: failed on the cluster: {error!r}. {hint}") from None


def _perform(task: Task, parcel: bytes, version: str) -> Outcome:
    if version != exttok_version():
        raise ExttokError(f"a worker has exttok {exttok_version()}, and this is {version}; install the same on all")
    if task.source.path and not task.source.path.exists():
        raise ExttokError(f"{task.source.path}: a worker cannot see this file; it must be on a shared file system")
    return perform(_unpacked(parcel), task)


@lru_cache(maxsize=1)
def _unpacked(parcel: bytes) -> Job:
    """A worker keeps the tokenizer from file to file, so its caches stay warm."""
    job: Job = pickle.loads(parcel)
    return job
