"""Joins the HMM to what a pack says about tags: its rules, its lexicons and its types."""

import re
from collections.abc import Sequence
from math import log
from typing import NamedTuple

from exttok.engine.lexicon import key_of
from exttok.engine.pieces import Piece
from exttok.engine.ruleset import Ruleset
from exttok.engine.viterbi import Options, viterbi_on_path
from exttok.models.hmm import BOUNDARY, UNKNOWN, Hmm
from exttok.models.memo import Memo, is_short

DERIVED = "?"  # after a tag in a lexicon: allowed, but penalized unless training saw the word so
_BEAM = 3.5
_LARGE_CORPUS = 150_000  # tokens
_SHORTEST_HALF = 4
_LETTERS = re.compile(r"[^\W\d_]+")
_OPENING: Options = [(BOUNDARY, 0.0)]


class Words:
    """The HMM's view of a token."""

    __slots__ = ("forced", "options", "plain")

    def __init__(self, options: tuple[Options, ...], forced: str | None, plain: bool) -> None:
        self.options = options  # several for a fused token, such as "zum"
        self.forced = forced  # the pack allows only tags that the model does not have, and this is the first
        self.plain = plain  # it is one word, and its state gives its tag


class Tags(NamedTuple):
    """Those of one sentence."""

    tokens: list[str]
    parts: dict[int, tuple[str, ...]]  # by the index of a multi-token or a fused token
    likelihood: float  # the mean log probability of a word


def _is_short(piece: Piece) -> bool:
    return is_short(piece.text)


def _mean(score: float, states: list[int]) -> float:
    return score / (len(states) + 1)  # the end of the sentence is scored like a word


def first_word(pieces: Sequence[Piece]) -> int:
    """The index of the first token after any opening quotes and brackets."""
    for index, piece in enumerate(pieces):
        if piece.text[:1].isalnum() or piece.expansion:
            return index
    return 0


def is_derived(tag: str) -> bool:
    return len(tag) > 1 and tag.endswith(DERIVED)


def listed_tags(ruleset: Ruleset, form: str) -> tuple[tuple[int, int, bool], tuple[str, ...]]:
    """The rank of the lexicon that decides a word's tags, and those tags.

    A later pack's lexicon wins, then that of higher priority, then one in which case counts.
    """
    lexicon, best, tags = ruleset.lexicon, (-1, 0, False), dict[str, None]()
    codes = lexicon.caseless.get(key_of(form).lower(), ())
    case_blind = 1 if isinstance(codes, int) else len(codes)  # these entries are found first
    for index, entry in enumerate(lexicon.find(form)):
        meaning = entry.meaning
        if meaning.lexical and meaning.tags:
            rank = meaning.layer, meaning.priority, index >= case_blind
            if rank > best:
                best, tags = rank, {}
            if rank == best:
                tags.update(dict.fromkeys(meaning.tags))
    return best, tuple(tags)


def lexicons_of(ruleset: Ruleset) -> set[str]:
    return {meaning.repository for meaning in ruleset.lexicon.meanings if meaning.lexical}


def allowed_tags(ruleset: Ruleset, lexicons: set[str], piece: Piece) -> tuple[str, ...]:
    """The tags that rules, lexicons and types leave a piece; none means any."""
    if lexicons:
        (layer, _, _), tags = listed_tags(ruleset, piece.form)
        if tags and (not piece.tags or layer > piece.origin.layer or piece.origin.rule in lexicons):
            return tags
    return piece.tags or ruleset.types[piece.type].tags


class Tagger:
    def __init__(self, hmm: Hmm, ruleset: Ruleset) -> None:
        self.hmm = hmm
        self._ruleset = ruleset
        self._names = [hmm.tags[tag] for tag in hmm.tag_of]
        self._lexicons = lexicons_of(ruleset)
        self._plain_words: Memo[str, Words] = Memo(self._plain_word, is_short)
        self.words: Memo[Piece, Words] = Memo(self._words_of, _is_short)
        self.bonuses: Memo[Piece, float] = Memo(self._bonus, _is_short)

    def tag(self, pieces: Sequence[Piece]) -> Tags:
        """Tag one sentence."""
        known, all_plain = self.words, True
        options: list[Options] = []
        for piece in pieces:
            words = known[piece]
            options += words.options
            if not words.plain:
                all_plain = False
        if self._lexicons:
            first = first_word(pieces)
            options[first] = self.opening_options(pieces[first])[0]
        reading = viterbi_on_path(options, self.hmm.steps, (BOUNDARY, BOUNDARY), BOUNDARY, _BEAM)
        if all_plain:
            names = self._names
            return Tags([names[state] for state in reading.states], {}, _mean(reading.score, reading.states))
        return self.name(pieces, reading.states, reading.score)

    def opening_options(self, piece: Piece) -> tuple[Options, ...]:
        """The capital of a sentence's first word says nothing: "In" may be "in" though a lexicon lists indium."""
        options, form = self.words[piece].options, piece.form
        if self._lexicons and len(options) == 1 and not piece.tags and form[:1].isupper():
            rank, tags = listed_tags(self._ruleset, form)
            lower_rank, lower_tags = listed_tags(self._ruleset, form[0].lower() + form[1:])
            if tags and lower_rank >= rank:
                return (self._options(form, tuple(dict.fromkeys(tags + lower_tags))),)
        return options

    def _bonus(self, piece: Piece) -> float:
        """What corrects the HMM's bias toward fewer tokens: a word gets back what an average one costs.

        Punctuation and numbers get nothing, having paid for no spelling. An unseen "fat-free" is scored by its shape
        alone, so here it pays for "fat" and "free" what they would cost as tokens.
        """
        hmm, form = self.hmm, key_of(piece.form)
        if not _LETTERS.search(piece.text):
            return 0.0
        if " " in form or hmm.knows(form) or len(self.words[piece].options) > 1:
            return hmm.token_bonus
        words = _LETTERS.findall(piece.text if form.isalpha() else form)
        if form.isalpha() and not self._are_two_words(words):
            return hmm.token_bonus
        return sum([log(hmm.frequency(word) / hmm.size) + hmm.token_bonus for word in words], 0.0)

    def _are_two_words(self, halves: list[str]) -> bool:
        """An unseen "heatshock" that was rejoined from two known words pays for both, as "heat-shock" does.

        A small corpus has not seen most real words, so it proves nothing.
        """
        hmm = self.hmm
        if len(halves) != 2 or hmm.size < _LARGE_CORPUS or hmm.knows("".join(halves).lower()):
            return False
        return all(len(half) >= _SHORTEST_HALF and hmm.knows(half.lower()) for half in halves)

    def likely_tags(self, form: str) -> list[str]:
        """The tags that a word can get, the likeliest first."""
        options = self._options(form, listed_tags(self._ruleset, form)[1])
        ranked = sorted(options, key=lambda option: -option[1] - self.hmm.log_prior[option[0]])
        return [self._names[state] for state, _ in ranked]

    def name(self, pieces: Sequence[Piece], states: list[int], score: float) -> Tags:
        """The tags of a sentence whose words have these states."""
        names = [self._names[state] for state in states]
        tags = Tags([], {}, _mean(score, states))
        position = 0
        for piece in pieces:
            words = self.words[piece]
            if words.plain:
                tags.tokens.append(names[position])
            else:
                own = tuple(names[position : position + len(words.options)])
                if piece.parts:
                    tags.parts[len(tags.tokens)] = self._part_tags(
                        piece, states[position - 1] if position else BOUNDARY
                    )
                elif len(own) > 1:
                    tags.parts[len(tags.tokens)] = own
                tags.tokens.append(words.forced or "+".join(own))
            position += len(words.options)
        return tags

    def _part_tags(self, piece: Piece, previous: int) -> tuple[str, ...]:
        options = [each for part in piece.parts for each in self.words[part].options]
        reading = viterbi_on_path(options, self.hmm.steps, (UNKNOWN, previous), None, _BEAM)
        return tuple(self.name(piece.parts, reading.states, 0.0).tokens)

    def _words_of(self, piece: Piece) -> Words:
        if not piece.text:
            return Words((_OPENING,), None, True)
        if len(piece.expansion) > 1 and self._ruleset.types[piece.type].fused and not piece.tags:
            return Words(
                tuple([self._options(word.form, self._allowed(word)) for word in piece.expansion]), None, False
            )
        allowed = self._allowed(piece)
        if not allowed and not piece.parts:
            return self._plain_words[piece.form]
        options = self._options(piece.form, allowed)
        if piece.parts and " " in piece.form and not self.hmm.knows(piece.form):
            options = self._phrase_options(piece, allowed)
        names = [tag[:-1] if is_derived(tag) else tag for tag in allowed]
        forced = names[0] if names and not any(name in self.hmm.tag_numbers for name in names) else None
        return Words((options,), forced, not forced and not piece.parts)

    def _plain_word(self, form: str) -> Words:
        return Words((self.hmm.options(key_of(form)),), None, True)

    def _allowed(self, piece: Piece) -> tuple[str, ...]:
        return allowed_tags(self._ruleset, self._lexicons, piece)

    def _options(self, form: str, allowed: tuple[str, ...]) -> Options:
        if not allowed:
            return self._plain_words[form].options[0]
        derived = [tag[:-1] for tag in allowed if is_derived(tag)]
        return self.hmm.options(key_of(form), [tag for tag in allowed if not is_derived(tag)], derived)

    def _phrase_options(self, piece: Piece, allowed: tuple[str, ...]) -> Options:
        """An unseen multi-token takes its tags from its last word, and is as likely as its rarest one."""
        words = [key_of(part.form) for part in piece.parts if any(map(str.isalnum, part.form))] or [piece.form]
        shift = log(min(map(self.hmm.frequency, words)) / self.hmm.frequency(words[-1]))
        return [(state, score + shift) for state, score in self._options(words[-1], allowed)]
