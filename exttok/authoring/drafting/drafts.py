"""A pack in the making: it is compiled on top of the user's packs to be tried, and written out when it is right."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from exttok.authoring.yaml_writing import Data, block_lines
from exttok.models.choosers import Models
from exttok.packs.compiling import Compilation
from exttok.packs.stack import Stack
from exttok.testing.running import Suite
from exttok.testing.sources import Sources
from exttok.tokenizer import Tokenizer, models_of, options_of, stack_of

_FILE = Path("/draft.yaml").resolve()
_GRAMMAR = re.compile(
    r"\b(if|glued|spaced|inline|(not )?(followed|preceded) by|then (no )?\w+|at|before|after|token|spelled|or)\b"
    r"|(?<=[\"\]])i\b|\b(from|to|except)\b|\b(optional|small|\d+ (to \d+|or more))\b"
)
_NAME_WORDS, _NAME_CHARACTERS = 5, 50


@dataclass
class Item:
    """A repository, a transducer or a rule, with its keys."""

    section: str
    id: str
    settings: dict[str, Data]
    comment: str = ""


@dataclass
class Draft:
    items: list[Item] = field(default_factory=list)
    types: dict[str, str] = field(default_factory=dict)  # each new one, and its parent if it has one
    disabled: list[str] = field(default_factory=list)
    overrides: list[str] = field(default_factory=list)
    examples: list[Data] = field(default_factory=list)

    def sections(self) -> dict[str, Data]:
        def listed(section: str) -> list[Data]:
            return [
                {"#": each.comment, "id": each.id, **each.settings} for each in self.items if each.section == section
            ]

        sections: dict[str, Data] = {
            "disable": list(self.disabled),
            "overrides": list(self.overrides),
            "types": {name: {"parent": parent} if parent else {} for name, parent in self.types.items()},
            "repositories": {each.id: each.settings for each in self.items if each.section == "repositories"},
            "transducers": listed("transducers"),
            "rules": listed("rules"),
            "examples": self.examples,
        }
        return {name: body for name, body in sections.items() if body}

    def yaml(self, heading: str = "", extends: Sequence[str] = ()) -> str:
        lines = [f"# {line}" for line in heading.splitlines()]
        lines += block_lines({"format": "1", "extends": tuple(extends)} if extends else {"format": "1"})
        for name, body in self.sections().items():
            lines.append("")
            if name == "overrides":
                lines.append("# This file changes what the examples of these inherited rules show.")
            lines += block_lines({name: body})
        return "\n".join(lines) + "\n"


def stacked(base: Tokenizer, draft: Draft, drafts: Mapping[Path, str] | None = None) -> Tokenizer:
    """`drafts` holds the unsaved texts from which the base was compiled."""
    files = [pack.file for pack in stack_of(base).packs]
    return with_stack(base, Compilation([*files, _FILE], {**(drafts or {}), _FILE: draft.yaml()}).stack)


def with_stack(base: Tokenizer, stack: Stack) -> Tokenizer:
    """With the base's options, and the model files that it has read."""
    options = options_of(base)
    return Tokenizer(stack, options, Models(stack, options.chooser, options.tag, models_of(base).files))


def broken_examples(tokenizer: Tokenizer, texts: Collection[str] | None = None) -> list[str]:
    """What the last pack must list under `overrides`. Only examples with these `texts` are tried, if any are given."""
    suite = Suite(tokenizer)
    cases = (case for case in suite.cases if case.kind == "inherited" and (texts is None or case.text in texts))
    return list(dict.fromkeys(case.owner or case.text for case in cases if suite.run(case).status == "failed"))


class Ids:
    """Gives out ids that the stack does not have."""

    def __init__(self, base: Tokenizer, taken: Iterable[str] = ()) -> None:
        self._taken = {*Sources(stack_of(base)).known, *taken}

    def free(self, stem: str) -> str:
        name = next(name for name in numbered(stem) if name not in self._taken)
        self._taken.add(name)
        return name


def numbered(stem: str) -> Iterator[str]:
    yield stem
    yield from (f"{stem}-{number}" for number in count(2))


def id_in_words(verb: str, rule: str) -> str:
    """An id in the words of the rule itself: join-degree-c, split-number-comma."""
    named = re.sub(r'"([^\w\s"])[^\w\s"]*"', lambda mark: f" {_name_of(mark[1])} ", rule)
    words = list(dict.fromkeys(re.findall(r"[^\W_]+", f"{verb} {_GRAMMAR.sub(' ', named)}".lower())))
    return "-".join(words[:_NAME_WORDS])[:_NAME_CHARACTERS].rstrip("-")


def _name_of(mark: str) -> str:
    known = {".": "period", "#": "hash", "_": "underscore", "/": "slash"}
    return known.get(mark) or re.split("[ -]", unicodedata.name(mark, ""))[0]
