"""Finds repository entries that would make a correction come true. Each is tried before it is offered."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

from exttok.document import Document, piece_of
from exttok.errors import ExttokError
from exttok.formats.display import one_line
from exttok.workbench.builds import Build
from exttok.workbench.corrections import Corrected, Correction, is_dotted
from exttok.workbench.inline_entries import InlineEntries
from exttok.workbench.own_pack import OwnPack
from exttok.workbench.workspace import Workspace

REPOSITORY = "corrections"
_MOST = 20

Entry = dict[str, str]


class _Wish(NamedTuple):
    tokens: list[Corrected]
    entries: list[Entry]  # to try in this order


def offered(workspace: Workspace, build: Build, text: str, wanted: Sequence[Corrected]) -> list[dict[str, Any]]:
    correction = Correction(build, text, wanted)
    waiting, offers = list(_wishes(correction))[:_MOST], dict[str, dict[str, Any]]()
    while waiting := [wish for wish in waiting if wish.entries and wish.entries[0]["entry"] not in offers]:
        tried = [wish.entries.pop(0) for wish in waiting]
        try:
            document = _with_entries(workspace, correction, {entry["entry"]: entry for entry in reversed(tried)})
        except ExttokError:  # a layout that takes no entry, or a rule that fails on it
            break
        for wish, entry in zip(waiting, tried, strict=True):
            if _grants(document, wish.tokens):
                offers.setdefault(entry["entry"], {"list": REPOSITORY, "cells": entry, "start": wish.tokens[0].start})
    return sorted(offers.values(), key=lambda offer: offer["start"])


def _wishes(correction: Correction) -> Iterator[_Wish]:
    text, found = correction.text, correction.found
    for run in _runs(correction):
        if any(token.form is not None or token.type in correction.new_types for token in run):
            continue  # an entry sets no form, and declares no type
        if len(run) > 1 and all(left.end == right.start for left, right in pairwise(run)):
            words = [text[each.start : each.end] for each in run]
            yield _Wish(run, [{"entry": "".join(words), "split": "|".join(words)}])
            continue
        for token in run:
            present = found.get((token.start, token.end))
            if present and token.tag and len(piece_of(present).expansion) > 1 and correction.types[present.type].fused:
                continue  # an entry cannot tag each of its words
            if not present or token.type not in (None, present.type) or token.tag not in (None, present.tag):
                yield _Wish([token], _entries(correction, token))
    # A break that is wrong after "pt" and "." is nearly always an abbreviation that the pack does not know.
    for word, period in pairwise(correction.wanted):
        wrong = period.moved and not period.ends and period.end in correction.breaks
        if wrong and word.end == period.start and text[period.start : period.end] == ".":
            joined = replace(period, start=word.start, type=None, tag=None)
            yield _Wish([joined], _entries(correction, joined))


def _runs(correction: Correction) -> Iterator[list[Corrected]]:
    """The tokens that the user changed, grouped so that no group starts or ends inside one of the pack's."""
    inside = {offset for start, end in correction.found for offset in range(start + 1, end)}
    run: list[Corrected] = []
    for token in correction.wanted:
        run.append(token)
        if token.end not in inside:
            if any(each.touched or each.type or each.tag for each in run):
                yield run
            run = []


def _entries(correction: Correction, token: Corrected) -> list[Entry]:
    words = one_line(correction.text[token.start : token.end])
    present = correction.found.get((token.start, token.end))
    kind = token.type or (present.type if present else correction.usual_type(words))
    expansion = " ".join(word.form for word in piece_of(present).expansion) if present else ""
    entry = {"entry": words, "expansion": expansion, "type": kind, "tag": token.tag or ""}
    entry = {name: value for name, value in entry.items() if value}
    can_end = token.ends or (present and piece_of(present).can_end)
    return [entry | {"can-end": "yes"}, entry] if can_end and is_dotted(words) else [entry]


def _with_entries(workspace: Workspace, correction: Correction, entries: dict[str, Entry]) -> Document:
    own = OwnPack(workspace, correction.build, correction.tokenizer)
    return own.rewritten(reduce(with_entry, entries.values(), own.source))(correction.text)


def with_entry(source: str, entry: Entry) -> str:
    """It takes the place of an earlier correction of the same words."""
    table = InlineEntries(source, REPOSITORY)
    same = next((index for index, row in enumerate(table.rows) if row["entry"] == entry["entry"]), None)
    return table.edited(same, entry)


def _grants(document: Document, wanted: list[Corrected]) -> bool:
    """An entry answers for the break after it only if it is an abbreviation."""
    tokens = {(token.start, token.end): token for token in document.tokens}
    breaks = {sentence.end for sentence in document.sentences}
    return all(
        (token := tokens.get((each.start, each.end))) is not None
        and each.type in (None, token.type)
        and each.tag in (None, token.tag)
        and not (each.moved and is_dotted(token.text) and each.ends != (each.end in breaks))
        for each in wanted
    )
