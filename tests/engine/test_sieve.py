"""The sieve and the trials only save time: they must never change what a pattern matches."""

import regex
from hypothesis import given, settings
from hypothesis import strategies as st

from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin
from exttok.engine.sieve import Sieve
from exttok.engine.trials import Trial, spelling_of
from exttok.language.outlines import outline_of

SINGLES = [*"abB1.é^$", r"\.", r"\d", r"\b", r"\p{Lu}", "[a-]", "[^a]", "[[a-z]--[b]]", "[]a]", r"\X", "(?i)", "\u212a"]
SINGLES += ["(?!)"]
WRAPPERS = ["(?:{})", "({})", "(?>{})", "(?={})", "(?!{})", "(?<={})", "(?<!{})", "(?i-f:{})", "(?i:{})"]
TIMES = ["", "", "", *"?*+", "??", "+?", "*+", "?+", "{1,2}+", "{2}", "{0,2}", "{2,}", "{,2}", "{0}", "{1,9}", "{7}"]


def series(item):
    one = st.tuples(item, st.sampled_from(TIMES)).map("".join).filter(lambda text: not text.startswith("(?i)"))
    return st.lists(st.lists(one | item, max_size=3).map("".join), min_size=1, max_size=2).map("|".join)


sources = series(
    st.recursive(
        st.sampled_from(SINGLES),
        lambda inner: st.builds(str.format, st.sampled_from(WRAPPERS), series(inner)),
        max_leaves=4,
    )
)
plain_sources = series(
    st.recursive(
        st.sampled_from([*"abB1k-", r"\."]),
        lambda inner: st.builds(str.format, st.sampled_from(WRAPPERS[:3]), series(inner)),
        max_leaves=3,
    )
)
texts = st.lists(st.text("aaabbB1.-ké", min_size=1, max_size=8), min_size=8, max_size=8)


@settings(max_examples=3 * settings.default.max_examples)
@given(sources, texts)
def test_the_sieve_agrees_with_the_pattern(source, texts):
    pattern = regex.compile(source, regex.VERSION1)
    starts, wholes = (Sieve([outline_of(source)], whole) for whole in (False, True))
    for text in texts:
        for start in range(len(text)):
            if (found := pattern.match(text, start)) and found[0]:
                assert starts.starting(text, start) == (0,)
        assert wholes.spanning(text) in (((), (0,)), ((0,) if pattern.fullmatch(text) else (), ()))


def test_the_sieve_holds_back_what_cannot_match():
    sources = ["[a-z]+", "cell-[0-9]+", "[a-z]+@[a-z]+", "cell", "cat", r"(.)\1", "[a-z]++.*", "l{60}"]
    outlines = list(map(outline_of, sources))
    assert Sieve(outlines, whole=False).starting("cells", 0) == (0, 3, 5, 6)
    assert Sieve(outlines, whole=False).starting("l" * 80, 0) == (0, 2, 5, 6, 7)
    assert Sieve(outlines, whole=True).spanning("cell-1") == ((1,), (5, 6))
    assert Sieve([outline_of("[a-z]*(?!)")], whole=True).spanning("cell") == ((), ())


@settings(max_examples=3 * settings.default.max_examples)
@given(sources, st.lists(st.text("abB1.-kKz_ \néÉ\ud800", min_size=1, max_size=2), min_size=40, max_size=40))
def test_a_trial_that_remembers_agrees_with_the_pattern(source, texts):
    pattern = regex.compile(source, regex.VERSION1)
    trial = Trial(Pattern(pattern, Origin("test", 0), False, outline_of(source)))
    for text in texts:
        assert trial.spans(text) == bool(pattern.fullmatch(text))
        for start in range(len(text)):
            found = pattern.match(text, start)
            assert trial.ends(text, spelling_of(text), start) == ((found.end(),) if found else ())


def test_a_pattern_is_run_once_for_texts_that_it_cannot_tell_apart():
    source = "(?<!-)[a-z]+"
    pattern = Pattern(regex.compile(source), Origin("test", 0), False, outline_of(source))
    trial, match, tried = Trial(pattern), pattern.match, []
    pattern.match = lambda text, *bounds: tried.append(text) or match(text, *bounds)
    ends = [trial.ends(text, spelling_of(text), 0) for text in ["cell,", "gene;", "genes", "Gene,"]]
    assert (ends, tried) == ([(4,), (4,), (5,), ()], ["cell,", "genes", "Gene,"])


@settings(max_examples=5 * settings.default.max_examples)
@given(plain_sources, texts)
def test_a_pattern_with_no_choice_is_walked_to_the_same_end(source, texts):
    pattern = regex.compile(source, regex.VERSION1)
    trial = Trial(Pattern(pattern, Origin("test", 0), False, outline_of(source)))
    for text in texts:
        found = pattern.match(text)
        assert trial.ends(text, spelling_of(text), 0) == ((found.end(),) if found else ())


def test_only_a_pattern_with_no_choice_is_walked():
    sources = ["[a-z]+(?:-[0-9]+)?", "a|ab", "[a-z]+?", "(?:|a)", "a(?!b)"]
    assert [bool(outline_of(source).rows) for source in sources] == [True, False, False, False, False]
