"""`--out-dir`: an output for each input file, and a receipt by which a rerun knows that it is done."""

import hashlib
import json
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from exttok.errors import ExttokError, InputError, announce, collected_notices
from exttok.files.decoding import read_bytes
from exttok.files.writing import DRAFT_NAME, atomic_output, atomic_write
from exttok.formats.inputs import Inputs, unread_files
from exttok.formats.jobs import Job, Rendered
from exttok.formats.sources import Source, unpacked
from exttok.formats.statistics import Statistics
from exttok.formats.writers import FORMATS
from exttok.normalization.normalizer import recipe_of
from exttok.tokenizer import options_of, stack_of

RECEIPT_FORMAT = 1
_RECEIPTS = ".exttok"


class Task(NamedTuple):
    source: Source
    folder: Path  # absolute
    output: Path  # relative to the folder
    stamp: dict[str, Any]  # what the receipt must say for the output to be up to date

    @property
    def size(self) -> int:
        """Of the input. A zip's counts for its first file."""
        return 0 if self.source.member else int(self.stamp["size"])

    @property
    def receipt(self) -> Path:
        return self.folder / _RECEIPTS / f"{self.output}.json"


class Outcome(NamedTuple):
    """All that a worker has to tell. It does not raise, so that its notices arrive too."""

    size: int  # of the input
    statistics: Statistics
    skipped: int
    notices: list[str]
    failure: str  # which ends the run
    unread: int = 0  # files, which do not


def exttok_version() -> str:
    try:
        return version("exttok")
    except PackageNotFoundError:
        return "unknown"


def fingerprint(job: Job) -> str:
    """It covers what the packs and models hold, and not where they are."""
    stack, options = stack_of(job.tokenizer), options_of(job.tokenizer)
    models = {kind: hashlib.sha256(read_bytes(path)).hexdigest() for kind, path in stack.model_files.items()}
    normalizer = options.normalizer and list(recipe_of(options.normalizer).digests.values())
    settled = options._replace(disabled=frozenset(), normalizer=None), sorted(options.disabled), normalizer
    decisive = exttok_version(), list(stack.digests.values()), models, settled, job.settings
    return hashlib.sha256(ascii(decisive).encode()).hexdigest()


def plan(job: Job, sources: Sequence[Source], folder: Path, zipped: bool) -> list[Task]:
    settings, folder, tasks = fingerprint(job), folder.absolute(), dict[str, Task]()
    inputs = {os.path.realpath(source.path) for source in sources if source.path}
    for source in chain.from_iterable(map(unpacked, sources)):
        if source.path is None:
            raise InputError("--out-dir takes files or folders; for standard input, use -o")
        name = re.sub(r"(?i)\.gz$", "", str(source.relative))
        name = name.removesuffix(".txt") if job.settings.format == "brat" else name
        output = Path(name + FORMATS[job.settings.format].suffix + ".gz" * zipped)
        written = [output, Path(f"{name}.txt")] if job.settings.format == "brat" else [output]
        if any(os.path.realpath(folder / each) in inputs for each in written):
            raise InputError(f"{source.name}: its output would replace an input; choose another --out-dir")
        stamp = {"format": RECEIPT_FORMAT, "settings": settings, "input": source.name, "size": 0, "modified": 0}
        with suppress(OSError):  # reading it will report that
            status = source.path.stat()
            stamp |= {"size": status.st_size, "modified": status.st_mtime_ns}
        rival = tasks.setdefault(str(output), Task(source, folder, output, stamp)).source
        if (rival.path, rival.member) != (source.path, source.member):
            raise InputError(f"{source.name}: it and {rival.name} would both be written to {output}; give their folder")
    return list(tasks.values())


def finished(task: Task) -> int | None:
    """If the output is up to date, the number of records that were skipped to make it."""
    try:
        receipt = json.loads(task.receipt.read_bytes())
        intact = all((task.folder / name).stat().st_size == size for name, size in receipt["outputs"].items())
        return (
            int(receipt["skipped"]) if intact and all(receipt[key] == task.stamp[key] for key in task.stamp) else None
        )
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None  # whatever is wrong with a receipt, doing the work again mends it


def perform(job: Job, task: Task, jobs: int = 1, progress: Callable[[int], None] | None = None) -> Outcome:
    notices: list[str] = []
    inputs = Inputs([task.source], job.settings.reading)
    inputs.progress, inputs.alone = progress or inputs.progress, False
    totals, failure = Statistics(), ""
    with collected_notices(notices):
        try:
            totals = _write_with_receipt(job, task, inputs, jobs)
        except ExttokError as error:
            failure = "" if inputs.failed else str(error)
        except OSError as error:
            failure = f"{error.filename or task.folder}: cannot be written: {error.strerror}"
    return Outcome(0 if progress else task.size, totals, inputs.skipped, notices, failure, inputs.failed)


def _write_with_receipt(job: Job, task: Task, inputs: Inputs, jobs: int) -> Statistics:
    target = task.folder / task.output
    for path in (target, task.receipt):
        path.parent.mkdir(parents=True, exist_ok=True)
    task.receipt.unlink(missing_ok=True)
    if job.settings.format == "brat":
        totals = Statistics()
        written = list(_write_brat(job.rendered(inputs, jobs, totals), task))
        inputs.check()
    else:
        with atomic_output(target) as file:
            totals, written = job.write(inputs, file.write, True, jobs), [target]
    if totals.documents or not inputs.skipped:  # a file that could not be read at all is tried again
        sizes = {path.relative_to(task.folder).as_posix(): path.stat().st_size for path in written}
        with atomic_write(task.receipt) as file:
            file.write(json.dumps({**task.stamp, "outputs": sizes, "skipped": inputs.skipped}, indent=1).encode())
    return totals


def _write_brat(results: Iterator[Rendered], task: Task) -> Iterator[Path]:
    """A pair of files for each document. Those of a file that can hold many go into a folder of its name."""
    base = (task.folder / task.output).with_suffix("")
    uses: dict[str, int] = {}
    for first in results:
        stem = base
        if first.block.place != task.source.name:
            name = re.sub(r"[^\w-]", "_", first.block.name.removeprefix(f"{task.source.name}:"))[:60]
            uses[name.lower()] = count = uses.get(name.lower(), 0) + 1
            stem = base / (name + f".{count}" * (count > 1))
            base.mkdir(exist_ok=True)
        paths = Path(f"{stem}.txt"), Path(f"{stem}.ann")
        with atomic_write(paths[0]) as text, atomic_write(paths[1]) as annotations:
            for result in chain([first], results):
                text.write(result.block.text.encode(errors="replace"))
                annotations.write(result.data)
                if result.block.last:
                    break
        yield from paths


def gather(outcomes: Iterable[Outcome], progress: Callable[[int], None]) -> tuple[Statistics, int]:
    """The counts, and the number of skipped records. A file that cannot be read stops no other."""
    totals, skipped, unread = Statistics(), 0, 0
    for outcome in outcomes:
        for notice in outcome.notices:
            announce(notice)
        if outcome.failure:
            raise InputError(outcome.failure)
        totals.add(outcome.statistics)
        skipped, unread = skipped + outcome.skipped, unread + outcome.unread
        progress(outcome.size)
    if unread:
        raise unread_files(unread)
    return totals, skipped


def remove_drafts(tasks: Sequence[Task]) -> None:
    """A process that is killed leaves the draft of the file that it was writing."""
    names: dict[Path, set[str]] = {}
    for task in tasks:
        target = task.folder / task.output
        for path in (target, target.with_suffix(".txt"), task.receipt):
            names.setdefault(path.parent, set()).add(path.name[:DRAFT_NAME])
    drafts = [
        draft
        for folder, own in names.items()
        for draft in folder.glob(".*.tmp")
        if draft.name[1:].rsplit(".", 2)[0] in own
    ]
    for task in tasks:
        if task.output.suffix == FORMATS["brat"].suffix:
            drafts += (task.folder / task.output.with_suffix("")).glob(".*.tmp")
    for draft in drafts:
        with suppress(OSError):
            draft.unlink()
