"""Reads the keys that say what a token looks like, which transducers and types share."""

from collections.abc import Callable

from exttok.language.parts import END, Look, Part, Regex, Repeat, Series, Whole, series, texts
from exttok.language.spellings import read_samples, read_shape, read_spelling
from exttok.language.syntax import Mistake
from exttok.language.vocabulary import letter_or_digit
from exttok.packs.names import Definition, Names, SpellingScope
from exttok.packs.positioned import Table, Text

BODIES = ("shape", "like", "spelled", "match")
FRAGMENTS = ("starts-with", "contains", "ends-with")
KEYS = (*BODIES, *FRAGMENTS, "except")

# \G is where the match began. A look behind is read from its end, so these stop there and not further back.
_MATCH_START, _SOME_CHARACTERS = Regex(r"\G"), Regex(r"[\s\S]*?")


class TokenKeys:
    """After a mistake, which goes on the list, `faulty` is set and the parts mean nothing."""

    def __init__(self, names: Names, shipped: bool, allow_spaces: bool) -> None:
        self.scope = SpellingScope(names, shipped)
        self.faulty = False
        self.said: list[str] = []  # what has been read, unless some of it is a regular expression
        self._has_regex = False
        self._names = names
        self._allow_spaces = allow_spaces

    @property
    def words(self) -> str:
        return "" if self._has_regex else "; ".join(self.said)

    def body(self, table: Table) -> Part:
        given = [key for key in BODIES if key in table]
        if len(given) > 1:
            self.refuse(table.key(given[1]), f"give '{given[0]}' or '{given[1]}', but not both")
        if not given:
            return self._word_with_fragments(table)
        if given[0] == "match":
            return self.regex(table["match"])
        if given[0] == "spelled":
            return self.spelling(table, "spelled")
        if given[0] == "shape":
            return self._read(table, "shape", lambda text, scope: read_shape(self._one_word(text), scope))
        self._read(table, "like", lambda text, _: texts([self._one_word(text)]))
        return Series(()) if self.faulty else read_samples(table.listed("like"), self.scope)

    def _word_with_fragments(self, table: Table) -> Part:
        if not any(key in table for key in FRAGMENTS):
            self.refuse(table, "say what the token looks like, with 'shape', 'like', 'spelled' or 'match'")
        rest = Repeat(letter_or_digit(self.scope), 0, None)
        start, inner, end = ([self._texts(table, key)] if key in table else [] for key in FRAGMENTS)
        return series(*start, rest, *inner, *[rest] * len(inner), *end)

    def narrowed(self, part: Part, table: Table, whole_token: bool) -> Part:
        """The part, unless what it takes fails the keys about all of a match."""
        tests: list[Part] = []
        for key in FRAGMENTS if any(key in table for key in (*BODIES, "tokens")) else ():
            if key in table:
                text = self._texts(table, key)
                start, rest = [_SOME_CHARACTERS] * (key != "starts-with"), [_SOME_CHARACTERS] * (key != "ends-with")
                found = Whole(series(text, *rest)) if key == "contains" else series(text, *rest)
                tests.append(Look(Series((_MATCH_START, *start, found)), True, False))
        if "except" in table:
            tests.append(Look(Series((_MATCH_START, self._texts(table, "except"))), True, True))
        return Series((Whole(Series((part, END)) if whole_token else part), *tests)) if tests else part

    def regex(self, text: Text) -> Part:
        self._has_regex = True
        expanded = self._names.expand(Definition(text, self.scope.is_shipped_text))
        self.faulty |= expanded is None
        self.scope.all_shipped &= bool(expanded and expanded.shipped)
        return Regex(f"(?:{expanded.source if expanded else ''})")

    def spelling(self, table: Table, key: str) -> Part:
        return self._read(table, key, read_spelling)

    def _texts(self, table: Table, key: str) -> Part:
        def read(text: str, scope: SpellingScope) -> Part:
            if text.startswith("@") and text[1:2].isalnum():
                return scope.named(text, 0)
            if len(text) > 2 and text[0] == text[-1] == '"':
                raise Mistake(0, f"'{key}' takes plain text or a @list, so leave out the inner quotes")
            return texts([self._one_word(text)])

        return self._read(table, key, read)

    def _one_word(self, text: str) -> str:
        if not text:
            raise Mistake(0, "this is empty")
        if " " in text and not self._allow_spaces:
            message = "a transducer cannot see past a space. Put alternatives in a list, as in [A-1, B-22]"
            raise Mistake(text.index(" ") + 1, f"{message}; to keep several words together, write a rule that merges")
        return text

    def _read(self, table: Table, key: str, read: Callable[[str, SpellingScope], Part]) -> Part:
        values = table.listed(key)
        if not values:
            self.refuse(table.key(key), f"'{key}' is empty")
        self.said.append(f"{key} {' or '.join(' '.join(each.split()) for each in values)}")
        part = self.scope.read(values, read) if values else None
        self.faulty |= part is None
        return part or Series(())

    def refuse(self, where: Text | Table, message: str) -> None:
        self._names.problems.append(where.problem(message))
        self.faulty = True
