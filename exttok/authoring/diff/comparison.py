"""Runs two tokenizers over texts, and gathers their differences by rule."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from operator import add, attrgetter

from exttok.authoring.corpus import Passage
from exttok.authoring.diff.blame import Blame, Detective
from exttok.authoring.diff.records import CONTEXT, Change, Counts, Difference, Group, Kind, Measure, Occurrence, Verdict
from exttok.authoring.diff.regions import Region, differing_regions, sentence_starts
from exttok.document import columns_of
from exttok.engine.columns import Columns
from exttok.engine.pieces import Piece
from exttok.engine.sections import OpenSection
from exttok.formats.display import one_line
from exttok.formats.inputs import InOrder
from exttok.packs.stack import ExpectedToken
from exttok.testing.details import Detail, Details
from exttok.testing.notation import written
from exttok.tokenizer import Tokenizer, stack_of
from exttok.training.gold import Gold, Tally

_SIGNATURE = attrgetter("text", "form", "type", "origin")
_DETAILS = ("expansion", "attribute", "tag")  # a change to several counts as the first
_TEXT = attrgetter("text")


def compare(old: Tokenizer, new: Tokenizer, passages: Iterable[Passage], examples: int = 3) -> Difference:
    """`examples` is the number of occurrences kept of each distinct change, and of each verdict on it."""
    comparison = _Comparison(Detective(old, new), [Details(stack_of(each).ruleset) for each in (old, new)], examples)
    readers = InOrder(old), InOrder(new)
    for passage in passages:
        comparison.add(passage, *(columns_of(read(passage.text, passage.context)) for read in readers))
    return comparison.result()


class _Comparison:
    def __init__(self, detective: Detective, details: list[Details], examples: int) -> None:
        self._details = details
        self._detective = detective
        self._examples = examples
        self._changes: dict[tuple[Blame, Kind, str, str], Change] = {}
        self._known: dict[object, tuple[Blame, Change]] = {}  # most changes recur, and are looked into once
        self._characters = 0
        self._tokens = [Tally(), Tally()]
        self._sentences = [Tally(), Tally()]
        self._has_gold = False

    def add(self, passage: Passage, old: Columns, new: Columns) -> None:
        gold = passage.gold
        wanted = set(gold.tokens) if gold else set()
        self._characters += len(passage.text)
        self._has_gold |= gold is not None
        nearby: dict[int, Blame] = {}  # by the offsets at which a break could be this token change's doing
        gained = 0
        for region in differing_regions(old, new, self._details):
            first, stop, new_first, new_stop = region
            spans, new_spans = _spans(old, first, stop), _spans(new, new_first, new_stop)
            both = spans + new_spans
            start, end = min(both)[0], max([span[1] for span in both])
            blame, change = self._token_change(passage.text[start:end], old, new, region)
            for offset in old.starts[first : stop + 1] + new.starts[new_first : new_stop + 1]:
                nearby[offset] = blame
            verdict = None
            if gold:
                gain = len(wanted.intersection(new_spans)) - len(wanted.intersection(spans))
                gained += gain
                verdict = _verdict(gain, any(span in wanted for span in both), len(spans) - len(new_spans))
            self._count(change, passage, start, end, verdict)
        right = len(wanted.intersection(_spans(old, 0, len(old.starts)))) if gold else 0
        for side, (columns, hits) in enumerate(((old, right), (new, right + gained))):
            self._tokens[side] = self._tokens[side].plus(Tally(hits, len(columns.starts), len(wanted)))
            self._sentences[side] = self._sentences[side].plus(_sentence_tally(columns, gold))
        self._add_sections(passage, old, new, nearby)
        self._add_breaks(passage, old, new, nearby)

    def _add_sections(self, passage: Passage, old: Columns, new: Columns, nearby: dict[int, Blame]) -> None:
        """A subsection that only follows its parent into another kind is not counted again."""
        offset = passage.context.offset
        before, after = ({each.start - offset: each for each in side.section_ranges()} for side in (old, new))
        for start in sorted(before.keys() | after.keys()):
            one, other = before.get(start), after.get(start)
            if start < 0 or _heading(one) == _heading(other):
                continue
            if one and other and one.source is other.source is None and _parent_start(one) == _parent_start(other):
                continue
            present = other or one
            assert present is not None
            nearby[start] = nearby[present.body - offset] = blame = self._detective.of_section(one, other)
            change = self._change(blame, "section", _heading(one), _heading(other))
            self._count(change, passage, start, start + len(passage.text[start : present.body - offset].rstrip()), None)

    def _token_change(self, text: str, old: Columns, new: Columns, region: Region) -> tuple[Blame, Change]:
        before, after = old.pieces[region.first : region.stop], new.pieces[region.new_first : region.new_stop]
        one_token = len(before) == len(after) == 1 and before[0].text == after[0].text
        details = (self._details[0][before[0]], self._details[1][after[0]]) if one_token else ((), ())
        key = (*map(_SIGNATURE, before), details, *map(_SIGNATURE, after))
        known = self._known.get(key)
        if known is None:
            kind: Kind = "tokens"
            typed = one_token and before[0].type != after[0].type
            lost, gained = ([each for each in own if each not in other] for own, other in (details, details[::-1]))
            if one_token and before[0].form != after[0].form:
                kind = "form"
            elif one_token:
                kind = "type" if typed else min((each.kind for each in lost + gained), key=_DETAILS.index)
            blame = self._detective.of_lexicons(after[0].form) if kind == "tag" else None
            blame = blame or self._detective.of_tokens(text, before, after)
            readings = _written(before, typed) + _listed(lost), _written(after, typed) + _listed(gained)
            known = self._known[key] = blame, self._change(blame, kind, *readings)
        return known

    def _add_breaks(self, passage: Passage, old: Columns, new: Columns, nearby: dict[int, Blame]) -> None:
        if not old.starts or not new.starts:
            return
        breaks, new_breaks = sentence_starts(old), sentence_starts(new)
        for offset in sorted(breaks.keys() ^ new_breaks.keys()):
            added = offset in new_breaks
            breaking, joining, number = (new, old, new_breaks[offset]) if added else (old, new, breaks[offset])
            index = breaking.sentence_ends[number]
            (start, end), (_, next_end) = _spans(breaking, index - 1, index + 1)
            if _breaks_between(joining, breaks if added else new_breaks, end, offset):
                continue
            blame = nearby.get(offset)
            if blame is None:
                first, last = _sentence_around(joining, offset)
                origin = breaking.sentence_origins[number]
                blame = self._detective.of_break(origin, added, passage.text[first:last], offset - first)
            # A period alone says little, so the word before it is shown too.
            left = one_line(passage.text[max(start - CONTEXT, 0) : end]).rpartition(" ")[2]
            right = one_line(passage.text[offset:next_end])
            readings = (f"{left} | {right}", f"{left} || {right}")
            verdict: Verdict | None = None
            if passage.gold:
                wanted = any(sentence[0] == offset for sentence in passage.gold.sentences)
                verdict = "fixed" if wanted == added else "broken"
            change = self._change(blame, "sentence", readings[not added], readings[added])
            self._count(change, passage, min(start, max(end - len(left), 0)), next_end, verdict)

    def _change(self, blame: Blame, kind: Kind, old: str, new: str) -> Change:
        return self._changes.setdefault((blame, kind, old, new), Change(kind=kind, old=old, new=new))

    def _count(self, change: Change, passage: Passage, start: int, end: int, verdict: Verdict | None) -> None:
        change.count += 1
        if verdict:
            setattr(change, verdict, getattr(change, verdict) + 1)
        if (getattr(change, verdict) if verdict else change.count) <= self._examples:
            change.examples.append(_occurrence(passage, start, end, verdict))

    def result(self) -> Difference:
        groups: dict[Blame, Group] = {}
        kinds: Counter[str] = Counter()
        for (blame, *_), change in self._changes.items():
            groups.setdefault(blame, Group(source=blame.source, status=blame.status)).changes.append(change)
            kinds[change.kind] += change.count
        for group in groups.values():
            group.changes.sort(key=lambda each: (-each.broken, -each.count))
            _add_up(group, group.changes)
        tokens, sentences = self._tokens, self._sentences
        difference = Difference(
            characters=self._characters,
            tokens=Measure(tokens[0].found, tokens[1].found),
            sentences=Measure(sentences[0].found, sentences[1].found),
            token_f1=Measure(tokens[0].f1, tokens[1].f1) if self._has_gold else None,
            sentence_f1=Measure(sentences[0].f1, sentences[1].f1) if self._has_gold else None,
            kinds=dict(kinds.most_common()),
            groups=sorted(groups.values(), key=lambda each: (-each.count, each.source.id)),
        )
        _add_up(difference, difference.groups)
        return difference


def _heading(section: OpenSection | None) -> str:
    if section is None:
        return "(no heading)"
    level = f", level {section.level}" * (section.level > 1)
    return f"{section.title} (section {section.kind or 'of no kind'}{level})"


def _parent_start(section: OpenSection) -> int | None:
    return section.parent.start if section.parent else None


def _add_up(total: Counts, parts: Sequence[Counts]) -> None:
    for name in ("count", "fixed", "broken", "neither"):
        setattr(total, name, sum(map(attrgetter(name), parts)))


def _verdict(gain: int, any_right: bool, fewer_tokens: int) -> Verdict:
    """By the number of right tokens; if that is equal and not 0, by the number of wrong ones."""
    balance = gain or fewer_tokens * any_right
    return "fixed" if balance > 0 else "broken" if balance < 0 else "neither"


def _spans(columns: Columns, first: int, stop: int) -> list[tuple[int, int]]:
    starts = columns.starts[first:stop]
    return list(zip(starts, map(add, starts, map(len, map(_TEXT, columns.pieces[first:stop]))), strict=True))


def _breaks_between(columns: Columns, breaks: dict[int, int], end: int, start: int) -> bool:
    """Whether a break lies in this gap of the other reading. One of the two may drop a token beside it."""
    first, last = bisect_left(columns.starts, end), bisect_left(columns.starts, start)
    if last and columns.starts[last - 1] + len(columns.pieces[last - 1].text) > start:
        last -= 1  # a token runs across the gap
    return any(offset in breaks for offset in columns.starts[first : last + 1])


def _sentence_around(columns: Columns, offset: int) -> tuple[int, int]:
    ends = columns.sentence_ends
    number = bisect_right(ends, max(bisect_right(columns.starts, offset) - 1, 0))
    return columns.span(ends[number - 1] if number else 0, ends[number])


def _sentence_tally(columns: Columns, gold: Gold | None) -> Tally:
    ends = columns.sentence_ends
    if gold is None:
        return Tally(0, len(ends), 0)
    spans = {columns.span(first, stop) for first, stop in pairwise([0, *ends])}
    return Tally(len(spans.intersection(gold.sentences)), len(ends), len(gold.sentences))


def _written(pieces: Sequence[Piece], typed: bool) -> str:
    tokens = [
        ExpectedToken(one_line(each.text), one_line(each.form), each.type if typed else None, False) for each in pieces
    ]
    return written(tokens) or "(dropped)"


def _listed(details: Sequence[Detail]) -> str:
    return f" ({'; '.join(map(str, details))})" if details else ""


def _occurrence(passage: Passage, start: int, end: int, verdict: Verdict | None) -> Occurrence:
    text, gold = passage.text, passage.gold
    if gold:
        line = gold.lines[max(bisect_right(gold.sentences, (start, len(text))) - 1, 0)]
    else:
        line = passage.line + text.count("\n", 0, start)
    before, after = text[max(start - CONTEXT, 0) : start], text[end : end + CONTEXT]
    return Occurrence(
        passage.name, line, passage.offset + start, passage.offset + end, before, text[start:end], after, verdict
    )
