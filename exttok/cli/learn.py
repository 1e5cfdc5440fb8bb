import os
from dataclasses import replace
from pathlib import Path

import click

from exttok.authoring.diff import compare
from exttok.authoring.diff.printed import difference_lines
from exttok.authoring.learn import Unlearnable, learn, read_lessons
from exttok.cli import say
from exttok.cli.corpus import has_gold, read_passages
from exttok.cli.options import (
    FINDINGS,
    corpus_option,
    force_output_option,
    input_options,
    newlines_option,
    opened_output,
    output_option,
    packs_option,
    refuse_existing,
)
from exttok.errors import InputError
from exttok.formats.display import visible
from exttok.formats.inputs import InputOptions
from exttok.packs.locate import shipped_packs
from exttok.tokenizer import load, stack_of

_HEADING = "Written by exttok learn. Stack it on your packs, or paste its rules into one of them."


@click.command("learn")
@click.argument("examples", nargs=-1, required=True, metavar="EXAMPLE...")
@packs_option
@corpus_option(
    "FILE",
    "A file or folder of your texts: see what else changes, and prefer the rule that does least harm. Repeatable.",
)
@output_option
@force_output_option
@click.option("--limit", type=click.IntRange(0), default=10, show_default=True, help="Changes shown a rule; 0 for all.")
@newlines_option
@input_options
def command(
    examples: tuple[str, ...],
    packs: tuple[str, ...],
    corpus: tuple[Path, ...],
    output: Path | None,
    force: bool,
    limit: int,
    newlines: str,
    reading: InputOptions,
) -> None:
    """Write the simplest general rule that explains some corrected examples, as a pack to stack.

    \b
    An example is a text and the tokens that you want:
      exttok learn 'on ward 7 now => on | ward 7 | now'
    Write || for a sentence break, 38.5/Temperature for a type, and pt -> patient for a form.
    An example that is right already is one that the rule must leave alone.
    """
    refuse_existing(output, force)
    base = load(*packs, newlines=newlines)
    if output and output.resolve() in (file.resolve() for file in stack_of(base).digests):
        raise InputError(f"{output}: the new rules build on this file, so they cannot replace it; choose another name")
    lessons, notes = read_lessons(examples, base)
    passages = list(read_passages(corpus, has_gold(corpus, False, reading), reading, base, output)) if corpus else []
    try:
        learned = learn(base, lessons, (passage.text for passage in passages))
    except Unlearnable as error:
        say(error)
        raise SystemExit(FINDINGS) from None
    with opened_output(output) as file:
        file.write(learned.draft.yaml(_HEADING, [_as_parent(pack, output) for pack in packs or ["en"]]).encode())
    for line in [
        *notes,
        *learned.notes,
        *(learned.sentences or ["The packs give these results already, so there is no new rule."]),
    ]:
        say(visible(line))
    if corpus and learned.sentences:
        difference = compare(base, learned.tokenizer, passages)
        for group in difference.groups:
            if group.status == "added":  # it was tried in a draft, whose lines are not those of the output
                group.source = replace(group.source, file=None)
        lines = difference_lines(difference, limit)
        say(click.unstyle("\n".join(["", "In the corpus:", *lines])))


def _as_parent(pack: str, output: Path | None) -> str:
    """As `extends` names it, from the folder of the file."""
    if pack in shipped_packs():
        return pack
    try:
        path = Path(
            os.path.relpath(Path(pack).expanduser().resolve(), output.resolve().parent if output else Path.cwd())
        )
    except ValueError:  # on another drive
        return Path(pack).resolve().as_posix()
    return f"./{path}" if str(path) in shipped_packs() else path.as_posix()
