"""The tokenizer that users load and call. The work is done in `engine.pipeline`."""

from collections.abc import Iterable, Iterator
from itertools import chain
from os import PathLike
from typing import TYPE_CHECKING, Any, NamedTuple

from exttok import limits
from exttok.document import Document
from exttok.engine.pipeline import Pipeline
from exttok.engine.sections import START, Context
from exttok.engine.trace import Trace
from exttok.errors import ExttokError, did_you_mean
from exttok.models.choosers import Models
from exttok.normalization.normalizer import Normalizer, load_normalizer, norm_of
from exttok.packs.cache import load_stack
from exttok.packs.stack import Stack
from exttok.tables import PYARROW, attribute_columns, column_names

if TYPE_CHECKING:
    import pyarrow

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
        self._pipeline = Pipeline(stack.ruleset, self._models, options.newlines, options.disabled)

    def __call__(self, text: str) -> Document:
        """Return the text with its tokens and sentences."""
        if not isinstance(text, str):
            raise ExttokError(f"a tokenizer reads a str, not {type(text).__name__}")
        return traced(self, text, None)

    def pipe(self, texts: Iterable[str], jobs: int = 1) -> Iterator[Document]:
        """Yield a document for each text, in order. With several jobs, the work is done in processes."""
        if isinstance(texts, str):
            raise ExttokError("pipe takes a sequence of texts; call the tokenizer itself for one text")
        if jobs == 1:
            return map(self, texts)
        from exttok.engine.parallel import ordered_map

        return ordered_map(self, texts, jobs, size=lambda text: len(text) if isinstance(text, str) else 0)

    def table(
        self, texts: Iterable[Any], *, ids: Iterable[Any] | None = None, rows: str = "tokens", jobs: int = 1
    ) -> "pyarrow.Table":
        """Return an Arrow table with a token a row, or with `rows="sentences"` a sentence.

        `texts` is a list, or a pandas, Polars or Arrow column; a missing value is an empty document. The column `doc`
        holds each text's position, or its value in `ids`.
        """
        names = column_names(rows, self._options.tag, self._options.normalizer is not None)
        PYARROW.require("tokenizer.table")
        from exttok.tables.arrow import table_of
        from exttok.tables.texts import texts_and_ids

        checked, id_column = texts_and_ids(texts, ids)
        return table_of(self.pipe(checked, jobs), names, attribute_columns(self._stack.ruleset.lexicon), id_column)

    def __reduce__(self) -> tuple[object, ...]:
        return Tokenizer, (self._stack, self._options, self._models)

    def __repr__(self) -> str:
        return f"<Tokenizer: {', '.join(pack.name for pack in self._stack.packs)}>"


# What lies behind a tokenizer, for exttok's own tools. It is no part of the public interface.


def stack_of(tokenizer: Tokenizer) -> Stack:
    return tokenizer._stack


def options_of(tokenizer: Tokenizer) -> Options:
    return tokenizer._options


def models_of(tokenizer: Tokenizer) -> Models:
    return tokenizer._models


def pipeline_of(tokenizer: Tokenizer) -> Pipeline:
    return tokenizer._pipeline


def without(tokenizer: Tokenizer, *ids: str) -> Tokenizer:
    """The same tokenizer with some rules, transducers or repositories left out."""
    options = tokenizer._options._replace(disabled=tokenizer._options.disabled.union(ids))
    return Tokenizer(tokenizer._stack, options, tokenizer._models)


def traced(tokenizer: Tokenizer, text: str, trace: Trace | None, context: Context = START) -> Document:
    """What calling the tokenizer gives, with the engine's reasons recorded in `trace`."""
    options, pipeline = tokenizer._options, tokenizer._pipeline
    if options.tag:
        columns = tokenizer._models.read_and_tag(pipeline, text, trace, options.n_best, context)
    else:
        columns = pipeline.read(text, trace, None, context)
    if options.normalizer is not None:
        for each in [columns, *chain.from_iterable(columns.readings)]:
            each.norms = [norm_of(options.normalizer, piece.form) for piece in each.pieces]
    return Document(text, columns)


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
