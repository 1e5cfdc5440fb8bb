"""Writes a MathML formula on one line."""

import re
from itertools import cycle

from exttok.formats.readers.prose import SEAM, joint, without_seams

_TOKENS = ("mi", "mn", "mo", "ms", "mtext")
_UNSEEN = ("annotation", "annotation-xml", "mphantom")
_TIMES, _APART = "\u2062", "\u2063"  # MathML's invisible multiplication and separator
_INVISIBLE_OPERATORS = {0x2061: "", 0x2064: _APART}
_ONE_TERM = re.compile(r"[-+−]?[\w.]*+|\w?[^\w\s]{1,2}")
_TIMES_BETWEEN_NUMBERS = re.compile(rf"(?<=\d)[{SEAM}{_APART}]*+{_TIMES}[{SEAM}{_APART}]*+(?=\d)")
_APART_BETWEEN_TERMS = re.compile(rf"(?<=[\w)]){SEAM}*+{_APART}[{SEAM}{_APART}{_TIMES}]*+(?=[\w(√])")
_SCRIPTED = {"msub": "_", "munder": "_", "msup": "^", "mover": "^", "msubsup": "_^", "munderover": "_^"}
_CHARACTERS_AN_ELEMENT = 50


class Formula:
    """Takes the events inside a <math> element."""

    def __init__(self) -> None:
        self.size = 0
        self._open: list[tuple[str, dict[str, str], list[str]]] = [("math", {}, [])]

    @property
    def depth(self) -> int:
        return len(self._open)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self.size += _CHARACTERS_AN_ELEMENT
        self._open.append((name, attributes, []))

    def text(self, text: str) -> None:
        name, _, parts = self._open[-1]
        if name in _TOKENS or not text.isspace():
            self.size += len(text)
            parts.append(text.translate(_INVISIBLE_OPERATORS))

    def end(self) -> str | None:
        """The formula's text, if it is the <math> element that ends. A number beside it must not run into it."""
        text = _written(*self._open.pop())
        if not self._open:
            return SEAM + _finished(text) + SEAM
        self._open[-1][2].append(text)
        return None


def _finished(text: str) -> str:
    text = _APART_BETWEEN_TERMS.sub(" ", _TIMES_BETWEEN_NUMBERS.sub("×", text))
    return without_seams(text.replace(_TIMES, SEAM).replace(_APART, SEAM))


def _written(name: str, attributes: dict[str, str], parts: list[str]) -> str:
    if name in _UNSEEN or (name == "menclose" and "strike" in attributes.get("notation", "")):
        return SEAM
    if name == "mfrac":
        is_binomial = re.fullmatch(r"[0.]+[a-z]*", attributes.get("linethickness", ""))
        return _APART + (" " if is_binomial else "/").join(map(_grouped, parts)) + _APART
    if name in _SCRIPTED and parts:
        return _scripted(parts[0], list(zip(_SCRIPTED[name], parts[1:], strict=False)))
    if name == "mprescripts":
        return _APART
    if name == "mmultiscripts" and parts:
        after = parts.index(_APART, 1) if _APART in parts[1:] else len(parts)
        before = "".join(each + SEAM for each in reversed(parts[after + 1 :]))
        return SEAM + before + _scripted(parts[0], list(zip(cycle("_^"), parts[1:after], strict=False)))
    if name == "mfenced":
        separator = attributes.get("separators", ",").strip()[:1] or SEAM
        return attributes.get("open", "(") + separator.join(parts) + attributes.get("close", ")")
    text = "".join(parts[:1] if name == "maction" else parts)
    if name == "msqrt":
        return f"√{_grouped(text)}{_APART}"
    if name == "mroot" and len(parts) == 2:
        return f"{_APART}{_grouped(parts[0])}^(1/{_grouped(parts[1])})"
    if name in ("mspace", "mtd", "msrow"):
        return f"{text} "
    return text.strip() if name in _TOKENS and name != "mtext" else text


def _scripted(text: str, scripts: list[tuple[str, str]]) -> str:
    for sign, script in scripts:
        base, script = _finished(text), _finished(script)
        if sign == "^" and base and script[-1:].isalnum():
            text = f"{text}^{_grouped(script)}"
        else:
            text += joint(base, script, sign) + script
    return text + SEAM


def _grouped(text: str) -> str:
    text = _finished(text)
    return text if _ONE_TERM.fullmatch(text) else f"({text})"
