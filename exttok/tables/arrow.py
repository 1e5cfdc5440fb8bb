"""Builds the Arrow table of `Tokenizer.table`.

Every loop over tokens runs in C. Occurrences of a word share one piece, so each distinct piece is spelled once, and
Arrow's `take` repeats it. Arrays are made from buffers, since `pyarrow.array` imports pandas.
"""

import re
import struct
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, count, pairwise
from operator import attrgetter, itemgetter
from typing import TypeVar

import pyarrow as pa
import pyarrow.compute as pc

from exttok.document import Document, columns_of
from exttok.engine.columns import Columns
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection
from exttok.tables import NUMBER_COLUMNS, attribute_cells, section_cells, sentence_norm

Key = TypeVar("Key")

_BATCH_CHARACTERS = 2_000_000  # bounds what is held besides the result
_POOL = pa.system_memory_pool()  # the default one clears huge pages, which can take as long as the table does
_OF_A_PIECE = {"text": "text", "form": "form", "type": "type", "rule": "origin.rule"}


def schema_of(names: Sequence[str], doc_type: pa.DataType) -> pa.Schema:
    types = {"doc": doc_type, **dict.fromkeys(NUMBER_COLUMNS, pa.int64())}
    return pa.schema([(name, types.get(name, pa.string())) for name in names])


def numbers(values: Sequence[int]) -> pa.Array:
    packed = struct.pack(f"{len(values)}q", *values)
    return pa.Array.from_buffers(pa.int64(), len(values), [None, pa.py_buffer(packed)])


def strings(texts: Sequence[str]) -> pa.Array:
    try:
        encoded = list(map(str.encode, texts))
    except UnicodeEncodeError:  # UTF-8 cannot hold half a character
        encoded = [re.sub("[\ud800-\udfff]", "\ufffd", text).encode() for text in texts]
    offsets = struct.pack(f"{len(texts) + 1}i", 0, *accumulate(map(len, encoded)))
    return pa.Array.from_buffers(pa.string(), len(texts), [None, *map(pa.py_buffer, (offsets, b"".join(encoded)))])


def repeated(values: Sequence[str | None]) -> pa.Array:
    """For a column that has few distinct values. None is null."""
    indexes = dict(zip(dict.fromkeys([None, *values]), count()))
    distinct = pa.concat_arrays(
        [pa.nulls(1, pa.string(), _POOL), strings([each for each in indexes if each is not None])], _POOL
    )
    return _taken(distinct, numbers(_looked_up(values, indexes)))


def _looked_up(keys: Sequence[Key], indexes: dict[Key, int]) -> Sequence[int]:
    return itemgetter(*keys)(indexes) if len(keys) > 1 else [indexes[key] for key in keys]


def _taken(column: pa.Array, indexes: pa.Array) -> pa.Array:
    if column.null_count == len(column):
        return pa.nulls(len(indexes), column.type, _POOL)
    return pc.take(column, indexes, boundscheck=False, memory_pool=_POOL)


def table_of(
    documents: Iterable[Document], names: list[str], attributes: dict[str, str], ids: pa.Array | None
) -> pa.Table:
    """A row is a token if `names` has the columns of one, and then those of `attributes` follow."""
    of_tokens = "form" in names
    names = [*names, *attributes] if of_tokens else names
    schema = schema_of(names, pa.int64() if ids is None else ids.type)
    batches = []
    for batch in _batches(documents, partial(_Tokens, attributes) if of_tokens else _Sentences):
        columns = batch.columns()
        if ids is not None:
            columns["doc"] = _taken(ids, columns["doc"])
        batches.append(pa.RecordBatch.from_arrays([columns[name] for name in names], schema=schema))
    return pa.Table.from_batches(batches, schema)


class _Sentences:
    """The rows of some documents, a sentence a row."""

    def __init__(self) -> None:
        self.characters = 0
        self._docs: list[int] = []
        self._numbers: list[int] = []
        self._starts: list[int] = []
        self._ends: list[int] = []
        self._texts: list[str] = []
        self._norms: list[str] = []
        self._sections: list[OpenSection | None] = []

    def add(self, position: int, document: Document) -> None:
        text, columns = document.text, columns_of(document)
        sentences = len(columns.sentence_ends)
        self.characters += len(text)
        self._docs += [position] * sentences
        self._numbers += range(sentences)
        self._sections += columns.section_column() if columns.sections else [None] * sentences
        self._add_rows(text, columns)

    def columns(self) -> dict[str, pa.Array]:
        own = {"start": numbers(self._starts), "end": numbers(self._ends), "text": strings(self._texts)}
        return {**self._of_sentences(), **own, "norm": strings(self._norms)}

    def _of_sentences(self) -> dict[str, pa.Array]:
        sections = {name: repeated(cells) for name, cells in section_cells(self._sections).items()}
        return {"doc": numbers(self._docs), "sentence": numbers(self._numbers), **sections}

    def _add_rows(self, text: str, columns: Columns) -> None:
        for first, stop in pairwise([0, *columns.sentence_ends]):
            start, end = columns.span(first, stop)
            self._starts.append(start)
            self._ends.append(end)
            self._texts.append(text[start:end])
            self._norms.append(sentence_norm(columns.norms[first:stop]))


class _Tokens(_Sentences):
    """A token a row. Each repeats the columns of its sentence."""

    def __init__(self, attributes: dict[str, str]) -> None:
        super().__init__()
        self._attributes = attributes
        self._pieces: list[Piece] = []
        self._tags: list[str | None] = []
        self._bounds = [0]  # of the sentences, among the pieces

    def columns(self) -> dict[str, pa.Array]:
        indexes: defaultdict[Piece, int] = defaultdict(count().__next__)
        piece_of_row = numbers(_looked_up(self._pieces, indexes))
        sentences = pa.LargeListArray.from_arrays(numbers(self._bounds), piece_of_row)
        sentence_of_row = pc.list_parent_indices(sentences, memory_pool=_POOL)
        of_pieces = {name: strings(list(map(attrgetter(field), indexes))) for name, field in _OF_A_PIECE.items()}
        of_pieces |= {name: repeated(attribute_cells(indexes, each)) for name, each in self._attributes.items()}
        starts, lengths = numbers(self._starts), pc.utf8_length(of_pieces["text"], memory_pool=_POOL)
        return {
            **{name: _taken(column, sentence_of_row) for name, column in self._of_sentences().items()},
            **{name: _taken(column, piece_of_row) for name, column in of_pieces.items()},
            "start": starts,
            "end": pc.add(starts, _taken(lengths, piece_of_row), memory_pool=_POOL),
            "tag": repeated(self._tags),
            "norm": repeated(self._norms),
        }

    def _add_rows(self, text: str, columns: Columns) -> None:
        self._bounds += map(len(self._pieces).__add__, columns.sentence_ends)
        self._pieces += columns.pieces
        self._starts += columns.starts
        self._tags += columns.tags
        self._norms += columns.norms


def _batches(documents: Iterable[Document], kind: Callable[[], _Sentences]) -> Iterator[_Sentences]:
    batch = kind()
    for position, document in enumerate(documents):
        batch.add(position, document)
        if batch.characters > _BATCH_CHARACTERS:
            yield batch
            batch = kind()
    if batch.characters:
        yield batch
