"""Brings back a pack as it was at a git revision. The user's working tree and index are only read."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

from exttok.errors import ExttokError
from exttok.files.decoding import decode
from exttok.packs.cache import load_stack
from exttok.packs.locate import PACK_FILE, locate, shipped_packs
from exttok.packs.positioned import Table, Text, read_yaml
from exttok.tokenizer import Options, Tokenizer

_MIRROR = "exttok-revision"


@contextmanager
def loaded(argument: str, options: Options) -> Iterator[Tokenizer]:
    """A pack by name or path, or as PACK@REVISION. The copy of a revision lasts as long as the block."""
    pack, revision = _split_revision(argument)
    if revision is None:
        yield Tokenizer(load_stack([pack]), options)
        return
    from exttok.packs.compiling import Compilation  # slow to import, and seldom needed

    with TemporaryDirectory(prefix="exttok-") as folder:
        checkout = Checkout(pack, revision, Path(folder))
        try:
            yield Tokenizer(Compilation([checkout.main]).stack, options)
        except ExttokError as error:
            if _MIRROR not in str(error):
                raise
            raise ExttokError(f"in the revision '{revision}':\n{original(str(error))}") from None


def original(text: str) -> str:
    """Put the real paths back into a path or a message that names the copies."""
    if _MIRROR not in text:
        return text
    temporary = Path(gettempdir()).resolve()
    return re.sub(rf"{re.escape(str(temporary))}[/\\]\S+?{_MIRROR}[/\\]", lambda _: temporary.anchor, text)


def _split_revision(argument: str) -> tuple[str, str | None]:
    """`my-lab@HEAD~1` is a pack and a revision, unless a file has that very name."""
    cuts = [index for index, character in enumerate(argument) if character == "@" and 0 < index < len(argument) - 1]
    if not cuts or os.path.exists(argument):
        return argument, None
    cut = next((index for index in reversed(cuts) if os.path.exists(argument[:index])), cuts[0])
    return argument[:cut], argument[cut + 1 :]


class Checkout:
    """Copies a pack's files, and those that they name, into a folder that mirrors the whole file system."""

    def __init__(self, pack: str, revision: str, folder: Path) -> None:
        present = locate(pack)
        self._folder = folder.resolve() / _MIRROR
        self._revision = revision
        self._root = present.parent
        top = self._git("rev-parse", "--show-toplevel")
        if top is None:
            raise ExttokError(f"the pack '{pack}' is not in a git repository, so it has no revision '{revision}'")
        self._root = Path(os.fsdecode(top.rstrip(b"\r\n"))).resolve()
        commit = self._git("rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")
        if commit is None:
            raise ExttokError(f"git knows no revision '{revision}' in {self._root}")
        self._commit = commit.decode().strip()
        if not self._fetch(present, is_yaml=True):
            raise ExttokError(f"{present.relative_to(self._root)} is not in the revision '{revision}'; commit it first")
        self.main = self._mirror(present)

    def _mirror(self, path: Path) -> Path:
        return self._folder / path.relative_to(path.anchor)

    def _git(self, *arguments: str, request: bytes = b"") -> bytes | None:
        program = shutil.which("git")
        if program is None:
            raise ExttokError("comparing with a revision needs git, which is not installed")
        done = subprocess.run([program, *arguments], cwd=self._root, input=request, capture_output=True, check=False)
        return None if done.returncode else done.stdout

    def _read(self, path: Path) -> bytes | None:
        """A file outside the repository has no history, so it is taken as it is now."""
        if not path.is_relative_to(self._root):
            return path.read_bytes() if path.is_file() else None
        name = os.fsencode(f"{self._commit}:{path.relative_to(self._root).as_posix()}\n")
        header, _, rest = (self._git("cat-file", "--batch", "--follow-symlinks", request=name) or b"").partition(b"\n")
        fields = header.split()
        return rest[: int(fields[2])] if len(fields) == 3 and fields[1] == b"blob" and fields[2].isdigit() else None

    def _fetch(self, path: Path, is_yaml: bool) -> bool:
        copy = self._mirror(path)
        if copy.is_file():
            return True
        data = self._read(path)
        if data is None:
            return False
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(data)
        if is_yaml:
            self._fetch_named_in(path, data)
        return True

    def _fetch_named_in(self, path: Path, data: bytes) -> None:
        """Mistakes are passed over here: loading the copy reports them."""
        table = read_yaml(decode(data, f"{path}@{self._revision}"), str(path), [])
        if not isinstance(table, Table):
            return

        def paths(names: list[object]) -> Iterator[Path]:
            return (Path(os.path.abspath(path.parent / name)) for name in names if isinstance(name, Text))

        for parent in paths([name for name in table.listed("extends") if name not in shipped_packs()]):
            any(self._fetch(each, True) for each in (parent / PACK_FILE, parent / "pack.yml", parent))
        for included in paths(table.listed("include")):
            self._fetch(included, True)
        repositories, models = (
            each if isinstance(each := table.get(key), Table) else Table() for key in ("repositories", "models")
        )
        lists = [name for each in repositories.values() if isinstance(each, Table) for name in each.listed("file")]
        for file in paths([*lists, *models.values()]):
            self._fetch(file, False)
