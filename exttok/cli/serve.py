import os
import re
import secrets
import threading
import webbrowser
from pathlib import Path

import click

from exttok.cli.options import corpus_option
from exttok.errors import ExttokError

_TOKEN = re.compile(r"[A-Za-z0-9_-]{16,200}")
_EXTRA = ("fastapi", "nicegui", "pydantic", "starlette", "uvicorn")


@click.command("serve")
@click.argument("packs", nargs=-1, metavar="[PACK]...")
@corpus_option("FOLDER", "A folder or file of your texts, on which to see what a change does. Repeatable.")
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="The port on 127.0.0.1.  [default: a free one]")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(packs: tuple[str, ...], corpus: tuple[Path, ...], port: int, no_browser: bool) -> None:
    """Open the workbench in a browser: try, edit and correct a pack. It also answers programs over HTTP.

    PACK is a name or a path, by default en. Several are stacked in order. The address holds a random token;
    set EXTTOK_TOKEN to choose it yourself.
    """
    token = os.environ.get("EXTTOK_TOKEN") or secrets.token_urlsafe(24)
    if not _TOKEN.fullmatch(token):
        raise ExttokError("EXTTOK_TOKEN needs 16 to 200 characters: letters, digits, - and _")

    def announce(address: str) -> None:
        click.echo(address)
        click.echo("The workbench is at that address, for this computer only. Ctrl-C stops it.", err=True)
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    try:
        from exttok.workbench.corpora import corpus_of_paths
        from exttok.workbench.engine import Engine
        from exttok.workbench.server import serve
        from exttok.workbench.workspace import Workspace

        workspace = Workspace(packs or ["en"], Path())
        texts = corpus_of_paths(", ".join(path.resolve().name for path in corpus), corpus) if corpus else None
        serve(Engine(workspace, corpus=texts), port, token, announce)
    except ModuleNotFoundError as error:
        if error.name not in _EXTRA:
            raise
        raise ExttokError('the workbench needs the web extra. In exttok\'s folder, run: pip install ".[web]"') from None
