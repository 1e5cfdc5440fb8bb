"""Puts the steps of a normalizer and of its parents in one order."""

from exttok.errors import did_you_mean
from exttok.normalization.reading import NormalizerReader
from exttok.packs.positioned import Table, Text

STAGES = ("tokenizer", "stemmer")


def order_steps(reader: NormalizerReader) -> dict[str, list[Table]]:
    """A disabled step keeps its place until the end, so that others can still be put before or after it."""
    stages: dict[str, list[Table]] = {stage: [] for stage in STAGES}
    stage_of: dict[str, str] = {}
    disabled: set[str] = set()
    for table in reader.tables:
        for name in table.listed("disable"):
            if name not in stage_of and reader.files.complete:
                reader.problems.append(name.problem(f"no inherited step is '{name}'.{did_you_mean(name, stage_of)}"))
            disabled.add(name)
        seen: dict[str, Text] = {}
        for stage, order in stages.items():
            last_after: dict[str, str] = {}
            for step in filter(lambda step: "id" in step, table.listed(stage)):
                name = step["id"]
                if name in seen:
                    reader.problems.append(name.problem(f"'{name}' is repeated; it is on line {seen[name].line} too"))
                elif stage_of.setdefault(name, stage) != stage:
                    reader.problems.append(name.problem(f"'{name}' is a step of the inherited {stage_of[name]}"))
                else:
                    seen[name] = name
                    disabled.discard(name)
                    _insert(step, order, last_after, reader)
    return {stage: [step for step in order if step["id"] not in disabled] for stage, order in stages.items()}


def _insert(step: Table, order: list[Table], last_after: dict[str, str], reader: NormalizerReader) -> None:
    """`last_after` holds this file's latest step after each anchor, with "" for the start, to keep file order."""
    name, ids = step["id"], [each["id"] for each in order]
    anchor = step.get("before", step.get("after"))
    if "before" in step and "after" in step:
        reader.problems.append(step.key("after").problem("give 'before' or 'after', not both"))
    others = [each for each in ids if each != name]
    if anchor is not None and anchor not in others:
        if reader.files.complete:
            message = f"'{anchor}' is no inherited or earlier step of this section.{did_you_mean(anchor, others)}"
            reader.problems.append(anchor.problem(message))
        anchor = None
    if name in ids:
        if anchor is None:
            order[ids.index(name)] = step
            return
        del order[ids.index(name)]
    if anchor is not None and "before" in step:
        order.insert(others.index(anchor), step)
    else:
        previous = last_after.get(anchor or "", anchor)
        order.insert(others.index(previous) + 1 if previous else 0, step)
        last_after[anchor or ""] = name
