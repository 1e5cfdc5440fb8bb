from pathlib import Path

import click

from exttok.authoring.new_pack import new_pack, pack_argument
from exttok.cli.printing import json_option, print_json, print_lines
from exttok.formats.display import table, visible

_PURPOSES = ("the rules: edit this file", "more tests", "completion for your editor")


@click.command("new")
@click.argument("folder", type=click.Path(path_type=Path))
@click.option(
    "--extends",
    multiple=True,
    default=["en"],
    show_default=True,
    metavar="PACK",
    help="The pack to build on; base for a new language. It can be repeated.",
)
@json_option
def command(folder: Path, extends: tuple[str, ...], as_json: bool) -> None:
    """Start a pack in FOLDER: one that changes nothing yet, with samples and a test."""
    files = list(map(str, new_pack(folder, extends)))
    if as_json:
        print_json({"files": files})
        return
    pack = pack_argument(folder)
    written = table([[f"  {visible(file)}", purpose] for file, purpose in zip(files, _PURPOSES, strict=True)])
    print_lines(
        ["Wrote", *written, "Try", f"  exttok test {pack}", f"  exttok explain -p {pack} 'Some text of yours.'"]
    )
