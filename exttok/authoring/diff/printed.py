"""A difference as lines of text. The HTML report shares its wording."""

import re
from collections.abc import Callable

from exttok.authoring.diff.blame import MODEL, TYPES
from exttok.authoring.diff.records import CONTEXT, Counts, Difference, Group, Measure, Occurrence
from exttok.formats.display import bad, counted, faint, good, indented, notable, shortened, strong, visible

_KINDS = {
    "tokens": "to tokens",
    "type": "to types",
    "form": "to forms",
    "expansion": "to expansions",
    "tag": "to tags",
    "attribute": "to attributes",
    "sentence": "to sentence breaks",
    "section": "to sections",
}
_STATUSES = {"unchanged": "itself unchanged"}
_WITHOUT_A_RULE = {TYPES: "the patterns of types", MODEL: "the sentence model"}
_SPACES = re.compile(r"\s+")


def title_of(group: Group) -> str:
    if group.source in _WITHOUT_A_RULE:
        return _WITHOUT_A_RULE[group.source]
    return f"{group.source}, {_STATUSES.get(group.status, group.status)}"


def verdicts_of(counts: Counts, paint: bool = False) -> str:
    colours: list[Callable[[str], str]] = [good, bad, str] if paint else [str] * 3
    numbers = zip((counts.fixed, counts.broken, counts.neither), ("fixed", "broken", "neither"), colours, strict=True)
    return ", ".join(colour(f"{number:,} {name}") for number, name, colour in numbers if number)


def context_of(occurrence: Occurrence) -> tuple[str, str, str]:
    before, text, after = (
        visible(_SPACES.sub(" ", each)) for each in (occurrence.before, occurrence.text, occurrence.after)
    )
    # Where the context was cut off, its outer word may be only part of one.
    if len(occurrence.before) == CONTEXT:
        before = "… " + before.split(" ", 1)[-1]
    if len(occurrence.after) == CONTEXT:
        after = after.rsplit(" ", 1)[0] + " …"
    return before.lstrip(), text, after.rstrip()


def summary_lines(difference: Difference) -> list[str]:
    size = (
        f"{counted(round(difference.tokens.old), 'token')} and {counted(round(difference.sentences.old), 'sentence')}"
    )
    if not difference.count:
        lines = [f"No change in {size}."]
    else:
        kinds = ", ".join(f"{number:,} {_KINDS[kind]}" for kind, number in difference.kinds.items())
        lines = [f"{counted(difference.count, 'change')} in {size}: {kinds}."]
    if difference.token_f1 and difference.sentence_f1:
        lines += [f"Against gold: {verdicts_of(difference)}."] if difference.count else []
        lines += [f"token F1     {_shift(difference.token_f1)}", f"sentence F1  {_shift(difference.sentence_f1)}"]
    return lines


def _shift(measure: Measure) -> str:
    return f"{measure.old:.2f} -> {measure.new:.2f} ({measure.new - measure.old:+.2f})"


def difference_lines(difference: Difference, limit: int) -> list[str]:
    """`limit` is the number of distinct changes shown for each rule; 0 shows all."""
    lines = []
    for group in difference.groups:
        verdicts = verdicts_of(group, paint=True)
        lines.append(f"{strong(title_of(group))}: {counted(group.count, 'change')}" + f" ({verdicts})" * bool(verdicts))
        shown = group.changes[: limit or None]
        for change in shown:
            verdicts = verdicts_of(change, paint=True)
            lines.append(
                f"{change.count:>7,}  {shortened(change.old)}  =>  {shortened(change.new)}"
                + f"  ({verdicts})" * bool(verdicts)
            )
            for each in sorted(change.examples, key=lambda each: each.verdict != "broken")[:1]:
                before, text, after = context_of(each)
                where = faint(f"{visible(each.document)}:{each.line}")
                lines += indented([f"{before}{notable(f'[{shortened(text)}]')}{after}  {where}"], 9)
        if rest := len(group.changes) - len(shown):
            lines += indented([faint(f"and {rest:,} more; --limit 0 shows all")], 9)
        lines.append("")
    return lines + summary_lines(difference)
