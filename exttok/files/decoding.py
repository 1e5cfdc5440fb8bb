"""Turns a file's bytes into text. Packs, repositories and corpora all come through here."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path

from exttok.errors import InputError, announce

# Stands in the text for bytes that are not valid, so that a reader can refuse one record and keep the rest.
BAD_BYTES = "\udfff"
CHUNK_BYTES = 1 << 18
Report = Callable[[InputError], None]

_MARKING = "exttok-mark"
codecs.register_error(_MARKING, lambda error: (BAD_BYTES, getattr(error, "end", 0)))

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAVE, _UNPACK = "save it as plain text or CSV", "unpack it first"
_UNLOCK, _SAVE_ANEW = "save a copy without one", "save it as .docx or .xlsx, with no password"
_SIGNATURES = (
    (rb"\s*%PDF-\d", "a PDF file", "extract its text first"),
    (rb"PK\x03\x04.*word/", "a Word file", "save it as plain text or RTF"),
    (rb"PK\x03\x04.*xl/", "an Excel file", "save it as CSV"),
    (rb"PK\x03\x04.*opendocument", "an OpenDocument file", _SAVE),
    (rb"PK\x03\x04", "a ZIP archive", _UNPACK),
    (rb"\xd0\xcf\x11\xe0.*E\0n\0c\0r\0y\0p\0t\0", "a Word or Excel file locked with a password", _UNLOCK),
    (rb"\xd0\xcf\x11\xe0", "a Word or Excel file of the old kind, or a locked one", _SAVE_ANEW),
    (rb"\x1f\x8b", "a gzip file", _UNPACK),
    (rb"BZh\d1AY&SY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf", "compressed, and not with gzip", _UNPACK),
    (rb".{257}ustar[\0 ][0 ][0\0]", "a tar archive", _UNPACK),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a.{0,9}\0|II\*\0|MM\0\*", "an image", "extract its text first"),
)
_CONTROLS = bytes([*range(3), *range(4, 9), *range(14, 26)])
_HEAD_BYTES = 8_192
_GUESSING_BYTES = 200_000


def read_bytes(path: Path, limit: int | None = None) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(-1 if limit is None else limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(str(path), error) from None
    if limit is not None and len(data) > limit:
        raise InputError(f"{path}: larger than the limit of {limit // 1_000_000} MB")
    return data


def unreadable(name: str, error: Exception) -> InputError:
    return InputError(f"{name}: cannot be read: {getattr(error, 'strerror', None) or error}")


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Line ends stay as they are. `name` is the file's, for messages."""
    return "".join(Decoder([data], name, encoding, advice="save the file as UTF-8").checked())


def codec_named(name: str) -> str | None:
    """Python's name for a text encoding, if there is one."""
    with suppress(LookupError, ValueError):
        codec = codecs.lookup(name).name
        b"a\xff".decode(codec, _MARKING)
        if "escape" not in codec and codec != "punycode":
            return codec
    return None


def count_lines(text: str) -> int:
    return text.count("\n") + (text.count("\r") - text.count("\r\n") if "\r" in text else 0)


def joined_within(pieces: Iterable[str], limit: int) -> str | None:
    """None as soon as the text is longer than the limit."""
    held = []
    for piece in pieces:
        if (limit := limit - len(piece)) < 0:
            return None
        held.append(piece)
    return "".join(held)


def stop(error: InputError) -> None:
    """The `Report` that does not go on after a bad record."""
    raise error


class Decoder:
    """Iterates once over the text of a stream of bytes, in pieces that never end inside a CRLF.

    A byte-order mark decides; then `encoding`; then UTF-8 if the text is valid so; then `declared`; then a guess.
    The attribute `encoding` is None for as long as all has been ASCII.
    """

    def __init__(
        self,
        chunks: Iterable[bytes],
        name: str,
        encoding: str | None = None,
        advice: str = "name its encoding with --encoding",
    ) -> None:
        self.name = name
        self.declared: str | None = None  # by the markup, which an editor that saves the file anew leaves wrong
        self._advice = advice
        rest = iter(chunks)
        first = next(rest, b"")
        for signature, kind, remedy in _SIGNATURES:
            if re.match(signature, first[: _HEAD_BYTES * 8], re.DOTALL):
                raise InputError(f"{name}: this is {kind}, not text; {remedy}")
        mark, marked = next((each for each in _MARKS if first.startswith(each[0])), (b"", None))
        self.mark, first = mark, first[len(mark) :]
        head = first[:_HEAD_BYTES]
        self.encoding = marked or _with_byte_order(encoding, head) or _wide_encoding(head)
        if not self.encoding and len(head) - len(head.translate(None, _CONTROLS)) > max(1, len(head) // 100):
            raise InputError(f"{name}: this is a binary file, not text; if it is text, {advice}")
        self.head = head.decode(self.encoding or "utf-8", "replace").lstrip("\ufeff")  # to tell the format by
        self.chunks = chain([first], rest)

    def __iter__(self) -> Iterator[str]:
        held = ""
        for text in self._decoded():
            text = held + text
            held = "\r" * text.endswith("\r")
            if text := text.removesuffix("\r"):
                yield text
        if held:
            yield held

    def checked(self, report: Report = stop) -> Iterator[str]:
        """The text, with a report for each line that has bad bytes. They become U+FFFD if reading goes on."""
        line, reported = 1, 0
        for text in self:
            *before_bad, rest = text.split(BAD_BYTES)
            for good in before_bad:
                line += count_lines(good)
                if line != reported:
                    report(self.bad_bytes(reported := line))
            line += count_lines(rest)
            yield text.replace(BAD_BYTES, "\ufffd")

    def bad_bytes(self, line: int) -> InputError:
        encoding = (self.encoding or "").upper()
        return InputError(
            f"{self.name}:{line}: not valid {encoding}: the file is damaged or mixes encodings, or else {self._advice}"
        )

    def _decoded(self) -> Iterator[str]:
        chunks = self.chunks
        if not self.encoding:
            for chunk in chunks:  # ASCII reads the same whatever the encoding turns out to be
                if not chunk.isascii():
                    while len(chunk) < _GUESSING_BYTES * 2 and (more := next(chunks, b"")):
                        chunk += more
                    self.encoding = self._guess(chunk)
                    chunks = chain([chunk], chunks)
                    break
                yield chunk.decode("ascii")
        decoder = codecs.getincrementaldecoder(self.encoding or "ascii")(_MARKING)
        yield from map(decoder.decode, chunks)
        yield decoder.decode(b"", True)

    def _guess(self, data: bytes) -> str:
        text = codecs.getincrementaldecoder("utf-8")(_MARKING).decode(data, len(data) < _GUESSING_BYTES * 2)
        runs = re.findall(r"[^\0-\x7f]+", text) if BAD_BYTES in text else []
        valid = sum(len(run) for run in runs if BAD_BYTES not in run)
        # Text in a code page is seldom valid UTF-8 by chance, so with enough that is, the rest is damage.
        if valid >= text.count(BAD_BYTES):
            return "utf-8"
        declared = codec_named(self.declared or "")
        if declared and not declared.startswith(("utf", "ascii")):
            return "cp1252" if declared == "iso8859-1" else declared  # as browsers read it
        from exttok.files.code_pages import guess_code_page

        encoding, word = guess_code_page(data)
        announce(f"{self.name}: not UTF-8; guessed {encoding}, which gives {word!r}. If that is wrong, {self._advice}.")
        return encoding


def _with_byte_order(encoding: str | None, head: bytes) -> str | None:
    if encoding in ("utf-16", "utf-32"):  # Python's decoders of these two insist on a mark
        return f"{encoding}-{'be' if head[::2].count(0) > head[1::2].count(0) else 'le'}"
    return encoding


def _wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32 with no mark: spaces and Latin letters have a zero on the same side."""
    if 0 in head:
        for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            text = codecs.getincrementaldecoder(encoding)(_MARKING).decode(head)
            plain = len(text.encode("ascii", "ignore"))
            has_words = plain > len(text) // 2 or text.count(" ") > max(1, len(text) // 20)
            if has_words and not re.search(f"[\0-\2\4-\10\16-\31{BAD_BYTES}]", text):
                return encoding
    return None
