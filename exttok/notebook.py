"""Draws a document as HTML. Styles are inline, since notebooks drop style sheets from output that is not trusted."""

from html import escape

from exttok import limits
from exttok.engine.columns import Columns
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection

# Translucent colours suit a light theme and a dark one.
_TOKEN = "padding:1px 3px;margin-right:3px;border-radius:3px;white-space:pre-wrap;background:rgba(110,150,220,.22)"
_SENTENCE = "margin:3px 0;line-height:1.8"
_SECTION = "margin:8px 0;padding-left:10px;border-left:3px solid rgba(110,150,220,.7)"
_NOTE = "font-size:80%;opacity:.7"
# MathJax would read what lies between two dollar signs as a formula.
_OPENING = '<div class="exttok tex2jax_ignore mathjax_ignore" style="text-align:left">'


def drawn(columns: Columns) -> str:
    """A sentence a line and a box a token, inside a bar for each section."""
    parts, first = [_OPENING], 0
    around: list[OpenSection] = []
    for stop, section in zip(columns.sentence_ends, columns.section_column(), strict=True):
        if first >= limits.DRAWN_TOKENS:
            break
        lineage = section.lineage()[::-1] if section else []
        while around != lineage[: len(around)]:
            parts.append("</div>")
            around.pop()
        parts += [f'<div style="{_SECTION}">{_note(each.kind or "section")}' for each in lineage[len(around) :]]
        around, stop = lineage, min(stop, limits.DRAWN_TOKENS)
        tokens = [_token(columns.pieces[at], columns.tags[at] if columns.tags else None) for at in range(first, stop)]
        parts.append(f'<div dir="auto" style="{_SENTENCE}">{" ".join(tokens)}</div>')
        first = stop
    parts += ["</div>"] * len(around)
    if left := len(columns.pieces) - first:
        parts.append(_note(f"… and {left:,} more token{'s' * (left > 1)}"))
    return "".join(parts) + ("" if columns.pieces else _note("no tokens")) + "</div>"


def _token(piece: Piece, tag: str | None) -> str:
    meaning = " ".join(word.form for word in piece.expansion) or (piece.form if piece.form != piece.text else "")
    details = ", ".join(filter(None, [piece.type, meaning and f"“{meaning}”", tag, f"by {piece.origin.rule}"]))
    return f'<span title="{_escaped(details)}" style="{_TOKEN}">{_escaped(piece.text)}</span>'


def _note(text: str) -> str:
    return f'<div style="{_NOTE}">{_escaped(text)}</div>'


def _escaped(text: str) -> str:
    """Half a character could not be saved in the notebook."""
    return escape(text).encode(errors="replace").decode()
