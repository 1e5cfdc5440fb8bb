"""A normalizer's word lists, each an entry with what it becomes."""

from collections.abc import Iterator

from exttok import limits
from exttok.errors import ExttokError, did_you_mean
from exttok.normalization.reading import NormalizerReader
from exttok.normalization.word_files import file_entries
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import problem_in


def build_lists(reader: NormalizerReader) -> dict[str, dict[str, str]]:
    """A later file adds to an inherited list, and its entries win."""
    lists: dict[str, dict[str, str]] = {}
    for table in reader.tables:
        for name, written in table.get("lists", {}).items():
            settings = written if isinstance(written, Table) else Table(entries=written)
            words = lists.setdefault(str(name), {})
            if settings.flag("replace"):
                words.clear()
            for word in settings.listed("remove"):
                if word not in words and reader.files.complete:
                    reader.problems.append(word.problem(f"'{word}' is not in '{name}'.{did_you_mean(word, words)}"))
                words.pop(word, None)
                words.pop(word.lower(), None)
            entries = dict(_entries(settings, reader))
            # Most steps see lowercase text, in which an entry typed with capitals would never be found.
            words |= {word.lower(): new.lower() for word, new in entries.items()} | entries
    return lists


def _entries(settings: Table, reader: NormalizerReader) -> Iterator[tuple[str, str]]:
    for name in settings.listed("file"):
        yield from _file_entries(name, reader)
    entries = settings.get("entries", [])
    pairs = entries.items() if isinstance(entries, Table) else ((word, word) for word in settings.listed("entries"))
    for word, new in pairs:
        if word.strip():
            yield str(word), str(new or word)
        elif word is not entries:  # a list with nothing in it yet is no mistake
            reader.problems.append(word.problem("this entry is empty"))


def _file_entries(name: Text, reader: NormalizerReader) -> Iterator[tuple[str, str]]:
    path = reader.files.find(name)
    if path is None or (text := reader.files.read_text(path, limits.REPOSITORY_BYTES)) is None:
        reader.files.complete = False
        return
    try:
        for entry in file_entries(text, path):
            yield entry.word, entry.result or entry.word
    except ExttokError as error:
        reader.problems.append(problem_in(path, error))
