"""Tunes a tagger on untagged text by Viterbi training: it tags the text, and counts its own tags."""

from collections.abc import Iterable
from itertools import pairwise

from exttok.engine.lexicon import key_of
from exttok.engine.pieces import Piece
from exttok.errors import InputError
from exttok.models.files import ModelFile
from exttok.models.hmm import Hmm
from exttok.models.hmm_training import Counts, Tagged
from exttok.models.tagger import Tagger
from exttok.tokenizer import Tokenizer, models_of, pipeline_of, stack_of


def tune(tokenizer: Tokenizer, texts: Iterable[str], rounds: int, weight: float) -> bytes:
    """A new tagger file. Each round starts from the annotated counts, and an untagged word counts for `weight`."""
    sentences: list[list[Piece]] = []
    for text in texts:
        columns = pipeline_of(tokenizer).read(text)
        sentences += [columns.pieces[first:stop] for first, stop in pairwise([0, *columns.sentence_ends])]
    if not sentences:
        raise InputError("there is no text to tune on")
    original, tagger, data = models_of(tokenizer).files["tagger"], models_of(tokenizer).tagger, b""
    facts = original.facts | {"tuned-on-sentences": len(sentences)}
    for _ in range(rounds):
        counts = Counts.of(original)
        for pieces in sentences:
            words = _tagged_words(tagger, pieces)
            if all(word.tag in tagger.hmm.tag_numbers for word in words):
                counts.add(words, weight)
        data = counts.pack(facts)
        tagger = Tagger(Hmm(ModelFile(data, "tagger", "the tuned model")), stack_of(tokenizer).ruleset)
    return data


def _tagged_words(tagger: Tagger, pieces: list[Piece]) -> list[Tagged]:
    tags, words = tagger.tag(pieces), []
    for index, (piece, tag) in enumerate(zip(pieces, tags.tokens, strict=True)):
        if len(tagger.words[piece].options) > 1 and not piece.parts:
            pairs = zip(piece.expansion, tags.parts[index], strict=True)
            words += [Tagged(key_of(word.form), each) for word, each in pairs]
        else:
            words.append(Tagged(key_of(piece.form), tag))
    return words
