"""A zip, read as a folder."""

from collections.abc import Iterator

from exttok.errors import InputError
from exttok.files.archives import member_chunks, open_zip
from exttok.formats.records import BinaryFile, Record
from exttok.formats.sources import listed_members, unzipped


def read_zip(file: BinaryFile) -> Iterator[Record]:
    archive = open_zip(file.stream, file.name)
    members = listed_members(archive)
    if not members:
        raise InputError(f"{file.name}: the zip has no files to read")
    for path, member in members:
        name = f"{file.name}/{path}"
        yield from file.read_member(name, unzipped(member_chunks(archive, member, name), name))
