"""How the authoring commands print: coloured on a terminal, plain in a pipe, JSON for programs."""

import json
import os
import sys
from collections.abc import Iterable

import click

json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON, for programs.")


def print_lines(lines: Iterable[str]) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    text = "\n".join(lines).encode(encoding, "backslashreplace").decode(encoding)
    click.echo(text, color=False if os.environ.get("NO_COLOR") else None)


def print_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, indent=2).encode(errors="backslashreplace"))
