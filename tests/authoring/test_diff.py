import json
import subprocess
from html.parser import HTMLParser
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import exttok
from exttok.authoring.diff import Passage, compare
from exttok.authoring.diff.regions import differing_regions
from exttok.document import columns_of
from exttok.testing.details import Details
from exttok.tokenizer import stack_of
from exttok.training.gold import read_gold, score_all

HYPHENS = "transducers: [{id: hyphens, match: '{letter}+ - {letter}+'}]\n"


def changes(old, new, text):
    difference = compare(exttok.load(old), exttok.load(new), [Passage("text", text)])
    return [
        (group.source.id, group.status, change.kind, change.old, change.new, change.count)
        for group in difference.groups
        for change in group.changes
    ]


def test_the_whole_output(cli, lab):
    Path("notes.txt").write_text("An x-ray.\nThe pt. had an x-ray.\n")
    pack = lab(HYPHENS + "repositories: {ward: {entries: [pt.]}}")
    result = cli("diff", "parent.yaml", pack, "notes.txt")
    assert result.exit_code == 1
    assert result.output == (
        "'hyphens' (lab.yaml:3), added: 2 changes\n"
        "      2  x | - | ray  =>  x-ray\n"
        "         An [x-ray]. The pt. had an x-ray.  notes.txt:1\n"
        "\n"
        "'ward' (lab.yaml:4), added: 2 changes\n"
        "      1  pt | .  =>  pt.\n"
        "         An x-ray. The [pt.] had an x-ray.  notes.txt:2\n"
        "      1  pt. || had  =>  pt. | had\n"
        "         An x-ray. The [pt. had] an x-ray.  notes.txt:2\n"
        "\n"
        "4 changes in 14 tokens and 3 sentences: 3 to tokens, 1 to sentence breaks.\n"
    )
    same = cli("diff", pack, pack, stdin="a-b")
    assert (same.exit_code, same.output) == (0, "No change in 1 token and 1 sentence.\n")


@pytest.mark.parametrize(
    ("body", "text", "change"),
    [
        ("disable: [decimal]", "1.5", ("decimal", "removed", "tokens", "1.5", "1 | . | 5", 1)),
        ("disable: [stop]", "a. b", ("stop", "removed", "sentence", "a. || b", "a. | b", 1)),
        (
            "transducers: [{id: decimal, match: '{digit},{digit}'}]",
            "1.5",
            ("decimal", "changed", "tokens", "1.5", "1 | . | 5", 1),
        ),
        ("repositories: {units: {entries: [kg]}}", "kg mg", ("units", "changed", "type", "kg/Word", "kg/Unit", 1)),
        (
            "repositories: {abbreviations: {remove: [Dr.]}}",
            "Dr.",
            ("abbreviations", "changed", "tokens", "Dr.", "Dr | .", 1),
        ),
        ("types: {Codon: {match: AUG}}", "AUG", ("types", "changed", "type", "AUG/Word", "AUG/Codon", 1)),
        ("rules: [{id: r, rule: if 'w' then replace with 'with'}]", "w", ("r", "added", "form", "w", "w -> with", 1)),
        ("rules: [{id: r, rule: if 'um' then drop}]", "a. um b", ("r", "added", "tokens", "um", "(dropped)", 1)),
        (
            "rules: [{id: r, rule: if 'p' '.' then no break after}]",
            "p. 4",
            ("r", "added", "sentence", "p. || 4", "p. | 4", 1),
        ),
    ],
)
def test_the_edited_rule_is_blamed(lab, body, text, change):
    assert changes("parent.yaml", lab(body), text) == [change]


def test_regions_hold_exactly_the_tokens_that_differ(lab):
    old = exttok.load(lab("transducers: [{id: t, match: 'a-'}, {id: u, match: _, drop: yes}]"))
    new = exttok.load(
        lab("rules: [{id: r, rule: if '-' Word or Number then merge}, {id: s, rule: if 'b' then drop}]", "new.yaml")
    )

    @given(st.lists(st.sampled_from(["a", "b", "-", "5", "_", ". ", " ", "c " * 40]), max_size=20).map("".join))
    def check(text):
        one, other = old(text), new(text)
        details = [Details(stack_of(each).ruleset) for each in (old, new)]
        regions = list(differing_regions(columns_of(one), columns_of(other), details))
        assert {each for first, stop, _, _ in regions for each in one.tokens[first:stop]} == {*one.tokens} - {
            *other.tokens
        }
        assert {each for _, _, first, stop in regions for each in other.tokens[first:stop]} == {*other.tokens} - {
            *one.tokens
        }
        assert compare(old, new, [Passage("", text)]).count >= len(regions)

    check()


def test_gold_gives_verdicts_and_the_scorer_s_f1(cli, lab, treebank):
    gold = treebank("An x-ray of a-|b .", "A c|-|d and e-f-g .", "An x-ray .")
    result = cli("diff", "parent.yaml", lab(HYPHENS), gold, "--json")
    data = json.loads(result.stdout)
    assert [data[key] for key in ("fixed", "broken", "neither")] == [2, 2, 1]
    for side, pack in (("old", "parent.yaml"), ("new", "lab.yaml")):
        score = score_all(exttok.load(pack), read_gold([gold]))
        assert (data["token_f1"][side], data["sentence_f1"][side]) == (score.tokens.f1, score.sentences.f1)
    assert cli("diff", "parent.yaml", "lab.yaml", gold, "--fail-on", "regression").exit_code == 1
    better = treebank("An x-ray .")
    assert [
        cli("diff", "parent.yaml", "lab.yaml", better, "--fail-on", each).exit_code for each in ("regression", "change")
    ] == [0, 1]
    assert cli("diff", "parent.yaml", "lab.yaml", "--fail-on", "regression", stdin="a").exit_code == 2


def test_the_html_report_stands_alone_and_keeps_text_as_text(cli, lab):
    Path("<i>.txt").write_text('<script src="x">a-b</script>$title')
    cli("diff", "parent.yaml", lab(HYPHENS), "<i>.txt", "--html", "report.html")
    tags, texts = [], []
    parser = HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda tag, attributes: tags.append(tag), texts.append
    parser.feed(Path("report.html").read_text())
    assert "mark" in tags and not {"script", "i", "link", "img"} & set(tags)
    assert {'<script src="x">', "a-b", "</script>$title", "<i>.txt:1"} <= set(texts)


def git(*arguments):
    subprocess.run(
        ["git", "-c", "user.name=a", "-c", "user.email=a@example.org", *arguments], check=True, capture_output=True
    )


def test_a_revision_brings_back_every_file_that_the_pack_names(cli):
    Path("lab").mkdir()
    Path("lab/pack.yaml").write_text("format: 1\nextends: [../parent.yaml]\ninclude: [lists.yaml]\n")
    Path("lab/lists.yaml").write_text("repositories: {ward: {file: ../ward.txt}}\n")
    Path("ward.txt").write_text("a-b\n")
    assert "not in a git repository" in cli("diff", "lab@HEAD", "lab", stdin="a").output
    git("init")
    git("add", ".")
    git("commit", "-m", "Start")
    Path("ward.txt").write_text("c-d\n")
    Path("parent.yaml").write_text(Path("parent.yaml").read_text().replace("id: decimal", "id: x").replace(r"\.", ","))
    groups = json.loads(cli("diff", "lab@HEAD", "lab", "--json", stdin="a-b c-d 1.5").stdout)["groups"]
    assert [(each["source"]["id"], each["count"]) for each in groups] == [("ward", 2), ("decimal", 1)]
    assert groups[1]["source"]["file"] == str(Path("parent.yaml").resolve())
    assert Path("ward.txt").read_text() == "c-d\n"
    for revision in ("nope", "--output=x"):
        assert f"git knows no revision '{revision}'" in cli("diff", f"lab@{revision}", "lab", stdin="a").output
