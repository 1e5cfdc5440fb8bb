"""Reads a normalizer's file and those that it extends, parents first."""

from pathlib import Path

from exttok import limits
from exttok.errors import ExttokError, Problem
from exttok.files.locations import RULES
from exttok.normalization.locate import locate_normalizer
from exttok.packs.positioned import Located, Table, Text, read_yaml
from exttok.packs.reading import PackReader
from exttok.packs.schema import check_schema

FORMAT = 1
_HEADING = f"start the file with the lines 'format: {FORMAT}' and 'kind: normalizer'"


class NormalizerReader:
    def __init__(self) -> None:
        self.tables: list[Table] = []
        self.files = PackReader({})  # finds, decodes and digests files
        self.problems = self.files.problems
        self._started: set[Path] = set()

    def add(self, file: Path, chain: tuple[Path, ...] = ()) -> None:
        if file in self._started:
            return
        self._started.add(file)
        if (table := self._read(file)) is None:
            self.files.complete = False
            return
        for name in table.listed("extends"):
            if problem := self._extend(name, (*chain, file)):
                self.problems.append(problem)
                self.files.complete = False
        self.tables.append(table)

    def _extend(self, name: Text, chain: tuple[Path, ...]) -> Problem | None:
        try:
            parent = locate_normalizer(name, chain[-1].parent)
        except ExttokError as error:
            return name.problem(str(error))
        if parent in chain:
            circle = " -> ".join(map(str, (*chain[chain.index(parent) :], parent)))
            return name.problem(f"normalizers extend each other in a cycle: {circle}")
        if len(chain) >= limits.PACK_DEPTH:
            return name.problem(f"normalizers extend each other deeper than the limit of {limits.PACK_DEPTH}")
        self.add(parent, chain)
        return None

    def _read(self, path: Path) -> Table | None:
        text = self.files.read_text(path, limits.YAML_BYTES)
        document = None if text is None else read_yaml(text, str(path), self.problems)
        if document is None:
            return None
        if not isinstance(document, Table):
            self.problems.append(document.problem(f"expected keys with values; {_HEADING}"))
            return None
        version = document.get("format")
        if isinstance(version, Text) and version.isdecimal() and int(version[:9]) > FORMAT:
            message = f"this file has format {version}, and this exttok reads up to {FORMAT}; upgrade exttok"
            self.problems.append(version.problem(message))
            return None
        if "kind" not in document and document.keys() & {"rules", "transducers", "repositories", "include"}:
            self.problems.append(document.problem("this is a pack, not a normalizer"))
            return None
        for key in ("format", "kind"):
            if key not in document:
                self.problems.append(document.problem(f"'{key}' is missing; {_HEADING}"))
        check_schema(document, "normalizer.schema.json", self.problems)
        return document


def is_shipped(value: Located) -> bool:
    return Path(value.source.name).is_relative_to(RULES)
