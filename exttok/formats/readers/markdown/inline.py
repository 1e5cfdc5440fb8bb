"""Finds the markup inside a block. markdown-it keeps no positions, so its rules are watched as they run."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from markdown_it import rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from exttok import limits
from exttok.formats.readers.html import BLOCKS, STRUCK_TAGS
from exttok.formats.readers.markdown.extensions import Markup, extension_at
from exttok.formats.readers.markdown.parser import Tokens, TooIntricate, new_parser
from exttok.formats.readers.prose import SCRIPTS, check_box

_Rule = Callable[[StateInline, bool], bool]

_ANY_MARKUP = re.compile(r"(?m)[\\`*_~\[<&^]|^:")
_TAG_NAME = re.compile(r"<(/?)([a-zA-Z][\w-]*)")
_STYLES = {"b", "i", "u", "em", "strong", "span", "font", "ins", "mark", "code", "kbd", "abbr", "cite", "var", "wbr"}
_SET_APART = {"a", "img", "input", "small", "big", "q", "col", "colgroup", "picture", "source", "video", "meta", "link"}
_UNSEEN = {"script", "style", "svg"}
_LOOKS = [
    (re.compile(rf"(?i){style}"), like)
    for style, like in [("line-through", "del"), (r"vertical-align:\s*super", "sup"), (r"vertical-align:\s*sub", "sub")]
]
_BOX = re.compile(r"""(?i)type=["']?(?:checkbox|radio)""")


def markup_in(content: str, references: dict[str, Any], is_html: bool) -> list[Markup]:
    """In order, and none inside another."""
    if not _ANY_MARKUP.search(content):
        return []
    if len(content) > limits.MARKDOWN_PARAGRAPH_CHARACTERS:
        raise TooIntricate(
            f"a paragraph is longer than the limit of {limits.MARKDOWN_PARAGRAPH_CHARACTERS:,} characters"
        )
    found: list[Markup] = []
    tokens = Tokens()
    parser = _HTML_PARSER if is_html else _PARSER
    parser.inline.parse(content, parser, references | {"source": content, "found": found}, tokens)
    markups: list[Markup] = []
    for markup in sorted([*found, *_paired(content, tokens)], key=lambda each: (each.start, -each.end)):
        if not markups or markup.start >= markups[-1].end:
            markups.append(markup)
    return markups


def _paired(content: str, tokens: list[Token]) -> Iterator[Markup]:
    """The markup whose meaning depends on a partner."""
    opened: dict[str, list[tuple[int, str]]] = {}  # of each element: where it starts, and the one that it looks like
    emphases: list[Markup] = []
    for token in tokens:
        if not token.meta or token.type == "text":
            continue
        start, end = token.meta["span"]
        name, closes = token.tag, token.nesting < 0
        if token.type == "html_inline":
            tag = _TAG_NAME.match(token.content)
            name, closes = (tag[2].lower(), bool(tag[1])) if tag else ("img", False)  # a comment is as unseen
        elif name not in STRUCK_TAGS:
            outer = len(token.markup) - 1  # the token is only the inner star of two
            if not closes:
                emphases.append(Markup(start - outer, end))
                continue
            pair = emphases.pop(), Markup(start, end + outer)
            if not all(_is_between_digits(content, each) for each in pair):  # 2*3*4 is no 234
                yield from pair
            continue
        first, look = start, next((like for style, like in _LOOKS if style.search(token.content)), name)
        if not closes:
            opened.setdefault(name, []).append((start, look))
        elif opened.get(name):
            first, look = opened[name].pop()
        if look in STRUCK_TAGS or look in _UNSEEN:
            if first < start:
                yield Markup(first, end, is_seam=look in _UNSEEN, is_struck=look in STRUCK_TAGS)
        elif look in SCRIPTS:
            yield Markup(start, end, script="" if closes else SCRIPTS[look], is_seam=True)
        elif name == "br" or name in BLOCKS:
            is_last = name == "br" and content[end : end + 1] == "\n"
            yield Markup(start, end, "" if is_last else "\n" if name == "br" else "\n\n")
        elif name == "input" and _BOX.search(token.content):
            yield Markup(start, end, check_box(bool(re.search(r"(?i)\schecked\b", token.content))))
        elif name in _STYLES or name in _SET_APART:  # any other, such as <name>, is text
            yield Markup(start, end, is_seam=name in _SET_APART)


def _is_between_digits(content: str, markup: Markup) -> bool:
    return content[markup.start - 1 : markup.start].isdigit() and content[markup.end : markup.end + 1].isdigit()


def _watched(name: str, rule: _Rule) -> _Rule:
    def watched(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens) + bool(state.pending)
        if not rule(state, silent):
            return False
        if not silent and state.src is state.env["source"]:  # a picture's description is parsed apart
            state.env["found"].extend(_markup_of(name, state, start, state.tokens[count:]))
        return True

    return watched


def _markup_of(rule: str, state: StateInline, start: int, made: list[Token]) -> Iterator[Markup]:
    end = state.pos
    if not made:
        return
    if rule in ("emphasis", "strikethrough", "html_inline"):
        for token in made:
            token.meta = {"span": (start, start + len(token.content))}
            start += len(token.content)
    elif rule == "escape" and made[0].content != state.src[start:end]:
        yield Markup(start, start + 1)
    elif rule == "entity":
        yield Markup(start, end, made[0].content)
    elif rule == "image":
        yield Markup(start, end, is_seam=True)
    elif rule == "link":
        yield Markup(start, start + 1, is_seam=True)
        yield Markup(state.md.helpers.parseLinkLabel(state, start, True), end, is_seam=True)
    elif rule in ("autolink", "backticks"):
        width = len(made[0].markup) if rule == "backticks" else 1
        yield from (Markup(start, start + width, is_seam=True), Markup(end - width, end, is_seam=True))


def _extension(state: StateInline, silent: bool) -> bool:
    if not (found := extension_at(state.src, state.pos, state.posMax)):
        return False
    if not silent and state.src is state.env["source"]:
        state.env["found"].extend(found)
    state.pos = found[0].end
    return True


_RULES: dict[str, _Rule] = {
    "html_inline": rules_inline.html_inline,
    "entity": rules_inline.entity,
    "escape": rules_inline.escape,
    "backticks": rules_inline.backtick,
    "strikethrough": rules_inline.strikethrough.tokenize,
    "emphasis": rules_inline.emphasis.tokenize,
    "link": rules_inline.link,
    "image": rules_inline.image,
    "autolink": rules_inline.autolink,
}
_PARSER, _HTML_PARSER = new_parser(), new_parser()
for _parser in _PARSER, _HTML_PARSER:
    _parser.disable("fragments_join")  # it would merge the tokens that hold positions
    for _name, _rule in _RULES.items():
        _parser.inline.ruler.at(_name, _watched(_name, _rule))
_PARSER.inline.ruler.before("link", "extension", _extension)
_HTML_PARSER.disable(list(_RULES)[2:])
