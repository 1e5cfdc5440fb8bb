"""exttok behind NLTK's tokenizer interface."""

from collections.abc import Iterator

from nltk.tokenize.api import TokenizerI  # type: ignore[import-untyped]

from exttok.errors import ExttokError, did_you_mean
from exttok.integrations.portable import Portable, shown

_UNITS = ("token", "sentence")


class NltkTokenizer(TokenizerI):  # type: ignore[misc]
    """Each item is a slice of the text, so `tokenize` and `span_tokenize` always agree."""

    def __init__(self, portable: Portable, unit: str, multi: bool) -> None:
        if unit not in _UNITS:
            raise ExttokError(f"unit is one of {', '.join(_UNITS)}, not {unit!r}.{did_you_mean(str(unit), _UNITS)}")
        self._portable = portable
        self._unit = unit
        self._multi = multi

    def tokenize(self, s: str) -> list[str]:
        return [s[start:end] for start, end in self.span_tokenize(s)]

    def span_tokenize(self, s: str) -> Iterator[tuple[int, int]]:
        tokenizer = self._portable.tokenizer
        document = tokenizer(s)
        if self._unit == "sentence":
            return ((sentence.start, sentence.end) for sentence in document.sentences)
        return ((token.start, token.end) for token in shown(tokenizer, document.tokens, self._multi))
