"""Why a term of a word list got one of its senses, or none, in plain words."""

from exttok.engine.pieces import Sense
from exttok.engine.trace import SenseChoice
from exttok.testing.sources import Sources


def sense_in_words(choice: SenseChoice, sources: Sources) -> str:
    def named(sense: Sense) -> str:
        return (f"'{sense.expansion}'" if sense.expansion else "the sense") + f" ({sources.of(sense.origin).where})"

    if choice.chosen:
        return f"{named(choice.chosen)}: {_reason(choice.chosen, choice)}"
    if choice.best:
        return f"no sense: {' and '.join(map(named, choice.best))} fit equally well"
    here = f"the section is {choice.section}" if choice.section else "the section has no kind"
    needs = "; ".join(f"{named(each)} needs {_needs(each)}" for each in choice.senses)
    return "no sense fits" + f" where {here}" * any(each.sections for each in choice.senses) + f"; {needs}"


def _reason(sense: Sense, choice: SenseChoice) -> str:
    reasons = [f"the section is {choice.section}"] * bool(sense.sections)
    reasons += [f"the nearest cue is '{choice.cue}'"] * bool(sense.cues)
    return " and ".join(reasons) or "it is the default"


def _needs(sense: Sense) -> str:
    needs = [f"the section {' or '.join(sense.sections)}"] * bool(sense.sections)
    needs += [" or ".join(f"'{cue}'" for cue in sense.cues) + " nearby"] * bool(sense.cues)
    return " and ".join(needs)
