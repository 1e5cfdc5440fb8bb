"""Likely reasons why a rule or a transducer misses a text that it seems to spell out."""

import re
from collections.abc import Iterable, Iterator, Sequence

from exttok import limits
from exttok.engine.automaton import atoms_in
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import Piece
from exttok.engine.ruleset import Atom, Rule, Ruleset
from exttok.engine.trace import Trace

LONGEST_TRY = 200  # characters of a chunk that a pattern is followed through
# How each special character shows in a compiled pattern, apart from the groups that the compiler adds.
_SPECIAL = {mark: re.escape(mark) for mark in "*+.|$[]{}"} | {
    "?": r"(?<!\()\?",
    "^": r"(?<!\[)\^",
    **dict.fromkeys("()", r"\((?!\?)"),
}
_ESCAPE = re.compile(r"\\[pPN]\{[^}]*\}|\\.", re.DOTALL)
_INNER_CARET = re.compile(r"[^(|\[:=!]\^")
_PAIRS = ("()", "[]", "{}")


def rule_hints(rule: Rule, ruleset: Ruleset, trace: Trace) -> list[str]:
    """`trace` must have watched the rule."""
    pieces = [edge.piece for stage in trace.stages for edge in stage.edges if edge.piece.text]
    atoms = [ruleset.atoms[atom] for position in rule.positions for atom in atoms_in(position.test)]
    hints = list(_on_forms(atoms, pieces))
    for pattern in dict.fromkeys(atom.pattern for atom in atoms if atom.pattern):
        hints += hints_for_tokens(pattern, {piece.form for piece in pieces if len(piece.form) > 1})
    return list(dict.fromkeys(hints))


def _on_forms(atoms: Sequence[Atom], pieces: Iterable[Piece]) -> Iterator[str]:
    def is_spelled(text: str) -> bool:
        return any(
            (atom.kind == "literal" and atom.value == text)
            or (atom.kind == "caseless" and atom.value.casefold() == text.casefold())
            for atom in atoms
        )

    for piece in pieces:
        if piece.form != piece.text and is_spelled(piece.text) and not is_spelled(piece.form):
            text, form = (f"'{each}'" if '"' in each else f'"{each}"' for each in (piece.text, piece.form))
            yield (
                f"A rule tests a token's form, and '{piece.origin.rule}' gave {text} the form {form}: "
                f"write {text} or {form} to match both."
            )


def hints_for_tokens(pattern: Pattern, tokens: Iterable[str]) -> list[str]:
    """For a pattern that was meant to match some of these tokens whole."""
    stops = [(reach(pattern, token[:LONGEST_TRY], 0), token) for token in sorted(tokens)]
    marks = [token[end : end + 1] for end, token in stops if end or token[:1] in "$^(["]
    return _on_escapes(pattern, marks, "".join(token for _, token in stops))


def hints_for_text(pattern: Pattern, text: str) -> list[str]:
    """For the places where a transducer's pattern gets furthest."""
    stops = []
    for word in dict.fromkeys(word[:LONGEST_TRY] for word in text.split() if _SPECIAL.keys() & set(word)):
        start = 0
        while start < len(word):
            end = reach(pattern, word, start)
            found = pattern.match(word, start)
            before_punctuation = found and found.end() == end and not word[end:].strip(".,;:!?)]}")
            if end > start or word[end] in "$^":
                stops.append((end - start, "" if before_punctuation else word[end : end + 1]))
            start = max(end, start + 1)
    furthest = max((length for length, _ in stops), default=0)
    return _on_escapes(pattern, (mark for length, mark in stops if length == furthest), text)


def _on_escapes(pattern: Pattern, stops: Iterable[str], text: str) -> list[str]:
    if pattern.words:
        return []
    unescaped = _ESCAPE.sub("x", pattern.compiled.pattern)
    hints = []
    # A ^ in the middle fails before any character can be compared with it.
    for mark in [*stops, *("^" if "^" in text and _INNER_CARET.search(unescaped) else "")]:
        if mark in _SPECIAL and re.search(_SPECIAL[mark], unescaped):
            if pair := next((each for each in _PAIRS if mark in each), None):
                left, right = pair[0], pair[1]
                hints.append(
                    f"In a pattern {left} and {right} are special: write \\{left} and \\{right} to match them."
                )
            else:
                hints.append(f"In a pattern {mark} is special: write \\{mark} to match it.")
    return list(dict.fromkeys(hints))


def reach(pattern: Pattern, word: str, start: int) -> int:
    """The end of the longest stretch that could still begin a match."""
    for end in range(start + 1, len(word) + 1):
        try:
            found = pattern.compiled.match(word, start, end, partial=True, timeout=limits.PATTERN_SECONDS)
        except TimeoutError:
            found = None
        if not found or found.end() < end:
            return end - 1
    return len(word)
