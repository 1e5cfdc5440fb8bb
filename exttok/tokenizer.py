"""The pipeline: packs are loaded once, then each text goes paragraph by paragraph into a document."""

from collections.abc import Iterable, Iterator
from os import PathLike
from typing import NamedTuple

from exttok import limits
from exttok.blocks import Blocks
from exttok.choosers import Models
from exttok.document import Columns, Document
from exttok.errors import ExttokError, did_you_mean
from exttok.lattice.best_path import Chooser
from exttok.lattice.engine import Engine, Paragraph
from exttok.lattice.trace import Trace
from exttok.normalization.normalizer import Normalizer, load_normalizer
from exttok.packs.cache import load_stack
from exttok.packs.stack import Stack

NEWLINE_MODES = ("auto", "space", "break")


class Options(NamedTuple):
    tag: bool = False
    newlines: str = "auto"
    chooser: str | None = None
    disabled: frozenset[str] = frozenset()  # ids to leave out, to see what a rule contributes
    normalizer: Normalizer | None = None
    n_best: int = 0


class Tokenizer:
    """Call it on a text. Make one with `exttok.load`. It pickles, and threads can share it."""

    def __init__(self, stack: Stack, options: Options, models: Models | None = None) -> None:
        if options.newlines not in NEWLINE_MODES:
            raise ExttokError(
                f"newlines is one of {', '.join(NEWLINE_MODES)}, not {options.newlines!r}."
                + did_you_mean(str(options.newlines), NEWLINE_MODES)
            )
        if not 0 <= options.n_best <= limits.READINGS_OF_A_SENTENCE:
            raise ExttokError(f"n_best is at most {limits.READINGS_OF_A_SENTENCE}, and not negative")
        self._stack = stack
        self._options = options
        self._models = models or Models(stack, options.chooser, options.tag)
        self._blocks = Blocks(stack.ruleset.delimiters, line_is_paragraph=options.newlines == "break")
        self._engine = Engine(stack.ruleset, options.newlines == "space", options.disabled, self._models.reviser)
        self._tag_column = self._models.tag_column

    def __call__(self, text: str) -> Document:
        if not isinstance(text, str):
            raise ExttokError(f"a tokenizer reads a str, not {type(text).__name__}")
        return self._analyze(text)

    def pipe(self, texts: Iterable[str], jobs: int = 1) -> Iterator[Document]:
        """Yield a document for each text, in order. With several jobs, the work is done in processes."""
        if isinstance(texts, str):
            raise ExttokError("pipe takes a sequence of texts; call the tokenizer itself for one text")
        if jobs == 1:
            return map(self, texts)
        from exttok.parallel import ordered_map

        return ordered_map(self, texts, jobs, size=lambda text: len(text) if isinstance(text, str) else 0)

    def __reduce__(self) -> tuple[object, ...]:
        return Tokenizer, (self._stack, self._options, self._models)

    def __repr__(self) -> str:
        return f"<Tokenizer: {', '.join(pack.name for pack in self._stack.packs)}>"

    def _without(self, *ids: str) -> "Tokenizer":
        """The same tokenizer with some rules, transducers or repositories left out."""
        options = self._options._replace(disabled=self._options.disabled.union(ids))
        return Tokenizer(self._stack, options, self._models)

    def _cut(self, stream: Iterable[str]) -> Iterator[str]:
        """Blocks of a stream. Tokenizing them one by one gives the same as tokenizing the whole."""
        return self._blocks.cut(stream, self._sentence_starts)

    def _sentence_starts(self, text: str) -> list[int]:
        columns = self._read(text, self._models.chooser, None)
        return [columns.starts[first] for first in [0, *columns.sentence_ends][:-1]]

    def _analyze(self, text: str, trace: Trace | None = None) -> Document:
        columns = (
            self._read_and_tag(text, trace) if self._options.tag else self._read(text, self._models.chooser, trace)
        )
        columns.norms = self._norms(columns)
        for readings in columns.readings:
            for reading in readings:
                reading.norms = self._norms(reading)
        return Document(text, columns)

    def _read_and_tag(self, text: str, trace: Trace | None) -> Columns:
        from exttok.models.annotating import Recorder, add_readings, add_tags

        chooser, tagger, count = self._models.chooser, self._models.tagger, self._options.n_best
        recorder = Recorder(chooser) if count and chooser else None
        columns = self._read(text, recorder or chooser, trace)
        add_tags(columns, tagger)
        if count:
            add_readings(columns, tagger, recorder.losers if recorder else [], count)
        return columns

    def _read(self, text: str, chooser: Chooser | None, trace: Trace | None) -> Columns:
        columns, break_model = Columns(), self._models.break_model
        offset = 0
        for block in [text] if len(text) <= limits.BLOCK_CHARACTERS else self._cut([text]):
            for start, paragraph in self._blocks.paragraphs(block):
                _append(columns, self._engine.read(paragraph, offset + start, chooser, break_model, trace))
            offset += len(block)
        return columns

    def _norms(self, columns: Columns) -> list[str]:
        normalizer = self._options.normalizer
        return [] if normalizer is None else [normalizer._norm(piece.form) for piece in columns.pieces]


def _append(columns: Columns, paragraph: Paragraph) -> None:
    pieces, nodes, open_tokens, breaks = paragraph
    if len(pieces) == 1:  # all of it was dropped
        return
    before = len(columns.pieces)
    if before:
        columns.pieces += pieces[1:]
        columns.starts += nodes[1:-1]
    else:
        columns.pieces, columns.starts = pieces[1:], nodes[1:-1]
    columns.sentence_ends += [before + end for end in breaks.ends]
    columns.sentence_origins += breaks.origins
    for index in open_tokens:
        if index:
            columns.open_tokens.add(before + index - 1)
    for index in breaks.open:
        columns.open_breaks.add(before + index - 1)


def load(
    *packs: str | PathLike[str],
    tag: bool = False,
    newlines: str = "auto",
    chooser: str | None = None,
    normalize: str | PathLike[str] | None = None,
    n_best: int = 0,
) -> Tokenizer:
    """Load packs, by name or path, stacked in order. With none, load `en`.

    `tag` fills `token.tag`. `newlines` says what a single line break means: "space", "break", or "auto"
    for a sentence break only around list items and headings. `chooser` names the model that settles what
    the rules leave open, instead of the pack's own choice; "none" uses the rules alone. `normalize`
    names a normalizer, which fills `token.norm`. `n_best` turns tagging on, and fills `sentence.readings`.
    """
    normalizer = None if normalize is None else load_normalizer(normalize)
    options = Options(bool(tag or n_best), newlines, chooser, normalizer=normalizer, n_best=n_best)
    return Tokenizer(load_stack(packs or ["en"]), options)
