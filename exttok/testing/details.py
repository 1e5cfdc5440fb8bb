"""What a token carries besides its text, form and type. `diff` and snapshots compare these too."""

from typing import Literal, NamedTuple

from exttok import limits
from exttok.engine.pieces import Piece
from exttok.engine.ruleset import Ruleset
from exttok.formats.display import one_line
from exttok.models.tagger import allowed_tags, lexicons_of


class Detail(NamedTuple):
    kind: Literal["expansion", "tag", "attribute"]
    label: str
    value: str

    def __str__(self) -> str:
        return f"{self.label}: {self.value}"


class Details(dict[Piece, tuple[Detail, ...]]):
    """Those of each piece and of its parts. The tags are the ones that the packs allow, whatever a tagger picks."""

    def __init__(self, ruleset: Ruleset) -> None:
        self._ruleset = ruleset
        self._lexicons = lexicons_of(ruleset)

    def __missing__(self, piece: Piece) -> tuple[Detail, ...]:
        found = self._own(piece)
        for part in piece.parts:
            found += [each._replace(label=f"{each.label} of {one_line(part.text)}") for each in self._own(part)]
        if len(self) >= limits.CACHED_SPELLINGS:
            self.clear()
        self[piece] = details = tuple(found)
        return details

    def _own(self, piece: Piece) -> list[Detail]:
        details = [
            Detail("expansion", "expansion", " ".join(word.form for word in piece.expansion)),
            Detail("tag", "tag", " ".join(allowed_tags(self._ruleset, self._lexicons, piece))),
            *(Detail("attribute", f"attribute {name}", value) for name, value in sorted(piece.attributes)),
        ]
        return [each for each in details if each.value]
