"""An explanation as lines of text."""

import textwrap
from collections.abc import Iterable

from exttok.authoring.explain.records import Boundary, ExplainedToken, Explanation, Heading, RuleReport, Word
from exttok.engine.transducers import FALLBACK
from exttok.formats.display import bad, faint, good, indented, one_line, shortened, strong, table, visible, wrapped

_LAYOUT_COLUMNS = 90


def explanation_lines(explanation: Explanation) -> list[str]:
    """With a rule to report on, only the tokens and that report."""
    if not explanation.tokens and not explanation.steps:
        return ["The text has no tokens."]
    rows = [
        [_text_of(each) + _expansion_of(each), each.type, visible(each.source.id), faint(each.source.where)]
        for each in explanation.tokens
    ]
    heading, *tokens = table([["token", "type", "made by", "written at"], *rows])
    lines = [strong(heading)]
    for line, token in zip(tokens, explanation.tokens, strict=True):
        lines += (
            [line, faint("-- end of sentence")]
            if token.ends_sentence and token is not explanation.tokens[-1]
            else [line]
        )
    if explanation.rule:
        return [*lines, "", *_rule_lines(explanation.rule, explanation.text)]
    if any(token.source.id == FALLBACK.rule for token in explanation.tokens):
        lines.append(faint("(fallback: no transducer or entry matches there, so one character is a token)"))
    steps = [
        [
            f"{_reading(each.before)}  =>  {'maybe ' * each.maybe}{_reading(each.after, True) or '(dropped)'}",
            f"by {each.source}",
        ]
        for each in explanation.steps
    ]
    lost = [[_reading(each.tokens), str(each.source), visible(each.detail)] for each in explanation.lost]
    breaks = [row for each in explanation.boundaries for row in _boundary_rows(each, explanation)]
    parts = {"Changes by rules": steps, "Readings that lost": lost, "Sentence breaks": breaks}
    parts["Sections"] = list(map(_heading_row, explanation.sections))
    parts["Senses"] = [row for each in explanation.tokens for row in _sense_rows(each)]
    for title, section in parts.items():
        if section:
            lines += ["", strong(title), *indented(table(section), 2)]
    return lines


def _text_of(word: Word | ExplainedToken) -> str:
    text = one_line(word.text)
    return shortened(text + (f" -> {word.form}" if word.form not in (None, text, word.text) else ""))


def _expansion_of(token: ExplainedToken) -> str:
    details = [shortened(token.expansion, 30), *(f"{name}: {value}" for name, value in token.attributes.items())]
    return faint(f" ({shortened('; '.join(filter(None, details)), 60)})") if any(details) else ""


def _sense_rows(token: ExplainedToken) -> list[list[str]]:
    clauses = filter(None, visible(token.sense).split("; "))
    return [["" if number else _text_of(token), clause] for number, clause in enumerate(clauses)]


def _reading(words: Iterable[Word], typed: bool = False) -> str:
    return " | ".join(_text_of(word) + f"/{word.type}" * typed for word in words)


def _before(boundary: Boundary, text: str) -> str:
    """A period alone would not say which one is meant."""
    words = text[max(boundary.end - 30, 0) : boundary.end].split()
    return f"'{visible(' '.join(words[-2:]))}'"


def _boundary_rows(boundary: Boundary, explanation: Explanation) -> list[list[str]]:
    first = [f"after {_before(boundary, explanation.text)}", _verdict(boundary, explanation)]
    return [first, *(["", faint(line)] for line in textwrap.wrap(visible(boundary.layout), _LAYOUT_COLUMNS))]


def _heading_row(heading: Heading) -> list[str]:
    kind = (heading.kind or "no kind") + ", as its parent" * heading.inherits
    why = "it looks like a heading, and is in no list" if heading.source.kind == "built-in" else f"by {heading.source}"
    return ["  " * (heading.level - 1) + visible(shortened(heading.title)), kind, why]


def _verdict(boundary: Boundary, explanation: Explanation) -> str:
    verdict = good("break") if boundary.breaks else "no break"
    if reason := explanation.heading_at(boundary):
        return f"{verdict}: {visible(reason)}"
    if boundary.source.kind == "built-in":
        return f"{verdict}: " + ("the paragraph ends" if boundary.breaks else "no rule lets a sentence end here")
    if boundary.probability is not None:
        return f"{verdict}: the model gives a break {boundary.probability:.1%}; {boundary.source} left it open"
    overruled = " and ".join(f"'{visible(each.id)}'" for each in boundary.overruled)
    return f"{verdict}: {boundary.source}" + f", which overrules {overruled}" * bool(overruled)


def _rule_lines(report: RuleReport, text: str) -> list[str]:
    lines = [strong(f"The {report.source.kind} {report.source} {visible(report.summary)}.")]
    rows = [
        [(good if each.matched else bad)(f"'{shortened(one_line(text[each.start : each.end]))}'"), visible(each.detail)]
        for each in report.attempts
    ]
    lines += indented(table(rows), 2)
    lines += [line for hint in report.hints for line in wrapped(visible(hint))]
    if report.met and not (report.attempts and all(each.matched for each in report.attempts)):
        lines += ["When its turn came, the tokens were:", *indented(wrapped(_reading(report.met, typed=True)), 2)]
    return lines
