"""The pack that a user's changes go into, and what the stack would do if that pack had another text."""

from collections.abc import Mapping

from exttok.authoring.drafting.drafts import with_stack
from exttok.authoring.yaml_writing import Data
from exttok.packs.compiling import Compilation
from exttok.tokenizer import Tokenizer
from exttok.workbench.additions import with_additions
from exttok.workbench.builds import Build
from exttok.workbench.storage import open_file
from exttok.workbench.workspace import Workspace


class OwnPack:
    """The last of the user's packs. If all are shipped, an empty one on top of them, such as the page will make."""

    def __init__(self, workspace: Workspace, build: Build, base: Tokenizer) -> None:
        self._workspace, self._build, self._base = workspace, build, base
        packs = [workspace.pack(name) for name in build.packs]
        self._files = [pack.file for pack in packs]
        last = next((pack for pack in reversed(packs) if not pack.shipped), packs[-1])
        self._file = last.folder / "new.yaml" if last.shipped else last.file
        if last.shipped:
            self._files.append(self._file)
            self.source = "format: 1\n"
        else:
            self.source = build.drafts.get(last.file) or open_file(workspace, workspace.file_id(last.file))["text"]

    def rewritten(self, source: str) -> Tokenizer:
        drafts = {**self._build.drafts, self._file: source}
        return with_stack(self._base, Compilation(self._files, drafts, self._workspace.refusal).stack)

    def with_added(self, additions: Mapping[str, Data]) -> Tokenizer:
        return self.rewritten(with_additions(self.source, additions))
