"""Puts a new reading into a lattice: beside the old ones if it is a `maybe`, and else in their place."""

from exttok import limits
from exttok.engine.actions import protector
from exttok.engine.classifier import Classifier
from exttok.engine.lattice import Arc, Lattice, start_of
from exttok.engine.pieces import Origin, Piece, wider
from exttok.engine.senses import SenseChooser
from exttok.engine.trace import Rewrite, Trace
from exttok.errors import RuleError

_REWRITES_OF_A_SUSPECT = 2  # a rule that rewrote a span more often than this is named as part of a loop


class Changer:
    def __init__(
        self, lattice: Lattice, classifier: Classifier, trace: Trace | None, senses: SenseChooser | None
    ) -> None:
        self.lattice = lattice
        self._senses = senses
        self._classifier = classifier
        self._trace = trace
        self._history: dict[tuple[int, int], list[Origin]] = {}  # who rewrote each span

    def rewrite(self, path: list[Arc], after: list[Piece], origin: Origin, maybe: bool, blocked: Origin | None) -> None:
        """`blocked` is the origin of a later pack's token that forbids the change, if one is known already."""
        lattice, start = self.lattice, path[0].start
        if self._senses is not None:
            after = self._senses.settled_path(start, after)
        if not maybe and not blocked:
            blocked = protector([arc.piece for arc in lattice.rivals_of(path)], origin.layer, merging=False)
        if self._trace:
            before = tuple([arc.piece for arc in path])
            self._trace.rewrites.append(Rewrite(start, origin, maybe, before, tuple(after), blocked))
        if blocked:
            return
        known = len(lattice.added)
        if not maybe:
            self._refuse_a_loop(start, path[-1].end, origin, after)
            lattice.impose(start, after)
        elif self._has_room(start, after):
            lattice.add_path(start, after, is_open=True)
        self.close_gaps(lattice.added[known:])

    def close_gaps(self, arcs: list[Arc]) -> None:
        """Turn each dropped token among these into a longer gap after the tokens before, so rules see across it."""
        lattice = self.lattice
        empty = [arc for arc in arcs if arc.piece.dropped]
        for arc in sorted(empty, key=start_of) if empty else empty:
            if arc.removed:
                continue
            dropped = arc.piece
            for previous in lattice.arriving(arc.start):
                piece = previous.piece
                gap, spacing = piece.gap + dropped.text + dropped.gap, wider(piece.spacing, dropped.spacing)
                longer = self._classifier.changed(piece, gap=gap, spacing=spacing)
                lattice.add(previous.start, longer, arc.open or previous.open)
            lattice.remove([arc])

    def _has_room(self, node: int, pieces: list[Piece]) -> bool:
        for piece in pieces:
            if len(self.lattice.leaving(node)) >= limits.READINGS_AT_A_POSITION:
                return False
            node += piece.advance
        return True

    def _refuse_a_loop(self, start: int, end: int, origin: Origin, pieces: list[Piece]) -> None:
        history = self._history.setdefault((start, end), [])
        history.append(origin)
        if len(history) <= limits.REWRITES_OF_A_SPAN:
            return
        suspects = {
            suspect
            for (left, right), origins in self._history.items()
            if left < end and right > start
            for suspect in origins
            if origins.count(suspect) > _REWRITES_OF_A_SUSPECT
        }
        names = ", ".join(sorted(f"'{each.rule}' ({each.place})" for each in suspects or set(history)))
        text = "".join(piece.text + piece.gap for piece in pieces).strip()
        raise RuleError(
            f"these rules loop on {text[:60]!r}: {names}. They rewrote it more often than the limit of "
            f"{limits.REWRITES_OF_A_SPAN} times. Narrow one condition, so that it does not undo the other."
        )
