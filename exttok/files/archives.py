"""Opens zip files within limits. Word and Excel files are zips too."""

import lzma
import zlib
from collections.abc import Iterator
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import CHUNK_BYTES

ZIP_DAMAGE = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, OverflowError, NotImplementedError)
_ENCRYPTED = 1


def open_zip(stream: BinaryIO, name: str) -> ZipFile:
    """No member unpacks to more than its stated size, so the limits hold for any library that reads the file."""
    try:
        archive = ZipFile(_ListLimited(stream, name))
    except ZIP_DAMAGE:
        raise InputError(f"{name}: the file is damaged or cut short") from None
    members = archive.infolist()
    if len(members) > limits.ZIP_MEMBERS:
        raise _too_many(name)
    unpacked = sum(member.file_size for member in members)
    if unpacked > max(limits.ZIP_UNCHECKED_BYTES, limits.ZIP_GROWTH * stream.seek(0, 2)):
        raise InputError(
            f"{name}: it unpacks to {unpacked // 1_000_000:,} MB, past the limit of {limits.ZIP_GROWTH} times its size"
        )
    archive.fp = stream
    return archive


def member_chunks(archive: ZipFile, member: ZipInfo, name: str) -> Iterator[bytes]:
    if member.flag_bits & _ENCRYPTED:
        raise InputError(f"{name}: it is locked with a password; unpack it first")
    if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):  # Python unpacks the others with no bound on memory
        raise InputError(f"{name}: it is packed by another method than the usual 'deflate'; unpack it first")
    try:
        with archive.open(member) as file:
            yield from iter(lambda: file.read(CHUNK_BYTES), b"")
    except ZIP_DAMAGE:
        raise InputError(f"{name}: the file is damaged or cut short") from None


def _too_many(name: str) -> InputError:
    return InputError(f"{name}: it lists more than the limit of {limits.ZIP_MEMBERS:,} files; unpack it first")


class _ListLimited:
    """ZipFile reads the list of members in one piece, and makes an object of each before they can be counted."""

    def __init__(self, stream: BinaryIO, name: str) -> None:
        self._stream, self._name = stream, name
        self.seek, self.tell = stream.seek, stream.tell

    def read(self, size: int = -1) -> bytes:
        if size > limits.ZIP_LIST_BYTES:
            raise _too_many(self._name)
        data = self._stream.read(size)
        if size > 0 and data.count(b"PK\x01\x02") > limits.ZIP_MEMBERS:
            raise _too_many(self._name)
        return data
