"""The command line. Each command is the module of its name, imported only when it runs."""

import os
import sys
from importlib import import_module

import click

from exttok.errors import ExttokError, did_you_mean

_COMMANDS = "tokenize normalize packs new check test explain diff suggest train evaluate serve"
BAD_INPUT, INTERRUPTED = 2, 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        from importlib.util import find_spec

        return [name for name in _COMMANDS.split() if find_spec(f"{__name__}.{name}")]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            ctx.fail(f"there is no command '{cmd_name}'.{did_you_mean(cmd_name, self.list_commands(ctx))}")
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except ExttokError as error:
            click.echo(error, err=True)
            ctx.exit(BAD_INPUT)
        except BrokenPipeError:
            # The reader has all that it wants. Python would complain when it flushes on exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except OSError as error:
            click.echo(f"{error.filename or 'exttok'}: {error.strerror or error}", err=True)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)


@click.group("exttok", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="exttok")
def main() -> None:
    """Split text into tokens and sentences, by rules that you can read and edit.

    Exit codes: 0 done, 1 findings (a failed example, a difference), 2 bad usage or input.
    """
