"""Parses a rule into its syntax tree, and says in plain words what is wrong with one that does not parse."""

import re
from functools import cache
from importlib.resources import files
from io import BytesIO

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from exttok import limits
from exttok.errors import did_you_mean
from exttok.files.cache import unpacked
from exttok.files.memo import remembered

Node = Tree[Token]


class Mistake(Exception):
    """A mistake at an offset in one rule or pattern. The pack loader adds the file and line."""

    def __init__(self, offset: int, message: str) -> None:
        super().__init__(message)
        self.offset = offset
        self.message = message


# A faulty rule is explained by the example that leaves the parser in the same state.
_EXAMPLES = {
    "a rule starts with 'if', as in: if Number Unit then merge as Dose": ["A then merge", '"a" then merge', ""],
    "the rule has no 'then' to say what it does": ["if A", 'if "a"', "if A+", "if (A)", "if @a", "if /a/"],
    "a condition is missing here": ["if then merge", "if A or then merge", "if A followed by then merge"],
    "a bracket is still open here": ["if (A then merge", "if (A+ then merge", 'if ("a" then merge'],
    "this bracket closes nothing": ["if A) then merge", 'if "a") then merge'],
    "actions are separated by a comma": [
        "if A then merge and drop",
        "if A then merge as B and drop",
        "if A then merge $1 and drop",
        "if A then merge as B drop",
    ],
    "a type's name starts with a capital and has no quotes, as in: merge as Dose": [
        "if A then merge as b",
        'if A then merge as "B"',
        "if A then type $1 as b",
        'if A then type $1 as "B"',
    ],
    'this says something of a token, which comes first, as in: Word ending with "ly", or: token like "A1"': [
        'if like "a" then merge',
        'if A or like "a" then merge',
        'if A followed by like "a" then merge',
        'if (like "a") then merge',
    ],
    "several elements are written as a range, as in: merge $1..$2": ["if A then merge $1 $2"],
}
_TERMINALS = {
    "TYPE": "a type",
    "STRING": "text in quotes",
    "REGEX": "a /pattern/",
    "REPOSITORY": "a @repository",
    "NAMED": "a <condition>",
    "ELEMENT": "an element such as $1",
    "NUMBER": "a number",
    "NEAR": "'near'",
    "QUALITY": "'ending with' or the like",
    "HAVING": "'having'",
    "CUT": "'at digit' or the like",
    "COMPARISON": "a comparison such as =",
    "CONTEXT": "'followed by', 'preceded by'",
    "LAYOUT": "'in wrapped text' or the like",
    "IN_SECTION": "'in section'",
    "START_SECTION": "'start section'",
    "$END": "the end of the rule",
}
CURLY_QUOTES = "these are curly quotes, as a word processor makes them; replace them with straight ones, ' or \""
_CURLY = re.compile("[‘’‚“”„]")
_UNCLOSED = {
    "[": 'this list is never closed; for a bracket itself, write "["',
    '"': "this quote is never closed",
    "'": "this quote is never closed",
    "/": 'this pattern is never closed; for a slash itself, write "/"',
}


@cache
def _parser() -> Lark:
    parser: Lark = Lark.load(_parse_tables())
    return parser


@remembered
def _parse_tables() -> object:
    grammar = files(__package__).joinpath("grammar.lark").read_text(encoding="utf-8")
    saved = BytesIO()
    Lark(grammar, parser="lalr", lexer="basic", start=["rule", "sequence"], propagate_positions=True).save(saved)
    return unpacked(saved.getvalue())


@remembered
def parse(text: str, start: str) -> Node:
    """`start` is "rule", or "sequence" for a named condition."""
    try:
        tree = _parser().parse(text, start=start)
    except UnexpectedInput as error:
        raise _explain(error, text, start) from None
    level = [tree]
    for _ in range(limits.RULE_DEPTH):
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
    if level:
        raise Mistake(offset_of(level[0]), f"this is nested deeper than the limit of {limits.RULE_DEPTH} levels")
    return tree


def offset_of(node: Node | Token) -> int:
    return (node.start_pos if isinstance(node, Token) else getattr(node.meta, "start_pos", 0)) or 0


def unquote(token: Token) -> tuple[str, bool]:
    """The text of a literal, and whether it ignores case."""
    caseless = token.endswith("i")
    return re.sub(r"""\\(["'\\])""", r"\1", token[1 : -1 - caseless]), caseless


def stray_mark(mark: str) -> str:
    return f'{mark} means nothing here; to match it, put it in straight quotes: "{mark}"'


def _explain(error: UnexpectedInput, text: str, start: str) -> Mistake:
    if isinstance(error, UnexpectedCharacters):
        offset = error.pos_in_stream or 0
        character = text[offset]
        if _CURLY.match(character) or (character in "\"'" and _CURLY.search(text, offset)):
            return Mistake(offset, f"{CURLY_QUOTES}. To match a curly quote, put straight ones around it.")
        return Mistake(offset, _UNCLOSED.get(character) or stray_mark(character))
    assert isinstance(error, UnexpectedToken)
    at_end = error.token.type == "$END"
    offset = len(text.rstrip()) if at_end else offset_of(error.token)
    if start == "rule" and (message := _same_as_example(error)):
        return Mistake(offset, message)
    accepted = sorted(error.accepts or error.expected)
    spelled = {terminal.name: terminal.pattern for terminal in _parser().terminals}
    keywords = [spelled[name].value for name in accepted if name in spelled and spelled[name].type == "str"]
    wanted = [f"'{word}'" for word in keywords] + [_TERMINALS[name] for name in accepted if name in _TERMINALS]
    found = "the rule ends too soon" if at_end else f"'{error.token}' does not fit here"
    return Mistake(offset, f"{found}; expected {', '.join(wanted)}.{did_you_mean(error.token, keywords)}")


def _same_as_example(error: UnexpectedToken) -> str | None:
    for message, examples in _EXAMPLES.items():
        for example in examples:
            try:
                _parser().parse(example, start="rule")
            except UnexpectedToken as known:
                if known.state.position == error.state.position and known.token.type == error.token.type:
                    return message
    return None
