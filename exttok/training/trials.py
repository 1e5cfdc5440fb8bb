"""The tokenizers that an evaluation sets side by side: each chooser, a baseline, and those of each fold."""

from collections.abc import Sequence
from pathlib import Path

from exttok.models.choosers import Models, read_models
from exttok.models.files import ModelFile
from exttok.packs.compiling import Compilation
from exttok.packs.stack import Stack
from exttok.tokenizer import Options, Tokenizer
from exttok.training import trainers
from exttok.training.evaluate import Evaluation
from exttok.training.folds import split_into_folds
from exttok.training.gold import Gold
from exttok.training.sentences import Recipe

BASELINE = "whitespace"
_BASELINE_PACK = """format: 1
characters: {delimiter: {unicode: White_Space}}
transducers: [{id: whitespace, match: '.+'}]
"""


def run_trials(
    stack: Stack,
    golds: Sequence[Gold],
    options: Options,
    compare: bool = False,
    folds: int = 0,
    column: str | None = None,
    keep_mistakes: bool = False,
) -> dict[str, Evaluation]:
    """An evaluation for the chooser of `options`, by its name; with `compare`, one for each and for the baseline."""
    shipped = read_models(stack)
    if column is None:
        upos = "tagger" in shipped and not folds and shipped["tagger"].facts.get("column") == "upos"
        column = "upos" if upos else trainers.tag_column(golds) if folds else "xpos"
    has_tags = any(trainers.tagged_sentences(golds, column))
    results: dict[str, Evaluation] = {}
    if compare:
        drafts = {Path(f"{BASELINE}.yaml").resolve(): _BASELINE_PACK}
        results[BASELINE] = Evaluation().add_all(Tokenizer(Compilation(drafts, drafts).stack, Options()), golds)
    for rest, held_out in split_into_folds(golds, folds) if folds else [([], golds)]:
        files = _retrained(stack, shipped, rest, column if has_tags else None) if folds else shipped
        tags = has_tags and "tagger" in files
        for chooser in _choosers(files) if compare else [options.chooser]:
            models = Models(stack, chooser, tags, files)
            evaluation = results.setdefault(models.name, Evaluation(column if tags else None, keep_mistakes))
            evaluation.add_all(Tokenizer(stack, options._replace(tag=tags, chooser=chooser), models), held_out)
    return results


def _choosers(files: dict[str, ModelFile]) -> list[str | None]:
    return ["none", *(["hmm0", "hmm"] if "tagger" in files else []), *(["crf"] if "boundaries" in files else [])]


def _retrained(
    stack: Stack, shipped: dict[str, ModelFile], golds: list[Gold], column: str | None
) -> dict[str, ModelFile]:
    """Models of the kinds that the pack has, or of all kinds if it has none. Without gold tags its tagger stays."""
    files = dict(shipped)
    if column and ("tagger" in shipped or not shipped):
        data = trainers.train_tagger(golds, column, declared=stack.model_settings.get("tags", "").split())
        files["tagger"] = ModelFile(data, "tagger", "a fold's tagger")
    if "boundaries" in shipped or not shipped:
        like = shipped.get("boundaries")
        parts = [part for part in trainers.PARTS if like is None or part in like]
        transducer = trainers.has_no_rules(stack) if like is None else bool(like.facts.get("transducer"))
        recipe = Recipe.of(like.facts) if like else Recipe()
        data = trainers.train_boundaries(golds, stack, parts, transducer, "", files.get("tagger"), recipe)
        files["boundaries"] = ModelFile(data, "boundaries", "a fold's boundary model")
    return files
