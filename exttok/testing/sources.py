"""Names the rule, transducer or entry behind an origin, for reports."""

from dataclasses import dataclass

from exttok.engine.pieces import Origin
from exttok.engine.sections import UNLISTED
from exttok.errors import Place
from exttok.formats.display import short_place, visible
from exttok.packs.stack import Stack


@dataclass(frozen=True)
class Source:
    id: str
    kind: str  # rule, transducer, repository or built-in
    file: str | None = None
    line: int | None = None

    @property
    def where(self) -> str:
        return short_place(Place(self.file, self.line or 0)) if self.file else ""

    def __str__(self) -> str:
        return f"'{visible(self.id)}'" + (f" ({self.where})" if self.file else "")


class Sources:
    def __init__(self, stack: Stack) -> None:
        ruleset = stack.ruleset
        self.known = {UNLISTED.rule: Source(UNLISTED.rule, "built-in")} if ruleset.headings else {}
        for meaning in ruleset.lexicon.meanings:
            self.known[meaning.repository] = Source(meaning.repository, "repository", meaning.file)
        for name, place in stack.declarations.repositories:
            self.known[name] = Source(name, "repository", place.file, place.line)
        self._items = {each.origin[:3]: "transducer" for each in ruleset.transducers}
        self._items |= {each.origin[:3]: "rule" for each in ruleset.rules}
        for item in self._items:
            self.known[item[0]] = self.of(Origin(*item))

    def of(self, origin: Origin) -> Source:
        if origin.place is None:
            return Source(origin.rule, "built-in")
        return Source(origin.rule, self._items.get(origin[:3], "repository"), origin.place.file, origin.place.line)
