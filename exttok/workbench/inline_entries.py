"""The entries that a YAML file lists for a repository, as rows. An edit changes only the characters of its row."""

from contextlib import suppress
from typing import Any, NamedTuple

import yaml

from exttok.authoring.editing import end_of_last_line, value_of
from exttok.authoring.yaml_writing import scalar
from exttok.errors import InputError, Problem
from exttok.packs.positioned import Table, read_yaml, with_plain_layout
from exttok.packs.repository_files import COLUMNS

_LINE_WIDTH = 116


class _Item(NamedTuple):
    key: yaml.Node
    value: yaml.Node | None
    whole: yaml.Node | None  # the item of a list that is this entry and nothing else


class InlineEntries:
    def __init__(self, source: str, repository: str) -> None:
        problems: list[Problem] = []
        if not isinstance(read_yaml(source, "", problems), Table) or problems:
            raise InputError("the file has a mistake in its YAML; mend that in its text first")
        self._source = source = with_plain_layout(source)
        self._path = ["repositories", repository, "entries"]
        self._nodes: list[Any] = [yaml.compose(source, yaml.BaseLoader)]  # along the path, as far as it exists
        for key in self._path:
            if (node := value_of(self._nodes[-1], key)) is None:
                break
            self._nodes.append(node)
        self._items = _items(self._nodes[-1]) if len(self._nodes) > len(self._path) else []
        self.columns = {name: name for name in COLUMNS}
        self.rows = list(map(_cells, self._items))
        self.lines = [item.key.start_mark.line + 1 for item in self._items]

    def edited(self, index: int | None, cells: dict[str, str] | None) -> str:
        """With no index the row is added, and with no cells it is removed."""
        if cells and index is not None and _has_more_than_columns(self._items[index]):
            raise InputError("this entry has senses or attributes, which the table does not show; edit its text")
        cells = cells and {name: cells[name] for name in COLUMNS if cells.get(name)}
        if index is None:
            start, end, text = self._addition(cells or {})
        else:
            start, end, text = self._replacement(self._items[index], cells) if cells else self._removal(index)
        edited, rows = self._source[:start] + text + self._source[end:], list(self.rows)
        rows[slice(len(rows), None) if index is None else slice(index, index + 1)] = [cells] if cells else []
        # Anchors, comments inside a row and other rare layouts make the same characters mean something else.
        with suppress(InputError):
            after = InlineEntries(edited, self._path[1])
            if after.rows == rows and after._rest() == self._rest() and _comments(edited) >= _comments(self._source):
                return edited
        raise InputError("this row cannot be changed as a table without touching what is around it; edit its text")

    def _rest(self) -> Any:
        whole = holder = yaml.load(self._source, yaml.BaseLoader)
        for key in self._path[:-1]:
            holder[key] = dict(holder[key]) if isinstance(holder.get(key), dict) else {}  # a copy, unlike its aliases
            holder = holder[key]
        holder.pop(self._path[-1], None)
        return whole

    def _written(self, cells: dict[str, str], holder: yaml.Node | None) -> str:
        flow = isinstance(holder, yaml.CollectionNode) and bool(holder.flow_style)
        listed = not isinstance(holder, yaml.MappingNode)
        entry, fields = scalar(cells["entry"], flow), {name: cells[name] for name in cells if name != "entry"}
        if not fields and listed:
            return entry
        if set(fields) <= {"expansion"}:
            pair = f"{entry}: {scalar(fields.get('expansion', ''), flow)}"
        else:
            pair = f"{entry}: {{{', '.join(f'{name}: {scalar(value, True)}' for name, value in fields.items())}}}"
        return f"{{{pair}}}" if flow and listed else pair

    def _span(self, item: _Item) -> tuple[int, int]:
        node = item.whole or item.value or item.key
        while isinstance(node, yaml.CollectionNode) and not node.flow_style:
            node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
        return (item.whole or item.key).start_mark.index, len(self._source[: node.end_mark.index].rstrip())

    def _replacement(self, item: _Item, cells: dict[str, str]) -> tuple[int, int, str]:
        return *self._span(item), self._written(cells, self._nodes[-1])

    def _removal(self, index: int) -> tuple[int, int, str]:
        source, entries = self._source, self._nodes[-1]
        start, end = self._span(self._items[index])
        if entries.flow_style:
            rest = source[end:].lstrip(" ")
            if rest.startswith(","):
                return start, len(source) - len(rest[1:].lstrip(" ")), ""
            return len(source[:start].rstrip(" ").removesuffix(",")) if index else start, end, ""
        line_start, line_end = source.rfind("\n", 0, start), (source + "\n").index("\n", end)
        comment = source[end:line_end].strip()
        left = f"\n{' ' * entries.start_mark.column}{comment}" if comment else ""
        if len(self._items) > 1:
            return line_start, line_end, left
        key = next(key for key, value in self._nodes[-2].value if value is entries)
        colon = source.index(":", key.end_mark.index) + 1
        return colon, line_end, " []" + source[colon:line_start] + left

    def _addition(self, cells: dict[str, str]) -> tuple[int, int, str]:
        source, holder = self._source, self._nodes[-1]
        missing = self._path[len(self._nodes) - 1 :]
        if isinstance(holder, yaml.CollectionNode) and holder.flow_style:
            text = self._written(cells, yaml.SequenceNode("", [], flow_style=True) if missing else holder)
            for depth, key in enumerate(reversed(missing)):
                text = f"{scalar(key, True)}: " + (f"{{{text}}}" if depth else f"[{text}]")
            if not holder.value:
                return holder.end_mark.index - 1, holder.end_mark.index - 1, text
            last = (holder.value[-1][1] if isinstance(holder, yaml.MappingNode) else holder.value[-1]).end_mark
            margin = holder.start_mark.column + 1 if last.column + len(text) > _LINE_WIDTH else 0
            return last.index, last.index, (f",\n{' ' * margin}" if margin else ", ") + text
        if isinstance(holder, yaml.CollectionNode):
            margin = holder.start_mark.column
        else:  # a key with nothing after it
            margin = self._nodes[-2].start_mark.column + 2
        row = self._written(cells, None if missing else holder)
        lines = [
            *(f"{scalar(key)}:" for key in missing),
            row if isinstance(holder, yaml.MappingNode) and not missing else f"- {row}",
        ]
        text = "".join(f"\n{' ' * (margin + 2 * depth)}{line}" for depth, line in enumerate(lines))
        at = end_of_last_line(source, holder)
        return at, at, "\n" * (holder is self._nodes[0]) + text


def _items(entries: yaml.Node) -> list[_Item]:
    if isinstance(entries, yaml.MappingNode):
        return [_Item(key, value, None) for key, value in entries.value]
    items = []
    for node in entries.value if isinstance(entries, yaml.SequenceNode) else ():
        pairs = node.value if isinstance(node, yaml.MappingNode) else [(node, None)]
        items += [_Item(key, value, node if len(pairs) == 1 else None) for key, value in pairs]
    return items


def _has_more_than_columns(item: _Item) -> bool:
    if isinstance(item.value, yaml.MappingNode):
        return any(key.value not in COLUMNS for key, _ in item.value.value)
    return isinstance(item.value, yaml.SequenceNode)


def _cells(item: _Item) -> dict[str, str]:
    if isinstance(item.value, yaml.MappingNode):
        fields = {key.value: _words(value) for key, value in item.value.value}
    else:
        fields = {"expansion": _words(item.value)} if isinstance(item.value, yaml.ScalarNode) else {}
    return {"entry": _words(item.key)} | {name: value for name, value in fields.items() if value}


def _words(node: yaml.Node) -> str:
    if isinstance(node, yaml.SequenceNode):
        return " ".join(map(_words, node.value))
    return " ".join(node.value.split()) if isinstance(node, yaml.ScalarNode) else ""


def _comments(source: str) -> int:
    """Any # that is in no scalar belongs to a comment."""
    scalars = (token for token in yaml.scan(source, yaml.BaseLoader) if isinstance(token, yaml.ScalarToken))
    return source.count("#") - sum(source.count("#", each.start_mark.index, each.end_mark.index) for each in scalars)
