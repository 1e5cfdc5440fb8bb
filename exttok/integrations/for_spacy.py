"""exttok as spaCy's tokenizer. spaCy finds `create_tokenizer` through an entry point."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.scorer import Scorer
from spacy.tokens import Doc, Span
from spacy.tokens import Token as SpacyToken
from spacy.util import registry
from spacy.vocab import Vocab

from exttok.document import Section, Token
from exttok.errors import ExttokError
from exttok.files.decoding import read_bytes
from exttok.files.writing import atomic_write
from exttok.integrations.portable import Portable, Settings, restore, shown

REGISTERED_NAME = "exttok.Tokenizer.v1"

SpacyToken.set_extension("exttok_type", default=None, force=True)
SpacyToken.set_extension("exttok_attributes", default={}, force=True)
_SECTIONS = "sections"  # the key in `doc.spans`


def _span(doc: Doc, section: Section) -> Span | None:
    return doc.char_span(
        section.start, section.end, label=section.kind or "", span_id=section.title, alignment_mode="expand"
    )


def _section_kind(token: SpacyToken) -> str | None:
    sections = token.doc.spans.get(_SECTIONS, ())
    kinds = [span.label_ for span in sections if span.start <= token.i < span.end]
    return (kinds[-1] or None) if kinds else None


SpacyToken.set_extension("exttok_section", getter=_section_kind, force=True)
Span.set_extension("exttok_section", getter=lambda span: _section_kind(span[0]) if len(span) else None, force=True)


class SpacyTokenizer:
    def __init__(self, vocab: Vocab, settings: Settings, sentences: bool, multi: bool) -> None:
        self.vocab = vocab
        self._settings = settings
        self._sentences = sentences
        self._multi = multi

    @cached_property
    def _portable(self) -> Portable:
        # Not at once: spacy.load builds this from the config, whose paths may be gone, before it calls from_disk.
        return Portable.load(self._settings)

    def __call__(self, text: str) -> Doc:
        tokenizer = self._portable.tokenizer
        slots = _Slots(text)
        document = tokenizer(text)
        for sentence in document.sentences:
            for index, token in enumerate(shown(tokenizer, sentence.tokens, self._multi)):
                slots.add(token, starts_sentence=not index)
        slots.fill_gap(len(text))
        starts = slots.sentence_starts if self._sentences and slots.words else None
        doc = Doc(self.vocab, words=slots.words, spaces=slots.spaces, sent_starts=starts)
        for index, token in slots.tokens.items():
            made = doc[index]
            made._.exttok_type = token.type
            if token.attributes:
                made._.exttok_attributes = dict(token.attributes)
            if token.tag:
                made.tag_ = token.tag
            if token.norm or token.form != token.text:
                made.norm_ = token.norm or token.form.lower()
        if document.sections:
            doc.spans[_SECTIONS] = [span for each in document.sections if (span := _span(doc, each)) is not None]
        return doc

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Doc]:
        return map(self, texts)

    def score(self, examples: Iterable[Any], **options: Any) -> dict[str, Any]:
        return Scorer.score_tokenization(examples)

    def to_bytes(self, **options: Any) -> bytes:
        return self._portable.saved

    def from_bytes(self, data: bytes, **options: Any) -> SpacyTokenizer:
        self._portable = restore(data, "the saved tokenizer")
        return self

    def to_disk(self, path: str | PathLike[str], **options: Any) -> None:
        with atomic_write(Path(path)) as file:
            file.write(self.to_bytes())

    def from_disk(self, path: str | PathLike[str], **options: Any) -> SpacyTokenizer:
        self._portable = restore(read_bytes(Path(path)), str(path))
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_portable": self._portable}


class _Slots:
    """spaCy keeps one space after a token as a flag. All other text between tokens needs tokens of its own."""

    def __init__(self, text: str) -> None:
        self.words: list[str] = []
        self.spaces: list[bool] = []
        self.sentence_starts: list[bool | int | None] = []
        self.tokens: dict[int, Token] = {}  # by index among the words
        self._text = text
        self._position = 0

    def add(self, token: Token, starts_sentence: bool) -> None:
        self.fill_gap(token.start)
        later_sentence = starts_sentence and bool(self.tokens)  # the first one takes in the white space before it
        self.tokens[len(self.words)] = token
        self._append(token.text, later_sentence)

    def fill_gap(self, end: int) -> None:
        if self._position < end and self.words and self._text[self._position] == " ":
            self.spaces[-1] = True
            self._position += 1
        if self._position < end:
            self._append(self._text[self._position : end], False)

    def _append(self, word: str, starts_sentence: bool) -> None:
        self.sentence_starts.append(starts_sentence or not self.words)
        self.words.append(word)
        self.spaces.append(False)
        self._position += len(word)


@registry.tokenizers(REGISTERED_NAME)  # type: ignore[untyped-decorator]
def create_tokenizer(
    packs: list[str] | str = "en",
    sentences: bool = True,
    multi: bool = True,
    tag: bool = False,
    newlines: str = "auto",
    chooser: str | None = None,
    normalize: str | None = None,
) -> Callable[[Language], SpacyTokenizer]:
    settings = Settings.of([packs] if isinstance(packs, str) else packs, tag, newlines, chooser, normalize)
    return lambda nlp: SpacyTokenizer(nlp.vocab, settings, sentences, multi)


def configured_tokenizer(nlp: Language, settings: Settings, sentences: bool, multi: bool) -> SpacyTokenizer:
    if not isinstance(nlp, Language):
        raise ExttokError(f"the first argument is the spaCy pipeline, not {type(nlp).__name__}")
    tokenizer = SpacyTokenizer(nlp.vocab, settings, sentences, multi)
    tokenizer._portable = Portable.load(settings)  # so that a mistake in a pack is reported here
    section = {"@tokenizers": REGISTERED_NAME, **settings._asdict(), "sentences": sentences, "multi": multi}
    nlp.config["nlp"]["tokenizer"] = section | {"packs": list(settings.packs)}
    return tokenizer
