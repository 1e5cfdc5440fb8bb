"""The command line. Each command is the module of its name, imported only when it runs."""

import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from exttok.errors import ExttokError, InputWarning, did_you_mean

_COMMANDS = "tokenize normalize packs new check test explain diff suggest train evaluate serve"
BAD_INPUT, INTERRUPTED = 2, 130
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
        from importlib.util import find_spec

        return [name for name in _COMMANDS.split() if find_spec(f"{__name__}.{name}")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS.split():
            ctx.fail(f"there is no command '{cmd_name}'.{did_you_mean(cmd_name, self.list_commands(ctx))}")
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                with warnings.catch_warnings(action="always", category=InputWarning):
                    warnings.showwarning = _show_warning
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


def _show_warning(message: Warning | str, category: type[Warning], *details: Any, **more: Any) -> None:
    say(message if category is InputWarning else f"{category.__name__}: {message}")


def _discard_output() -> None:
    """Python would try again to flush it on exit, and complain."""
    if sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


@click.group("exttok", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="exttok")
def main() -> None:
    """Split text into tokens and sentences, by rules that you can read and edit.

    Exit codes: 0 done, 1 findings (a failed example, a difference), 2 bad usage or input.
    """
