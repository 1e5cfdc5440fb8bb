"""Helpers that several test modules use."""

import json
from pathlib import Path

from exttok.engine.trace import Trace
from exttok.packs.compiling import Compilation
from exttok.tokenizer import Options, Tokenizer, stack_of, traced

ROOT = Path(__file__).resolve().parent.parent

MINIATURE = """format: 1
characters: {delimiter: " "}
types: {Word: {match: '[a-z]+'}, Number: {match: '[0-9]+'}, A: {}, B: {}}
transducers: [{id: word, match: '[a-z]+|[0-9]+'}]
"""


def rules_yaml(*rules, prefix="r"):
    items = [{"id": f"{prefix}{number}", "rule": rule} for number, rule in enumerate(rules, 1)]
    return f"rules: {json.dumps(items)}\n"


def stacked(*bodies):
    drafts = {Path(f"/drafts/{number}.yaml"): body for number, body in enumerate(bodies)}
    return Tokenizer(Compilation(drafts, drafts).stack, Options())


def spelled(document):
    """Forms between bars, with a double bar between sentences."""
    return " || ".join(" | ".join(token.form for token in sentence.tokens) for sentence in document.sentences)


def summary(document):
    tokens = [(each.start, each.end, each.form, each.type, each.tag, each.rule) for each in document.tokens]
    return tokens, [(sentence.start, sentence.end) for sentence in document.sentences]


def with_trace(tokenizer, text):
    trace = Trace()
    return traced(tokenizer, text, trace), trace


def check_invariants(tokenizer, document, may_drop=False):
    text, delimiters, position = document.text, stack_of(tokenizer).ruleset.delimiters, 0
    for token in document.tokens:
        assert position <= token.start < token.end
        assert token.text == text[token.start : token.end] == token.text.strip(delimiters)
        assert may_drop or not text[position : token.start].strip(delimiters)
        for part in token.parts:
            assert token.start <= part.start < part.end <= token.end
            assert part.text == text[part.start : part.end]
        position = token.end
    assert may_drop or not text[position:].strip(delimiters)
    assert [token for sentence in document.sentences for token in sentence.tokens] == list(document.tokens)
    for sentence in document.sentences:
        assert (sentence.start, sentence.end) == (sentence.tokens[0].start, sentence.tokens[-1].end)
