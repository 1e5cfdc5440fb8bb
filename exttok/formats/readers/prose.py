"""Gathers the text between the tags of any markup."""

import re

SCRIPTS = {"sup": "^", "sub": "_"}

_SPACES = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")
# Decoded text never holds it, and RTF's UTF-16 units only for private use, so it survives while spaces collapse.
_LINE_BREAK = "\udbfe"
_NUMBER = re.compile(r"[-+−–]?\d")
_WORD_END = re.compile(r"[A-Za-z][a-z]{3}")
_CITATIONS = re.compile(r"\d++(?:[-–,] ?\d++)*+")
_LOOK_BACK = 4


def joint(base: str, script: str, sign: str) -> str:
    """What keeps a raised or lowered number apart from the text before it: 10^5 is not 105, but Ca2+ is a name."""
    if base[-1:].isdigit() and _NUMBER.match(script):
        return sign
    return " " if sign == "^" and _WORD_END.fullmatch(base[-_LOOK_BACK:]) and _CITATIONS.fullmatch(script) else ""


class Prose:
    """Blocks end up with a blank line between them. Inside one, a run of spaces and line ends is one space."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self.pending: list[str] = []
        self._sign = ""
        self._script_start = 0
        self._last_script = ("", 0)  # its sign, and where it ended

    def break_line(self) -> None:
        self.pending.append(_LINE_BREAK)

    def shift(self, sign: str) -> None:
        """Raise or lower the text that follows, by a sign of `SCRIPTS`; "" returns to the line."""
        if sign == self._sign:
            return
        pending, start = self.pending, self._script_start
        if self._sign and start < len(pending):
            if self._last_script != (self._sign, start):  # else one script was marked up in two parts
                base = "".join(text[-_LOOK_BACK:] for text in pending[max(start - _LOOK_BACK, 0) : start])
                pending[start] = joint(base, "".join(pending[start:]), self._sign) + pending[start]
            self._last_script = self._sign, len(pending)
        self._sign, self._script_start = sign, len(pending)

    def end_block(self, verbatim: bool = False) -> None:
        self.shift("")
        if self.pending:
            text = "".join(self.pending)
            self.pending.clear()
            self._last_script = ("", 0)
            text = re.sub("\r\n?", "\n", text) if verbatim else _SPACES.sub(" ", text)
            if _LINE_BREAK in text:
                text = "\n".join(line.strip(" ") for line in text.split(_LINE_BREAK))
            if text := text.strip():
                self._blocks.append(text)

    def text(self) -> str:
        self.end_block()
        return "\n\n".join(self._blocks)


def joined(*parts: Prose) -> str:
    return "\n\n".join(filter(None, (part.text() for part in parts)))
