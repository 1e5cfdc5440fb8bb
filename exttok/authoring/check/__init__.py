"""Warnings: what loads without a mistake, and yet is probably not what its author meant."""

import re

from exttok.authoring.check.behaviour import behaviour_findings
from exttok.authoring.check.definitions import definition_findings
from exttok.authoring.check.entries import entry_findings
from exttok.authoring.check.findings import Finding
from exttok.authoring.check.notes import note_findings
from exttok.packs.compiling import Compilation

__all__ = ["Finding", "notes_of", "warnings_of"]

_ALLOWED = re.compile(r"#\s*allow:([\w\s,-]+)")


def warnings_of(compilation: Compilation) -> list[Finding]:
    """Those of the last pack, in file order. A comment `# allow: CODE` silences one on its line."""
    found = {*definition_findings(compilation), *entry_findings(compilation), *behaviour_findings(compilation)}
    return sorted((each for each in found if not _is_allowed(each)), key=lambda each: each.problem)


def notes_of(compilation: Compilation) -> list[Finding]:
    """They are silenced like warnings, and never fail a check."""
    return sorted((each for each in note_findings(compilation) if not _is_allowed(each)), key=lambda each: each.problem)


def _is_allowed(finding: Finding) -> bool:
    comment = _ALLOWED.search(finding.problem.source_line)
    return comment is not None and finding.code in re.split(r"[\s,]+", comment[1])
