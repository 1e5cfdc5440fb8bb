"""Draws the lattice: a row for each sentence, the chosen path on the line and the other readings below it."""

from bisect import bisect_left
from html import escape
from typing import NamedTuple

from exttok.authoring.explain.records import ExplainedToken, Explanation, Word
from exttok.formats.display import one_line, shortened, visible, width

_CHARACTER, _SMALL_CHARACTER, _PADDING = 8.5, 6.1, 26  # pixels
_MARGIN, _LANE, _ABOVE_THE_LINE, _CORNER = 16, 44, 24, 8
_CHOSEN, _OTHER, _NOTE = "#1a5fb4", "#767676", "#555555"


class _Arc(NamedTuple):
    start: int
    end: int  # the offset at which the next token starts
    label: str
    note: str
    tooltip: str
    chosen: bool


def lattice_svg(explanation: Explanation) -> str:
    """A whole SVG image with no script, style sheet or id in it, so a page can hold it inline."""
    shapes: list[str] = []
    right, top = float(_MARGIN), _MARGIN
    for arcs in _rows(explanation):
        x = _positions(arcs)
        lanes = _lanes(arcs)
        line = top + _ABOVE_THE_LINE
        cuts = {node for arc in arcs if arc.chosen for node in (arc.start, arc.end)}
        shapes += [_drawn(arc, x, cuts, line, lane) for arc, lane in zip(arcs, lanes, strict=True)]
        shapes += [f'<circle cx="{x[node]:.0f}" cy="{line}" r="4" fill="{_CHOSEN}"/>' for node in sorted(cuts)]
        right, top = max(right, *x.values()), line + max(lanes) * _LANE + _LANE
    across = round(right) + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{top}" viewBox="0 0 {across} {top}" '
        'role="img" aria-label="The token lattice" font-family="monospace" text-anchor="middle">\n'
        f'<rect width="{across}" height="{top}" fill="white"/>\n' + "\n".join(shapes) + "\n</svg>\n"
    )


def _rows(explanation: Explanation) -> list[list[_Arc]]:
    others = [(word, lost.source.id, f"lost: {lost.detail}") for lost in explanation.lost for word in lost.tokens]
    for step in explanation.steps:
        if not step.maybe:
            others += [(word, word.type or "", f"changed by '{step.source.id}'") for word in step.before]
    tokens = explanation.tokens
    chosen = {Word(each.text, each.start, each.end, each.form, each.type) for each in tokens}
    distinct = {(word.start, word.end, note): (word, note, why) for word, note, why in others if word not in chosen}
    starts = sorted({each.start for each in tokens} | {start for start, _, _ in distinct})

    def node_after(word: Word | ExplainedToken) -> int:
        index = bisect_left(starts, word.end)
        spaced = explanation.text[word.end : word.end + 1].isspace() or word in tokens
        return starts[index] if index < len(starts) and spaced else word.end

    rows: list[list[_Arc]] = [[]]
    row_ends = []
    for token in tokens:
        rows[-1].append(_Arc(token.start, node_after(token), _label(token), token.type, str(token.source), True))
        if token.ends_sentence:
            rows.append([])
            row_ends.append(token.end - 1)
    for word, note, why in distinct.values():
        row = min(bisect_left(row_ends, word.start), len(row_ends) - 1)
        rows[row].append(_Arc(word.start, node_after(word), _label(word), note, why, False))
    return [row for row in rows if row]


def _label(word: Word | ExplainedToken) -> str:
    form = f" → {word.form}" if word.form not in (None, word.text, one_line(word.text)) else ""
    return shortened(one_line(word.text + form), 60)


def _positions(arcs: list[_Arc]) -> dict[int, float]:
    """Each node goes as far left as the labels of the arcs that end there allow."""
    arriving: dict[int, list[_Arc]] = {}
    for arc in arcs:
        arriving.setdefault(arc.start, [])
        arriving.setdefault(arc.end, []).append(arc)
    x: dict[int, float] = {}
    position = float(_MARGIN - _PADDING)
    for node in sorted(arriving):
        needs = (
            x[arc.start] + max(width(arc.label) * _CHARACTER, width(arc.note) * _SMALL_CHARACTER) + _PADDING
            for arc in arriving[node]
        )
        position = x[node] = max([position + _PADDING, *needs])
    return x


def _lanes(arcs: list[_Arc]) -> list[int]:
    """Short arcs get the lanes nearest the line, so that long ones pass below them."""
    lanes = [0] * len(arcs)
    placed: list[int] = []
    for index in sorted(range(len(arcs)), key=lambda each: arcs[each].end - arcs[each].start):
        arc = arcs[index]
        if not arc.chosen:
            crossed = (lanes[other] for other in placed if arcs[other].start < arc.end and arcs[other].end > arc.start)
            lanes[index] = max(crossed, default=0) + 1
            placed.append(index)
    return lanes


def _drawn(arc: _Arc, x: dict[int, float], cuts: set[int], line: int, lane: int) -> str:
    """An arc rises to the line where the chosen path has a cut too. Elsewhere it ends in a ring."""
    left, right = x[arc.start], x[arc.end]
    y, middle = line + lane * _LANE, (left + right) / 2
    if arc.chosen:
        path = f'<path d="M{left:.0f} {y}H{right:.0f}" stroke="{_CHOSEN}" stroke-width="2"/>'
    else:
        down = f"{line}V{y - _CORNER}q0 {_CORNER} {_CORNER} {_CORNER}" if arc.start in cuts else y
        up = f"{right - _CORNER:.0f}q{_CORNER} 0 {_CORNER} -{_CORNER}V{line}" if arc.end in cuts else f"{right:.0f}"
        path = f'<path d="M{left:.0f} {down}H{up}" fill="none" stroke="{_OTHER}" stroke-dasharray="4 3"/>'
        for node in sorted({arc.start, arc.end} - cuts):
            path += f'<circle cx="{x[node]:.0f}" cy="{y}" r="3" fill="white" stroke="{_OTHER}"/>'
    return (
        f"<g><title>{escape(visible(arc.tooltip))}</title>{path}"
        f'<text x="{middle:.0f}" y="{y - 7}" font-size="14" fill="{"black" if arc.chosen else _NOTE}">'
        f"{escape(arc.label)}</text>"
        f'<text x="{middle:.0f}" y="{y + 14}" font-size="10" fill="{_NOTE}">{escape(visible(arc.note))}</text></g>'
    )
