"""The normalizer that users call."""

from os import PathLike

from exttok import limits
from exttok.errors import ExttokError
from exttok.normalization.recipe import Example as Example  # pickles of release 0.1 look for it here
from exttok.normalization.recipe import Recipe
from exttok.normalization.steps import run_steps


class Normalizer:
    """Call it on a text for the stems of its words. Make one with `exttok.load_normalizer`.

    It pickles, and threads can share it.
    """

    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe
        self._stems: dict[str, str] = {}
        self._norms: dict[str, str] = {}
        self._cleaned: dict[str, str] = {}

    @property
    def stop_words(self) -> tuple[str, ...]:
        """The entries of its list `stop-words`. Calling the normalizer does not remove them."""
        return self._recipe.stop_words

    def tokenize(self, text: str) -> list[str]:
        """The words of a text, cleaned but not stemmed."""
        _require_text(text)
        return run_steps(self._recipe.tokenizer, f" {text} ").split()

    def stem(self, word: str) -> str:
        """The stem of one word, as `tokenize` returns it."""
        _require_text(word)
        stem = self._stems.get(word)
        return _remember(self._stems, word, run_steps(self._recipe.stemmer, word)) if stem is None else stem

    def __call__(self, text: str) -> list[str]:
        return list(filter(None, map(self.stem, self.tokenize(text))))

    def __reduce__(self) -> tuple[object, ...]:
        return Normalizer, (self._recipe,)

    def __repr__(self) -> str:
        return f"<Normalizer: {self._recipe.name}>"


def recipe_of(normalizer: Normalizer) -> Recipe:
    return normalizer._recipe


def words_of(normalizer: Normalizer, form: str) -> str:
    """A token's words before stemming, with spaces between them."""
    words = normalizer._cleaned.get(form)
    return _remember(normalizer._cleaned, form, " ".join(normalizer.tokenize(form))) if words is None else words


def norm_of(normalizer: Normalizer, form: str) -> str:
    """A token's stems, with spaces between them."""
    norm = normalizer._norms.get(form)
    return _remember(normalizer._norms, form, " ".join(normalizer(form))) if norm is None else norm


def without_step(normalizer: Normalizer, step_id: str) -> Normalizer:
    recipe = normalizer._recipe
    stages = recipe.tokenizer, recipe.stemmer
    tokenizer, stemmer = (tuple(step for step in steps if step.id != step_id) for steps in stages)
    return Normalizer(recipe._replace(tokenizer=tokenizer, stemmer=stemmer))


def _require_text(text: object) -> None:
    if not isinstance(text, str):
        raise ExttokError(f"a normalizer reads a str, not {type(text).__name__}")


def _remember(cache: dict[str, str], key: str, value: str) -> str:
    if len(key) <= limits.CACHED_CHUNK_CHARACTERS:
        if len(cache) >= limits.CACHED_CHUNKS:
            cache.clear()
        cache[key] = value
    return value


def load_normalizer(name: str | PathLike[str] = "biomed") -> Normalizer:
    """Load a normalizer by its name ("arrowsmith", "biomed") or its path."""
    from exttok.normalization.compiling import compile_normalizer  # slow to import

    return Normalizer(compile_normalizer(name))
