"""A tokenizer and sentence splitter driven by rule files. Only the names in `__all__` are public."""

import sys as _sys

from exttok.document import Document, Paragraph, Passage, Section, Sentence, Token
from exttok.errors import ExttokError
from exttok.integrations.adapters import nltk_tokenizer, sklearn_analyzer, spacy_tokenizer
from exttok.normalization.normalizer import Normalizer, load_normalizer
from exttok.tokenizer import Tokenizer, load

__all__ = [
    "Document",
    "ExttokError",
    "Normalizer",
    "Paragraph",
    "Passage",
    "Section",
    "Sentence",
    "Token",
    "Tokenizer",
    "load",
    "load_normalizer",
    "nltk_tokenizer",
    "sklearn_analyzer",
    "spacy_tokenizer",
]

# A pickle names the module of each class in it, so the paths that release 0.1 wrote keep resolving.
_sys.modules.update(
    (f"exttok.{old}", _sys.modules[f"exttok.{new}"])
    for old, new in [
        ("choosers", "models.choosers"),
        ("pieces", "engine.pieces"),
        ("lattice.lexicon", "engine.lexicon"),
        ("lattice.patterns", "engine.patterns"),
        ("lattice.ruleset", "engine.ruleset"),
    ]
)
