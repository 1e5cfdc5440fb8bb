"""The packs that the workbench offers, and the only files that it may read and write."""

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from exttok import limits
from exttok.authoring.drafting.drafts import numbered
from exttok.errors import ExttokError, PackError, Place, Problem, did_you_mean
from exttok.files.locations import RULES
from exttok.packs.locate import PACK_FILE, locate, shipped_packs
from exttok.packs.stack import Stack
from exttok.testing.pack_tests import listed_files
from exttok.testing.snapshots import snapshot_of

TEXT_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv", ".tab", ".txt", ".lex")
_MADE = "my-"
_OUTSIDE = (
    "lies outside the pack's folder, and the workbench reads nothing there. "
    "If it belongs to another pack, name that pack too: exttok serve OTHER-PACK THIS-PACK"
)


class Pack(NamedTuple):
    name: str
    file: Path
    shipped: bool

    @property
    def folder(self) -> Path:
        return self.file.parent


class Workspace:
    """The page knows a file only by its id: the pack's name, a slash, and the path in the pack's folder."""

    def __init__(self, packs: Iterable[str], new_packs: Path) -> None:
        self.packs = {name: Pack(name, locate(name), True) for name in shipped_packs()}
        self.default = [self.add(locate(pack)).name for pack in packs]
        self._new_packs = new_packs
        # Someone who starts the workbench from a shortcut must find again the pack that its button made.
        for name in shipped_packs():
            for file in sorted(new_packs.glob(f"{_MADE}{name}*/{PACK_FILE}")):
                if file.resolve().parent == new_packs.resolve() / file.parent.name and file.is_file():
                    self.add(file.resolve())

    def add(self, file: Path) -> Pack:
        if known := next((pack for pack in self.packs.values() if pack.file == file), None):
            return known
        wanted = file.parent.name if file.stem == Path(PACK_FILE).stem else file.stem
        name = next(name for name in numbered(wanted or "pack") if name not in self.packs)
        self.packs[name] = Pack(name, file, file.is_relative_to(RULES))
        return self.packs[name]

    def pack(self, name: str) -> Pack:
        if name not in self.packs:
            hint = did_you_mean(name, self.packs) or f" It has: {', '.join(self.packs)}."
            raise ExttokError(f"this workbench has no pack {name[:100]!r}.{hint}")
        return self.packs[name]

    def new_folder(self, parent: str) -> Path:
        """Where a pack that extends `parent` can go without touching anything."""
        folders = (self._new_packs / name for name in numbered(_MADE + parent))
        return next(folder for folder in folders if not os.path.lexists(folder) and folder.name not in self.packs)

    def refusal(self, path: Path) -> str | None:
        """Why a pack may not name this path; None if it may."""
        inside = any(_is_inside(path, pack.folder) for pack in self.packs.values())
        return None if inside else _OUTSIDE

    def path(self, file_id: str, writing: bool = False) -> Path:
        name, _, relative = file_id.partition("/")
        pack = self.pack(name)
        path = Path(os.path.abspath(pack.folder / relative))
        if not path.is_relative_to(pack.folder) or not _is_inside(path, pack.folder):
            raise ExttokError(f"{file_id}: the workbench opens no hidden file, and none outside the pack's folder")
        if writing and path.suffix.lower() not in TEXT_SUFFIXES and path != pack.file:
            raise ExttokError(f"{file_id}: the workbench writes only files that end in {' '.join(TEXT_SUFFIXES)}")
        if writing and path.resolve().is_relative_to(RULES):
            raise ExttokError(f"{file_id}: shipped packs are read-only; extend '{name}' to make one that you can edit")
        return path

    def file_id(self, file: str | Path) -> str:
        """Where folders nest, the file belongs to the innermost."""
        path = Path(file)
        holders = [pack for pack in self.packs.values() if path.is_relative_to(pack.folder)]
        if not holders:
            return path.name
        pack = max(holders, key=lambda each: (each.file == path, len(each.folder.parts)))
        return f"{pack.name}/{path.relative_to(pack.folder).as_posix()}"

    def with_ids(self, data: Any) -> Any:
        """Plain data in which each `file` is an id, and no `message` spells out a folder."""
        if isinstance(data, list | tuple):
            return [self.with_ids(each) for each in data]
        if not isinstance(data, dict):
            return data
        restate: dict[str, Callable[[Any], Any]] = {"file": self.file_id, "message": self.shortened, "attributes": dict}
        return {key: restate.get(key, self.with_ids)(value) if value else value for key, value in data.items()}

    def shortened(self, message: str) -> str:
        for pack in sorted(self.packs.values(), key=lambda each: -len(each.folder.parts)):
            message = message.replace(f"{pack.folder}{os.sep}", f"{pack.name}/")
        return message

    def test_files(self, stack: Stack) -> list[Path]:
        """A link in a folder of tests may lead anywhere."""
        files = list(listed_files(stack))
        for file in files:
            for path in (file, snapshot_of(file)):
                if reason := self.refusal(path):
                    raise PackError([Problem(Place(str(path)), f"this is a link to a file that {reason}")])
        return files

    def files(self, name: str) -> list[str]:
        """A pack of one file may lie among a user's other documents, so its folder is not listed."""
        pack = self.pack(name)
        found = islice(_text_files(pack.folder), limits.LISTED_FILES) if pack.file.stem == Path(PACK_FILE).stem else ()
        return list(dict.fromkeys(self.file_id(path) for path in (pack.file, *found) if _is_inside(path, pack.folder)))


def _is_inside(path: Path, folder: Path) -> bool:
    """Links are followed. Hidden files and folders, such as .git, count as outside."""
    try:
        parts = Path(os.path.realpath(path)).relative_to(folder).parts
    except (OSError, ValueError):
        return False
    return not any(part.startswith(".") for part in parts)


def _text_files(folder: Path) -> Iterator[Path]:
    for root, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (Path(root, name) for name in sorted(names) if not name.startswith("~$"))  # Excel's lock files
        yield from (path for path in paths if path.suffix.lower() in TEXT_SUFFIXES and os.path.isfile(path))
