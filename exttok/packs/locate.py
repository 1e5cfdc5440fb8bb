"""Finds a pack by name or path."""

import os
from contextlib import suppress
from pathlib import Path

from exttok.errors import ExttokError, did_you_mean
from exttok.files.locations import RULES

PACK_FILE = "pack.yaml"


def shipped_packs() -> list[str]:
    return sorted(path.parent.name for path in RULES.glob(f"*/{PACK_FILE}"))


def locate(name: str | os.PathLike[str], folder: Path | None = None) -> Path:
    """The pack's main file. A bare name is a shipped pack if there is one; a path starts at `folder`."""
    if not isinstance(name, str | os.PathLike):
        raise ExttokError(f"a pack is given by its name or path, not as {type(name).__name__}")
    if isinstance(name, str) and name in shipped_packs():
        return RULES / name / PACK_FILE
    path = (folder or Path()) / os.path.expanduser(name)
    for candidate in (path / PACK_FILE, path / "pack.yml", path):
        if os.path.isfile(candidate):
            return candidate.resolve()
    if os.path.isdir(path):
        raise ExttokError(f"the folder '{name}' is not a pack: it has no {PACK_FILE}")
    if folder is None and (way := _way_up_to(os.fspath(name))):
        raise ExttokError(f"there is no pack '{name}' here: you are inside it. Write {way} as in: exttok test {way}")
    nearby = os.listdir(path.parent) if os.path.isdir(path.parent) else []
    known = [*shipped_packs(), *(os.path.join(os.path.dirname(name), entry) for entry in nearby)]
    hint = did_you_mean(os.fspath(name), known) or " 'exttok packs' lists the shipped ones."
    raise ExttokError(f"there is no pack '{name}'.{hint}")


def _way_up_to(name: str) -> str | None:
    """The path from the working folder to a pack of this name that holds it."""
    with suppress(OSError):  # the working folder may be gone
        here = Path.cwd()
        for folder in (here, *here.parents):
            if folder.name == Path(name).name and os.path.isfile(folder / PACK_FILE):
                return os.path.relpath(folder)
    return None
