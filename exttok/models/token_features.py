"""JULIE's units and super-units, and the features of each boundary between two units.

A super-unit is a chunk. A space always ends a token, so each chunk is a sequence of its own.
"""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from unicodedata import category

import regex

from exttok.engine.patterns import GRAPHEME
from exttok.engine.pieces import Piece
from exttok.models.shapes import shape_of

_UNIT = regex.compile(r"\d++[\p{M}\p{Cf}]*+|[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Cf}]*+|\X")
_LAST_UNIT = regex.compile(r"(?:[\p{L}\p{N}\p{M}]+|.)\Z", regex.REVERSE | regex.DOTALL)
_CORE = regex.compile(r"[\p{L}\p{N}](?:.*[\p{L}\p{N}])?", regex.DOTALL)
_LONG = 6
_NEIGHBOUR_CHARACTERS = 30


def units_of(text: str) -> list[str]:
    """A number at the start of a word, a run of letters and digits, or one other character."""
    units: list[str] = _UNIT.findall(text)
    return units


def boundaries_of(text: str, pieces: Sequence[Piece], inner_cuts: Mapping[str, Sequence[int]]) -> list[int]:
    """Where a chunk may be cut: between units, where the pack may, and where the corpus cut such a unit (do|n't)."""
    cuts, start = set(), 0
    for unit in units_of(text):
        for cut in inner_cuts.get(unit.lower(), ()):
            cuts.add(start + cut)
        start += len(unit)
        cuts.add(start)
    cuts.update(accumulate([piece.advance for piece in pieces]))
    for offset, piece in pieces[0].detours:
        cuts.add(offset + piece.advance)
    if not text.isascii():
        cuts.intersection_update(accumulate(map(len, GRAPHEME.findall(text))))
    return sorted([cut for cut in cuts if 0 < cut < len(text)])


def chunk_features(text: str, pieces: Sequence[Piece], cuts: Sequence[int]) -> list[list[str]]:
    """For each cut, what the chunk shows. `pieces` is how the pack's transducers and repositories read it."""
    units = ["", "", *[text[start:end] for start, end in pairwise([0, *cuts, len(text)])], "", ""]
    words = [unit.lower() for unit in units]
    shapes = [shape_of(unit) for unit in units]
    sized = [
        f"{shape}{min(len(unit), _LONG)}" if unit.isalnum() else shape
        for unit, shape in zip(units, shapes, strict=True)
    ]
    core = _CORE.search(text)
    core_start, core_text = (core.start(), core[0].lower()) if core else (0, "")
    covering = [piece for piece in pieces for _ in piece.text]
    firm = set(accumulate([piece.advance for piece in pieces]))
    brackets = _brackets(units)
    items = []
    for index, cut in enumerate(cuts, 2):  # the cut follows units[index]
        far_left, left, right, far_right = words[index - 1 : index + 3]
        pair = f"{shapes[index]} {shapes[index + 1]}"
        before, after = shape_of(text[:cut]), shape_of(text[cut:])
        verdict, ending, starting = cut in firm, covering[cut - 1], covering[cut]
        items.append(
            [
                "bias",
                f"left {left} {shapes[index + 1]}",
                f"right {shapes[index]} {right}",
                f"both {units[index]} {right}",
                f"far-left {far_left} {pair}",
                f"far-right {pair} {far_right}",
                f"three-left {far_left} {left} {right}",
                f"three-right {left} {right} {far_right}",
                f"ending {left[-3:]} {shapes[index + 1]}",
                f"right-ending {shapes[index]} {right[-3:]}",
                f"far-ending {pair} {far_right[-3:]}",
                f"shapes {pair}",
                f"sizes {sized[index]} {sized[index + 1]}",
                f"sizes-left {sized[index - 1]} {sized[index]} {shapes[index + 1]}",
                f"sizes-right {shapes[index]} {sized[index + 1]} {sized[index + 2]}",
                f"four-shapes {shapes[index - 1]} {pair} {shapes[index + 2]}",
                f"six-shapes {shapes[index - 2]} {shapes[index - 1]} {pair} {shapes[index + 2]} {shapes[index + 3]}",
                f"before {before} {shapes[index + 1]}",
                f"after {shapes[index]} {after}",
                f"super-shape {before} {after}",
                f"super-unit {core_text} {cut - core_start} {pair}",
                f"brackets {brackets[index]} {brackets[index + 1]} {pair}",
                f"pack {verdict}",
                f"pack-shapes {verdict} {pair}",
                f"pack-types {verdict} {ending.type} {starting.type}",
                f"pack-rules {verdict} {ending.origin.rule} {starting.origin.rule}",
            ]
        )
    return items


def _brackets(units: Sequence[str]) -> list[str]:
    """For each unit: is it inside brackets, and for a bracket, what its pair in the chunk holds and stands beside."""
    notes = [""] * len(units)
    opened: list[int] = []
    for index, unit in enumerate(units):
        kind = category(unit[0]) if unit else ""
        notes[index] = "lone" if kind in ("Ps", "Pe") else "inside" if opened else ""
        if kind == "Ps":
            opened.append(index)
        elif kind == "Pe" and opened:
            first = opened.pop()
            held = "".join(units[first + 1 : index])
            sides = f"{units[first - 1].isalnum()},{units[index + 1].isalnum() or units[index + 2].isalnum()}"
            notes[first] = notes[index] = f"{sides},{held if len(held) == 1 and held.islower() else shape_of(held)}"
    return notes


def context_features(text: str, cut: int, neighbours: tuple[str, str] | None) -> list[str]:
    """More for a chunk's last cut, such as that before a period. A transducer does not know the neighbours."""
    left, right = _last_unit(text[:cut]), text[cut:]
    kind = f"{shape_of(left)}{min(len(left), 3)} {shape_of(right)}"
    if neighbours is None:
        return [f"alone {kind}", f"alone-word {left} {shape_of(right)}"]
    previous = _last_unit(neighbours[0][-_NEIGHBOUR_CHARACTERS:])
    following = "".join(units_of(neighbours[1][:_NEIGHBOUR_CHARACTERS])[:1])
    shape = shape_of(following)
    return [
        f"next-shape {shape_of(right)} {shape}",
        f"next-shape-kind {kind} {shape}",
        f"next-shape-word {left} {shape_of(right)} {shape}",
        f"next {shape_of(right)} {following}",
        f"next-kind {kind} {following}",
        f"previous {previous.lower()} {kind}",
        f"previous-shape {shape_of(previous)} {kind} {shape}",
    ]


def _last_unit(text: str) -> str:
    found = _LAST_UNIT.search(text)
    return found[0] if found else ""
