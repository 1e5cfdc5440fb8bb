"""The places at which a lesson differs from its reading, and which of them could be cured by one rule."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from exttok.authoring.drafting.wording import Run, runs_of
from exttok.authoring.learn.lessons import Fault, Lesson, Reading, Wanted
from exttok.engine.pieces import GLUED, LINE_END, Piece

# In the order in which they are cured, since each works on the tokens that the ones before have made.
Kind = Literal["cut", "merge", "relabel", "break", "no break"]
Template = tuple[str | int, ...]  # a form: its own words, and the numbers of the runs that it takes from the text


@dataclass(frozen=True, eq=False)
class Place:
    """Some tokens of a reading. For a sentence boundary, the token before it."""

    reading: Reading
    first: int
    stop: int

    @property
    def pieces(self) -> list[Piece]:
        return self.reading.pieces[self.first : self.stop]

    @property
    def span(self) -> tuple[int, int]:
        return self.reading.columns.span(self.first, self.stop)

    @property
    def text(self) -> str:
        return self.reading.text[slice(*self.span)]

    def neighbour(self, distance: int) -> Piece | None:
        """-1 is the token before, and 1 the token after."""
        return self.reading.piece(self.first + distance if distance < 0 else self.stop + distance - 1)

    @property
    def section(self) -> str | None:
        columns = self.reading.columns
        section = columns.section_of(sum(end <= self.first for end in columns.sentence_ends))
        return section.kind if section else None


@dataclass(frozen=True, eq=False)
class Site(Place):
    lesson: Lesson
    kind: Kind
    wanted: tuple[Wanted, ...]
    faults: frozenset[Fault]  # a cure leaves none of them

    @property
    def is_boundary(self) -> bool:
        return self.kind in ("break", "no break")

    @cached_property
    def words(self) -> tuple[tuple[Run, ...], ...]:
        """The runs of each wanted token."""
        edges = [edge for span in self.reading.spans[self.first : self.stop] for edge in span]
        return tuple(
            runs_of(self.reading.text[start:end], [edge - start for edge in edges]) for start, end, *_ in self.wanted
        )

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        return tuple(run for word in self.words for run in word)

    @cached_property
    def template(self) -> Template | None:
        """Of the form of its one wanted token: 3/7 -> 3 days is (0, " days")."""
        if len(self.wanted) != 1 or self.wanted[0].form is None:
            return None
        taken = {run.text: number for number, run in reversed(list(enumerate(self.runs))) if run.kind != "signs"}
        parts: list[str | int] = []
        for run in runs_of(self.wanted[0].form, ()):
            if run.text in taken and (run.kind == "digits" or len(run.text) > 1):
                parts.append(taken[run.text])
            elif parts and isinstance(parts[-1], str):
                parts[-1] += run.text
            else:
                parts.append(run.text)
        return tuple(parts)

    def bare(self) -> "Site":
        """With its tokens' forms and types left for a later rule."""
        wanted = tuple(Wanted(*token[:2]) for token in self.wanted)
        return replace(self, wanted=wanted, faults=frozenset(each for each in self.faults if each.kind == "cut"))


def sites_of(lesson: Lesson, reading: Reading, faults: set[Fault]) -> Iterator[Site]:
    def site(kind: Kind, wanted: Sequence[Wanted]) -> Site:
        start, end = wanted[0].start, wanted[-1].end
        spans = {token[:2] for token in wanted}
        own = [each for each in faults if each[1:] in spans or (each.kind == "cut" and start < each.start < end)]
        return Site(reading, *reading.covering(start, end), lesson, kind, tuple(wanted), frozenset(own))

    for run in _regions(lesson, reading):
        if len(run) > 1 or run[0][:2] not in reading.at:
            yield site("cut", run)
    for token in lesson.tokens:
        if token[:2] not in reading.at:
            if _has_space(lesson, token):
                yield site("merge", [token])
        elif any(fault[1:] == token[:2] for fault in faults):
            yield site("relabel", [token])
    for fault in sorted(each for each in faults if each.kind == "break"):
        last = reading.covering(fault.start, fault.start)[0] - 1
        kind: Kind = "break" if fault.start in lesson.breaks else "no break"
        if last >= 0:
            yield Site(reading, last, last + 1, lesson, kind, (), frozenset([fault]))


def _has_space(lesson: Lesson, token: Wanted) -> bool:
    return len(lesson.text[token.start : token.end].split()) > 1


def _regions(lesson: Lesson, reading: Reading) -> Iterator[list[Wanted]]:
    """The wanted tokens, grouped so that no group ends inside a token that was read. Merges are left for later."""
    inside = {offset for start, end in reading.spans for offset in range(start + 1, end)}
    run: list[Wanted] = []
    for token in lesson.tokens:
        spans = reading.spans[slice(*reading.covering(token.start, token.end))]
        clipped = [Wanted(max(start, token.start), min(end, token.end)) for start, end in spans]
        for each in clipped if _has_space(lesson, token) and len(clipped) > 1 else [token]:
            run.append(each)
            if each.end not in inside:
                yield run
                run = []


def groups_of(site: Site, sites: Sequence[Site], right: Sequence[tuple[Lesson, Reading]]) -> Iterator[list[Site]]:
    """Sites that might share a cure with this one, from the most to itself alone."""
    kin = [each for each in sites if _outline(each) == _outline(site)]
    alike = [each for each in kin if _skeleton(each) == _skeleton(site)]
    sharing = [[each for each in alike if word in _landmarks(each)] for word in _landmarks(site)]
    seen: list[list[Site]] = [[]]
    for group in (
        kin if kin != alike else [],
        [*alike, *_witnesses(site, right)],
        alike,
        *sorted(sharing, key=len, reverse=True),
        [site],
    ):
        if group not in seen:
            seen.append(group)
            yield group
    if site.kind == "cut" and (bare := [each.bare() for each in alike])[0].faults != alike[0].faults:
        yield from (bare, [site.bare()])


def _witnesses(site: Site, right: Sequence[tuple[Lesson, Reading]]) -> Iterator[Site]:
    """Words of the site's kind in the lessons that are right already. They show how far the kind reaches."""
    if site.is_boundary:
        yield from _like_boundaries(site, right)
    if site.kind != "cut" or len({run.kind for run in site.runs}) == 1 or site.text[-1] in ".,;:?!":
        return  # any word can stand before a mark
    for lesson, reading in right:
        for first in range(len(lesson.tokens) - len(site.wanted) + 1):
            wanted = lesson.tokens[first : first + len(site.wanted)]
            other = Site(reading, first, first + len(wanted), lesson, site.kind, wanted, frozenset())
            if len(other.text.split()) == 1 and (_outline(other), _skeleton(other)) == (
                _outline(site),
                _skeleton(site),
            ):
                yield other


def _like_boundaries(site: Site, right: Sequence[tuple[Lesson, Reading]]) -> Iterator[Site]:
    """Those that are as the site should be, beside the same token. A model may have got them right by luck."""
    for lesson, reading in right:
        for last, (start, _) in enumerate(reading.spans[1:]):
            other = Site(reading, last, last + 1, lesson, site.kind, (), frozenset())
            pairs = ((site.pieces[0], other.pieces[0]), (site.neighbour(1), other.neighbour(1)))
            is_alike = any(one and two and one.form == two.form for one, two in pairs)
            may_break = site.kind == "break" or other.pieces[0].form == site.pieces[0].form
            if is_alike and may_break and (start in lesson.breaks) == (site.kind == "break"):
                yield other


def _outline(site: Site) -> Hashable:
    if site.is_boundary:
        return site.kind, bool(site.pieces[0].spacing & LINE_END)
    labels = frozenset((token.type, token.form if site.template is None else None) for token in site.wanted)
    signs = frozenset(run.text for run in site.runs if run.kind == "signs") if site.kind == "cut" else None
    return site.kind, len(site.wanted) == 1, labels, site.template, signs


def _skeleton(site: Site) -> Hashable:
    if site.kind == "cut":
        return tuple(tuple(run.text if run.kind == "signs" else run.kind for run in word) for word in site.words)
    return tuple(
        (_sort_of(piece.form), piece.spacing == GLUED and piece is not site.pieces[-1]) for piece in site.pieces
    )


def _sort_of(form: str) -> Hashable:
    runs = runs_of(form, ())
    return "word" if form.isalpha() else tuple(run.text if run.kind == "signs" else run.kind for run in runs)


def _landmarks(site: Site) -> list[tuple[int, str]]:
    """Its words, each with its position."""
    if site.kind == "cut":
        return [(index, run.text.lower()) for index, run in enumerate(site.runs) if run.kind == "letters"]
    pieces = [site.neighbour(-1), *site.pieces, site.neighbour(1)]
    return [(index, piece.form.lower()) for index, piece in enumerate(pieces) if piece and piece.form[:1].isalpha()]
