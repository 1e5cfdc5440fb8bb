"""The public way to each adapter. Importing this module imports none of the libraries."""

from __future__ import annotations

from os import PathLike
from typing import TYPE_CHECKING, Any

from exttok.errors import ExttokError

if TYPE_CHECKING:
    from exttok.integrations.for_nltk import NltkTokenizer
    from exttok.integrations.for_sklearn import Analyzer
    from exttok.integrations.for_spacy import SpacyTokenizer

Name = str | PathLike[str]


def spacy_tokenizer(
    nlp: Any,
    *packs: Name,
    sentences: bool = True,
    multi: bool = True,
    tag: bool = False,
    newlines: str = "auto",
    chooser: str | None = None,
    normalize: Name | None = None,
) -> SpacyTokenizer:
    """A tokenizer to assign to `nlp.tokenizer`. It is also entered in `nlp.config`, so that saving works.

    `sentences=False` leaves sentence starts to a later component; `multi=False` gives the parts of multi-tokens.
    The other arguments are those of `exttok.load`.
    """
    _require("spacy", "spaCy", extra="spacy")
    from exttok.integrations.for_spacy import configured_tokenizer
    from exttok.integrations.portable import Settings

    return configured_tokenizer(nlp, Settings.of(packs, tag, newlines, chooser, normalize), sentences, multi)


def nltk_tokenizer(
    *packs: Name, unit: str = "token", multi: bool = True, newlines: str = "auto", chooser: str | None = None
) -> NltkTokenizer:
    """An NLTK `TokenizerI` whose `unit` is "token" or "sentence"."""
    _require("nltk", "NLTK", extra="nltk")
    from exttok.integrations.for_nltk import NltkTokenizer
    from exttok.integrations.portable import Portable, Settings

    return NltkTokenizer(Portable.load(Settings.of(packs, False, newlines, chooser, None)), unit, multi)


def sklearn_analyzer(
    *packs: Name,
    normalize: Name | None = None,
    lowercase: bool = True,
    stop_list: Name = "none",
    ngram_range: tuple[int, int] = (1, 1),
    multi: bool = True,
    newlines: str = "auto",
    chooser: str | None = None,
) -> Analyzer:
    """An `analyzer` for scikit-learn's vectorizers, which then ignore their own options of these names.

    `stop_list` is "none", "default" or a file. N-grams never cross a sentence boundary.
    """
    _require("sklearn", "scikit-learn", extra="sklearn")
    from exttok.integrations.for_sklearn import make_analyzer
    from exttok.integrations.portable import Portable, Settings

    portable = Portable.load(Settings.of(packs, False, newlines, chooser, normalize))
    return make_analyzer(portable, lowercase, stop_list, ngram_range, multi)


def _require(module: str, library: str, extra: str) -> None:
    from importlib.util import find_spec

    if find_spec(module) is None:
        raise ExttokError(f"{library} is not installed; run: pip install 'exttok[{extra}]'")
