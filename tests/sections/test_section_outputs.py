"""Sections in each output format, and `--section`."""

import csv
import io
import json
from xml.etree import ElementTree

import jsonschema
import pytest
from support import ROOT

from exttok import limits

NOTE = "Seen today.\nPMH: asthma.\n\nExam:\nLungs & <chest>: clear. No wheeze.\nVitals: stable.\n\nPlan: rest. Drink."
KINDS = [None, "past-history", *["examination"] * 3, "vital-signs", "plan", "plan"]


@pytest.fixture
def run(cli):
    def run(*options, text=NOTE):
        result = cli("tokenize", "-p", "en-notes", "--text", text, *options)
        assert result.exit_code == 0, result.output
        return result.stdout

    return run


def records(output):
    return list(map(json.loads, output.splitlines()))


def test_jsonl_gives_each_sentence_its_section_last(run):
    lines = records(run("-f", "jsonl"))
    assert [line.get("section", {}).get("kind") for line in lines] == KINDS
    exam = {"title": "Exam", "kind": "examination", "level": 1, "start": NOTE.index("Exam")}
    vitals = {"title": "Vitals", "kind": "vital-signs", "level": 2, "start": NOTE.index("Vitals"), "parent": exam}
    assert list(lines[5].items())[-1] == ("section", vitals)
    schema = json.loads((ROOT / "schemas/sentence.schema.json").read_text(encoding="utf-8"))
    for line in lines:
        jsonschema.validate(line, schema)


def test_csv_has_the_section_after_its_released_columns(run):
    header, *rows = csv.reader(io.StringIO(run("-f", "csv")))
    assert header[9:12] == ["norm", "section_title", "section_kind"]
    by_word = {row[4]: row[10:12] for row in rows}
    assert (by_word["Seen"], by_word["asthma"]) == (["", ""], ["PMH", "past-history"])


def test_conllu_names_the_section_in_comments(run):
    assert "# text = PMH: asthma.\n# section_title = PMH\n# section_kind = past-history\n1\t" in run("-f", "conllu")


def test_vertical_text_and_bioc_stay_well_formed(run):
    document = ElementTree.fromstring(run("-f", "vertical", text=NOTE.replace("<chest>", 'chest "A"s')))
    sections = document.findall("section")
    assert [each.get("kind") for each in sections for _ in each] == KINDS[1:]
    assert sections[2].get("title") == 'Lungs & chest "A"s'
    sentences = ElementTree.fromstring(run("-f", "bioc")).iter("sentence")
    assert [each.findtext("infon[@key='section_kind']") for each in sentences] == KINDS


def test_brat_notes_the_kind(run):
    number = 2 * NOTE.index("PMH") + 1
    assert f"#{number}\tAnnotatorNotes T{number}\tsection_kind=past-history\n" in run("-f", "brat")


@pytest.mark.parametrize("options", [[], ["--n-best", "2"], ["--no-multi", "--expand", "--normalize", "biomed"]])
def test_section_keeps_those_sentences_unchanged(run, options):
    whole = records(run("-f", "jsonl", *options))
    wanted = [line for line, kind in zip(whole, KINDS, strict=True) if kind in ("plan", "examination", None)]
    assert records(run("-f", "jsonl", "--section", "plan,none", "--section", "examination", *options)) == wanted


def test_a_conllu_document_opens_with_its_first_kept_sentence(run, monkeypatch):
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 80)
    assert run("-f", "conllu", "--section", "plan").startswith("# newdoc id = text\n# newpar\n# sent_id")
    assert run("-f", "conllu", "--section", "allergies") == ""


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-p", "en-notes", "--section", "medication"], "Did you mean 'medications'?"),
        (["--section", "allergies"], "such as -p en-notes"),
        (["--max-characters", "50"], "add -f passages"),
        (["-f", "passages", "--expand"], "a passage is the text as written"),
    ],
)
def test_mistakes_are_explained(cli, options, message):
    result = cli("tokenize", "--text", NOTE, *options)
    assert result.exit_code == 2
    assert message in result.output


def test_a_kind_that_a_file_states_is_kept_in_a_pack_for_notes(cli, tmp_path):
    abstract = '<Abstract><AbstractText Label="WHY" NlmCategory="BACKGROUND">Falls hurt.</AbstractText></Abstract>'
    citation = f"<MedlineCitation><PMID>1</PMID><Article>{abstract}</Article></MedlineCitation>"
    path = tmp_path / "a.xml"
    path.write_text(f"<PubmedArticleSet><PubmedArticle>{citation}</PubmedArticle></PubmedArticleSet>")
    assert cli("tokenize", "-p", "en-notes", "--section", "background", str(path)).stdout.strip() == "Falls hurt ."


def test_passages_are_an_output_format(run):
    lines = records(run("-f", "passages", "--max-characters", "12", "--section", "plan"))
    assert [(line["text"], line["section"]["title"]) for line in lines] == [("Plan: rest.", "Plan"), ("Drink.", "Plan")]
    assert all(NOTE[line["start"] : line["end"]] == line["text"] for line in lines)
