"""A tokenizer and sentence splitter driven by rule files. Only the names in `__all__` are public."""

from exttok.document import Document, Sentence, Token
from exttok.errors import ExttokError
from exttok.integrations.adapters import nltk_tokenizer, sklearn_analyzer, spacy_tokenizer
from exttok.normalization.normalizer import Normalizer, load_normalizer
from exttok.tokenizer import Tokenizer, load

__all__ = [
    "Document",
    "ExttokError",
    "Normalizer",
    "Sentence",
    "Token",
    "Tokenizer",
    "load",
    "load_normalizer",
    "nltk_tokenizer",
    "sklearn_analyzer",
    "spacy_tokenizer",
]
