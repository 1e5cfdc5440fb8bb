"""A difference as one HTML page that needs no other file and runs no script."""

from html import escape
from pathlib import Path
from string import Template

from exttok.authoring.diff.printed import context_of, summary_lines, title_of, verdicts_of
from exttok.authoring.diff.records import Change, Difference, Group, Occurrence
from exttok.formats.display import counted, visible

_ROWS = 500  # for each rule; a browser is slow with many more
_OPEN_GROUPS = 3


def html_report(difference: Difference, old_name: str, new_name: str) -> str:
    return Template(Path(__file__).with_name("report.html").read_text(encoding="utf-8")).substitute(
        title=_text(f"Changes from {old_name} to {new_name}"),
        summary="<p>" + "<br>\n".join(map(escape, summary_lines(difference))) + "</p>",
        groups="\n".join(_group(each, number < _OPEN_GROUPS) for number, each in enumerate(difference.groups)),
    )


def _text(text: str) -> str:
    return escape(visible(text))


def _group(group: Group, is_open: bool) -> str:
    verdicts = verdicts_of(group)
    heading = f"<b>{_text(title_of(group))}</b>: {counted(group.count, 'change')}" + f" ({verdicts})" * bool(verdicts)
    rest = len(group.changes) - _ROWS
    return (
        f"<details{' open' * is_open}><summary>{heading}</summary>\n"
        "<table><tr><th>times</th><th>old</th><th>new</th><th>in context</th></tr>\n"
        + "\n".join(map(_row, group.changes[:_ROWS]))
        + "</table>"
        + f"<p>And {rest:,} rarer ones, which --json lists.</p>" * (rest > 0)
        + "</details>"
    )


def _row(change: Change) -> str:
    verdicts = verdicts_of(change)
    return (
        f"<tr><td>{change.count:,}</td><td><code>{_text(change.old)}</code></td>"
        f"<td><code>{_text(change.new)}</code>" + f"<br><small>{verdicts}</small>" * bool(verdicts) + "</td>"
        f"<td>{''.join(map(_occurrence, change.examples))}</td></tr>"
    )


def _occurrence(occurrence: Occurrence) -> str:
    before, text, after = map(escape, context_of(occurrence))
    verdict = f'<span class="{occurrence.verdict}">{occurrence.verdict}</span> ' if occurrence.verdict else ""
    where = _text(f"{occurrence.document}:{occurrence.line}")
    return f"<p>{verdict}<bdi>{before}<mark>{text}</mark>{after}</bdi> <small>{where}</small></p>"
