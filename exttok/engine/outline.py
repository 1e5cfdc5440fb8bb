"""Finds where a block's sections start, from its file's headings, its own text, and the rules that start sections.

The pipeline cuts the block at these places, so no token or sentence runs into a section.
"""

from collections.abc import Callable
from typing import NamedTuple

from exttok.engine.automaton import Automaton
from exttok.engine.blocks import Blocks
from exttok.engine.heading_marks import COLON, Look, Marks, Shape
from exttok.engine.heading_shapes import Shapes
from exttok.engine.heading_titles import Titles
from exttok.engine.heading_words import LABELS, HeadingList, HeadingWords, Title
from exttok.engine.lattice import Edge, Lattice
from exttok.engine.layout import Layout
from exttok.engine.matching import Matcher
from exttok.engine.nesting import FILE, Nesting
from exttok.engine.paragraphs import Paragraph
from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Rule
from exttok.engine.sections import FROM_FILE, UNLISTED, Context, FileHeading, OpenSection
from exttok.engine.trace import Stage, Trace
from exttok.engine.where import Evaluator

# Tokenizes a paragraph, given its offset, the layout and its section's kind.
Probe = Callable[[str, int, Layout, str | None], Paragraph]


class Cut:
    """From this offset of the block on, the text lies in `section`."""

    def __init__(self, offset: int, section: OpenSection | None, origin: Origin, after_heading: bool = False) -> None:
        self.offset = offset
        self.section = section
        self.origin = origin
        self.after_heading = after_heading  # it only ends the sentence of a heading that fills its line


def context_after(block: str, cuts: list[Cut], context: Context) -> Context:
    """That of the next block."""
    sections = [cut.section for cut in cuts]
    seen = context.seen | {each.kind for each in sections if each is not None and each.kind is not None}
    return Context(context.offset + len(block), context.headings, sections[-1] if cuts else context.section, seen)


class _Start(NamedTuple):
    """A match of a rule that starts a section."""

    shape: Shape
    rule: Rule


class StartRules:
    def __init__(self, rules: list[Rule], evaluator: Evaluator, probe: Probe, newline_as_space: bool) -> None:
        self._automaton = Automaton(rules, newline_as_space)
        self._evaluator = evaluator
        self._probe = probe

    def matches(
        self, text: str, offset: int, layout: Layout, kind: str | None, trace: Trace | None
    ) -> list[tuple[int, int, Rule]]:
        """The span of each match in a paragraph. Of those at one place, the later rule's comes first."""
        paragraph = self._probe(text, offset, layout, kind)
        if trace and any(rule.origin.rule == trace.watched for rule in self._automaton.rules):
            trace.stages.append(Stage(tuple(map(Edge, paragraph.nodes, paragraph.pieces)), layout))
        states = self._automaton.scan(paragraph.pieces)
        busy = [index for index, state in enumerate(states) if state.starting]
        if not busy:
            return []
        lattice = Lattice(paragraph.pieces, paragraph.nodes, states)
        matcher = Matcher(self._automaton, self._evaluator, lattice, layout)
        found: list[tuple[int, int, Rule]] = []
        for index in busy:
            for number in states[index].starting:
                match = matcher.match(number, lattice.in_slot(index)[0], lattice.in_slot(index + 1)[0])
                if match is not None:
                    last = match.arcs[-1]
                    found.append(
                        (match.arcs[0].start, last.start + len(last.piece.text), self._automaton.rules[number])
                    )
        return sorted(found, key=lambda each: (each[0], -each[2].order))


class Outliner:
    def __init__(
        self,
        words: HeadingWords,
        blocks: Blocks,
        delimiters: str,
        lines_count: bool,
        disabled: frozenset[str],
        rules: StartRules | None,
    ) -> None:
        self._titles = Titles(words, disabled)
        self._marks = Marks(words, self._titles, delimiters)
        self._shapes = Shapes(self._marks, delimiters, lines_count)
        self._kinds = words.kinds
        self._has_lists = bool(words.listed)
        self._blocks = blocks
        self._delimiters = delimiters
        self._guesses = words.guesses and UNLISTED.rule not in disabled
        self._rules = rules

    def cuts(self, block: str, layout: Layout, offset: int, context: Context, trace: Trace | None = None) -> list[Cut]:
        """The block's cuts, in order. `offset` is the one that `layout` has."""
        shapes = self._shapes.find(block) if self._has_lists else []
        if not shapes and not context.headings and self._rules is None:
            return []
        end = context.offset + len(block)
        # Of those at one place, a file's heading is heard first, then a rule, then the text.
        waiting: list[tuple[int, int, FileHeading | Shape | _Start]] = []
        waiting += [(each.start - context.offset, 0, each) for each in context.headings_before(end)]
        waiting += [(shape.start, 2, shape) for shape in shapes]
        walk = _Walk(block, Nesting(context, self._guesses))
        waiting.sort(key=_place)
        if self._rules is None:
            self._take(waiting, walk, context.offset)
        else:
            done = 0
            for start, paragraph in self._blocks.paragraphs(block):
                stop = done
                while stop < len(waiting) and waiting[stop][0] < start + len(paragraph):
                    stop += 1
                section = walk.nesting.section
                found = self._rules.matches(paragraph, offset + start, layout, section.kind if section else None, trace)
                starts = [self._started(block, first - offset, last - offset, rule) for first, last, rule in found]
                self._take(sorted([*waiting[done:stop], *starts], key=_place), walk, context.offset)
                done = stop
            self._take(waiting[done:], walk, context.offset)
        return walk.cuts

    def _started(self, block: str, start: int, end: int, rule: Rule) -> tuple[int, int, FileHeading | Shape | _Start]:
        shape = Shape(start, self._text_from(block, end), self._marks.title_of(block[start:end]), (), COLON)
        gap = block[end : shape.body]
        shape.look = Look(alone=not gap.isprintable() and "\t" not in gap)
        return start, 1, _Start(shape, rule)

    def _take(self, waiting: list[tuple[int, int, FileHeading | Shape | _Start]], walk: "_Walk", offset: int) -> None:
        nesting = walk.nesting
        for start, _, item in waiting:
            if isinstance(item, FileHeading):
                self._declare(item, walk, offset)
            elif start < walk.taken:
                continue
            elif isinstance(item, Shape):
                if nesting.offer(item):
                    walk.opened(item, item.line_end)
            elif item.rule.applies_in(nesting.section.kind if nesting.section else None):
                rule = item.rule
                nesting.start(item.shape, HeadingList(rule.origin.rule, rule.starts, (), (), (), LABELS), rule.origin)
                walk.opened(item.shape, 0)

    def _declare(self, heading: FileHeading, walk: "_Walk", offset: int) -> None:
        block = walk.block
        start, end = heading.start - offset, min(heading.end - offset, len(block))
        title = self._marks.title_of(heading.title or block[start:end])
        if not title and not heading.hint:
            walk.nesting.close(heading.level)
            walk.cut(start, FROM_FILE)
            return
        shape = Shape(start, self._text_from(block, end), title, self._titles.find(title), COLON)
        shape.look = Look(end > start, False, FILE, "", heading.level)
        walk.nesting.declare(shape, self._hinted(heading.hint))
        fills_line = end > start and not block[end : shape.body].isprintable()
        walk.opened(shape, end if fills_line else 0)

    def _hinted(self, hint: str) -> tuple[Title, ...]:
        """A hint that names a kind gives that kind, though a note's lists read "Background" as the past history."""
        listed, kind = self._titles.find(hint), hint.lower()
        if kind not in self._kinds:
            return tuple([each for each in listed if each.source.kind is not None])
        named = Title(HeadingList(FROM_FILE.rule, kind, (), (), (), LABELS), FROM_FILE, False, False)
        return tuple([each for each in listed if each.source.kind == kind]) or (named,)

    def _text_from(self, block: str, position: int) -> int:
        while position < len(block) and block[position] in self._delimiters:
            position += 1
        return position


class _Walk:
    """The cuts of one block, as they are made."""

    def __init__(self, block: str, nesting: Nesting) -> None:
        self.block = block
        self.nesting = nesting
        self.cuts: list[Cut] = []
        self.taken = 0  # the end of the last heading

    def cut(self, offset: int, origin: Origin) -> None:
        while self.cuts and self.cuts[-1].offset > offset:  # a file's heading inside what looked like another
            self.cuts.pop()
        self.cuts.append(Cut(offset, self.nesting.section, origin))

    def opened(self, shape: Shape, sentence_end: int) -> None:
        """A heading that fills its line is a sentence by itself, which ends at `sentence_end`."""
        section = self.nesting.section
        assert section is not None
        self.cut(shape.start, section.origin)
        if sentence_end:
            self.cuts.append(Cut(sentence_end, section, section.origin, True))
        self.taken = max(shape.body, shape.start + 1)


def _place(each: tuple[int, int, FileHeading | Shape | _Start]) -> tuple[int, int]:
    return each[0], each[1]
