"""Joins a stack's models to the engine: they choose among open readings, and tag."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from exttok.decoding import read_bytes
from exttok.document import Columns
from exttok.errors import ExttokError, ModelError, did_you_mean
from exttok.lattice.best_path import Chooser
from exttok.lattice.sentences import BreakModel
from exttok.lattice.trace import Edge
from exttok.lattice.viterbi import viterbi
from exttok.models.hmm import BOUNDARY, NO_TAG, Hmm
from exttok.packs.stack import Stack
from exttok.pieces import Piece

CHOOSERS = ("none", "hmm")
_BEAM = 7.0


class Models:
    """Holds the model files' bytes, so that it pickles whole, and reads each on first use."""

    def __init__(self, stack: Stack, chooser: str | None, tag: bool) -> None:
        self._files = {kind: (read_bytes(path), str(path)) for kind, path in stack.model_files.items()}
        self._type_tags = {name: kind.tags for name, kind in stack.ruleset.types.items()}
        chooser = chooser or stack.model_settings.get("chooser") or ("hmm" if "tagger" in self._files else "none")
        if chooser not in CHOOSERS:
            raise ExttokError(f"the chooser is one of {', '.join(CHOOSERS)}.{did_you_mean(chooser, CHOOSERS)}")
        if (tag or chooser == "hmm") and "tagger" not in self._files:
            raise ModelError(f"the pack '{stack.packs[-1].name}' has no tagger; 'exttok train tagger' makes one")
        self.chooser: Chooser | None = self if chooser == "hmm" else None
        self.break_model: BreakModel | None = None

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "hmm"}

    @cached_property
    def hmm(self) -> Hmm:
        return Hmm(*self._files["tagger"])

    def choose(self, edges: Sequence[Edge]) -> list[Edge]:
        return viterbi(edges, self._emissions, self.hmm.transitions, (NO_TAG, NO_TAG)).edges

    def tag(self, columns: Columns) -> list[str | None]:
        tags: list[str | None] = []
        for first, stop in pairwise([0, *columns.sentence_ends]):
            pieces = columns.pieces[first:stop]
            edges = list(map(Edge, columns.starts[first:stop], pieces))
            reading = viterbi(edges, self._emissions, self.hmm.transitions, (BOUNDARY, BOUNDARY), BOUNDARY, _BEAM)
            for piece, number in zip(pieces, reading.tags, strict=True):
                allowed, name = self._allowed(piece), self.hmm.tags[number]
                tags.append(name if not allowed or name in allowed else allowed[0])
        return tags

    def _allowed(self, piece: Piece) -> tuple[str, ...]:
        return piece.tags or self._type_tags[piece.type]

    def _emissions(self, edge: Edge) -> Sequence[tuple[int, float]]:
        piece = edge.piece
        return self.hmm.emissions(piece.form, self._allowed(piece)) if piece.text else [(BOUNDARY, 0.0)]
