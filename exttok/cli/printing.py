"""How the authoring commands print: coloured on a terminal, plain in a pipe, JSON for programs."""

import json
import os
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from exttok.errors import InputError
from exttok.files.writing import atomic_write

json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON, for programs.")
force_option = click.option("--force", is_flag=True, help="Let the report replace a file that is no earlier report.")

_SIGNATURE = "<!-- A report by exttok, which may write over it. -->"
_SIGNED_WITHIN = 1_000


def print_lines(lines: Iterable[str]) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    text = "\n".join(lines).encode(encoding, "backslashreplace").decode(encoding)
    click.echo(text, color=False if os.environ.get("NO_COLOR") else None)


def json_text(data: object) -> str:
    """Characters that could steer a terminal are escaped, and all others stay readable."""
    lines = json.dumps(data, ensure_ascii=False, indent=2).split("\n")
    return "".join((line if line.isprintable() else "".join(map(_escaped, line))) + "\n" for line in lines)


def _escaped(character: str) -> str:
    return character if character.isprintable() else json.dumps(character)[1:-1]


def print_json(data: object) -> None:
    click.echo(json_text(data).encode(), nl=False)


def check_replaceable(path: Path, force: bool) -> None:
    """A slip of the hand must not put a report in the place of a pack or a corpus."""
    if not force and path.is_file() and path.stat().st_size:
        with path.open("rb") as file:
            if _SIGNATURE.encode() not in file.read(_SIGNED_WITHIN):
                raise InputError(f"{path}: it exists, and is no earlier report; choose another name or add --force")


def write_report(path: Path, markup: str, force: bool) -> None:
    """Write HTML or XML, signed after its first line so that a later run may replace it."""
    check_replaceable(path, force)
    first_line, _, rest = markup.partition("\n")
    with atomic_write(path) as file:
        file.write(f"{first_line}\n{_SIGNATURE}\n{rest}".encode())
