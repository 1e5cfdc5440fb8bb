"""markdown-it, within limits."""

import re
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, reference
from markdown_it.token import Token

from exttok import limits

_TARGET = re.compile(r"<|#(?!\d)|\.{0,2}/|[a-z]++:\S|\S*[^\s.]\.[a-z]{2,4}\b")  # an address, or a file's name


class TooIntricate(Exception):
    """Its message names the limit."""


class Tokens(list[Token]):
    def append(self, token: Token) -> None:
        if len(self) >= limits.MARKDOWN_ELEMENTS:
            raise TooIntricate(f"it has more than the limit of {limits.MARKDOWN_ELEMENTS:,} elements")
        if token.level >= limits.MARKDOWN_DEPTH:  # a little deeper, the parser would drop the text
            raise TooIntricate(f"it is nested deeper than the limit of {limits.MARKDOWN_DEPTH}")
        super().append(token)


def new_parser() -> MarkdownIt:
    return MarkdownIt("commonmark", {"maxNesting": limits.MARKDOWN_DEPTH + 5}).enable(["table", "strikethrough"])


def _link_definition(state: StateBlock, first: int, stop: int, silent: bool) -> bool:
    """A footnote, or a line such as "[BP]: 120/80", would pass for one."""
    line = state.src[state.bMarks[first] + state.tShift[first] : state.eMarks[first]]
    is_link = not line.startswith("[^") and bool(_TARGET.match(line.partition("]:")[2].strip()))
    return is_link and reference(state, first, stop, silent)


_PARSER = new_parser()
_PARSER.block.ruler.at("reference", _link_definition)


def block_tokens(text: str, references: dict[str, Any]) -> list[Token]:
    """The text of each block is left unparsed. The definitions of links go into `references`."""
    if text.count("\n") > limits.MARKDOWN_LINES:
        raise TooIntricate(f"it has more than the limit of {limits.MARKDOWN_LINES:,} lines")
    tokens = Tokens()
    _PARSER.block.parse(text, _PARSER, references, tokens)
    return tokens
