"""An evaluation as text for people and as data for programs. All measures are percentages."""

from collections.abc import Mapping, Sequence
from typing import Any

from exttok.training.evaluate import Decisions, Evaluation, Mistake
from exttok.training.gold import Tally

_LAYERS = ("tokens", "sentences", "tags")
_WIDEST_CELL = 60


def as_data(evaluation: Evaluation, mistakes: int) -> dict[str, Any]:
    lines = evaluation.lines
    data: dict[str, Any] = {
        "tokens": _spans(evaluation.spans.tokens) | _decisions(evaluation.token_decisions),
        "sentences": _spans(evaluation.spans.sentences) | _decisions(evaluation.sentence_decisions),
        "lines": {"exact": lines.percent, "interval": lines.interval, "count": lines.total},
    }
    if evaluation.column:
        data["tags"] = {
            "accuracy": evaluation.tags.percent,
            "words": evaluation.tags.total,
            "unseen_accuracy": evaluation.unseen_tags.percent,
            "unseen_words": evaluation.unseen_tags.total,
            "f1": evaluation.tagged_tokens.f1,
        }
    if mistakes:
        data["errors"] = [
            mistake._asdict() | {"count": count, "first_at": evaluation.places[mistake]}
            for layer in _LAYERS
            for mistake, count in _commonest(evaluation, layer, mistakes)
        ]
    return data


def _spans(tally: Tally) -> dict[str, float]:
    return {"precision": tally.precision, "recall": tally.recall, "f1": tally.f1, "count": tally.wanted}


def _decisions(decisions: Decisions) -> dict[str, float]:
    return {"accuracy_per_decision": decisions.accuracy, "false_positive_share": decisions.false_share}


def _commonest(evaluation: Evaluation, layer: str, most: int) -> list[tuple[Mistake, int]]:
    return [item for item in evaluation.mistakes.most_common() if item[0].layer == layer][:most]


def as_text(evaluation: Evaluation) -> list[str]:
    rows = [["", "precision", "recall", "F1", "in gold", "per decision", "false positives"]]
    for name, tally, decisions in (
        ("tokens", evaluation.spans.tokens, evaluation.token_decisions),
        ("sentences", evaluation.spans.sentences, evaluation.sentence_decisions),
    ):
        measures = (f"{value:.2f}" for value in (tally.precision, tally.recall, tally.f1))
        share = f"{decisions.false} of {decisions.false + decisions.missed} ({decisions.false_share:.0f}%)"
        rows.append([name, *measures, f"{tally.wanted:,}", f"{decisions.accuracy:.2f}", share])
    lines = [*_table(rows, 1), "", f"whole lines exact: {_exact(evaluation)}, with a 95% interval"]
    if evaluation.column:
        unseen = evaluation.unseen_tags
        apart = f" ({unseen.percent:.2f} on the {unseen.total:,} that training never saw)" if unseen.total else ""
        lines.append(f"tag accuracy on gold tokens: {evaluation.tags.percent:.2f}{apart}")
        lines.append(f"tag F1 on the tokens found: {evaluation.tagged_tokens.f1:.2f}")
    return lines


def comparison(results: Mapping[str, Evaluation]) -> list[str]:
    rows = [["chooser", "tokens F1", "sentences F1", "whole lines exact (95% interval)"]]
    for name, each in results.items():
        rows.append([name, f"{each.spans.tokens.f1:.2f}", f"{each.spans.sentences.f1:.2f}", _exact(each)])
    return _table(rows, 1)


def mistake_tables(evaluation: Evaluation, most: int) -> list[str]:
    lines = []
    for layer in _LAYERS:
        if commonest := _commonest(evaluation, layer, most):
            rows = [["times", "found", "wanted", "rule", "first at"]]
            for mistake, count in commonest:
                texts = [text if len(text) <= _WIDEST_CELL else f"{text[:_WIDEST_CELL]}…" for text in mistake[1:]]
                rows.append([str(count), *texts, evaluation.places[mistake]])
            lines += ["", f"Commonest errors in {layer}", *_table(rows, len(rows[0]))]
    return lines


def _exact(evaluation: Evaluation) -> str:
    low, high = evaluation.lines.interval
    return f"{evaluation.lines.percent:.2f} ({low:.2f} to {high:.2f})"


def _table(rows: Sequence[Sequence[str]], left_aligned: int) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.ljust(widths[index]) if index < left_aligned else cell.rjust(widths[index])
            for index, cell in enumerate(row)
        ).rstrip()
        for row in rows
    ]
