"""Takes the texts and ids of `Tokenizer.table` from a list, or from a column of pandas, Polars, NumPy or Arrow."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pyarrow as pa

from exttok.errors import ExttokError

_MISSING_TYPES = ("NoneType", "NAType", "NaTType")  # by name, so that pandas need not be imported


def texts_and_ids(texts: Any, ids: Any) -> tuple[Iterator[str], pa.Array | None]:
    """The keys of a mapping are its ids."""
    if isinstance(texts, Mapping):
        texts, ids = texts.values(), list(texts) if ids is None else ids
    values = _values(texts, "texts")
    if ids is None:
        return _texts(values), None
    values, id_column = list(values), _id_column(ids)
    if len(values) != len(id_column):
        raise ExttokError(f"table was given {len(values):,} texts and {len(id_column):,} ids")
    return _texts(values), id_column


def _values(column: Any, argument: str) -> Iterable[Any]:
    if hasattr(type(column), "columns"):  # it would yield its columns, or their names
        raise ExttokError(f"table takes one column for {argument}, such as frame['text'], and not a whole table")
    if isinstance(column, str | bytes) or not isinstance(column, Iterable):
        raise ExttokError(f"table takes a list or a column for {argument}, not one {type(column).__name__}")
    for method in ("to_pylist", "to_list", "tolist"):
        if hasattr(column, method):
            values: list[Any] = getattr(column, method)()
            return values
    return column


def _texts(values: Iterable[Any]) -> Iterator[str]:
    for position, value in enumerate(values):
        if isinstance(value, str):
            yield value if type(value) is str else str.__str__(value)
        elif type(value).__name__ in _MISSING_TYPES or (isinstance(value, float) and math.isnan(value)):
            yield ""
        else:
            raise ExttokError(f"text {position} is not a str or a missing value, but {type(value).__name__}")


def _id_column(ids: Any) -> pa.Array:
    """A column keeps its type even if it is empty, so that the tables of a data frame's partitions agree."""
    try:
        if not isinstance(ids, pa.Array | pa.ChunkedArray):
            values = _values(ids, "ids")
            ids = ids.to_arrow() if hasattr(ids, "to_arrow") else ids if hasattr(ids, "to_numpy") else list(values)
            ids = ids if isinstance(ids, pa.Array) else pa.array(ids, from_pandas=True)
    except (pa.ArrowException, OverflowError, UnicodeError) as error:
        raise ExttokError(f"the ids are not all of one type that Arrow can hold: {error}") from None
    column = ids.combine_chunks() if isinstance(ids, pa.ChunkedArray) else ids
    return column.cast(pa.large_string()) if pa.types.is_string_view(column.type) else column
