"""Gathers the text between the tags of any markup."""

import re

_SPACES = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")
_LINE_BREAK = "\udffe"  # decoded text never holds it, so it survives while spaces collapse


class Prose:
    """Blocks end up with a blank line between them. Inside one, a run of spaces and line ends is one space."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self.pending: list[str] = []

    def break_line(self) -> None:
        self.pending.append(_LINE_BREAK)

    def end_block(self, verbatim: bool = False) -> None:
        if self.pending:
            text = "".join(self.pending)
            self.pending.clear()
            text = re.sub("\r\n?", "\n", text) if verbatim else _SPACES.sub(" ", text)
            if _LINE_BREAK in text:
                text = "\n".join(line.strip(" ") for line in text.split(_LINE_BREAK))
            if text := text.strip():
                self._blocks.append(text)

    def text(self) -> str:
        self.end_block()
        return "\n\n".join(self._blocks)
