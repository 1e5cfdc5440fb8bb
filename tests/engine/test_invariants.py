"""The promises of the design, on generated texts and generated packs."""

import os
import pickle
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import MINIATURE, ROOT, check_invariants, rules_yaml, stacked, summary, with_trace

import exttok
from exttok import limits
from exttok.errors import RuleError
from exttok.packs.locate import shipped_packs
from exttok.tokenizer import pipeline_of, without

FRAGMENTS = [
    *re.findall(r"\S+", "the The cells its IL-2 5 0.5 mg Dr. etc. e.g. n't 's E. http://a.org a@b.org in vitro zum l'"),
    *".!?,:-/+()[]\"'«»…é\u0301\u00ad\u200b\u200d👩🏽\x00\ud800",
]
GAPS = ["", "", " ", " ", " ", "\n", "\r\n", "\n\n", "\t", "\u00a0", "\u2029"]
prose = st.lists(st.tuples(st.sampled_from(FRAGMENTS), st.sampled_from(GAPS)).map("".join), max_size=30).map("".join)
load = cache(exttok.load)

ELEMENTS = ['"a"', '"b"', '"-"', "Word", "Number", "A", "B", "any", '(not "a")', "/.{2,}/", '("a" or ("b" "-"))']
ACTIONS = [
    *("merge", "merge as A", "join as B", "split", "split before /./", 'split at "a"', "type $1 as A", "type as B"),
    *('replace $1 with "b"', 'expand $1 into "x y"', "keep", "break after $1", "merge, no break before"),
]
element = st.tuples(st.sampled_from(ELEMENTS), st.sampled_from(["", "", "", "+", "{1,2}"])).map("".join)


def rules(actions):
    return st.builds(
        "if {} {} {} then {} {}".format,
        element,
        st.just("") | st.tuples(st.sampled_from(["", "glued ", "spaced "]), element).map("".join),
        st.sampled_from(["", "", "followed by Word", "preceded by any", 'not followed by "a"', "where length($1) > 1"]),
        st.sampled_from(["", "maybe"]),
        st.sampled_from(actions),
    )


small_text = st.lists(st.sampled_from(["a", "b", "ab", "1", "-", " ", " ", " ", "\n"]), max_size=14).map("".join)
EXTRAS = """
transducers: [{id: pair, match: 'a-?', maybe: yes}]
repositories: {firm: {entries: [b 1]}, open: {maybe: yes, entries: [a b, b a]}}
"""


@pytest.mark.parametrize("pack", shipped_packs())
@given(text=prose | st.text(max_size=40))
def test_shipped_packs_lose_and_alter_nothing(pack, text):
    document = load(pack)(text)
    assert document.text == text
    check_invariants(load(pack), document)


@given(st.lists(rules([*ACTIONS, "drop $1"]), min_size=1, max_size=4), st.lists(small_text, min_size=5, max_size=5))
def test_any_rules_keep_the_invariants_or_are_named_as_a_loop(rule_texts, texts):
    tokenizer = stacked(MINIATURE, "format: 1\n" + EXTRAS + rules_yaml(*rule_texts))
    for text in texts:
        try:
            document = tokenizer(text)
        except RuleError as error:
            assert re.search(r"loop.*'r\d'", str(error))
        else:
            check_invariants(tokenizer, document, may_drop="drop" in str(rule_texts))
            assert summary(with_trace(tokenizer, text)[0]) == summary(document)


@given(st.lists(rules([*ACTIONS, "drop $1"]), min_size=1, max_size=3), small_text, small_text)
def test_an_inherited_rule_never_undoes_a_later_packs_token(rule_texts, left, right):
    later = "format: 1\nrepositories: {mine: {entries: [ab-1]}}"
    tokenizer = stacked(MINIATURE + rules_yaml(*rule_texts), later)
    try:
        tokens = tokenizer(f"{left} ab-1 {right}").tokens
    except RuleError:
        return
    found = {(each.start, each.form, each.rule) for token in tokens for each in (token, *token.parts)}
    assert (len(left) + 1, "ab-1", "mine") in found


@given(st.lists(st.sampled_from(["a", "b", "c"]), max_size=12), st.data())
def test_conditions_match_as_a_regular_expression_would(words, data):
    letter = st.sampled_from([('"a"', "a"), ('"b"', "b"), ("any", "."), ('(not "a")', "[^a]"), ('("a" "b")', "(?:ab)")])
    parts = data.draw(st.lists(st.tuples(letter, st.sampled_from(["", "?", "*", "+", "{1,2}"])), max_size=3))
    condition = "".join(f" {test}{times}" for (test, _), times in parts)
    expression = "c" + "".join(f"{pattern}{times}" for (_, pattern), times in parts)
    tokenizer = stacked(MINIATURE + rules_yaml(f'if start "c"{condition} then merge as A'))
    first = tokenizer(" ".join(["c", *words])).tokens[0]
    found = re.match(expression, "".join(["c", *words]))
    assert (first.text.replace(" ", "") if first.type == "A" else None) == (found and found[0])


@given(prose)
def test_caches_make_no_difference(text):
    warm = load("en-biomed")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(limits, "CACHED_CHUNKS", 2)
        patch.setattr(limits, "CACHED_TRANSITIONS", 3)
        patch.setattr(limits, "CACHED_OUTCOMES", 1)
        forgetful = summary(without(warm)(text))
    assert forgetful == summary(warm(text)) == summary(with_trace(warm, text)[0])


@given(prose, st.integers(1, 20))
def test_streaming_makes_no_difference(text, step):
    tokenizer = load("en")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(limits, "BLOCK_CHARACTERS", 30)
        spans, offset = [], 0
        for block in pipeline_of(tokenizer).cut(text[start : start + step] for start in range(0, len(text), step)):
            spans += [(offset + each.start, offset + each.end) for each in tokenizer(block).sentences]
            offset += len(block)
        assert (offset, spans) == (len(text), summary(tokenizer(text))[1])


def test_a_huge_paragraph_is_cut_between_sentences():
    sentence = "Dr. Ng saw the cells grow (Fig. 2)."
    count = 3 * limits.BLOCK_CHARACTERS // len(sentence)
    assert [each.text for each in load("en")(" ".join([sentence] * count)).sentences] == [sentence] * count


def test_jobs_threads_and_pickling_make_no_difference():
    texts = [f"I think its {number}mg. Dr. Ng didn't. " * 40 for number in range(60)] + [""]
    tokenizer = exttok.load("en", tag=True)
    with ThreadPoolExecutor(4) as pool:
        threaded = list(map(summary, pool.map(tokenizer, texts)))
    assert threaded == list(map(summary, pickle.loads(pickle.dumps(tokenizer)).pipe(texts)))
    assert threaded == list(map(summary, tokenizer.pipe(iter(texts), jobs=2)))


def test_the_hash_seed_makes_no_difference(tmp_path):
    command = [sys.executable, "-m", "exttok", "tokenize", "--tag", "-f", "jsonl", ROOT / "docs" / "rules.md"]
    outputs = {
        subprocess.check_output(
            command, env=os.environ | {"PYTHONHASHSEED": seed, "EXTTOK_CACHE": str(tmp_path / seed)}
        )
        for seed in "12"
    }
    assert len(outputs) == 1
