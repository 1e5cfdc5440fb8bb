"""YAML in which every scalar is the text that was typed, and every value knows where it stands."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import yaml

from exttok import limits
from exttok.errors import Place, Problem
from exttok.language.syntax import CURLY_QUOTES
from exttok.packs.yaml_mistakes import diagnose, is_in_curly_quotes

_LINE_END = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_LAYOUT = re.compile(r"(?<![^\r\n])(?:-?[ \xa0])*+(?:[\w.-]++:[ \xa0]++)?")
# Under these keys stands running text, which may well be a quotation.
_PROSE_KEYS = ("description", "text", "sentences", "counterexamples")


class Source:
    """A file's name and lines."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.lines = _LINE_END.split(text)

    def problem(self, line: int, column: int, message: str) -> Problem:
        shown = self.lines[line - 1] if 0 < line <= len(self.lines) else ""
        return Problem(Place(self.name, line, column), message, shown)


class Located:
    source: Source
    line: int
    column: int

    @property
    def place(self) -> Place:
        return Place(self.source.name, self.line, self.column)

    def problem(self, message: str) -> Problem:
        return self.source.problem(self.line, self.column, message)


class Text(str, Located):
    style: str = ""

    def problem_at(self, offset: int, message: str) -> Problem:
        """Point into the text. Folding and quoting move characters, so each is found in the file."""
        spots = self._spots()
        line, column = self.line, self.column
        for character in self[: offset + 1]:
            if not character.isspace():
                line, column = next(((row, at) for row, at, seen in spots if seen == character), (line, column))
        at_end = offset >= len(self) > 0
        if at_end and not self.style and self.source.lines[line - 1].startswith(" #", column):
            message = (
                f"{message.rstrip('.')}. A space and # start a comment; to keep the rest, put quotes around it all."
            )
        return self.source.problem(line, column + at_end, message)

    def _spots(self) -> Iterator[tuple[int, int, str]]:
        block = self.style in ("|", ">")
        skip = 0 if block else self.column - 1 + bool(self.style)
        for line in range(self.line + block, len(self.source.lines) + 1):
            for column, character in enumerate(self.source.lines[line - 1][skip:], skip + 1):
                yield line, column, character
            skip = 0


class Table(dict[Any, Any], Located):
    """Its keys are `Text`s."""

    def key(self, name: str) -> Text:
        found: Text = next(key for key in self if key == name)
        return found

    def flag(self, name: str, default: bool = False) -> bool:
        return self[name].lower() in ("true", "yes") if name in self else default

    def listed(self, name: str) -> list[Any]:
        """A value that may be written as one item or as a list."""
        value = self.get(name, [])
        return value if isinstance(value, list) else [value]


class Items(list[Any], Located):
    pass


Value = Text | Table | Items


class _Refused(Exception):
    def __init__(self, problem: Problem) -> None:
        self.problem = problem


def with_plain_layout(text: str) -> str:
    """What is pasted from a web page or a mail is often laid out with no-break spaces."""
    return _LAYOUT.sub(lambda layout: layout[0].replace("\xa0", " "), text) if "\xa0" in text else text


def read_yaml(text: str, name: str, problems: list[Problem]) -> Value | None:
    """Return the file's one document, or None after adding to `problems`."""
    text = with_plain_layout(text)
    source = Source(name, text)
    try:
        return _Builder(source, problems).build(yaml.parse(text, yaml.BaseLoader))
    except _Refused as refusal:
        problems.append(refusal.problem)
    except yaml.MarkedYAMLError as error:
        line, column, message = diagnose(error, source.lines)
        problems.append(source.problem(line, column, f"bad YAML: {message}"))
    except yaml.reader.ReaderError as error:
        *above, last = _LINE_END.split(text[: error.position])
        message = f'bad YAML: a control character. Write it as "\\u{error.character:04x}" in double quotes.'
        problems.append(source.problem(len(above) + 1, len(last) + 1, message))
    except (ValueError, OverflowError):
        problems.append(source.problem(0, 0, "bad YAML: an escape such as \\U names no character"))
    return None


class _Builder:
    def __init__(self, source: Source, problems: list[Problem]) -> None:
        self._source = source
        self._problems = problems
        self._anchors: dict[str, tuple[Value, int, int]] = {}  # with its size and its depth
        self._nodes = 0
        self._copied = 0
        self._deepest = 0
        self._misquoted = False

    def build(self, events: Iterator[Any]) -> Value | None:
        document = None
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                if document is not None:
                    raise self._refuse(event, "a file holds one YAML document; remove this '---'")
                document = self._value(next(events), events, 0)
        if document is None:
            raise _Refused(self._source.problem(1, 1, "the file is empty"))
        return None if self._misquoted else document

    def _refuse(self, event: Any, message: str) -> _Refused:
        return _Refused(self._source.problem(event.start_mark.line + 1, event.start_mark.column + 1, message))

    def _value(self, event: Any, events: Iterator[Any], depth: int) -> Value:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag:
            raise self._refuse(event, "YAML reads a leading ! as a tag; put quotes around the text")
        nodes, deepest = self._nodes, self._deepest
        self._nodes, self._deepest = nodes + 1, depth
        self._check_depth(event)
        if nodes > limits.YAML_VALUES:
            limit = f"the limit of {limits.YAML_VALUES:,} values"
            raise self._refuse(event, f"this file passes {limit}; move long lists to text or CSV files")
        value: Value
        if isinstance(event, yaml.ScalarEvent):
            value = Text(event.value)
            value.style = event.style or ""
            self._nodes += len(value) // 100
        else:
            children = []
            while not isinstance(child := next(events), yaml.CollectionEndEvent):
                children.append(self._value(child, events, depth + 1))
            value = Items(children) if isinstance(event, yaml.SequenceStartEvent) else self._table(children)
        value.source, value.line, value.column = self._source, event.start_mark.line + 1, event.start_mark.column + 1
        if event.anchor:
            self._anchors[event.anchor] = value, self._nodes - nodes, self._deepest - depth
        self._deepest = max(self._deepest, deepest)
        return value

    def _check_depth(self, event: Any) -> None:
        if self._deepest > limits.YAML_DEPTH:
            raise self._refuse(event, f"this is nested deeper than the limit of {limits.YAML_DEPTH} levels")

    def _alias(self, event: Any, depth: int) -> Value:
        if event.anchor not in self._anchors:
            raise self._refuse(event, "YAML reads a leading * as an alias; put quotes around the text")
        value, size, height = self._anchors[event.anchor]
        self._nodes += size
        self._copied += size
        self._deepest = max(self._deepest, depth + height)
        self._check_depth(event)
        if self._copied > limits.YAML_ALIAS_NODES:
            raise self._refuse(event, f"aliases expand past the limit of {limits.YAML_ALIAS_NODES:,} values")
        return value

    def _table(self, children: list[Value]) -> Table:
        table, lines = Table(), dict[str, int]()
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                self._problems.append(key.problem("a key must be plain text; put quotes around it"))
            elif key in table:
                self._problems.append(key.problem(f"the key '{key}' is repeated; it is on line {lines[key]} too"))
            else:
                table[key], lines[key] = value, key.line
                self._check_quotes(key, value)
        return table

    def _check_quotes(self, key: Text, value: Value) -> None:
        """YAML takes curly quotes for part of the text, so a pattern or an entry in them would never match."""
        is_prose = key in _PROSE_KEYS or (key == "tokens" and isinstance(value, Text))
        for text in [key, *([] if is_prose else value if isinstance(value, Items) else [value])]:
            if isinstance(text, Text) and not text.style and is_in_curly_quotes(text):
                message = f"{CURLY_QUOTES}. If they belong to the text, put straight ones around it."
                self._problems.append(text.problem(message))
                self._misquoted = True
