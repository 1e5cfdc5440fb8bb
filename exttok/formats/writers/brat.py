"""brat's standoff annotations: one for each sentence and each token, with its form, tag and attributes as a note."""

import re

from exttok.engine.pieces import LINE_BREAKS, PARAGRAPH_END, Piece
from exttok.formats.passages import Passage, View
from exttok.formats.writers import Spellings, Writer, as_field
from exttok.tokenizer import Tokenizer

_FRAGMENT = re.compile(rf"\S(?:[^{LINE_BREAKS}{PARAGRAPH_END}\t\x1c-\x1e]*\S)?")


class BratWriter(Writer):
    """Numbers come from offsets, even for tokens and odd for sentences, so no block needs those of another."""

    needs_spans = True

    def __init__(self, tokenizer: Tokenizer, view: View) -> None:
        super().__init__(tokenizer, view)
        self._spellings = Spellings(self._spell)

    def _spell(self, piece: Piece) -> tuple[str, str]:
        form = as_field(self.view.form(piece))
        notes = [f"form={form}"] * (form != as_field(piece.text))
        notes += [f"attribute:{name}={value}" for name, value in piece.attributes]
        return re.sub("[^A-Za-z0-9_-]", "_", piece.type), " ".join(notes)

    def render(self, passage: Passage) -> str:
        starts, lines = passage.starts(), []
        for sentence, section in zip(passage.sentences(), passage.sections(), strict=True):
            number = 2 * sentence.start + 1
            lines.append(_annotation(number, "Sentence", sentence.start, sentence.text))
            place = {"section_kind": section and section.kind, "page": passage.page_at(sentence.start)}
            if note := " ".join(f"{name}={value}" for name, value in place.items() if value):
                lines.append(f"#{number}\tAnnotatorNotes T{number}\t{note}\n")
            for index in range(sentence.tokens.start, sentence.tokens.stop):
                piece, number = passage.pieces[index], 2 * starts[index] + 2
                kind, note = self._spellings[piece]
                lines.append(_annotation(number, kind, starts[index], piece.text))
                if passage.tags and passage.tags[index]:
                    note = f"tag={passage.tags[index]} {note}".rstrip()
                if passage.norms and passage.norms[index]:
                    note = f"{note} norm={as_field(passage.norms[index])}".lstrip()
                if note:
                    lines.append(f"#{number}\tAnnotatorNotes T{number}\t{note}\n")
        return "".join(lines)


def _annotation(number: int, kind: str, start: int, text: str) -> str:
    if text.isprintable():
        return f"T{number}\t{kind} {start} {start + len(text)}\t{text}\n"
    # An annotation is one line, so a span that crosses lines is given in fragments.
    fragments = list(_FRAGMENT.finditer(text))
    spans = ";".join(f"{start + each.start()} {start + each.end()}" for each in fragments)
    return f"T{number}\t{kind} {spans or f'{start} {start}'}\t{' '.join(each[0] for each in fragments)}\n"
