"""Writes examples as YAML, and adds one to a file without touching any other character of it."""

import re
from collections.abc import Sequence

import yaml

from exttok.authoring.yaml_writing import scalar
from exttok.errors import InputError, PackError, Problem
from exttok.packs.examples import ARROW, read_examples
from exttok.packs.names import Names
from exttok.packs.positioned import Table, read_yaml, with_plain_layout
from exttok.packs.stack import Example, ExpectedToken
from exttok.testing.notation import written

_LINE_END = re.compile(r"\r\n|\n|\r|\Z")


def example_yaml(
    text: str,
    tokens: Sequence[ExpectedToken],
    in_brackets: bool = False,
    one_sentence: bool = False,
    all_forms: bool = False,
) -> str:
    """One line of YAML, to follow a dash under `examples`. `notation.tokens_of` gives a document's tokens.

    An example with no break leaves breaks unchecked, unless `one_sentence` says that there must be none.
    A form that equals its token's text is left unchecked too, unless `all_forms` is set.
    """
    tokens = [each._replace(form=None) if each.form == each.text and not all_forms else each for each in tokens]
    if not tokens:
        raise InputError("an example needs at least one token")
    tokens[-1] = tokens[-1]._replace(ends_sentence=False)
    expected = written(tokens, all_forms)
    lines = [
        scalar(text + ARROW + expected, in_brackets),
        f"{{text: {scalar(text, True)}, tokens: {scalar(expected, True)}}}",
    ]
    if one_sentence:
        text = text.strip()
        lines = [f"{{sentences: [{scalar(text, True)}], tokens: {scalar(expected, True)}}}"]
    for line in lines:
        if [(each.text, each.tokens) for each in _read_back(line, tokens)] == [(text, tuple(tokens))]:
            return line
    raise InputError(f"these tokens cannot be written as an example, since they read as its notation: {expected!r}")


def _read_back(line: str, tokens: Sequence[ExpectedToken]) -> list[Example]:
    names = Names([], complete=True)
    names.types = {each.type: each.type for each in tokens if each.type}
    table = read_yaml(f"examples:\n- {line}", "", [])
    return list(read_examples(table, None, 0, names)) if isinstance(table, Table) else []


def with_example(
    source: str,
    text: str,
    tokens: Sequence[ExpectedToken],
    owner: str | None = None,
    one_sentence: bool = False,
    all_forms: bool = False,
) -> str:
    """A pack file's text with one more example: the pack's own, or that of the id `owner` in this file."""
    problems: list[Problem] = []
    if not isinstance(read_yaml(source, "pack", problems), Table) or problems:
        raise PackError(problems) if problems else InputError("the file is not a pack: it has no keys with values")
    source = with_plain_layout(source)
    root = yaml.compose(source, yaml.BaseLoader)
    assert root is not None
    holder = root if owner is None else _holder_of(owner, root)
    line, in_brackets = (example_yaml(text, tokens, each, one_sentence, all_forms) for each in (False, True))
    at, addition = _insertion(source, holder, line, in_brackets)
    line_end = _LINE_END.search(source)
    edited = source[:at] + addition.replace("\n", (line_end and line_end[0]) or "\n") + source[at:]
    # Anchors and other rare layouts could make the same characters mean something else.
    if read_yaml(edited, "pack", problems) is None or problems or _leaves(edited) <= _leaves(source):
        raise InputError(f"the example cannot be added to this layout; paste it yourself: {line}")
    return edited


def _leaves(source: str) -> int:
    return sum(
        isinstance(event, yaml.ScalarEvent) and bool(event.value) for event in yaml.parse(source, yaml.BaseLoader)
    )


def value_of(mapping: yaml.Node | None, key: str) -> yaml.Node | None:
    pairs = mapping.value if isinstance(mapping, yaml.MappingNode) else []
    return next((value for name, value in pairs if name.value == key), None)


def _holder_of(owner: str, root: yaml.Node) -> yaml.Node:
    sections = (value_of(root, name) for name in ("rules", "transducers"))
    items = [item for section in sections if isinstance(section, yaml.SequenceNode) for item in section.value]
    named = [item for item in items if (name := value_of(item, "id")) and name.value == owner]
    holder = named[0] if named else value_of(value_of(root, "repositories"), owner)
    if not isinstance(holder, yaml.MappingNode):
        raise InputError(f"this file has no rule, transducer or repository {owner!r}")
    return holder


def _insertion(source: str, holder: yaml.Node, line: str, in_brackets: str) -> tuple[int, str]:
    examples = value_of(holder, "examples")
    if isinstance(examples, yaml.SequenceNode) and examples.flow_style:
        if not examples.value:
            return examples.end_mark.index - 1, in_brackets
        return examples.value[-1].end_mark.index, f", {in_brackets}"
    if isinstance(holder, yaml.MappingNode) and holder.flow_style:
        return holder.start_mark.index + 1, f"examples: [{in_brackets}]" + ", " * bool(holder.value)
    item, margin = f"- {line}", " " * holder.value[0][0].start_mark.column
    if isinstance(examples, yaml.SequenceNode):
        return end_of_last_line(source, examples), f"\n{' ' * examples.start_mark.column}{item}"
    if examples is not None:
        return end_of_last_line(source, examples), f"\n{margin}  {item}"
    return end_of_last_line(source, holder), "\n" * (not margin) + f"\n{margin}examples:\n{margin}  {item}"


def end_of_last_line(source: str, node: yaml.Node) -> int:
    """A block's own end lies past the comments that follow it, so look for its last value."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    found = _LINE_END.search(source, len(source[: node.end_mark.index].rstrip()))
    return found.start() if found else len(source)
