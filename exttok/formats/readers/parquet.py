"""A document for each row of a Parquet file. Only the columns that are used are unpacked."""

import math
from collections.abc import Iterator
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from exttok import limits
from exttok.errors import InputError
from exttok.files.tables import too_large
from exttok.formats.readers.columns import BETWEEN_FIELDS, choose_columns, row_record
from exttok.formats.records import BinaryFile, Record

_BATCH_ROWS = 1_000
_BATCH_BYTES = 200_000_000
_BUFFER_BYTES = 1 << 20
_BYTES_A_VALUE = 8


def read_parquet(file: BinaryFile) -> Iterator[Record]:
    table = _opened(file)
    paths = list(_paths(table.schema_arrow, ()))
    columns = choose_columns(tuple(map(".".join, paths)), file.options)
    if columns.problem:
        raise InputError(f"{file.name}: {columns.problem}")
    if columns.notice:
        file.remark(file.name, columns.notice)
    used = [paths[index] for index in (*columns.texts, columns.id) if index is not None]
    for number, values in enumerate(_rows(table, used, file.name), 1):
        place = f"{file.name}:{number}"
        if columns.id is not None:
            values = (*values[:-1], _printable(values[-1]))
        try:
            cells = [_text(value, ".".join(path), place) for value, path in zip(values, used, strict=True)]
            if sum(map(len, cells)) > limits.RECORD_CHARACTERS:
                raise too_large(file.name, number)
        except InputError as error:
            file.report(error)
            continue
        name = None if columns.id is None else cells.pop()
        yield row_record(file, place, name, cells)


def _opened(file: BinaryFile) -> Any:
    file.stream.seek(max(file.stream.seek(0, 2) - 4, 0))
    if file.stream.read() == b"PARE":
        raise InputError(f"{file.name}: it is encrypted; save a copy that is not")
    try:
        return pq.ParquetFile(file.stream, buffer_size=_BUFFER_BYTES, pre_buffer=False, page_checksum_verification=True)
    except (pa.ArrowException, OSError):
        raise InputError(f"{file.name}: the file is damaged or cut short, or is not Parquet") from None


def _paths(fields: Any, above: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    for field in fields:
        if pa.types.is_struct(field.type):
            yield from _paths(field.type, (*above, field.name))
        else:
            yield *above, field.name


def _rows(table: Any, paths: list[tuple[str, ...]], name: str) -> Iterator[tuple[object, ...]]:
    wanted = list(dict.fromkeys(map(".".join, paths)))
    for group in range(table.num_row_groups):
        size = _unpacked_size(table.metadata.row_group(group), wanted, name)
        rows = min(max(_BATCH_BYTES // size, 1), _BATCH_ROWS)  # one stored value may stand in every row
        for batch in table.iter_batches(rows, [group], wanted, use_threads=False):
            columns = []
            for first, *inner in paths:
                column = batch.column(first)
                for field in inner:
                    column = column.flatten()[column.type.get_field_index(field)]
                columns.append(_values(column))
            yield from zip(*columns, strict=True)


def _unpacked_size(group: Any, wanted: list[str], name: str) -> int:
    chunks = map(group.column, range(group.num_columns))
    used = [each for each in chunks if any(f"{each.path_in_schema}.".startswith(f"{path}.") for path in wanted)]
    stored = sum(each.total_compressed_size for each in used)
    size = sum(each.total_uncompressed_size + _BYTES_A_VALUE * (each.num_values - group.num_rows) for each in used)
    if size > limits.PARQUET_GROUP_BYTES:
        limit = f"{limits.PARQUET_GROUP_BYTES // 10**6:,} MB"
        raise InputError(f"{name}: a row group's text is larger than the limit of {limit}; write smaller groups")
    if size > max(limits.ZIP_UNCHECKED_BYTES, limits.ZIP_GROWTH * stored):
        raise InputError(f"{name}: a row group unpacks past the limit of {limits.ZIP_GROWTH} times its size")
    return max(int(size), 1)


def _values(column: Any) -> list[object]:
    if pa.types.is_temporal(column.type):  # Python has no nanoseconds
        column = column.cast(pa.string())
    elif pa.types.is_float32(column.type):  # or 0.1 would be 0.10000000149
        column = column.cast(pa.string()).cast(pa.float64())
    elif pa.types.is_string(column.type) or pa.types.is_large_string(column.type):  # a bad byte costs only its row
        column = column.cast(pa.large_binary())
    values: list[object] = column.to_pylist()
    return values


def _printable(name: object) -> object:
    """An id may be a hash or a UUID."""
    if not isinstance(name, bytes):
        return name
    text = name.decode(errors="replace")
    return text if "\ufffd" not in text and "".join(text.split()).isprintable() else name.hex()


def _text(value: object, column: str, place: str) -> str:
    match value:
        case bytes():
            try:
                return value.decode()
            except UnicodeDecodeError:
                raise InputError(f"{place}: the field {column!r} is not valid UTF-8") from None
        case list():
            return BETWEEN_FIELDS.join(filter(None, (_text(item, column, place) for item in value)))
        case dict() | tuple():
            raise InputError(f"{place}: the field {column!r} holds objects, not text")
        case float():  # pandas keeps whole numbers so if one is missing
            return "" if math.isnan(value) else repr(value).removesuffix(".0")
    return "" if value is None else str(value)
