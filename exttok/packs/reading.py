"""Reads the files of some packs and of those that they extend, and puts the packs in order."""

import hashlib
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from exttok import limits
from exttok.errors import ExttokError, PackError, Place, Problem, did_you_mean
from exttok.files.decoding import decode, read_bytes
from exttok.files.locations import RULES
from exttok.files.memo import remembered
from exttok.packs.locate import PACK_FILE, locate, shipped_packs
from exttok.packs.positioned import Table, Text, read_yaml
from exttok.packs.schema import check_schema
from exttok.packs.stack import PackInfo

FORMAT = 1
_MAIN_FILE_ONLY = ("name", "extends", "models")
_REMEMBERED_CHARACTERS = 64_000

# Says why a pack may not use a path; None if it may.
Refusal = Callable[[Path], str | None]
_TOO_MANY_LINES = "with this file, the packs pass the limit of {:,} lines in all"


@dataclass
class Pack:
    info: PackInfo
    main: Table
    files: list[Table] = field(default_factory=list)  # included files in order, and the main file last

    def items(self, section: str) -> Iterator[Any]:
        for file in self.files:
            yield from file.listed(section)

    def named(self, section: str, problems: list[Problem]) -> Iterator[tuple[Text, Any]]:
        seen: dict[str, Text] = {}
        for file in self.files:
            for name, value in file.get(section, {}).items():
                if name in seen:
                    problems.append(name.problem(f"'{name}' is repeated; it is at {seen[name].place} too"))
                else:
                    seen[name] = name
                    yield name, value


class PackReader:
    """`drafts` holds texts that stand in for files, such as the unsaved ones in an editor."""

    def __init__(self, drafts: Mapping[Path, str], refusal: Refusal | None = None) -> None:
        self.packs: list[Pack] = []
        self.problems: list[Problem] = []
        self.digests: dict[Path, str] = {}
        self.parents: dict[Path, Path] = {}  # each path under `extends`, and the file that it led to
        self.complete = True  # if a file was unreadable, a name that seems unknown may be defined in it
        self._drafts = drafts
        self._refusal = refusal
        self._lines = 0
        self._started: set[Path] = set()

    def add(self, file: Path, chain: tuple[Path, ...] = ()) -> None:
        if file in self._started:
            return
        self._started.add(file)
        main = self.read_table(file)
        if main is None:
            return
        if "format" not in main:
            self.problems.append(main.problem(f"'format' is missing; start the pack with: format: {FORMAT}"))
        for name in main.listed("extends"):
            self._extend(name, (*chain, file))
        default_name = file.parent.name if file.stem == Path(PACK_FILE).stem else file.stem
        name, description = str(main.get("name", default_name)), str(main.get("description", "")).strip()
        pack = Pack(PackInfo(name, description, file, file.is_relative_to(RULES)), main)
        self._include(main, pack, [file], 0)
        self.packs.append(pack)

    def _extend(self, name: Text, chain: tuple[Path, ...]) -> None:
        if name not in shipped_packs() and self._refuses(name, chain[-1].parent / os.path.expanduser(name)):
            return
        try:
            parent = locate(name, chain[-1].parent)
        except ExttokError as error:
            self._lose(name.problem(str(error)))
            return
        if name not in shipped_packs():
            self.parents[chain[-1].parent / os.path.expanduser(name)] = parent
        if self._refuses(name, parent):
            return
        if parent in chain:
            circle = " -> ".join(map(str, (*chain[chain.index(parent) :], parent)))
            self._lose(name.problem(f"packs extend each other in a cycle: {circle}"))
        elif len(chain) >= limits.PACK_DEPTH:
            self._lose(name.problem(f"packs extend each other deeper than the limit of {limits.PACK_DEPTH}"))
        else:
            self.add(parent, chain)

    def _include(self, table: Table, pack: Pack, seen: list[Path], depth: int) -> None:
        for name in table.listed("include"):
            path = self.find(name)
            if path is None:
                self.complete = False
            elif path in seen:
                self.problems.append(name.problem(f"'{name}' is already part of this pack"))
            elif depth >= limits.PACK_DEPTH:
                self._lose(name.problem(f"includes are nested deeper than the limit of {limits.PACK_DEPTH}"))
            elif (included := self.read_table(path)) is not None:
                for key in filter(included.__contains__, _MAIN_FILE_ONLY):
                    self.problems.append(included.key(key).problem(f"'{key}' belongs in {pack.info.file.name}"))
                seen.append(path)
                self._include(included, pack, seen, depth + 1)
        pack.files.append(table)

    def find(self, name: Text) -> Path | None:
        """A file that a pack names, starting from the folder of the file that names it."""
        path = Path(os.path.abspath(Path(name.source.name).parent / name))
        if self._refuses(name, path):
            return None
        if path in self._drafts or os.path.isfile(path):
            return path
        nearby = os.listdir(path.parent) if os.path.isdir(path.parent) else []
        self.problems.append(name.problem(f"the file '{name}' is missing.{did_you_mean(path.name, nearby)}"))
        return None

    def _refuses(self, name: Text, path: Path) -> bool:
        reason = self._refusal and self._refusal(path)
        if reason:
            self._lose(name.problem(f"'{name}' {reason}"))
        return bool(reason)

    def read_bytes(self, path: Path, limit: int) -> bytes:
        data = self._drafts[path].encode(errors="replace") if path in self._drafts else read_bytes(path, limit)
        self.digests[path] = hashlib.sha256(data).hexdigest()
        return data

    def read_text(self, path: Path, limit: int) -> str | None:
        try:
            data = self.read_bytes(path, limit)
            self._lines += max(data.count(b"\n"), data.count(b"\r"))
            if self._lines > limits.STACK_LINES:
                raise PackError([Problem(Place(str(path)), _TOO_MANY_LINES.format(limits.STACK_LINES))])
            return decode(data, str(path))
        except PackError:
            raise
        except ExttokError as error:
            self._lose(problem_in(path, error))
            return None

    def read_table(self, path: Path) -> Table | None:
        text = self.read_text(path, limits.YAML_BYTES)
        if text is None:
            return None
        lasts = path not in self._drafts and len(text) <= _REMEMBERED_CHARACTERS
        table, problems = (_remembered_table if lasts else _checked_table)(text, str(path))
        self.problems += problems
        self.complete &= table is not None
        return table

    def _lose(self, problem: Problem) -> None:
        self.problems.append(problem)
        self.complete = False


def _checked_table(text: str, name: str) -> tuple[Table | None, list[Problem]]:
    problems: list[Problem] = []
    document = read_yaml(text, name, problems)
    if document is None:
        return None, problems
    if not isinstance(document, Table):
        refusal = document.problem(f"expected keys with values, starting with: format: {FORMAT}")
    elif _is_newer(version := document.get("format", "")):
        refusal = version.problem(
            f"this file has format {version}, and this exttok reads up to {FORMAT}; upgrade exttok"
        )
    elif document.get("kind") == "normalizer":
        refusal = document["kind"].problem("this is a normalizer, not a pack; use it with --normalize")
    else:
        check_schema(document, "pack.schema.json", problems)
        return document, problems
    return None, [*problems, refusal]


_remembered_table = remembered(_checked_table)


def _is_newer(version: object) -> bool:
    return isinstance(version, Text) and version.isdecimal() and int(version[:9]) > FORMAT


def problem_in(path: Path, error: ExttokError) -> Problem:
    """Restate an error that begins with the file's name, and perhaps a line, as a problem."""
    line, _, message = str(error).removeprefix(str(path)).partition(": ")
    return Problem(Place(str(path), int(line[1:]) if line[1:].isdecimal() else 0), message or str(error))
