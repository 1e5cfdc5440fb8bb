"""Writes tokens as examples do, and sets two such readings one above the other."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from exttok.document import Document, columns_of
from exttok.formats.display import LINE_WIDTH, bad, good, one_line, padded, visible, width
from exttok.packs.stack import ExpectedToken

_CONTEXT = 6  # equal words shown on each side of a difference


def tokens_of(document: Document, with_breaks: bool = True) -> list[ExpectedToken]:
    ends = set(columns_of(document).sentence_ends[:-1]) if with_breaks else set()
    return [
        ExpectedToken(one_line(token.text), one_line(token.form), token.type, number in ends)
        for number, token in enumerate(document.tokens, 1)
    ]


def word_of(token: ExpectedToken, all_forms: bool = False) -> str:
    form = f" -> {token.form}" if token.form is not None and (all_forms or token.form != token.text) else ""
    word = " ".join("\\|" * len(part) if part in ("|", "||") else part for part in (token.text + form).split(" "))
    return word + (f"/{token.type}" if token.type else "")


def words_of(tokens: Sequence[ExpectedToken], all_forms: bool = False) -> list[str]:
    """The tokens and the bars between them."""
    return [word for token in tokens for word in (word_of(token, all_forms), "||" if token.ends_sentence else "|")][:-1]


def written(tokens: Sequence[ExpectedToken], all_forms: bool = False) -> str:
    """With `all_forms`, a form is written even where it equals the text."""
    return " ".join(words_of(tokens, all_forms))


def aligned(labels: tuple[str, str], upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Two rows in which equal words stand in one column, and a third that points at the others."""
    margin = max(map(len, labels)) + 2
    lines: list[str] = []
    for columns in _wrapped(list(_columns(upper, lower)), LINE_WIDTH - margin):
        rows = [label.ljust(margin) for label in (*labels, "")]
        for above, below in columns:
            cells = max(width(above), width(below))
            shown = (above, below, "") if above == below else (good(above), bad(below), "^" * cells)
            rows = [row + padded(cell, cells + 1) for row, cell in zip(rows, shown, strict=True)]
        lines += [row.rstrip() for row in rows if row.strip()]
    return lines


def _columns(upper: Sequence[str], lower: Sequence[str]) -> Iterator[tuple[str, str]]:
    # A bar matches any other bar, so each token is compared together with the bar that follows it.
    above, below = ([" ".join(words[at : at + 2]) for at in range(0, len(words), 2)] for words in (upper, lower))
    for kind, start, end, other_start, other_end in SequenceMatcher(None, above, below, False).get_opcodes():
        words = above[start:end]
        if kind != "equal":
            one, other = " ".join(words), " ".join(below[other_start:other_end])
            if one.endswith(" |") and other.endswith(" |"):
                yield from ((visible(one[:-2]), visible(other[:-2])), ("|", "|"))
            else:
                yield visible(one), visible(other)
            continue
        head, tail = _CONTEXT * (start > 0), _CONTEXT * (end < len(above))
        if len(words) > head + tail + 1:
            words = [*words[:head], "…", *words[len(words) - tail :]]
        yield from ((visible(word), visible(word)) for word in words)


def _wrapped(columns: list[tuple[str, str]], limit: int) -> Iterator[list[tuple[str, str]]]:
    line: list[tuple[str, str]] = []
    used = 0
    for column in columns:
        cells = max(map(width, column)) + 1
        if line and used + cells > limit:
            yield line
            line, used = [], 0
        line.append(column)
        used += cells
    yield line
