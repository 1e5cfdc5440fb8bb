"""What the routes share: the workspace, the worker processes, and the builds and corpora that pages are using."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from exttok import limits
from exttok.errors import ExttokError
from exttok.workbench.builds import Build, Compiled, compile_packs
from exttok.workbench.corpora import Corpus, corpus_of_upload
from exttok.workbench.workers import Worker
from exttok.workbench.workspace import Workspace

Key = TypeVar("Key")
Kept = TypeVar("Kept")

_KEPT_BUILDS = 12
_KEPT_CORPORA = 4


class Expired(ExttokError):
    """The page must compile again."""


class Engine:
    def __init__(self, workspace: Workspace, seconds: float = limits.JOB_SECONDS, corpus: Corpus | None = None) -> None:
        self.workspace, self.served_corpus = workspace, corpus
        # Tokens must follow each key press, whatever tests are running and whatever a program has posted.
        self.typing, self.reviewing, self.batch = Worker(seconds), Worker(seconds, patient=True), Worker(seconds)
        # These two read a corpus. The user waits for a rule, but types on while a comparison runs.
        self.learning, self.comparing = Worker(seconds), Worker(seconds, patient=True)
        self._corpora: dict[str, Corpus] = {}
        self._builds: dict[str, Build] = {}
        self._saved: dict[tuple[str, ...], Build] = {}

    async def compile(self, packs: Sequence[str], drafts: Mapping[str, str]) -> Compiled:
        compiled = await self.typing.run(compile_packs, self.workspace, packs, drafts)
        if compiled.build:
            _keep(self._builds, compiled.build.id, compiled.build)
            if not drafts:
                _keep(self._saved, tuple(packs), compiled.build)
        return compiled

    def build(self, name: str) -> Build:
        if name not in self._builds:
            raise Expired("this version of the pack is no longer in memory")
        return _keep(self._builds, name, self._builds[name])

    async def saved(self, packs: Sequence[str], worker: Worker) -> Build:
        """The packs as they are on disk; while they are broken, as they last compiled."""
        last = self._saved.get(tuple(packs))
        if last and last.is_current():
            return last
        compiled = await worker.run(compile_packs, self.workspace, packs, {})
        if build := compiled.build or last:
            return _keep(self._saved, tuple(packs), build)
        raise ExttokError("the saved pack has a mistake: {file}:{line}: {message}".format(**compiled.problems[0]))

    def corpus(self, name: str | None) -> Corpus | None:
        if name is None or (self.served_corpus and name == self.served_corpus.id):
            return self.served_corpus if name else None
        if name not in self._corpora:
            raise ExttokError("the corpus is no longer in memory; choose its folder again")
        return _keep(self._corpora, name, self._corpora[name], _KEPT_CORPORA)

    async def add_to_corpus(self, name: str, file: str, data: bytes) -> Corpus:
        corpus = self._corpora.get(name, Corpus(name))
        more = await self.batch.run(corpus_of_upload, file, data, corpus.characters)
        return _keep(self._corpora, name, corpus.plus(more), _KEPT_CORPORA)

    def stop(self) -> None:
        for worker in (self.typing, self.reviewing, self.batch, self.learning, self.comparing):
            worker.stop()


def _keep(kept: dict[Key, Kept], key: Key, value: Kept, most: int = _KEPT_BUILDS) -> Kept:
    """What has gone unused for longest makes room."""
    kept.pop(key, None)
    kept[key] = value
    if len(kept) > most:
        del kept[next(iter(kept))]
    return value
