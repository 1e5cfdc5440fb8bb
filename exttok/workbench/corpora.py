"""The texts on which a change is tried: a folder of the user's, or else the pack's own samples and examples."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from exttok import limits
from exttok.authoring.corpus import Passage
from exttok.engine.sections import Context
from exttok.errors import InputError, PackError, collected_notices
from exttok.files.decoding import joined_within
from exttok.formats.inputs import InputOptions, Inputs
from exttok.formats.records import Record
from exttok.testing.pack_tests import holds_examples, read_sample
from exttok.tokenizer import stack_of
from exttok.workbench.builds import Build, tokenizer_of
from exttok.workbench.uploads import records_of
from exttok.workbench.workspace import Workspace


@dataclass(frozen=True)
class Corpus:
    """It is held in memory only. `notes` name what could not be read."""

    id: str
    characters: int = 0
    passages: tuple[Passage, ...] = field(default=(), compare=False, repr=False)
    notes: tuple[str, ...] = field(default=(), compare=False)
    is_full: bool = field(default=False, compare=False)

    def plus(self, other: "Corpus") -> "Corpus":
        passages, notes = self.passages + other.passages, self.notes + other.notes
        return Corpus(self.id, self.characters + other.characters, passages, notes, other.is_full)

    def summary(self) -> dict[str, Any]:
        return {"id": self.id, "texts": len(self.passages), "notes": self.notes, "full": self.is_full}


def corpus_of_text(text: str) -> Corpus:
    return Corpus(text, len(text), (Passage("your sample", text),))


def corpus_of_upload(name: str, data: bytes, held: int) -> Corpus:
    """`held` counts the characters of the corpus that this file will join."""
    return _corpus("", records_of(name, data), held)


def corpus_of_paths(name: str, paths: Sequence[Path]) -> Corpus:
    corpus = _corpus(name, Inputs(paths, InputOptions(skip_errors=True)).records(), 0)
    if not corpus.passages:
        raise InputError("\n".join([*corpus.notes, f"{name}: there is no text to use as a corpus"]))
    return corpus


def _corpus(name: str, records: Iterable[Record], held: int) -> Corpus:
    passages, size, is_full = [], 0, False
    notes: list[str] = []
    with collected_notices(notes):
        try:
            for record in records:
                text = joined_within(record.stream(), limits.HELD_CORPUS_CHARACTERS - held - size)
                if is_full := text is None:
                    notes.append(
                        f"{record.place}: this text and all after it are left out, since the page holds up to "
                        f"{limits.HELD_CORPUS_CHARACTERS:,} characters; 'exttok diff' reads any amount"
                    )
                    break
                if text and not text.isspace():
                    passages.append(Passage(record.place, text, context=Context(0, tuple(record.headings))))
                    size += len(text)
        except InputError as error:
            notes.append(str(error))
    return Corpus(name, size, tuple(passages), tuple(notes), is_full)


def passages_of(workspace: Workspace, build: Build, text: str, corpus: Corpus | None) -> list[Passage]:
    """The user's text comes first."""
    return [Passage("your text", text), *(corpus.passages if corpus else _own_passages(workspace, build))]


def _own_passages(workspace: Workspace, build: Build) -> Iterator[Passage]:
    stack = stack_of(tokenizer_of(build))
    with suppress(PackError, InputError):  # the tests report it
        for file in workspace.test_files(stack):
            if not holds_examples(file):
                for text, context in read_sample(file, build.drafts):
                    yield Passage(workspace.file_id(file), text, context=context)
    yield from (Passage("an example", text) for text in dict.fromkeys(example.text for example in stack.examples))
