"""Cures that take something away: an inherited rule, or an entry of an inherited list."""

from collections.abc import Iterator, Sequence

from exttok.authoring.drafting.drafts import Item
from exttok.authoring.learn.cures import LISTING, Cure, samples_of
from exttok.authoring.learn.sites import Site
from exttok.formats.display import one_line
from exttok.testing.examples import trace_of
from exttok.testing.sources import Sources
from exttok.tokenizer import Tokenizer, stack_of


def switches(sites: Sequence[Site], tokenizer: Tokenizer) -> Iterator[Cure]:
    """Several examples against one rule speak against the rule; one example may only be an exception to it."""
    known = Sources(stack_of(tokenizer)).known
    several = len({site.text.lower() for site in sites} if sites[0].kind in ("cut", "merge") else sites) > 1
    several |= all(
        site.kind == "relabel" and site.wanted[0].form == site.text for site in sites
    )  # no rule can undo that
    first, *others = (_acting(site, tokenizer) for site in sites)
    for name in (name for name in first if name in known and all(name in each for each in others)):
        if known[name].kind != "repository":
            cost = 2 * LISTING if not several else 0.7 if known[name].kind == "rule" else LISTING - 1.2
            yield Cure(f"Switch off the rule {name}.", cost, disabled=name)
    owners = {site.pieces[0].origin.rule for site in sites}
    name = owners.pop()
    if (
        not owners
        and name in known
        and known[name].kind == "repository"
        and all(len(site.pieces) == 1 for site in sites)
    ):
        entries = tuple(dict.fromkeys(one_line(site.text) for site in sites))
        item = Item("repositories", name, {"remove": entries})
        needles = tuple(entries[0].lower().split()[:1]) if len(entries) == 1 else ()
        cost = -0.2 if sites[0].kind == "cut" else 2
        yield Cure(f"Take {samples_of(sites)} off the list {name}.", cost, (item,), needles, edits_a_list=True)


def _acting(site: Site, tokenizer: Tokenizer) -> list[str]:
    """The ids of all that had a hand in the site, the last first."""
    trace = trace_of(tokenizer, site.lesson.text)
    start, end = site.span
    if site.is_boundary:
        marks = [mark for boundary in trace.boundaries if boundary.end == end for mark in boundary.marks]
        origins = [mark.origin for mark in marks if mark.breaks == (site.kind == "no break")]
    else:
        origins = [each.winner.origin for each in trace.contests if each.winner and start <= each.start < end]
        origins += [
            each.origin
            for each in trace.rewrites
            if each.start < end and each.start + sum(piece.advance for piece in each.before) > start
        ]
    return list(dict.fromkeys(origin.rule for origin in reversed(origins)))
