"""Takes a text, block by block and paragraph by paragraph, to columns of tokens and sentences."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from exttok import limits
from exttok.engine.best_path import Chooser
from exttok.engine.blocks import Blocks
from exttok.engine.chunks import Reviser
from exttok.engine.columns import Columns
from exttok.engine.layout import Layout
from exttok.engine.outline import Cut, Outliner, StartRules, context_after
from exttok.engine.paragraphs import Engine, Paragraph
from exttok.engine.pieces import GLUED, Origin
from exttok.engine.ruleset import Ruleset
from exttok.engine.sections import START, Context, OpenSection
from exttok.engine.sentences import END_OF_PARAGRAPH, BreakModel
from exttok.engine.trace import Trace

END_OF_BLOCK = Origin("end-of-block", -1)


class Deciders(Protocol):
    """The models that the engine asks where rules leave a choice. It works with none."""

    @property
    def reviser(self) -> Reviser | None: ...

    @property
    def chooser(self) -> Chooser | None: ...

    @property
    def break_model(self) -> BreakModel | None: ...


class Pipeline:
    """Tools get one from `pipeline_of(tokenizer)`, and may use all its names."""

    def __init__(self, ruleset: Ruleset, deciders: Deciders, newlines: str, disabled: frozenset[str]) -> None:
        self.blocks = Blocks(ruleset.delimiters, line_is_paragraph=newlines == "break")
        self.engine = Engine(ruleset, newlines == "space", disabled, deciders.reviser)
        self.classifier = self.engine.classifier
        self._lines_count = newlines != "space"
        self._chooser = deciders.chooser
        self._break_model = deciders.break_model
        self._delimiters = ruleset.delimiters
        self._outliner: Outliner | None = None
        if ruleset.headings is not None:
            starting = [rule for rule in self.engine.rules if rule.starts]
            rules = StartRules(starting, self.engine.evaluator, self._probe, newlines == "space") if starting else None
            self._outliner = Outliner(
                ruleset.headings, self.blocks, ruleset.delimiters, self._lines_count, disabled, rules
            )

    def read(
        self, text: str, trace: Trace | None = None, chooser: Chooser | None = None, context: Context = START
    ) -> Columns:
        """`chooser` stands in for the pipeline's own. `context` says where a block stands in its document."""
        columns, chooser = Columns(), chooser or self._chooser
        if context.section is not None:
            columns.sections.append((0, context.section))
        offset = 0
        for block in [text] if len(text) <= limits.BLOCK_CHARACTERS else self.cut([text]):
            layout, section = Layout(block, offset, self._lines_count), context.section
            cuts: list[Cut] = []
            if self._outliner is not None:
                cuts = self._outliner.cuts(block, layout, offset, context, trace)
            if trace:
                trace.sections += [cut.section for cut in cuts if cut.section and not cut.after_heading]
            known = len(columns.sentence_ends)
            self._read_block(columns, block, offset, layout, section, cuts, chooser, trace)
            if 0 < known < len(columns.sentence_ends):
                self._join_blocks(columns, known - 1, text)
            offset += len(block)
            if offset < len(text):
                context = context_after(block, cuts, context)
        return columns

    def context_after(self, block: str, context: Context) -> Context:
        """That of the next block. Unless rules start sections, nothing is tokenized for it."""
        outliner = self._outliner
        cuts = [] if outliner is None else outliner.cuts(block, Layout(block, 0, self._lines_count), 0, context)
        return context_after(block, cuts, context)

    def _read_block(
        self,
        columns: Columns,
        block: str,
        offset: int,
        layout: Layout,
        section: OpenSection | None,
        cuts: list[Cut],
        chooser: Chooser | None,
        trace: Trace | None,
    ) -> None:
        """Read each paragraph, in stretches that end at the cuts."""
        taken, kind = 0, section.kind if section else None
        for start, paragraph in self.blocks.paragraphs(block):
            end, sentences = start + len(paragraph), len(columns.sentence_ends)
            while start < end:
                while taken < len(cuts) and cuts[taken].offset <= start:
                    if cuts[taken].section is not section:
                        section = cuts[taken].section
                        kind = section.kind if section else None
                        columns.sections.append((len(columns.sentence_ends), section))
                    taken += 1
                stop = min(cuts[taken].offset, end) if taken < len(cuts) else end
                stretch = paragraph
                if stop - start < len(paragraph):
                    stretch = block[start:stop].lstrip(self._delimiters)
                    start, stretch = stop - len(stretch), stretch.rstrip(self._delimiters)
                if stretch:
                    read = self.engine.read(stretch, offset + start, chooser, self._break_model, trace, layout, kind)
                    _append(columns, read)
                if stop < end and len(columns.sentence_ends) > sentences:
                    self._end_at_cut(columns, cuts[taken], offset)
                elif len(columns.sentence_ends) > sentences:
                    columns.sentence_origins[-1] = END_OF_PARAGRAPH
                start = stop
        for cut in cuts[taken:]:  # at the block's very end
            columns.sections.append((len(columns.sentence_ends), cut.section))

    def _end_at_cut(self, columns: Columns, cut: Cut, offset: int) -> None:
        """The last sentence ended at a heading, and not with its paragraph."""
        last = columns.pieces[-1]
        if columns.starts[-1] + len(last.text) == offset + cut.offset and not cut.after_heading:
            columns.pieces[-1] = self.classifier.changed(last, gap="", spacing=GLUED)
        columns.sentence_origins[-1] = cut.origin

    def _join_blocks(self, columns: Columns, sentence: int, text: str) -> None:
        """A paragraph that is longer than a block goes on in the next."""
        stop = columns.sentence_ends[sentence]
        gap = text[columns.starts[stop - 1] + len(columns.pieces[stop - 1].text) : columns.starts[stop]]
        if len(self.blocks.paragraphs(f"a{gap}a")) == 1:
            columns.sentence_origins[sentence] = END_OF_BLOCK

    def _probe(self, paragraph: str, offset: int, layout: Layout, kind: str | None) -> Paragraph:
        return self.engine.read(paragraph, offset, self._chooser, None, None, layout, kind)

    def cut(self, stream: Iterable[str]) -> Iterator[str]:
        """Blocks of a stream. Reading them one by one gives the same as reading the whole."""
        return self.blocks.cut(stream, self._sentence_starts)

    def _sentence_starts(self, text: str) -> list[int]:
        columns = self.read(text)
        return [columns.starts[first] for first in [0, *columns.sentence_ends][:-1]]


def _append(columns: Columns, paragraph: Paragraph) -> None:
    pieces, nodes, open_tokens, breaks = paragraph
    if len(pieces) == 1:  # all of it was dropped
        return
    before = len(columns.pieces)
    if before:
        columns.pieces += pieces[1:]
        columns.starts += nodes[1:-1]
    else:
        columns.pieces, columns.starts = pieces[1:], nodes[1:-1]
    columns.sentence_ends += [before + end for end in breaks.ends]
    columns.sentence_origins += breaks.origins
    for index in open_tokens:
        if index:
            columns.open_tokens.add(before + index - 1)
    for index in breaks.open:
        columns.open_breaks.add(before + index - 1)
