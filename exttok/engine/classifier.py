"""Makes pieces: gives each its type, and the symbol by which token rules know it."""

from itertools import count
from typing import Any

from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.lexicon import Entry, head_of, key_of
from exttok.engine.patterns import Pattern
from exttok.engine.pieces import EDGE, GLUED, SPACE, Origin, Piece, Symbol, spacing_of
from exttok.engine.ruleset import ROOT_TYPE, Ruleset
from exttok.engine.sieve import Sieve


@mypyc_attr(acyclic=True)
class _Form:
    """What is known of a form whatever its type, and its last pieces, which later chunks can share."""

    __slots__ = ("atoms", "glued", "shape", "spaced")

    def __init__(self, shape: str, atoms: int) -> None:
        self.shape = shape
        self.atoms = atoms
        self.glued: Piece | None = None
        self.spaced: Piece | None = None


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
        self._forms: dict[str, _Form] = {}
        self._symbols: dict[tuple[int, int, bool], Symbol] = {}
        self._numbers = count(1)

    def entries(self, text: str) -> list[Entry]:
        found = self._lexicon.find(text)
        if found and self._disabled:
            return [entry for entry in found if entry.meaning.repository not in self._disabled]
        return found

    def shape_of(self, form: str) -> str:
        """The last declared type whose pattern matches the whole form."""
        return self._describe(form).shape

    def make(self, text: str, gap: str, origin: Origin, type_name: str | None = None) -> Piece:
        form, spacing = self._describe(text), spacing_of(gap)
        type_name = type_name or form.shape
        piece = form.spaced if gap else form.glued
        if piece is None or piece.origin is not origin or piece.type != type_name or piece.gap != gap:
            piece = Piece(text, gap, spacing, text, type_name, origin)
            piece.symbol = self._symbol(form.atoms | self._type_bits[type_name], spacing, False)
            if gap == " ":
                form.spaced = piece
            elif not gap:
                form.glued = piece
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
        atoms = self._describe(piece.form).atoms | self._type_bits[piece.type]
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

    def with_phrases(self, pieces: tuple[Piece, ...], text: str) -> tuple[Piece, ...]:
        """Give a chunk's pieces what it takes to tell quickly where no entry of several words can be.

        Chunks share pieces, so one is marked in place only with what its own text implies.
        """
        noted = list(pieces)
        head = head_of(key_of(text).lower())
        if len(noted) > 1 and head != head_of(key_of(noted[0].text).lower()):
            noted[0] = self.changed(noted[0])
        noted[0].head = head
        if noted[-1].spacing in (GLUED, EDGE):
            return tuple(noted)
        starts = [len(text) - len(noted[-1].text)]
        for piece in reversed(noted[:-1]):
            starts.append(starts[-1] - piece.advance)
        for start in starts + [offset for offset, _ in noted[0].detours]:
            if len(text) - start >= self._lexicon.longest:
                continue
            if found := self._lexicon.followers.get(key_of(text[start:]).lower()):
                if start != starts[0]:
                    found = found | noted[-1].followers
                    noted[-1] = self.changed(noted[-1])
                    noted[0].head = head
                noted[-1].followers = found
                noted[-1].symbol = self._symbol(noted[-1].symbol.atoms, noted[-1].spacing, True)
        return tuple(noted)

    def _describe(self, form: str) -> _Form:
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
        known = _Form(self._shape_names[shape] if shape < shapes else ROOT_TYPE, atoms)
        if len(form) <= limits.CACHED_CHUNK_CHARACTERS:
            if len(self._forms) >= limits.CACHED_CHUNKS:
                self._forms.clear()
            self._forms[form] = known
        return known
