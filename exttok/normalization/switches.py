"""The four choices of the Arrowsmith web form, for the command line and the workbench."""

import re
from collections.abc import Callable
from functools import lru_cache

from exttok import limits
from exttok.document import Document
from exttok.errors import ExttokError, did_you_mean
from exttok.normalization.normalizer import Normalizer
from exttok.normalization.stop_lists import StopList

STEMMERS = ("biomedical", "porter", "none")
_LINE_END = re.compile("\r\n|\r|\n")


def normalize_text(
    text: str,
    normalizer: Normalizer,
    *,
    splitter: Callable[[str], Document] | None = None,
    tokenize: bool = True,
    stemmer: str = "biomedical",
    stop_list: StopList | None = None,
) -> list[list[str]]:
    """The words of each line, or with a `splitter` (a tokenizer) of each sentence.

    Without `tokenize`, words are what stands between spaces. Stop words are removed before stemming.
    """
    if stemmer not in STEMMERS:
        raise ExttokError(
            f"the stemmer is one of {', '.join(STEMMERS)}, not {stemmer!r}.{did_you_mean(str(stemmer), STEMMERS)}"
        )
    stems: dict[str, Callable[[str], str]] = {"biomedical": normalizer.stem, "porter": _porter, "none": str}
    units = _lines(text) if splitter is None else [sentence.text for sentence in splitter(text).sentences]
    rows = []
    for unit in units:
        words = normalizer.tokenize(unit) if tokenize else unit.split()
        kept = words if stop_list is None else stop_list.remove_from(words)
        rows.append(list(filter(None, map(stems[stemmer], kept))))
    return rows


def _lines(text: str) -> list[str]:
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]


def _porter(word: str) -> str:
    # Porter's own program leaves words of one or two letters alone ("as", "is"); the library does not.
    # It also takes quadratic time on a long run of y, and nothing that long is a word.
    return _cached_porter(word) if 2 < len(word) <= limits.CACHED_CHUNK_CHARACTERS else word


@lru_cache(limits.CACHED_CHUNKS)
def _cached_porter(word: str) -> str:
    import snowballstemmer  # type: ignore[import-untyped]

    stem: str = snowballstemmer.stemmer("porter").stemWord(word)  # a stemmer has state, so threads share none
    return stem
