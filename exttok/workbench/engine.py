"""What the routes share: the workspace, the worker processes, and the builds that pages are using."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from exttok import limits
from exttok.errors import ExttokError
from exttok.workbench.builds import Build, Compiled, compile_packs
from exttok.workbench.workers import Worker
from exttok.workbench.workspace import Workspace

Key = TypeVar("Key")

_KEPT_BUILDS = 12


class Expired(ExttokError):
    """The page must compile again."""


class Engine:
    def __init__(self, workspace: Workspace, seconds: float = limits.JOB_SECONDS) -> None:
        self.workspace = workspace
        # Tokens must follow each key press, whatever tests are running and whatever a program has posted.
        self.typing, self.reviewing, self.batch = Worker(seconds), Worker(seconds, patient=True), Worker(seconds)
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

    def stop(self) -> None:
        for worker in (self.typing, self.reviewing, self.batch):
            worker.stop()


def _keep(builds: dict[Key, Build], key: Key, build: Build) -> Build:
    """The build that has gone unused for longest makes room."""
    builds.pop(key, None)
    builds[key] = build
    if len(builds) > _KEPT_BUILDS:
        del builds[next(iter(builds))]
    return build
