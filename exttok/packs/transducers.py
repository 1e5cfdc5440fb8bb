"""Compiles a transducer: its tokens and its context become one regular expression."""

from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Output, Transducer
from exttok.language.parts import AnyCase, Capture, Look, Part, Series
from exttok.language.vocabulary import letter_or_digit
from exttok.packs.names import Names
from exttok.packs.positioned import Table
from exttok.packs.token_keys import BODIES, KEYS, TokenKeys

# The keys of the context behind a match and ahead of it: in words, and as a regular expression.
_CONTEXTS = {True: ("after", "preceded-by"), False: ("before", "followed-by")}


def compile_transducer(table: Table, origin: Origin, order: int, shipped: bool, names: Names) -> Transducer | None:
    keys = TokenKeys(names, shipped, allow_spaces=False)
    if not any(key in table for key in (*KEYS, "tokens")) or ("tokens" in table and table.keys() & BODIES):
        message = "a transducer has either 'shape', 'like', 'spelled' or 'match', or 'tokens' for several tokens"
        keys.refuse(table, message)
        return None
    tokens = table.listed("tokens") or [table]
    if "tokens" in table:
        for key in filter(table.__contains__, ("type", "form", "drop")):
            names.problems.append(table.key(key).problem(f"with 'tokens', '{key}' goes with each token"))
    parts, outputs = [], []
    for index, token in enumerate(tokens):
        settings = token if isinstance(token, Table) else Table()
        part = keys.body(token) if isinstance(token, Table) else keys.regex(token)
        group = f"_token{index}" if len(tokens) > 1 else ""
        parts.append(Capture(group, part) if group else part)
        form = str(settings["form"]) if "form" in settings else None
        outputs.append(Output(group or 0, names.type_of(settings.get("type")), form, settings.flag("drop")))
    # A shape or a sample shows all of a word; words and regular expressions say for themselves where they stop.
    shows_word = all(isinstance(each, Table) and "spelled" not in each and "match" not in each for each in tokens)
    behind, ahead = (_context(table, keys, side, table.flag("whole-word", shows_word)) for side in (True, False))
    whole = Series((*behind, keys.narrowed(Series((*parts, *ahead)), table, whole_token=False)))
    if keys.faulty:
        return None
    with names.reporting(table.key(next(key for key in ("tokens", *KEYS) if key in table))):
        pattern = keys.scope.compile(AnyCase(whole) if table.flag("ignore-case") else whole, origin, keys.words)
        priority = int(table.get("priority", 0))
        return Transducer(origin, pattern, tuple(outputs), priority, table.flag("maybe"), order)
    return None


def _context(table: Table, keys: TokenKeys, behind: bool, whole_word: bool) -> list[Part]:
    looks: list[Part] = []
    for key in _CONTEXTS[behind]:
        for name in filter(table.__contains__, (key, f"not-{key}")):
            part = keys.regex(table[name]) if key.endswith("-by") else keys.spelling(table, name)
            looks.append(Look(part, behind, name != key))
    if whole_word:
        keys.said += ["as a whole word"] * (not behind)
        looks.append(Look(letter_or_digit(keys.scope), behind, True))
    return looks
