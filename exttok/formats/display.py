"""Text for a terminal: users' words made safe to print, short places, counts, tables and colours."""

import os
import shlex
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

import click

from exttok.errors import Place
from exttok.files.locations import RULES

LINE_WIDTH = 110
_WIDEST_COLUMN = 40  # one long cell must not push a whole table off the screen


def visible(text: str) -> str:
    """Spell out line breaks, control codes and invisible characters, so that no text can steer a terminal."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def one_line(text: str) -> str:
    return " ".join(text.split())


def shortened(text: str, length: int = 70) -> str:
    return visible(text if len(text) <= length else text[: length - 1] + "…")


def shell_word(text: str) -> str:
    return visible(shlex.quote(text))


def short_path(file: str | Path) -> str:
    """A shipped file from its pack's folder on; any other from the working folder, if it lies there."""
    path = Path(file)
    with suppress(OSError):  # the working folder may be gone
        for root in (Path.cwd(), RULES) if not path.is_relative_to(RULES) else (RULES,):
            if path.is_relative_to(root):
                return os.fspath(path.relative_to(root))
    return os.fspath(file)


def short_place(place: Place | None) -> str:
    return visible(str(Place(short_path(place.file), place.line))) if place else ""


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def width(text: str) -> int:
    """The cells that a text fills in a terminal."""
    plain = click.unstyle(text)
    if plain.isascii():
        return len(plain)
    spacing = (each for each in plain if unicodedata.category(each) not in ("Mn", "Me"))
    return sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in spacing)


def padded(text: str, cells: int) -> str:
    return text + " " * (cells - width(text))


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [min(max(map(width, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)]
    return ["  ".join(map(padded, row, widths)).rstrip() for row in rows]


def wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, LINE_WIDTH, break_long_words=False, break_on_hyphens=False)


def indented(lines: Iterable[str], spaces: int = 4) -> list[str]:
    return [" " * spaces + line if line else line for line in lines]


# click takes these codes out again when the output is not a terminal.
def bad(text: str) -> str:
    return text and click.style(text, fg="red")


def good(text: str) -> str:
    return text and click.style(text, fg="green")


def notable(text: str) -> str:
    return text and click.style(text, fg="yellow")


def strong(text: str) -> str:
    return text and click.style(text, bold=True)


def faint(text: str) -> str:
    return text and click.style(text, dim=True)
