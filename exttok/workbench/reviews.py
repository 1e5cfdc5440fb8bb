"""The jobs that judge an edit: the pack's tests and its warnings."""

from collections import Counter
from typing import Any

from exttok.authoring.check import notes_of, warnings_of
from exttok.errors import PackError
from exttok.packs.compiling import Compilation
from exttok.testing.reports import report_data
from exttok.testing.running import run_tests
from exttok.tokenizer import stack_of
from exttok.workbench.builds import Build, described, tokenizer_of
from exttok.workbench.workspace import Workspace

_SHOWN = 50


def tested(workspace: Workspace, build: Build) -> dict[str, Any]:
    tokenizer = tokenizer_of(build)
    try:
        workspace.test_files(stack_of(tokenizer))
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
