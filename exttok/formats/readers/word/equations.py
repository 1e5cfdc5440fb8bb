"""Writes an equation of Word (OMML) on one line, by way of MathML."""

from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element

from exttok.files.ooxml import value_of
from exttok.formats.readers.mathml import Formula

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


def equation_text(equation: Element) -> str:
    formula = Formula()
    for child in _shown(equation):
        _write(formula, child)
    return formula.end() or ""


def _shown(element: Element) -> Iterable[Element]:
    return (each for each in element if not each.tag.endswith("Pr") and each.tag not in _UNSEEN)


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
