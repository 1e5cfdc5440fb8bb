"""Finds the files that a pack lists under `tests`, and reads the examples in them."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path

from exttok import limits
from exttok.engine.sections import Context
from exttok.errors import InputError, PackError, Problem, did_you_mean
from exttok.files.decoding import joined_within
from exttok.formats.inputs import Inputs
from exttok.formats.kinds import is_named_as_text
from exttok.formats.sources import SNAPSHOT_SUFFIX
from exttok.packs.stack import Example, Stack

_EXAMPLE_SUFFIXES = (".yaml", ".yml")
_KEYS = ("format", "description", "examples")


def listed_files(stack: Stack) -> Iterator[Path]:
    """A folder stands for the example files and samples in it, at any depth."""
    for name, place in stack.declarations.tests:
        path = Path(os.path.abspath(Path(place.file).parent / name))
        if os.path.isdir(path):
            for file in sorted(path.rglob("*")):
                hidden = any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
                wanted = holds_examples(file) or (is_named_as_text(file) and file.name.lower() != "readme.md")
                if wanted and not hidden and file.is_file() and file not in stack.digests:
                    yield file
        elif os.path.isfile(path):
            if path.suffix != SNAPSHOT_SUFFIX:
                yield path
        else:
            hint = did_you_mean(path.name, os.listdir(path.parent) if os.path.isdir(path.parent) else [])
            raise PackError([Problem(place, f"the test file or folder '{name}' is missing.{hint}")])


def holds_examples(path: Path) -> bool:
    return path.suffix.lower() in _EXAMPLE_SUFFIXES


def read_test_file(path: Path, stack: Stack, drafts: Mapping[Path, str]) -> list[Example]:
    # These are slow to import, and a pack without test files needs none of them.
    from exttok.packs.examples import read_examples
    from exttok.packs.names import Names
    from exttok.packs.reading import PackReader

    reader = PackReader(drafts)
    table = reader.read_table(path)
    examples = []
    if table is not None:
        if "format" not in table:
            reader.problems.append(table.problem("'format' is missing; start the file with: format: 1"))
        message = "a test file holds only examples; '{}' belongs in the pack"
        reader.problems += [key.problem(message.format(key)) for key in table if key not in _KEYS]
        names = Names(reader.problems, complete=True)
        names.types = {alias: kind.name for kind in stack.ruleset.types.values() for alias in kind.aliases}
        names.types |= {name: name for name in stack.ruleset.types}
        names.section_kinds = set(stack.ruleset.section_kinds)
        examples = list(read_examples(table, None, len(stack.packs) - 1, names))
    if reader.problems:
        raise PackError(reader.problems)
    return examples


def read_sample(path: Path, drafts: Mapping[Path, str]) -> list[tuple[str, Context]]:
    """The texts in a file of any kind, each of which is tokenized by itself."""
    inputs = Inputs([path])
    records = inputs.read_bytes(str(path), [drafts[path].encode()]) if path in drafts else inputs.records()
    texts: list[tuple[str, Context]] = []
    room = limits.YAML_BYTES
    for record in records:
        offset = 0
        for section in record.sections:
            if (text := joined_within(section, room)) is None:
                raise InputError(f"{path}: a sample holds at most {limits.YAML_BYTES:,} characters")
            texts.append((text, Context(offset, tuple(record.headings))))
            offset, room = offset + len(text), room - len(text)
    return texts
