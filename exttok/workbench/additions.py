"""Merges rules, lists and ids into a pack's text, and leaves its comments and layout as they are."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import yaml

from exttok.authoring.editing import end_of_last_line, value_of
from exttok.authoring.yaml_writing import Data, block_lines, one_line_of
from exttok.errors import InputError, Problem
from exttok.packs.positioned import Table, read_yaml, with_plain_layout

Edit = tuple[int, int, str]  # the text that takes the place of some characters


def with_additions(source: str, additions: Mapping[str, Data]) -> str:
    """Lists grow, mappings are merged, and any other value is replaced."""
    problems: list[Problem] = []
    if not isinstance(read_yaml(source, "", problems), Table) or problems:
        raise InputError("the pack has a mistake in its YAML; mend that on the Edit page first")
    edited = source = with_plain_layout(source)
    for name, data in additions.items():
        for start, end, text in sorted(_edits(edited, _root(edited), {name: data}), reverse=True):
            edited = edited[:start] + text + edited[end:]
    # Anchors and other rare layouts could make the same characters mean something else.
    with suppress(yaml.YAMLError):
        if _read(edited) == _merged(_read(source), additions):
            return edited
    pasted = "\n".join(block_lines(additions))
    raise InputError(f"this cannot be added to the layout of your pack; paste it in yourself:\n{pasted}")


def _root(source: str) -> yaml.MappingNode:
    root = yaml.compose(source, yaml.BaseLoader)
    assert isinstance(root, yaml.MappingNode)
    return root


def _read(source: str) -> Any:
    return yaml.load(source, yaml.BaseLoader)


def _merged(old: Any, new: Data) -> Any:
    if isinstance(new, Mapping):
        old = old if isinstance(old, dict) else {}
        return old | {key: _merged(old.get(key), value) for key, value in new.items() if key != "#"}
    added = _read(one_line_of(new, in_brackets=True))
    return (old if isinstance(old, list) else [old] * bool(old)) + added if _is_list(new) else added


def _is_list(data: Data) -> bool:
    return type(data) in (list, tuple)


def _edits(source: str, holder: yaml.MappingNode, additions: Mapping[str, Data]) -> Iterator[Edit]:
    missing = {key: data for key, data in additions.items() if value_of(holder, key) is None}
    if missing:
        yield _appended(source, holder, missing)
    for key, node in holder.value:
        if (data := additions.get(key.value)) is None:
            continue
        if isinstance(node, yaml.MappingNode) and isinstance(data, Mapping):
            yield from _edits(source, node, data)
        elif isinstance(node, yaml.SequenceNode) and _is_list(data):
            yield _appended(source, node, list(data))
        else:
            yield _replaced(source, holder, key, node, data)


def _appended(source: str, node: yaml.CollectionNode, data: Data) -> Edit:
    if node.flow_style:
        last = node.value and (node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])
        at = last.end_mark.index if last else node.end_mark.index - 1
        return at, at, ", " * bool(last) + one_line_of(data)[1:-1]
    is_root = isinstance(node, yaml.MappingNode) and not node.start_mark.column
    at = len(source.rstrip()) if is_root else end_of_last_line(source, node)
    is_set_apart = is_root or (isinstance(data, list) and isinstance(data[0], Mapping) and "id" in data[0])
    return at, at, "\n" * is_set_apart + _block(data, node.start_mark.column)


def _replaced(source: str, holder: yaml.MappingNode, key: yaml.Node, node: yaml.Node, data: Data) -> Edit:
    is_scalar = isinstance(node, yaml.ScalarNode)
    if is_scalar and not node.value and not holder.flow_style and isinstance(data, list | Mapping) and data:
        at = end_of_last_line(source, key)
        return at, at, _block(data, key.start_mark.column + 2)
    if is_scalar and node.value and _is_list(data):  # one value stood for a list of it
        data = [node.value, *data]
    is_block = isinstance(node, yaml.CollectionNode) and not node.flow_style
    end = end_of_last_line(source, node) if is_block else node.end_mark.index
    return key.end_mark.index, end, f": {one_line_of(data, bool(holder.flow_style))}"


def _block(data: Data, margin: int) -> str:
    return "".join("\n" + (line and " " * margin + line) for line in block_lines(data))
