import os
import sys
from dataclasses import asdict
from pathlib import Path

import click

from exttok.authoring.explain import explain, lattice_svg
from exttok.authoring.explain.printed import explanation_lines
from exttok.cli.options import chooser_option, newlines_option, packs_option
from exttok.cli.printing import force_option, json_option, print_json, print_lines, write_report
from exttok.errors import ExttokError, announce
from exttok.files.decoding import decode
from exttok.formats.display import shell_word
from exttok.tokenizer import load

_LONGEST = 20_000


@click.command("explain")
@click.argument("text")
@packs_option
@click.option("--rule", metavar="ID", help="Say why this rule, transducer or repository did or did not apply.")
@click.option("--svg", type=click.Path(dir_okay=False, path_type=Path), help="Also draw the lattice in this file.")
@force_option
@newlines_option
@chooser_option
@json_option
def command(
    text: str,
    packs: tuple[str, ...],
    rule: str | None,
    svg: Path | None,
    force: bool,
    newlines: str,
    chooser: str | None,
    as_json: bool,
) -> None:
    """Show the rule behind each token and sentence break of TEXT, and the readings that lost.

    Put quotes around TEXT. With - as TEXT, it is read from standard input.
    """
    if text == "-":
        text = decode(sys.stdin.buffer.read(8 * _LONGEST), "stdin")
    elif os.path.isfile(text):
        name = shell_word(text)
        announce(f"{name} is taken as the text, though a file has this name. For its content, write: - < {name}")
    if len(text) > _LONGEST:
        raise ExttokError(f"explain reads up to {_LONGEST:,} characters; give it the sentence in question")
    explanation = explain(load(*packs, newlines=newlines, chooser=chooser), text, rule)
    if svg:
        write_report(svg, lattice_svg(explanation), force)
    if as_json:
        print_json(asdict(explanation))
    else:
        print_lines(explanation_lines(explanation))
