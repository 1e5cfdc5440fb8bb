"""Output formats. Each renders one block of a document, so that blocks can be rendered anywhere."""

import json
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from exttok.document import Document, Sentence, Token
from exttok.lattice.ruleset import TokenType
from exttok.pieces import GLUED


class View(NamedTuple):
    """Which tokens are shown."""

    expand: bool = False  # the words of an expansion instead of the abbreviation
    multi: bool = True  # multi-tokens instead of their parts


class Passage(NamedTuple):
    """A block of a document, tokenized."""

    document: Document
    name: str
    offset: int
    view: View
    types: dict[str, TokenType]

    def shown(self, tokens: Sequence[Token]) -> Iterator[Token]:
        for token in tokens:
            if self.view.multi:
                yield token
            elif self.view.expand and token._piece.expansion:
                yield from token._expansion()
            else:
                yield from self.shown(token._merged_parts()) if token._piece.parts else (token,)

    def parts(self, token: Token) -> tuple[Token, ...]:
        return (self.view.expand and token._expansion()) or token._merged_parts()

    def form(self, token: Token) -> str:
        """The token's form, with any expansions spelled out if the view asks for that."""
        piece = token._piece
        if self.view.expand and piece.expansion:
            return " ".join(word.form for word in piece.expansion)
        if self.view.expand and any(part.expansion for part in piece.parts):
            parts = token._merged_parts()
            return "".join(self.form(part) + " " * (part._piece.spacing != GLUED) for part in parts).rstrip()
        return piece.form


def _plain(passage: Passage, typed: bool) -> str:
    def spell(token: Token) -> str:
        form, parts = passage.form(token), passage.parts(token)
        if parts and " " in form:
            inner = " ".join(map(spell, parts)) if typed else form
            written = f"({inner})/{token.type}"
        else:
            written = f"{form}/{token.type}" if typed else form
        return f"{written}_{token.tag}" if token.tag else written

    sentences = passage.document.sentences
    return "".join(" ".join(map(spell, passage.shown(sentence.tokens))) + "\n" for sentence in sentences)


def _jsonl(passage: Passage) -> str:
    columns, offset = passage.document._columns, passage.offset
    open_starts = {columns.starts[index] for index in columns.open_tokens}

    def describe(token: Token) -> dict[str, Any]:
        fields = {"text": token.text, "start": offset + token.start, "end": offset + token.end}
        fields |= {"type": token.type, "form": passage.form(token), "rule": token.rule}
        if token.tag:
            fields["tag"] = token.tag
        if token.start in open_starts:
            fields["open"] = True
        if parts := passage.parts(token) or token.parts:
            fields["parts"] = list(map(describe, parts))
        return fields

    lines = []
    for sentence, stop in zip(passage.document.sentences, columns.sentence_ends, strict=True):
        record = {"doc": passage.name, "start": offset + sentence.start, "end": offset + sentence.end}
        record |= {"text": sentence.text, "tokens": list(map(describe, passage.shown(sentence.tokens)))}
        if stop - 1 in columns.open_breaks:
            record["open"] = True
        lines.append(json.dumps(record, ensure_ascii=False) + "\n")
    # Some readers end a line at these characters, which JSON leaves as they are.
    return "".join(lines).replace("\x85", r"\u0085").replace("\u2028", r"\u2028")


def _conllu(passage: Passage) -> str:
    lines = [f"# newdoc id = {_one_line(passage.name)}"] if not passage.offset and passage.document.tokens else []
    for sentence in passage.document.sentences:
        lines += _conllu_sentence(passage, sentence)
    return "".join(line + "\n" for line in lines)


def _conllu_sentence(passage: Passage, sentence: Sentence) -> list[str]:
    # A row holds a slice of the text, so an expansion is always written as the words of a token.
    tokens = list(passage._replace(view=passage.view._replace(expand=False)).shown(sentence.tokens))
    rows, text, number = [], "", 0
    for token in tokens:
        written, glued = _one_line(token.text), token._piece.spacing == GLUED
        text += written + " " * (not glued)
        notes = [f"Form={_escaped(token.form)}"] * (token.form != written) + ["SpaceAfter=No"] * glued
        notes += [f"TokenRange={passage.offset + token.start}:{passage.offset + token.end}", f"Type={token.type}"]
        words = token._expansion() if passage.view.expand or passage.types[token.type].fused else ()
        if len(words) > 1:
            rows.append(_row(f"{number + 1}-{number + len(words)}", written, None, notes))
            rows += [_row(str(index), word.form, word.tag, []) for index, word in enumerate(words, number + 1)]
        else:
            rows.append(_row(str(number + 1), written, token.tag, notes))
        number += len(words) or 1
    name = "_".join(passage.name.replace("/", " ").split())
    return [f"# sent_id = {name}-{passage.offset + sentence.start}", f"# text = {text.rstrip()}", *rows, ""]


def _row(number: str, form: str, tag: str | None, notes: list[str]) -> str:
    return "\t".join([number, form, "_", "_", tag or "_", "_", "_", "_", "_", "|".join(notes) or "_"])


def _one_line(text: str) -> str:
    return " ".join(text.split()) or "_"


def _escaped(value: str) -> str:
    return _one_line(value).replace("\\", "\\\\").replace("|", r"\p").replace(" ", r"\s")


WRITERS: dict[str, Callable[[Passage], str]] = {
    "text": lambda passage: _plain(passage, typed=False),
    "tagged": lambda passage: _plain(passage, typed=True),
    "jsonl": _jsonl,
    "conllu": _conllu,
}
