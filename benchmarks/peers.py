"""Other tokenizers behind one interface, for the benchmarks: a function from a text to its spans.

    segment = peers.load("spaCy", "en")
    tokens, sentences = segment(text)

Each peer is given the paragraph breaks, and is imported when it is loaded. `pip install ".[bench]"` installs them,
but for NLTK's tables (`python -m nltk.downloader punkt_tab`) and scispaCy, whose tokenizer needs none of its many
dependencies (`pip install --no-deps scispacy`). PyRuSH asks for an older spaCy, which it does not need here either
(`pip install --no-deps PyRuSH PyFastNER quicksectx loguru`).
"""

import re
from collections.abc import Callable, Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

Span = tuple[int, int]


class Spans(NamedTuple):
    """Offsets in code points. A layer that the peer does not produce is empty."""

    tokens: list[Span]
    sentences: list[Span]


Segmenter = Callable[[str], Spans]


class Peer(NamedTuple):
    package: str
    languages: tuple[str, ...]
    build: Callable[[str], Segmenter]


class Unavailable(Exception):
    """The peer, or its data, is not installed."""


_PARAGRAPH = re.compile(r"\S(?:.*\S)?(?:[^\S\n]*\n[^\S\n]*\S(?:.*\S)?)*")
_PUNKT_NAMES = {"en": "english", "de": "german", "fr": "french", "es": "spanish"}
_ALL = tuple(_PUNKT_NAMES)


def load(name: str, language: str = "en") -> Segmenter:
    try:
        return PEERS[name].build(language)
    except ImportError as error:
        raise Unavailable(f"{name} is not installed: {error}") from None


def label(name: str) -> str:
    """The name with the installed version."""
    return f"{name} {version(PEERS[name].package)}"


def _paragraphs(text: str) -> Iterator[tuple[str, int]]:
    return ((found[0], found.start()) for found in _PARAGRAPH.finditer(text))


def _pipeline(nlp: Any) -> Segmenter:
    nlp.add_pipe("sentencizer")
    nlp.max_length = 1 << 30

    def segment(text: str) -> Spans:
        spans = Spans([], [])
        paragraphs = list(_paragraphs(text))
        for doc, (_, at) in zip(nlp.pipe(each for each, _ in paragraphs), paragraphs, strict=True):
            # One array is much quicker than an object for each token.
            rows = doc.to_array(["IDX", "LENGTH", "IS_SPACE"]).tolist()
            spans.tokens.extend([(at + start, at + start + size) for start, size, space in rows if not space])
            spans.sentences.extend([(at + each.start_char, at + each.end_char) for each in doc.sents])
        return spans

    return segment


def _spacy(language: str) -> Segmenter:
    import spacy

    return _pipeline(spacy.blank(language))


def _scispacy(language: str) -> Segmenter:
    import spacy
    from scispacy.custom_tokenizer import combined_rule_tokenizer

    nlp = spacy.blank(language)
    nlp.tokenizer = combined_rule_tokenizer(nlp)
    return _pipeline(nlp)


def _nltk(language: str) -> Segmenter:
    from nltk.tokenize import NLTKWordTokenizer, PunktTokenizer

    try:
        punkt = PunktTokenizer(_PUNKT_NAMES[language])
    except LookupError:
        raise Unavailable("NLTK needs its tables: python -m nltk.downloader punkt_tab") from None
    words = NLTKWordTokenizer()

    def segment(text: str) -> Spans:
        spans = Spans([], [])
        for paragraph, at in _paragraphs(text):
            for start, end in punkt.span_tokenize(paragraph):
                first = at + start
                spans.sentences.append((first, at + end))
                spans.tokens.extend([(first + a, first + b) for a, b in words.span_tokenize(paragraph[start:end])])
        return spans

    return segment


def _somajo(language: str) -> Segmenter:
    from somajo import SoMaJo

    tokenizer = SoMaJo({"en": "en_PTB", "de": "de_CMC"}[language], character_offsets=True)

    def segment(text: str) -> Spans:
        spans = Spans([], [])
        for paragraph, at in _paragraphs(text):
            for sentence in tokenizer.tokenize_text([paragraph]):
                if tokens := [(at + each.character_offset[0], at + each.character_offset[1]) for each in sentence]:
                    spans.tokens.extend(tokens)
                    spans.sentences.append((tokens[0][0], tokens[-1][1]))
        return spans

    return segment


def _blingfire(language: str) -> Segmenter:
    from blingfire import text_to_sentences_and_offsets, text_to_words_with_offsets

    def segment(text: str) -> Spans:
        spans = Spans([], [])
        for paragraph, at in _paragraphs(text):
            spans.tokens.extend([(at + a, at + b) for a, b in text_to_words_with_offsets(paragraph)[1]])
            spans.sentences.extend([(at + a, at + b) for a, b in text_to_sentences_and_offsets(paragraph)[1]])
        return spans

    return segment


def _syntok(language: str) -> Segmenter:
    from syntok.segmenter import segment as sentences_of
    from syntok.tokenizer import Tokenizer

    tokenizer = Tokenizer(emit_hyphen_or_underscore_sep=True, replace_not_contraction=False)

    def segment(text: str) -> Spans:
        spans = Spans([], [])
        for paragraph, at in _paragraphs(text):
            for sentence in sentences_of(tokenizer.tokenize(paragraph, at)):
                if tokens := [(each.offset, each.offset + len(each.value)) for each in sentence if each.value]:
                    spans.tokens.extend(tokens)
                    spans.sentences.append((tokens[0][0], tokens[-1][1]))
        return spans

    return segment


def _pysbd(language: str) -> Segmenter:
    from pysbd import Segmenter as Splitter

    splitter = Splitter(language=language, clean=False, char_span=True)

    def segment(text: str) -> Spans:
        sentences = [
            (at + each.start, at + each.start + len(each.sent.rstrip()))
            for paragraph, at in _paragraphs(text)
            for each in splitter.segment(paragraph)
        ]
        return Spans([], sentences)

    return segment


def _pyrush(language: str) -> Segmenter:
    import PyRuSH
    from loguru import logger

    logger.disable("PyRuSH")
    splitter = PyRuSH.RuSH(str(Path(PyRuSH.__file__).parent.parent / "conf" / "rush_rules.tsv"))

    def segment(text: str) -> Spans:
        sentences = [
            (at + each.begin, at + len(paragraph[: each.end].rstrip()))
            for paragraph, at in _paragraphs(text)
            for each in splitter.segToSentenceSpans(paragraph)
        ]
        return Spans([], sentences)

    return segment


PEERS = {
    "spaCy": Peer("spacy", _ALL, _spacy),  # a blank pipeline and the sentencizer
    "scispaCy": Peer("scispacy", ("en",), _scispacy),  # its tokenizer and the sentencizer
    "NLTK": Peer("nltk", _ALL, _nltk),  # Punkt, then the word tokenizer
    "SoMaJo": Peer("somajo", ("en", "de"), _somajo),
    "BlingFire": Peer("blingfire", _ALL, _blingfire),
    "syntok": Peer("syntok", _ALL, _syntok),
    "pySBD": Peer("pysbd", _ALL, _pysbd),  # sentences only
    "PyRuSH": Peer("pyrush", ("en",), _pyrush),  # the same, with the rules that it comes with
}
