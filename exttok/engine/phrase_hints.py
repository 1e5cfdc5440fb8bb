"""Marks a chunk's pieces so that one look-up tells where no entry of several words can be.

Such an entry needs a chunk whose last piece has, among its `followers`, the `head` of the next chunk's first piece.
Chunks share pieces, so a piece is marked in place only with what its own text implies; else a copy is marked.
"""

from exttok.engine.classifier import Classifier
from exttok.engine.lexicon import Lexicon, head_of, key_of
from exttok.engine.pieces import EDGE, GLUED, NO_FOLLOWERS, Piece


def add_hints(pieces: tuple[Piece, ...], text: str, lexicon: Lexicon, classifier: Classifier) -> tuple[Piece, ...]:
    marked = list(pieces)
    if pieces[-1].spacing != GLUED and pieces[-1].spacing != EDGE:
        own = _followers(pieces[-1].text, lexicon)
        followers = own
        for start in _other_starts(pieces):
            if more := _followers(text[start:], lexicon):
                followers = followers | more if followers else more
        if followers is not own:
            marked[-1] = classifier.changed(pieces[-1])
        if followers:
            classifier.set_followers(marked[-1], followers)
    head = _head(text)
    if len(pieces) > 1 and head != _head(pieces[0].text):
        marked[0] = classifier.changed(pieces[0])
    marked[0].head = head
    return tuple(marked)


def _other_starts(pieces: tuple[Piece, ...]) -> list[int]:
    """Where a token starts, on any path, apart from the last piece."""
    starts, start = [], 0
    for index in range(len(pieces) - 1):
        starts.append(start)
        start += pieces[index].advance
    return starts + [offset for offset, _ in pieces[0].detours if offset != start]


def _followers(first_word: str, lexicon: Lexicon) -> dict[str, None]:
    if len(first_word) >= lexicon.longest:
        return NO_FOLLOWERS
    return lexicon.followers.get(key_of(first_word).lower(), NO_FOLLOWERS)


def _head(text: str) -> str:
    return head_of(key_of(text).lower())
