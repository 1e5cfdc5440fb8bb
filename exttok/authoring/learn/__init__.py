"""Learns the simplest general rules that explain some corrected examples."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from exttok.authoring.drafting.drafts import Draft, broken_examples, stacked
from exttok.authoring.editing import example_yaml
from exttok.authoring.learn.changes import Change, changes_in
from exttok.authoring.learn.harm import in_pieces
from exttok.authoring.learn.lessons import Lesson, Reading, Wanted, contradictions, lesson_of, read_lessons
from exttok.authoring.learn.search import Build, Search, Step
from exttok.authoring.yaml_writing import Data, Written
from exttok.errors import ExttokError, InputError, Place
from exttok.packs.stack import Example
from exttok.testing.examples import Judge
from exttok.tokenizer import Tokenizer, stack_of

__all__ = ["Change", "Learned", "Lesson", "Unlearnable", "Wanted", "changes_in", "learn", "lesson_of", "read_lessons"]


class Unlearnable(ExttokError):
    """The examples contradict each other, or no rule fits them."""


@dataclass
class Learned:
    draft: Draft  # with the lessons as its tests
    sentences: list[str]  # what each of its rules does
    tokenizer: Tokenizer
    notes: list[str]


def learn(
    base: Tokenizer, lessons: Sequence[Lesson], corpus: Iterable[str] = (), build: Build | None = None
) -> Learned:
    """`build` compiles a draft, which by default is a pack of its own on top of the base."""
    clashes = [f"{one.name} and {other.name} read the same text in two ways" for one, other in contradictions(lessons)]
    if clashes:
        raise Unlearnable("\n".join(clashes))
    build = build or partial(stacked, base)
    search = Search(base, build, lessons, list(in_pieces(corpus)))
    search.run()
    if search.uncured():
        raise Unlearnable(
            "\n".join(_why_uncured(lesson, search.obstacles.get(lesson, [])) for lesson in search.uncured())
        )
    draft = search.draft()
    tokenizer = build(draft)
    if unmet := [lesson for lesson in lessons if lesson.faults(Reading(tokenizer, lesson.text), tokenizer)]:
        raise Unlearnable("\n".join(_why_uncured(lesson, []) for lesson in unmet))
    notes = list(_add_tests(draft, search.steps, lessons, search.already_right, Judge(tokenizer)))
    needles = [step.cure.needles for step in search.steps if step.cure.items]
    texts = {example.text for example in stack_of(base).examples}
    draft.overrides = broken_examples(
        tokenizer, {text for text in texts if any(all(needle in text.lower() for needle in each) for each in needles)}
    )
    return Learned(draft, [step.cure.sentence for step in search.steps], tokenizer, notes)


def _why_uncured(lesson: Lesson, obstacles: Sequence[Lesson]) -> str:
    if not obstacles:
        return f"no rule that exttok can learn fits {lesson.name}"
    others = " and ".join(each.name for each in obstacles)
    return f"no rule fits {lesson.name} together with {others}: nothing in or near the words tells them apart"


def _add_tests(
    draft: Draft, steps: Sequence[Step], lessons: Sequence[Lesson], right: Sequence[Lesson], judge: Judge
) -> Iterator[str]:
    """A lesson tests each rule that it needs, and else the whole pack. Yields a note on any that cannot be written."""
    layer = len(stack_of(judge.tokenizer).packs) - 1
    items = {item.id: item for item in draft.items if "remove" not in item.settings}
    for lesson in lessons:
        is_counter = lesson in right
        owners = [item.id for step in steps if is_counter or lesson in step.lessons for item in step.cure.items]
        example = Example(None, layer, Place(""), lesson.text, lesson.expected(), None, is_counter)
        owners = [name for name in owners if name in items and not judge.failure(example._replace(owner=name))]
        try:
            for name in owners:
                tests = items[name].settings.setdefault("counterexamples" if is_counter else "examples", [])
                assert isinstance(tests, list)
                tests.append(_written(lesson, one_sentence=False))
            if not owners:
                draft.examples.append(_written(lesson, one_sentence=not lesson.breaks))
        except InputError as error:
            yield f"{lesson.name} is not kept as a test: {error}"
    for item in items.values():  # the examples read better before the counterexamples
        with suppress(KeyError):
            item.settings["counterexamples"] = item.settings.pop("counterexamples")


def _written(lesson: Lesson, one_sentence: bool) -> Data:
    has_inner_mark = any(lesson.text[token.end - 1] in ".?!" for token in lesson.tokens[:-1]) or "\n" in lesson.text
    write = partial(
        example_yaml, lesson.text, lesson.expected(), one_sentence=one_sentence and has_inner_mark, all_forms=True
    )
    return Written(write(in_brackets=False), write(in_brackets=True))
