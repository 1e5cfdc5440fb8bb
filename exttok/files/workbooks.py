"""The rows of an Excel workbook (.xlsx), with each cell as text.

openpyxl is not used: as a stream it gives no merged cells, and cannot tell an empty cell from a formula that was never
computed, and it does not apply number formats.
"""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import BinaryIO, NamedTuple
from xml.etree.ElementTree import Element

from exttok import limits
from exttok.errors import InputError, announce
from exttok.files.number_formats import BUILT_IN, Date, number_text
from exttok.files.ooxml import SCRIPT_SIGNS, Package, is_on, value_of
from exttok.files.tables import Row

__all__ = ["WORKBOOK_SUFFIXES", "Date", "Merged", "Run", "Sheet", "Unreadable", "Workbook"]

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
_COLUMNS = 16_384  # the format's own limit
_ESCAPE = re.compile(r"(?:_x[0-9A-Fa-f]{4}_)+")
_MERGE = re.compile(rb"""<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_MERGE_BYTES = 100


class Unreadable(str):
    """Stands for a cell that has no value. It matters only if that column is used."""

    problem = ""


class Merged(str):
    """The text of a cell above, which is merged with this one."""


class Run(NamedTuple):
    """A stretch of a cell in one font."""

    text: str
    sign: str = ""  # ^ if it is raised, _ if lowered
    font: str = ""
    struck: bool = False


class Sheet(NamedTuple):
    title: str
    hidden: bool
    part: str


class _Style(NamedTuple):
    number_format: str
    font: Run  # with no text


class _Merge(NamedTuple):
    top: int
    bottom: int
    left: int
    right: int


def _joined(runs: list[Run]) -> str:
    text, sign = "", ""
    for run in runs:
        if not run.struck:
            text += run.sign * (run.sign != sign and text[-1:].isdigit()) + run.text
            sign = run.sign
    return text


class Workbook:
    """`name` is the file's, for messages. `join` makes the text of a cell whose fonts matter, less what is struck."""

    def __init__(self, file: BinaryIO, name: str, join: Callable[[list[Run]], str] = _joined) -> None:
        self._package = package = Package(file, name, ".xlsx")
        self._join = join
        self._main = package.main_part()
        if self._main.endswith(".bin"):
            raise InputError(f"{name}: this is a binary workbook (.xlsb); save it as .xlsx")
        self._from_1904 = self._told_of_struck_text = False
        self.sheets: list[Sheet] = []
        relations = package.relations(self._main)
        for element in package.elements(self._main, {"sheet", "workbookPr"}):
            kind, part = relations.get(element.get("id", ""), ("", ""))
            self._from_1904 |= element.get("date1904") in ("1", "true")
            if element.tag == "sheet" and kind == "worksheet":
                self.sheets.append(Sheet(element.get("name", ""), element.get("state", "visible") != "visible", part))
        if not self.sheets:
            raise package.damaged("it has no worksheet")

    def rows(self, sheet: Sheet) -> Iterator[Row]:
        """Each row that is not empty, with its number. A row ends at its last filled cell."""
        merges = _Merges(self._merges(sheet))
        number = 0
        for row in self._package.elements(sheet.part, {"row"}, limits.SHEET_BYTES):
            try:
                number = int(row.get("r") or number + 1)
                cells = self._cells(row, number)
            except (ValueError, IndexError):
                raise self._package.damaged(f"row {number} of the sheet {sheet.title!r} cannot be read") from None
            if merges.apply(number, cells):
                yield number, cells

    def _cells(self, row: Element, number: int) -> list[str]:
        cells: list[str] = []
        column = -1
        for cell in row.iterfind("c"):
            reference = cell.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            if not len(cells) <= column < _COLUMNS:
                raise ValueError(reference)
            if len(cell) and (text := self._text(cell, reference or f"{column + 1} of row {number}")):
                cells += [""] * (column - len(cells))
                cells.append(text)
        return cells

    def _text(self, cell: Element, reference: str) -> str:
        kind, stored, index = cell.get("t", "n"), cell.findtext("v"), int(cell.get("s", 0))
        style = self._styles[index] if index < len(self._styles) else _Style("", Run(""))
        if cell.find("f") is not None and (stored is None or (not stored and kind != "str")):
            remedy = "open the workbook in a spreadsheet program and save it"
            return _unreadable("#FORMULA", f"cell {reference} holds a formula that was never computed; {remedy}")
        if kind == "inlineStr":
            return self._styled(_string(cell.find("is")), style, reference)
        if not stored:
            return ""
        if kind == "e":
            return _unreadable(stored, f"cell {reference} holds the error {stored[:20]}")
        if kind in ("s", "str"):
            return self._styled(self._strings[int(stored)] if kind == "s" else _unescaped(stored), style, reference)
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        if kind == "d":
            return Date(re.sub(r"T00:00:00(\.0+)?Z?$", "", stored).replace("T", " ").strip())
        try:
            return self._styled(number_text(stored, style.number_format, self._from_1904), style, reference)
        except (ArithmeticError, ValueError):
            return _unreadable("#NUM!", f"cell {reference} holds {stored[:30]!r}, which is no valid number or date")

    def _styled(self, string: str | list[Run], style: _Style, reference: str) -> str:
        font = style.font
        if isinstance(string, str):
            if not font.struck and "symbol" not in font.font.lower() and "dings" not in font.font.lower():
                return string
            string = [Run(string)]
        runs = [run if run.font else font._replace(text=run.text) for run in string]
        if any(run.struck and run.text.strip() for run in runs) and not self._told_of_struck_text:
            self._told_of_struck_text = True
            announce(f"{self._package.name}: struck-out text is left out, first in cell {reference}")
        return self._join(runs)

    @cached_property
    def _strings(self) -> list[str | list[Run]]:
        part = self._package.related_part(self._main, "sharedStrings")
        return list(map(_string, self._package.elements(part, {"si"})))

    @cached_property
    def _styles(self) -> list[_Style]:
        part = self._package.related_part(self._main, "styles")
        lists = {each.tag: each for each in self._package.elements(part, {"numFmts", "fonts", "cellXfs"})}
        codes = {str(number): code for number, code in BUILT_IN.items()}
        codes |= {each.get("numFmtId", ""): each.get("formatCode", "") for each in lists.get("numFmts", ())}
        fonts = {str(index): _run("", font) for index, font in enumerate(lists.get("fonts", ()))}
        return [
            _Style(codes.get(each.get("numFmtId", ""), ""), fonts.get(each.get("fontId", ""), Run("")))
            for each in lists.get("cellXfs", ())
        ]

    def _merges(self, sheet: Sheet) -> set[_Merge]:
        """They are listed after the rows, and a search finds them far sooner than parsing would."""
        merges, tail = set(), b""
        for chunk in self._package.chunks(sheet.part, limits.SHEET_BYTES):
            if b"mergeCell" in (chunk := tail + chunk):
                for left, top, right, bottom in _MERGE.findall(chunk):
                    merges.add(_Merge(int(top), int(bottom), _column(left.decode()), _column(right.decode())))
            if len(merges) > limits.OFFICE_ELEMENTS:
                limit = limits.OFFICE_ELEMENTS
                raise InputError(f"{self._package.name}: a sheet has more than the limit of {limit:,} merged cells")
            tail = chunk[-_MERGE_BYTES:]
        return merges


class _Merges:
    """A merged cell is read in its first column, in each of its rows. What it covers is not seen, so is not read."""

    def __init__(self, merges: set[_Merge]) -> None:
        self._ahead = sorted(merges, reverse=True)
        self._open: dict[int, tuple[_Merge, str]] = {}  # by first column

    def apply(self, number: int, cells: list[str]) -> bool:
        """Whether the row has text of its own."""
        while self._ahead and self._ahead[-1].top <= number:
            merge = self._ahead.pop()
            self._open[merge.left] = merge, cells[merge.left] if merge.top == number and merge.left < len(cells) else ""
        if not self._open or not cells:
            return any(map(str.strip, cells))
        self._open = {left: each for left, each in self._open.items() if each[0].bottom >= number}
        for merge, text in self._open.values():
            covered = slice(merge.left + 1, merge.right + 1)
            cells[covered] = [""] * len(cells[covered])
            if merge.top < number:
                cells += [""] * (merge.left + 1 - len(cells))
                cells[merge.left] = text if isinstance(text, Unreadable) else Merged(text)
        while cells and not cells[-1]:
            cells.pop()
        return any(cell.strip() and not isinstance(cell, Merged) for cell in cells)


def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4].upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _unreadable(shown: str, problem: str) -> Unreadable:
    cell = Unreadable(shown)
    cell.problem = problem
    return cell


def _string(item: Element | None) -> str | list[Run]:
    """Its phonetic guides are left out."""
    if item is None:
        return ""
    runs = [_run(_unescaped(each.findtext("t", "")), each.find("rPr")) for each in item.iterfind("r")]
    plain = _unescaped(item.findtext("t", ""))
    return [Run(plain), *runs] if runs else plain


def _run(text: str, font: Element | None) -> Run:
    """A run with no font has that of its cell."""
    if font is None:
        return Run(text)
    name = value_of(font, "rFont") or value_of(font, "name", "unnamed")
    return Run(text, SCRIPT_SIGNS.get(value_of(font, "vertAlign"), ""), name, is_on(font.find("strike")))


def _unescaped(text: str) -> str:
    """What XML cannot hold is written as UTF-16 units: _x000D_."""
    if "_x" not in text:
        return text
    return _ESCAPE.sub(lambda units: bytes.fromhex(re.sub("[_x]", "", units[0])).decode("utf-16-be", "replace"), text)
