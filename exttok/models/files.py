"""Model files: one line that names the kind and the format, then JSON compressed with xz. Never code."""

import json
import lzma
import re
from typing import Any

from exttok import limits
from exttok.errors import ModelError

FORMAT = 1
_HEADING = re.compile(rb"exttok ([a-z]+) model, format (\d{1,9})\n")


def pack_model(kind: str, content: dict[str, Any]) -> bytes:
    """The same content always gives the same bytes."""
    body = json.dumps(content, separators=(",", ":"), sort_keys=True).encode()
    return f"exttok {kind} model, format {FORMAT}\n".encode() + lzma.compress(body)


def unpack_model(data: bytes, kind: str, name: str) -> Any:
    """`name` is the file's, for messages."""
    heading = _HEADING.match(data)
    if not heading:
        raise ModelError(f"{name}: not an exttok model file")
    if heading[1].decode() != kind:
        raise ModelError(f"{name}: a {heading[1].decode()} model, where a {kind} model is needed")
    if int(heading[2]) > FORMAT:
        raise ModelError(f"{name}: has format {int(heading[2])}, and this exttok reads up to {FORMAT}; upgrade exttok")
    decompressor = lzma.LZMADecompressor(lzma.FORMAT_XZ, memlimit=limits.MODEL_BYTES)
    try:
        body = decompressor.decompress(data[heading.end() :], limits.MODEL_BYTES)
        if len(body) >= limits.MODEL_BYTES:
            raise ModelError(f"{name}: unpacks past the limit of {limits.MODEL_BYTES // 1_000_000} MB")
        if not decompressor.eof:
            raise ModelError(f"{name}: the model file is cut short")
        return json.loads(body)
    except (lzma.LZMAError, ValueError, RecursionError):
        raise ModelError(f"{name}: the model file is damaged") from None
