"""Formats with tags: BioC XML, and the vertical text of corpus tools such as CWB and Sketch Engine."""

from exttok.document import columns_of
from exttok.engine.pieces import GLUED, Piece
from exttok.engine.sections import OpenSection
from exttok.formats.passages import Passage, View
from exttok.formats.writers import Spellings, Writer, as_field
from exttok.tokenizer import Tokenizer

# XML 1.0 cannot hold these even as references. One character stands in for each, so that offsets hold.
_NOT_XML = [*range(9), *range(14, 28), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF]
_ESCAPES: dict[int, str] = {
    **dict.fromkeys(_NOT_XML, "\ufffd"),
    **dict.fromkeys([11, 12, 28, 29, 30, 31], " "),
    **str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}),
}


def _escaped(text: str) -> str:
    plain = text.isprintable() and "&" not in text and "<" not in text and ">" not in text
    return text if plain else text.translate(_ESCAPES)


def _infon(key: str, value: str | None) -> str:
    return f'<infon key="{key}">{_escaped(value)}</infon>' if value else ""


def _in_quotes(text: str) -> str:
    return _escaped(text).replace('"', "&quot;")


def _sentence(rows: list[str], page: int | None) -> str:
    return "\n".join([f'<s page="{page}">' if page else "<s>", *rows, "</s>\n"])


def _in_section(section: OpenSection | None, sentences: str) -> str:
    """Corpus tools cannot nest a structure in itself, so a subsection ends its parent's."""
    if section is None:
        return sentences
    attributes = f'title="{_in_quotes(section.title)}" kind="{section.kind or ""}" level="{section.level}"'
    return f"<section {attributes}>\n{sentences}</section>\n"


class VerticalWriter(Writer):
    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        self._spellings = Spellings(lambda piece: _escaped(f"{as_field(view.form(piece))}\t{as_field(piece.type)}"))

    def render(self, passage: Passage) -> str:
        block = passage.block
        rows = list(map(self._spellings.__getitem__, passage.pieces))
        if passage.tags:
            rows = [f"{row}\t{_escaped(tag or '_')}" for row, tag in zip(rows, passage.tags, strict=True)]
        if passage.norms:
            rows = [f"{row}\t{_escaped(as_field(norm))}" for row, norm in zip(rows, passage.norms, strict=True)]
        if self.attribute_columns:
            for index, piece in enumerate(passage.pieces):
                rows[index] += "".join([f"\t{_escaped(as_field(cell))}" for cell in self.attribute_row(piece)])
        ends = set(passage.ends)
        for index, piece in enumerate(passage.pieces):
            if piece.spacing == GLUED and index + 1 not in ends:
                rows[index] += "\n<g/>"
        each = [_sentence(rows[span.tokens], passage.page_at(span.start)) for span in passage.sentences()]
        runs = columns_of(passage.document).section_runs()
        sentences = "".join([_in_section(section, "".join(each[first:stop])) for first, stop, section in runs])
        name = _in_quotes(as_field(block.name))
        return f'<doc id="{name}">\n' * block.first + sentences + "</doc>\n" * block.last


class BiocWriter(Writer):
    """Sentences, with an annotation for each token.

    A document is one passage, since the validator of the `bioc` library rejects sentences in a later one.
    """

    needs_spans = True
    footer = "</collection>\n"

    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        self._spellings = Spellings(self._spell)

    def header(self, to_file: bool) -> str:
        return (
            '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE collection SYSTEM "BioC.dtd">\n'
            "<collection><source>exttok</source><date></date><key></key>\n"
        )

    def _spell(self, piece: Piece) -> tuple[str, str]:
        form = self.view.form(piece)
        infons = _infon("type", piece.type) + _infon("form", form if form != piece.text else None)
        infons += "".join([_infon(f"attribute:{_in_quotes(name)}", value) for name, value in piece.attributes])
        return infons, f'" length="{len(piece.text)}"/><text>{_escaped(piece.text)}</text></annotation>\n'

    def render(self, passage: Passage) -> str:
        block, starts = passage.block, passage.starts()
        spellings = map(self._spellings.__getitem__, passage.pieces)
        tags = [_infon("tag", tag) for tag in passage.tags] or [""] * len(starts)
        for index, norm in enumerate(passage.norms):
            tags[index] += _infon("norm", norm)
        tokens = [
            f'<annotation id="T{start}">{infons}{tag}<location offset="{start}{rest}'
            for start, (infons, rest), tag in zip(starts, spellings, tags, strict=True)
        ]
        lines = [f"<document><id>{_escaped(block.name)}</id><passage><offset>0</offset>\n"] * block.first
        for (start, _, text, share), section in zip(passage.sentences(), passage.sections(), strict=True):
            opening = "<sentence>" + _infon("starts", "paragraph") * passage.starts_paragraph(share.start)
            if section is not None:
                opening += _infon("section_title", section.title) + _infon("section_kind", section.kind)
            if page := passage.page_at(start):
                opening += _infon("page", str(page))
            lines += [f"{opening}<offset>{start}</offset><text>{_escaped(text)}</text>\n", *tokens[share]]
            lines.append("</sentence>\n")
        return "".join(lines) + "</passage></document>\n" * block.last
