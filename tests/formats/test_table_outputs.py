import csv
import io
import sys
from pathlib import Path

import openpyxl
import pyarrow.parquet as pq
import pytest

import exttok
from exttok import limits

NOTES = "id,text\n007,It rains. We stay.\nempty,\nn2,Take 1.10 mg\n"


def table_in(path):
    if path.endswith(".parquet"):
        return pq.read_table(path).to_pylist()
    rows = []
    for sheet in openpyxl.load_workbook(path):
        names, *body = sheet.values
        rows += [dict(zip(names, row, strict=True)) for row in body]
    return rows


@pytest.mark.parametrize("rows", ["tokens", "sentences"])
@pytest.mark.parametrize("output", ["t.xlsx", "t.parquet"])
def test_the_suffix_chooses_a_table_that_equals_the_one_in_python(tokenize, save, output, rows):
    result = tokenize(save("notes.csv", NOTES), "-o", output, "--rows", rows)
    assert (result.exit_code, result.stderr) == (0, "")
    texts = {"007": "It rains. We stay.", "empty": None, "n2": "Take 1.10 mg"}
    expected = exttok.load("javatok").table(texts, rows=rows).to_pylist()
    assert len(expected) == (9 if rows == "tokens" else 3)
    assert table_in(output) == [row | {"page": None} for row in expected]


@pytest.mark.parametrize("name", ["xlsx", "parquet"])
def test_a_table_does_not_depend_on_blocks_jobs_or_where_it_goes(tokenize, save, monkeypatch, name):
    note = save("note.txt", "It rains. We stay.\n\n" * 40)
    tokenize(note, "-o", f"whole.{name}")
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 100)
    tokenize(note, "-f", name, "--out-dir", "out", "--jobs", 2)
    assert Path(f"out/note.txt.{name}").read_bytes() == Path(f"whole.{name}").read_bytes()
    assert tokenize(note, "-f", name).stdout_bytes == Path(f"whole.{name}").read_bytes()
    assert table_in(f"whole.{name}")[-1]["sentence"] == 79


def test_text_stays_text_in_a_workbook(tokenize, save):
    texts = ["=1+1", "007", "1E5", "SEPT2", "2024-03-05", "TRUE", "#N/A", "https://a.example", "{=A1}", "<r>&</r>"]
    tokenize(save("a.txt", "\n".join(texts)), "-i", "lines", "--rows", "sentences", "-o", "t.xlsx")
    cells = openpyxl.load_workbook("t.xlsx").active["E"][1:]
    assert [(cell.value, cell.data_type, cell.number_format) for cell in cells] == [(each, "s", "@") for each in texts]


def test_rows_past_the_limit_of_a_sheet_go_on_in_the_next(tokenize, monkeypatch):
    monkeypatch.setattr("exttok.formats.writers.xlsx.SHEET_ROWS", 3)
    result = tokenize("--text", "a b c d e", "-o", "t.xlsx")
    assert "goes on over 3 sheets" in result.stderr
    assert [row["text"] for row in table_in("t.xlsx")] == list("abcde")


def test_a_sentence_too_long_for_a_cell_is_kept_whole(tokenize):
    text = "𝛼b " * 12_000 + "c"
    result = tokenize("--text", text, "--rows", "sentences", "-o", "t.xlsx")
    row = list(openpyxl.load_workbook("t.xlsx").active.values)[1]
    assert row[4] + row[-1] == text and len(row[4].encode("utf-16-le")) <= 2 * 32_767
    assert "follows the last column" in result.stderr


def test_sentences_as_csv(tokenize):
    result = tokenize("--text", "It rains, I see.\n\n=1+1", "--rows", "sentences")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [(row["sentence"], row["start"], row["text"]) for row in rows] == [
        ("0", "0", "It rains, I see."),
        ("1", "18", "'=1+1"),
    ]


def test_a_csv_name_still_gets_text_with_a_notice(tokenize):
    assert "give -f csv" in tokenize("--text", "It rains.", "-o", "t.csv").stderr
    assert "ends in .xlsx" in tokenize("--text", "It rains.", "-o", "t.xls").stderr
    assert Path("t.csv").read_text() == "It rains .\n"
    assert tokenize("--text", "It rains.", "-o", "t.csv", "-f", "text").stderr == ""


@pytest.mark.parametrize("name", ["xlsx", "parquet"])
def test_a_failed_run_leaves_no_table(tokenize, save, name):
    bad = save("bad.jsonl", '{"text": "Kept."}\n{"txt": "Lost."}\n')
    assert tokenize(bad, "-o", f"t.{name}").exit_code == 2
    assert list(Path().iterdir()) == [bad]
    assert tokenize(bad, "-f", name).stdout_bytes in (b"", b"PAR1")


@pytest.mark.parametrize("name", ["xlsx", "parquet"])
def test_no_text_gives_an_empty_table(tokenize, name):
    assert tokenize("--text", "", "-o", f"t.{name}").exit_code == 0
    assert table_in(f"t.{name}") == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-f", "jsonl", "--rows", "sentences"], "--rows is for tables"),
        (["--rows", "sentences", "--expand"], "change the rows of tokens"),
        (["-o", "t.xlsx.gz"], "compressed already"),
        (["-o", "t.parquet"], "pip install 'exttok[parquet]'"),
    ],
)
def test_what_cannot_be_written_is_refused(tokenize, monkeypatch, arguments, message):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    result = tokenize("--text", "Hi", *arguments)
    assert result.exit_code == 2 and message in result.stderr
