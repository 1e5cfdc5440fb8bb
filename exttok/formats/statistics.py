"""Counts for `tokenize --stats`."""

from collections import Counter
from dataclasses import dataclass, field

from exttok.document import Document


@dataclass
class Statistics:
    counts: Counter[str] = field(default_factory=Counter)
    hits: Counter[str] = field(default_factory=Counter)  # tokens and sentence breaks, by the rule behind them

    @classmethod
    def of(cls, document: Document, starts_document: bool) -> "Statistics":
        columns = document._columns
        counts = Counter(documents=starts_document, characters=len(document.text))
        counts.update(sentences=len(columns.sentence_ends), tokens=len(columns.pieces))
        origins = [piece.origin for piece in columns.pieces] + columns.sentence_origins
        return cls(counts, Counter(origin.rule for origin in origins))

    def add(self, other: "Statistics") -> None:
        self.counts.update(other.counts)
        self.hits.update(other.hits)

    def report(self, seconds: float) -> str:
        lines = [f"{self.counts[name]:>12,}  {name}" for name in ("documents", "characters", "sentences", "tokens")]
        lines.append(f"{seconds:>12.2f}  seconds ({self.counts['tokens'] / max(seconds, 1e-6):,.0f} tokens a second)")
        ranked = sorted(self.hits.items(), key=lambda hit: (-hit[1], hit[0]))
        return "\n".join(
            [*lines, "", "Tokens and sentence breaks by rule:", *(f"{n:>12,}  {rule}" for rule, n in ranked)]
        )
