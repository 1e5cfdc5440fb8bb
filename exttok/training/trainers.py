"""Trains a pack's models from gold paragraphs."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import isqrt
from os import PathLike
from typing import Any

from exttok.engine.lexicon import key_of
from exttok.errors import InputError, ModelError, did_you_mean
from exttok.formats.treebank import NO_TAG
from exttok.models.choosers import Models
from exttok.models.crf_training import Item, Penalties, train_chain
from exttok.models.files import ModelFile, pack_model
from exttok.models.hmm_training import Tagged, train_hmm
from exttok.models.token_crf import LONGEST_CHUNK, Chunker
from exttok.models.token_features import boundaries_of, chunk_features, context_features, units_of
from exttok.packs.compiling import Compilation
from exttok.packs.locate import locate
from exttok.packs.stack import Stack
from exttok.tokenizer import Options, Tokenizer
from exttok.training.gold import Gold
from exttok.training.sentences import Pupil, Recipe, end_of, train_sentences

COLUMNS = ("xpos", "upos")
PARTS = ("tokens", "sentences")
_TOKEN_PENALTIES = Penalties(l1=0.03, l2=0.03, iterations=70)
_FEWEST_INNER_CUTS = 2


def stack_for_training(packs: Iterable[str | PathLike[str]]) -> Stack:
    """A pack may already name the model that is about to be made."""
    return Compilation([locate(pack) for pack in packs], training=True).stack


def has_no_rules(stack: Stack) -> bool:
    """True if no pack adds a way to make tokens to those of the first."""
    ruleset = stack.ruleset
    token_rules = [rule for rule in ruleset.rules if rule.token_actions]
    return not any([each.origin.layer for each in ruleset.transducers] + [rule.origin.layer for rule in token_rules])


def tag_column(golds: Sequence[Gold]) -> str:
    """The treebank's own tags, unless it has only universal ones."""
    counts = {column: sum(tag is not None for gold in golds for tag in gold.tags(column)) for column in COLUMNS}
    return "xpos" if 2 * counts["xpos"] >= counts["upos"] else "upos"


def tagged_sentences(golds: Iterable[Gold], column: str) -> Iterator[tuple[str, list[Tagged]]]:
    """The sentences in which every word has a tag, each with its file and line."""
    for gold in golds:
        lines = dict(zip((end for _, end in gold.sentences), gold.lines, strict=True))
        sentence: list[Tagged] = []
        for (_, end), words in zip(gold.tokens, gold.words, strict=True):
            glued = gold.text[end : end + 1] not in ("", " ")
            sentence += [Tagged(key_of(word.form), getattr(word, column), glued) for word in words]
            if end in lines:
                if all(word.tag != NO_TAG for word in sentence):
                    yield f"{gold.file}:{lines[end]}", sentence
                sentence = []


def train_tagger(golds: Sequence[Gold], column: str, credit: str = "", declared: Sequence[str] = ()) -> bytes:
    """`declared` is the pack's tag set; without one, the corpus gives it."""
    sentences = []
    for place, sentence in tagged_sentences(golds, column):
        for word in sentence if declared else ():
            if word.tag not in declared:
                hint = did_you_mean(word.tag, declared)
                raise InputError(f"{place}: the pack does not declare the tag '{word.tag}' of {word.form!r}.{hint}")
        sentences.append(sentence)
    if not sentences:
        raise InputError(f"{golds[0].file}: no sentence has a tag on every word, in the column {column}")
    return train_hmm(sentences, {"credit": credit, "column": column, "sentences": len(sentences)})


def train_boundaries(
    golds: Sequence[Gold],
    stack: Stack,
    parts: Sequence[str] = PARTS,
    transducer: bool = False,
    credit: str = "",
    tagger: ModelFile | None = None,
    recipe: Recipe | None = None,
) -> bytes:
    """The sentence CRF is trained second, on the tokens that the pack gives with its tagger and the new token CRF.

    `tagger` stands in for the pack's own.
    """
    recipe = recipe or Recipe()
    facts = {"credit": credit, "transducer": transducer and "tokens" in parts, **recipe.facts()}
    sections: dict[str, object] = {}
    if "tokens" in parts and (content := _train_tokens(golds, stack)):
        sections["tokens"] = content
    if "sentences" in parts:
        tokenizer = _tokenizer_with(stack, pack_model("boundaries", facts, sections), tagger)
        if content := train_sentences(golds, tokenizer, recipe):
            sections["sentences"] = content
    if not sections:
        raise ModelError(f"{golds[0].file}: nothing to learn: the pack leaves no boundary of this corpus in doubt")
    return pack_model("boundaries", facts, sections)


def _train_tokens(golds: Sequence[Gold], stack: Stack) -> dict[str, Any] | None:
    inner_cuts = _inner_cuts(golds)
    content = train_chain(_token_sequences(golds, Chunker(stack.ruleset), inner_cuts), _TOKEN_PENALTIES)
    return content and content | {"inner-cuts": inner_cuts}


def _inner_cuts(golds: Iterable[Gold]) -> dict[str, list[int]]:
    """The units that the corpus cuts inside, as "don" of "do|n't", and where."""
    seen: Counter[tuple[str, int]] = Counter()
    for gold in golds:
        for (start, cut), (following, end) in zip(gold.tokens, gold.tokens[1:], strict=False):
            if cut == following and gold.text[cut - 1 : cut + 1].isalnum():
                for unit in units_of(gold.text[start:end]):
                    if start < cut < start + len(unit):
                        seen[unit.lower(), cut - start] += 1
                    start += len(unit)
    found: dict[str, list[int]] = {}
    for (unit, cut), count in sorted(seen.items()):
        if count >= _FEWEST_INNER_CUTS:
            found.setdefault(unit, []).append(cut)
    return found


def _token_sequences(
    golds: Iterable[Gold], chunker: Chunker, inner_cuts: Mapping[str, list[int]]
) -> Iterator[list[Item]]:
    """Each chunk comes with its neighbours, as the chooser sees it, and also alone, as a transducer does."""
    cuts_of: dict[str, list[int]] = {}
    copies: Counter[tuple[object, ...]] = Counter()
    for gold in golds:
        ends = {end for _, end in gold.tokens}
        chunks = list(chunker.chunks.finditer(gold.text))
        texts = ["", *(chunk[0] for chunk in chunks), ""]
        for chunk, before, text, after in zip(chunks, texts, texts[1:], texts[2:], strict=False):
            if text not in cuts_of:
                cuts_of[text] = (
                    boundaries_of(text, chunker.read(text), inner_cuts) if len(text) <= LONGEST_CHUNK else []
                )
            if not (cuts := cuts_of[text]):
                continue
            labels = [chunk.start() + cut in ends for cut in cuts]
            for neighbours in (None, (before, after)):
                key = (text, *labels, neighbours and after[:1].islower())
                copies[key] += 1
                if isqrt(copies[key]) ** 2 == copies[key]:  # of n copies, the root of n teach enough
                    items = chunk_features(text, chunker.read(text), cuts)
                    items[-1] += context_features(text, cuts[-1], neighbours)
                    yield list(zip(items, labels, strict=True))


def unreachable_breaks(golds: Iterable[Gold], stack: Stack, model: bytes) -> Counter[str]:
    """The last token of each gold sentence that no model can end, because no rule leaves its boundary open."""
    tokenizer, found = _tokenizer_with(stack, model, None), Counter[str]()
    pupil = Pupil(tokenizer)
    for gold in golds:
        reachable = {sentence.end for sentence in tokenizer(gold.text).sentences}
        if missed := {end for _, end in gold.sentences} - reachable:
            missed -= {end_of(each, index) for each in pupil.questions(gold.text) for index in each.marks}
            found.update(gold.text[start:end] for start, end in gold.tokens if end in missed)
    return found


def _tokenizer_with(stack: Stack, boundaries: bytes, tagger: ModelFile | None) -> Tokenizer:
    files = {"boundaries": ModelFile(boundaries, "boundaries", "the new model")}
    if tagger or "tagger" in stack.model_files:
        files["tagger"] = tagger or ModelFile.read(stack.model_files["tagger"], "tagger")
    return Tokenizer(stack, Options(), Models(stack, "crf", False, files))
