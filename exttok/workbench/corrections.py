"""A user's corrected tokens, set beside the pack's: as a document, as examples, and as gold CoNLL-U."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, NamedTuple

from exttok.authoring.editing import with_example
from exttok.document import Document, Token, part_tags_of, piece_of
from exttok.engine.columns import Columns
from exttok.engine.pieces import PARAGRAPH_END, Origin, Piece, spacing_of
from exttok.errors import ExttokError, Place
from exttok.formats.display import one_line
from exttok.formats.writers import written
from exttok.packs.stack import Example, ExpectedToken
from exttok.testing.examples import Judge
from exttok.testing.notation import written as written_tokens
from exttok.tokenizer import models_of, pipeline_of, stack_of
from exttok.workbench.builds import Build, has_tagger, tokenizer_of

_BY_HAND = Origin("corrected", -1)


@dataclass
class Corrected:
    """A token as the user wants it. What the user has not chosen is None, and is left to the pack."""

    start: int
    end: int
    ends: bool  # its sentence
    touched: bool = False  # the user cut or joined it
    moved: bool = False  # the user placed or removed the break after it
    type: str | None = None
    tag: str | None = None
    form: str | None = None

    @property
    def is_corrected(self) -> bool:
        """In what a rule decides, which a tag is not."""
        return self.touched or self.moved or self.type is not None or self.form is not None


def check_fit(text: str, spans: Sequence[tuple[int, int]]) -> None:
    edges = [0, *chain.from_iterable(spans), len(text)]
    if edges != sorted(edges) or any(start == end for start, end in spans):
        raise ExttokError("the corrected tokens do not fit the text")


class _Stretch(NamedTuple):
    text: str
    tokens: tuple[ExpectedToken, ...]
    one_sentence: bool  # it must be checked for having no break


class Correction:
    def __init__(self, build: Build, text: str, wanted: Sequence[Corrected]) -> None:
        check_fit(text, [(token.start, token.end) for token in wanted])
        self.build, self.text, self.wanted = build, text, wanted
        self.tokenizer = tokenizer_of(build, has_tagger(build))
        self.types = stack_of(self.tokenizer).ruleset.types
        self.new_types = {token.type for token in wanted if token.type and token.type not in self.types}
        self.present = self.tokenizer(text)
        self.found = {(token.start, token.end): token for token in self.present.tokens}
        self.breaks = {sentence.end for sentence in self.present.sentences}

    def require_known_types(self) -> None:
        if self.new_types:
            raise ExttokError(f"the pack has no type '{min(self.new_types)}'; save the proposed rule, which adds it")

    def document(self) -> Document:
        columns = Columns()
        for index, token in enumerate(self.wanted):
            last = index + 1 == len(self.wanted)
            gap = PARAGRAPH_END if last else self.text[token.end : self.wanted[index + 1].start]
            found = self.found.get((token.start, token.end))
            columns.pieces.append(piece := self._piece(token, found, gap))
            columns.starts.append(token.start)
            columns.tags.append(token.tag or (found.tag if found else self._likeliest_tag(piece.form)))
            if found and part_tags_of(found):
                chosen = tuple((token.tag or "").split("+"))  # a fused token has one for each of its words
                columns.part_tags[index] = (
                    chosen if len(chosen) == len(part_tags_of(found)) > 1 else part_tags_of(found)
                )
            if token.ends or last:
                columns.sentence_ends.append(index + 1)
                columns.sentence_origins.append(_BY_HAND)
        return Document(self.text, columns)

    def _piece(self, token: Corrected, found: Token | None, gap: str) -> Piece:
        text = self.text[token.start : token.end]
        kind = token.type if token.type in self.types else found.type if found else self.usual_type(one_line(text))
        kind = kind or pipeline_of(self.tokenizer).classifier.type_of(text)
        if found:
            return pipeline_of(self.tokenizer).classifier.changed(
                piece_of(found), type=kind, form=token.form or found.form
            )
        if PARAGRAPH_END not in gap and gap.count("\n") > 1:
            gap += PARAGRAPH_END
        return Piece(text, gap, spacing_of(gap), token.form or one_line(text), kind, _BY_HAND)

    def usual_type(self, words: str) -> str:
        """For a new token whose shape says little. The names are those of `base`, which a stack may lack."""
        name = "Abbreviation" if is_dotted(words) else "Term" if " " in words else ""
        return name if name in self.types else ""

    def _likeliest_tag(self, form: str) -> str | None:
        return next(iter(word_tags(self.build, form)["likely"]), None)

    def stretches(self) -> Iterator[_Stretch]:
        """Each corrected sentence. A break that the user placed keeps the two sentences together."""
        last = len(self.wanted)
        stops = [stop for stop, each in enumerate(self.wanted, 1) if stop == last or (each.ends and not each.moved)]
        for first, stop in pairwise([0, *stops]):
            tokens = self.wanted[first:stop]
            if any(token.is_corrected for token in tokens):
                expected = tuple(
                    ExpectedToken(
                        one_line(self.text[each.start : each.end]),
                        each.form,
                        each.type,
                        each.ends and each != tokens[-1],
                    )
                    for each in tokens
                )
                unbroken = not any(token.ends_sentence for token in expected)
                yield _Stretch(self.text[tokens[0].start : tokens[-1].end], expected, unbroken)


def is_dotted(words: str) -> bool:
    return words.endswith(".") and any(map(str.isalpha, words))


def reviewed(build: Build, text: str, wanted: Sequence[Corrected]) -> dict[str, Any]:
    correction = Correction(build, text, wanted)
    judge, kept = Judge(tokenizer_of(build)), stack_of(correction.tokenizer).examples
    examples = []
    for each in correction.stretches():
        sentences = (each.text,) if each.one_sentence else None
        example = Example(None, 0, Place(""), each.text, each.tokens, sentences, counter=False)
        added = any((other.text, other.tokens) == (each.text, each.tokens) for other in kept)
        passes = not any(token.type in correction.new_types for token in each.tokens) and not judge.mismatch(example)
        examples.append({"tokens": written_tokens(each.tokens, all_forms=True), "passes": passes, "added": added})
    tokens = [{"type": token.type, "tag": token.tag} for token in correction.document().tokens]
    return {"tokens": tokens, "examples": examples}


def add_example(build: Build, text: str, wanted: Sequence[Corrected], number: int, source: str) -> str:
    correction = Correction(build, text, wanted)
    correction.require_known_types()
    stretches = list(correction.stretches())
    if not 0 <= number < len(stretches):
        raise ExttokError("that sentence has no correction")
    stretch = stretches[number]
    return with_example(source, stretch.text, stretch.tokens, one_sentence=stretch.one_sentence, all_forms=True)


def gold_conllu(build: Build, text: str, wanted: Sequence[Corrected]) -> str:
    correction = Correction(build, text, wanted)
    correction.require_known_types()
    return written("conllu", correction.tokenizer, correction.document(), "corrected")


def word_tags(build: Build, form: str) -> dict[str, list[str]]:
    if not has_tagger(build):
        return {"likely": [], "others": []}
    tagger = models_of(tokenizer_of(build)).tagger
    likely = list(dict.fromkeys(tagger.likely_tags(form)))
    return {"likely": likely, "others": sorted(set(tagger.hmm.tags[1:]).difference(likely))}
