"""FHIR resources, in JSON or XML: a document for each narrative, and for each attachment that is inline."""

from collections.abc import Iterator
from html import escape
from typing import Any

from exttok import limits
from exttok.errors import InputError
from exttok.formats.readers.attachments import ONLY_A_LINK, attached_records, from_base64
from exttok.formats.readers.html import html_prose
from exttok.formats.readers.loinc import SECTION_KINDS
from exttok.formats.readers.prose import Prose
from exttok.formats.readers.xml import Builder, XmlReader
from exttok.formats.records import InputFile, Record

Json = dict[str, Any]

_ATTACHMENTS = ("attachment", "presentedForm", "contentAttachment", "valueAttachment")
_FREE_TEXT = ("note", "conclusion", "valueString", "comment")
_NOT_TEXT = ("signature", "photo")
_CHARACTERS_AN_ELEMENT = 30


def read_fhir_xml(file: InputFile) -> Iterator[Record]:
    return iter(XmlReader(file, lambda name: name[0].isupper() and name != "Bundle", _Resource))


def fhir_records(file: InputFile, place: str, resource: Json) -> Iterator[Record]:
    waiting = [(resource, place, 0)]
    while waiting:
        resource, name, depth = waiting.pop()
        if isinstance(resource.get("id"), str) and resource["resourceType"] != "Bundle":
            name = f"{resource['resourceType']}/{resource['id']}"
        if resource.get("status") == "entered-in-error":
            file.remark(place, "a resource that is marked as entered in error is left out")
            continue
        prose = Prose()
        try:
            _add_narrative(file, prose, resource, place, 0)
            if prose.text():
                yield prose.record(name, place)
            _remark_on_free_text(file, place, resource, prose.text())
            inner, count = [], 1 if prose.text() else 0
            for key, value in _parts(resource, place, depth):
                if "resourceType" in value and value is not resource:
                    inner.append((value, key if key.startswith("urn:") else name, depth + 1))
                elif isinstance(value.get("data"), str):
                    count += 1
                    yield from _attached(file, name + f"#{count}" * (count > 1), place, value)
                elif key in _ATTACHMENTS:
                    file.remark(place, ONLY_A_LINK)
            waiting += reversed(inner)
        except InputError as error:
            file.report(error)


def _remark_on_free_text(file: InputFile, place: str, resource: Json, narrative: str) -> None:
    """A narrative often repeats these fields, and then nothing is lost."""
    for field in filter(resource.__contains__, _FREE_TEXT):
        if not narrative:
            file.remark(place, f"a resource has no narrative, and fields such as its {field!r} are not read")
            return
        texts = [resource[field], *(note.get("text") for note in _objects(resource[field]))]
        read = " ".join(narrative.split())
        if any(isinstance(text, str) and " ".join(text.split()) not in read for text in texts):
            file.remark(place, f"a resource's {field!r} is not read, and its narrative does not repeat it")


def _attached(file: InputFile, name: str, place: str, attachment: Json) -> Iterator[Record]:
    try:
        data = from_base64(attachment["data"], place)
        yield from attached_records(file, name, place, str(attachment.get("contentType", "")), data)
    except InputError as error:
        file.report(error)


def _objects(value: Any) -> list[Json]:
    return [each for each in (value if isinstance(value, list) else [value]) if isinstance(each, dict)]


def _add_narrative(file: InputFile, prose: Prose, part: Json, place: str, level: int) -> None:
    """That of a resource, and those of a composition's sections."""
    if level > limits.FHIR_DEPTH:
        raise _too_deep(place)
    start, (code_name, hint) = prose.position, _coded(part)
    if isinstance(title := part.get("title"), str) and (level or "section" in part):
        prose.pending.append(title)
    if level and not prose.end_heading(start, level, hint) and hint:
        prose.start_section(level, code_name, hint)
    prose.end_block()
    for text in _objects(part.get("text")):
        if isinstance(text.get("div"), str) and text.get("status") != "empty":
            prose.extend(html_prose(file, text["div"], place), deeper=level)
    prose.end_block()
    for section in _objects(part.get("section")):
        _add_narrative(file, prose, section, place, level + 1)
        prose.start_section(level + 1)


def _coded(section: Json) -> tuple[str, str]:
    """The name of a section's code, and its kind or else that name."""
    codings = [each for code in _objects(section.get("code")) for each in _objects(code.get("coding"))]
    name = next((each["display"] for each in codings if isinstance(each.get("display"), str)), "")
    return name, next(filter(None, (SECTION_KINDS.get(str(each.get("code"))) for each in codings)), name)


def _parts(resource: Json, place: str, depth: int) -> Iterator[tuple[str, Json]]:
    """The attachments in it, and the resources that are directly in it, with their keys or a bundle's addresses."""
    waiting = [("", resource, depth)]
    while waiting:
        key, value, depth = waiting.pop()
        if depth > limits.FHIR_DEPTH:
            raise _too_deep(place)
        is_inner = "resourceType" in value and value is not resource
        if (
            is_inner
            or ("data" in value and "contentType" in value)
            or (key in _ATTACHMENTS and {"url", "data"} & {*value})
        ):
            yield key, value
        elif isinstance(value.get("fullUrl"), str) and isinstance(value.get("resource"), dict):
            waiting.append((value["fullUrl"], value["resource"], depth + 1))
        else:
            named = ((key, each) for key, inner in value.items() if key not in _NOT_TEXT for each in _objects(inner))
            waiting += reversed([(key, each, depth + 1) for key, each in named])


def _too_deep(place: str) -> InputError:
    return InputError(f"{place}: the resource is nested deeper than the limit of {limits.FHIR_DEPTH}")


class _Resource(Builder):
    """Builds what the same resource would be in JSON, with every object in a list."""

    def begin(self, path: list[str], attributes: dict[str, str]) -> None:
        self._open: list[Json] = [{"resourceType": path[-1]}]
        self._div: list[str] = []
        self._div_depth = self._size = 0

    def size(self) -> int:
        return self._size

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name = path[-1]
        self._size += _CHARACTERS_AN_ELEMENT + sum(map(len, attributes.values()))
        if self._div_depth or name == "div":
            self._div_depth = self._div_depth or len(path)
            written = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
            self._div.append(f"<{name}{written}>")
            return
        element: Json = {"resourceType": name} if name[0].isupper() else {}
        if "value" in attributes:
            self._open[-1].setdefault(name, attributes["value"])
        elif isinstance(siblings := self._open[-1].setdefault(name, []), list):
            siblings.append(element)
        self._open.append(element)

    def end(self, path: list[str]) -> None:
        if not self._div_depth:
            self._open.pop()
        elif len(path) == self._div_depth:
            self._open[-1]["div"] = "".join(self._div)
            self._div, self._div_depth = [], 0
        elif path[-1] != "br":
            self._div.append(f"</{path[-1]}>")

    def text(self, text: str) -> None:
        if self._div_depth:
            self._size += len(text)
            self._div.append(escape(text))

    def records(self, place: str) -> Iterator[Record]:
        return fhir_records(self.file, place, self._open[0])
