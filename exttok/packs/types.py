"""The tree of token types."""

from exttok.engine.pieces import Origin
from exttok.engine.ruleset import ROOT_TYPE, TokenType
from exttok.language.expressions import compile_pattern
from exttok.packs.names import Definition, Names
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import Pack


class TypeTree:
    """Declares all names first, since repositories need them and a type's pattern may need repositories."""

    def __init__(self, packs: list[Pack], names: Names) -> None:
        self._names = names
        self._keys: dict[str, Text] = {}
        self._settings: dict[str, Table] = {ROOT_TYPE: Table()}
        self._shapes: dict[str, Definition] = {}
        for pack in packs:
            for name, table in pack.named("types", names.problems):
                self._keys[str(name)] = name
                settings = self._settings.setdefault(str(name), Table())
                if isinstance(table, Table):
                    settings.update(table)
                    if "match" in table:
                        self._shapes[name] = Definition(table["match"], pack.info.shipped)
        names.types = {name: name for name in self._settings}
        for type_name, settings in self._settings.items():
            for alias in settings.listed("aliases"):
                if alias not in self._settings:  # a type of that name takes the alias over
                    names.types[str(alias)] = type_name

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
        shape = None
        if name in self._shapes and (expanded := self._names.expand(self._shapes[name])):
            shape = compile_pattern(expanded, Origin(name, -1, self._shapes[name].text.place))
        aliases = tuple(map(str, ancestry[0].listed("aliases")))
        place = self._keys[name].place if name in self._keys else None
        return TokenType(name, lineage, aliases, tuple(map(str, tags)), fused, shape, place)
