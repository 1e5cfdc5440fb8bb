"""Scores the readings that rules leave open, by the HMM, the token CRF or both."""

from collections.abc import Sequence

from exttok.engine.best_path import Window
from exttok.engine.lattice import Edge
from exttok.engine.pieces import GLUED
from exttok.engine.viterbi import History, Options, Reading, Steps, viterbi
from exttok.models.hmm import UNKNOWN
from exttok.models.memo import Memo
from exttok.models.tagger import Tagger
from exttok.models.token_crf import Cuts, TokenCrf

_CRF_WEIGHT = 4.0  # against the HMM's 1: the CRF was trained on this very question
_TIE_BREAK = 1e-6  # of equal readings, the firm one wins
_BEAM = 10.0
_ONE_STATE: Sequence[Options] = [[(0, 0.0)]]
_NO_STEPS: Steps = {(before, last): {0: 0.0} for before in (UNKNOWN, 0) for last in (UNKNOWN, 0)}


class PathChooser:
    def __init__(self, tagger: Tagger | None, crf: TokenCrf | None, ordered: bool) -> None:
        """Unless it is `ordered`, the HMM is of order zero: it scores each word with no regard to its neighbours."""
        self._tagger = tagger
        self._crf = crf
        self._steps = _NO_STEPS
        if tagger and ordered:
            self._steps = tagger.hmm.running_steps
        elif tagger:
            prior = dict(enumerate(tagger.hmm.log_prior))
            self._steps = Memo[History, dict[int, float]](lambda history: prior)

    def choose(self, window: Window) -> list[Edge]:
        return self._best(window, window.edges).edges

    def score(self, window: Window, path: list[Edge]) -> float:
        return self._best(window, path).score

    def _best(self, window: Window, edges: list[Edge]) -> Reading:
        cuts = self._crf.cuts_in(window) if self._crf else {}
        heads = {edge.start: edge.piece.text[:1] for edge in window.edges}
        return viterbi(edges, lambda edge: self._emit(edge, cuts, heads), self._steps, (UNKNOWN, UNKNOWN), None, _BEAM)

    def _emit(self, edge: Edge, cuts: Cuts, heads: dict[int, str]) -> tuple[float, Sequence[Options]]:
        """`heads` has the character at each node."""
        own = -_TIE_BREAK if edge.open else 0.0
        if self._crf and cuts:
            own += self._crf.score_edge(edge, cuts) * (_CRF_WEIGHT if self._tagger else 1.0)
        if self._tagger is None:
            return own, _ONE_STATE
        piece, hmm = edge.piece, self._tagger.hmm
        options = self._tagger.words[piece].options
        if piece.form == piece.text:  # a period is seldom glued to a digit, so "0.123" is unlikely to be three
            own += hmm.spacing[piece.form, heads.get(edge.start + piece.advance, "")][piece.spacing == GLUED]
        return own + self._tagger.bonuses[piece], options
