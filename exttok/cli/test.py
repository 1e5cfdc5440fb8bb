import time
from collections.abc import Callable
from pathlib import Path

import click

from exttok.cli.options import FINDINGS
from exttok.cli.printing import force_option, json_option, print_json, print_lines, write_report
from exttok.errors import ExttokError
from exttok.normalization.locate import is_normalizer
from exttok.testing.reports import junit_xml, report_data, report_lines
from exttok.testing.running import run_normalizer_tests, run_tests
from exttok.tokenizer import load


@click.command("test")
@click.argument("packs", nargs=-1, required=True, metavar="PACK...")
@click.option("--update", is_flag=True, help="Accept the present tokens of the sample texts as their snapshots.")
@click.option("--watch", is_flag=True, help="Run again whenever a file of the pack is saved. Ctrl-C stops.")
@click.option("--junit", type=click.Path(dir_okay=False, path_type=Path), help="Also write JUnit XML to this file.")
@force_option
@click.option("-v", "--verbose", is_flag=True, help="List every test, not only those that fail.")
@json_option
def command(
    packs: tuple[str, ...], update: bool, watch: bool, junit: Path | None, force: bool, verbose: bool, as_json: bool
) -> None:
    """Run a pack's examples and test files, and the examples that it inherits.

    Of several packs, the last is tested on top of the others. A normalizer can be tested too.
    """
    if watch and update:
        raise click.UsageError("--watch with --update would accept every change unseen; use one of them")

    def run() -> bool:
        normalizer = len(packs) == 1 and is_normalizer(packs[0])
        report = run_normalizer_tests(packs[0]) if normalizer else run_tests(load(*packs), update)
        if junit:
            write_report(junit, junit_xml(report), force)
        if as_json:
            print_json(report_data(report))
        else:
            print_lines(report_lines(report, () if normalizer else packs, verbose))
        return not report.failures

    if watch:
        _run_on_each_save(packs, run)
    elif not run():
        raise SystemExit(FINDINGS)


def _run_on_each_save(packs: tuple[str, ...], run: Callable[[], bool]) -> None:
    from exttok.testing.watching import Watcher

    watcher = Watcher(packs)
    while True:
        watcher.note()
        try:
            run()
        except ExttokError as error:
            click.echo(error, err=True)
        click.echo(f"{time.strftime('%X')} Waiting for a save. Ctrl-C stops.\n", err=True)
        watcher.wait()
