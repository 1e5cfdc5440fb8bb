"""Writes an equation of Word (OMML) on one line, by way of MathML."""

import re
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element

from exttok.files.ooxml import is_on, value_of
from exttok.formats.readers.mathml import Formula
from exttok.formats.readers.prose import SEAM

# The MathML element for each, and the order of its parts.
_SCHEMATA = {
    "f": ("mfrac", "num", "den"),
    "sSup": ("msup", "e", "sup"),
    "sSub": ("msub", "e", "sub"),
    "sSubSup": ("msubsup", "e", "sub", "sup"),
    "limLow": ("munder", "e", "lim"),
    "limUpp": ("mover", "e", "lim"),
}
_SPACED = ("func", "eqArr", "mr", "sPre")
_UNSEEN = ("del", "moveFrom", "phant")
_FIELD = re.compile(r"(?i)\s*EQ\s*\\(?:f\s*\(\s*([\w.]+)\s*[,;]\s*([\w.]+)\s*\)|s\s*\\(up|do)[\s\d]*\(([^\\()]+)\))\s*")


def equation_text(equation: Element) -> str:
    formula = Formula()
    for child in _shown(equation):
        _write(formula, child)
    return formula.end() or ""


def field_equation(code: str) -> tuple[str, str] | None:
    """The text of an EQ field that is a plain fraction, or is raised or lowered, and then the sign for that."""
    if not (found := _FIELD.fullmatch(code)):
        return None
    return (
        (found[4], "^" if found[3].lower() == "up" else "_") if found[3] else (f"{SEAM}{found[1]}/{found[2]}{SEAM}", "")
    )


def is_struck(run: Element) -> bool:
    return is_on(run.find("rPr/strike")) or is_on(run.find("rPr/dstrike"))


def _shown(element: Element) -> Iterable[Element]:
    return (each for each in element if not (each.tag.endswith("Pr") or each.tag in _UNSEEN or is_struck(each)))


def _write(formula: Formula, element: Element | None) -> None:
    """It adds exactly one element to the formula."""
    name, attributes, parts = ("mrow", {}, []) if element is None else _as_mathml(element)
    formula.start(name, attributes)
    if name == "mtext" and element is not None:
        formula.text(element.text or "")
    for part in parts:
        _write(formula, part)
    formula.end()


def _as_mathml(element: Element) -> tuple[str, dict[str, str], Sequence[Element | None]]:
    if element.tag == "t":
        return "mtext", {}, []
    if element.tag in _SCHEMATA:
        name, *parts = _SCHEMATA[element.tag]
        has_no_bar = value_of(element, "fPr/type") == "noBar"
        return name, {"linethickness": "0"} if has_no_bar else {}, list(map(element.find, parts))
    if element.tag == "rad":
        if element.find("deg//t") is None:
            return "msqrt", {}, [element.find("e")]
        return "mroot", {}, [element.find("e"), element.find("deg")]
    if element.tag == "d":
        marks = ("open", "begChr", "("), ("close", "endChr", ")"), ("separators", "sepChr", "|")
        return (
            "mfenced",
            {name: value_of(element, f"dPr/{key}", usual) for name, key, usual in marks},
            [*_shown(element)],
        )
    if element.tag in ("acc", "bar"):
        mark = value_of(element, "accPr/chr", "\u0302" if element.tag == "acc" else "\u0305")
        return "mrow", {}, [element.find("e"), _holding("e", mark)]
    if element.tag == "nary":
        operator = Element("sSubSup")
        operator.extend(
            [_holding("e", value_of(element, "naryPr/chr", "∫")), *element.findall("sub"), *element.findall("sup")]
        )
        return "mrow", {}, [operator, _holding("e", " "), element.find("e")]
    if element.tag in _SPACED:
        return (
            "mfenced",
            {"open": "", "close": "", "separators": ""},
            [part for each in _shown(element) for part in (_holding("e", " "), each)][1:],
        )
    return "mrow", {}, [*_shown(element)]


def _holding(name: str, text: str) -> Element:
    element = Element(name)
    element.append(Element("t"))
    element[0].text = text
    return element
