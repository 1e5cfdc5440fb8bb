from textwrap import indent

import click

from exttok.authoring.examples import run_examples
from exttok.cli.options import FINDINGS
from exttok.tokenizer import load


@click.command("test")
@click.argument("packs", nargs=-1, required=True, metavar="PACK...")
def command(packs: tuple[str, ...]) -> None:
    """Run a pack's examples. Of several packs, the last is tested on top of the others."""
    verdicts = list(run_examples(load(*packs)))
    failures = [(example, failure) for example, failure in verdicts if failure]
    for example, failure in failures:
        click.echo(f"{example.place}: {example.owner or 'example'}: {example.text!r}\n{indent(failure, '    ')}")
    click.echo(f"{len(verdicts) - len(failures)} passed, {len(failures)} failed")
    if failures:
        raise SystemExit(FINDINGS)
