"""Results as tables: their columns, and how they become Arrow arrays. Only `arrow` and `texts` need pyarrow."""

from collections.abc import Iterable, Sequence

from exttok.engine.lexicon import Lexicon
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection
from exttok.errors import ExttokError, did_you_mean
from exttok.files.libraries import Library

ROWS = ("tokens", "sentences")
NUMBER_COLUMNS = ("sentence", "start", "end", "page")
SECTION_COLUMNS = ("section_title", "section_kind")
_OWN_COLUMNS = (
    *NUMBER_COLUMNS,
    *SECTION_COLUMNS,
    "doc",
    "sentence_start",
    "text",
    "form",
    "type",
    "rule",
    "tag",
    "norm",
)
PYARROW = Library("pyarrow", "parquet")


def column_names(rows: str, tagged: bool, normalized: bool) -> list[str]:
    if rows not in ROWS:
        raise ExttokError(f"rows is {' or '.join(map(repr, ROWS))}, not {rows!r}.{did_you_mean(str(rows), ROWS)}")
    of_tokens = ["form", "type", "rule", *["tag"] * tagged] if rows == "tokens" else []
    return ["doc", "sentence", "start", "end", "text", *of_tokens, *["norm"] * normalized, *SECTION_COLUMNS]


def attribute_columns(lexicon: Lexicon) -> dict[str, str]:
    """The attribute in each further column of a token's row, by the column's name, which no other column has."""
    columns: dict[str, str] = {}
    taken = set(_OWN_COLUMNS)
    for attribute in lexicon.attribute_names():
        name = attribute
        while name.lower() in taken:
            name = f"attribute {name}"
        taken.add(name.lower())
        columns[name] = attribute
    return columns


def attribute_cells(pieces: Iterable[Piece], attribute: str) -> list[str | None]:
    return [dict(piece.attributes).get(attribute) if piece.attributes else None for piece in pieces]


def section_cells(sections: Sequence[OpenSection | None]) -> dict[str, list[str | None]]:
    titles, kinds = [each and each.title for each in sections], [each and each.kind for each in sections]
    return dict(zip(SECTION_COLUMNS, (titles, kinds), strict=True))


def sentence_norm(norms: Iterable[str]) -> str:
    return " ".join(filter(None, norms))
