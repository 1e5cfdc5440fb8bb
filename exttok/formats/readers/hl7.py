"""HL7 version 2: a document for the text in each message's OBX and NTE segments, and one for each attachment."""

import re
from collections.abc import Iterator

from exttok import limits
from exttok.errors import InputError
from exttok.files.decoding import BAD_BYTES, codec_named
from exttok.files.tables import read_lines, too_large
from exttok.formats.readers.attachments import ONLY_A_LINK, attached_records, from_base64
from exttok.formats.readers.embedded import embedded_prose
from exttok.formats.readers.loinc import SECTION_KINDS
from exttok.formats.readers.prose import Prose
from exttok.formats.records import InputFile, Record

_FRAMING = "\x0b\x1c\x1a\ufeff"  # what a network capture or a joining of files leaves between messages
_HEADER = re.compile(r"(MSH|FHS|BHS)([^\w\s])([^\w\s]{2,5}?)(?:\2|$)")
_TRAILER = re.compile(r"[BF]TS(?:[^\w\s]\d*(?:\W|$)|$)")
_TEXT_TYPES = ("TX", "FT", "ST", "")
_WITHDRAWN = ("D", "W")  # a result's status: deleted, or posted in error
_COMMAND = re.compile(r"\.(br|sp|sk|ce|in|ti|fi|nf) ?([-+]?\d{1,9})?", re.IGNORECASE)
_MOST_REPEATS = 20
_CHARACTERS_A_SEGMENT = 50
_LAST_FIELD = 20


def read_hl7(file: InputFile) -> Iterator[Record]:
    if declared := re.search(r"MSH(\W)(?:[^\r\n]*?\1){16}(8859/\d+)", file.text.head[:1_000]):
        file.text.declared = "iso-" + declared[2].replace("/", "-")
    for line, segments in _messages(file):
        try:
            if any(BAD_BYTES in segment for segment in segments):
                raise file.text.bad_bytes(line)
            yield from _Message(file, f"{file.name}:{line}", segments).records()
        except InputError as error:
            file.report(error)


def _messages(file: InputFile) -> Iterator[tuple[int, list[str]]]:
    """Each message's line and segments. A line that is no segment is part of a field that holds a raw line break."""
    segments: list[list[str]] = []
    start = size = blank_lines = 0
    separator = "|"
    for number, line in read_lines(file.text, file.name, file.report):
        line = line.rstrip("\r\n").strip(_FRAMING)
        if header := _HEADER.match(line):
            if segments:
                yield start, list(map("".join, segments))
            segments, start, size, separator = [[line]] if header[1] == "MSH" else [], number, 0, header[2]
        elif not line.strip():
            blank_lines += 1
            continue
        elif _TRAILER.match(line):
            continue
        elif not segments:
            raise InputError(f"{file.name}:{number}: not HL7, in which a message starts with MSH|^~\\&|")
        elif line.startswith("ADD" + separator):
            segments[-1].append(line[4:])
        elif re.match("[A-Z][A-Z0-9]{2}", line) and (line[3:4] == separator or line in ("NTE", "ADD")):
            segments.append([line])
        else:
            segments[-1].append("\n" * min(blank_lines + 1, 2) + line)
        blank_lines = 0
        if (size := size + len(line) + _CHARACTERS_A_SEGMENT) > limits.RECORD_CHARACTERS:
            raise too_large(file.name, start)
    if segments:
        yield start, list(map("".join, segments))


class _Message:
    def __init__(self, file: InputFile, place: str, segments: list[str]) -> None:
        self._file, self._place, self._segments = file, place, segments
        self._separator = segments[0][3]
        header = self._fields(segments[0])
        marks = dict(zip("SRETP", header[1], strict=False))
        self._component, self._repetition, escape = marks["S"], marks["R"], re.escape(marks.get("E", "\0"))
        self._escaped = marks | {"F": self._separator, "H": "", "N": ""}
        code = r"[FSRETPHN]|(?:[XCM](?:[0-9A-Fa-f]{2})++)|Z\w{0,50}|\.[a-zA-Z]{2} ?[-+]?\d{0,9}"
        self._escape = re.compile(rf"(?:{escape}X(?:[0-9A-Fa-f]{{2}})++{escape})++|{escape}({code}){escape}")
        self._old_line_end = re.compile(rf"{re.escape(self._component)}{escape}\.(?:sp|br){escape}")
        self._name = header[9].strip() or place
        self._encoding = codec_named("iso-" + header[17].replace("/", "-")[:20]) or "cp1252"

    def _fields(self, segment: str) -> list[str]:
        return segment.split(self._separator, _LAST_FIELD) + [""] * _LAST_FIELD

    def records(self) -> Iterator[Record]:
        prose, attachments = Prose(), list[tuple[str, bytes]]()
        runs, named = list(self._runs()), ""
        has_sections = len({subject for kind, subject, _ in runs if kind in _TEXT_TYPES}) > 1
        for kind, subject, values in runs:
            if kind == "ED":
                attachments += self._attachments(values)
            elif kind == "RP":
                self._file.remark(self._place, ONLY_A_LINK)
            elif kind in _TEXT_TYPES:
                if has_sections and subject != named:
                    prose.start_section(1, *self._title(named := subject))
                self._add_text(prose, values)
        count = 1 if prose.text() else 0
        if count:
            yield prose.record(self._name, self._place)
        for number, (media_type, data) in enumerate(attachments, count + 1):
            name = self._name + f"#{number}" * (number > 1)
            yield from attached_records(self._file, name, self._place, media_type, data)

    def _title(self, subject: str) -> tuple[str, str]:
        """The name of an observation, and the kind of section that its code stands for."""
        code, name = [*subject.split(self._component, 2), ""][:2]
        return self._unescaped(name or code * code.replace(" ", "").isalpha()).strip(), SECTION_KINDS.get(code, "")

    def _runs(self) -> Iterator[tuple[str, str, list[str]]]:
        """The type, subject and values of each run of like segments. A report often comes a line to a segment."""
        run, values = ("", "", ""), list[str]()
        after_withdrawn = False
        for segment in self._segments:
            fields = self._fields(segment)
            is_result, is_note = fields[0] == "OBX", fields[0] == "NTE"
            if after_withdrawn := (is_result and fields[11] in _WITHDRAWN) or (is_note and after_withdrawn):
                self._file.remark(self._place, "a result that is marked as deleted or wrong is left out")
                continue
            # A note is on the result before it.
            now = ("OBX", fields[2].strip().upper(), fields[3]) if is_result else (fields[0], "FT", run[2] * is_note)
            if now != run and values:
                yield run[1], run[2], values
                values = []
            run = now
            if is_result or is_note:
                value, following = fields[5:7] if is_result else fields[3:5]
                values.append(value)
                if run[1] in ("TX", "FT") and " " in following and self._component not in following:
                    self._file.remark(self._place, f"a text seems cut at a {self._separator} that is not escaped")
        if values:
            yield run[1], run[2], values

    def _add_text(self, prose: Prose, values: list[str]) -> None:
        lines = ["" if value == '""' else value for value in values]
        if self._unescaped(lines[0][:100]).startswith("{\\rtf"):  # cut anywhere, and often sent with no escapes
            text = "".join(lines if lines[0].startswith("{\\rtf") else map(self._unescaped, lines))
        else:
            text = self._unescaped(self._old_line_end.sub("\n", "\n".join(lines).replace(self._repetition, "\n")))
        if inner := embedded_prose(self._file, text, self._place):
            prose.extend(inner)
        else:
            prose.pending.append(text)
            prose.end_block(verbatim=True)

    def _attachments(self, values: list[str]) -> Iterator[tuple[str, bytes]]:
        files: list[tuple[str, str, list[str]]] = []
        for value in (each for repeated in values for each in repeated.split(self._repetition)):
            _, kind, subtype, encoding, data = [*value.split(self._component, 4), "", "", "", ""][:5]
            media_type, encoding, data = f"{kind}/{subtype}", encoding.upper(), self._unescaped(data)
            # A large file comes in parts, and only a new one starts as the first did.
            last = files[-1][2] if files and files[-1][:2] == (media_type, encoding) else None
            if last and encoding == "BASE64" and not last[-1].endswith("=") and last[0][:6] != data[:6]:
                last.append(data)
            elif data:
                files.append((media_type, encoding, [data]))
            elif value.strip('" '):
                self._file.remark(self._place, "an attachment has no data in its fifth component, and is left out")
        for media_type, encoding, parts in files:
            yield media_type, self._decoded("".join(parts), encoding)

    def _decoded(self, data: str, encoding: str) -> bytes:
        if encoding == "BASE64":
            return from_base64(data, self._place)
        try:
            return bytes.fromhex(data) if encoding == "HEX" else data.encode()
        except ValueError:
            raise InputError(f"{self._place}: an attachment is damaged: it is not valid hexadecimal") from None

    def _unescaped(self, text: str) -> str:
        return self._escape.sub(self._meaning, text)

    def _meaning(self, found: re.Match[str]) -> str:
        code = found[1]
        if code is None:  # bytes, of which one character may take several
            data = bytes.fromhex("".join(re.findall("[0-9A-Fa-f]+", found[0]))).replace(b"\0", b"")
            try:
                return data.decode()
            except UnicodeDecodeError:
                return data.decode(self._encoding, "replace")
        if command := _COMMAND.fullmatch(code):
            count = min(max(int(command[2] or 1), 1), _MOST_REPEATS)
            layout = {"br": "\n", "ce": "\n", "sp": "\n" * (count + 1), "sk": " " * count, "in": " ", "ti": " "}
            return layout.get(command[1].lower(), "")
        if code[0] in "CMZ":
            self._file.remark(self._place, "an escape for another character set, or a local one, is left out")
            return " "
        return self._escaped.get(code, found[0])
