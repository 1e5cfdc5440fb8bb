"""Sections in explain, diff, snapshots and test files."""

import json
from pathlib import Path

import pytest

from exttok import limits

RULES = """
rules:
  - {id: handover, rule: 'if newline "Handover" then start section handover'}
  - {id: ra, rule: 'if "RA" in section results then expand into "room air"'}
"""
OUTCOMES = "repositories: {results-headings: {entries: [Yield]}}"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def squeezed(result):
    return " ".join(result.output.split())


def test_explain_shows_sections_and_the_breaks_that_they_make(cli):
    shown = squeezed(cli("explain", "-p", "en", "Methods\nWe counted.\nMice: ten RESULTS: none"))
    assert "break: the heading 'Methods' fills its line" in shown
    assert "break: the heading 'RESULTS' follows" in shown
    assert "Methods methods by 'methods-headings' (en/headings.yaml:" in shown
    assert "Mice methods, as its parent it looks like a heading, and is in no list" in shown


@pytest.mark.parametrize(
    ("rule", "text", "said"),
    [
        (
            "methods-headings",
            "Methods: Our methods work.",
            "'methods' it is listed, but counts only if it fills a line",
        ),
        ("methods-part-headings", "Setting: a ward", "or after background or objective or methods"),
        ("handover", "Quiet.\nHandover at ten.", "'Handover' it starts a section of handover"),
        ("handover", "At Handover.", "before 'Handover' it needs a line break"),
        ("ra", "Methods: on RA", "It is tried only in section results. The kinds of section in this text: methods."),
    ],
)
def test_explain_reports_on_one_list_or_rule(cli, write_pack, rule, text, said):
    assert said in squeezed(cli("explain", "-p", write_pack(RULES, "en"), "--rule", rule, text))


def test_diff_blames_the_list_and_counts_a_section_once(cli, write_pack, monkeypatch):
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 60)
    Path("a.txt").write_text("METHODS\nWe counted.\n\nYIELD\nTwelve fell.\n\nMice: " + "They ran.\n\n" * 20)
    result = cli("diff", "en", write_pack(OUTCOMES, "en"), "--json", "a.txt")
    (group,) = json.loads(result.stdout)["groups"]
    assert (group["source"]["id"], group["status"], group["count"]) == ("results-headings", "changed", 1)
    change = group["changes"][0]
    assert (change["old"], change["new"]) == ("YIELD (section of no kind)", "YIELD (section results)")


def test_a_snapshot_and_a_test_file_hold_sections(cli, write_pack):
    Path("a.txt").write_text("YIELD\nTwelve fell.\n")
    Path("more.yaml").write_text('format: 1\nexamples: [{text: "Results: none", sections: {none: results}}]')
    pack = write_pack("tests: [a.txt, more.yaml]\n", "en")
    assert cli("test", pack, "--update").exit_code == 0
    assert "\n[section YIELD: none, level 1]\nYIELD\t" in Path("a.txt.snapshot").read_text()
    pack.write_text(pack.read_text() + OUTCOMES)
    result = cli("test", pack)
    assert result.exit_code == 1
    assert "[section YIELD: results, level 1]" in result.output
