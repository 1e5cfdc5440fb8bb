"""The words of `rules/headings.yaml`, by which a table's columns are recognized."""

import yaml

from exttok.files.locations import RULES

_LISTS = yaml.safe_load((RULES / "headings.yaml").read_bytes())
REPOSITORY_SYNONYMS: dict[str, list[str]] = _LISTS["repository"]
EXPANSION_HINTS: set[str] = set(_LISTS["expansion-hints"])
SENSE_HEADINGS: dict[str, list[str]] = _LISTS["senses"]
DEFAULT_SENSE: set[str] = set(_LISTS["default-sense"])
WORD_HEADINGS: set[str] = set(_LISTS["word-list"]["word"])
RESULT_HEADINGS: set[str] = set(_LISTS["word-list"]["result"])
IGNORED_HEADINGS: set[str] = set(_LISTS["word-list"]["ignored"])
