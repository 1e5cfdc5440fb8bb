"""Model files. They hold data and never code.

The first line names the kind and the format. The second is JSON: a few facts, the size of each section and a
checksum. The sections follow, each JSON compressed with xz, so that one is unpacked only when it is needed.
"""

import json
import re
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from exttok import limits
from exttok.errors import ModelError
from exttok.files.decoding import read_bytes

FORMATS = {"tagger": 1, "boundaries": 2}  # the latest of each kind; 2 differs from 1 only in the sentence CRF
_HEADING = re.compile(rb"exttok ([a-z]{1,20}) model, format (\d{1,9})(\r?)\n")
_MALFORMED = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


def pack_model(kind: str, facts: Mapping[str, object], sections: Mapping[str, object]) -> bytes:
    """The same content always gives the same bytes. The file has the oldest format that can hold it."""
    import lzma

    packed = {name: lzma.compress(_as_json(sections[name])) for name in sorted(sections)}
    body = b"".join(packed.values())
    header = {**facts, "sections": {name: len(data) for name, data in packed.items()}, "crc32": zlib.crc32(body)}
    version = FORMATS[kind] if "sentences" in sections else 1
    return f"exttok {kind} model, format {version}\n".encode() + _as_json(header) + b"\n" + body


def _as_json(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":"), sort_keys=True, allow_nan=False).encode()


class ModelFile:
    """Checked whole on creation, which is quick. `name` is the file's, for messages."""

    def __init__(self, data: bytes, kind: str, name: str) -> None:
        self.name = name
        heading = _HEADING.match(data)
        if not heading:
            raise ModelError(f"{name}: not an exttok model file")
        if heading[1].decode() != kind:
            raise ModelError(f"{name}: a {heading[1].decode()} model, where a {kind} model is needed")
        if int(heading[2]) > (latest := FORMATS[kind]):
            raise ModelError(f"{name}: has format {int(heading[2])}; this exttok reads up to {latest}; upgrade exttok")
        if heading[3]:
            raise ModelError(f"{name}: the model file is damaged: its line ends were converted; copy it as binary")
        header, line_end, body = data[heading.end() :].partition(b"\n")
        with self.reading():
            self.facts: dict[str, Any] = json.loads(header) if line_end else {}
            if not line_end or len(body) < sum(self.facts["sections"].values()):
                raise ModelError(f"{name}: the model file is cut short")
            if zlib.crc32(body) != self.facts["crc32"]:
                raise ValueError
            self._sections: dict[str, bytes] = {}
            for section, size in self.facts["sections"].items():
                self._sections[section], body = body[:size], body[size:]

    @classmethod
    def read(cls, path: Path, kind: str) -> "ModelFile":
        return cls(read_bytes(path, limits.MODEL_BYTES), kind, str(path))

    def __contains__(self, section: str) -> bool:
        return section in self._sections

    def section(self, name: str) -> Any:
        import lzma

        decompressor = lzma.LZMADecompressor(lzma.FORMAT_XZ, memlimit=limits.MODEL_BYTES)
        with self.reading():
            try:
                body = decompressor.decompress(self._sections[name], limits.MODEL_BYTES)
            except lzma.LZMAError:
                raise ValueError from None
            if len(body) >= limits.MODEL_BYTES:
                raise ModelError(f"{self.name}: unpacks past the limit of {limits.MODEL_BYTES // 1_000_000} MB")
            return json.loads(body, parse_constant=int)  # int refuses NaN and Infinity

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Inside it, content of the wrong shape is reported as damage."""
        try:
            yield
        except _MALFORMED:
            raise self.damage() from None

    def damage(self) -> ModelError:
        return ModelError(f"{self.name}: the model file is damaged")
