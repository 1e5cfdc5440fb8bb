"""The tree of token types."""

from copy import copy

from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import ROOT_TYPE, TokenType
from exttok.packs.names import Names
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import Pack
from exttok.packs.token_keys import BODIES, FRAGMENTS, KEYS, TokenKeys


class TypeTree:
    """Declares all names first, since repositories need them and a type's pattern may need repositories."""

    def __init__(self, packs: list[Pack], names: Names) -> None:
        self._names = names
        self._keys: dict[str, Text] = {}
        self._settings: dict[str, Table] = {ROOT_TYPE: Table()}
        self._shapes: dict[str, tuple[Table, bool]] = {}  # with whether a shipped pack says it
        for pack in packs:
            for name, table in pack.named("types", names.problems):
                self._keys[str(name)] = name
                settings = self._settings.setdefault(str(name), Table())
                if isinstance(table, Table):
                    settings.update(table)
                    if table.keys() & KEYS:
                        self._shapes[name] = self._with_inherited_shape(name, table), pack.info.shipped
        names.types = {name: name for name in self._settings}
        for type_name, settings in self._settings.items():
            for alias in settings.listed("aliases"):
                if alias not in self._settings:  # a type of that name takes the alias over
                    names.types[str(alias)] = type_name

    def _with_inherited_shape(self, name: str, table: Table) -> Table:
        """`except` alone narrows what an earlier pack has said."""
        if name not in self._shapes or table.keys() & (*BODIES, *FRAGMENTS):
            return table
        both = copy(table)
        both.update((key, value) for key, value in self._shapes[name][0].items() if key not in table)
        return both

    def _shape(self, name: str) -> Pattern | None:
        table, shipped = self._shapes[name]
        keys = TokenKeys(self._names, shipped, allow_spaces=True)
        part = keys.narrowed(keys.body(table), table, whole_token=True)
        key = next(key for key in KEYS if key in table)
        with self._names.reporting(table.key(key)):
            return None if keys.faulty else keys.scope.compile(part, Origin(name, -1, table[key].place), keys.words)
        return None

    def build(self) -> dict[str, TokenType]:
        parents = {
            name: self._names.type_of(settings.get("parent")) or ROOT_TYPE
            for name, settings in self._settings.items()
            if name != ROOT_TYPE
        }
        return {name: self._build(name, self._lineage(name, parents)) for name in self._settings}

    def _lineage(self, name: str, parents: dict[str, str]) -> tuple[str, ...]:
        lineage = {name: None}
        current = name
        while current in parents:
            current = parents[current]
            if current in lineage:
                if current == name:
                    message = f"these types are each other's parents: {' -> '.join([*lineage, name])}"
                    self._names.problems.append(self._settings[name]["parent"].problem(message))
                break
            lineage[current] = None
        return tuple(lineage)

    def _build(self, name: str, lineage: tuple[str, ...]) -> TokenType:
        ancestry = [self._settings[each] for each in lineage]
        tags = next((settings.listed("tag") for settings in ancestry if "tag" in settings), [])
        fused = next((settings.flag("fused") for settings in ancestry if "fused" in settings), False)
        shape = self._shape(name) if name in self._shapes else None
        aliases = tuple(map(str, ancestry[0].listed("aliases")))
        place = self._keys[name].place if name in self._keys else None
        return TokenType(name, lineage, aliases, tuple(map(str, tags)), fused, shape, place)
