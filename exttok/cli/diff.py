import os
from dataclasses import asdict, replace
from pathlib import Path

import click

from exttok.authoring.diff import compare
from exttok.authoring.diff.printed import difference_lines
from exttok.authoring.diff.revisions import loaded, original
from exttok.cli.corpus import gold_option, has_gold, read_passages
from exttok.cli.options import (
    FINDINGS,
    chooser_option,
    files_argument,
    input_options,
    newlines_option,
    tuned_for_a_long_run,
)
from exttok.cli.printing import check_replaceable, force_option, json_option, print_json, print_lines, write_report
from exttok.errors import ExttokError
from exttok.formats.display import shell_word
from exttok.formats.inputs import InputOptions
from exttok.packs.cache import load_stack
from exttok.packs.locate import locate
from exttok.tokenizer import Options


@click.command("diff")
@click.argument("old")
@click.argument("new")
@files_argument
@gold_option
@click.option(
    "--fail-on",
    type=click.Choice(["change", "regression"]),
    default="change",
    show_default=True,
    help="What gives the exit code 1. A regression is a change that breaks what agreed with the gold.",
)
@click.option("--limit", type=click.IntRange(0), default=5, show_default=True, help="Changes shown a rule; 0 for all.")
@click.option("--html", type=click.Path(dir_okay=False, path_type=Path), help="Also write a report to this file.")
@force_option
@json_option
@newlines_option
@chooser_option
@input_options
def command(
    old: str,
    new: str,
    files: tuple[Path, ...],
    gold: bool,
    fail_on: str,
    limit: int,
    html: Path | None,
    force: bool,
    as_json: bool,
    newlines: str,
    chooser: str | None,
    reading: InputOptions,
) -> None:
    """Show what changes in some texts when the pack NEW takes the place of OLD.

    Either can be PACK@REVISION, the pack as git has it: exttok diff my-lab@HEAD my-lab notes/
    """
    gold = has_gold(files, gold, reading)
    if fail_on == "regression" and not gold:
        raise click.UsageError("only gold can tell a regression from a fix; give annotated files, with --gold")
    if html:
        check_replaceable(html, force)
    if _is_text(new, alone=not files):
        pack, texts = (
            shell_word(old.partition("@")[0] or old),
            " ".join(shell_word(str(each)) for each in (new, *files)),
        )
        raise click.UsageError(
            f"diff needs two packs before the texts, and {shell_word(new)} is not a pack. Name the pack that yours "
            f"extends, or a git revision of yours, as in: exttok diff {pack}@HEAD {pack} {texts}"
        )
    options = Options(newlines=newlines, chooser=chooser)
    with loaded(old, options) as before, loaded(new, options) as after, tuned_for_a_long_run():
        difference = compare(before, after, read_passages(files, gold, reading, before, html))
    for group in difference.groups:
        group.source = replace(group.source, file=group.source.file and original(group.source.file))
    if html:
        from exttok.authoring.diff.html_report import html_report

        write_report(html, html_report(difference, old, new), force)
    if as_json:
        print_json(asdict(difference))
    else:
        print_lines(difference_lines(difference, limit))
    if difference.broken if fail_on == "regression" else difference.count:
        raise SystemExit(FINDINGS)


def _is_text(name: str, alone: bool) -> bool:
    """A file or a folder that is no pack, and is not named like one with a mistake.

    With no texts after it, a folder such as `notes` is meant, and not the shipped pack of that name.
    """
    try:
        if alone and os.path.isdir(name):
            name = os.path.abspath(name)
        if os.path.exists(name) and locate(name).suffix.lower() not in (".yaml", ".yml"):
            load_stack([name])
    except ExttokError:
        return True
    return False
