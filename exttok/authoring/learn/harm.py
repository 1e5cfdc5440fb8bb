"""What a cure changes in other texts, and how much of that is unlike the examples."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from exttok.authoring.diff.regions import differing_regions
from exttok.authoring.drafting.wording import runs_of
from exttok.authoring.learn.lessons import Reading
from exttok.authoring.learn.sites import Place, Site
from exttok.engine.pieces import Piece
from exttok.errors import RuleError
from exttok.tokenizer import Tokenizer

_PARAGRAPH = re.compile(r"\n\s*\n")
_PIECE_CHARACTERS = 2_000


def changed_places(before: Reading, after: Reading) -> Iterator[tuple[Place, bool]]:
    """Each with whether it is a boundary, after its one token, and not a change of tokens."""
    near: set[int] = set()
    for first, stop, *_ in differing_regions(before.columns, after.columns, (before.details, after.details)):
        if first < stop:
            yield Place(before, first, stop), False
            near.update(before.columns.starts[first : stop + 1])
    for offset in sorted((before.breaks ^ after.breaks) - near):
        if index := before.covering(offset, offset)[0]:
            yield Place(before, index - 1, index), True


class Tally(NamedTuple):
    changed: frozenset[str]  # the texts
    alike: int
    unlike: int

    @property
    def harm(self) -> float:
        """From 0 to 1."""
        return self.unlike / (self.alike + self.unlike + 1)


class Texts:
    """Texts on which cures are tried. Of those that a cure could change, only `budget` characters are read."""

    def __init__(self, texts: Iterable[str], before: Tokenizer, budget: int) -> None:
        self._texts = [(text, text.lower()) for text in texts]
        self._before = cache(partial(Reading, before))
        self._budget = budget

    def having(self, needles: Sequence[str]) -> list[str]:
        return [text for text, lowered in self._texts if all(needle in lowered for needle in needles)]

    def tally(self, after: Tokenizer, texts: Iterable[str], sites: Sequence[Site]) -> Tally:
        changed, alike, unlike, room = set(), 0, 0, self._budget
        for text in texts:
            try:
                places = list(changed_places(self._before(text), Reading(after, text)))
            except RuleError:  # it undoes another rule
                return Tally(frozenset([text]), 0, len(self._texts))
            for place, is_boundary in places:
                changed.add(text)
                resembles = _resembles(place, is_boundary, sites)
                alike, unlike = alike + resembles, unlike + (not resembles)
            if (room := room - len(text)) < 0:
                break
        return Tally(frozenset(changed), alike, unlike)


def variants_of(sites: Sequence[Site]) -> list[str]:
    """Their texts with other numbers and in other cases, on which two cures that seem alike may differ."""
    texts = [site.text for site in sites]
    renumbered = [re.sub(r"\d+", number, text) for text in texts for number in ("7", "2.5", "1234")]
    return list(dict.fromkeys([*renumbered, *map(str.capitalize, texts)]))


def in_pieces(texts: Iterable[str]) -> Iterator[str]:
    """Paragraphs, and runs of lines where those are long, so that little is read around what a cure could change."""
    for paragraph in (each for text in texts for each in _PARAGRAPH.split(text)):
        piece = ""
        for line in paragraph.splitlines(keepends=True):
            piece += line
            if len(piece) > _PIECE_CHARACTERS:
                yield piece
                piece = ""
        yield from [piece] if piece.strip() else ()


def _resembles(place: Place, is_boundary: bool, sites: Sequence[Site]) -> bool:
    """It looks like one of the sites, and has the neighbours that several of them agree on."""
    if is_boundary != sites[0].is_boundary:
        return False
    if is_boundary:
        return any(_looks_around(place) == _looks_around(site) for site in sites)
    for side in (-1, 1) if len(sites) > 1 else ():
        words = {_word(site.neighbour(side)) for site in sites}
        if len(words) == 1 and words != {""} and _word(place.neighbour(side)) not in words:
            return False
    if len(place.pieces) > 1 and any(_types(place) == _types(site) for site in sites if site.kind == "merge"):
        return True
    return _is_spelled_like(place.text, [site.text for site in sites])


def _types(place: Place) -> list[str]:
    return ["9" if piece.form[:1].isdecimal() else piece.type for piece in place.pieces]


def _looks_around(place: Place) -> Hashable:
    return tuple(_look(piece.form) if piece else None for piece in (place.pieces[0], place.neighbour(1)))


def _word(piece: Piece | None) -> str:
    return "" if piece is None else "9" if piece.form[:1].isdecimal() else piece.form.lower() * piece.form.isalpha()


def _look(text: str) -> Hashable:
    return tuple(
        " ".join(each.split()) if kind == "signs" else (kind, each.isupper()) for kind, each in runs_of(text, ())
    )


def _is_spelled_like(text: str, samples: Sequence[str]) -> bool:
    """Its runs are of the same kinds; and in a code, about as long, unless the samples show that they vary."""
    kin = [runs_of(sample, ()) for sample in samples if _look(sample) == _look(text)]
    for run, *others in zip(runs_of(text, ()), *kin, strict=True) if kin else ():
        lengths = {len(other.text) for other in others}
        is_code = run.text.isupper() or (run.text.isdecimal() and min(lengths) > 2)
        if is_code and len(run.text) not in lengths and (len(lengths) == 1 or len(run.text) < min(lengths)):
            return False
    return bool(kin)
