"""The text inside the paragraphs of a Word file, with its tracked changes accepted."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from exttok import limits
from exttok.files.ooxml import is_on, value_of
from exttok.formats.readers.prose import SEAM, STRUCK, Prose, check_box
from exttok.formats.readers.symbol_fonts import PRIVATE_CODES, SYMBOL, signs, symbol_font, without_private_codes
from exttok.formats.readers.word.equations import equation_text, field_equation, is_struck
from exttok.formats.readers.word.styles import Look, Styles

DELETED = ("del", "moveFrom")
_UNSEEN = {*DELETED, "pPr", "rPr", "sdtPr", "rt", "rubyPr"}
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_OBJECTS = ("drawing", "pict", "object")
_PROGRAM_KEYS = {"OLEObject": "ProgID", "objectEmbed": "progId", "objectLink": "progId"}
_NOTES = {"footnoteReference": "footnote", "endnoteReference": "endnote"}
_SYMBOL_FIELD = re.compile(r'(?i)\s*SYMBOL\s+(\d{1,5})(?:.*?\\f\s*"([^"]*)")?')
_LONGEST_CODE = 200
_UNREAD_EQUATION = "an equation of an old kind cannot be read, and U+FFFD stands for it; Word can convert it"
_UNREAD_OBJECT = "an embedded file is left out"


@dataclass
class _Field:
    """Its code comes first, and then the result that is shown. It may run over several paragraphs."""

    code: str = ""
    shows: bool = False


class Runs:
    """Adds text to `prose`, and gathers what the text only points to."""

    def __init__(self, styles: Styles, prose: Prose) -> None:
        self.text_boxes: list[Element] = []
        self.notes: dict[tuple[str, str], None] = {}  # the kind and id of each, in order
        self.remarks: dict[str, None] = {}  # on what is left out
        self.at_line_break: Callable[[], None] = prose.break_line
        self._styles = styles
        self._prose = prose
        self._fields: list[_Field] = []

    def add(self, parent: Element, look: Look) -> None:
        for element in parent:
            if element.tag in _UNSEEN or (element.tag == "sdt" and is_on(element.find("sdtPr/showingPlcHdr"))):
                continue
            if element.tag == "r":
                self._add_run(element, self._styles.of_run(element.find("rPr"), look))
            elif element.tag == "oMath":
                self._write(equation_text(element), look._replace(font=None))
                if any(map(is_struck, element.iter("r"))):
                    self.remarks[STRUCK] = None
            elif element.tag == "fldSimple" and not len(element):
                self._add_computed_field(element.get("instr", ""), look)
            else:
                self.add(_chosen(element), look)

    def end_paragraph(self) -> None:
        """A field whose code is never ended must not hide the rest of the document."""
        for field in self._fields:
            field.shows = True

    def _add_run(self, run: Element, look: Look) -> None:
        is_a_mark = False
        for element in run:
            tag = element.tag
            if tag == "t" and not is_a_mark:
                self._write(element.text or "", look)
            elif tag == "fldChar":
                self._pass_field_mark(element, look)
            elif tag == "instrText" and self._fields:
                self._fields[-1].code = (self._fields[-1].code + (element.text or ""))[:_LONGEST_CODE]
            elif look.hidden:
                continue
            elif tag in _CHARACTERS:
                self._write(_CHARACTERS[tag], look._replace(font=None))
            elif tag in ("br", "cr"):
                self.at_line_break()
            elif tag == "sym" and re.fullmatch("[0-9A-Fa-f]{1,4}", code := element.get("char", "")):
                self._add_symbol(int(code, 16), element.get("font", ""), look)
            elif tag in _NOTES and not look.struck:
                self.notes[_NOTES[tag], element.get("id", "")] = None
                is_a_mark = element.get("customMarkFollows") in ("1", "true", "on")
                self._prose.pending.append(SEAM)
            elif tag in _OBJECTS:
                self.text_boxes += _text_boxes(element)
                self._prose.pending.append(SEAM)
                for program in _programs(element):
                    self._pass_embedded(program, look)
            elif tag == "AlternateContent":
                self._add_run(_chosen(element), look)
            elif tag == "ruby":
                self.add(element, look)

    def _pass_field_mark(self, mark: Element, look: Look) -> None:
        kind = mark.get("fldCharType")
        if kind == "begin" and len(self._fields) < limits.MARKUP_DEPTH:
            self._write(_form_value(mark), look._replace(font=None))
            self._fields.append(_Field())
        elif kind == "separate" and self._fields:
            self._fields[-1].shows = True
        elif kind == "end" and self._fields and not (field := self._fields.pop()).shows:
            self._add_computed_field(field.code, look)

    def _add_computed_field(self, code: str, look: Look) -> None:
        """Word stores no result for these."""
        if symbol := _SYMBOL_FIELD.match(code):
            self._add_symbol(int(symbol[1]), symbol[2] or "", look)
        elif code.upper().split()[:1] == ["EQ"]:
            if found := field_equation(code):
                self._write(found[0], look._replace(font=None, script=found[1]))
            else:
                self._pass_embedded("Equation", look)

    def _pass_embedded(self, program: str, look: Look) -> None:
        is_equation = program.startswith(("Equation", "MathType"))
        self.remarks[_UNREAD_EQUATION if is_equation else _UNREAD_OBJECT] = None
        self._write("\ufffd" * is_equation, look._replace(font=None))

    def _add_symbol(self, code: int, font: str, look: Look) -> None:
        if code >= ord(" ") and not 0xD800 <= code <= 0xDFFF:
            self._write(chr(code).translate(PRIVATE_CODES), look._replace(font=symbol_font(font)))

    def _write(self, text: str, look: Look) -> None:
        if not text or not all(field.shows for field in self._fields):
            return
        if look.hidden or look.struck:
            if not look.hidden and not text.isspace():
                self.remarks[STRUCK] = None
            if not look.hidden and text != text.strip():
                self._prose.pending.append(" ")
            return
        if look.font:
            text = signs(text.translate(PRIVATE_CODES), look.font)
        elif not text.isascii():  # a sign keeps its code when its font is changed
            text = without_private_codes(text, SYMBOL)
        self._prose.shift(look.script)
        self._prose.pending.append(text.replace("\xad", ""))


def _chosen(element: Element) -> Element:
    """Content that is stored in several ways is read in the first."""
    return element[0] if element.tag == "AlternateContent" and len(element) else element


def _text_boxes(element: Element) -> list[Element]:
    if element.tag == "txbxContent":
        return [element]
    return [box for child in _chosen(element) for box in _text_boxes(child)]


def _programs(element: Element) -> list[str]:
    """Those that made the files embedded in it. An object holds a file even if it names none."""
    named = [each.get(_PROGRAM_KEYS[each.tag], "") for each in element.iter() if each.tag in _PROGRAM_KEYS]
    return named or [""] * (element.tag == "object")


def _form_value(mark: Element) -> str:
    """A check box or a list in a form keeps its value in the field's first mark."""
    if (box := mark.find("ffData/checkBox")) is not None:
        checked = box.find("checked")
        return check_box(is_on(box.find("default") if checked is None else checked))
    if (choices := mark.find("ffData/ddList")) is not None:
        entries = {str(index): each.get("val", "") for index, each in enumerate(choices.iterfind("listEntry"))}
        return entries.get(value_of(choices, "result") or value_of(choices, "default", "0"), "")
    return ""
