"""The jobs that tokenize a text: for the page, for a download and for a program; and those that explain the result."""

import json
from dataclasses import asdict, replace
from functools import lru_cache
from typing import Any

from exttok.authoring.explain import Explanation, explain, lattice_svg
from exttok.authoring.explain.records import Heading, Word
from exttok.formats.passages import View
from exttok.formats.writers import FORMATS, make_writer, written
from exttok.workbench.builds import Build, tokenizer_of
from exttok.workbench.workspace import Workspace

_NEIGHBOURS = 1  # tokens drawn on each side of the one that is explained
_ATTEMPTS = 20


def sentence_records(build: Build, text: str, tag: bool, view: View) -> list[dict[str, Any]]:
    """What `exttok tokenize -f jsonl` writes, less the document's name."""
    tokenizer = tokenizer_of(build, tag)
    records = list(map(json.loads, written("jsonl", tokenizer, tokenizer(text), "", view).split("\n")[:-1]))
    for record in records:
        del record["doc"]
    return records


def download(build: Build, text: str, tag: bool, view: View, format_name: str) -> dict[str, str]:
    tokenizer = tokenizer_of(build, tag)
    writer = make_writer(format_name, tokenizer, view)
    body = written(format_name, tokenizer, tokenizer(text), "text", view).removeprefix(writer.header(False))
    return {"name": "tokens" + FORMATS[format_name].suffix, "text": writer.header(True) + body}


def explained(workspace: Workspace, build: Build, text: str, offset: int) -> dict[str, Any] | None:
    """The share of the explanation that concerns the token at an offset."""
    whole = _explanation(build, text)
    index = next((index for index, token in enumerate(whole.tokens) if token.start <= offset < token.end), None)
    if index is None:
        return None
    token = whole.tokens[index]
    own = _between(whole, token.start, token.end)
    spans = [Word(token.text, token.start, token.end), *(word for lost in own.lost for word in lost.tokens)]
    start, end = min(each.start for each in spans), max(each.end for each in spans)
    inside = [number for number, each in enumerate(whole.tokens) if each.start < end and each.end > start]
    drawn = whole.tokens[max(inside[0] - _NEIGHBOURS, 0) : inside[-1] + _NEIGHBOURS + 1]
    picture = replace(own, tokens=[replace(each, ends_sentence=False) for each in drawn])
    data = {name: list(map(asdict, getattr(own, name))) for name in ("steps", "lost")}
    data["boundaries"] = [asdict(each) | {"heading": whole.heading_at(each)} for each in own.boundaries]
    heading = _heading_over(build, whole, token.start)
    about = {"token": asdict(token), "section": heading and asdict(heading), **data}
    return {**workspace.with_ids(about), "lattice": lattice_svg(picture)}


def rule_report(workspace: Workspace, build: Build, text: str, rule: str) -> dict[str, Any]:
    """Why a rule, transducer or repository did or did not apply."""
    report = explain(tokenizer_of(build), text, rule).rule
    assert report is not None
    attempts = [
        {"text": text[each.start : each.end], "matched": each.matched, "detail": each.detail}
        for each in report.attempts[:_ATTEMPTS]
    ]
    return {"source": workspace.with_ids(asdict(report.source)), "summary": report.summary, "attempts": attempts}


@lru_cache(maxsize=1)
def _explanation(build: Build, text: str) -> Explanation:
    return explain(tokenizer_of(build), text)


def _heading_over(build: Build, whole: Explanation, offset: int) -> Heading | None:
    sections = tokenizer_of(build)(whole.text).sections if whole.sections else ()
    starts = {section.start for section in sections if section.start <= offset < section.end}
    return next((heading for heading in reversed(whole.sections) if heading.start in starts), None)


def _between(whole: Explanation, start: int, end: int) -> Explanation:
    def touches(words: list[Word]) -> bool:
        return any(word.start < end and word.end > start for word in words)

    return replace(
        whole,
        steps=[step for step in whole.steps if touches(step.before) and step.before != step.after],
        lost=[lost for lost in whole.lost if touches(lost.tokens)],
        boundaries=[boundary for boundary in whole.boundaries if boundary.end == end],
    )
