"""Gathers the text between the tags of any markup, and its headings."""

import re

from exttok.engine.sections import FileHeading
from exttok.formats.records import Record

SCRIPTS = {"sup": "^", "sub": "_"}
STRUCK = "struck-out text is left out"

# Decoded text never holds these marks.
SEAM = "\udbfd"  # where a reader sees two things, such as the edge of a picture: numbers must not run together
CITATION = "\udbfc"  # a seam at which a citation's number may start
_LINE_BREAK = "\udbfe"
_SEAMS = f"[{SEAM}{CITATION}]"
_SEAM_RUN = re.compile(f"{_SEAMS}{_SEAMS}+")
_CITATION_AFTER_A_STOP = re.compile(
    rf"{CITATION}(?:(?<=\S[.!?].)|(?<=[.!?][)\"”’].))(\d++(?:{_SEAMS}?[-–,] ?{_SEAMS}?\d++)*+)(?!{_SEAMS}?[^\W\d])"
)
_MIXED_NUMBER = re.compile(rf"\^(?=\d++{SEAM}[/⁄]{SEAM}\d)")  # 1½, set as a raised and a lowered digit
_BETWEEN_NUMBERS = re.compile(rf"{_SEAMS}(?:(?<=\d.)(?=\.?\d)|(?<=\d[.,].)(?=\d))")
_SPACES = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")
_BLANK_LINE = re.compile(r"\n(?:[ \t]*+\n)++")
_TYPED_LAYOUT = re.compile(r"\S[ \t]*+\n[ \t]*+\n\s*+\S|:[ \t]*+\n[ \t]*+\S|\S[ \t]*+\n[ \t]*+(?:[-*•]|\d\d?[.)]) ")
_NUMBER = re.compile(r"[-+±−‐-—]?\.?\d")
_WORD_END = re.compile(r"[A-Za-z][a-z]{3}")
_CITATIONS = re.compile(r"\d++(?:[-–,] ?\d++)*+")
_LOOK_BACK = 4
_CHARACTERS_A_PIECE = 25  # what a piece of a block counts for, since it costs more memory than its text
_PIECES_A_HEADING = 4


def joint(base: str, script: str, sign: str) -> str:
    """What keeps a raised or lowered number apart from the text before it: 10^5 is not 105, but Ca2+ is a name."""
    if base[-1:].isdigit() and _NUMBER.match(script):
        return sign
    return " " if sign == "^" and _WORD_END.fullmatch(base[-_LOOK_BACK:]) and _CITATIONS.fullmatch(script) else ""


def check_box(is_ticked: bool) -> str:
    return "☒" if is_ticked else "☐"


def is_typed(text: str) -> bool:
    """Whether its line breaks are a writer's: it has a blank line, a list, or a label that ends a line."""
    return "\n" in text and bool(_TYPED_LAYOUT.search(text))


def without_seams(text: str) -> str:
    """A citation after a full stop gets brackets, by which it stays with its sentence: 5.[4] is not 5.4."""
    if SEAM not in text and CITATION not in text:
        return text
    text = _SEAM_RUN.sub(lambda found: CITATION if CITATION in found[0] else SEAM, text)
    text = _MIXED_NUMBER.sub(" ", text)
    text = _CITATION_AFTER_A_STOP.sub(lambda found: f"[{_seamless(found[1])}]", text)
    return _seamless(_BETWEEN_NUMBERS.sub(" ", text))


def _seamless(text: str) -> str:
    return text.replace(SEAM, "").replace(CITATION, "")


class Prose:
    """Blocks end up with a blank line between them. Inside one, a run of spaces and line ends is one space."""

    def __init__(self) -> None:
        self.pending: list[str] = []
        self.headings: list[FileHeading] = []
        self.position = 0  # at which the next block starts
        self._text: list[str] = []
        self._drained = 0
        self._measured = (0, 0)  # how many pending pieces `size` has seen, and their characters
        self._last_block = ""
        self._sign = ""
        self._script_start = 0
        self._last_script = ("", 0)  # its sign, and where it ended

    def size(self) -> int:
        """What it holds, in characters or their worth of memory."""
        count, characters = self._measured
        self._measured = len(self.pending), characters + sum(map(len, self.pending[count:]))
        pieces = len(self.pending) + len(self._text) + len(self.headings) * _PIECES_A_HEADING
        return self.position - self._drained + self._measured[1] + pieces * _CHARACTERS_A_PIECE

    def break_line(self) -> None:
        self.pending.append(_LINE_BREAK)

    def add_typed(self, text: str, keep_lines: bool = False) -> None:
        """Text that a person laid out without markup, so a blank line ends a paragraph."""
        if "\n" not in text and "\r" not in text:
            self.pending.append(text)
            return
        for number, paragraph in enumerate(_BLANK_LINE.split(re.sub("\r\n?", "\n", text))):
            if number:
                self.end_block()
            self.pending.append(paragraph.replace("\n", _LINE_BREAK) if keep_lines else paragraph)

    def shift(self, sign: str) -> None:
        """Raise or lower the text that follows, by a sign of `SCRIPTS` for each level; "" returns to the line."""
        if sign == self._sign:
            return
        pending, start = self.pending, self._script_start
        if self._sign and start < len(pending):
            if self._last_script == (self._sign, start):  # one script was marked up in two parts
                pending[start - 1] = ""
            else:
                base = "".join(text[-_LOOK_BACK:] for text in pending[max(start - 2 * _LOOK_BACK, 0) : start])
                gap = joint(_seamless(base), _seamless("".join(pending[start:])), self._sign[-1])
                pending[start] = (gap or (CITATION if self._sign[-1] == "^" else SEAM)) + pending[start]
            pending.append(SEAM)
            self._last_script = self._sign, len(pending)
        self._sign, self._script_start = sign, len(pending)

    def enter_script(self, sign: str) -> None:
        self.shift(self._sign + sign)

    def leave_script(self) -> None:
        self.shift(self._sign[:-1])

    def end_block(self, verbatim: bool = False) -> None:
        self.shift("")
        if self.pending:
            text = without_seams("".join(self.pending))
            self.pending.clear()
            self._last_script, self._script_start, self._measured = ("", 0), 0, (0, 0)
            if verbatim:
                text = re.sub("\r\n?", "\n", text)
            elif "  " in text or "\n" in text or "\t" in text or "\r" in text:
                text = _SPACES.sub(" ", text)
            if _LINE_BREAK in text:
                text = "\n".join(line.strip(" ") for line in text.split(_LINE_BREAK))
            self.add_block(text.strip())

    def add_block(self, text: str) -> None:
        """Text that stays exactly as it is."""
        if text:
            self._text.append(f"\n\n{text}" if self.position else text)
            self.position += len(text) + 2
            self._last_block = text

    def end_heading(self, start: int, level: int, hint: str = "") -> bool:
        """The blocks since the `position` `start` are a heading, if there are any. The last one is its title."""
        self.end_block()
        if self.position > start:
            title = self._last_block if self.position - start > len(self._last_block) + 2 else ""
            self.headings.append(FileHeading(start, self.position - 2, level, title, hint))
        return self.position > start

    def run_in_heading(self, length: int, level: int) -> None:
        """The next block starts with a heading of this length."""
        self.end_block()
        self.headings.append(FileHeading(self.position, self.position + length, level))

    def start_section(self, level: int, title: str = "", hint: str = "") -> None:
        """For a title that is not in the text. With none, the open sections of this level or deeper just end."""
        self.end_block()
        self.headings.append(FileHeading(self.position, self.position, level, title, hint))

    def extend(self, other: "Prose", deeper: int = 0) -> None:
        """Add the blocks of another, with its headings some levels down."""
        self.end_block()
        text, at = other.text(), self.position
        self.headings += [
            each._replace(start=at + each.start, end=at + each.end, level=each.level + deeper)
            for each in other.headings
        ]
        self.add_block(text)

    def text(self) -> str:
        self.end_block()
        self._text = ["".join(self._text)]
        return self._text[0]

    def drain(self) -> str:
        """The blocks that have ended since the last call, for a text that is too long to hold."""
        text, self._text, self._drained = "".join(self._text), [], self.position
        return text

    def record(self, name: str | None, place: str) -> Record:
        text = self.text()
        return Record.of(name, place, text, [each for each in self.headings if each.start < len(text)])
