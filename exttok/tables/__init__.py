"""Results as tables: their columns, and how they become Arrow arrays. Only `arrow` and `texts` need pyarrow."""

from collections.abc import Iterable

from exttok.errors import ExttokError, did_you_mean
from exttok.files.libraries import Library

ROWS = ("tokens", "sentences")
NUMBER_COLUMNS = ("sentence", "start", "end", "page")
PYARROW = Library("pyarrow", "parquet")


def column_names(rows: str, tagged: bool, normalized: bool) -> list[str]:
    if rows not in ROWS:
        raise ExttokError(f"rows is {' or '.join(map(repr, ROWS))}, not {rows!r}.{did_you_mean(str(rows), ROWS)}")
    of_tokens = ["form", "type", "rule", *["tag"] * tagged] if rows == "tokens" else []
    return ["doc", "sentence", "start", "end", "text", *of_tokens, *["norm"] * normalized]


def sentence_norm(norms: Iterable[str]) -> str:
    return " ".join(filter(None, norms))
