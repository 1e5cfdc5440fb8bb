"""Finds a normalizer by name or path, and tells one from a pack."""

import os
import re
from pathlib import Path

from exttok import limits
from exttok.errors import ExttokError, did_you_mean
from exttok.files.decoding import decode, read_bytes
from exttok.files.locations import RULES
from exttok.packs.locate import PACK_FILE, shipped_packs

NORMALIZER_FILE = "normalizer.yaml"
# Keys that no pack has. A search finds them even in a file whose YAML is broken.
_OWN_KEY = re.compile(r"""(?:^|[\n\r])(?:kind|lists|tokenizer|stemmer) *+:|["']?kind["']? *+: *+["']?normalizer""")


def shipped_normalizers() -> list[str]:
    return sorted(path.parent.name for path in RULES.glob(f"*/{NORMALIZER_FILE}"))


def locate_normalizer(name: str | os.PathLike[str], folder: Path | None = None) -> Path:
    """Its file. A bare name is a shipped normalizer if there is one; a path starts at `folder`."""
    if not isinstance(name, str | os.PathLike):
        raise ExttokError(f"a normalizer is given by its name or path, not as {type(name).__name__}")
    shipped = shipped_normalizers()
    if isinstance(name, str) and name in shipped:
        return RULES / name / NORMALIZER_FILE
    path = (folder or Path()) / (os.path.expanduser(name) if "\0" not in os.fspath(name) else name)
    for candidate in (path / NORMALIZER_FILE, path / "normalizer.yml", path):
        if os.path.isfile(candidate):
            return candidate.resolve()
    choices = f" The shipped normalizers are: {', '.join(shipped)}."
    if name in shipped_packs():
        raise ExttokError(f"'{name}' is a pack, not a normalizer.{choices}")
    if os.path.isdir(path):
        raise ExttokError(f"the folder '{name}' is not a normalizer: it has no {NORMALIZER_FILE}")
    nearby = os.listdir(path.parent) if os.path.isdir(path.parent) else []
    known = [*shipped, *(os.path.join(os.path.dirname(name), entry) for entry in nearby)]
    raise ExttokError(f"there is no normalizer '{name}'.{did_you_mean(os.fspath(name), known) or choices}")


def is_normalizer(name: str | os.PathLike[str]) -> bool:
    """A folder that holds both counts as the pack."""
    if name in shipped_normalizers():
        return True
    try:
        file = locate_normalizer(name)
        if name in shipped_packs() or os.path.isfile(Path(name).expanduser() / PACK_FILE):
            return False
        return file.stem == Path(NORMALIZER_FILE).stem or bool(
            _OWN_KEY.search(decode(read_bytes(file, limits.YAML_BYTES), str(file)))
        )
    except (ExttokError, RuntimeError):
        return False
