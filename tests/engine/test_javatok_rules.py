"""Each rule that the JavaTok paper gives or names can be written, over its own basic types.

The pack `javatok` holds steps 1 to 3 and some of the numbered examples. Figure 4 is in formats/test_writers.py.
"""

import json

import pytest
from support import check_invariants, rules_yaml

import exttok

DECLARATIONS = """
disable: [institution, capitalized-run, defined-acronym]
types: {U1: {}, U2: {}, U3: {}, U4: {}, U5: {}, U6: {}, Adverb: {}, Noun: {}, Card: {}, Url: {}, Id: {}, Irregular: {}}
repositories:
  stop-words: {lookup-only: yes, ignore-case: yes, entries: [the, of]}
"""
CAPITALIZED_RUN = "if Ta2 Ta2+ then merge as U6"
NAME_WITH_OF = 'if Ta2 "of" Ta2 then merge as U6'


def typed(document):
    return " || ".join(" | ".join(f"{token.form}/{token.type}" for token in each.tokens) for each in document.sentences)


@pytest.fixture
def apply(load_pack):
    def run(rules, text, declarations=""):
        tokenizer = load_pack(DECLARATIONS + declarations + rules_yaml(*rules), "javatok")
        document = tokenizer(text)
        check_invariants(tokenizer, document, may_drop=any("drop" in rule for rule in rules))
        return document

    return run


@pytest.mark.parametrize("pack", ["javatok", "base"])
def test_each_basic_type_can_be_asked_for_by_its_code(load_pack, pack):
    samples = {
        "Ta": ["grün", "Straße", "ÖBB", "JavaTok"],
        "Tn": ["42", "10:30"],
        "Tp": ["?", "(", ","],
        "Tm": ["ca.", "pre-", "-ness", "either-or", "B2B"],
    }
    codes = {word: f"{parent}{number}" for parent, words in samples.items() for number, word in enumerate(words, 1)}
    rules = [f'if {code[:2]} and {code} and "{word}" then replace with "{code}"' for word, code in codes.items()]
    # base would split the mixtures, so entries keep them whole.
    tokenizer = load_pack(f"repositories: {{own: {{entries: {samples['Tm']}}}}}\n" + rules_yaml(*rules), pack)
    assert {word: tokenizer(f"{word} x").tokens[0].form for word in codes} == codes


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ends. Here", "ends/Ta1 | ./Tp1 || Here/Ta2"),
        ("approx. ten", "approx./Tm1 | ten/Ta1"),
        ("aka. RK", "aka./ABBR | RK/Ta3"),
        ("why? no", "why/Ta1 | ?/Tp1 || no/Ta1"),
    ],
)
def test_an_end_mark_is_split_unless_it_is_listed_or_a_period_before_lower_case(text, expected):
    assert typed(exttok.load("javatok")(text)) == expected


RULES = {
    "types in a row": (
        [CAPITALIZED_RUN],
        "the Central Intelligence Agency is",
        "the/Ta1 | Central Intelligence Agency/U6 | is/Ta1",
    ),
    "types and a string": ([NAME_WITH_OF], "University of Klagenfurt", "University of Klagenfurt/U6"),
    "an acronym after its words": (
        ['if Ta2 Ta2 Tp2 and "(" Ta3 Tp2 and ")" where initials($1..$2) = $4 then merge $1..$2 as U6, type $4 as U2'],
        "Information Retrieval (IR) or Text Mining (IR)",
        "Information Retrieval/U6 | (/Tp2 | IR/U2 | )/Tp2 | or/Ta1 | Text/Ta2 | Mining/Ta2 | (/Tp2 | IR/Ta3 | )/Tp2",
    ),
    "merging again and again": (
        ["if Ta2 or U6 Ta2 or U6 then merge as U6"],
        "an Old Town Hall Clock Tower",
        "an/Ta1 | Old Town Hall Clock Tower/U6",
    ),
    "splitting again and again": (
        ["if Tm4 then split at /(?<=^{small}+)\\//"],
        "a/b/c",
        "a/Ta1 | //Tm | b/Ta1 | //Tm | c/Ta1",
    ),
    "splitting a multi-token": (
        ['if INST followed by "word" then split'],
        "Red Cross word",
        "Red/Ta2 | Cross/Ta2 | word/Ta1",
    ),
    "retyping after a merge": (
        [NAME_WITH_OF, "if U6 and /Bank.*/ then type as INST"],
        "Bank of Austria, Isle of Man",
        "Bank of Austria/INST | ,/Tp3 | Isle of Man/U6",
    ),
    "stop words": (["if @stop-words then type as U1"], "The end of it", "The/U1 | end/Ta1 | of/U1 | it/Ta1"),
    "dates and times": (
        ["if /{numeric}{2}\\.{numeric}{2}\\.{numeric}{4}/ (Tn2 and /.+:.+/)? then merge as U3"],
        "on 30.03.2006 10:30.",
        "on/Ta1 | 30.03.2006 10:30/U3 | ./Tp1",
    ),
    "phone numbers": (
        ["if /\\+{numeric}+/ Tn1 /{numeric}+(-{numeric}+)?/ then merge as U4"],
        "call +43 463 2700-3531.",
        "call/Ta1 | +43 463 2700-3531/U4 | ./Tp1",
    ),
    "e-mail addresses": (
        ["if /.+@.+\\.{small}+/ then type as U5"],
        "to a@example.org.",
        "to/Ta1 | a@example.org/U5 | ./Tp1",
    ),
    "internet addresses": (
        ['if /https?/ glued ":" glued /\\/\\/.+{small}/ then join as Url'],
        "at http://example.org.",
        "at/Ta1 | http://example.org/Url | ./Tp1",
    ),
    "card numbers": (
        ["if /{numeric}{4}/{4} then merge as Card"],
        "4111 1111 1111 1111 12",
        "4111 1111 1111 1111/Card | 12/Tn1",
    ),
    "special ids": (
        ["if Tm4 and /{capital}+-{numeric}/ then type as Id"],
        "MUC-6 or B2B",
        "MUC-6/Id | or/Ta1 | B2B/Tm5",
    ),
    "suffixes": (
        ["if Ta1 and /.+ly/ then type as Adverb", "if Ta1 and /.+ness/ then type as Noun"],
        "truly kindness Italy",
        "truly/Adverb | kindness/Noun | Italy/Ta2",
    ),
    "a hyphen at a line end": (
        ['if Tm2 followed by newline Ta1 then split before "-"', 'if Ta glued "-" newline Ta1 then replace with $1 $3'],
        "ap-\nplied pre- and",
        "applied/Ta1 | pre-/Tm2 | and/Ta1",
    ),
    "sentence borders": (
        ["if Tp1 preceded by Ta3 and /./ followed by Ta2 then no break after"],
        "by J. Guo. Yes",
        "by/Ta1 | J/Ta3 | ./Tp1 | Guo/Ta2 | ./Tp1 || Yes/Ta2",
    ),
    "an ampersand": (
        ['if "&" then replace with "and"', "if /{capital}+&{capital}+/ then type as INST"],
        "AT&T & co",
        "AT&T/INST | and/Ta1 | co/Ta1",
    ),
    "an irregular word": (["if Ta3 or Ta4 then type as Irregular"], "aka. RK.", "aka./ABBR | RK/Irregular | ./Tp1"),
    "several words for one": (['if "Red Cross" then replace with "ICRC"'], "the Red Cross", "the/Ta1 | ICRC/INST"),
    "a synonym": (['if "car" then replace with "automobile" as Noun'], "a car", "a/Ta1 | automobile/Noun"),
    "nothing for a word": (["if @stop-words then drop"], "The end of it", "end/Ta1 | it/Ta1"),
    "leading zeros": (
        ["if /0+[1-9]{numeric}*/ then split after /^0+/", "if /0+/ followed by glued Tn1 then drop"],
        "007 0",
        "7/Tn1 | 0/Tn1",
    ),
    "the formula, the contraction and the citation of Figure 5": (
        [
            "if /\\$.+/ Ta* /.+\\$/ then merge as Noun",
            'if "doesn" glued "\'" glued "t" then join',
            'if "doesn\'t" then split before "n\'t"',
            'if "n\'t" then replace with "not"',
            'if "[" Tn1 ("," Tn1)* "]" then merge as Id',
        ],
        "$n x n$ doesn't fit [5, 7].",
        "$n x n$/Noun | does/Ta1 | not/Ta1 | fit/Ta1 | [5, 7]/Id | ./Tp1",
    ),
}


@pytest.mark.parametrize(("rules", "text", "expected"), RULES.values(), ids=RULES)
def test_a_rule_of_the_paper(apply, rules, text, expected):
    assert typed(apply(rules, text)) == expected


def test_an_entry_comes_before_a_rule(apply):
    assert typed(apply([CAPITALIZED_RUN], "Red Cross or Blue Cross")) == "Red Cross/INST | or/Ta1 | Blue Cross/U6"


def test_the_earlier_rule_takes_the_tokens(apply):
    text = "Old Bank of Austria"
    assert typed(apply([CAPITALIZED_RUN, NAME_WITH_OF], text)) == "Old Bank/U6 | of/Ta1 | Austria/Ta2"
    assert typed(apply([NAME_WITH_OF, CAPITALIZED_RUN], text)) == "Old/Ta2 | Bank of Austria/U6"


def test_a_pattern_keeps_the_period_of_an_abbreviation(apply):
    declarations = "transducers: [{id: dotted, match: '({small} [.]){2,}', type: U2}]\n"
    assert typed(apply([], "see e.g. Vienna", declarations)) == "see/Ta1 | e.g./U2 | Vienna/Ta2"


def test_a_phrase_is_replaced_by_words_that_are_typed_in_turn(write_pack, cli):
    pack = write_pack(rules_yaml('if "car" "park" then merge as TERM, expand into "Level 2 garage"'), "javatok")
    result = cli("tokenize", "-p", pack, "-f", "tagged", "--expand", "--text", "car park")
    assert result.stdout == "(Level/Ta2 2/Tn1 garage/Ta1)/TERM\n"


def test_an_uncertain_border_is_left_and_flagged(write_pack, cli):
    pack = write_pack(rules_yaml('if "black" "bird" then maybe merge'), "javatok")
    tokens = json.loads(cli("tokenize", "-p", pack, "-f", "jsonl", "--text", "a black bird").stdout)["tokens"]
    assert [(token["text"], token.get("open")) for token in tokens] == [("a", None), ("black", True), ("bird", True)]


def test_a_type_gives_its_tag_before_the_tagger_runs(load_pack):
    body = "types: {Adverb: {tag: RB}}\n" + rules_yaml("if Ta1 and /.+wise/ then type as Adverb")
    text = "The blorfwise ran."
    assert exttok.load("en", tag=True)(text).tokens[1].tag != "RB"
    assert load_pack(body, "en", tag=True)(text).tokens[1].tag == "RB"


def test_a_pack_chooses_its_own_characters(apply):
    document = apply([], "čaj_kava", 'characters: {small: {add: "č"}, delimiter: {add: "_"}}\n')
    assert typed(document) == "čaj/Ta1 | kava/Ta1"
