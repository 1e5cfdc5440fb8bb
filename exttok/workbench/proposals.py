"""The jobs that propose a change to the pack: a rule that corrections teach, or switching a rule off."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import yaml

from exttok import limits
from exttok.authoring.corpus import Passage
from exttok.authoring.drafting.drafts import Draft, broken_examples
from exttok.authoring.learn import Change, Lesson, Unlearnable, Wanted, changes_in, learn
from exttok.errors import ExttokError
from exttok.packs.stack import ExpectedToken
from exttok.testing.notation import written
from exttok.testing.sources import Sources
from exttok.tokenizer import Tokenizer, stack_of
from exttok.workbench.additions import with_additions
from exttok.workbench.builds import Build, tokenizer_of
from exttok.workbench.corpora import Corpus, passages_of
from exttok.workbench.corrections import Corrected, check_fit
from exttok.workbench.lessons import Excerpts, name_of
from exttok.workbench.own_pack import OwnPack
from exttok.workbench.workspace import Workspace


@dataclass
class Verdict:
    """One side of a listed change, which the page sends back when the user ticks or unticks it."""

    text: str
    tokens: list[tuple[int, int, str | None, str | None]]
    breaks: list[int]

    def lesson(self) -> Lesson:
        tokens = tuple(Wanted(*token) for token in self.tokens)
        check_fit(self.text, [token[:2] for token in tokens])
        return Lesson(name_of(self.text), self.text, tokens, frozenset(self.breaks))


def proposed(
    workspace: Workspace,
    build: Build,
    text: str,
    wanted: Sequence[Corrected],
    verdicts: Sequence[Verdict],
    corpus: Corpus | None,
) -> dict[str, Any]:
    """With no rule, `obstacle` says why; it is None too if the pack agrees with the corrections already."""
    check_fit(text, [(token.start, token.end) for token in wanted])
    base = tokenizer_of(build)
    own = OwnPack(workspace, build, base)
    lessons = Excerpts(base, text, wanted).lessons()
    if not lessons:
        return {"rule": None, "obstacle": None}
    passages = passages_of(workspace, build, text, corpus)
    try:
        learned = learn(
            base,
            [*lessons, *(verdict.lesson() for verdict in verdicts)],
            [passage.text for passage in passages[1:]] if corpus else (),
            lambda draft: own.with_added(draft.sections()),
        )
    except Unlearnable as error:
        return {"rule": None, "obstacle": str(error)}
    changes = list(islice(_changes(passages, base, learned.tokenizer), limits.LISTED_CHANGES + 1))
    rule = {
        "sentences": learned.sentences,
        "notes": learned.notes,
        "additions": _written(learned.draft),
        "overrides": learned.draft.overrides,
        "changes": _varied_first(changes[: limits.LISTED_CHANGES]),
        "complete": len(changes) <= limits.LISTED_CHANGES,
    }
    return {"rule": rule, "obstacle": None}


def switched_off(workspace: Workspace, build: Build, name: str) -> str:
    """What the pack needs in order to do without a rule, and still pass the tests that it inherits."""
    base, draft = tokenizer_of(build), Draft(disabled=[name])
    after = OwnPack(workspace, build, base).with_added(draft.sections())
    if (kept := Sources(stack_of(after)).known.get(name)) and kept == Sources(stack_of(base)).known.get(name):
        raise ExttokError(f"'{name}' is written in your own pack or a later one; open it and change it there")
    broken = set(broken_examples(base))
    draft.overrides = [each for each in broken_examples(after) if each not in broken]
    return _written(draft)


def with_proposal(source: str, additions: str) -> str:
    """`additions` is the YAML that one of the jobs above gave to the page."""
    try:
        sections = dict(yaml.load(additions, yaml.BaseLoader))
    except (yaml.YAMLError, TypeError, ValueError, RecursionError):
        raise ExttokError("these are not the sections of a pack") from None
    ids = {name: tuple(sections[name]) for name in ("disable", "overrides") if name in sections}  # on one line
    return with_additions(source, sections | ids)


def _written(draft: Draft) -> str:
    return draft.yaml().partition("\n\n")[2]


def _changes(passages: Sequence[Passage], old: Tokenizer, new: Tokenizer) -> Iterator[dict[str, Any]]:
    for number, passage in enumerate(passages):
        for change in changes_in([passage.text], old, new):
            start = change.offset + change.span[0]
            yield {
                "key": f"{passage.name} {number} {start} {change.span[1] - change.span[0]}",
                "document": passage.name,
                **_described(change),
            }


def _described(change: Change) -> dict[str, Any]:
    """The tokens that change, and the next one if the break before it does."""
    old, new = (_tokens_at(lesson, *change.span) for lesson in (change.old, change.new))
    if len(old) > 1 and len(new) > 1 and old[-2][1].ends_sentence == new[-2][1].ends_sentence:
        old, new = (tokens[: -1 if tokens[-1][0].start >= change.span[1] else None] for tokens in (old, new))
    text, start, end = change.old.text, change.span[0], old[-1][0].end
    return {
        "before": text[:start],
        "text": text[start:end],
        "after": text[end:],
        "old": written([token for _, token in old]),
        "new": written([token for _, token in new]),
        "refusal": _verdict(change.old),
        "consent": _verdict(change.new),
    }


def _tokens_at(lesson: Lesson, start: int, end: int) -> list[tuple[Wanted, ExpectedToken]]:
    """With the one that follows them."""
    tokens = [each for each in zip(lesson.tokens, lesson.expected(), strict=True) if each[0].end > start]
    return tokens[: sum(token.start < end for token, _ in tokens) + 1]


def _verdict(lesson: Lesson) -> dict[str, Any]:
    return {"text": lesson.text, "tokens": list(map(tuple, lesson.tokens)), "breaks": sorted(lesson.breaks)}


def _varied_first(changes: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
    """A wrong change is rarely the commonest, so each look comes once before any comes twice."""
    seen: Counter[str] = Counter()

    def turn(change: dict[str, Any]) -> int:
        look = "".join("9" if each.isdecimal() else "A" if each.isupper() else each for each in change["new"])
        seen[look] += 1
        return seen[look]

    return sorted(changes, key=turn)
