import random
import re

import pytest
from support import ROOT

import exttok
from exttok.errors import PackError


def mistakes(path):
    with pytest.raises(PackError) as caught:
        exttok.load_normalizer(path)
    return caught.value


def test_all_mistakes_are_shown_at_once(write_normalizer):
    path = write_normalizer("""
        disable: [britsh-our]
        stemmer:
          - id: plural
            match: ({@short-nons}) s
            replace: $1
          - id: ending
            match: ing $
            replce: ''
    """)
    assert str(mistakes(path)).replace(str(path), "FILE").splitlines() == [
        "FILE:4:11: no inherited step is 'britsh-our'. Did you mean 'british-our'?",
        "    disable: [britsh-our]",
        "              ^",
        "FILE:7:13: unknown list 'short-nons'. Did you mean 'short-nouns'?",
        "        match: ({@short-nons}) s",
        "                ^",
        "FILE:11:5: unknown key 'replce'. Did you mean 'replace'?",
        "        replce: ''",
        "        ^",
    ]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("stemmer: [{id: a, match: '(a', replace: b}]", "bad regular expression: missing )"),
        ("stemmer: [{id: a, match: '{leter}', replace: b}]", "Did you mean 'letter'?"),
        ("stemmer: [{id: a, match: '{exceptions}', replace: b}]", "Did you mean '@exceptions'?"),
        ("stemmer: [{id: a, match: (a), replace: $2}]", "no group 2; it has 1"),
        (r"stemmer: [{id: a, match: (a), replace: \1}]", "write $1 for"),
        ("stemmer: [{id: a, match: a, replace: $}]", "$$ for a dollar sign"),
        ("stemmer: [{id: a, match: ' ', replace: b}]", "write [ ] to match one"),
        ("stemmer: [{id: a, match: a}]", "this step does nothing"),
        ("stemmer: [{id: a, replace: a}]", "a step needs 'match'"),
        ("stemmer: [{match: a, replace: b}]", "'id' is missing"),
        ("stemmer: [{id: a, lookup: exception}]", "Did you mean 'exceptions'?"),
        ("stemmer: [{id: a, lookup: exceptions, replace: b}]", "cannot have 'lookup' too"),
        ("stemmer: [{id: a, convert: lowercas}]", "Did you mean 'lowercase'?"),
        ("stemmer: [{id: a, convert: nfc, match: a}]", "cannot have 'match' too"),
        ("stemmer: [{id: a, convert: nfc, after: final}]", "Did you mean 'final-s'?"),
        ("stemmer: [{id: a, convert: nfc, after: final-s, before: final-s}]", "not both"),
        ("stemmer: [{id: a, convert: nfc}, {id: a, convert: nfd}]", "'a' is repeated"),
        ("stemmer: [{id: hyphen, convert: nfc}]", "a step of the inherited tokenizer"),
        ("stemmer: [{id: a, convert: nfc, counterexamples: [a => b]}]", "with no =>"),
        ("stemmer:\n- id: a\n  match: a\n  replace:\n  stop:", "expected one of"),
        ("stemmer:\n- id: a\n  match:\n  replace: b", "the pattern is empty"),
        ("patterns: {a: '{b}', b: '{a}'}", "defined in terms of itself: a -> b -> a"),
        ("patterns: {a: xy, b: '[{a}]'}", "only a character class can stand inside"),
        ("lists: {short-nouns: {remove: [ratt]}}", "Did you mean 'rat'?"),
        ("lists: {exceptions: {mice: mouse}}", "The keys here are: entries, file"),
        ("lists: {exceptions: [mice: mouse]}", "expected a text"),
        ("lists: {a: ['']}", "this entry is empty"),
        ("lists: {a: {file: absent.txt}}", "the file 'absent.txt' is missing"),
        ("examples: [rats]", "text => the expected words"),
    ],
)
def test_a_mistake_is_reported_once_with_its_place(write_normalizer, body, message):
    (problem,) = mistakes(write_normalizer(body)).problems
    assert message in problem.message
    assert problem.place.line >= 4 and problem.place.column


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("- a", "expected keys with values"),
        ("format: 1", "'kind' is missing"),
        ("kind: normalizer", "'format' is missing"),
        ("format: 2\nkind: normalizer\nnew: key", "upgrade exttok"),
        ("format: 1\nrules: []", "this is a pack, not a normalizer"),
        ("format: 1\nkind: normalizer\nextends: mine.yaml", "in a cycle"),
        ("format: 1\nkind: normalizer\nextends: biomd\ndisable: hyphen", "Did you mean 'biomed'?"),
        ("format: 1\nkind: normalizer\nextends: en", "'en' is a pack, not a normalizer"),
    ],
)
def test_a_wrong_heading(tmp_path, text, message):
    (tmp_path / "mine.yaml").write_text(text)
    (problem,) = mistakes(tmp_path / "mine.yaml").problems
    assert message in problem.message


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("arowsmith", "Did you mean 'arrowsmith'?"),
        (3, "not as int"),
        ("a\0", "there is no"),
        (ROOT, "has no normalizer"),
    ],
)
def test_a_wrong_name(name, message):
    with pytest.raises(exttok.ExttokError, match=re.escape(message)):
        exttok.load_normalizer(name)


def test_a_damaged_file_loads_or_gets_a_message(tmp_path, rounds=150):
    frozen = ROOT / "tests/frozen/normalizer-format-1"
    files = {path.name: re.findall(r"\w+|\s+|.", path.read_text(encoding="utf-8")) for path in sorted(frozen.iterdir())}
    pool = [part for parts in files.values() for part in parts] + ["[]", "{}", "''", "&a ", "*a", "\0", "\\", "(?r)"]
    chance, loaded = random.Random(6), 0
    for _ in range(rounds):
        victim = chance.choice(list(files))
        for name, parts in files.items():
            damaged = list(parts)
            for _ in range(chance.randint(1, 3) * (name == victim)):
                at = chance.randrange(len(damaged) + 1)
                damaged[at : at + chance.randint(0, 3)] = chance.choices(pool, k=chance.randint(0, 2))
            (tmp_path / name).write_text("".join(damaged), encoding="utf-8")
        try:
            words = exttok.load_normalizer(tmp_path)("The mice cost 5 dollars, α geese.")
        except exttok.ExttokError as error:
            assert str(error).startswith(str(tmp_path))
        else:
            assert all(words)
            loaded += 1
    assert 0 < loaded < rounds
