"""Writes a MathML formula on one line."""

import re

from exttok.formats.readers.prose import joint

_TOKENS = ("mi", "mn", "mo", "ms", "mtext")
_UNSEEN = ("annotation", "annotation-xml", "mphantom")
_INVISIBLE_OPERATORS = dict.fromkeys(range(0x2061, 0x2065))
_ONE_TERM = re.compile(r"[-+−]?[\w.]*+|\w?[^\w\s]{1,2}")


class Formula:
    """Takes the events inside a <math> element."""

    def __init__(self) -> None:
        self._open: list[tuple[str, dict[str, str], list[str]]] = [("math", {}, [])]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._open.append((name, attributes, []))

    def text(self, text: str) -> None:
        name, _, parts = self._open[-1]
        if name in _TOKENS or not text.isspace():
            parts.append(text.translate(_INVISIBLE_OPERATORS))

    def end(self) -> str | None:
        """The formula's text, if it is the <math> element that ends."""
        text = _written(*self._open.pop())
        if not self._open:
            return text
        self._open[-1][2].append(text)
        return None


def _written(name: str, attributes: dict[str, str], parts: list[str]) -> str:
    if name in _UNSEEN:
        return ""
    if name == "mfrac":
        return "/".join(map(_grouped, parts))
    if name in ("msub", "msubsup") and len(parts) > 1:
        parts = [parts[0] + joint(parts[0], parts[1], "_") + parts[1], *parts[2:]]
    if name in ("msup", "msubsup") and len(parts) == 2:
        base, script = parts
        return f"{base}^{_grouped(script)}" if base and script[-1:].isalnum() else base + script
    if name == "mfenced":
        separator = attributes.get("separators", ",").strip()[:1]
        return attributes.get("open", "(") + separator.join(parts) + attributes.get("close", ")")
    text = "".join(parts)
    if name == "msqrt":
        return f"√{_grouped(text)}"
    if name == "mroot" and len(parts) == 2:
        return f"{_grouped(parts[0])}^(1/{_grouped(parts[1])})"
    if name in ("mspace", "mtd"):
        return f"{text} "
    return text.strip() if name in _TOKENS and name != "mtext" else text


def _grouped(text: str) -> str:
    return text if _ONE_TERM.fullmatch(text) else f"({text})"
