"""Writes a small pack that changes nothing yet, for an author to start from."""

import json
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from string import Template

from exttok.authoring.editing import example_yaml
from exttok.authoring.yaml_writing import scalar
from exttok.errors import InputError
from exttok.files.locations import SCHEMAS
from exttok.files.writing import atomic_write
from exttok.formats.display import shell_word
from exttok.packs.locate import PACK_FILE, locate, shipped_packs
from exttok.testing.notation import tokens_of
from exttok.tokenizer import load

_TEMPLATES = Path(__file__).with_name("template")
_SCHEMA = "pack.schema.json"
_FIRST_TEXT = "Mix well (twice). Wait 5 days."


def new_pack(folder: Path, extends: Sequence[str] = ("en",)) -> list[Path]:
    """Return the files written, the main one first. None that exists is replaced."""
    if folder.suffix.lower() in (".yaml", ".yml"):
        raise InputError(f"{folder}: a new pack is a folder; leave out {folder.suffix}")
    if os.path.lexists(folder) and not folder.is_dir():
        raise InputError(f"{folder}: it exists, and is not a folder")
    tokens = [each._replace(form=None, type=None) for each in tokens_of(load(*extends)(_FIRST_TEXT))]
    files = {
        folder / PACK_FILE: _main_file(folder, extends),
        folder / "tests" / "examples.yaml": _filled("examples.yaml", example=example_yaml(_FIRST_TEXT, tokens)),
        folder / _SCHEMA: (SCHEMAS / _SCHEMA).read_text(encoding="utf-8"),
    }
    for path in (*files, folder / "pack.yml"):
        if os.path.lexists(path):
            raise InputError(f"{path}: it exists already; choose another name for the new pack")
    _write_all(files)
    return list(files)


def pack_argument(folder: Path) -> str:
    """How to name the pack in a command: a bare name that a shipped pack has too would mean that one."""
    return shell_word(f"./{folder}" if str(folder) in shipped_packs() else str(folder))


def _filled(template: str, **values: str) -> str:
    text = (_TEMPLATES / template).read_text(encoding="utf-8")
    return Template(text).safe_substitute(values)


def _main_file(folder: Path, extends: Sequence[str]) -> str:
    main = folder.resolve() / PACK_FILE
    parents = ", ".join(_reference(each, main.parent) for each in extends)
    return _filled(PACK_FILE, folder=pack_argument(folder), name=scalar(main.parent.name), extends=f"[{parents}]")


def _reference(pack: str, folder: Path) -> str:
    if pack in shipped_packs():
        return pack
    file = locate(pack)
    path = Path(os.path.relpath(file.parent if file.name == PACK_FILE else file, folder)).as_posix()
    path = path if path.startswith(".") else f"./{path}"
    return path if re.fullmatch(r"[\w./-]+", path) else json.dumps(path, ensure_ascii=False)


def _write_all(files: dict[Path, str]) -> None:
    """All of the files or none, with the main one last."""
    made: list[Path] = []
    try:
        for path, text in reversed(files.items()):
            for folder in reversed([each for each in path.parents if not each.exists()]):
                folder.mkdir()
                made.append(folder)
            with atomic_write(path) as file:
                file.write(text.encode())
            made.append(path)
    except BaseException as error:
        for path in reversed(made):
            with suppress(OSError):
                path.rmdir() if path.is_dir() else path.unlink()
        if isinstance(error, OSError):
            raise InputError(f"{error.filename}: cannot be written: {error.strerror}") from None
        raise
