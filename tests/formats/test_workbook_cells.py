import io
import zipfile
from datetime import date

import pytest
import xlsxwriter

from exttok.errors import InputError, collected_notices
from exttok.files.number_formats import number_text
from exttok.files.workbooks import Date, Merged, Unreadable, Workbook


def rows_of(fill, **options):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, options) as book:
        fill(book, book.add_worksheet())
    workbook = Workbook(file, "book.xlsx")
    return list(workbook.rows(workbook.sheets[0]))


@pytest.mark.parametrize(
    ("stored", "code", "text"),
    [
        ("17", "", "17"),
        ("17.0", "General", "17"),
        ("0.30000000000000004", "General", "0.3"),
        ("1.2E-3", "@", "0.0012"),
        ("123456789012", "", "123456789012"),
        ("12345678901234567", "0", "12345678901234567"),
        ("5", "0.0 mg", "5.0 mg"),
        ("42", "00000", "00042"),
        ("1234567", "00000", "1234567"),
        ("12345678", r"000\-00\-0000", "012-34-5678"),
        ("7", '"MRN-"000', "MRN-007"),
        ("1.1", "0.00", "1.10"),
        ("0.25", "0", "0.25"),
        ("0.5", "#.##", "0.5"),
        ("1234.5", "#,##0.00_);[Red](#,##0.00)", "1234.50"),
        ("-5", "0;[Red]0", "-5"),
        ("0", "0;-0;;@", "0"),
        ("0.15", "0%", "15%"),
        ("5", '0.0" mg"', "5.0 mg"),
        ("5", 'General" days"', "5 days"),
        ("1500000", '0.0,,"M"', "1500000"),
        ("0.75", "# ?/?", "0.75"),
        ("120000", "0.00E+00", "1.2E+5"),
        ("9.5", r"[$€-407]\ 0.00", "€ 9.50"),
        ("45356", "dd/mm/yyyy", "2024-03-05"),
        ("45356", "[$-409]mmmm d, yyyy;@", "2024-03-05"),
        ("45356", "mmm-yy", "2024-03"),
        ("45356.604166666664", "m/d/yy h:mm AM/PM", "2024-03-05 14:30"),
        ("0.354166666666667", "h:mm", "08:30"),
        ("1.5", "[h]:mm:ss", "36:00:00"),
        ("59", "yyyy-mm-dd", "1900-02-28"),
        ("61", "yyyy-mm-dd", "1900-03-01"),
    ],
)
def test_a_number_is_written_by_its_format_and_never_rounded(stored, code, text):
    assert number_text(stored, code) == text


@pytest.mark.parametrize("options", [{}, {"date_1904": True}, {"constant_memory": True}])
def test_cells_are_text_in_their_columns(options):
    def fill(book, sheet):
        sheet.write("B2", "a\rb _x0041_ 𝛼")
        sheet.write("D2", 42, book.add_format({"num_format": "0000"}))
        sheet.write("A4", date(2024, 3, 5), book.add_format({"num_format": 14}))
        sheet.write("B4", True)
        sheet.write_formula("C4", '="a"&"b"', None, "ab")
        sheet.write_blank("A5", None, book.add_format({"bold": True}))

    rows = rows_of(fill, **options)
    assert rows == [(2, ["", "a\rb _x0041_ 𝛼", "", "0042"]), (4, ["2024-03-05", "TRUE", "ab"])]
    assert isinstance(rows[1][1][0], Date)


def test_raised_and_struck_text_invents_no_number():
    def fill(book, sheet):
        sheet.write_rich_string("A1", "5 x 10", book.add_format({"font_script": 1}), "9", "/L")
        sheet.write_rich_string("B1", "Give ", book.add_format({"font_strikeout": True}), "50", "5 mg")

    with collected_notices(notices := []):
        assert rows_of(fill) == [(1, ["5 x 10^9/L", "Give 5 mg"])]
    assert notices == ["book.xlsx: struck-out text is left out, first in cell B1"]


def test_a_merged_cell_holds_for_each_of_its_rows():
    def fill(book, sheet):
        sheet.merge_range("A1:C1", "Title")
        sheet.write("B1", "covered")
        sheet.merge_range("A2:A4", "p1")
        sheet.write_column("B2", ["one", "two", None, "three"])

    rows = rows_of(fill)
    assert rows == [(1, ["Title"]), (2, ["p1", "one"]), (3, ["p1", "two"]), (5, ["", "three"])]
    assert isinstance(rows[2][1][0], Merged)


def test_a_cell_with_no_value_says_why():
    def fill(book, sheet):
        sheet.write_formula("A1", "=1+1", None, "")
        sheet.write_formula("B1", "=1/0", None, "#DIV/0!")

    [(_, cells)] = rows_of(fill)
    assert all(isinstance(cell, Unreadable) for cell in cells)
    assert "A1 holds a formula that was never computed" in cells[0].problem
    assert cells[1].problem == "cell B1 holds the error #DIV/0!"


def test_a_file_that_is_no_workbook_is_named():
    other = io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("note.txt", "text")
    for data, cause in [(b"id,text", "another kind"), (b"\xd0\xcf\x11\xe0", "password"), (other.getvalue(), "main")]:
        with pytest.raises(InputError, match=f"^book.xlsx: .*{cause}"):
            Workbook(io.BytesIO(data), "book.xlsx")
