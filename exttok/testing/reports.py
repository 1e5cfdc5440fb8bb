"""A test report as text for people, as JSON data and as JUnit XML."""

from collections import Counter
from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree

import click

from exttok.formats import display
from exttok.formats.display import counted, indented, shell_word, short_place, shortened, visible, wrapped
from exttok.packs.stack import Named
from exttok.testing.notation import aligned
from exttok.testing.running import Case, Outcome, Report

_LISTED = 10


def title_of(case: Case) -> str:
    if case.kind == "snapshot":
        return "sample"
    kind = "inherited example" if case.kind == "inherited" else case.kind
    return f"{kind} of '{visible(case.owner)}'" if case.owner else kind


def failure_lines(outcome: Outcome, packs: Sequence[str] = ()) -> list[str]:
    """`packs` are the names by which the user gave them, for a command to try next."""
    case, failure = outcome.case, outcome.failure
    assert failure is not None
    lines = [] if case.kind == "snapshot" else [f"text: {shortened(case.text, 300)}"]
    lines += wrapped(visible(failure.message))
    if failure.expected or failure.found:
        lines += aligned(failure.labels, failure.expected, failure.found)
    if case.kind == "inherited":
        culprits = ", ".join(f"'{visible(name)}' ({short_place(place)})" for name, place in outcome.culprits)
        lines.append(f"broken by your {culprits or 'change to an inherited class, pattern, type, list, rule or model'}")
        lines += map(str, outcome.replaced)
        if case.owner:
            lines.append(f"If you mean that, add to your pack:  overrides: [{visible(case.owner)}]")
        else:
            lines.append("If you mean that, give your pack an example with this text and the tokens that you want.")
    elif packs and case.owner and case.text.isprintable() and not case.text.startswith("-"):
        options = " ".join(f"-p {shell_word(pack)}" for pack in packs)
        command = f"exttok explain {options} --rule {shell_word(case.owner)} {shell_word(case.text)}"
        lines.append(display.faint(f"To see why: {command}"))
    return lines


def report_lines(report: Report, packs: Sequence[str] = (), verbose: bool = False) -> list[str]:
    lines = []
    for outcome in report.outcomes:
        heading = f"{short_place(outcome.case.place)}: {title_of(outcome.case)}"
        if outcome.status == "failed":
            lines += [f"{display.bad('FAILED')} {heading}", *indented(failure_lines(outcome, packs)), ""]
        elif verbose or outcome.status == "updated":
            text = "" if outcome.case.kind == "snapshot" else f": {shortened(outcome.case.text)}"
            lines.append(f"{display.good(outcome.status)} {heading}{text}")
    return [*lines, *_coverage(report, verbose), _totals(report)]


def _coverage(report: Report, verbose: bool) -> list[str]:
    total = len(report.tested) + len(report.untested)
    if not total:
        return []
    shown = report.untested if verbose else report.untested[:_LISTED]
    lines = [f"no passing example needs '{visible(name)}' ({short_place(place)})" for name, place in shown]
    if len(shown) < len(report.untested):
        lines.append(f"and {len(report.untested) - len(shown)} more, which --verbose lists")
    heading = f"coverage: {len(report.tested)} of {total} rules, transducers and repositories"
    return [heading, *indented(map(display.notable, lines))]


def _totals(report: Report) -> str:
    own = Counter(each.status for each in report.outcomes if each.case.kind != "inherited")
    inherited = Counter(each.status for each in report.outcomes if each.case.kind == "inherited")
    totals = f"{own['passed']:,} passed, {own['failed']:,} failed"
    if own["updated"]:
        totals += f", {counted(own['updated'], 'snapshot')} updated"
    if inherited:
        totals += f"; inherited: {inherited['passed']:,} passed, {inherited['failed']:,} failed"
        totals += f", {inherited['overridden']:,} overridden on purpose" * bool(inherited["overridden"])
    return (display.bad if report.failures else display.good)(f"{visible(report.pack)}: {totals}")


def report_data(report: Report) -> dict[str, Any]:
    def located(items: Sequence[Named]) -> list[dict[str, Any]]:
        return [{"id": name, "file": place.file, "line": place.line} for name, place in items]

    tests = []
    for case, status, failure, culprits, replaced in report.outcomes:
        test = {"kind": case.kind, "file": case.place.file, "line": case.place.line, "id": case.owner, "status": status}
        test["text"] = None if case.kind == "snapshot" else case.text
        if failure:
            test |= {"message": failure.message, "expected": " ".join(failure.expected)}
            test |= {"found": " ".join(failure.found)}
        if replaced:
            test["message"] = "; ".join([str(test["message"]), *map(str, replaced)])
        tests.append({**test, "broken_by": located(culprits)} if culprits else test)
    coverage = {"tested": located(report.tested), "untested": located(report.untested)}
    return {"pack": report.pack, "failed": len(report.failures), "tests": tests, "coverage": coverage}


def junit_xml(report: Report) -> str:
    """XML cannot hold control characters even when escaped, so all text goes through `visible`."""
    name, statuses = visible(report.pack), Counter(outcome.status for outcome in report.outcomes)
    counts = {"tests": len(report.outcomes), "failures": statuses["failed"], "skipped": statuses["overridden"]}
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(root, "testsuite", {key: str(value) for key, value in counts.items()}, name=name)
    suite.set("errors", "0")
    for outcome in report.outcomes:
        case = outcome.case
        file = visible(display.short_path(case.place.file))
        label = file if case.kind == "snapshot" else f"{case.kind}: {shortened(case.text, 200)}"
        group = f"{name}.{visible(case.owner or 'pack')}"
        element = ElementTree.SubElement(suite, "testcase", classname=group, name=label, file=file)
        element.set("line", str(case.place.line))
        if outcome.failure:
            failure = ElementTree.SubElement(element, "failure", message=visible(outcome.failure.message))
            failure.text = click.unstyle("\n".join(failure_lines(outcome)))
        elif outcome.status == "overridden":
            ElementTree.SubElement(element, "skipped", message="overridden")
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'
