"""The sieve only saves time: it must never hold back a pattern that would have matched."""

import regex
from hypothesis import given, settings
from hypothesis import strategies as st

from exttok.language.needs import needs_of
from exttok.lattice.sieve import Sieve

SINGLES = [*"abB1.é^$", r"\.", r"\d", r"\b", r"\p{Lu}", "[a-]", "[^a]", "[[a-z]--[b]]", "[]a]", r"\X", "(?i)", "\u212a"]
WRAPPERS = ["(?:{})", "({})", "(?>{})", "(?={})", "(?!{})", "(?<={})", "(?<!{})", "(?i-f:{})", "(?i:{})"]
TIMES = ["", "", "", "?", "*", "+", "??", "*+", "{2}", "{0,2}", "{2,}", "{,2}", "{4}", "{0}"]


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
texts = st.lists(st.text("aaabbB1.-ké", min_size=1, max_size=5), min_size=8, max_size=8)


@settings(max_examples=3 * settings.default.max_examples)
@given(sources, texts)
def test_a_pattern_that_matches_passes_the_sieve(source, texts):
    pattern = regex.compile(source, regex.VERSION1)
    sieve = Sieve(["it"], [needs_of(source)])
    for text in texts:
        chosen = sieve.within(text) if text.isascii() else sieve.everything
        for start in range(len(text)):
            if (found := pattern.match(text, start)) and found[0]:
                assert sieve.starting(chosen, text, start) == ("it",)
        if pattern.fullmatch(text):
            assert sieve.spanning(text) == ("it",)


def test_the_sieve_holds_back_what_cannot_match_and_keeps_the_order():
    sources = ["[a-z]+", "cell-[0-9]+", "[a-z]+@[a-z]+", "cell", "cat", "[0-9]+", "c"]
    sieve = Sieve(sources, list(map(needs_of, sources)))
    assert sieve.starting(sieve.within("cells"), "cells", 0) == ("[a-z]+", "cell", "c")
    assert sieve.spanning("cell-1") == ("cell-[0-9]+",)
