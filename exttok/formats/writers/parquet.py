"""A table as a Parquet file."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import pyarrow as pa
import pyarrow.parquet as pq

from exttok.formats.writers.tables import Cells, Outlet, TableWriter
from exttok.tables import NUMBER_COLUMNS
from exttok.tables.arrow import repeated, schema_of

_GROUP_ROWS = 100_000
_GROUP_CHARACTERS = 10_000_000


class ParquetWriter(TableWriter):
    @contextmanager
    def stored(self, file: Outlet, to_file: bool) -> Iterator[Callable[[Cells], None]]:
        schema = schema_of(self.names, pa.string())
        held: Cells = {name: [] for name in self.names}
        characters = 0

        def store(cells: Cells) -> None:
            nonlocal characters
            for name, column in cells.items():
                held[name] += column
            characters += cells["end"][-1] - cells["start"][0]
            if len(held["doc"]) >= _GROUP_ROWS or characters >= _GROUP_CHARACTERS:
                write_group()
                characters = 0

        def write_group() -> None:
            arrays = [
                pa.array(column, pa.int64()) if name in NUMBER_COLUMNS else repeated(column)
                for name, column in held.items()
            ]
            writer.write_table(pa.Table.from_arrays(arrays, schema=schema))
            for column in held.values():
                column.clear()

        with pq.ParquetWriter(file, schema) as writer:
            yield store
            if held["doc"]:
                write_group()
