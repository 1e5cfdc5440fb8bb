"""Character classes: each becomes a set in a regular expression."""

import sys
from array import array
from typing import Any

import regex

from exttok.engine.pieces import LINE_BREAKS, PARAGRAPH_END
from exttok.files.memo import remembered
from exttok.language.parts import escaped
from exttok.language.syntax import Mistake
from exttok.packs.names import Names
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import Pack

_NOTHING = r"[^\s\S]"


def define_classes(packs: list[Pack], names: Names) -> None:
    changes: dict[str, list[Text | Table]] = {}
    for pack in packs:
        for name, value in pack.named("characters", names.problems):
            edits_inherited = isinstance(value, Table) and "unicode" not in value and "classes" not in value
            changes[str(name)] = [*changes.get(name, []), value] if edits_inherited else [value]
    for class_name in changes:
        _define(class_name, changes, names, ())


def _define(name: str, changes: dict[str, list[Any]], names: Names, chain: tuple[str, ...]) -> str:
    if name not in names.classes:
        members = _NOTHING
        for change in changes[name]:
            if isinstance(change, Text):
                members = _set_of(escaped(change))
                continue
            added = [escaped(change.get("add", "")), *(_property(each, names) for each in change.listed("unicode"))]
            for other in change.listed("classes"):
                with names.reporting(other):
                    names.require("class", other, changes)
                    if other in (*chain, name):
                        raise Mistake(0, f"the class '{other}' is defined in terms of itself")
                    added.append(_define(str(other), changes, names, (*chain, name)))
            members = _set_of("".join(added if members == _NOTHING else [members, *added]))
            if change.get("remove"):
                members = f"[{members}--[{escaped(change['remove'])}]]"
        names.classes[name] = members
    return names.classes[name]


def _set_of(members: str) -> str:
    return f"[{members}]" if members else _NOTHING


def _property(name: Text, names: Names) -> str:
    source = rf"\p{{{name}}}"
    try:
        regex.compile(source)
    except (regex.error, ValueError):
        names.problems.append(name.problem(f"unknown Unicode property '{name}'; try one such as Lu, Nd or Greek"))
        return ""
    return source


def delimiters_of(names: Names) -> str:
    """The members of the class `delimiter`. A line break always cuts, too."""
    return "".join(sorted({*members_of(names.classes["delimiter"]), *LINE_BREAKS, PARAGRAPH_END}))


@remembered
def members_of(source: str) -> str:
    return "".join(regex.findall(source, _every_character(), regex.VERSION1))


def _every_character() -> str:
    codes = array("I", range(sys.maxunicode + 1))
    return codes.tobytes().decode(f"utf-32-{sys.byteorder[0]}e", "surrogatepass")
