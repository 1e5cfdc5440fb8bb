"""The job behind the Normalize page and /api/normalize."""

from functools import cache

from exttok.errors import ExttokError, did_you_mean
from exttok.normalization.locate import shipped_normalizers
from exttok.normalization.normalizer import Normalizer, load_normalizer
from exttok.normalization.stop_lists import stop_list_named
from exttok.normalization.switches import normalize_text
from exttok.workbench.builds import Build, tokenizer_of


def normalized(
    text: str, name: str, splitter: Build | None, tokenize: bool, stemmer: str, stop_list: str
) -> list[list[str]]:
    normalizer = _shipped(name)
    return normalize_text(
        text,
        normalizer,
        splitter=tokenizer_of(splitter) if splitter else None,
        tokenize=tokenize,
        stemmer=stemmer,
        stop_list=stop_list_named(stop_list, normalizer),
    )


@cache
def _shipped(name: str) -> Normalizer:
    """Any other name would be taken for a path."""
    if name not in (known := shipped_normalizers()):
        hint = did_you_mean(name, known) or f" It has: {', '.join(known)}."
        raise ExttokError(f"this workbench has no normalizer {name[:100]!r}.{hint}")
    return load_normalizer(name)
