"""The command line. Each command is the module of its name, imported only when it runs."""

import os
import re
import signal
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

import click

from exttok.errors import ExttokError, InputWarning, did_you_mean

_COMMANDS = "tokenize normalize packs new check test explain diff learn suggest train evaluate serve"
BAD_INPUT, INTERRUPTED = 2, 130
_NAMED_GUESSES = 3
_REMEMBERED_NOTICES = 10_000
# Control characters as the pictures that Unicode has for them, so that none reaches a terminal.
VISIBLE = {code: 0x2400 + code for code in range(32) if chr(code) not in "\t\n"} | dict.fromkeys(
    range(127, 160), 0xFFFD
)


def say(message: object) -> None:
    """Write to standard error. Messages quote file names and text."""
    start = "\r\x1b[K" if sys.stderr.isatty() else ""  # over any progress bar
    click.echo(start + str(message).translate(VISIBLE).encode(errors="backslashreplace").decode(), err=True)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS.split()

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS.split():
            ctx.fail(f"there is no command '{cmd_name}'.{did_you_mean(cmd_name, self.list_commands(ctx))}")
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                with warnings.catch_warnings(action="always", category=InputWarning), _Notices() as notices:
                    warnings.showwarning = notices.show
                    super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except ExttokError as error:
            say(error)
            ctx.exit(BAD_INPUT)
        except BrokenPipeError:  # the reader has all that it wants
            _discard_output()
        except OSError as error:
            say(f"{error.filename or 'exttok'}: {error.strerror or error}")
            _discard_output()
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)


class _Notices:
    """Shows each once, though a command may read a file twice. Many files with one guessed code page are counted."""

    def __init__(self) -> None:
        self._shown: set[str] = set()
        self._guesses = Counter[str]()

    def show(self, message: Warning | str, category: type[Warning], *details: Any, **more: Any) -> None:
        text = str(message) if category is InputWarning else f"{category.__name__}: {message}"
        if text in self._shown:
            return
        if len(self._shown) < _REMEMBERED_NOTICES:
            self._shown.add(text)
        if guess := re.search(r": not UTF-8; guessed (\w+),", text):
            self._guesses[guess[1]] += 1
        if not guess or self._guesses[guess[1]] <= _NAMED_GUESSES:
            say(text)

    def __enter__(self) -> "_Notices":
        return self

    def __exit__(self, *details: object) -> None:
        for code_page, count in self._guesses.items():
            if count > _NAMED_GUESSES:
                say(f"in all, {count:,} files were not UTF-8 and were read as {code_page}")


@contextmanager
def _tidying_on_signals() -> Iterator[None]:
    """`kill` and a closed terminal remove unfinished files, as Ctrl-C does. Under nohup, the latter stays ignored."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    taken = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]

    def handle_with(handler: Any) -> None:
        with suppress(ValueError):  # only the main thread can
            for number in taken:
                signal.signal(number, handler)

    def leave(number: int, frame: object) -> None:
        handle_with(signal.SIG_IGN)  # a shell passes the terminal's signal on a second time
        sys.exit(128 + number)

    handle_with(leave)
    try:
        yield
    finally:
        handle_with(signal.SIG_DFL)


def _discard_output() -> None:
    """Python would try again to flush it on exit, and complain."""
    if sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


@click.group("exttok", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="exttok")
@click.pass_context
def main(context: click.Context) -> None:
    """Split text into tokens and sentences, by rules that you can read and edit.

    Exit codes: 0 done, 1 findings (a failed example, a difference), 2 bad usage or input.
    """
    if context.invoked_subcommand != "serve":  # the server has handlers of its own
        context.with_resource(_tidying_on_signals())
