"""The body text of a Rich Text Format file."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import codec_named
from exttok.files.tables import too_large
from exttok.formats.readers.prose import SEAM, STRUCK, Prose, check_box
from exttok.formats.readers.symbol_fonts import PRIVATE_CODES, SYMBOL, SYMBOL_FONTS, signs, symbol_font
from exttok.formats.records import AnyFile, InputFile, Record

_TOKEN = re.compile(
    r"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)|[\r\n]+|\\", re.DOTALL
)
# Groups that hold no body text. Those that came later to the format are marked with \* instead.
_NOT_BODY = {
    *("*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "objdata", "fldinst", "footnote", "xe", "tc"),
    *("header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf", "nonesttables"),
    *("nonshppict", "NeXTGraphic", "shprslt"),
}
_ANNOUNCED = {"footnote": "the footnotes", "mmath": "the equations"}
_BLOCK_ENDS = {"par", "sect", "page", "cell", "row", "nestcell", "nestrow", "column", "\n", "\r"}
_CHARACTERS = {
    "tab": "\t",
    "emdash": "—",
    "endash": "–",
    "emspace": "\u2003",
    "enspace": "\u2002",
    "qmspace": "\u2005",
    "bullet": "•",
    "lquote": "‘",
    "rquote": "’",
    "ldblquote": "“",
    "rdblquote": "”",
    "zwj": "\u200d",
    "zwnj": "\u200c",
    "~": "\xa0",
    "_": "\u2011",
    "{": "{",
    "}": "}",
    "\\": "\\",
}
_CHARACTER_SETS = {"ansi": "cp1252", "mac": "mac_roman", "pc": "cp437", "pca": "cp850"}
_FONT_CODE_PAGES = {
    77: "mac_roman",
    128: "cp932",
    129: "cp949",
    134: "gbk",
    136: "cp950",
    161: "cp1253",
    162: "cp1254",
    163: "cp1258",
    177: "cp1255",
    178: "cp1256",
    186: "cp1257",
    204: "cp1251",
    222: "cp874",
    238: "cp1250",
}
_SCRIPTS = {"super": "^", "sub": "_", "nosupersub": ""}
_SYMBOL_FIELD = re.compile(r'\s*SYMBOL\s+(\d{1,3})\b[^"]*+"([^"]*)"', re.IGNORECASE)
_SHIFTS = {"up": "^", "dn": "_"}
_LEAST_SHIFT = 3  # in half-points. Less only lines text up, as with a symbol beside it.
_HEADING_LEVELS = 9
_LONGEST_INSTRUCTION = 100
_NO_RESULT = 25  # of a form field. A list has no more entries than that.


class _Group(NamedTuple):
    destination: str = ""  # empty in the body
    font: int | None = None
    fallback: int = 1  # how many characters stand in for each \u, for older readers
    hidden: bool = False
    deleted: bool = False
    struck: bool = False
    script: str = ""
    shift: str = ""  # a script made by moving the text up or down
    outline_level: int = 0  # of a heading, from 1
    in_shape: bool = False  # one that is anchored in the body


class _Field:
    def __init__(self) -> None:
        self.instruction = ""
        self.results: dict[str, int] = {}
        self.entries: list[str] = []

    def choice(self) -> str:
        """What it shows, if it is a check box or a list in a form."""
        result = self.results.get("ffres", _NO_RESULT)
        result = self.results.get("ffdefres", 0) if result == _NO_RESULT else result
        if "FORMCHECKBOX" in self.instruction:
            return check_box(result != 0)
        return self.entries[result] if 0 <= result < len(self.entries) else ""


def read_rtf(file: InputFile) -> Iterator[Record]:
    if not file.text.head.strip():
        return
    if not file.text.head.lstrip().startswith("{\\rtf"):
        raise InputError(f"{file.name}:1: not RTF, which starts with {{\\rtf; '-i text' reads plain text")
    data = bytearray()
    for chunk in file.text.chunks:
        data += chunk
        if len(data) > limits.RTF_BYTES:
            raise InputError(f"{file.name}: larger than the limit of {limits.RTF_BYTES // 1_000_000} MB for RTF")
    if 0 in data[:12]:  # saved again as UTF-16 by a text editor
        data = bytearray(data.decode("utf-16-le" if data[0] else "utf-16-be", "replace").encode())
    for number, (line, prose) in enumerate(rtf_documents(file, data.decode("latin-1"), None), 1):
        yield (
            prose.record(f"{file.name}#{number}", f"{file.name}:{line}")
            if number > 1
            else prose.record(None, file.name)
        )


def rtf_documents(file: AnyFile, source: str, place: str | None) -> Iterator[tuple[int, Prose]]:
    """Each with its line. `source` has a character for each byte, and `place` is that of a field that holds it."""
    # Scripts and text editors put UTF-8 into RTF as it is, although the format has no such thing.
    is_utf8 = "\ufffd" not in source.encode("latin-1").decode(errors="replace")
    start, line, counted = source.find("{"), 1, 0
    while start >= 0:
        line, counted = line + source.count("\n", counted, start), start
        reader = _Reader(file, source, start, place, is_utf8)
        prose = reader.read()
        start = reader.next_start()
        yield line, prose


class _Reader:
    def __init__(self, file: AnyFile, source: str, start: int, place: str | None, is_utf8: bool) -> None:
        self._file, self._place = file, place
        self._source, self._is_utf8 = source, is_utf8
        self._position = start + 1
        self._groups = [_Group()]
        self._body, self._boxes = Prose(), Prose()  # a text box would cut the sentence in which it is anchored
        self._field = _Field()  # the last one
        self._code_page = file.options.encoding or "cp1252"
        self._fonts: dict[int | None, str] = {}
        self._default_font: int | None = None
        self._bytes = bytearray()  # text whose characters may take several bytes
        self._announced = bool(file.options.encoding)
        self._skip = self._size = self._first_half = 0

    def read(self) -> Prose:
        while self._groups:
            token = _TOKEN.match(self._source, self._position)
            if not token:
                raise self._error("the RTF is cut short")
            self._position = token.end()
            word, number, escaped, symbol, brace, text = token.groups()
            if escaped or text:
                self._add_bytes(chr(int(escaped, 16)) if escaped else text, bool(text))
            elif brace:
                self._flush()
                self._skip = 0
                self._groups[-1:] = self._groups[-1:] * 2 if brace == "{" else []
                if len(self._groups) > limits.MARKUP_DEPTH:
                    raise self._error(f"groups are nested deeper than the limit of {limits.MARKUP_DEPTH}")
            elif word == "bin":
                self._position += max(int(number or 0), 0)
            elif self._skip and (word or symbol):
                self._skip -= 1
            elif word or symbol:
                self._flush()
                self._control(word or symbol, int(number) if number else None)
        self._body.end_block(verbatim=True)
        self._boxes.end_block(verbatim=True)
        self._body.extend(self._boxes)
        return self._body

    def next_start(self) -> int:
        """Where another document starts after this one, or -1."""
        start = self._source.find("{\\rtf", self._position)
        between = self._source[self._position : start if start >= 0 else None]
        if "\\par" in between:
            raise self._error("not valid RTF: a stray } ends the document before its text does")
        if re.search("[A-Za-z0-9]", between):
            self._file.remark(self._place or self._file.name, "text outside the RTF's braces is left out")
        return start

    def _error(self, message: str) -> InputError:
        line = self._source.count("\n", 0, self._position) + 1
        return InputError(f"{self._place or f'{self._file.name}:{line}'}: {message}")

    def _control(self, word: str, number: int | None) -> None:
        group = self._groups[-1]
        if word in _ANNOUNCED and group.destination in ("", "*"):
            self._file.remark(self._place or self._file.name, f"{_ANNOUNCED[word]} of RTF are left out")
        if word in _NOT_BODY:
            if word in ("pict", "footnote") and not group.destination:
                self._prose().pending.append(SEAM)
            self._groups[-1] = group._replace(destination=word)
        elif word == "f":
            self._groups[-1] = group._replace(font=number)
        elif word == "plain":
            self._groups[-1] = group._replace(font=None, hidden=False, deleted=False, struck=False, script="", shift="")
        elif word in _SCRIPTS:
            self._groups[-1] = group._replace(script=_SCRIPTS[word])
        elif word in _SHIFTS:
            sign = _SHIFTS[word] if number is None or number > 0 else _SHIFTS["up" if word == "dn" else "dn"]
            self._groups[-1] = group._replace(shift=sign if number is None or abs(number) >= _LEAST_SHIFT else "")
        elif word in ("strike", "striked"):
            self._groups[-1] = group._replace(struck=number != 0)
        elif word in ("outlinelevel", "pard"):
            level = number + 1 if word == "outlinelevel" and number is not None and 0 <= number < _HEADING_LEVELS else 0
            self._groups[-1] = group._replace(outline_level=level)
        elif word in ("shp", "shpgrp") and not group.destination:
            self._groups[-1] = group._replace(in_shape=True, destination=word)
        elif word == "shptxt" and group.in_shape:
            self._boxes.end_block(verbatim=True)
            self._groups[-1] = group._replace(destination="")
        elif word == "field":
            self._field = _Field()
        elif word in ("ffres", "ffdefres") and number is not None:
            self._field.results[word] = number
        elif word == "ffl" and len(self._field.entries) < _NO_RESULT:
            self._field.entries.append("")
            self._groups[-1] = group._replace(destination=word)
        elif word == "fldrslt":
            self._add_field()
        elif word == "v":
            self._groups[-1] = group._replace(hidden=number != 0)
        elif word == "deleted":
            self._groups[-1] = group._replace(deleted=number != 0)
        elif word == "uc":
            self._groups[-1] = group._replace(fallback=max(number or 0, 0))
        elif word == "u" and number is not None:
            self._add_unit(number % 0x10000)
            self._skip = group.fallback
        elif word in _CHARACTERS:
            self._add(_CHARACTERS[word])
        elif word == "line":
            self._add("\n")
        elif word in _BLOCK_ENDS and not group.destination:
            start = self._prose().position
            self._prose().end_block(verbatim=True)
            if group.outline_level:
                self._prose().end_heading(start, group.outline_level)
        else:
            self._note_encoding(word, number)

    def _add_unit(self, unit: int) -> None:
        """\\u gives UTF-16 units, so an emoji comes in two halves."""
        first, self._first_half = self._first_half, unit if 0xD800 <= unit < 0xDC00 else 0
        if unit in PRIVATE_CODES:
            self._add(signs(chr(PRIVATE_CODES[unit]), self._encoding() if self._encoding() in SYMBOL_FONTS else SYMBOL))
        elif not self._first_half:
            halves = chr(first) + chr(unit) if first else chr(unit)
            self._add(halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))

    def _prose(self) -> Prose:
        return self._boxes if self._groups[-1].in_shape else self._body

    def _add_field(self) -> None:
        """Word leaves the result of a symbol or a form's choice empty, so "5 μg" would be read as "5 g"."""
        if choice := self._field.choice():
            self._add(choice)
            self._groups[-1] = self._groups[-1]._replace(destination="fldrslt")
        elif field := _SYMBOL_FIELD.match(self._field.instruction):
            code, font = int(field[1]) % 256, symbol_font(field[2])
            self._add(signs(chr(code), font) if font else bytes([code]).decode("cp1252", "replace"))
            self._groups[-1] = self._groups[-1]._replace(destination="fldrslt")

    def _note_encoding(self, word: str, number: int | None) -> None:
        if word == "deff":
            self._default_font = number
        elif word == "fcharset" and number in _FONT_CODE_PAGES:
            self._fonts[self._groups[-1].font] = _FONT_CODE_PAGES[number]
        elif word in _CHARACTER_SETS and not self._file.options.encoding:
            self._code_page = _CHARACTER_SETS[word]
        elif word == "ansicpg" and number and not self._file.options.encoding:
            code_page = "mac_roman" if number == 10000 else codec_named(f"cp{number}")
            if not code_page:
                raise self._error(f"the code page {number} is unknown; name one with --encoding")
            self._code_page = code_page

    def _add_bytes(self, text: str, unescaped: bool) -> None:
        foreign = unescaped and not text.isascii()
        if foreign and self._is_utf8:
            text = text.encode("latin-1").decode(errors="replace")
        text, self._skip = text[self._skip :], max(self._skip - len(text), 0)
        group = self._groups[-1]
        if group.destination == "fonttbl" and (font := symbol_font(text)):
            self._fonts[group.font] = font
        elif group.destination == "fldinst":
            self._field.instruction = (self._field.instruction + text)[:_LONGEST_INSTRUCTION]
        elif group.destination == "ffl" and self._field.entries and len(self._field.entries[-1]) < _LONGEST_INSTRUCTION:
            self._field.entries[-1] += text.encode("latin-1", "replace").decode(self._code_page, "replace")
        elif foreign and self._is_utf8:
            self._flush()
            self._add(signs(text, self._encoding()) if self._encoding() in SYMBOL_FONTS else text)
        elif not group.destination:
            self._bytes += text.encode("latin-1")
            if foreign and not self._announced:
                self._announced = True
                notice = f"bytes that are not escaped are read as {self._encoding()}; see --encoding"
                self._file.remark(self._place or self._file.name, notice)

    def _encoding(self) -> str:
        font = self._groups[-1].font
        return self._fonts.get(self._default_font if font is None else font, self._code_page)

    def _flush(self) -> None:
        if not self._bytes:
            return
        encoding = self._encoding()
        if encoding in SYMBOL_FONTS:
            self._add(signs(self._bytes.decode("latin-1"), encoding))
        else:
            self._add(codecs.decode(self._bytes, encoding, "replace"))
        self._bytes.clear()

    def _add(self, text: str) -> None:
        group = self._groups[-1]
        if group.destination or group.hidden or group.deleted:
            return
        if group.struck:
            self._file.remark(self._place or self._file.name, STRUCK)
            text = " " if text != text.strip() else ""
        self._prose().shift(group.script or group.shift)
        self._prose().pending.append(text)
        self._size += len(text)
        if self._size > limits.DOCUMENT_CHARACTERS:
            raise too_large(self._file.name, 1, limits.DOCUMENT_CHARACTERS)
