"""Cuts text into paragraphs, and a stream into blocks that can be tokenized one by one."""

import re
from collections.abc import Callable, Iterable, Iterator

from exttok import limits
from exttok.engine.pieces import LINE_BREAKS, PARAGRAPH_END, is_one_line

_PROBE = 2_000  # characters read to find a sentence break at which to cut a huge paragraph


class Blocks:
    def __init__(self, delimiters: str, line_is_paragraph: bool) -> None:
        self._delimiters = delimiters
        blanks = re.escape("".join(sorted(set(delimiters) - set(LINE_BREAKS + PARAGRAPH_END))))
        indent = f"[{blanks}]*+" if blanks else ""
        # It starts with a character set, which the regular expression engine can search for quickly.
        line_end = f"[{LINE_BREAKS}{PARAGRAPH_END}]"
        blank_line = rf"(?:(?<={PARAGRAPH_END})|(?:(?<=\r)\n)?+{indent}{line_end})"
        self._paragraph_break = re.compile(line_end if line_is_paragraph else line_end + blank_line)

    def paragraphs(self, text: str) -> list[tuple[int, str]]:
        """Each paragraph with its offset, without the delimiters around it."""
        paragraphs, start = [], 0
        ends = [] if is_one_line(text) else [found.end() for found in self._paragraph_break.finditer(text)]
        ends.append(len(text))
        for end in ends:
            trimmed = text[start:end].lstrip(self._delimiters)
            if trimmed:
                paragraphs.append((end - len(trimmed), trimmed.rstrip(self._delimiters)))
            start = end
        return paragraphs

    def cut(self, stream: Iterable[str], sentence_starts: Callable[[str], list[int]]) -> Iterator[str]:
        """Blocks that join to the stream's text. Where they end does not depend on how it arrived."""
        size = limits.BLOCK_CHARACTERS
        waiting: list[str] = []
        length = 0
        for text in stream:
            waiting.append(text)
            length += len(text)
            if length > size:
                buffer, start = "".join(waiting), 0
                while len(buffer) - start > size:
                    block = buffer[start : start + size]
                    block = block[: self._end_of(block, sentence_starts)]
                    yield block
                    start += len(block)
                waiting, length = [buffer[start:]], len(buffer) - start
        if length:
            yield "".join(waiting)

    def _end_of(self, block: str, sentence_starts: Callable[[str], list[int]]) -> int:
        """After the last paragraph; else before a sentence; else before a chunk."""
        base = max(len(block) - _PROBE, 0)
        for start in (base, 0):
            if ends := [found.end() for found in self._paragraph_break.finditer(block, start)]:
                return ends[-1]
        # The probe's ends lack context, so only a break well inside it is trusted.
        starts = [
            base + start
            for start in sentence_starts(block[base:])
            if _PROBE // 8 < start < _PROBE - _PROBE // 8 and block[base + start - 1] in self._delimiters
        ]
        return starts[-1] if starts else max(map(block.rfind, self._delimiters)) + 1 or len(block)
