"""Makes pieces. Each gets a type, and a symbol: all that token rules can tell about it."""

from itertools import count
from typing import Any

from mypy_extensions import mypyc_attr

from exttok import limits
from exttok.engine.attributes import AttributeTests
from exttok.engine.forms import FormTests, Shapes, bits_of
from exttok.engine.lexicon import Entry
from exttok.engine.pieces import GLUED, SPACE, WRAPPED, Origin, Piece, Symbol, spacing_of
from exttok.engine.ruleset import Ruleset


@mypyc_attr(acyclic=True)
class _Form:
    """What is known of a form whatever its type, and its last two pieces, which later chunks can share."""

    __slots__ = ("atoms", "glued", "shape", "spaced")

    def __init__(self, shape: str, atoms: int) -> None:
        self.shape = shape  # the type that it looks like
        self.atoms = atoms  # one bit for each test of a rule that it passes
        self.glued: Piece | None = None
        self.spaced: Piece | None = None


class Classifier:
    def __init__(self, ruleset: Ruleset, disabled: frozenset[str]) -> None:
        self._lexicon = ruleset.lexicon
        self._disabled = disabled
        self._shapes = Shapes(ruleset)
        self._tests = FormTests(ruleset, self.entries)
        self._can_end_atom = sum(bits_of(ruleset, "can-end").values())
        self._attribute_tests = AttributeTests(ruleset)
        tested = bits_of(ruleset, "type")
        self._type_atoms = {
            name: sum(tested.get(ancestor, 0) for ancestor in kind.lineage) for name, kind in ruleset.types.items()
        }
        self._forms: dict[str, _Form] = {}
        self._symbols: dict[tuple[int, int, bool], Symbol] = {}
        self._numbers = count(1)
        self._wrapped: dict[Piece, Piece] = {}

    def entries(self, text: str) -> list[Entry]:
        found = self._lexicon.find(text)
        if found and self._disabled:
            return [entry for entry in found if entry.meaning.repository not in self._disabled]
        return found

    def shape_of(self, form: str) -> str:
        """The last declared type whose pattern matches the whole form."""
        return self._form(form).shape

    def type_of(self, form: str) -> str:
        """The type that the form would have if it stood alone."""
        entry = self._defining_entry(form)
        return (entry and entry.meaning.type) or self.shape_of(form)

    def make(self, text: str, gap: str, origin: Origin, type_name: str | None = None) -> Piece:
        """A plain piece, which may be one that another chunk has too."""
        form = self._form(text)
        type_name = type_name or form.shape
        piece = form.spaced if gap else form.glued
        if piece is None or piece.origin is not origin or piece.type != type_name or piece.gap != gap:
            piece = Piece(text, gap, spacing_of(gap), text, type_name, origin)
            piece.symbol = self._symbol(form.atoms | self._type_atoms[type_name], piece.spacing, False)
            if gap == " ":
                form.spaced = piece
            elif not gap:
                form.glued = piece
        return piece

    def make_afresh(self, text: str, gap: str, origin: Origin) -> Piece:
        """A piece that a rule cut out, typed as if it had stood alone."""
        piece = self.make(text, gap, origin)
        entry = self._defining_entry(text)
        return self.with_entry(piece, entry) if entry else piece

    def changed(self, old: Piece, **changes: Any) -> Piece:
        """A copy with other values in some fields, and the symbol that goes with them."""
        piece = Piece(**(old.fields() | changes))
        atoms = self._form(piece.form).atoms | self._type_atoms[piece.type]
        if piece.can_end:
            atoms |= self._can_end_atom
        if piece.attributes:
            atoms |= self._attribute_tests.passed_by(piece.attributes)
        piece.symbol = self._symbol(atoms, piece.spacing, piece.dropped or bool(piece.detours))
        return piece

    def at_wrap(self, piece: Piece) -> Piece:
        """The piece as it stands in a chunk at the end of a wrapped line."""
        found = self._wrapped.get(piece)
        if found is None:
            detours = tuple([(offset, self.at_wrap(each)) for offset, each in piece.detours])
            spacing = piece.spacing if piece.spacing == GLUED else WRAPPED
            found = Piece(**piece.fields())
            found.spacing, found.detours = spacing, detours
            found.head, found.followers = piece.head, piece.followers
            found.symbol = self._symbol(piece.symbol.atoms, spacing, piece.symbol.special)
            if piece.advance <= limits.CACHED_CHUNK_CHARACTERS:
                if len(self._wrapped) >= limits.CACHED_CHUNKS:
                    self._wrapped.clear()
                self._wrapped[piece] = found
        return found

    def with_entry(self, piece: Piece, entry: Entry) -> Piece:
        meaning = entry.meaning
        return self.changed(
            piece,
            type=meaning.type or piece.type,
            tags=meaning.tags,
            can_end=meaning.can_end,
            expansion=self.expansion(piece.text, meaning.expansion, piece.origin),
            attributes=meaning.attributes,
            senses=meaning.senses,
        )

    def set_followers(self, piece: Piece, followers: dict[str, None]) -> None:
        piece.followers = followers
        piece.symbol = self._symbol(piece.symbol.atoms, piece.spacing, True)

    def expansion(self, text: str, words: str, origin: Origin) -> tuple[Piece, ...]:
        return tuple(Piece(text, "", SPACE, word, self.type_of(word), origin) for word in words.split())

    def _defining_entry(self, text: str) -> Entry | None:
        firm = [
            entry
            for entry in reversed(self.entries(text))
            if entry.meaning.makes_tokens and not entry.meaning.maybe and not entry.meaning.cuts
        ]
        return max(firm, key=lambda entry: (entry.meaning.layer, entry.meaning.priority), default=None)

    def _form(self, text: str) -> _Form:
        form = self._forms.get(text)
        if form is None:
            form = _Form(self._shapes.of(text), self._tests.passed_by(text))
            if len(text) <= limits.CACHED_CHUNK_CHARACTERS:
                if len(self._forms) >= limits.CACHED_CHUNKS:
                    self._forms.clear()
                self._forms[text] = form
        return form

    def _symbol(self, atoms: int, spacing: int, special: bool) -> Symbol:
        key = (atoms, spacing, special)
        symbol = self._symbols.get(key)
        if symbol is None:
            if len(self._symbols) >= limits.CACHED_CHUNKS:
                self._symbols.clear()
            symbol = self._symbols[key] = Symbol(atoms, spacing, special, next(self._numbers))
        return symbol
