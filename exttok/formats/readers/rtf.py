"""The body text of a Rich Text Format file."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from exttok import limits
from exttok.errors import InputError, announce
from exttok.files.decoding import codec_named
from exttok.files.tables import too_large
from exttok.formats.readers.prose import Prose, joined
from exttok.formats.readers.symbol_fonts import SYMBOL, SYMBOL_FONTS, signs, symbol_font
from exttok.formats.records import InputFile, Record

_TOKEN = re.compile(
    r"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)|[\r\n]+|\\", re.DOTALL
)
# Groups that hold no body text. Those that came later to the format are marked with \* instead.
_NOT_BODY = {
    *("*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "objdata", "fldinst", "footnote", "xe", "tc"),
    *("header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf", "nonesttables"),
    *("nonshppict", "NeXTGraphic", "shprslt"),
}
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
_LONGEST_INSTRUCTION = 100


class _Group(NamedTuple):
    destination: str = ""  # empty in the body
    font: int | None = None
    fallback: int = 1  # how many characters stand in for each \u, for older readers
    hidden: bool = False
    deleted: bool = False
    script: str = ""
    in_shape: bool = False  # one that is anchored in the body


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
    yield Record.of(None, file.name, _Reader(file, data.decode("latin-1")).read())


class _Reader:
    def __init__(self, file: InputFile, source: str) -> None:
        self._file = file
        self._source = source
        self._position = source.find("{") + 1
        self._groups = [_Group()]
        self._body, self._boxes = Prose(), Prose()  # a text box would cut the sentence in which it is anchored
        self._instruction = ""  # of the last field
        self._code_page = file.options.encoding or "cp1252"
        self._fonts: dict[int | None, str] = {}
        self._default_font: int | None = None
        self._bytes = bytearray()  # text whose characters may take several bytes
        # Scripts and text editors put UTF-8 into RTF as it is, although the format has no such thing.
        self._is_utf8 = "\ufffd" not in source.encode("latin-1").decode(errors="replace")
        self._announced = bool(file.options.encoding)
        self._skip = self._size = 0

    def read(self) -> str:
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
        if "\\par" in self._source[self._position :]:
            raise self._error("not valid RTF: a stray } ends the document before its text does")
        # \u gives UTF-16 units, so an emoji comes in two halves.
        return joined(self._body, self._boxes).encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def _error(self, message: str) -> InputError:
        line = self._source.count("\n", 0, self._position) + 1
        return InputError(f"{self._file.name}:{line}: {message}")

    def _control(self, word: str, number: int | None) -> None:
        group = self._groups[-1]
        if word in _NOT_BODY:
            self._groups[-1] = group._replace(destination=word)
        elif word == "f":
            self._groups[-1] = group._replace(font=number)
        elif word == "plain":
            self._groups[-1] = group._replace(font=None, hidden=False, deleted=False, script="")
        elif word in _SCRIPTS:
            self._groups[-1] = group._replace(script=_SCRIPTS[word])
        elif word in ("shp", "shpgrp") and not group.destination:
            self._groups[-1] = group._replace(in_shape=True, destination=word)
        elif word == "shptxt" and group.in_shape:
            self._boxes.end_block(verbatim=True)
            self._groups[-1] = group._replace(destination="")
        elif word == "field":
            self._instruction = ""
        elif word == "fldrslt":
            self._add_symbol_field()
        elif word == "v":
            self._groups[-1] = group._replace(hidden=number != 0)
        elif word == "deleted":
            self._groups[-1] = group._replace(deleted=number != 0)
        elif word == "uc":
            self._groups[-1] = group._replace(fallback=max(number or 0, 0))
        elif word == "u" and number is not None:
            unit = number % 0x10000
            font = self._encoding() if self._encoding() in SYMBOL_FONTS else SYMBOL
            self._add(signs(chr(unit - 0xF000), font) if 0xF020 <= unit <= 0xF0FF else chr(unit))
            self._skip = group.fallback
        elif word in _CHARACTERS:
            self._add(_CHARACTERS[word])
        elif word == "line":
            self._add("\n")
        elif word in _BLOCK_ENDS and not group.destination:
            self._prose().end_block(verbatim=True)
        else:
            self._note_encoding(word, number)

    def _prose(self) -> Prose:
        return self._boxes if self._groups[-1].in_shape else self._body

    def _add_symbol_field(self) -> None:
        """Word leaves the result of such a field empty, so "5 μg" would be read as "5 g"."""
        if field := _SYMBOL_FIELD.match(self._instruction):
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
            self._instruction = (self._instruction + text)[:_LONGEST_INSTRUCTION]
        elif foreign and self._is_utf8:
            self._flush()
            self._add(signs(text, self._encoding()) if self._encoding() in SYMBOL_FONTS else text)
        elif not group.destination:
            self._bytes += text.encode("latin-1")
            if foreign and not self._announced:
                self._announced = True
                announce(str(self._error(f"bytes that are not escaped are read as {self._encoding()}; see --encoding")))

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
        if not (group.destination or group.hidden or group.deleted):
            prose = self._prose()
            prose.shift(group.script)
            prose.pending.append(text)
            self._size += len(text)
            if self._size > limits.RECORD_CHARACTERS:
                raise too_large(self._file.name, 1)
