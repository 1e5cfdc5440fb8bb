import csv
import io
import json
import subprocess
import sys
from pathlib import Path

import conllu
import jsonschema
import pytest
from bioc import biocxml, brat
from bioc.validator import validate as validate_bioc

import exttok
from exttok import limits
from exttok.files.locations import SCHEMAS
from exttok.formats.writers import FORMATS

FIGURE = "The Red Cross is aka. RK."
AWKWARD = (
    'The Red\r\n  Cross is aka. "RK" <b> & co. Zum e\u0301te\u0301 z. B.'
    " =1+1 @x -2 'tis a|b c\\d # _\t\x07 \x85 \u2028 😀."
    "\n\n=HYPERLINK(1);x, y."
)
PACK = """
    types:
      Fused: {fused: yes}
    repositories:
      fused: {type: Fused, entries: {Zum: zu dem}}
      spaced: {type: ABBR, entries: {z. B.: zum Beispiel}}
"""
VIEWS = [[], ["--expand"], ["--no-multi"], ["--expand", "--no-multi"]]


@pytest.fixture
def awkward(write_pack, save):
    return ["-p", write_pack(PACK, "javatok"), save("a b.txt", AWKWARD)]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("--no-multi", "The Red Cross is aka. RK ."),
        ("--no-multi --expand", "The Red Cross is also known as RK ."),
        ("", "The (Red Cross)/INST is aka. RK ."),
        ("--expand", "The (Red Cross)/INST is (also known as)/ABBR RK ."),
        ("-f tagged --no-multi", "The/Ta2 Red/Ta2 Cross/Ta2 is/Ta1 aka./ABBR RK/Ta3 ./Tp1"),
        ("-f tagged --no-multi --expand", "The/Ta2 Red/Ta2 Cross/Ta2 is/Ta1 also/Ta1 known/Ta1 as/Ta1 RK/Ta3 ./Tp1"),
        ("-f tagged", "The/Ta2 (Red/Ta2 Cross/Ta2)/INST is/Ta1 aka./ABBR RK/Ta3 ./Tp1"),
        (
            "-f tagged --expand",
            "The/Ta2 (Red/Ta2 Cross/Ta2)/INST is/Ta1 (also/Ta1 known/Ta1 as/Ta1)/ABBR RK/Ta3 ./Tp1",
        ),
    ],
)
def test_javatok_figure_4(tokenize, options, expected):
    assert tokenize("--text", FIGURE, *options.split()).stdout == expected + "\n"


def test_the_default_is_english_text_from_standard_input(cli):
    assert cli("tokenize", stdin="It doesn't hurt. We left.").stdout == "It does n't hurt .\nWe left .\n"


def check_jsonl(records, text):
    validator = jsonschema.Draft7Validator(json.loads((SCHEMAS / "sentence.schema.json").read_bytes()))
    for record in records:
        validator.validate(record)
        tokens = [token for reading in [record, *record.get("readings", [])] for token in reading["tokens"]]
        for span in [record, *tokens, *(part for token in tokens for part in token.get("parts", []))]:
            assert span["text"] == text[span["start"] : span["end"]]


@pytest.mark.parametrize("view", VIEWS)
def test_jsonl_fits_its_schema_and_the_text(sentences, awkward, view):
    records = sentences(*awkward, *view)
    check_jsonl(records, AWKWARD)
    assert records[0]["doc"] == "a b.txt" and records[-1]["end"] == len(AWKWARD)
    assert ("Red Cross" in [token["form"] for token in records[0]["tokens"]]) == ("--no-multi" not in view)


def test_jsonl_says_what_python_says(sentences):
    text = "The TNF-α cells didn't grow. We saw her duck."
    records = sentences("-p", "en", "--text", text, "--n-best", 3, "--normalize", "biomed")
    check_jsonl(records, text)
    for record, sentence in zip(records, exttok.load("en", n_best=3, normalize="biomed")(text).sentences, strict=True):
        assert len(record["readings"]) > 1
        for written, reading in zip([record, *record["readings"]], [sentence, *sentence.readings], strict=True):
            assert written["likelihood"] == pytest.approx(reading.likelihood, abs=1e-4)
            keys = ("text", "start", "end", "type", "form", "rule", "tag", "norm")
            assert [{key: token[key] for key in keys} for token in written["tokens"]] == [
                {key: getattr(token, key) for key in keys} for token in reading.tokens
            ]


def test_jsonl_marks_what_is_left_open(sentences, write_pack):
    pack = write_pack('rules: [{id: a, rule: \'if "b" "c" then maybe merge\'}]', "javatok")
    tokens = sentences("-p", pack, "--text", "a b c d")[0]["tokens"]
    assert [token.get("open") for token in (tokens[0], tokens[1], tokens[-1])] == [None, True, None]


def test_norms_and_tags_reach_every_format(tokenize, write_pack):
    pack = write_pack("repositories: {own: {entries: [red cells]}}", "en")
    options = ["-p", pack, "--text", "The red cells, too", "--normalize", "biomed", "--no-multi"]
    assert tokenize(*options).stdout == "the red cell too\n"
    for name, expected in {
        "text": " cell_NNS ",
        "tagged": " cell/Lowercase_NNS ",
        "jsonl": '"tag": "NNS", "norm": "cell"',
        "conllu": "\tcells\t_\t_\tNNS\t_\t_\t_\t_\tNorm=cell|",
        "csv": ",NNS,cell,,,\n",
        "vertical": "cells\tLowercase\tNNS\tcell\n",
        "bioc": '<infon key="tag">NNS</infon><infon key="norm">cell</infon>',
        "brat": "\ttag=NNS norm=cell\n",
    }.items():
        assert expected in tokenize(*options, "--tag", "-f", name).stdout


def test_conllu_passes_the_official_validator(tokenize, awkward):
    for number, view in enumerate([*VIEWS, ["-p", "en", "--tag"]]):
        assert tokenize(*awkward[2 * ("-p" in view) :], *view, "-f", "conllu", "-o", f"{number}.conllu").exit_code == 0
    files = sorted(Path().glob("*.conllu"))
    run = subprocess.run(
        [sys.executable, "-m", "udtools.cli", "--lang", "ud", "--level", "1", *files], capture_output=True
    )
    assert run.returncode == 0 and b"PASSED" in run.stderr, run.stderr.decode()


@pytest.mark.parametrize("view", VIEWS)
def test_conllu_rows_spell_the_text(tokenize, awkward, view):
    parsed = conllu.parse(tokenize(*awkward, *view, "-f", "conllu").stdout)
    assert len({sentence.metadata["sent_id"] for sentence in parsed}) == len(parsed) > 2
    assert [index for index, each in enumerate(parsed) if "newpar" in each.metadata] == [
        0,
        len(parsed) - 2,
        len(parsed) - 1,
    ]
    for sentence in parsed:
        rows = [row for row in sentence if row["misc"]]
        spelled = "".join(row["form"] + " " * ("SpaceAfter" not in row["misc"]) for row in rows)
        assert spelled.rstrip() == sentence.metadata["text"]
    fused = [(row["id"], row["form"]) for row in parsed[1][:3]]
    assert fused == [((1, "-", 2), "Zum"), (1, "zu"), (2, "dem")]


def test_csv_keeps_formulas_as_text(tokenize, sentences, awkward):
    tokenize(*awkward, "-f", "csv", "-o", "out.csv")
    data = Path("out.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf") and tokenize(*awkward, "-f", "csv").stdout_bytes == data[3:]
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))
    assert not any(cell.startswith(("=", "+", "-", "@")) for row in rows for cell in row.values())
    assert [(int(row["sentence_start"]), int(row["start"]), row["text"].removeprefix("'")) for row in rows] == [
        (sentence["start"], token["start"], token["text"])
        for sentence in sentences(*awkward)
        for token in sentence["tokens"]
    ]
    assert tokenize("-i", "csv", "-f", "csv", stdin="id,text\n=1+1,a").stdout.splitlines()[1].startswith("'=1+1,")


def test_vertical_text(tokenize):
    written = tokenize("-f", "vertical", "-i", "csv", stdin='id,text\n"a""<",Red Cross <b. Go\ne,').stdout
    assert written.splitlines() == [
        *('<doc id="a&quot;&lt;">', "<s>", "Red Cross\tINST", "&lt;\tTp2", "<g/>", "b\tTa1", "<g/>", ".\tTp1", "</s>"),
        *("<s>", "Go\tTa2", "</s>", "</doc>", '<doc id="e">', "</doc>"),
    ]


@pytest.mark.parametrize("view", VIEWS)
def test_bioc_is_read_by_its_library_and_by_ours(tokenize, sentences, awkward, save, view):
    tokenize(*awkward, save("empty.txt", ""), *view, "-f", "bioc", "-o", "out.xml")
    with open("out.xml", "rb") as file:
        collection = biocxml.load(file)
    validate_bioc(collection)
    assert [each.id for each in collection.documents] == ["a b.txt", "empty.txt"]
    assert [bool(each.infons) for each in collection.documents[0].passages[0].sentences] == [True, False, True, True]
    tokens = [
        token
        for passage in collection.documents[0].passages
        for each in passage.sentences
        for token in each.annotations
    ]
    assert len({token.id for token in tokens}) == len(tokens) > 20
    for token in tokens:
        assert token.text == AWKWARD[token.total_span.offset : token.total_span.end].replace("\x07", "\ufffd")
    spans = [
        [(each["start"], each["end"]) for each in sentences(*awkward[:2], path)] for path in (awkward[2], "out.xml")
    ]
    assert spans[0] == spans[1]


@pytest.mark.parametrize("view", VIEWS)
def test_brat_is_read_by_its_library(tokenize, awkward, view):
    tokenize(*awkward, *view, "-f", "brat", "--out-dir", "out")
    assert Path("out/a b.txt").read_bytes().decode() == AWKWARD
    annotations = Path("out/a b.ann").read_bytes().decode()
    assert annotations == tokenize(*awkward, *view, "-f", "brat").stdout
    entities = brat.loads_ann(annotations).entities
    assert len({entity.id for entity in entities}) == len(entities) > 20
    for entity in entities:
        assert entity.text == " ".join(AWKWARD[span.begin : span.end] for span in sorted(entity.locations))


def test_brat_gives_each_document_its_files(tokenize, save):
    save("a.csv", "id,text\n../up,one\nx,two\nX,three\n,four")
    assert "use --out-dir" in tokenize("a.csv", "-f", "brat").stderr
    tokenize("a.csv", "-f", "brat", "--out-dir", "out")
    texts = {path.name: path.read_text() for path in Path("out/a.csv").glob("*.txt")}
    assert texts == {"___up.txt": "one", "x.txt": "two", "X.2.txt": "three", "5.txt": "four"}


@pytest.mark.parametrize("name", [name for name in FORMATS if not FORMATS[name].binary])
def test_output_does_not_depend_on_blocks_or_jobs(tokenize, awkward, save, monkeypatch, name):
    save(awkward[2], f"{AWKWARD}\r\n \r\n" * 30)
    whole = tokenize(*awkward, "-f", name).stdout
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 300)
    monkeypatch.setattr(limits, "CACHED_SPELLINGS", 5)
    monkeypatch.setattr("exttok.engine.parallel._BATCH_CHARACTERS", 300)
    assert tokenize(*awkward, "-f", name).stdout == tokenize(*awkward, "-f", name, "--jobs", 2).stdout == whole


def test_a_block_that_starts_inside_a_paragraph_starts_no_new_one(tokenize, monkeypatch):
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 5_000)
    written = tokenize("-f", "conllu", stdin="It rains here. " * 1_000).stdout
    assert (written.count("# newpar"), written.count("# sent_id")) == (1, 1_000)


@pytest.mark.parametrize("jobs", [1, 2])
def test_stats(tokenize, jobs):
    result = tokenize("--stats", "-i", "lines", "--jobs", jobs, stdin=f"{FIGURE}\nIt rains. We stay.\n")
    counts = {name: count for count, name, *_ in map(str.split, filter(None, result.stderr.splitlines()))}
    expected = {"documents": "2", "characters": "43", "sentences": "3", "tokens": "12", "institutions": "1"}
    assert {name: counts[name] for name in expected} == expected and "seconds" in counts
    assert result.stdout.count("\n") == 3


def test_tagged_shows_what_replaced_several_tokens(cli, write_pack):
    pack = write_pack("""rules: [{id: coach, rule: 'if "bus" "stop" then replace with "coach halt" as Term'}]""")
    assert cli("tokenize", "-p", pack, "-f", "tagged", "--text", "bus stop").stdout == "(coach halt)/Term\n"


def test_a_field_option_that_cannot_apply_is_announced(cli, tmp_path):
    (tmp_path / "page.html").write_text("<p>Hi</p>")
    assert "has no fields" in cli("tokenize", "-p", "base", tmp_path / "page.html", "--text-field", "title").stderr
