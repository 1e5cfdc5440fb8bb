"""An analyzer for scikit-learn's vectorizers."""

from collections.abc import Iterator
from os import PathLike

from exttok.document import Sentence
from exttok.errors import ExttokError
from exttok.integrations.portable import Portable, shown
from exttok.normalization.normalizer import load_normalizer, words_of
from exttok.normalization.stop_lists import StopList, stop_list_named
from exttok.tokenizer import options_of, stack_of


class Analyzer:
    """Call it on a text for its terms. Users' pickles hold these attributes, so they keep their names."""

    def __init__(
        self, portable: Portable, lowercase: bool, stop_list: StopList | None, sizes: tuple[int, int], multi: bool
    ) -> None:
        self._portable = portable
        self._lowercase = lowercase
        self._stop_list = stop_list
        self._sizes = sizes
        self._multi = multi

    def __call__(self, text: str) -> list[str]:
        least, most = self._sizes
        terms: list[str] = []
        for sentence in self._portable.tokenizer(text).sentences:
            words = self._words(sentence)
            for size in range(least, min(most, len(words)) + 1):
                terms += (" ".join(words[start : start + size]) for start in range(len(words) - size + 1))
        return terms

    def __repr__(self) -> str:
        return f"<Analyzer: {stack_of(self._portable.tokenizer).packs[-1].name}>"

    def _words(self, sentence: Sentence) -> list[str]:
        normalizer = options_of(self._portable.tokenizer).normalizer
        words = list(filter(None, self._unstemmed(sentence)))
        if self._stop_list is not None:
            words = self._stop_list.remove_from(words)
        if normalizer is None:
            return words
        return [stems for word in words if (stems := " ".join(filter(None, map(normalizer.stem, word.split()))))]

    def _unstemmed(self, sentence: Sentence) -> Iterator[str]:
        tokenizer = self._portable.tokenizer
        normalizer = options_of(tokenizer).normalizer
        for token in shown(tokenizer, sentence.tokens, self._multi):
            if normalizer is not None:
                yield words_of(normalizer, token.form)
            elif any(map(str.isalnum, token.form)):
                yield token.form.lower() if self._lowercase else token.form


def make_analyzer(
    portable: Portable, lowercase: bool, stop_list: str | PathLike[str], ngram_range: tuple[int, int], multi: bool
) -> Analyzer:
    match ngram_range:
        case (int(least), int(most)) if 1 <= least <= most:
            pass
        case _:
            raise ExttokError(f"ngram_range is a pair of sizes such as (1, 2), not {ngram_range!r}")
    if not isinstance(stop_list, str | PathLike):
        raise ExttokError(f'stop_list is "none", "default" or a file, not {type(stop_list).__name__}')
    stopped = None
    if stop_list != "none":
        stopped = stop_list_named(stop_list, options_of(portable.tokenizer).normalizer or load_normalizer())
    return Analyzer(portable, lowercase, stopped, (least, most), multi)
