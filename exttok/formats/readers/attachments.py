"""Files that a clinical message carries inside it."""

import base64
import re
from collections.abc import Iterator

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import CHUNK_BYTES, codec_named
from exttok.files.tables import too_large
from exttok.formats.records import InputFile, Record
from exttok.formats.sources import unzipped

ONLY_A_LINK = "an attachment is only a link, which is never followed"
_NO_TEXT = re.compile(r"(?:image|audio|video|im|au|si|ns)/|.*(?:dicom|jpeg|png|gif|tiff)")
_SUFFIXES = {"html": ".html", "rtf": ".rtf", "markdown": ".md", "json": ".json", "xml": ".xml"}


def from_base64(text: str, place: str) -> bytes:
    packed = re.sub(r"\s+", "", text).rstrip("=")
    try:
        return base64.b64decode(packed + "=" * (-len(packed) % 4), b"-_", validate=True)
    except ValueError:
        raise InputError(f"{place}: an attachment is damaged: it is not valid Base64") from None


def attached_records(file: InputFile, name: str, place: str, media_type: str, data: bytes) -> Iterator[Record]:
    """Its documents, which get this name. Whatever the type says, the content may show another format."""
    media_type = media_type.lower()
    if _NO_TEXT.match(media_type):
        file.remark(place, "an attachment is not text, and is left out")
        return
    charset = re.search(r"charset\s*=\s*\"?([\w.:-]+)", media_type)
    encoding = codec_named(charset[1]) if charset else None
    options = file.options._replace(format=None, encoding=encoding, text_fields=(), id_field=None)
    label = f"{place}: attachment" + next((each for word, each in _SUFFIXES.items() if word in media_type), "")
    chunks = (data[at : at + CHUNK_BYTES] for at in range(0, len(data), CHUNK_BYTES))
    for record in file.read_member(label, unzipped(chunks, label), options=options):
        size, sections = 0, list[list[str]]()
        for section in record.sections:  # a stream could be read only once
            sections.append([])
            for piece in section:
                sections[-1].append(piece)
                if (size := size + len(piece)) > limits.DOCUMENT_CHARACTERS:
                    raise too_large(label, 1, limits.DOCUMENT_CHARACTERS)
        yield record._replace(name=name, place=place, sections=sections)
