"""A sentence a line, with spaces between tokens, as JavaTok writes them."""

from exttok.document import Token, piece_of
from exttok.formats.passages import Passage
from exttok.formats.writers import Writer


class TextWriter(Writer):
    typed = False

    def render(self, passage: Passage) -> str:
        if passage.norms:
            return self._render_norms(passage)
        pieces = passage.pieces
        words = [f"{piece.form}/{piece.type}" for piece in pieces] if self.typed else [piece.form for piece in pieces]
        if passage.tags:
            words = [f"{word}_{tag}" if tag else word for word, tag in zip(words, passage.tags, strict=True)]
        for index in [index for index, piece in enumerate(pieces) if piece.parts or piece.expansion]:
            words[index] = self._spelled(passage.token(index))
        return "".join([" ".join(words[sentence]) + "\n" for sentence in passage.slices()])

    def _render_norms(self, passage: Passage) -> str:
        """A token that the normalizer drops is left out. A sentence keeps its line even so."""
        words = []
        for index, norm in enumerate(passage.norms):
            word = f"({norm})" if self.typed and " " in norm else norm
            word += f"/{passage.pieces[index].type}" * self.typed
            words.append(norm and (f"{word}_{tag}" if passage.tags and (tag := passage.tags[index]) else word))
        return "".join([" ".join(filter(None, words[sentence])) + "\n" for sentence in passage.slices()])

    def _spelled(self, token: Token) -> str:
        form, parts = self.view.form(piece_of(token)), self.view.parts(token)
        if parts and " " in form:
            replaced = "".join(form.split()) != "".join(
                "".join(self.view.form(piece_of(part)) for part in parts).split()
            )
            inner = " ".join(map(self._spelled, parts)) if self.typed and not replaced else form
            written = f"({inner})/{token.type}"
        else:
            written = f"{form}/{token.type}" if self.typed else form
        return f"{written}_{token.tag}" if token.tag else written


class TaggedWriter(TextWriter):
    typed = True
