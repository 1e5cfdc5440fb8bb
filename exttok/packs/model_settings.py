"""The `models` section of a stack of packs."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from exttok.engine.ruleset import Rule, TokenType
from exttok.errors import Place, Problem, did_you_mean
from exttok.packs.names import Names
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import PackReader

_FILES = ("tagger", "boundaries")
_THRESHOLDS = ("sentence-threshold", "token-threshold")
_NEEDS = {"hmm0": "tagger", "hmm": "tagger", "crf": "boundaries"}


def read_model_settings(reader: PackReader, training: bool) -> tuple[dict[str, Path], dict[str, str]]:
    """The files by kind, and the other settings. A later pack's word wins; `none` takes an inherited model away."""
    names: dict[str, Text] = {}
    settings: dict[str, str] = {}
    for layer, pack in enumerate(reader.packs):
        table = pack.main.get("models") or Table()
        for kind in filter(table.__contains__, _FILES):
            names[kind] = table[kind]
            if table[kind] == "none" and _NEEDS.get(settings.get("chooser", "")) == kind:
                del settings["chooser"]
        if "tagger" in table:  # another tagger has its own tag set
            settings.pop("tags", None)
        if "boundaries" in table:
            settings["boundaries-layer"] = str(layer)
        if "tags" in table:
            settings["tags"] = " ".join(table.listed("tags"))
        if "chooser" in table:
            settings["chooser"] = str(table["chooser"])
        for key in filter(table.__contains__, _THRESHOLDS):
            if _is_chance(table[key]):
                settings[key] = str(table[key])
            else:
                reader.problems.append(table[key].problem(f"{key} is a number above 0 and below 1, such as 0.5"))
    files = {}
    for kind, name in names.items():
        absent = training and not os.path.isfile(Path(name.source.name).parent / name)
        if name != "none" and not absent and (path := reader.find(name)):
            files[kind] = path
    return files, settings


def _is_chance(text: str) -> bool:
    try:
        return 0 < float(text) < 1
    except ValueError:
        return False


def check_tags(declared: Sequence[str], types: Mapping[str, TokenType], rules: Iterable[Rule], names: Names) -> None:
    """If the stack declares a tag set, its types, rules and entries keep to it."""
    if not declared:
        return
    known = {*declared, *(f"{tag}?" for tag in declared)}
    uses: list[tuple[Place | None, Sequence[object]]] = [(kind.place, kind.tags) for kind in types.values()]
    for rule in rules:
        uses += [(rule.origin.place, action.values) for action in rule.token_actions if action.verb == "tag"]
    if not all(known.issuperset(meaning.tags) for meaning in names.lexicon.meanings):
        uses += [(entry.origin.place, entry.meaning.tags) for _, entry in names.lexicon]
    reported = set()
    for place, tags in uses:
        for tag in map(str, tags):
            if place and tag not in known and (place.file, tag) not in reported:
                reported.add((place.file, tag))
                message = f"'{tag}' is not among the tags that 'models' declares.{did_you_mean(tag, declared)}"
                names.problems.append(Problem(place, message))
