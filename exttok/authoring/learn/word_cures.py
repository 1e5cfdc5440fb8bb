"""Cures that go by a word's spelling alone: transducers, entries, and rules that split."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

import regex

from exttok.authoring.drafting.drafts import Item, id_in_words
from exttok.authoring.drafting.wording import cuts_in_words, in_series, token_spelled
from exttok.authoring.learn.cures import LISTING, STRONG, Cure, samples_of, strength_of
from exttok.authoring.learn.sites import Place, Site
from exttok.authoring.learn.spellings import Spelling, Step, are_names, chains_of, spellings_of
from exttok.authoring.learn.vocabulary import Vocabulary
from exttok.authoring.yaml_writing import Data
from exttok.formats.display import one_line
from exttok.language.shapes import quoted

_ABBREVIATION = regex.compile(r"[\pL\pM]+(?:[.-][\pL\pM]+)*\.")


def word_cures(sites: Sequence[Site], spared: Sequence[Place], vocabulary: Vocabulary) -> Iterator[Cure]:
    first = sites[0]
    yield from _entries(sites, vocabulary)
    if any(" " in one_line(site.text) for site in sites):
        return
    if any(isinstance(part, int) for part in first.template or ()):
        yield from _rewordings(sites, vocabulary)
    elif first.kind == "cut" and len(first.wanted) == 1:
        yield from _joins(sites, spared, vocabulary)
    elif first.kind == "cut":
        yield from _splits(sites, spared, vocabulary)
        yield from _recuts(sites, vocabulary)


def is_abbreviation(site: Site) -> bool:
    return len(site.wanted) == 1 and bool(_ABBREVIATION.fullmatch(site.text))


def _entries(sites: Sequence[Site], vocabulary: Vocabulary) -> Iterator[Cure]:
    """The texts themselves. That is the natural cure for abbreviations, and for a word with nothing to vary."""
    first = sites[0]
    if any(token.form is not None for site in sites for token in site.wanted):
        return
    texts = list(dict.fromkeys(one_line(site.text) for site in sites))
    if len(first.wanted) > 1:
        if not any(" " in text for text in texts):
            cuts = {site.text: "|".join(site.reading.text[slice(*each[:2])] for each in site.wanted) for site in sites}
            entries: Data = {text: {"split": cut} for text, cut in cuts.items()}
            item = Item("repositories", "learned-splits", {"ignore-case": "yes", "entries": entries})
            yield Cure(f"Split {samples_of(sites)}.", LISTING, (item,), _needles(texts))
        return
    abbreviations = all(map(is_abbreviation, sites))
    kind = first.wanted[0].type or ("Abbreviation" if abbreviations else "Term" if " " in texts[0] else "")
    kind = kind if kind in vocabulary.types or first.wanted[0].type else ""
    is_plain = not any(character.isdecimal() for text in texts for character in text)
    has_rare_sign = any(run.kind == "signs" and strength_of(run.text) >= STRONG for run in first.runs)
    cost = (
        0 if abbreviations else -0.1 if len(texts) == 1 and is_plain and not has_rare_sign else LISTING - 1.1 * is_plain
    )
    opening = [text[0].upper() + text[1:] for text in texts if text.islower() and len(text) > 2]
    sentence = f"Keep {samples_of(sites)} in one token" if first.kind != "relabel" else f"List {samples_of(sites)}"
    sentence += f", as {kind}" * bool(kind)
    stem = "learned-abbreviations" if abbreviations else f"learned-{kind.lower() or 'word'}s"
    for extra, entries in ((0, [*texts, *opening]), (1, texts))[: 1 + bool(opening)]:
        settings: dict[str, Data] = {"type": kind} if kind else {}
        listed = {"entries": tuple(dict.fromkeys(entries))}
        if abbreviations:
            # One in small letters, as "tabs.", often closes its sentence; one with a capital, as "Dhr.", seldom does.
            ending = Item("repositories", "learned-final-abbreviations", {**settings, "can-end": "yes", **listed})
            lean = -0.05 if texts[0].islower() else 0.05
            yield Cure(f"{sentence}, which can also end a sentence.", cost + extra + lean, (ending,), _needles(texts))
        yield Cure(f"{sentence}.", cost + extra, (Item("repositories", stem, settings | listed),), _needles(texts))


def _needles(texts: Sequence[str]) -> tuple[str, ...]:
    """The signs and words that all the texts have."""
    parts = [set(regex.findall(r"\w+|[^\w\s'’]", text.lower())) for text in texts]
    return tuple(sorted(set.intersection(*parts)))


def _spellings(sites: Sequence[Site], vocabulary: Vocabulary, fixed: Sequence[int] = ()) -> list[Spelling]:
    samples = [site.runs for site in sites]
    found = spellings_of(samples, vocabulary, fixed)
    if fixed:
        return found
    signs = [run.text for run in samples[0] if run.kind == "signs"]
    is_rare = bool(signs) and strength_of(signs[0]) >= STRONG
    all_words = not any(run.kind == "digits" for sample in samples for run in sample)
    all_words &= not are_names(samples)
    has_word = bool(found) and any(step.needle.isalpha() or step.source.endswith("letter") for step in found[0].steps)
    if found:
        is_natural = (
            not has_word and (is_rare or signs[:1] == ["-"]) and (all_words or (is_rare and len(sites[0].wanted) > 1))
        )
        return [each._replace(cost=-0.05) for each in chains_of(samples, vocabulary) if is_natural] + found
    is_code = all(site.text.isupper() for site in sites)
    cost = 0.5 if is_rare or all_words or is_code else 3
    return [each._replace(cost=cost) for each in chains_of(samples, vocabulary)]


def _joins(sites: Sequence[Site], spared: Sequence[Place], vocabulary: Vocabulary) -> Iterator[Cure]:
    first, wanted = sites[0], sites[0].wanted[0]
    if all(map(is_abbreviation, sites)) or all(site.text.isalpha() for site in sites):
        return  # only a list tells such words from all others
    labels: dict[str, Data] = {key: value for key, value in (("type", wanted.type), ("form", wanted.form)) if value}
    outcome = f", as {wanted.type}" * bool(wanted.type) + (f", read as {quoted(wanted.form)}" if wanted.form else "")
    own = {site.text for site in sites if site.faults}
    exceptions = tuple(dict.fromkeys(place.text for place in spared if place.text not in own and " " not in place.text))
    spellings = _spellings(sites, vocabulary, range(len(first.runs)) if wanted.form else ())
    for spelling in spellings:
        settings = {"spelled": spelling.source, **_edges(first), **labels}
        sentence = f"Keep {spelling.words} in one token{outcome}, as in {samples_of(sites)}"
        # Numbers with a common sign between them are of many kinds, so a rule that names a neighbour may be better.
        is_vague = _is_numbers_alone(first) and all(each.strength < 2 for each in spelling.steps)
        cost = spelling.cost + 0.3 * bool(wanted.form) + 0.9 * is_vague
        item = Item("transducers", id_in_words("join", spelling.source), settings)
        yield Cure(f"{sentence}.", cost, (item,), spelling.needles)
        if exceptions and spelling is spellings[0]:
            item = Item(item.section, item.id, {**settings, "except": exceptions})
            yield Cure(
                f"{sentence}, but not {in_series(exceptions, 'or')}.",
                cost + _exception_cost(sites),
                (item,),
                spelling.needles,
            )


def _is_numbers_alone(site: Site) -> bool:
    signs = {run.text for run in site.runs if run.kind == "signs"}
    return len(signs) < 2 and all(run.kind != "letters" for run in site.runs)


def _exception_cost(sites: Sequence[Site]) -> float:
    """Against one counterexample, several examples make it the exception."""
    return 1.9 if len({site.text for site in sites}) > 1 else 2.8


def _edges(site: Site) -> dict[str, Data]:
    """No letter or digit may touch an end that is one. A sign at an end is its own limit."""
    opens, closes = (run.kind != "signs" for run in (site.runs[0], site.runs[-1]))
    if opens or closes:
        return {"whole-word": "yes"} if closes or site.text[-1] not in "=:-/" else {"not-after": "letter or digit"}
    return {}


def shared_cut(sites: Sequence[Site]) -> str | None:
    """Where `split` must cut each of the sites, if they are single tokens and one way fits all."""
    if any(len(site.pieces) > 1 for site in sites if site.faults):
        return None
    ways = [list(cuts_in_words(site.text, [each.start - site.span[0] for each in site.wanted[1:]])) for site in sites]
    return next((way for way in ways[0] if all(way in others for others in ways)), None)


def _splits(sites: Sequence[Site], spared: Sequence[Place], vocabulary: Vocabulary) -> Iterator[Cure]:
    cut = shared_cut(sites)
    # The packs keep a period on a word for a reason, so what its neighbours have in common is worth naming.
    is_risky = all(_ABBREVIATION.fullmatch(site.text) for site in sites) and len({site.text for site in sites}) > 1
    exceptions = list(dict.fromkeys(quoted(place.text) for place in spared if len(place.pieces) == 1))
    spellings = _spellings(sites, vocabulary) if cut else []
    if cut and "capital" in cut and all(site.text.isalpha() for site in sites):
        first = "2 or more small letters" if all(site.text[0].islower() for site in sites) else "letter, small letters"
        rest = "optional small letters" if any(site.text[-1].isupper() for site in sites) else "small letters"
        spellings = [Spelling((Step(first), Step(f"1 or more (capital, {rest})")), 0, "words with a capital inside")]
    for spelling in spellings:
        variants = [("", "", 0.0)]
        # The packs may cut 3x2.5 at its point before any rule sees it, while a transducer reads it whole.
        is_fragile = any(
            step.source == vocabulary.number and run.kind == "letters"
            for step, run in zip(spelling.steps[1:], sites[0].runs, strict=False)
        )
        if exceptions and spelling is spellings[0]:
            variants.append(
                (
                    f" except {' or '.join(exceptions)}",
                    f", but not {in_series(exceptions, 'or')}",
                    _exception_cost(sites),
                )
            )
        for unless, words, extra in variants:
            rule = f"if {token_spelled(spelling.source)}{unless} then split {cut}"
            sentence = f"Split {spelling.words}, such as {samples_of(sites)}, {cut}{words}."
            item = Item("rules", id_in_words("split", f"{cut} {spelling.source}"), {"rule": rule})
            yield Cure(sentence, spelling.cost + extra + 0.4 * is_fragile + 2 * is_risky, (item,), spelling.needles)


def _recuts(sites: Sequence[Site], vocabulary: Vocabulary) -> Iterator[Cure]:
    first = sites[0]
    if all(_ABBREVIATION.fullmatch(site.text) and len(site.pieces) == 1 for site in sites):
        return
    sizes = list(map(len, first.words))
    labels = [[token[2:] for token in site.wanted] for site in sites]
    if any(list(map(len, site.words)) != sizes for site in sites) or any(each != labels[0] for each in labels):
        return
    bounds = list(pairwise(accumulate(sizes, initial=0)))
    if any(first.runs[start - 1].kind == first.runs[start].kind != "signs" for start, _ in bounds[1:]):
        return  # nothing would say where one ends: pre|op would cut "pressure" too
    fixed = [index for token, each in zip(first.wanted, bounds, strict=True) if token.form for index in range(*each)]
    for spelling in spellings_of([site.runs for site in sites], vocabulary, fixed):
        parts = [Spelling(spelling.steps[start:stop], 0) for start, stop in bounds]
        tokens: list[Data] = [
            {
                key: value
                for key, value in (("spelled", part.source), ("type", token.type), ("form", token.form))
                if value
            }
            for part, token in zip(parts, first.wanted, strict=True)
        ]
        item = Item("transducers", id_in_words("split", spelling.source), {"tokens": tokens, **_edges(first)})
        sentence = f"Cut words such as {samples_of(sites)} into {', then '.join(part.words for part in parts)}."
        yield Cure(sentence, spelling.cost + 0.3, (item,), spelling.needles)


def _rewordings(sites: Sequence[Site], vocabulary: Vocabulary) -> Iterator[Cure]:
    """A form that is made of parts of the word, as in q4h -> every 4 hours: the word is cut up and put together."""
    first = sites[0]
    template = first.template or ()
    fixed = [index for index in range(len(first.runs)) if index not in template]
    for spelling in spellings_of([site.runs for site in sites], vocabulary, fixed)[: 3 * (len(first.runs) > 1)]:
        tokens: list[Data] = [{"spelled": step.source} for step in spelling.steps]
        tests = (step.source if step.source[0] == '"' else token_spelled(step.source) for step in spelling.steps)
        form = " ".join(quoted(part) if isinstance(part, str) else f"${part + 1}" for part in template)
        kind = first.wanted[0].type
        rule = f"if {' glued '.join(tests)} then replace with {form}" + f" as {kind}" * bool(kind)
        cutting = {"description": f"Cut {spelling.words} apart, for a rule to read.", "tokens": tokens, **_edges(first)}
        items = (
            Item("transducers", id_in_words("split", spelling.source), cutting),
            Item("rules", id_in_words("replace", spelling.source), {"rule": rule}),
        )
        sentence = f"Spell out {spelling.words}, as {first.text} is read as {quoted(first.wanted[0].form or '')}."
        yield Cure(sentence, spelling.cost + 0.5, items, spelling.needles)
