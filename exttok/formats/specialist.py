"""Turns the SPECIALIST lexicon's categories and agreement codes into the tags of a tag set."""

import re

from exttok.packs.lex_files import LexRow

TAG_SETS = ("penn", "universal", "specialist")

# For each category: its Penn tags by the agreement code that they need ("" is any other), and its universal tags.
# A tag with ? is one that only some words of the category take, so the tagger trusts it only if training saw it.
_VERB = {
    "infinitive": "VB",
    "pres(thr_sing)": "VBZ",
    "pres": "VBP",
    "past": "VBD",
    "past_part": "VBN",
    "pres_part": "VBG",
    "": "VB VBD VBG VBN VBP VBZ",
}
_CATEGORIES = {
    "noun": ({"thr_sing": "NN NNP?", "thr_plur": "NNS NNPS?", "": "NN NNS NNP? NNPS?"}, "NOUN PROPN? NUM?"),
    "verb": (_VERB, "VERB"),
    "aux": (_VERB, "AUX VERB"),
    "modal": ({"": "MD"}, "AUX"),
    "adj": ({"positive": "JJ", "comparative": "JJR", "superlative": "JJS", "": "JJ JJR? JJS?"}, "ADJ"),
    "adv": ({"comparative": "RBR", "superlative": "RBS", "": "RB RP? WRB? EX?"}, "ADV PART? ADP?"),
    "det": ({"": "DT PDT? WDT? JJ? JJR? JJS? CD?"}, "DET ADJ? NUM?"),
    "pron": ({"": "PRP PRP$? WP? WP$? WDT? DT? NN? EX?"}, "PRON"),
    "prep": ({"": "IN TO? RP?"}, "ADP SCONJ? PART?"),
    "conj": ({"": "CC IN"}, "CCONJ SCONJ"),
    "compl": ({"": "IN"}, "SCONJ"),
}
_DERIVED = {"past_part": ("adj",), "pres_part": ("adj", "noun")}
_DERIVED_TAGS = {"penn": {"adj": "JJ", "noun": "NN"}, "universal": {"adj": "ADJ", "noun": "NOUN"}}


def tags_of(row: LexRow, tag_set: str, participles: bool) -> list[str]:
    """A tag that is no SPECIALIST category stays as it is. `participles` adds their uses as adjectives and nouns."""
    if row.tag not in _CATEGORIES:
        return row.tag.split()
    penn, universal = _CATEGORIES[row.tag]
    # "count(thr_plur)" is known by itself, by "count" or by "thr_plur".
    codes = [row.agreement.partition(":")[0], *re.findall(r"\w+", row.agreement), ""]
    by_set = {"penn": next(penn[code] for code in codes if code in penn), "universal": universal, "specialist": row.tag}
    derived = _DERIVED.get(codes[0], ()) if participles and row.tag == "verb" else ()
    return [*by_set[tag_set].split(), *(f"{_DERIVED_TAGS.get(tag_set, {}).get(each, each)}?" for each in derived)]
