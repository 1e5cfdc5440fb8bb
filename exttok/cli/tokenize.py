import os
import shlex
import sys
import time
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import click

from exttok import limits
from exttok.cli import VISIBLE, options
from exttok.cli.progress import Progress
from exttok.engine.heading_words import NO_KIND
from exttok.errors import InputError, announce, did_you_mean
from exttok.formats.inputs import InputOptions, Inputs
from exttok.formats.jobs import Job, Settings
from exttok.formats.passages import View
from exttok.formats.sources import MissingFile
from exttok.formats.statistics import Statistics
from exttok.formats.writers import FORMATS
from exttok.tables import ROWS
from exttok.tokenizer import Tokenizer, load, stack_of


@click.command("tokenize")
@options.files_argument
@options.packs_option
@click.option("--text", help="Tokenize this text instead of files.")
@click.option(
    "-f",
    "--format",
    "format_name",
    type=click.Choice(list(FORMATS)),
    help="[default: text; xlsx or parquet if the name after -o ends so]",
)
@click.option("--rows", type=click.Choice(ROWS), help="What a row of csv, xlsx or parquet is.  [default: tokens]")
@click.option(
    "--max-characters",
    type=click.IntRange(1),
    metavar="N",
    help=f"The longest passage of -f passages.  [default: {limits.PASSAGE_CHARACTERS}]",
)
@click.option(
    "--section",
    "sections",
    multiple=True,
    metavar="KIND",
    help="Keep only the sentences in this kind of section, such as medications, or none. It may be repeated.",
)
@options.output_option
@click.option(
    "--out-dir",
    type=click.Path(file_okay=False, path_type=Path),
    help="Write an output for each input file into this folder. A rerun skips what is up to date.",
)
@click.option("--gzip", "zipped", is_flag=True, help="Compress the files in --out-dir.")
@click.option("--tag", is_flag=True, help="Add part-of-speech tags.")
@click.option(
    "--n-best",
    type=click.IntRange(0, limits.READINGS_OF_A_SENTENCE),
    default=0,
    metavar="N",
    help="Add each sentence's N likeliest readings to jsonl. It turns --tag on.",
)
@click.option("--expand", is_flag=True, help="Spell abbreviations out.")
@click.option("--no-multi", is_flag=True, help="Show the parts of multi-tokens instead.")
@click.option("--normalize", metavar="NAME", help="Add each token's normal form, by this normalizer.")
@options.newlines_option
@options.chooser_option
@options.input_options
@click.option("--jobs", type=click.IntRange(1, 256), default=1, metavar="N", help="Work in this many processes.")
@click.option("--scheduler", metavar="ADDRESS", help="Work on the Dask cluster at this address. Needs --out-dir.")
@click.option("--stats", is_flag=True, help="Report counts, rule hits and time on standard error.")
def command(
    files: tuple[Path, ...],
    packs: tuple[str, ...],
    text: str | None,
    format_name: str | None,
    rows: str | None,
    max_characters: int | None,
    sections: tuple[str, ...],
    output: Path | None,
    out_dir: Path | None,
    zipped: bool,
    expand: bool,
    no_multi: bool,
    reading: InputOptions,
    jobs: int,
    scheduler: str | None,
    stats: bool,
    **loading: Any,
) -> None:
    """Split files, folders or standard input into sentences and tokens."""
    named = _named_format(output)
    chosen_by_user, format_name = bool(format_name), format_name or _default_format(named, rows)
    binary, to_screen = FORMATS[format_name].binary, not out_dir and str(output or "-") == "-" and sys.stdout.isatty()
    for wrong, message in [
        (rows and not FORMATS[format_name].sentence_writer, "--rows is for tables; add -f csv, xlsx or parquet"),
        (
            rows == "sentences" and (loading["tag"] or expand or no_multi),
            "--tag, --expand and --no-multi change the rows of tokens; leave them or --rows sentences out",
        ),
        (max_characters and format_name != "passages", "--max-characters is for passages; add -f passages"),
        (
            format_name == "passages" and (loading["tag"] or loading["normalize"] or expand or no_multi),
            "a passage is the text as written; leave --tag, --normalize, --expand and --no-multi out",
        ),
        (binary and to_screen, f"{format_name} cannot be shown on a terminal; add -o NAME.{format_name}"),
        (
            binary and (zipped or str(output).lower().endswith(".gz")),
            f"{format_name} is compressed already, and programs cannot open it gzipped",
        ),
        (text is not None and files, "give either files or --text, not both"),
        (loading["n_best"] and format_name != "jsonl", "only jsonl holds readings; add -f jsonl to --n-best"),
        (output and out_dir, "give either -o or --out-dir, not both"),
        (out_dir and not files, "--out-dir takes files or folders; for standard input or --text, use -o"),
        (zipped and not out_dir, "--gzip needs --out-dir; -o compresses a file whose name ends in .gz"),
        (zipped and format_name == "brat", "brat cannot read compressed files; leave --gzip out"),
        (scheduler is not None and not out_dir, "--scheduler needs --out-dir"),
        (scheduler is not None and jobs > 1, "give either --jobs or --scheduler; the cluster has its own workers"),
        (out_dir and out_dir.resolve() in map(Path.resolve, files), "--out-dir must not be a folder that is read"),
    ]:
        if wrong:
            raise click.UsageError(message)
    try:
        inputs = Inputs(files, reading, text, outputs=filter(None, [output, out_dir]))
    except MissingFile as error:
        raise InputError(f"{error}{_text_hint(files)}") from None
    if needs := FORMATS[format_name].needs:
        needs.require(f"writing {format_name}")
    tokenizer = load(*packs, **loading)
    kinds = _known_kinds(sections, tokenizer)
    view = View(expand, not no_multi, rows or "tokens", kinds, max_characters or limits.PASSAGE_CHARACTERS)
    job = Job(tokenizer, Settings(format_name, view, reading), stats)
    started = time.perf_counter()
    with options.tuned_for_a_long_run():
        totals = (
            _into_folder(job, inputs, out_dir, zipped, jobs, scheduler)
            if out_dir
            else _into_one(job, inputs, output, jobs)
        )
    sys.stdout.flush()
    if named and named != format_name and (FORMATS[named].binary or not chosen_by_user):
        announce(f"{output}: written in the format {format_name}, whatever its name; for {named}, give -f {named}")
    elif output and output.suffix.lower() in (".xls", ".xlsm", ".ods"):
        announce(f"{output}: written in the format {format_name}, whatever its name; a workbook's name ends in .xlsx")
    inputs.announce_skipped()
    if stats:
        click.echo(totals.report(time.perf_counter() - started), err=True)


def _named_format(output: Path | None) -> str | None:
    name = str(output).lower().removesuffix(".gz")
    return next((format_name for format_name, each in FORMATS.items() if name.endswith(each.suffix)), None)


def _default_format(named: str | None, rows: str | None) -> str:
    """Other suffixes choose nothing, since scripts written for release 0.1 get text under any name."""
    return named if named and FORMATS[named].binary else "csv" if rows else "text"


def _known_kinds(sections: tuple[str, ...], tokenizer: Tokenizer) -> tuple[str, ...]:
    kinds = sorted({kind.strip().lower() for each in sections for kind in each.split(",")})
    known = [*stack_of(tokenizer).ruleset.section_kinds, NO_KIND]
    for kind in kinds:
        if kind not in known:
            hint = did_you_mean(kind, known) or " A pack for notes, such as -p en-notes, adds the kinds of a note."
            raise click.UsageError(f"--section {kind}: these packs have only the kinds {', '.join(known)}.{hint}")
    return tuple(kinds)


def _text_hint(files: tuple[Path, ...]) -> str:
    if any(os.path.exists(file) or (file.suffix[1:].isalnum() and file.suffix[1].isalpha()) for file in files):
        return ""
    return f" To tokenize these words, write: --text {shlex.quote(' '.join(map(str, files)))}"


def _into_one(job: Job, inputs: Inputs, output: Path | None, jobs: int) -> Statistics:
    with options.opened_output(output) as file, Progress(inputs.sources, file is sys.stdout.buffer) as progress:

        def show(data: bytes) -> None:
            file.write(data.decode().replace("\r\n", "\n").translate(VISIBLE).encode())
            file.flush()

        inputs.progress = progress
        return job.write(inputs, show if file.isatty() else file.write, file is not sys.stdout.buffer, jobs)


def _into_folder(job: Job, inputs: Inputs, folder: Path, zipped: bool, jobs: int, scheduler: str | None) -> Statistics:
    from exttok.formats import folders

    tasks = folders.plan(job, inputs.sources, folder, zipped)
    skipped = list(map(folders.finished, tasks))
    waiting = [task for task, count in zip(tasks, skipped, strict=True) if count is None]
    inputs.skipped += sum(filter(None, skipped))
    with Progress([task.source for task in waiting], False) as progress:
        if scheduler is not None and waiting:
            from exttok.integrations.dask import run_on_cluster

            outcomes = run_on_cluster(scheduler, job, waiting)
        elif len(waiting) >= 2 * jobs > 2:  # enough files to give each worker whole ones, markup and all
            from exttok.engine.parallel import in_processes

            outcomes = in_processes(partial(folders.perform, job), waiting, jobs, lambda task: task.size)
        else:
            outcomes = (folders.perform(job, task, jobs, progress) for task in waiting)
        try:
            with closing(outcomes):
                totals, newly_skipped = folders.gather(outcomes, progress)
        finally:
            folders.remove_drafts(tasks)
    inputs.skipped += newly_skipped
    announce(f"{folder}: {len(waiting):,} done, {len(tasks) - len(waiting):,} already up to date")
    return totals
