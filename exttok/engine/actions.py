"""Carries out a rule's actions on the tokens that it matched."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from exttok import limits
from exttok.engine.classifier import Classifier
from exttok.engine.patterns import GRAPHEME
from exttok.engine.pieces import GLUED, LINE_END, Origin, Piece
from exttok.engine.ruleset import Action, Reference, Rule
from exttok.engine.where import Captures, joined_form, joined_text, merged_form, read, selected, would_fuse
from exttok.errors import RuleError

_UNDO_PARTS = ("join", "split", "drop")


class Outcome(NamedTuple):
    pieces: list[Piece]
    blocked: Origin | None  # the later pack's token that the rule would have undone


class _Item(NamedTuple):
    """A token, and the elements of the condition that it came from."""

    first: int
    last: int
    piece: Piece


class Editor:
    def __init__(self, classifier: Classifier, delimiters: str) -> None:
        self._classifier = classifier
        self._delimiters = delimiters
        self._outcomes: dict[tuple[object, ...], Outcome] = {}

    def apply(self, rule: Rule, captures: Captures, rival: bool = False) -> Outcome:
        """The outcome is shared, and must not be changed."""
        key = (~rule.order if rival else rule.order, *captures)
        outcome = self._outcomes.get(key)
        if outcome is None:
            outcome = self._outcome(rule, rule.rival_actions if rival else rule.token_actions, captures)
            if sum(piece.advance for _, piece in captures) <= limits.CACHED_CHUNK_CHARACTERS:
                if len(self._outcomes) >= limits.CACHED_OUTCOMES:
                    self._outcomes.clear()
                self._outcomes[key] = outcome
        return outcome

    def _outcome(self, rule: Rule, actions: tuple[Action, ...], captures: Captures) -> Outcome:
        items = [_Item(element, element, piece) for element, piece in captures]
        blocked = None
        for action in actions:
            first, last, _ = action.target
            chosen = [index for index, item in enumerate(items) if item.first <= last and item.last >= first]
            if not chosen:
                continue
            targets = items[chosen[0] : chosen[-1] + 1]
            pieces = [item.piece for item in targets]
            inner = [part for piece in pieces for part in piece.parts] if action.verb in _UNDO_PARTS else []
            guarded = pieces + inner
            if action.verb == "rejoin" and any(piece.spacing & LINE_END for piece in pieces[:-1]):
                guarded = [piece for piece in pieces if piece.origin.cuts]  # half a word is no pack's token
            blocked = blocked or protector(guarded, rule.origin.layer, merging=action.verb == "merge")
            if action.verb in ("merge", "join", "rejoin", "replace", "expand"):
                piece = self._as_one(action, pieces, rule.origin, captures)
                edited = [_Item(targets[0].first, targets[-1].last, piece)]
            else:
                edited = [
                    item._replace(piece=piece)
                    for item in targets
                    for piece in self._each(action, item.piece, rule.origin)
                ]
            items[chosen[0] : chosen[-1] + 1] = edited
        return Outcome([item.piece for item in items], blocked)

    def merge(self, pieces: Sequence[Piece], origin: Origin, type_name: str | None) -> Piece:
        form, last = merged_form(pieces), pieces[-1]
        whole = Piece(joined_text(pieces), last.gap, last.spacing, form, "", origin, can_end=last.can_end)
        parts = tuple(part for piece in pieces for part in self._parts(piece))
        return self._classifier.changed(whole, type=type_name or self._classifier.type_of(form), parts=parts)

    def _parts(self, piece: Piece) -> tuple[Piece, ...]:
        if not piece.parts:
            return (piece,)
        return (*piece.parts[:-1], self._classifier.changed(piece.parts[-1], gap=piece.gap, spacing=piece.spacing))

    def _as_one(self, action: Action, pieces: list[Piece], origin: Origin, captures: Captures) -> Piece:
        classifier = self._classifier
        piece = pieces[0] if len(pieces) == 1 else self.merge(pieces, origin, action.type)
        changes: dict[str, Any] = {}
        if action.verb == "join":
            changes = {"form": joined_form(pieces, spaced=False), "parts": (), "dropped": False}
        elif action.verb == "rejoin":
            form = _rejoined(pieces, without_hyphen=bool(action.side))
            changes = {"form": form, "type": classifier.type_of(form), "parts": (), "dropped": False}
        elif action.verb == "replace":
            changes = {"form": _spell(action.values, captures, origin)}
        elif action.verb == "expand":
            words = _spell(action.values, captures, origin)
            changes = {"expansion": classifier.expansion(piece.text, words, origin)}
        if action.type:
            changes["type"] = action.type
        elif "form" in changes and piece.type == classifier.shape_of(piece.form):
            changes["type"] = classifier.type_of(changes["form"])
        return classifier.changed(piece, origin=origin, **changes)

    def _each(self, action: Action, piece: Piece, origin: Origin) -> list[Piece]:
        if action.verb == "split":
            return self._split(action, piece, origin._replace(cuts=True))
        changes: dict[str, dict[str, Any]] = {
            "type": {"type": action.type},
            "tag": {"tags": action.values},
            "drop": {"dropped": True},
            "keep": {},
        }
        origin = origin._replace(cuts=piece.origin.cuts)
        return [self._classifier.changed(piece, origin=origin, **changes[action.verb])]

    def _split(self, action: Action, piece: Piece, origin: Origin) -> list[Piece]:
        if action.pattern is None:
            parts = self._parts(piece)
            return [self._classifier.changed(part, origin=origin) for part in parts] if piece.parts else [piece]
        text = piece.text
        sides = {"before": (0,), "after": (1,), "at": (0, 1)}[action.side]
        cuts = {span[side] for span in action.pattern.spans(text) for side in sides}
        if not text.isascii():
            cuts &= set(accumulate(map(len, GRAPHEME.findall(text))))
        # A token never starts with a delimiter: those go to the gap of the token before.
        cuts = {len(text) - len(text[cut:].lstrip(self._delimiters)) for cut in cuts} - {0, len(text)}
        if not cuts:
            return [piece]
        source, pieces = text + piece.gap, []
        for start, end in pairwise([0, *sorted(cuts), len(source)]):
            word = text[start:end].rstrip(self._delimiters)
            pieces.append(self._classifier.make_afresh(word, source[start + len(word) : end], origin))
        if pieces[-1].spacing != piece.spacing:
            pieces[-1] = self._classifier.changed(pieces[-1], spacing=piece.spacing)
        return pieces


def protector(pieces: Sequence[Piece], layer: int, merging: bool) -> Origin | None:
    """The origin of a later pack's token that a rule of this layer must leave alone.

    Such a token may become a word of a multi-token, since it lives on there as a part.
    """
    for index, piece in enumerate(pieces):
        if piece.origin.layer > layer:
            seams = pieces[max(index - 1, 0) : min(index + 1, len(pieces) - 1)]
            if not merging or not seams or piece.origin.cuts or any(each.spacing == GLUED for each in seams):
                return piece.origin
    return None


def _rejoined(pieces: list[Piece], without_hyphen: bool) -> str:
    form = ""
    for piece in pieces[:-1]:
        form += piece.form[:-1] if without_hyphen and piece.spacing & LINE_END else piece.form
    return form + pieces[-1].form


def _spell(values: Sequence[Reference | str], captures: Captures, origin: Origin) -> str:
    text = ""
    before: list[Piece] = []  # the tokens whose forms `text` ends with
    for value in values:
        pieces = selected(value, captures) if not isinstance(value, str) and value.attribute == "form" else []
        if before and pieces and would_fuse(before[-1], pieces[0]):
            text += " "
        text += value if isinstance(value, str) else read(value, captures)
        before = pieces
    if len(text) > limits.FORM_CHARACTERS:
        raise RuleError(
            f"{origin.place}: the rule '{origin.rule}' loops: it has made a form longer than "
            f"the limit of {limits.FORM_CHARACTERS:,} characters."
        )
    return text
