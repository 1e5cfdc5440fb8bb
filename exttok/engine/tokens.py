"""What a token stores. Users make one for every word, so this much of it is compiled; `document.py` adds the rest."""

from typing import Any

from mypy_extensions import mypyc_attr

from exttok.engine.pieces import Piece


@mypyc_attr(acyclic=True, serializable=True)
class TokenFields:
    __slots__ = ("_part_tags", "_piece", "end", "norm", "start", "tag", "text")

    def __init__(self, piece: Piece, start: int, tag: str | None, norm: str | None = None) -> None:
        self._piece = piece
        self.text = text = piece.text
        self.start = start
        self.end = start + len(text)
        self.tag = tag
        self.norm = norm  # its stems; "" if the normalizer drops it, None if there is no normalizer
        self._part_tags: tuple[str, ...] = ()


def plain_tokens(pieces: list[Piece], starts: list[int]) -> tuple[Any, ...]:
    return tuple([TokenFields(pieces[index], starts[index], None, None) for index in range(len(pieces))])
