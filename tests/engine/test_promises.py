"""What one rule, entry or file may not do to another, on generated packs."""

import copy
import pickle
from functools import cache

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from support import MINIATURE, rules_yaml, spelled, stacked, summary

import exttok
from exttok.tokenizer import pipeline_of


class Whimsical:
    """A chooser that takes whatever path its seed leads it along."""

    def __init__(self, random):
        self.random = random

    def choose(self, window):
        node, path = window.edges[0].start, []
        while leaving := [edge for edge in window.edges if edge.start == node]:
            path.append(self.random.choice(leaving))
            node = path[-1].end
        return path


def sentence_starts(columns):
    return {columns.starts[index] for index in columns.sentence_ends[:-1]}


WORDS = st.sampled_from(["a", "b", "ab", "ba"])
OPEN = [
    'if "ab" or "ba" then maybe split before /./',
    'if "a" "b" then maybe merge',
    'if "b" any then maybe join',
    'if "a" then maybe replace with "c"',
]


@given(WORDS, WORDS, st.lists(WORDS, max_size=8), st.booleans(), st.booleans(), st.randoms())
def test_a_firm_sentence_rule_beats_every_chooser(left, right, words, breaks, in_a_later_pack, random):
    default, firm = ("no break", "break") if breaks else ("break", "no break")
    rules = [f"if any then maybe {default} after", f'if "{left}" "{right}" then {firm} after $1']
    packs = [MINIATURE + rules_yaml(*OPEN), "format: 1\n" + rules_yaml(*rules, prefix="s")]
    tokenizer = stacked(*packs) if in_a_later_pack else stacked(MINIATURE + rules_yaml(*OPEN, *rules))
    before = " ".join([*words[:4], left, ""])
    columns = pipeline_of(tokenizer).read(before + " ".join([right, *words[4:]]), None, Whimsical(random))
    assert (len(before) in sentence_starts(columns)) == breaks


@pytest.mark.parametrize("chooser", ["none", "hmm0", "hmm", "crf"])
def test_a_firm_sentence_rule_beats_the_shipped_models(load_pack, chooser):
    rules = ['if "its" then maybe split before "s"', 'if "its" "normal" then break after']
    document = load_pack(rules_yaml(*rules), "en", chooser=chooser)("They block its normal mode")
    assert [sentence.text for sentence in document.sentences] == ["They block its normal", "mode"]


def test_a_later_packs_reading_may_do_away_with_an_inherited_break():
    class Longest:
        def choose(self, window):
            return [edge for edge in window.edges if edge.open or edge.piece.text not in ("a", "b")]

    inherited = MINIATURE + rules_yaml('if "a" then break after')
    tokenizer = stacked(inherited, "format: 1\n" + rules_yaml('if "a" "b" then maybe merge', prefix="s"))
    assert pipeline_of(tokenizer).read("c a b c", None, Longest()).sentence_ends == [3]


@given(st.integers(1, 3), st.sampled_from(["after $1", "before $2", "after $2"]), st.booleans(), st.booleans())
def test_a_dropped_token_leaves_the_decision_at_its_place(bars, where, breaks, at_once):
    default, firm = ("no break", "break") if breaks else ("break", "no break")
    rules = [f'if Word "|"+ then {"drop $2" if at_once else "keep"}, {firm} {where}', 'if "|" then drop']
    tokenizer = stacked(MINIATURE + rules_yaml(f'if "b" then maybe {default} after', *rules))
    assert spelled(tokenizer(f"a b {'| ' * bars}c d")) == ("a | b || c | d" if breaks else "a | b | c | d")


CHUNKS = st.sampled_from(["a", "b", "c", "a-b", "b-a", "1-a", "a-b-c"])
PHRASES = st.lists(CHUNKS, min_size=1, max_size=3).map(" ".join)


@given(st.lists(PHRASES, min_size=1, max_size=3), st.lists(CHUNKS, min_size=1, max_size=3), PHRASES, PHRASES)
@example(["a-b c"], ["b"], "b a", "1")
def test_an_entry_changes_no_text_that_it_does_not_match(entries, open_entries, added, more):
    def pack(entries):
        lists = f"{{firm: {{entries: {sorted(set(entries))}}}, open: {{maybe: yes, type: A, entries: {open_entries}}}}}"
        return stacked(f"{MINIATURE}repositories: {lists}")

    open_entries = sorted(set(open_entries))
    without_it, with_it = pack(entries), pack([*entries, added])
    for text in [*entries, f"{more} {entries[0]}", f"{entries[0]} {more}"]:
        if added not in text:
            assert summary(with_it(text)) == summary(without_it(text))


@pytest.mark.parametrize("action", ["join", "replace with $1..$4", "replace with $1 $2 $3 $4", "merge"])
@pytest.mark.parametrize(("sign", "word"), [("/", "per"), ("+", "and"), ("-", "to")])
def test_a_word_put_in_for_a_sign_stays_apart(action, sign, word):
    rules = [f'if "{sign}" then replace with "{word}"', f'if Number Word "{word}" Word then {action}']
    (token,) = stacked(MINIATURE + rules_yaml(*rules))(f"5 mg{sign}kg").tokens
    assert token.form.endswith(f"mg {word} kg")


@pytest.mark.parametrize("linked", ["parent", "parent/pack.yaml"])
@pytest.mark.parametrize("depth", [1, 2])
def test_the_cache_follows_a_link_that_is_pointed_elsewhere(tmp_path, linked, depth):
    for name in ("one", "two"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "pack.yaml").write_text(MINIATURE + "include: [more.yaml]")
        (tmp_path / name / "more.yaml").write_text(rules_yaml(f'if "x" then replace with "{name}"'))
    (tmp_path / "1.yaml").write_text("format: 1\nextends: [parent]")
    (tmp_path / "2.yaml").write_text("format: 1\nextends: [1.yaml]")
    link = tmp_path / linked
    link.parent.mkdir(exist_ok=True)
    for name in ("one", "two", "one"):
        link.unlink(missing_ok=True)
        link.symlink_to(tmp_path / linked.replace("parent", name))
        assert spelled(exttok.load(tmp_path / f"{depth}.yaml")("x")) == name


english = cache(lambda: exttok.load("en", tag=True))
prose = st.lists(st.sampled_from(["It works.", "Does it?", "don't", "\n\n"]), max_size=6).map(" ".join)


@given(prose)
def test_sentences_are_values(text):
    document, again = english()(text), english()(text)
    assert document.sentences is document.sentences
    assert document.sentences == again.sentences
    assert len({*document.sentences, *again.sentences}) == len(document.sentences)
    assert [document.sentences.index(each) for each in again.sentences] == list(range(len(again.sentences)))


@given(prose, st.sampled_from([copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))]))
def test_tokens_and_sentences_are_copied_whole(text, copied):
    document = english()(text)
    assert summary(copied(document)) == summary(document)
    for each in (*document.tokens, *document.sentences):
        assert copied(each) == each


@pytest.mark.parametrize("wrong", [None, b"bytes", 1.5])
@pytest.mark.parametrize("jobs", [1, 2])
def test_what_is_no_text_is_named_after_the_documents_before_it(wrong, jobs):
    documents = english().pipe(["a", "b", wrong], jobs=jobs)
    assert [next(documents).text, next(documents).text] == ["a", "b"]
    with pytest.raises(exttok.ExttokError, match=f"reads a str, not {type(wrong).__name__}"):
        next(documents)


@pytest.mark.parametrize("name", exttok.__all__)
def test_public_names_keep_their_docstrings(name):
    public = getattr(exttok, name)
    assert public.__doc__
    members = vars(public).items() if isinstance(public, type) else ()
    assert [key for key, member in members if isinstance(member, property) and not member.__doc__] == []
