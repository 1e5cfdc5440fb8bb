"""Suggests entries: abbreviations that the pack lacks, and acronyms that the texts define."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from exttok.authoring.suggest.definitions import find_definitions
from exttok.authoring.suggest.records import Suggestion, keep_snippet
from exttok.document import Document, columns_of
from exttok.engine.pieces import EDGE, GLUED, Piece
from exttok.formats.display import counted, one_line
from exttok.tokenizer import Tokenizer, stack_of

_LONGEST_WORD, _LONGEST_TITLE, _MOST_PARTS = 10, 4, 8
_FEWEST_NAMES = 2  # one capital after a period is how any sentence ends
_USUALLY = 0.6  # of a word's occurrences have the period, if it is an abbreviation
_OFTEN = 0.3  # of those periods are plainly inside a sentence


@dataclass
class _Evidence:
    inside: int = 0  # times that the sentence plainly went on
    before: Counter[str] = field(default_factory=Counter)  # the capitalized words that came next
    count: int = 0
    examples: list[str] = field(default_factory=list)


class AbbreviationCounter:
    """A word is taken for one if it seldom lacks its period, and the sentence often goes on after it."""

    def __init__(self, tokenizer: Tokenizer) -> None:
        self._lexicon = stack_of(tokenizer).ruleset.lexicon
        self._words: Counter[str] = Counter()
        self._evidence: defaultdict[str, _Evidence] = defaultdict(_Evidence)

    def add(self, document: Document) -> None:
        pieces, starts = columns_of(document).pieces, columns_of(document).starts
        self._words.update(piece.text[:-1] if self._is_guessed(piece) else piece.text for piece in pieces)
        for index, piece in enumerate(pieces):
            first = index if self._is_guessed(piece) else _word_start(pieces, index) if piece.text == "." else None
            if first is None:
                continue
            start, end = starts[first], starts[index] + len(piece.text)
            following = pieces[index + 1].text if piece.spacing != EDGE and index + 1 < len(pieces) else ""
            if piece.spacing == GLUED and following[:1].isalnum():
                continue
            evidence = self._evidence[document.text[start:end]]
            evidence.count += 1
            if following[:1].isupper():
                evidence.before[following] += 1
            # Sentences start with numbers too, so a number only counts after a short word, as in "Nr. 5".
            numbered = following[:1].isdigit() and end - start <= _LONGEST_TITLE
            goes_on = following[:1].islower() or numbered or following in (",", ";", ":")
            evidence.inside += goes_on
            if goes_on and evidence.inside == 1:
                evidence.examples.clear()  # this one shows it better
            keep_snippet(evidence.examples, document.text, start, end)

    def _is_guessed(self, piece: Piece) -> bool:
        """A word that kept its period here, though no list has it. Before a capital it may well lose it."""
        word = piece.text[:-1]
        if not piece.text.endswith(".") or not word.isalpha() or not 1 < len(word) <= _LONGEST_WORD:
            return False
        return not any(not each.meaning.lexical for text in (word, piece.text) for each in self._lexicon.find(text))

    def suggestions(self, min_count: int) -> list[Suggestion]:
        found = []
        for text, evidence in self._evidence.items():
            word = text[:-1]
            if evidence.count < min_count or any(each.meaning.makes_tokens for each in self._lexicon.find(text)):
                continue
            total = max(self._words[word], evidence.count)
            # A word that the texts also have in small letters starts a sentence; any other is likely a name.
            starters = sum(times for each, times in evidence.before.items() if self._words[each.lower()])
            names = evidence.before.total() - starters if len(word) <= _LONGEST_TITLE else 0
            is_title = total == evidence.count and names >= max(min_count, _FEWEST_NAMES, _USUALLY * total)
            if is_title or (
                evidence.count >= _USUALLY * total and ("." in word or evidence.inside >= _OFTEN * evidence.count)
            ):
                note = f"{evidence.count:,} of {counted(total, 'time')} with the period"
                settings = {"can-end": "yes"} if starters and not is_title else {}
                found.append(Suggestion("abbreviations", text, settings, evidence.count, note, evidence.examples))
        return sorted(found, key=lambda each: (-each.count, each.name))


def _word_start(pieces: list[Piece], period: int) -> int | None:
    """The first token of the letters and periods that are glued to a period, if they make a word."""
    first = period
    while first and period - first < _MOST_PARTS and pieces[first - 1].spacing == GLUED:
        if not pieces[first - 1].text.replace(".", "").isalpha() and pieces[first - 1].text != ".":
            if pieces[first - 1].text[-1].isalnum() or (first > 1 and pieces[first - 2].spacing == GLUED):
                return None  # the end of a longer thing, as in "mg/kg."
            break
        first -= 1
    word = "".join(piece.text for piece in pieces[first:period])
    return first if 1 < len(word) <= _LONGEST_WORD and word[0].isalpha() and word[-1].isalpha() else None


class AcronymCounter:
    def __init__(self, tokenizer: Tokenizer) -> None:
        self._lexicon = stack_of(tokenizer).ruleset.lexicon
        self._words: Counter[str] = Counter()
        self._meanings: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._examples: defaultdict[str, list[str]] = defaultdict(list)

    def add(self, document: Document) -> None:
        self._words.update(piece.text for piece in columns_of(document).pieces)
        for short, long, start, end in find_definitions(document.text):
            self._meanings[one_line(short)][one_line(long)] += 1
            keep_snippet(self._examples[one_line(short)], document.text, start, end)

    def suggestions(self, min_count: int) -> list[Suggestion]:
        """One definition is proof enough. A single letter would expand wherever it stands, so it is left out."""
        found = []
        for short, spellings in self._meanings.items():
            if len(short) == 1 or any(each.meaning.expansion for each in self._lexicon.find(short)):
                continue
            meanings: dict[str, str] = {}
            for long, _ in spellings.most_common():
                meanings.setdefault("".join(filter(str.isalnum, long.lower())), long)
            best, *others = meanings.values()
            uses = max(self._words[short], spellings.total())
            note = f"{counted(uses, 'time')}, defined {spellings.total():,}"
            note += "".join(f"; also {each}" for each in others[:2])
            found.append(Suggestion("acronyms", short, {"expansion": best}, uses, note, self._examples[short]))
        return sorted(found, key=lambda each: (-each.count, each.name))
