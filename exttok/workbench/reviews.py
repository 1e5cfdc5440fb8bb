"""The jobs that judge an edit: the pack's tests, its warnings, and the difference from the saved pack."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from exttok.authoring.check import notes_of, warnings_of
from exttok.authoring.diff import Passage, compare
from exttok.errors import InputError, PackError, Place, Problem
from exttok.packs.compiling import Compilation
from exttok.packs.stack import Stack
from exttok.testing.pack_tests import holds_examples, listed_files, read_sample
from exttok.testing.reports import report_data
from exttok.testing.running import run_tests
from exttok.testing.snapshots import snapshot_of
from exttok.tokenizer import stack_of
from exttok.workbench.builds import Build, described, tokenizer_of
from exttok.workbench.workspace import Workspace

_SHOWN = 50


def tested(workspace: Workspace, build: Build) -> dict[str, Any]:
    tokenizer = tokenizer_of(build)
    try:
        _test_files(workspace, stack_of(tokenizer))
        tests = report_data(run_tests(tokenizer, drafts=build.drafts))["tests"]
    except PackError as error:
        return {"counts": {}, "failures": [], "problems": described(workspace, error.problems)}
    failures = [test for test in tests if test["status"] == "failed"]
    counts = Counter(test["status"] for test in tests)
    return {"counts": dict(counts), "failures": workspace.with_ids(failures[:_SHOWN]), "problems": []}


def warned(workspace: Workspace, build: Build) -> list[dict[str, Any]]:
    """What `exttok check` warns of, and then its notes."""
    compilation = Compilation([workspace.pack(name).file for name in build.packs], build.drafts, workspace.refusal)
    findings = warnings_of(compilation) + notes_of(compilation)
    return described(workspace, [finding.problem for finding in findings[:_SHOWN]])


def compared(workspace: Workspace, saved: Build, build: Build, text: str, corpus: str) -> dict[str, Any]:
    old, new = tokenizer_of(saved), tokenizer_of(build)
    passages = [Passage("your text", text)]
    passages += [Passage("your sample", corpus)] if corpus else _own_corpus(workspace, build)
    difference = compare(old, new, passages, examples=2)
    groups = [
        asdict(group) | {"changes": list(map(asdict, group.changes[:_SHOWN])), "more": len(group.changes[_SHOWN:])}
        for group in difference.groups
    ]
    return {"count": difference.count, "tokens": difference.tokens.old, "groups": workspace.with_ids(groups)}


def _test_files(workspace: Workspace, stack: Stack) -> list[Path]:
    """A link in a folder of tests may lead anywhere."""
    files = list(listed_files(stack))
    for file in files:
        for path in (file, snapshot_of(file)):
            if reason := workspace.refusal(path):
                raise PackError([Problem(Place(str(path)), f"this is a link to a file that {reason}")])
    return files


def _own_corpus(workspace: Workspace, build: Build) -> Iterator[Passage]:
    """The pack's sample texts, and the texts of all examples in the stack."""
    stack = stack_of(tokenizer_of(build))
    with suppress(PackError, InputError):  # the tests report it
        for file in _test_files(workspace, stack):
            if not holds_examples(file):
                for text, context in read_sample(file, build.drafts):
                    yield Passage(workspace.file_id(file), text, context=context)
    yield from (Passage("an example", text) for text in dict.fromkeys(example.text for example in stack.examples))
