"""Judges one example: does the tokenizer give what it says, and is that its own rule's doing?"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from exttok.document import Document, columns_of
from exttok.engine.heading_words import NO_KIND
from exttok.engine.lexicon import key_of
from exttok.engine.trace import Trace
from exttok.engine.where import joined_text, merged_form
from exttok.errors import RuleError
from exttok.formats.display import one_line
from exttok.packs.stack import Example, ExpectedToken
from exttok.testing.hints import hints_for_tokens, rule_hints
from exttok.testing.notation import tokens_of, words_of
from exttok.tokenizer import Tokenizer, models_of, options_of, stack_of, traced, without

_LEFT_OUT = " "  # no repository can have this name
_HINTS = 3


class Failure(NamedTuple):
    """What is wrong, and perhaps two readings to compare, as lists of tokens and bars."""

    message: str
    labels: tuple[str, str] = ("expected", "found")
    expected: Sequence[str] = ()
    found: Sequence[str] = ()


class Judge:
    def __init__(self, tokenizer: Tokenizer) -> None:
        self.tokenizer = tokenizer
        self._stack = stack = stack_of(tokenizer)
        self._layer = len(stack.packs) - 1
        self._own_repositories = {each.name for each in stack.declarations.repositories}
        self._breaking = {rule.origin.rule for rule in stack.ruleset.rules if rule.break_actions}
        self._reduced: tuple[tuple[str, ...], Tokenizer] = ((), tokenizer)

    def failure(self, example: Example) -> Failure | None:
        """What is wrong with one of the last pack's own examples."""
        failure = self.mismatch(example)
        if failure and (hints := self._hints(example)):
            return failure._replace(message=" ".join([f"{failure.message.rstrip('.')}.", *hints]))
        if failure or not example.owner:
            return failure
        if example.counter:
            return self._difference_made(example, example.owner)
        if not self.depends_on(example, example.owner):
            return Failure(self._why_needless(example.text, example.owner))
        return None

    def _hints(self, example: Example) -> list[str]:
        """On the example's own rule or transducer; if it has none, on all of the last pack's."""
        ruleset = self._stack.ruleset
        names = {example.owner} if example.owner else self._stack.declarations.ids.keys()
        hints = []
        with suppress(RuleError):
            found = {token.text for token in tokens_of(self.tokenizer(example.text))}
            missing = {token.text for token in example.tokens or () if len(token.text) > 1} - found
            for transducer in (each for each in ruleset.transducers if each.origin.rule in names):
                hints += hints_for_tokens(transducer.pattern, missing)
            for rule in (each for each in ruleset.rules if each.origin.rule in names):
                hints += rule_hints(rule, ruleset, trace_of(self.tokenizer, example.text, rule.origin.rule))
        return list(dict.fromkeys(hints))[:_HINTS]

    def mismatch(self, example: Example, tokenizer: Tokenizer | None = None) -> Failure | None:
        try:
            document = (tokenizer or self.tokenizer)(example.text)
        except RuleError as error:
            return Failure(str(error))
        if example.tokens is not None:
            with_breaks = example.owner in self._breaking or any(token.ends_sentence for token in example.tokens)
            expected = [*example.tokens[:-1], *(last._replace(ends_sentence=False) for last in example.tokens[-1:])]
            found = self._as_asked(tokens_of(document, with_breaks), expected)
            if found != expected and example.layer < self._layer:
                opened = _opened(document, with_breaks, example.layer, {each.text for each in expected})
                found = self._as_asked(opened, expected)
            if found != expected:
                same_tokens = [each.text for each in found] == [each.text for each in expected]
                same_words = [each[:3] for each in found] == [each[:3] for each in expected]
                what = "sentences" if same_words else "types or forms" if same_tokens else "tokens"
                return Failure(f"the {what} differ", expected=words_of(expected), found=words_of(found))
        sentences = tuple(sentence.text for sentence in document.sentences)
        if example.sentences is not None and example.sentences != sentences:
            return Failure("the sentences differ", expected=_barred(example.sentences), found=_barred(sentences))
        for words, wanted in example.sections:
            if (kind := _kind_at(document, words)) != wanted:
                return Failure(f"the section of '{one_line(words)}' differs", expected=[wanted], found=[kind])
        has_details = example.expansions or example.tags or example.attributes
        return self._wrong_detail(example, document) if has_details else None

    def _wrong_detail(self, example: Example, document: Document) -> Failure | None:
        pieces = [each for piece in columns_of(document).pieces for each in (piece, *piece.parts)]
        checks = [
            *(("expansion", *each) for each in example.expansions),
            *(("tag", *each) for each in example.tags),
            *((f"attribute {name}", text, value) for text, name, value in example.attributes),
        ]
        for what, text, wanted in checks:
            piece = next((each for each in pieces if one_line(each.text) == text), None)
            if piece is None:
                return Failure(f"'{text}' is not one of its tokens")
            details = {f"attribute {name}": value for name, value in piece.attributes}
            details["expansion"] = " ".join(word.form for word in piece.expansion)
            details["tag"] = " ".join(piece.tags or self._stack.ruleset.types[piece.type].tags)
            if (found := details.get(what, "")) != wanted:
                return Failure(f"the {what} of '{text}' differs", expected=[wanted], found=[found or "(none)"])
        return None

    def depends_on(self, example: Example, name: str) -> bool:
        """Whether an example that passes would fail if the last pack lacked a rule, transducer or repository."""
        if self.mismatch(example, self.without(name)):
            return True
        if name in self._own_repositories and name in self._stack.declarations.spelled_out:
            # Its words were compiled into the pattern and cannot be taken out, so one must at least occur.
            text = key_of(example.text).lower()
            return any(
                entry.meaning.repository == name and entry.meaning.layer == self._layer and key.lower() in text
                for key, entry in self._stack.ruleset.lexicon
            )
        # A model may reach the same result by itself; the rule still counts if it is needed without one.
        alone = self._rules_alone
        return alone is not None and not alone.mismatch(example) and bool(alone.mismatch(example, alone.without(name)))

    def without(self, *names: str) -> Tokenizer:
        """Of a repository, only the last pack's entries go. A rule's examples come in a row, so one is kept."""
        if self._reduced[0] != names:
            lists, stack, tokenizer = self._own_repositories.intersection(names), self._stack, self.tokenizer
            if lists:
                meanings = [
                    each._replace(repository=_LEFT_OUT)
                    if each.repository in lists and each.layer == self._layer
                    else each
                    for each in stack.ruleset.lexicon.meanings
                ]
                lexicon = stack.ruleset.lexicon.with_meanings(meanings)
                headings = stack.ruleset.headings and stack.ruleset.headings.without(lists, self._layer)
                stack = replace(stack, ruleset=replace(stack.ruleset, lexicon=lexicon, headings=headings))
                tokenizer = Tokenizer(stack, options_of(tokenizer), models_of(tokenizer))
            self._reduced = names, without(tokenizer, *(_LEFT_OUT if name in lists else name for name in names))
        return self._reduced[1]

    @cached_property
    def _rules_alone(self) -> "Judge | None":
        models = models_of(self.tokenizer)
        if models.chooser is None and models.break_model is None:
            return None
        return Judge(Tokenizer(self._stack, options_of(self.tokenizer)._replace(chooser="none")))

    def _why_needless(self, text: str, name: str) -> str:
        pairs = zip(self.tokenizer(text).tokens, self.without(name)(text).tokens, strict=False)
        others = dict.fromkeys(f"'{other.rule}'" for token, other in pairs if token.rule == name != other.rule)
        reason = f": {' and '.join(others)} already gives it" if others else ""
        if name not in self._own_repositories and name not in acting_on(self.tokenizer, text):
            reason = ", which does not apply to this text"
        return (
            f"the result is the same without '{name}'{reason}. So this example does not test '{name}'. "
            "Choose a text that goes wrong without it, or move this one to the pack's own examples."
        )

    def _difference_made(self, example: Example, name: str) -> Failure | None:
        try:
            documents = [each(example.text) for each in (self.without(name), self.tokenizer)]
        except RuleError as error:
            return Failure(str(error))
        message, labels = f"'{name}' changes this counterexample", ("without it", "with it")
        without, found = map(tokens_of, documents)
        if found == without:
            outlines = list(map(_outline, documents))
            return None if outlines[0] == outlines[1] else Failure(f"{message}'s sections", labels, *outlines)
        alike = {token[:3] for token in found} & {token[:3] for token in without}
        rows = ([each._replace(type=None) if each[:3] in alike else each for each in row] for row in (without, found))
        return Failure(message, labels, *map(words_of, rows))

    def _as_asked(self, found: list[ExpectedToken], expected: list[ExpectedToken]) -> list[ExpectedToken]:
        """Keep a form or type only where the example names one. A subtype counts as the type named.

        A token that the example lacks keeps its form too, since that is what rules saw.
        """
        types, wanted = self._stack.ruleset.types, {}
        offset = 0
        for token in expected:
            wanted[offset, token.text] = token
            offset += len(token.text.replace(" ", ""))
        in_step = [each.text for each in found] == [each.text for each in expected]
        asked, offset = [], 0
        for index, token in enumerate(found):
            want = expected[index] if in_step else wanted.get((offset, token.text), ExpectedToken("", "", None, False))
            fits = want.type is None or token.type is None or want.type in types[token.type].lineage
            kind = want.type if fits else token.type
            asked.append(token._replace(form=None if want.form is None else token.form, type=kind))
            offset += len(token.text.replace(" ", ""))
        return asked


def _opened(document: Document, with_breaks: bool, layer: int, wanted: set[str]) -> list[ExpectedToken]:
    """A merge keeps the old tokens as parts, so a later pack's multi-token is read as those.

    Parts do not nest, so the ones that spell a `wanted` token are put together again, with no type.
    """
    tokens: list[ExpectedToken] = []
    for token, piece in zip(tokens_of(document, with_breaks), columns_of(document).pieces, strict=True):
        parts = piece.parts if piece.origin.layer > layer else ()
        if not parts:
            tokens.append(token)
        while parts:
            size = next((size for size in range(len(parts), 1, -1) if one_line(joined_text(parts[:size])) in wanted), 1)
            text, form, kind = one_line(joined_text(parts[:size])), merged_form(parts[:size]), parts[0].type
            parts = parts[size:]
            tokens.append(ExpectedToken(text, form, kind if size == 1 else None, token.ends_sentence and not parts))
    return tokens


def acting_on(tokenizer: Tokenizer, text: str) -> set[str]:
    """The ids of all that matched in a text, whether or not it won."""
    trace = trace_of(tokenizer, text)
    bids = [bid for contest in trace.contests for bid in (contest.winner, *contest.others) if bid]
    marks = [mark for boundary in trace.boundaries for mark in boundary.marks]
    return {each.origin.rule for group in (bids, trace.rewrites, marks, trace.sections) for each in group}


def trace_of(tokenizer: Tokenizer, text: str, watched: str | None = None) -> Trace:
    trace = Trace(watched=watched)
    with suppress(RuleError):  # the trace so far names the rules that loop
        traced(tokenizer, text, trace)
    return trace


def _kind_at(document: Document, words: str) -> str:
    """Of the section in which the words first stand; as whole words, if they do anywhere."""
    whole = re.search(rf"(?<!\w){re.escape(words)}(?!\w)", document.text)
    offset = whole.start() if whole else document.text.find(words)
    section = next((sentence.section for sentence in document.sentences if offset < sentence.end), None)
    return (section and section.kind) or NO_KIND


def _outline(document: Document) -> list[str]:
    return _barred([f"{each.title} ({each.kind or NO_KIND})" for each in document.sections]) or ["(no section)"]


def _barred(sentences: Sequence[str]) -> list[str]:
    return [word for sentence in sentences for word in (sentence, "||")][:-1]
