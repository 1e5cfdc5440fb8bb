"""Excel and Parquet. Their columns are chosen by the code that does so for CSV."""

import io
import sys

import openpyxl
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from exttok import limits
from exttok.errors import InputError


def workbook(change=lambda book: None, **sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(file)
    return file.getvalue()


def parquet(columns, **options):
    file = io.BytesIO()
    pq.write_table(pa.table(columns), file, **options)
    return file.getvalue()


def test_a_workbook_that_libreoffice_made_from_a_csv_file_reads_the_same(read, samples):
    assert read("a.xlsx", (samples / "notes.xlsx").read_bytes()) == read("a.csv", (samples / "notes.csv").read_bytes())


def test_every_sheet_with_text_is_read_and_the_others_are_named(read, notices):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    sheets = {"Key": [["code", "meaning"]], "May": [["Ward notes"], [], ["ID", "Text"], [17, "One."]], "Empty": []}
    content = workbook(hide, **sheets, June=[["note"], ["Two."]], Old=[["text"], ["Unseen."]])
    assert read("a.xlsx", content) == [("17", "One."), ("a.xlsx[June]:2", "Two.")]
    assert [notice.partition(": ")[0] for notice in notices] == ["a.xlsx[Old]", "a.xlsx[Key]:1"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.xlsx", workbook(one=[["case", "report", "more"], [7, "A.", "B."]])),
        ("a.parquet", parquet({"case": [7], "report": ["A."], "more": ["B."]})),
    ],
    ids=["xlsx", "parquet"],
)
def test_columns_are_named_as_for_csv(read, name, content):
    assert read(name, content, text_fields=("Report", "more"), id_field="case") == [("7", "A.\n\nB.")]
    with pytest.raises(InputError, match="no field 'text' among 'case', 'report', 'more'; name one with --text-field"):
        read(name, content)
    with pytest.raises(InputError, match=f"{name}: the file is damaged or cut short"):
        read(name, content[:-40])


def test_merged_cells_repeat_an_id_and_not_a_text(read):
    def merge(book):
        book["one"].merge_cells("A2:A4")
        book["one"].merge_cells("B3:B4")

    rows = [["id", "text", "ward"], ["n1", "One.", "a"], [None, "Two.", "b"], [None, None, "c"]]
    assert read("a.xlsx", workbook(merge, one=rows)) == [("n1", "One."), ("n1", "Two.")]


def test_fonts_in_a_cell_invent_no_number(read):
    raised, struck = TextBlock(InlineFont(vertAlign="superscript"), "5"), TextBlock(InlineFont(strike=True), "50")
    cell = CellRichText("10", raised, " and\n", struck, "5 ", TextBlock(InlineFont(rFont="Symbol"), "m"), "g")
    assert read("a.xlsx", workbook(one=[["text"], [cell]]))[0][1] == "10^5 and\n5 μg"


def test_a_cell_with_no_value_matters_only_where_it_is_used(read, notices):
    content = workbook(one=[["id", "text", "sum"], [1, "Kept.", "=1+1"], [2, "=A1&A2", 3]])
    assert read("a.xlsx", content, skip_errors=True) == [("1", "Kept.")]
    assert notices[0].startswith("a.xlsx:3: cell B3 holds a formula that was never computed")


@pytest.mark.parametrize(
    "write",
    [
        lambda columns, file: pd.DataFrame(columns).astype({"text": "category"}).set_index("id").to_parquet(file),
        lambda columns, file: pl.DataFrame(columns).write_parquet(file),
        lambda columns, file: pq.write_table(pa.table(columns), file, row_group_size=2),
    ],
    ids=["pandas", "polars", "arrow"],
)
def test_parquet_from_each_library(read, write):
    write({"id": [17, 18, None], "text": ["Café.", None, "Two."]}, file := io.BytesIO())
    assert read("a.bin", file.getvalue()) == [("17", "Café."), ("18", ""), ("a.bin:3", "Two.")]


@pytest.mark.parametrize(("ids", "name"), [(pa.array([0.1], pa.float32()), "0.1"), ([b"\x01\xff"], "01ff")])
def test_an_id_of_any_type_is_readable(read, ids, name):
    assert read("a.parquet", parquet({"id": ids, "text": ["One."]})) == [(name, "One.")]


def test_nested_fields_and_lists_of_texts(read):
    content = parquet({"note": [{"parts": ["One.", None, "Two."], "size": 3}, None], "id": [b"a", b"b"]})
    assert read("a.parquet", content, text_fields=("note.parts",)) == [("a", "One.\n\nTwo."), ("b", "")]


def test_a_bad_row_of_parquet_costs_only_itself(read, notices, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_CHARACTERS", 10)
    content = parquet({"text": [b"\xff", b"Far too long.", b"Kept."]})
    assert read("a.parquet", content, skip_errors=True) == [("a.parquet:3", "Kept.")]
    assert (
        "a.parquet:1: the field 'text' is not valid UTF-8" in notices[0] and "a.parquet:2: the record is" in notices[1]
    )


def test_parquet_that_unpacks_too_far_is_refused_unread(read, monkeypatch):
    monkeypatch.setattr(limits, "ZIP_UNCHECKED_BYTES", 1_000)
    with pytest.raises(InputError, match=r"a\.parquet: a row group unpacks past the limit of 200 times"):
        read("a.parquet", parquet({"text": ["a" * 1_000_000]}, compression="zstd"))


def test_a_text_may_start_as_parquet_does(read):
    assert read("a.txt", "PAR1 is a receptor.") == [("a.txt", "PAR1 is a receptor.")]


def test_a_missing_library_is_explained(read, monkeypatch):
    content = parquet({"text": ["a"]})
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(InputError, match=r"reading parquet needs pyarrow; run: pip install 'exttok\[parquet\]'"):
        read("a.parquet", content)
