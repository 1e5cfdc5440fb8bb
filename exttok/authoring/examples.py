"""Runs the examples of a pack."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exttok.document import Document
from exttok.errors import RuleError
from exttok.lattice.ruleset import TokenType
from exttok.packs.stack import Example, ExpectedToken
from exttok.tokenizer import Tokenizer


class Verdict(NamedTuple):
    example: Example
    failure: str | None  # None if it passed


def run_examples(tokenizer: Tokenizer) -> Iterator[Verdict]:
    """Run the examples of the last pack in the tokenizer's stack."""
    stack = tokenizer._stack
    for example in stack.examples:
        if example.layer == len(stack.packs) - 1:
            try:
                yield Verdict(example, _failure(example, tokenizer))
            except RuleError as error:
                yield Verdict(example, str(error))


def _failure(example: Example, tokenizer: Tokenizer) -> str | None:
    ruleset = tokenizer._stack.ruleset
    document = tokenizer(example.text)
    if example.tokens is not None:
        marks_sentences = any(rule.break_actions for rule in ruleset.rules if rule.origin.rule == example.owner)
        with_breaks = marks_sentences or any(token.ends_sentence for token in example.tokens)
        found = _tokens_of(document, with_breaks)
        if not _agree(example.tokens, found, ruleset.types):
            return f"expected  {_written(example.tokens)}\nfound     {_written(_as_detailed(found, example.tokens))}"
    sentences = tuple(sentence.text for sentence in document.sentences)
    if example.sentences is not None and example.sentences != sentences:
        return f"expected  {' || '.join(example.sentences)}\nfound     {' || '.join(sentences)}"
    if example.counter and example.owner:
        found, without = (
            _tokens_of(each, True) for each in (document, tokenizer._without(example.owner)(example.text))
        )
        if found != without:
            return f"it changes this counterexample\nwith it     {_written(found)}\nwithout it  {_written(without)}"
    return None


def _tokens_of(document: Document, with_breaks: bool) -> list[ExpectedToken]:
    ends = set(document._columns.sentence_ends[:-1]) if with_breaks else set()
    return [
        ExpectedToken(" ".join(token.text.split()), token.form, token.type, number in ends)
        for number, token in enumerate(document.tokens, 1)
    ]


def _agree(expected: Sequence[ExpectedToken], found: list[ExpectedToken], types: dict[str, TokenType]) -> bool:
    return len(expected) == len(found) and all(
        want.text == have.text
        and want.form in (None, have.form)
        and (want.type is None or want.type in types[have.type or ""].lineage)
        and (want.ends_sentence == have.ends_sentence or have is found[-1])
        for want, have in zip(expected, found, strict=True)
    )


def _as_detailed(found: list[ExpectedToken], expected: Sequence[ExpectedToken]) -> list[ExpectedToken]:
    """Show a type only where the example names one."""
    typed = {token.text for token in expected if token.type}
    return [token if token.text in typed else token._replace(type=None) for token in found]


def _written(tokens: Sequence[ExpectedToken]) -> str:
    words = [
        token.text
        + (f" -> {token.form}" if token.form not in (None, token.text) else "")
        + (f"/{token.type}" if token.type else "")
        + (" || " if token.ends_sentence else " | ")
        for token in tokens
    ]
    return "".join(words).removesuffix(" | ")
