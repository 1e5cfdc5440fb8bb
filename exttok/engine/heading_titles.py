"""Looks a title up in the lists of headings."""

import re
from typing import Final

from exttok import limits
from exttok.engine.heading_words import HeadingWords, Title, key_words, words_of

# What a word can do in or near a title.
_OPENS: Final = 1
_CLOSES: Final = 2
_CONTINUES: Final = 4
_LEADS_ON: Final = 8

_TRAILING_BRACKET: Final = re.compile(r"\s*[(\[][^()\[\]]*[)\]]$")


class Titles:
    """Looks titles up in the lists that are not disabled. Most titles and words recur, so it keeps its answers."""

    def __init__(self, words: HeadingWords, disabled: frozenset[str]) -> None:
        words = words.without(disabled) if disabled else words
        self.links = words.links
        self.joiners = words.joiners
        self.verbs = words.verbs
        self.clause_words = words.clause_words | words.verbs
        self._qualifiers = words.qualifiers
        self._abbreviated = words.abbreviated
        self._listed = words.listed
        self._first_words = {key.partition(" ")[0] for key in self._listed}
        self._last_words = {key.rpartition(" ")[2] for key in self._listed}
        self._inner_words = {word for key in self._listed if " " in key for word in key.split()[:-1]}
        joiners = [rf"\b{each}\b" if each.isalpha() else re.escape(each) for each in sorted(words.joiners)]
        self._joiner = re.compile("|".join(joiners) or "(?!)", re.IGNORECASE)
        self._roles: dict[str, int] = {}
        self._exact: dict[str, tuple[Title, ...]] = {}
        self._found: dict[str, tuple[Title, ...]] = {}

    def may_open(self, word: str) -> bool:
        """Whether a listed title can start with this word, which may have marks on it."""
        return bool(self._roles_of(word) & _OPENS)

    def may_close(self, word: str) -> bool:
        return bool(self._roles_of(word) & _CLOSES)

    def may_continue(self, word: str) -> bool:
        return bool(self._roles_of(word) & _CONTINUES)

    def leads_on(self, word: str) -> bool:
        """Whether a sentence goes on after it."""
        return bool(self._roles_of(word) & _LEADS_ON)

    def only_abbreviates(self, title: str) -> bool:
        """Whether no period in it ends a sentence, as in "Klin. Befund"."""
        ended = [word for word in title.split()[:-1] if not word[-1].isalnum()]
        return all(word.endswith(".") and "".join(words_of(word)) in self._abbreviated for word in ended)

    def _roles_of(self, word: str) -> int:
        roles = self._roles.get(word)
        if roles is None:
            parts = words_of(word) or [""]
            first, last, roles = parts[0], parts[-1], 0
            if first in self._first_words or first in self._qualifiers or _initials(parts) in self._listed:
                roles |= _OPENS
            if last in self._last_words or last in self._qualifiers:
                roles |= _CLOSES
            if word.isalpha() and (last in self._inner_words or last in self._qualifiers or last in self.links):
                roles |= _CONTINUES
            if word.isalpha() and (last in self.links or last in self.clause_words):
                roles |= _LEADS_ON
            if len(self._roles) >= limits.CACHED_SPELLINGS:
                self._roles.clear()
            self._roles[word] = roles
        return roles

    def exact(self, title: str) -> tuple[Title, ...]:
        found = self._exact.get(title)
        return _kept(self._exact, title, self._look_up(key_words(title, self.links), title)) if found is None else found

    def find(self, title: str) -> tuple[Title, ...]:
        """It may have qualifiers or a date at either end, a remark in brackets, or several parts."""
        found = self._found.get(title)
        return _kept(self._found, title, self._loosely(title)) if found is None else found

    def _loosely(self, title: str) -> tuple[Title, ...]:
        if found := self._qualified(title):
            return found
        if title.endswith((")", "]")):
            title = _TRAILING_BRACKET.sub("", title)
            if found := self._qualified(title):
                return found
        parts: list[str] = self._joiner.split(title)
        if len(parts) < 2 or not (first := self._qualified(parts[0])):
            return ()
        for part in parts[1:]:
            other = self._qualified(part)
            if other and not _kinds(other) & _kinds(first):  # "Allergies and medications" is neither
                return ()
            if not other and len(words_of(part)) not in (1, 2):
                return ()
        return first

    def _look_up(self, words: list[str], title: str) -> tuple[Title, ...]:
        found = self._listed.get(" ".join(words)) or ("." in title and self._listed.get(_initials(words)))
        return tuple([each for each in found if each.spelling in title]) if found else ()

    def _qualified(self, title: str) -> tuple[Title, ...]:
        words, qualifiers = key_words(title, self.links), self._qualifiers
        for stop in range(len(words), 0, -1):
            for first in range(stop):
                found = self._look_up(words[first:stop], title)
                if found and (stop - first == len(words) or len(words[first]) > 1):  # "Plan A" is no heading "A"
                    return found
                if words[first] not in qualifiers:
                    break
            if words[stop - 1] not in qualifiers and not words[stop - 1].isdigit():
                break
        return ()


def _kept(answers: dict[str, tuple[Title, ...]], title: str, found: tuple[Title, ...]) -> tuple[Title, ...]:
    if len(answers) >= limits.CACHED_SPELLINGS:
        answers.clear()
    answers[title] = found
    return found


def _initials(words: list[str]) -> str:
    """The letters of "P.M.H." as one word. Nothing for any other title."""
    joined = "".join(words)
    return joined if len(joined) == len(words) else ""


def _kinds(found: tuple[Title, ...]) -> set[str | None]:
    return {each.source.kind for each in found}
