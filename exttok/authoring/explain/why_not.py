"""Says how one rule, transducer or repository fared on a text."""

from collections.abc import Iterator

import regex

from exttok.authoring.explain.conditions import Follower
from exttok.authoring.explain.records import Attempt, Explanation, RuleReport, word_at
from exttok.engine.heading_titles import Titles
from exttok.engine.heading_words import HeadingWords, Title
from exttok.engine.lexicon import key_of
from exttok.engine.ruleset import Rule, Transducer
from exttok.engine.sections import UNLISTED
from exttok.engine.trace import Trace
from exttok.errors import ExttokError, did_you_mean
from exttok.formats.display import counted
from exttok.testing.hints import LONGEST_TRY, hints_for_text, reach, rule_hints
from exttok.testing.sources import Source, Sources
from exttok.tokenizer import Tokenizer, stack_of

_NEAREST = 3
_HEADING_WORDS = 8


def report_on(name: str, tokenizer: Tokenizer, trace: Trace, explanation: Explanation, sources: Sources) -> RuleReport:
    ruleset = stack_of(tokenizer).ruleset
    if name not in sources.known:
        for disabled, place in stack_of(tokenizer).declarations.disabled:
            if disabled == name:
                return RuleReport(Source(name, "rule", place.file, place.line), "is switched off by 'disable'")
        hint = did_you_mean(name, sources.known) or " A pack may have switched it off."
        raise ExttokError(f"no rule or word list has the id {name!r}.{hint}")
    source = sources.known[name]
    if ruleset.headings and name in (UNLISTED.rule, *ruleset.headings.list_names()):
        return _on_headings(source, ruleset.headings, explanation)
    if source.kind == "rule":
        rule = next(each for each in ruleset.rules if each.origin.rule == name)
        return _on_rule(rule, source, tokenizer, trace, explanation)
    attempts = list(_bids(name, trace, explanation))
    matches, hints = len(attempts), []
    if source.kind == "transducer":
        transducer = next(each for each in ruleset.transducers if each.origin.rule == name)
        attempts += _pattern_misses(transducer, trace, explanation.text, ruleset.delimiters, attempts)
        hints = hints_for_text(transducer.pattern, explanation.text)
    else:
        attempts += _entry_misses(name, tokenizer, explanation, attempts)
    summary = f"matches in {counted(matches, 'place')}" if matches else "makes no token here"
    return RuleReport(source, summary, sorted(attempts, key=lambda each: each.start), hints=hints)


def _on_headings(source: Source, words: HeadingWords, explanation: Explanation) -> RuleReport:
    attempts = list(_sections_by(source.id, explanation))
    summary = f"starts {counted(len(attempts), 'section')}" if attempts else "starts no section here"
    titles, spans = Titles(words, frozenset()), [each.span() for each in regex.finditer(r"\w+", explanation.text)]
    for first, (start, _) in enumerate(spans):
        for _, end in reversed(spans[first : first + _HEADING_WORDS]):
            own = [each for each in titles.exact(explanation.text[start:end]) if each.source.name == source.id]
            if own and not any(each.start <= start < each.end for each in attempts):
                attempts.append(Attempt(start, end, False, _why_no_heading(own[0], start, explanation)))
    return RuleReport(source, summary, sorted(attempts, key=lambda each: each.start))


def _why_no_heading(title: Title, start: int, explanation: Explanation) -> str:
    for heading in explanation.sections:
        if heading.start <= start < heading.end:
            return f"here {heading.source} decides, and gives {heading.kind or 'no kind'}"
    source = title.source
    if source.never:
        return "this list keeps it from being a heading"
    needs = "fills a line, or opens a line or sentence and has a colon or dash after it"
    if title.needs_mark:
        needs = "opens a line or sentence and has a colon or dash after it"
    places = [f"in {' or '.join(kinds)}" for kinds in [source.part_of + source.under] if kinds]
    if source.after or (source.kind is None and places):
        needs += ", and only " + ", or ".join(places + [f"after {' or '.join(source.after)}"] * bool(source.after))
    return f"it is listed, but counts only if it {needs}"


def _sections_by(name: str, explanation: Explanation) -> Iterator[Attempt]:
    for each in explanation.sections:
        if each.source.id == name:
            yield Attempt(each.start, each.end, True, f"it starts a section of {each.kind or 'no kind'}")


def _on_rule(rule: Rule, source: Source, tokenizer: Tokenizer, trace: Trace, explanation: Explanation) -> RuleReport:
    followers = [Follower(rule, stage.edges, tokenizer, stage.layout) for stage in trace.stages]
    tries = [each for follower in followers for each in follower.attempts()]
    effects = list(_effects(source.id, trace, explanation))
    matches = {each.start: each for _, each in tries if each.matched}
    for attempt in matches.values():
        if not any(attempt.start <= each.end and each.start <= attempt.end for each in effects):
            attempt.detail = "the condition holds, but the actions change nothing"
            effects.append(attempt)
    # A miss inside a match, or one that got less far than the best, is only noise.
    misses = [
        (progress, each)
        for progress, each in tries
        if not each.matched and not any(hit.start <= each.start < hit.end for hit in (*effects, *matches.values()))
    ]
    furthest = max((progress for progress, _ in misses), default=0)
    nearest = [each for progress, each in misses if progress == furthest][:_NEAREST]
    summary = f"matches in {counted(len(effects), 'place')}" if effects else "does not match"
    if not effects and not nearest and followers:
        summary += f": no token passes its first test, {followers[0].first_tests()}"
    met = [word_at(edge.start, edge.piece) for stage in trace.stages for edge in stage.edges if edge.piece.text]
    hints = rule_hints(rule, stack_of(tokenizer).ruleset, trace)
    if rule.sections and not effects:
        tests = " and ".join(
            f"{'not ' * (not wanted)}in section {' or '.join(kinds)}" for kinds, wanted in rule.sections
        )
        found = ", ".join(dict.fromkeys(each.kind for each in explanation.sections if each.kind)) or "none"
        hints.append(f"It is tried only {tests}. The kinds of section in this text: {found}.")
    return RuleReport(source, summary, sorted(effects + nearest, key=lambda each: each.start), met, hints)


def _effects(name: str, trace: Trace, explanation: Explanation) -> Iterator[Attempt]:
    yield from _sections_by(name, explanation)
    for each in trace.rewrites:
        if each.origin.rule == name:
            end = each.start + sum(piece.advance for piece in each.before[:-1]) + len(each.before[-1].text)
            yield Attempt(each.start, end, True, _fate(name, each.start, end, explanation))
    outcomes = {each.end: each for each in explanation.boundaries}
    for boundary in trace.boundaries:
        for mark in {mark for mark in boundary.marks if mark.origin.rule == name and boundary.end in outcomes}:
            outcome = outcomes[boundary.end]
            detail = f"it {'places' if mark.breaks else 'forbids'} a break after this"
            if mark.breaks != outcome.breaks:
                detail += f", but {outcome.source if outcome.probability is None else 'the model'} overrules it"
            yield Attempt(boundary.end - len(outcome.after), boundary.end, True, detail)


def _fate(name: str, start: int, end: int, explanation: Explanation) -> str:
    for lost in explanation.lost:
        if lost.source.id == name and start <= lost.tokens[0].start < end:
            return f"it matches, but loses: {lost.detail}"
    inside = [token.source for token in explanation.tokens if token.start < end and token.end > start]
    if not inside or any(source.id == name for source in inside):
        return "it matches, and its result stands"
    return f"it matches, and {inside[0]} then changes its result"


def _bids(name: str, trace: Trace, explanation: Explanation) -> Iterator[Attempt]:
    for start, winner, others in trace.contests:
        ends = [bid.end for bid in (winner, *others) if bid and bid.origin.rule == name]
        if (
            ends
            and winner
            and winner.origin.rule == name
            and any(t.start == start and t.source.id == name for t in explanation.tokens)
        ):
            yield Attempt(start, winner.end, True, "it matches, and its result stands")
        elif ends:
            yield Attempt(start, max(ends), True, _fate(name, start, max(ends), explanation))
    yield from _effects(name, trace, explanation)


def _taken_by(position: int, explanation: Explanation) -> str:
    token = next((each for each in explanation.tokens if each.start <= position < each.end), None)
    return f"it lies inside '{token.text}', which {token.source} made" if token else "it was dropped"


def _pattern_misses(
    transducer: Transducer, trace: Trace, text: str, delimiters: str, hits: list[Attempt]
) -> list[Attempt]:
    """Where the pattern fits but was never tried; else how far it got before it failed."""
    tried = {contest.start for contest in trace.contests}
    hidden: list[Attempt] = []
    partial: list[Attempt] = []
    for chunk in regex.finditer(f"[^{regex.escape(delimiters, special_only=False)}]{{1,{LONGEST_TRY}}}", text):
        word, offset = chunk[0], chunk.start()
        for start in range(len(word)):
            if any(hit.start <= offset + start < hit.end for hit in (*hits, *hidden)):
                continue
            found = transducer.pattern.match(word, start)
            if found and found.end() > start and offset + start not in tried:
                detail = "the pattern fits, but no token starts here: an earlier match has taken this stretch"
                hidden.append(Attempt(offset + start, offset + found.end(), False, detail))
            elif offset + start in tried and (end := reach(transducer.pattern, word, start)) > start:
                detail = (
                    f"the pattern gets this far, and does not allow '{word[end]}' next"
                    if end < len(word)
                    else ("the pattern gets this far, and needs more; it cannot see past a space")
                )
                partial.append(Attempt(offset + start, offset + end, False, detail))
    furthest = max((each.end - each.start for each in partial), default=0)
    return hidden[:_NEAREST] + [each for each in partial if each.end - each.start == furthest][:_NEAREST]


def _entry_misses(name: str, tokenizer: Tokenizer, explanation: Explanation, hits: list[Attempt]) -> list[Attempt]:
    text, misses = explanation.text, []
    folded, starts = " ".join(key_of(text).lower().split()), {token.start for token in explanation.tokens}
    for key, entry in stack_of(tokenizer).ruleset.lexicon:
        if entry.meaning.repository != name or key.lower() not in folded:
            continue
        for found in regex.finditer(r"\s+".join(map(regex.escape, key.split())), text, regex.IGNORECASE):
            start, end = found.span()
            if any(hit.start <= start < hit.end for hit in hits):
                continue
            entries = stack_of(tokenizer).ruleset.lexicon.find(" ".join(found[0].split()))
            inside_word = text[max(start - 1, 0) : start + 1].isalnum() and start > 0 and start not in starts
            if inside_word or (end < len(text) and text[end - 1 : end + 1].isalnum()):
                if len(key) < _NEAREST:  # a letter or two turn up inside every word
                    continue
                detail = f"the entry '{key}' cannot start or end inside a run of letters and digits"
            elif entry not in entries:
                detail = f"the entry '{key}' differs in letter case; see ignore-case"
            elif not entry.meaning.makes_tokens:
                detail = f"'{key}' is an entry, but the list is lookup-only: rules consult it, and it makes no tokens"
            else:
                rival = _taken_by(end - 1 if start in starts else start, explanation)
                detail = f"the entry '{key}' does not line up with tokens: {rival}"
            misses.append(Attempt(start, end, False, detail))
    return misses
