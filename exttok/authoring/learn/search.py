"""Finds cures for lessons, one at a time. The sites propose them, and the real engine says which ones work."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple, get_args

from exttok.authoring.drafting.drafts import Draft, Ids, Item
from exttok.authoring.learn.break_cures import break_cures
from exttok.authoring.learn.cures import LISTING, Cure
from exttok.authoring.learn.harm import Texts, changed_places, variants_of
from exttok.authoring.learn.lessons import Fault, Lesson, Reading
from exttok.authoring.learn.sites import Kind, Place, Site, groups_of, sites_of
from exttok.authoring.learn.switches import switches
from exttok.authoring.learn.token_cures import token_cures
from exttok.authoring.learn.vocabulary import Vocabulary
from exttok.authoring.learn.word_cures import word_cures
from exttok.errors import PackError, RuleError
from exttok.formats.display import one_line
from exttok.tokenizer import Tokenizer, stack_of, without

Build = Callable[[Draft], Tokenizer]

_BATCH = 10  # cures that are compiled together
_TRIALS = 60  # for one group of sites
_MOST_CURES = 60
_NEW_BREAK = 0.5  # the cost of a wrong break beside a cured token, which a later rule must put right
# What harm costs at most, and the characters that are read to measure it.
_EXAMPLE_HARM, _EXAMPLE_CHARACTERS = 1.6, 6_000
_CORPUS_HARM, _CORPUS_CHARACTERS = 5.0, 60_000
_SAMPLED_EXAMPLES = 60
_NARROW_RULE = 0.12  # a rule that acts on more of the packs' examples than this is never switched off


class Trial(NamedTuple):
    cure: Cure
    tokenizer: Tokenizer
    cost: float
    changed: frozenset[str] = frozenset()  # among the texts of the packs' examples


@dataclass
class Step:
    cure: Cure
    lessons: list[Lesson]  # those that it helped


@dataclass
class _Findings:
    """What the trials of one group of sites have shown."""

    best: Trial | None = None
    spared: dict[tuple[str, int, int], Place] = field(default_factory=dict)  # where cures did what they must not
    tried: set[str] = field(default_factory=set)


class Search:
    def __init__(self, base: Tokenizer, build: Build, lessons: Sequence[Lesson], corpus: Sequence[str]) -> None:
        self._build, self._lessons, self._corpus_texts = build, lessons, corpus
        self._examples = stack_of(base).examples
        self._base = base
        self.steps: list[Step] = []
        self.obstacles: dict[Lesson, list[Lesson]] = {}  # for each that nothing cures, those that stood in the way
        self._original = {lesson: Reading(base, lesson.text) for lesson in lessons}
        self.already_right = [lesson for lesson in lessons if not lesson.faults(self._original[lesson], base)]
        self._types = self._new_types(base)
        self._adopt(base)

    def run(self) -> None:
        hopeless: set[tuple[Lesson, Fault]] = set()
        while len(self.steps) < _MOST_CURES:
            sites = [site for lesson in self._lessons for site in sites_of(lesson, *self._state[lesson])]
            sites.sort(key=lambda site: get_args(Kind).index(site.kind))
            sites = [
                site
                for site in sites
                if site.faults and not any((site.lesson, each) in hopeless for each in site.faults)
            ]
            if not sites:
                break
            if not self._cure(sites):
                hopeless.update((sites[0].lesson, fault) for fault in sites[0].faults)
        self._renumber()

    def _renumber(self) -> None:
        """An id was numbered among its rivals, which are gone now."""
        ids = Ids(self._base)
        for step in (each for each in self.steps if not each.cure.edits_a_list):
            stems = (replace(item, id=re.sub(r"-\d+$", "", item.id)) for item in step.cure.items)
            step.cure = replace(step.cure, items=tuple(_named(item, ids) for item in stems))

    def uncured(self) -> list[Lesson]:
        return [lesson for lesson in self._lessons if self._state[lesson][1]]

    def draft(self, more: Sequence[Cure] = ()) -> Draft:
        draft = Draft(types=self._types)
        for cure in (*(step.cure for step in self.steps), *more):
            draft.disabled += [cure.disabled] if cure.disabled else []
            for item in cure.items:
                if known := next((each for each in draft.items if each.id == item.id), None):
                    known.settings["remove"] = (*known.settings["remove"], *item.settings["remove"])
                else:
                    described = {} if cure.edits_a_list else {"description": cure.sentence}
                    draft.items.append(replace(item, settings={**described, **item.settings}))
        return draft

    def _new_types(self, base: Tokenizer) -> dict[str, str]:
        """A new type goes under that of its tokens, so that the rules about those still apply."""
        vocabulary, types = Vocabulary(base), {}
        tokens = [(lesson, token) for lesson in self._lessons for token in lesson.tokens]
        for name in dict.fromkeys(
            token.type for _, token in tokens if token.type and token.type not in vocabulary.types
        ):
            own = [(lesson, token) for lesson, token in tokens if token.type == name]
            pieces = [piece for lesson, token in own if (piece := self._original[lesson].at.get(token[:2]))]
            lineage = vocabulary.types[vocabulary.shared_type(pieces)].lineage[:-1] if len(pieces) == len(own) else ()
            has_words = all(len(lesson.text[token.start : token.end].split()) > 1 for lesson, token in own)
            types[name] = lineage[-1] if lineage else "MultiToken" * (has_words and "MultiToken" in vocabulary.types)
        return types

    def _adopt(self, tokenizer: Tokenizer) -> None:
        self._tokenizer = tokenizer
        self._vocabulary = Vocabulary(tokenizer)
        readings = {lesson: Reading(tokenizer, lesson.text) for lesson in self._lessons}
        self._state = {lesson: (each, lesson.faults(each, tokenizer)) for lesson, each in readings.items()}
        self._background = Texts(dict.fromkeys(each.text for each in self._examples), tokenizer, _EXAMPLE_CHARACTERS)
        self._corpus = Texts(self._corpus_texts, tokenizer, _CORPUS_CHARACTERS)

    def _cure(self, sites: Sequence[Site]) -> bool:
        """Cure the first site, and with it as many others as one natural rule can."""
        chosen: tuple[Trial, list[Site]] | None = None
        in_the_way: list[Lesson] = []
        right = [(lesson, self._state[lesson][0]) for lesson in self.already_right]
        for group in groups_of(sites[0], sites, right):
            findings = self._search(group)
            in_the_way += [each for each in self._lessons if any(key[0] == each.text for key in findings.spared)]
            if findings.best and (chosen is None or findings.best.cost < chosen[0].cost - 1):
                chosen = findings.best, group
            if chosen and (chosen[0].cost < LISTING + 0.5 or _is_one_text(chosen[1])):
                break
        if chosen is None:
            self.obstacles[sites[0].lesson] = [
                each for each in dict.fromkeys(in_the_way) if each is not sites[0].lesson
            ]
            return False
        faults = {lesson: state[1] for lesson, state in self._state.items()}
        self._adopt(chosen[0].tokenizer)
        helped = [lesson for lesson in self._lessons if faults[lesson] - self._state[lesson][1]]
        self.steps.append(Step(chosen[0].cure, helped))
        return True

    def _search(self, group: list[Site]) -> _Findings:
        """Cures are tried from the cheapest on. When one goes too far, they are proposed anew to spare that place."""
        findings = _Findings()
        while len(findings.tried) < _TRIALS:
            known = len(findings.spared)
            cures = sorted(self._proposals(group, list(findings.spared.values())), key=lambda cure: cure.cost)
            limit = findings.best.cost if findings.best else float("inf")
            batch = list(
                {
                    _key(cure): cure
                    for cure in reversed(cures)
                    if cure.cost < limit and _key(cure) not in findings.tried
                }.items()
            )
            batch = sorted(batch, key=lambda each: each[1].cost)[:_BATCH]
            if not batch:
                break
            for (key, _), (cure, tokenizer) in zip(batch, self._compiled([cure for _, cure in batch]), strict=True):
                if len(findings.spared) > known or (findings.best and cure.cost >= findings.best.cost):
                    break
                findings.tried.add(key)
                trial = tokenizer and self._trial(cure, tokenizer, group, findings)
                if trial and (findings.best is None or trial.cost < findings.best.cost):
                    findings.best = trial
        if findings.best and not findings.best.cure.disabled:
            findings.best = self._equal_switch(findings.best, group) or findings.best
        return findings

    def _proposals(self, group: list[Site], spared: list[Place]) -> Iterator[Cure]:
        own = {item.id for step in self.steps for item in step.cure.items if not step.cure.edits_a_list}
        yield from (
            each
            for each in switches(group, self._tokenizer)
            if not own & {each.disabled, *(item.id for item in each.items)}
        )
        if group[0].is_boundary:
            yield from break_cures(group, spared, self._vocabulary)
        else:
            yield from chain(word_cures(group, spared, self._vocabulary), token_cures(group, spared, self._vocabulary))

    def _compiled(self, cures: list[Cure]) -> Iterator[tuple[Cure, Tokenizer | None]]:
        """All that only add to the pack are compiled at once, and each is tried with the others left out."""
        ids = Ids(self._base, (item.id for step in self.steps for item in step.cure.items))
        named = [
            each if each.edits_a_list else replace(each, items=tuple(_named(item, ids) for item in each.items))
            for each in cures
        ]
        adding = [cure for cure in named if cure.items and not cure.edits_a_list]
        together: list[Tokenizer | None] = []
        for cure in named:
            if cure.disabled and not self._types:
                yield cure, without(self._tokenizer, cure.disabled)
                continue
            if cure in adding and not together:
                together.append(self._built(adding))
            if cure in adding and together[0]:
                yield (
                    cure,
                    without(together[0], *(item.id for other in adding if other is not cure for item in other.items)),
                )
            else:
                yield cure, self._built([cure])

    def _built(self, cures: Sequence[Cure]) -> Tokenizer | None:
        try:
            return self._build(self.draft(cures))
        except PackError:  # such as a text that passes a limit of the rule language
            return None

    def _trial(self, cure: Cure, tokenizer: Tokenizer, group: list[Site], findings: _Findings) -> Trial | None:
        try:
            readings = {lesson: Reading(tokenizer, lesson.text) for lesson in self._lessons}
        except RuleError:  # it undoes another rule
            return None
        faults = {lesson: lesson.faults(reading, tokenizer) for lesson, reading in readings.items()}
        if any(site.faults & faults[site.lesson] or _is_garbled(site, readings[site.lesson]) for site in group):
            return None
        cost, overreach = cure.cost, []
        for lesson, reading in readings.items():
            before, old_faults = self._state[lesson]
            new = faults[lesson] - old_faults
            if any(_leaves_a_break(site, faults[lesson]) for site in group if site.lesson is lesson):
                cost = cure.cost + _NEW_BREAK
            for place, is_boundary in changed_places(before, reading):
                start, end = place.span
                reach = before.spans[place.stop][0] if place.stop < len(before.spans) else end
                here = {fault.kind for fault in new if (end if is_boundary else start) <= fault.start <= reach}
                is_site = any(
                    site.lesson is lesson and site.first < place.stop and place.first < site.stop for site in group
                )
                if is_site and here == {"break"} and not is_boundary:
                    cost = cure.cost + _NEW_BREAK
                elif here or (not is_boundary and self._relabels_wrongly(lesson, place, reading)):
                    overreach.append(place)
        findings.spared.update({(place.reading.text, *place.span): place for place in overreach})
        return None if overreach else self._with_harm(Trial(cure, tokenizer, cost), group)

    def _relabels_wrongly(self, lesson: Lesson, place: Place, after: Reading) -> bool:
        """A token that was right keeps its form and type, unless its lesson names others."""
        old, new = place.pieces[0], after.at.get(place.span)
        wanted = next((token for token in lesson.tokens if token[:2] == place.span), None)
        if lesson in self.already_right or new is None or wanted is None:
            return lesson in self.already_right
        taught = {token.type for each in self._lessons for token in each.tokens}
        if len(place.pieces) > 1:
            return one_line(new.form) not in (wanted.form, one_line(new.text)) and not new.parts
        return one_line(new.form) not in (wanted.form, one_line(old.form), one_line(new.text)) or (
            new.type not in (wanted.type, old.type) and new.type in taught
        )

    def _with_harm(self, trial: Trial, group: list[Site]) -> Trial | None:
        cure = trial.cure
        texts = self._background.having(cure.needles)
        if cure.disabled:
            sample = texts[:: max(len(texts) // _SAMPLED_EXAMPLES, 1)]
            own = [each.text for each in self._examples if each.owner == cure.disabled]
            others = self._background.tally(trial.tokenizer, [text for text in sample if text not in own], group)
            # A model hides much of what a sentence rule does, so there even a few changes show a broad rule.
            share = 0 if group[0].is_boundary else _NARROW_RULE
            if len(others.changed) > max(share * len(sample), 1):
                return None
            texts = own + sample
        tally = self._background.tally(trial.tokenizer, texts, group)
        corpus = self._corpus.tally(trial.tokenizer, self._corpus.having(cure.needles), group)
        return trial._replace(
            cost=trial.cost + _EXAMPLE_HARM * tally.harm + _CORPUS_HARM * corpus.harm, changed=tally.changed
        )

    def _equal_switch(self, best: Trial, group: list[Site]) -> Trial | None:
        """A new rule that only undoes an inherited one is better said by switching that one off."""
        for cure in (each for each in self._proposals(group, []) if each.disabled):
            own = {each.text for each in self._examples if each.owner == cure.disabled and not each.counter}
            if own and own <= best.changed and len(best.changed) <= 3 * len(own):
                [(cure, tokenizer)] = self._compiled([cure])
                trial = tokenizer and self._trial(cure, tokenizer, group, _Findings())
                if trial and tokenizer and trial.changed <= best.changed:
                    texts = [*best.changed, *variants_of(group)]
                    if not Texts(texts, best.tokenizer, _EXAMPLE_CHARACTERS).tally(tokenizer, texts, group).changed:
                        return trial
        return None


def _is_one_text(sites: Sequence[Site]) -> bool:
    """One rule for it, however weak, is simpler than a rule for each place."""
    return not sites[0].is_boundary and len({site.text.lower() for site in sites}) == 1


def _key(cure: Cure) -> str:
    return repr((cure.disabled, [item.settings for item in cure.items]))


def _named(item: Item, ids: Ids) -> Item:
    return replace(item, id=ids.free(item.id))


def _leaves_a_break(site: Site, faults: set[Fault]) -> bool:
    """Whether the boundary after some cured tokens is still wrong."""
    following = site.reading.spans[site.stop : site.stop + 1]
    return any(Fault("break", start, start) in faults for start, _ in following)


def _is_garbled(site: Site, after: Reading) -> bool:
    """A word that is joined must not keep a form that an inherited rule gave to one of its parts."""
    piece = after.at.get(site.span)
    return (
        site.kind == "cut"
        and len(site.wanted) == 1
        and site.wanted[0].form is None
        and bool(piece and piece.form != piece.text)
    )
