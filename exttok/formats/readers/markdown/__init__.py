"""Markdown (CommonMark, with the usual extensions of GitHub and pandoc). Offsets refer to the file."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from markdown_it.token import Token

from exttok import limits
from exttok.engine.sections import FileHeading
from exttok.errors import InputError
from exttok.files.decoding import joined_within
from exttok.formats.readers.markdown.extensions import Markup
from exttok.formats.readers.markdown.inline import markup_in
from exttok.formats.readers.markdown.parser import TooIntricate, block_tokens
from exttok.formats.readers.prose import CITATION, SEAM, STRUCK, joint, without_seams
from exttok.formats.records import InputFile, Record
from exttok.formats.source_maps import MappedText

_LINE_END = re.compile(r"\r\n?|\n")
# Each of its lines is a key, is indented, or is an item, a comment or empty.
_FRONT_MATTER = re.compile(
    r"---[ \t]*+\r?\n(?=[a-z][\w-]*+:\s)"
    r"(?:(?:[\w-]++:(?=\s)|[ \t#]|- |(?=\r?\n)).*+\n)++(?:---|\.\.\.)[ \t]*+(?![^\r\n])"
)
_CELL = re.compile(r"(?:\\\||[^|])++")
_HEADING_ID = re.compile(r" \{[#.][^{}]*+\}$")
_AS_PLAIN_TEXT = "; -i text reads it as plain text"


class _Stretch(NamedTuple):
    """Part of a line of the file, without the marks of the lists and quotes around it."""

    start: int
    end: int


def read_markdown(file: InputFile) -> Iterator[Record]:
    if (source := joined_within(file.text.checked(file.report), limits.MARKDOWN_CHARACTERS)) is None:
        limit = f"{limits.MARKDOWN_CHARACTERS:,} characters for Markdown"
        raise InputError(f"{file.name}: larger than the limit of {limit}{_AS_PLAIN_TEXT}")
    try:
        yield _Reader(file, source).record()
    except TooIntricate as error:
        raise InputError(f"{file.name}: {error}{_AS_PLAIN_TEXT}") from None


class _Reader:
    def __init__(self, file: InputFile, source: str) -> None:
        self._file = file
        self._source = source
        self._shown = MappedText(source)
        self._references: dict[str, object] = {}
        self._body = 0
        if front := _FRONT_MATTER.match(source):
            file.remark(file.name, "its front matter is left out")
            self._body = front.end()
        self._line_starts = [self._body, *(end.end() for end in _LINE_END.finditer(source, self._body)), len(source)]

    def record(self) -> Record:
        headings = []
        tokens = block_tokens(_LINE_END.sub("\n", self._source[self._body :]), self._references)
        for index, token in enumerate(tokens):
            line = token.map[0] if token.map else 0
            if token.type in ("paragraph_open", "html_block"):
                content = token.content or tokens[index + 1].content
                self._add_block(self._stretches(content, line), is_html=token.type == "html_block")
            elif token.type in ("fence", "code_block"):
                self._add_block(self._stretches(token.content, line + (token.type == "fence")), is_verbatim=True)
            elif token.type == "heading_open":
                start = self._add_block(self._stretches(_HEADING_ID.sub("", tokens[index + 1].content), line))
                if len(self._shown) > start:
                    headings.append(FileHeading(start, len(self._shown), int(token.tag[1])))
            elif token.type == "tr_open":
                self._add_row(line, tokens[index + 2])
        record = Record.of(None, self._file.name, self._shown.text(), headings)
        return record._replace(source=self._shown.map)

    def _line(self, number: int) -> tuple[int, str]:
        start, end = self._line_starts[number : number + 2]
        return start, self._source[start:end].rstrip("\r\n")

    def _stretches(self, content: str, first_line: int) -> list[_Stretch]:
        """The parser gives a block's lines, but not their columns."""
        stretches = []
        for number, text in enumerate(content.removesuffix("\n").split("\n") if content else (), first_line):
            start, line = self._line(number)
            start += line.rfind(text := text.lstrip(" \t"))
            compares = text[:1].isdigit() and self._source[start - 1 : start] == ">"  # >5 mg is no quotation
            stretches.append(_Stretch(start - compares, start + len(text)))
        return stretches

    def _add_row(self, number: int, first_cell: Token) -> None:
        """The parser would drop the cells for which the header has no column."""
        start, line = self._line(number)
        opening = re.split(r"\\?\|", first_cell.content)[0] or "|"
        for cell in _CELL.finditer(line, max(line.find(opening), 0)):
            if text := cell[0].strip():
                left = start + cell.start() + cell[0].index(text)
                self._add_block([_Stretch(left, left + len(text))])

    def _add_block(self, stretches: list[_Stretch], is_verbatim: bool = False, is_html: bool = False) -> int:
        """Returns where it starts in the shown text."""
        content = "\n".join(self._source[start:end] for start, end in stretches)
        markups = [] if is_verbatim else markup_in(content, self._references, is_html)
        if any(each.is_struck for each in markups):
            self._file.remark(self._file.name, STRUCK)
        pieces = list(_placed(_shown_pieces(content, markups), stretches))
        while pieces and pieces[-1][0].isspace():
            pieces.pop()
        pieces = pieces[next((index for index, piece in enumerate(pieces) if piece[0].strip()), 0) :]
        if pieces and len(self._shown):
            self._shown.add("\n\n", pieces[0][1], pieces[0][1])
        start = len(self._shown)
        for piece in pieces:
            self._shown.add(*piece)
        return start


def _shown_pieces(content: str, markups: list[Markup]) -> Iterator[tuple[str, int, int]]:
    """Each with the place in the content that it stands for."""
    position, tail, closing = 0, "", ""
    for markup, following in zip(markups, [*markups[1:], None][: len(markups)], strict=True):
        if markup.start > position:
            yield content[position : markup.start], position, markup.start
            tail = (tail + content[position : markup.start])[-8:]
        position = markup.end
        after = content[position : following.start if following else None]
        text, closing = closing or markup.text or (joint(tail, after, markup.script) if markup.script else ""), ""
        if markup.script == "^" and following and _is_citation(tail, after, content[following.end : following.end + 1]):
            text, closing = "[", "]"
        if not text and markup.is_seam and _would_make_a_number(tail, content[position : position + 40]):
            text = " "
        if text:
            yield text, markup.start, markup.end
            tail += text
    if position < len(content):
        yield content[position:], position, len(content)


def _is_citation(before: str, raised: str, after: str) -> bool:
    """One that gets brackets, as in any other markup."""
    return without_seams(f"{before[-3:]}{CITATION}{raised}{SEAM}{after}") == f"{before[-3:]}[{raised}]{after}"


def _would_make_a_number(before: str, after: str) -> bool:
    return bool(re.search(r"\d[.,]?$", before) and re.match(r"(?:[*_`\[]|<[^<>]*>)*\d", after))


def _placed(pieces: Iterator[tuple[str, int, int]], stretches: list[_Stretch]) -> Iterator[tuple[str, int, int]]:
    """The same with their places in the file. A copy is cut at each line's end, where the file may hold more."""
    starts = [0]
    for start, end in stretches:
        starts.append(starts[-1] + end - start + 1)

    def in_file(position: int) -> int:
        index = bisect_right(starts, position) - 1
        return stretches[index].start + position - starts[index]

    for text, start, end in pieces:
        if len(text) != end - start:
            yield text, in_file(start), in_file(end)
            continue
        for part in re.finditer(r"\n|[^\n]+", text):
            left = in_file(start + part.start())
            yield part[0], left, left + len(part[0])
