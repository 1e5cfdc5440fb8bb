"""Tests on one token that all of some tokens pass, from the natural one to the narrowest."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from exttok.authoring.drafting.wording import either, in_series, runs_of, token_spelled, type_in_words
from exttok.authoring.learn.cures import STRONG
from exttok.authoring.learn.spellings import literal_step, spellings_of
from exttok.authoring.learn.vocabulary import Vocabulary, kind_of
from exttok.engine.pieces import Piece
from exttok.language.shapes import quoted

# The types that say something of a token, each with its strength.
TELLING_TYPES = {"Unit": 2.0, "Number": 1.0, "Capitalized": 1.0, "Uppercase": 1.0, "Lowercase": 0.3, "Word": 0.2}
_LONG_WORD, _AFFIX = 4, 3
_MARGIN = 0.1  # a range reaches at least this share of its numbers beyond them


class Test(NamedTuple):
    source: str
    words: str
    strength: float
    cost: float = 0
    needles: tuple[str, ...] = ()
    passes: Callable[[Piece | None], bool] = bool  # as far as can be told without the engine
    is_listing: bool = False  # it only names the different words that were seen


ANY = Test("any", "any token", 0)


def with_form(piece: Piece, form: str) -> Piece:
    fields = piece.fields()
    fields["form"] = form
    return Piece(**fields)


def literal_test(pieces: Sequence[Piece], cost: float, any_case: bool = True, opens: bool = True) -> Test:
    forms = list(dict.fromkeys(piece.form for piece in pieces))
    step = literal_step(forms, any_case, opens=opens)
    lowered = {form.lower() for form in forms}
    needles = (step.needle,) if step.needle and " " not in step.needle and pieces[0].form == pieces[0].text else ()
    words = in_series([quoted(form) for form in forms if form == form.lower() or form.lower() not in forms], "or")

    def passes(piece: Piece | None) -> bool:
        return piece is not None and (piece.form.lower() in lowered if any_case else piece.form in forms)

    return Test(step.source, words, step.strength, cost, needles, passes, len(lowered) > 1)


def type_test(name: str, vocabulary: Vocabulary, cost: float) -> Test:
    strength = TELLING_TYPES.get(name, 2)
    return Test(name, type_in_words(name), strength, cost, passes=lambda piece: vocabulary.is_a(piece, name))


def list_test(names: Sequence[str], vocabulary: Vocabulary, cost: float) -> Test:
    def passes(piece: Piece | None) -> bool:
        return piece is not None and any(name in names for name in vocabulary.lists_of(piece.form))

    source = either([f"@{name}" for name in names])
    return Test(source, f"a word of the list {either(names)}", 2.5, cost, passes=passes)


def kind_test(pieces: Sequence[Piece], cost: float) -> Test | None:
    kind = kind_of([piece.form for piece in pieces])
    if kind is None:
        return None
    return Test(
        kind.source, f"one of the {kind.name}", 2.5, cost, passes=lambda piece: bool(piece and kind.holds(piece.form))
    )


def telling_types(pieces: Sequence[Piece], vocabulary: Vocabulary) -> list[str]:
    return [name for name in TELLING_TYPES if all(vocabulary.is_a(piece, name) for piece in pieces)]


def agree(pieces: Sequence[Piece]) -> bool:
    return len({piece.form.lower() for piece in pieces}) == 1


class Column(NamedTuple):
    """The tokens that stand in one position of a rule, one from each site."""

    pieces: Sequence[Piece]
    varied: bool  # the sites differ somewhere, so a token that they share is meant
    alone: bool  # the rule has no other position
    opens: bool  # it is the rule's first
    spared: Sequence[Piece] = ()  # tokens in this position that the rule must leave alone


def tests_of(column: Column, vocabulary: Vocabulary) -> list[Test]:
    """For a token that the rule consumes."""
    pieces = column.pieces
    forms = [piece.form for piece in pieces]
    if not any(character.isalnum() for form in forms for character in form):
        tests = [literal_test(pieces, 0)]
    elif "Number" in telling_types(pieces, vocabulary) or all(map(str.isdecimal, forms)):
        tests = list(_number_tests(column, vocabulary))
    elif any(character.isdecimal() for form in forms for character in form) or _are_initials(column):
        tests = list(_code_tests(column, vocabulary))
    else:
        tests = list(_word_tests(column, vocabulary))
    tests.sort(key=lambda test: test.cost)
    spared = [piece for piece in column.spared if not literal_test(pieces, 0, any_case=False).passes(piece)]
    if spared and not agree(pieces):
        others, general = literal_test(spared, 0, any_case=False), tests[0]
        words = f"{general.words} other than {others.words}"
        tests.append(general._replace(source=f"({general.source} except {others.source})", words=words, cost=2.8))
    return tests


def _are_initials(column: Column) -> bool:
    forms = [piece.form for piece in column.pieces]
    return not agree(column.pieces) and all(len(form) == 2 and form[0].isupper() and form[1] == "." for form in forms)


def _number_tests(column: Column, vocabulary: Vocabulary) -> Iterator[Test]:
    pieces = column.pieces
    if "Number" in vocabulary.types:
        number = type_test("Number", vocabulary, 0)
    else:
        number = Test(token_spelled(vocabulary.number), "a number", 1)
    yield number
    if (shared := vocabulary.shared_type(pieces)) != "Number" and vocabulary.is_a(pieces[0], "Number"):
        yield type_test(shared, vocabulary, 1.8)._replace(strength=1.2)
    if bounds := _range_of(pieces, column.spared):
        words = "from {} to {}".format(*bounds)
        yield Test(f"{number.source} {words}", f"a number {words}", 2, 0.7 if column.alone else 2.6)
    if size := _size_of(pieces, column.spared):
        yield Test(f"{number.source} {size}", f"a number {size}", 1, 1.0)
    yield literal_test(pieces, 3 if agree(pieces) else 3.5)


def _size_of(pieces: Sequence[Piece], spared: Sequence[Piece]) -> str | None:
    """A round limit, if the numbers to leave alone are far longer or far shorter: a year is no ward's number."""
    own, others = ([len(str(int(value))) for value in _values(each)] for each in (pieces, spared))
    if len(own) < len(pieces) or not others:
        return None
    if min(others) > max(own) + 1:
        return f"below {10 ** (min(others) - 1)}"
    return f"above {10 ** max(others) - 1}" if max(others) < min(own) - 1 else None


def _range_of(pieces: Sequence[Piece], spared: Sequence[Piece]) -> tuple[str, str] | None:
    """Somewhat wider than the numbers, but only halfway to any that must be left alone."""
    values, others = _values(pieces), _values(spared)
    if len(values) < len(pieces):
        return None
    least, most = min(values), max(values)
    margin = max((most - least) / 2, _MARGIN * most, 1)
    low = max([least - margin, 0, *((least + other) / 2 for other in others if other < least)])
    high = min([most + margin, *((most + other) / 2 for other in others if other > most)])
    if not any(math.floor(low) <= other < least for other in others):
        low = math.floor(low)
    elif math.ceil(low) <= least:
        low = math.ceil(low)
    if not any(most < other <= math.ceil(high) for other in others):
        high = math.ceil(high)
    elif math.floor(high) >= most:
        high = math.floor(high)
    return f"{low:.6f}".rstrip("0").rstrip("."), f"{high:.6f}".rstrip("0").rstrip(".")


def _values(pieces: Sequence[Piece]) -> list[float]:
    plain = (piece.form for piece in pieces if piece.form.isascii() and len(piece.form) < 15)
    return [float(form) for form in plain if form.replace(".", "", 1).isdecimal()]


def _code_tests(column: Column, vocabulary: Vocabulary) -> Iterator[Test]:
    pieces = column.pieces
    is_meant = agree(pieces) and (column.varied and not column.alone)
    yield literal_test(pieces, 0 if is_meant else 3.5)
    spellings = spellings_of([runs_of(piece.form, ()) for piece in pieces], vocabulary)
    for each in spellings:
        strength = max(each.strength, STRONG if column.alone else 2)
        yield Test(token_spelled(each.source), each.words, strength, each.cost + is_meant, each.needles)
    if spellings or column.alone:
        return
    if all(piece.form.isupper() and piece.form.isalnum() for piece in pieces):
        yield Test(token_spelled("capitals and digits"), "a code of capitals and digits", 1.5)
    elif all(any(map(str.isdecimal, piece.form)) for piece in pieces):
        yield Test("token containing digit", "a token with a digit", 1)


def _word_tests(column: Column, vocabulary: Vocabulary) -> Iterator[Test]:
    pieces = column.pieces
    forms = list(dict.fromkeys(piece.form for piece in pieces))
    kinds = telling_types(pieces, vocabulary)
    is_label = not column.alone and not column.opens and not (column.varied and agree(pieces))
    label = _label_test(forms, kinds, vocabulary) if is_label else None
    if is_label or not agree(pieces):
        label = kind_test(pieces, 0) or label
    yield from [label] if label else ()
    if agree(pieces):
        is_small = column.varied and not column.alone and vocabulary.is_small_word(forms[0])
        literals = literal_test(pieces, 0.9 * bool(label), opens=column.opens), literal_test(pieces, 1, any_case=False)
        yield from (each._replace(strength=1) if is_small else each for each in literals)
        return
    listing = literal_test(pieces, 3.5 if column.alone else 1.5, opens=column.opens)
    # Words that recur are likely to combine freely, while those that do not may be halves of fixed phrases.
    yield listing if column.alone or len(forms) < len(pieces) else listing._replace(strength=1.5)
    if affix := _affix_test(forms, vocabulary):
        yield affix
    if column.alone:
        if kinds[:1] in (["Capitalized"], ["Uppercase"]):
            yield type_test(kinds[0], vocabulary, 0.5)
        return
    if len(forms) > 2 and (lists := vocabulary.shared_lists(forms)):  # two words meet in a list by chance
        yield list_test(lists, vocabulary, 0.3)
    if "Capitalized" in kinds and vocabulary.small_words and not any(map(vocabulary.is_small_word, forms)):
        yield type_test("Capitalized", vocabulary, 0.5)._replace(
            source=f"(Capitalized except {vocabulary.small_words})"
        )
    elif "Capitalized" in kinds or "Uppercase" in kinds:
        yield type_test(kinds[0], vocabulary, 0.5)
    elif "Word" in kinds and (fewest := min(_LONG_WORD, *map(len, forms))) > 1:
        yield Test(token_spelled(f"{fewest} or more letters"), f"a word of {fewest} or more letters", 0.3, 1)
    elif (shared := vocabulary.shared_type(pieces)) not in ("Token", "Mixture"):
        yield type_test(shared, vocabulary, 1)


def _label_test(forms: Sequence[str], kinds: Sequence[str], vocabulary: Vocabulary) -> Test | None:
    """For what varies after a word, as a number does: stage III, vitamin D, 5 mg."""
    if all(set(form) <= set("IVX") for form in forms) and max(map(len, forms)) > 1:
        return Test(token_spelled('1 or more of "IVX"'), "a Roman numeral", 2)
    if all(len(form) == 1 and form.isupper() for form in forms):
        return Test(token_spelled("capital"), "a capital letter", 1.5)
    return type_test("Unit", vocabulary, 0) if "Unit" in kinds else None


def _shared_start(words: Sequence[str]) -> str:
    return "".join(column[0] for column in takewhile(lambda each: len(set(each)) == 1, zip(*words, strict=False)))


def _affix_test(forms: Sequence[str], vocabulary: Vocabulary) -> Test | None:
    """Two words may share two letters by chance, and three words seldom do."""
    lowered = [form.lower() for form in forms]
    ending = _shared_start([form[::-1] for form in lowered])[::-1]
    opening = _shared_start(lowered)
    word = "Word" if "Word" in vocabulary.types and all(map(str.isalpha, forms)) else "token"
    if len(ending) >= max(len(opening), _AFFIX - (len(forms) > 2)) and not vocabulary.is_small_word(ending):
        return Test(
            f"{word} ending with {quoted(ending)}i", f"a word that ends with {quoted(ending)}", STRONG, 0.4, (ending,)
        )
    if len(opening) >= _AFFIX + (len(forms) == 2):
        words = f"a word that starts with {quoted(opening)}"
        return Test(f"{word} starting with {quoted(opening)}i", words, STRONG, 0.6, (opening,))
    return None
