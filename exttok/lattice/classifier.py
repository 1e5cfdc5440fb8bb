"""Makes pieces: gives each its type, and the symbol by which token rules know it."""

from itertools import count
from typing import Any

from exttok import limits
from exttok.lattice.lexicon import Entry, head_of, key_of
from exttok.lattice.patterns import Pattern
from exttok.lattice.ruleset import ROOT_TYPE, Ruleset
from exttok.lattice.sieve import Sieve
from exttok.pieces import EDGE, GLUED, SPACE, Origin, Piece, Symbol, spacing_of


class Classifier:
    def __init__(self, ruleset: Ruleset, disabled: frozenset[str]) -> None:
        self._lexicon = ruleset.lexicon
        self._disabled = disabled
        shapes = [(kind.shape, kind.name) for kind in reversed(ruleset.types.values()) if kind.shape]
        bits: dict[str, dict[str, int]] = {}
        pattern_bits: list[tuple[Pattern, int]] = []
        for index, atom in enumerate(ruleset.atoms):
            bits.setdefault(atom.kind, {})[atom.value] = 1 << index
            if atom.pattern:
                pattern_bits.append((atom.pattern, 1 << index))
        # One sieve serves both: first come the types' patterns, and then those of the rules' tests.
        self._shape_names = [name for _, name in shapes]
        self._patterns = [pattern for pattern, _ in shapes] + [pattern for pattern, _ in pattern_bits]
        self._pattern_bits = [0] * len(shapes) + [bit for _, bit in pattern_bits]
        self._sieve = Sieve([pattern.outline for pattern in self._patterns], whole=True)
        self._literal_bits = bits.get("literal", {})
        self._caseless_bits = bits.get("caseless", {})
        self._repository_bits = bits.get("repository", {})
        self._can_end_bit = sum(bits.get("can-end", {}).values())
        type_bits = bits.get("type", {})
        self._type_bits = {
            name: sum(type_bits.get(ancestor, 0) for ancestor in kind.lineage) for name, kind in ruleset.types.items()
        }
        self._forms: dict[str, tuple[str, int]] = {}
        self._symbols: dict[tuple[int, int, bool], Symbol] = {}
        self._numbers = count(1)

    def entries(self, text: str) -> list[Entry]:
        found = self._lexicon.find(text)
        if found and self._disabled:
            return [entry for entry in found if entry.meaning.repository not in self._disabled]
        return found

    def shape_of(self, form: str) -> str:
        """The last declared type whose pattern matches the whole form."""
        return self._describe(form)[0]

    def make(self, text: str, gap: str, origin: Origin, type_name: str | None = None) -> Piece:
        shape, atoms = self._forms.get(text) or self._describe(text)
        piece = Piece(text, gap, spacing_of(gap), text, type_name or shape, origin)
        piece.symbol = self._symbol(atoms | self._type_bits[piece.type], piece.spacing, False)
        return piece

    def changed(self, piece: Piece, **changes: Any) -> Piece:
        return self._classified(Piece(**(piece.fields() | changes)))

    def with_entry(self, piece: Piece, entry: Entry) -> Piece:
        meaning = entry.meaning
        return self.changed(
            piece,
            type=meaning.type or piece.type,
            tags=meaning.tags,
            can_end=meaning.can_end,
            expansion=self.expansion(piece.text, meaning.expansion, piece.origin),
        )

    def make_afresh(self, text: str, gap: str, origin: Origin) -> Piece:
        """A piece that a rule cut out, typed as if it had stood alone."""
        piece = self.make(text, gap, origin)
        entry = self._defining_entry(text)
        return self.with_entry(piece, entry) if entry else piece

    def type_of(self, form: str) -> str:
        entry = self._defining_entry(form)
        return (entry and entry.meaning.type) or self.shape_of(form)

    def expansion(self, text: str, words: str, origin: Origin) -> tuple[Piece, ...]:
        return tuple(Piece(text, "", SPACE, word, self.type_of(word), origin) for word in words.split())

    def _defining_entry(self, text: str) -> Entry | None:
        firm = [
            entry
            for entry in reversed(self.entries(text))
            if entry.meaning.makes_tokens and not entry.meaning.maybe and not entry.meaning.cuts
        ]
        return max(firm, key=lambda entry: (entry.meaning.layer, entry.meaning.priority), default=None)

    def _classified(self, piece: Piece) -> Piece:
        atoms = self._describe(piece.form)[1] | self._type_bits[piece.type]
        if piece.can_end:
            atoms |= self._can_end_bit
        piece.symbol = self._symbol(atoms, piece.spacing, piece.dropped or bool(piece.detours))
        return piece

    def _symbol(self, atoms: int, spacing: int, special: bool) -> Symbol:
        key = (atoms, spacing, special)
        symbol = self._symbols.get(key)
        if symbol is None:
            if len(self._symbols) >= limits.CACHED_CHUNKS:
                self._symbols.clear()
            symbol = self._symbols[key] = Symbol(atoms, spacing, special, next(self._numbers))
        return symbol

    def note_phrases(self, pieces: tuple[Piece, ...], text: str) -> None:
        """Give a chunk's new pieces what it takes to tell quickly where no entry of several words can be."""
        followers, last = self._lexicon.followers, pieces[-1]
        pieces[0].head = head_of(key_of(text).lower())
        if last.spacing in (GLUED, EDGE):
            return
        starts = [offset for offset, _ in pieces[0].detours]
        start = 0
        for piece in pieces:
            starts.append(start)
            start += piece.advance
        for start in starts:
            if len(text) - start < self._lexicon.longest and (found := followers.get(key_of(text[start:]).lower())):
                last.followers = found | last.followers if last.followers else found
                last.symbol = self._symbol(last.symbol.atoms, last.spacing, True)

    def _describe(self, form: str) -> tuple[str, int]:
        """A form's type by shape, and the atoms that it passes whatever its type."""
        known = self._forms.get(form)
        if known is not None:
            return known
        key = key_of(form)
        atoms = self._literal_bits.get(key, 0) | self._caseless_bits.get(key.lower(), 0)
        if self._repository_bits:
            for entry in self.entries(form):
                atoms |= self._repository_bits.get(entry.meaning.repository, 0)
        shape = shapes = len(self._shape_names)
        certain, possible = self._sieve.spanning(form)
        for index in certain:
            shape, atoms = min(shape, index), atoms | self._pattern_bits[index]
        for index in possible:
            if (index < shape or index >= shapes) and self._patterns[index].fullmatch(form):
                shape, atoms = min(shape, index), atoms | self._pattern_bits[index]
        known = self._shape_names[shape] if shape < shapes else ROOT_TYPE, atoms
        if len(form) <= limits.CACHED_CHUNK_CHARACTERS:
            if len(self._forms) >= limits.CACHED_CHUNKS:
                self._forms.clear()
            self._forms[form] = known
        return known
