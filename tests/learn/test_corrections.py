"""Each case of corrections.txt is learned, and the result is tried on texts that the learner has not seen."""

import os
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

import exttok
from exttok.authoring.learn import learn, read_lessons
from exttok.authoring.learn.lessons import Reading, lesson_of
from exttok.packs.examples import read_tokens
from exttok.packs.names import Names
from exttok.testing.notation import tokens_of, written
from exttok.tokenizer import stack_of

load = cache(exttok.load)
# Each case takes some tenths of a second, so only the thorough profile runs them all.
STRIDE = 1 if os.environ.get("HYPOTHESIS_PROFILE") == "thorough" else 5


def read_cases():
    for block in (Path(__file__).parent / "corrections.txt").read_text(encoding="utf-8").split("\n\n")[1:]:
        case = defaultdict(list)
        for line in block.splitlines():
            key, value = line.split(maxsplit=1)
            case[key].append(value.replace("\\n", "\n"))
        yield pytest.param(case, id=case["case"][0])


def is_read_so(example, tokenizer):
    names = Names([], complete=True)
    names.types = {name: name for name in stack_of(tokenizer).ruleset.types}
    text, _, tokens = example.partition(" => ")
    lesson = lesson_of(text, text, read_tokens(text, tokens, 0, names), tokenizer)
    return not lesson.faults(Reading(tokenizer, text), tokenizer)


@pytest.mark.parametrize("case", list(read_cases())[::STRIDE])
def test_a_correction_carries_to_its_kind_and_no_further(case):
    base = load(*case["pack"])
    learned = learn(base, read_lessons(case["teach"], base)[0])
    after = learned.tokenizer
    wrong = [each.partition(" => ")[0] for each in case["also"] if not is_read_so(each, after)]
    wrong += [text for text in case["same"] if tokens_of(base(text)) != tokens_of(after(text))]
    assert learned.sentences, "the packs need no correction here; choose a text that they get wrong"
    assert not [written(tokens_of(after(text))) for text in wrong], learned.sentences
