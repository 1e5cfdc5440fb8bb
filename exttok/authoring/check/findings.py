from typing import Literal, NamedTuple

from exttok.errors import Place, Problem
from exttok.packs.compiling import Compilation

Code = Literal["unused", "duplicate", "conflict", "shadowed", "no-example", "never-matches", "slow-pattern", "loop"]
NoteCode = Literal["replaces", "columns"]


class Finding(NamedTuple):
    code: Code | NoteCode
    problem: Problem


def finding_at(compilation: Compilation, place: Place, code: Code | NoteCode, message: str) -> Finding:
    for file in compilation.reader.packs[-1].files:
        if file.source.name == place.file:
            return Finding(code, file.source.problem(place.line, place.column, message))
    return Finding(code, Problem(place, message))
