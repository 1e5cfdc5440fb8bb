"""Writes plain data as the YAML that a person would write."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

_PLAIN = re.compile(r"[\w(][^#]*")


class Written(NamedTuple):
    """One line that is YAML already. A `comment` follows it wherever there is room."""

    line: str
    in_brackets: str
    comment: str = ""


# A tuple is a list on one line. The key "#" holds a comment on its mapping.
Data: TypeAlias = "str | Written | Sequence[Data] | Mapping[str, Data]"


def scalar(text: str, in_brackets: bool = False) -> str:
    """A text as one line of YAML, with quotes only if it needs them."""
    if not text.isprintable():
        escaped = text.replace("\\", "\\\\").replace('"', '\\"')
        return '"' + "".join(each if each.isprintable() else _escape(each) for each in escaped) + '"'
    plain = _PLAIN.fullmatch(text) and ": " not in text and not text.endswith((":", " "))
    if plain and not (in_brackets and re.search(r"[][{},?:]", text)):
        return text
    return "'" + text.replace("'", "''") + "'"


def _escape(character: str) -> str:
    code = ord(character)
    return {"\n": r"\n", "\r": r"\r", "\t": r"\t"}.get(
        character, f"\\u{code:04x}" if code < 1 << 16 else f"\\U{code:08x}"
    )


def one_line_of(data: Data, in_brackets: bool = False) -> str:
    if isinstance(data, Written):
        return data.in_brackets if in_brackets else data.line + f"  # {data.comment}" * bool(data.comment)
    if isinstance(data, str):
        return scalar(data, in_brackets)
    if isinstance(data, Mapping):
        pairs = (f"{scalar(key, True)}: {one_line_of(value, True)}" for key, value in data.items() if key != "#")
        return "{" + ", ".join(pairs) + "}"
    return "[" + ", ".join(one_line_of(each, True) for each in data) + "]"


def block_lines(data: Data) -> Iterator[str]:
    if isinstance(data, Mapping):
        for key, value in data.items():
            if key == "#":
                continue
            if _fits_a_line(value):
                yield f"{scalar(key)}: {one_line_of(value)}"
            else:
                yield from (f"{scalar(key)}:", *(line and f"  {line}" for line in block_lines(value)))
    elif isinstance(data, list):
        for index, item in enumerate(data):
            if isinstance(item, Mapping) and "id" in item:
                yield from [""] * bool(index) + [f"# {item['#']}"] * bool(item.get("#")) if "#" in item else ()
            first, *rest = block_lines(item)
            yield from (f"- {first}", *(f"  {line}" for line in rest))
    else:
        yield one_line_of(data)


def _fits_a_line(data: Data) -> bool:
    return isinstance(data, str | tuple) or not data or (isinstance(data, Mapping) and data.keys() == {"parent"})
