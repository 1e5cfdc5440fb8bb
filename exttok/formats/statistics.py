"""Counts for `tokenize --stats`."""

from collections import Counter

from exttok.document import Document, columns_of


class Statistics:
    def __init__(self) -> None:
        self.documents = 0
        self.counts: Counter[str] = Counter()
        self.hits: Counter[str] = Counter()  # tokens and sentence breaks, by the rule behind them

    @classmethod
    def of(cls, block: Document) -> "Statistics":
        columns, counted = columns_of(block), cls()
        counted.counts.update(characters=len(block.text), sentences=len(columns.sentence_ends))
        counted.counts["tokens"] = len(columns.pieces)
        counted.hits.update([piece.origin.rule for piece in columns.pieces])
        counted.hits.update([origin.rule for origin in columns.sentence_origins])
        return counted

    def add(self, other: "Statistics") -> None:
        self.documents += other.documents
        self.counts.update(other.counts)
        self.hits.update(other.hits)

    def report(self, seconds: float) -> str:
        lines = [f"{self.documents:>12,}  documents"]
        lines += [f"{self.counts[name]:>12,}  {name}" for name in ("characters", "sentences", "tokens")]
        lines.append(f"{seconds:>12.2f}  seconds ({self.counts['tokens'] / max(seconds, 1e-6):,.0f} tokens a second)")
        ranked = sorted(self.hits.items(), key=lambda hit: (-hit[1], hit[0]))
        return "\n".join(
            [*lines, "", "Tokens and sentence breaks by rule:", *(f"{n:>12,}  {rule}" for rule, n in ranked)]
        )
