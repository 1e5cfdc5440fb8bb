"""Compiles packs with their unsaved edits, in a worker. The server keeps the result and hands it to later jobs."""

import hashlib
import os
import pickle
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from exttok.errors import ModelError, PackError, Place, Problem
from exttok.files.workbooks import WORKBOOK_SUFFIXES
from exttok.packs.compiling import Compilation
from exttok.packs.repositories import declared_columns
from exttok.packs.stack import Stack
from exttok.tokenizer import Options, Tokenizer, models_of, stack_of
from exttok.workbench.workspace import Workspace


@dataclass(frozen=True)
class Build:
    """A stack that compiled. It outlives later mistakes, in the editor or on disk."""

    id: str
    packs: tuple[str, ...] = field(compare=False)
    drafts: dict[Path, str] = field(compare=False)
    stamps: dict[Path, object] = field(compare=False)
    pickled_stack: bytes = field(compare=False, repr=False)

    def is_current(self) -> bool:
        return _stamps(self.stamps) == self.stamps


class Compiled(NamedTuple):
    """Either a build and what the page shows of it, or mistakes."""

    build: Build | None
    summary: dict[str, Any]
    problems: list[dict[str, Any]]


def compile_packs(workspace: Workspace, packs: Sequence[str], drafts: Mapping[str, str]) -> Compiled:
    files = [workspace.pack(name).file for name in packs]
    texts = {workspace.path(file, writing=True): text for file, text in drafts.items()}
    try:
        compilation = Compilation(files, texts, workspace.refusal)
        stack = compilation.stack
        if outside := list(_tests_outside(workspace, stack)):
            raise PackError(outside)
        stamps = _stamps([*stack.digests, *stack.model_files.values()])
        name = hashlib.sha256(ascii((files, stack.digests, texts, stamps)).encode()).hexdigest()
        build = Build(name, tuple(packs), texts, stamps, pickle.dumps(stack))
        return Compiled(build, _summary(workspace, compilation, build), [])
    except PackError as error:
        return Compiled(None, {}, described(workspace, error.problems))
    except ModelError as error:
        return Compiled(None, {}, described(workspace, [Problem(Place(str(files[-1])), str(error))]))


def described(workspace: Workspace, problems: Iterable[Problem]) -> list[dict[str, Any]]:
    return [workspace.with_ids({**each.place._asdict(), "message": each.message}) for each in problems]


def tokenizer_of(build: Build, tag: bool = False) -> Tokenizer:
    return _tokenizer(build, tag)


@lru_cache(maxsize=4)
def _tokenizer(build: Build, tag: bool) -> Tokenizer:
    if tag and has_tagger(build):  # the models are unpacked once for both
        plain = tokenizer_of(build)
        return Tokenizer(stack_of(plain), Options(tag=True), models_of(plain))
    return Tokenizer(pickle.loads(build.pickled_stack), Options(tag=tag))


def has_tagger(build: Build) -> bool:
    return "tagger" in stack_of(tokenizer_of(build)).model_files


def _stamps(paths: Iterable[Path]) -> dict[Path, object]:
    stamps: dict[Path, object] = dict.fromkeys(paths)
    for path in stamps:
        with suppress(OSError):
            status = path.stat()
            stamps[path] = status.st_ino, status.st_mtime_ns, status.st_size
    return stamps


def _tests_outside(workspace: Workspace, stack: Stack) -> Iterator[Problem]:
    """The compiler does not look for test files, so it has not been refused them."""
    for name, place in stack.declarations.tests:
        if reason := workspace.refusal(Path(os.path.abspath(Path(place.file).parent / name))):
            yield Problem(place, f"'{name}' {reason}")


def _summary(workspace: Workspace, compilation: Compilation, build: Build) -> dict[str, Any]:
    stack = compilation.stack
    return {
        "id": build.id,
        "packs": [workspace.file_id(pack.file).partition("/")[0] for pack in stack.packs],
        "files": [workspace.file_id(path) for path in stack.digests],
        "types": {name: kind.lineage[:-1] or kind.lineage for name, kind in stack.ruleset.types.items()},
        "ids": sorted([*compilation.items, *compilation.repositories.parts]),
        "tagger": has_tagger(build),
        "lists": workspace.with_ids(list(_lists(compilation))),
    }


def _lists(compilation: Compilation) -> Iterator[dict[str, Any]]:
    """Each place that holds entries of a repository: a YAML file, or a file of entries."""
    for name, parts in compilation.repositories.parts.items():
        for part in parts:
            table = part.table
            about: dict[str, Any] = {key: str(part.settings.get(key, "")).strip() for key in ("description", "type")}
            about["name"] = name
            if "entries" in table or "file" not in table:
                yield about | {"file": table.source.name, "inline": True, "columns": []}
            for file in table.listed("file"):
                if Path(file).suffix.lower() not in WORKBOOK_SUFFIXES:  # those are edited in Excel
                    path, columns = compilation.reader.find(file), declared_columns(table)
                    yield about | {"file": str(path), "inline": False, "columns": columns}
