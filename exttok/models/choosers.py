"""Joins a stack's models to the engine: they cut chunks, choose among open readings, end sentences and tag.

A file is checked when the tokenizer is made, but it is unpacked, and its code imported, only on first use.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from exttok.engine.best_path import Chooser, Window
from exttok.engine.chunks import Reviser
from exttok.engine.classifier import Classifier
from exttok.engine.columns import Columns
from exttok.engine.lattice import Edge
from exttok.engine.pieces import Piece
from exttok.engine.pipeline import Pipeline
from exttok.engine.sections import Context
from exttok.engine.sentences import Boundaries, BreakModel
from exttok.engine.trace import Trace
from exttok.errors import ExttokError, ModelError, did_you_mean
from exttok.models.files import ModelFile
from exttok.packs.stack import Stack

if TYPE_CHECKING:
    from exttok.models.early_sentence_crf import EarlySentenceCrf
    from exttok.models.path_chooser import PathChooser
    from exttok.models.sentence_crf import SentenceCrf
    from exttok.models.tagger import Tagger
    from exttok.models.token_crf import TokenCrf

CHOOSERS = ("none", "hmm0", "hmm", "crf")
_EVEN = "0.5"


def read_models(stack: Stack) -> dict[str, ModelFile]:
    return {kind: ModelFile.read(path, kind) for kind, path in stack.model_files.items()}


class Models:
    """Holds the files' bytes, so that it pickles whole. Threads may race to unpack one, to the same result."""

    def __init__(self, stack: Stack, chooser: str | None, tag: bool, files: dict[str, ModelFile] | None = None) -> None:
        self._stack = stack
        self.files = files = read_models(stack) if files is None else files
        fallback = "crf" if "boundaries" in files else "hmm" if "tagger" in files else "none"
        self.name = name = chooser or stack.model_settings.get("chooser") or fallback
        if name not in CHOOSERS:
            raise ExttokError(f"the chooser is one of {', '.join(CHOOSERS)}.{did_you_mean(str(name), CHOOSERS)}")
        for kind, needed in (("tagger", tag or name in ("hmm0", "hmm")), ("boundaries", name == "crf")):
            if needed and kind not in files:
                raise ModelError(
                    f"the pack '{stack.packs[-1].name}' has no {kind} model; 'exttok train {kind}' makes one"
                )
        self.threshold = float(stack.model_settings.get("sentence-threshold", _EVEN))
        self._boundaries = boundaries = files["boundaries"] if name == "crf" else None
        self._cuts_tokens = boundaries is not None and "tokens" in boundaries
        self._tagger: Tagger | None = None
        self._token_crf: TokenCrf | None = None
        self._sentence_crf: SentenceCrf | EarlySentenceCrf | None = None
        self._path_chooser: PathChooser | None = None

    def __reduce__(self) -> tuple[object, ...]:
        return Models, (self._stack, self.name, False, self.files)

    @property
    def chooser(self) -> Chooser | None:
        return self if self._cuts_tokens or (self.name != "none" and "tagger" in self.files) else None

    @property
    def break_model(self) -> BreakModel | None:
        return self if self._boundaries is not None and "sentences" in self._boundaries else None

    @property
    def reviser(self) -> Reviser | None:
        return self._revise if self._cuts_tokens and self.files["boundaries"].facts.get("transducer") else None

    @property
    def tag_column(self) -> str:
        """The column of CoNLL-U that the tagger was trained on."""
        return "upos" if "tagger" in self.files and self.files["tagger"].facts.get("column") == "upos" else "xpos"

    @property
    def tagger(self) -> Tagger:
        if self._tagger is None:
            from exttok.models.hmm import Hmm
            from exttok.models.tagger import Tagger

            hmm, declared = Hmm(self.files["tagger"]), self._stack.model_settings.get("tags", "").split()
            if declared and (others := sorted(set(hmm.tags[1:]).difference(declared))):
                name = self.files["tagger"].name
                raise ModelError(f"{name}: has tags that the pack does not declare: {' '.join(others[:20])}")
            self._tagger = Tagger(hmm, self._stack.ruleset)
        return self._tagger

    def read_and_tag(
        self, pipeline: Pipeline, text: str, trace: Trace | None, n_best: int, context: Context
    ) -> Columns:
        from exttok.models.annotating import Recorder, add_readings, add_tags

        chooser, tagger = self.chooser, self.tagger
        recorder = Recorder(chooser) if n_best and chooser else None
        columns = pipeline.read(text, trace, recorder, context)
        add_tags(columns, tagger)
        if n_best:
            add_readings(columns, tagger, recorder.losers if recorder else [], n_best)
        return columns

    def choose(self, window: Window) -> list[Edge]:
        return self._paths().choose(window)

    def score(self, window: Window, path: list[Edge]) -> float:
        return self._paths().score(window, path)

    def probabilities(self, boundaries: Boundaries) -> dict[int, float]:
        if self._sentence_crf is None:
            self._sentence_crf = self._read_sentence_crf()
        return self._sentence_crf.probabilities(boundaries)

    def _read_sentence_crf(self) -> SentenceCrf | EarlySentenceCrf:
        file, ruleset = self.files["boundaries"], self._stack.ruleset
        with file.reading():
            content = file.section("sentences")
            if "vocabulary" in content:
                from exttok.models.sentence_crf import SentenceCrf

                return SentenceCrf(content, ruleset.lexicon)
            from exttok.models.early_sentence_crf import EarlySentenceCrf

            return EarlySentenceCrf(content, ruleset)

    def _revise(self, pieces: tuple[Piece, ...], classifier: Classifier) -> tuple[Piece, ...]:
        return self._tokens().revise(pieces, classifier)

    def _paths(self) -> PathChooser:
        if self._path_chooser is None:
            from exttok.models.path_chooser import PathChooser

            tagger = self.tagger if "tagger" in self.files else None
            self._path_chooser = PathChooser(tagger, self._tokens() if self._cuts_tokens else None, self.name != "hmm0")
        return self._path_chooser

    def _tokens(self) -> TokenCrf:
        if self._token_crf is None:
            from exttok.models.token_crf import TokenCrf

            file, settings = self.files["boundaries"], self._stack.model_settings
            threshold = float(settings.get("token-threshold", _EVEN))
            layer = int(settings.get("boundaries-layer", len(self._stack.packs)))
            with file.reading():
                self._token_crf = TokenCrf(file.section("tokens"), self._stack.ruleset, threshold, layer)
        return self._token_crf
