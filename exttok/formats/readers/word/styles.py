"""What the styles of a Word file say of a paragraph or a run (ECMA-376, part 1, 17.7)."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from exttok.files.ooxml import SCRIPT_SIGNS, Package, is_on, value_of
from exttok.formats.readers.symbol_fonts import symbol_font

_HEADING = re.compile(r"(?i)heading ?([1-9])")  # the name of a built-in style is English in every language
_CONTENTS = re.compile(r"(?i)(?:toc|contents) ?[1-9]")
_LEVELS = {str(level): level + 1 for level in range(9)}
_LEAST_SHIFT = 4  # half points
_LONGEST_CHAIN = 20


class Look(NamedTuple):
    script: str = ""
    font: str | None = None  # one of symbols
    hidden: bool = False
    struck: bool = False

    def changed(self, properties: Element | None) -> "Look":
        script, font, hidden, struck = self
        for each in () if properties is None else properties:
            if each.tag == "vertAlign":
                script = SCRIPT_SIGNS.get(each.get("val", ""), "")
            elif each.tag == "position" and re.fullmatch(r"-?\d{1,4}", shift := each.get("val", "")):
                script = "^" if int(shift) >= _LEAST_SHIFT else "_" if int(shift) <= -_LEAST_SHIFT else script
            elif each.tag == "rFonts" and (name := each.get("ascii") or each.get("asciiTheme")):
                font = symbol_font(name)
            elif each.tag == "vanish":
                hidden = is_on(each)
        lines = [] if properties is None else [each for each in properties if each.tag in ("strike", "dstrike")]
        return Look(script, font, hidden, any(map(is_on, lines)) if lines else struck)


class ParagraphStyle(NamedTuple):
    level: int  # of a heading; else 0
    lists_contents: bool
    look: Look


class Styles:
    def __init__(self, package: Package, main: str) -> None:
        styles = package.elements(package.related_part(main, "styles"), {"style"})
        self._styles = {each.get("styleId", ""): _without_unused(each) for each in styles}
        self._of_paragraphs: dict[str, ParagraphStyle] = {}

    def of_paragraph(self, properties: Element | None) -> ParagraphStyle:
        name = value_of(properties, "pStyle")
        style = self._of_paragraphs.get(name) or self._resolved(name)
        if name in self._styles:
            self._of_paragraphs[name] = style
        outline = value_of(properties, "outlineLvl")
        return style._replace(level=_LEVELS.get(outline, 0)) if outline else style

    def of_run(self, properties: Element | None, look: Look) -> Look:
        """`look` is that of its paragraph."""
        if properties is None:
            return look
        for style in self._chain(value_of(properties, "rStyle")):
            look = look.changed(style.find("rPr"))
        return look.changed(properties)

    def _resolved(self, style_id: str) -> ParagraphStyle:
        name = value_of(self._styles.get(style_id), "name", style_id)
        level, look = 0, Look()
        for style in self._chain(style_id):
            look = look.changed(style.find("rPr"))
            if outline := value_of(style, "pPr/outlineLvl"):
                level = _LEVELS.get(outline, 0)
            elif built_in := _HEADING.fullmatch(value_of(style, "name")):
                level = int(built_in[1])
        if built_in := _HEADING.fullmatch(name):
            level = int(built_in[1])
        return ParagraphStyle(
            0 if name.lower() in ("title", "subtitle") else level, bool(_CONTENTS.fullmatch(name)), look
        )

    def _chain(self, style_id: str) -> list[Element]:
        """The styles on which this one is based, and then itself."""
        chain: list[Element] = []
        while style_id and (style := self._styles.get(style_id)) is not None and len(chain) < _LONGEST_CHAIN:
            chain.insert(0, style)
            style_id = value_of(style, "basedOn")
        return chain


def _without_unused(style: Element) -> Element:
    style[:] = [each for each in style if each.tag in ("name", "basedOn", "pPr", "rPr")]
    return style
