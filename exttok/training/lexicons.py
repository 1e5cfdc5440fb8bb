"""Imports tagger lexicons, and reports where a corpus and a pack's lexicons differ."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from exttok import limits
from exttok.engine.ruleset import Ruleset
from exttok.errors import InputError
from exttok.formats.sources import read_text
from exttok.formats.specialist import tags_of
from exttok.models.hmm_training import Tagged
from exttok.models.tagger import DERIVED, is_derived, listed_tags
from exttok.packs.lex_files import lex_rows

Sentences = Sequence[tuple[str, Sequence[Tagged]]]  # each with its file and line
Words = dict[str, set[str]]


def import_lexicon(paths: Iterable[Path], tag_set: str, participles: bool, encoding: str | None = None) -> Words:
    words: Words = defaultdict(set)
    for path in paths:
        rows = list(lex_rows(read_text(path, encoding, limits.CORPUS_CHARACTERS), str(path)))
        if not rows:
            raise InputError(f"{path}: holds no word")
        for row in rows:
            words[row.word].update(tags_of(row, tag_set, participles))
    return dict(words)


def widen(words: Words, sentences: Sentences) -> None:
    """Allow each listed word the tags that a corpus gives it."""
    for _, sentence in sentences:
        for form, tag, _ in sentence:
            if form in words:
                words[form].add(tag)


def as_lex(words: Mapping[str, set[str]]) -> str:
    """A .lex file has no way to write a word that holds a bar or that would start a comment."""
    return "".join(
        f"{word}|{tag}\n"
        for word in sorted(words)
        for tag in sorted(words[word])
        if "|" not in word and not word.startswith("# ") and not (is_derived(tag) and tag[:-1] in words[word])
    )


def new_words(sentences: Sentences, ruleset: Ruleset) -> Words:
    """The corpus's words that no lexicon of the pack has, with their tags."""
    words: Words = defaultdict(set)
    for _, sentence in sentences:
        for form, tag, _ in sentence:
            words[form].add(tag)
    return {word: tags for word, tags in words.items() if not listed_tags(ruleset, word)[1]}


def inconsistencies(sentences: Sentences, ruleset: Ruleset) -> list[str]:
    """Lines for tags that a lexicon does not allow, then for a word tagged two ways between the same two words."""
    uses: dict[tuple[str, str], list[str]] = defaultdict(list)
    contexts: dict[tuple[str, str, str], list[tuple[str, str]]] = defaultdict(list)
    for place, sentence in sentences:
        forms = ["", *(word.form for word in sentence), ""]
        for before, (form, tag, _), after in zip(forms, sentence, forms[2:], strict=False):
            uses[form, tag].append(place)
            contexts[before, form, after].append((tag, place))
    lines = []
    for (form, tag), places in sorted(uses.items(), key=lambda use: -len(use[1])):
        allowed = listed_tags(ruleset, form)[1]
        if allowed and tag not in allowed and tag + DERIVED not in allowed:
            lines.append(f"{places[0]}: {form!r} is {tag} ({len(places)}x), but the lexicon has {' '.join(allowed)}")
    for (before, form, after), found in sorted(contexts.items(), key=lambda context: -len(context[1])):
        (usual, count), *others = Counter(tag for tag, _ in found).most_common()
        phrase = f"{before} [{form}] {after}".strip()
        for tag, times in others:
            place = next(place for each, place in found if each == tag)
            lines.append(f"{place}: {phrase!r} is {tag} ({times}x), but elsewhere {usual} ({count}x)")
    return lines
