"""The jobs that compare two versions of the pack on a corpus."""

import sys
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from exttok.authoring.diff import Difference, compare
from exttok.errors import ExttokError
from exttok.workbench.builds import Build, tokenizer_of
from exttok.workbench.corpora import Corpus, passages_of
from exttok.workbench.workspace import Workspace

_FIRST_PLACES = 3


class Comparison(NamedTuple):
    old: Build
    new: Build
    text: str
    corpus: Corpus | None


_whole: dict[Comparison, Difference] = {}  # the last one whose places were asked for


def compared(workspace: Workspace, comparison: Comparison) -> dict[str, Any]:
    """Every distinct change, each with its first places."""
    difference = _difference(workspace, comparison, _FIRST_PLACES)
    groups = [
        asdict(replace(group, changes=[]))
        | {"source": workspace.with_ids(asdict(group.source)), "changes": list(map(asdict, group.changes))}
        for group in difference.groups
    ]
    return {"count": difference.count, "tokens": difference.tokens.old, "groups": groups}


def places(workspace: Workspace, comparison: Comparison, group: int, change: int) -> list[dict[str, Any]]:
    if comparison not in _whole:
        _whole.clear()
        _whole[comparison] = _difference(workspace, comparison, sys.maxsize)
    try:
        found = _whole[comparison].groups[group].changes[change]
    except IndexError:
        raise ExttokError("that change is no longer among the differences") from None
    return list(map(asdict, found.examples))


def _difference(workspace: Workspace, comparison: Comparison, examples: int) -> Difference:
    old, new, text, corpus = comparison
    return compare(tokenizer_of(old), tokenizer_of(new), passages_of(workspace, new, text, corpus), examples)
