import json

import pytest
from support import ROOT

import exttok
from exttok.errors import RuleError
from exttok.normalization.checking import is_normalizer, run_normalizer_examples
from exttok.normalization.normalizer import recipe_of


def test_format_1_still_opens():
    folder = ROOT / "tests/frozen/normalizer-format-1"
    normalizer = exttok.load_normalizer(folder)
    text = "The mice, geese: α virus data tested testing assays 5 dollars"
    assert " ".join(normalizer(text)) == "the mouse goose alpha virus data test testing assay $5"
    assert normalizer.stop_words == ("the", "et al")
    assert [each.failure for each in run_normalizer_examples(folder)] == [None] * 3


def test_every_field_of_the_schema_is_described():
    def undescribed(node):
        if isinstance(node, dict):
            yield from (name for name, field in node.get("properties", {}).items() if "description" not in field)
            for child in node.values():
                yield from undescribed(child)

    assert list(undescribed(json.loads((ROOT / "schemas/normalizer.schema.json").read_text()))) == []


def test_an_exception_beats_every_inherited_step(normalizer_of):
    normalizer = normalizer_of("lists: {exceptions: {entries: {RANTES: , mice: mice, kine: cow}}}", "biomed")
    assert normalizer("RANTES mice kine teeth") == ["rantes", "mice", "cow", "tooth"]


def test_inherited_steps_see_changed_lists_and_patterns(normalizer_of):
    normalizer = normalizer_of("""
        patterns: {letter: '[a-zé]'}
        lists:
          short-nouns: {entries: [gap], remove: rat}
          time-units: {replace: yes, entries: [night]}
    """)
    assert " ".join(normalizer("gaps rats dogs cafés 2-day 2-night")) == "gap rats dog café 2-day"


def test_steps_are_placed_in_file_order(write_normalizer, normalizer_of):
    def appending(letter, place=""):
        return f"{{id: {letter}, match: $, replace: {letter}{place}}}"

    parent = write_normalizer(f"stemmer: [{appending('p')}, {appending('q')}, {appending('r')}]", extends="")
    steps = [appending("a"), appending("c", ", after: p"), appending("d", ", after: p"), appending("b")]
    steps += [appending("e", ", before: r"), appending("f", ", before: r"), "{id: r, match: $, replace: R}"]
    assert normalizer_of(f"disable: q\nstemmer: [{', '.join(steps)}]", parent.name).stem("") == "abpcdefR"
    assert normalizer_of(f"stemmer: [{appending('p', ', after: r')}]", parent.name).stem("") == "qrp"


def test_a_shared_parent_counts_once(write_normalizer, normalizer_of):
    base = write_normalizer("stemmer: [{id: x, match: $, replace: x}]", extends="")
    left, right = (
        write_normalizer("stemmer: [{id: x, match: $, replace: y}]", base.name),
        write_normalizer("", base.name),
    )
    assert normalizer_of("", f"{left.name}, {right.name}").stem("a") == "ay"


def test_a_replacement_is_literal_but_for_groups(normalizer_of):
    normalizer = normalizer_of(r"stemmer: [{id: s, match: '(a)|(b)', replace: '$2\n$$$01'}]", extends="")
    assert normalizer.stem("ab") == r"\n$a1b\n$b1"


def test_a_word_whose_stem_is_empty_is_left_out(normalizer_of):
    assert normalizer_of("stemmer: [{id: s, match: ^um$, replace: ''}]")("um rats") == ["rat"]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("w.csv", "kine,cow\nçows,cow\n".encode()),
        ("w.csv", "\ufeffOur words\r\n\r\nNote;STEM;Word\r\nold;cow;kine\r\n;;\r\n;cow; çows\r\n".encode()),
        ("w.csv", "old,new\nword,stem\nkine\0,cow\nçows,cow\n".encode()),
        ("w.tsv", "word\tstem\rkine\tcow\rçows\tcow\r".encode("utf-16")),
    ],
)
def test_a_list_is_read_as_a_spreadsheet_saves_it(tmp_path, normalizer_of, name, data):
    (tmp_path / name).write_bytes(data)
    normalizer = normalizer_of(f"lists: {{exceptions: {{file: {name}}}}}")
    assert [normalizer.stem(word) for word in ("kine", "çows", "word", "old")] == ["cow", "cow", "word", "old"]


def test_a_slow_pattern_is_stopped_and_named(normalizer_of, monkeypatch):
    monkeypatch.setattr("exttok.limits.PATTERN_SECONDS", 0.02)
    word = "a" * 60 + "-b"
    with pytest.raises(RuleError, match=r"normalizer1.yaml:4:\d+: the pattern of 'slow' ran past the limit"):
        normalizer_of("stemmer: [{id: slow, match: '^(a|aa)+$', replace: ''}]").stem(word)


def test_an_inherited_step_that_uses_a_users_pattern_gets_the_time_limit(normalizer_of):
    body = "disable: [apostrophe, hyphen, leading-symbols, trailing-symbols]\n"
    normalizer = normalizer_of(body + "patterns: {digit: '[0-9]'}")
    assert {step.id for step in recipe_of(normalizer).tokenizer if step.guarded} == {"ordinal"}


def test_text_cannot_grow_without_bound(normalizer_of):
    steps = ", ".join(f"{{id: s{number}, match: ., replace: $0$0$0$0}}" for number in range(30))
    with pytest.raises(RuleError, match=r"the step 's\d+' makes .* grow past the limit"):
        normalizer_of(f"tokenizer: [{steps}]", extends="")("ab")


def test_examples_fail_for_each_kind_of_fault(write_normalizer):
    path = write_normalizer("""
        stemmer:
          - id: ing
            match: ing $
            replace: ''
            examples: [binding => bind, king => king, rats => rat]
            counterexamples: [ring, rats]
    """)
    assert [each.failure for each in run_normalizer_examples(path)] == [
        None,
        "expected  king\nfound     k",
        "this passes without 'ing' too, so it does not test that step",
        "it changes this counterexample\nwith it     r\nwithout it  ring",
        None,
    ]


def test_a_normalizer_is_told_from_a_pack(write_normalizer, write_pack, tmp_path):
    assert is_normalizer("biomed") and is_normalizer(write_normalizer("stemmer: [ {broken"))
    assert is_normalizer(ROOT / "tests/frozen/normalizer-format-1")
    assert not any(map(is_normalizer, ["en", write_pack(""), tmp_path, tmp_path / "absent", ROOT / "rules/en"]))
