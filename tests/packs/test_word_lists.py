"""Word lists as experts keep them: workbooks, and further columns as attributes."""

import csv
import io
import json
import pickle
import shutil
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import pytest
import xlsxwriter

import exttok
from exttok.errors import PackError, collected_notices
from exttok.files.workbooks import Workbook
from tests.support import ROOT

GLOSSARY = (
    'Term,Meaning,Code,Type of term,Form\nRA,room air,007,=gas,"a|b <""c"">"\nday ward,,W1,,\nBP,blood pressure,,,\n'
)
RA = {"Code": "007", "Type of term": "=gas", "Form": 'a|b <"c">'}
TEXT = "RA on the day ward, BP"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("terms.csv").write_text(GLOSSARY)


@pytest.fixture
def pack(write_pack):
    return write_pack("repositories: {terms: {file: terms.csv}}")


def workbook(**sheets):
    """A cell is a value, or a value and its number format."""
    with xlsxwriter.Workbook("terms.xlsx") as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    value, code = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.write(number, column, value, book.add_format({"num_format": code}))


def listed(load_pack, text, settings=""):
    notices = []
    with collected_notices(notices):
        tokens = load_pack(f"repositories: {{terms: {{file: terms.xlsx, {settings}}}}}")(text).tokens
    found = {each.text: (" ".join(part.form for part in each.parts), each.attributes) for each in tokens}
    return found, " ".join(notices)


def test_a_workbook_is_read_below_its_titles_and_beside_its_margin(load_pack):
    titles = [["", "Ward glossary"], ["", "Checked", (date(2024, 3, 1), "yyyy-mm-dd")], [], *[["", "A remark"]] * 5]
    rows = [["", "Abbreviation", "Meaning", "Code", "Beds"], ["", "RA", "room air", (42, "00000"), 12.0]]
    workbook(Terms=[*titles, *rows, [], ["", 5, "five", "007", 0.5]])
    assert listed(load_pack, "RA 5") == (
        {"RA": ("room air", {"Code": "00042", "Beds": "12"}), "5": ("five", {"Code": "007", "Beds": "0.5"})},
        "",
    )


def test_sheets_like_the_likeliest_are_read_and_the_others_are_named(load_pack):
    workbook(About=[["Read me"]], A=[["Term", "Meaning"], ["a", "one"]], B=[["Term", "Code"], ["b", "2"]])
    found, notices = listed(load_pack, "a b")
    assert found == {"a": ("one", {}), "b": ("", {"Code": "2"})}
    assert "the sheet 'About' is not read" in notices
    assert listed(load_pack, "a b", "sheet: b") == ({"a": ("", {}), "b": ("", {"Code": "2"})}, "")


def test_a_pack_can_say_which_column_is_which(load_pack):
    workbook(Terms=[["Our list"], ["ID", "Label", "Type", "Secret"], [1, "RA", "disease", "x"]])
    found, _ = listed(load_pack, "RA", "columns: {entry: Label, code: ID, skip: Secret}")
    assert found["RA"] == ("", {"code": "1", "Type": "disease"})


def test_an_entry_that_excel_made_a_date_is_announced(load_pack):
    workbook(Genes=[["Term", "Code"], [(date(2024, 9, 2), "d-mmm"), "1"]])
    assert "terms.xlsx:2: on the sheet 'Genes', the entry 2024-09-02 is a date" in listed(load_pack, "a")[1]


def test_a_code_that_excel_rounded_is_announced(load_pack):
    workbook(S=[["Term", "Code"], ["a", "900000000000207008"], ["b", 900000000000207008]])
    assert "terms.xlsx:3: on the sheet 'S', Excel may have rounded 900000000000207000" in listed(load_pack, "a")[1]


@pytest.mark.parametrize(
    ("rows", "settings", "message"),
    [
        ([["Term", "Type", "Code"], ["RA", "disease", 1]], "", "on the sheet 'S', unknown type 'disease'"),
        ([["Term", "Meaning", "Code"], ["", "room air", 1]], "", "on the sheet 'S', the row has no entry"),
        ([["Term"], ["RA"]], "sheet: Other", "it has no sheet 'Other'. Its sheets are: S."),
        ([["Label", "ID"], ["RA", 1]], "columns: {entry: Lable}", "no header has the column 'Lable'. Did you mean"),
    ],
)
def test_a_mistake_in_a_workbook_is_located(load_pack, rows, settings, message):
    workbook(S=rows)
    with pytest.raises(PackError, match=r"terms\.xlsx") as error:
        listed(load_pack, "RA", settings)
    assert message in str(error.value)


def test_a_file_that_is_no_workbook_is_refused(load_pack):
    Path("terms.xlsx").write_text(GLOSSARY)
    with pytest.raises(PackError, match=r"terms\.xlsx"):
        listed(load_pack, "RA")


def test_a_saved_workbook_takes_effect_at_once(write_pack):
    pack = write_pack("repositories: {terms: {file: terms.xlsx}}")
    for code in "12":
        workbook(S=[["Term", "Code"], ["RA", code]])
        assert exttok.load(pack)("RA").tokens[0].attributes == {"Code": code}


def test_attributes_are_read_only_and_survive_pickling(pack):
    document = pickle.loads(pickle.dumps(exttok.load(pack)(TEXT)))
    assert [token.attributes for token in document.tokens] == [RA, {}, {}, {"Code": "W1"}, {}, {}]
    with pytest.raises(TypeError):
        document.tokens[0].attributes["Code"] = "1"


@pytest.fixture
def written(cli, pack):
    return lambda *options: cli("tokenize", "-p", pack, "-f", *options, stdin=TEXT).stdout


def test_attributes_reach_the_text_formats(written):
    assert [token.get("attributes") for token in json.loads(written("jsonl"))["tokens"]][:2] == [RA, None]
    rows = list(csv.DictReader(io.StringIO(written("csv"))))
    assert [rows[0][name] for name in ("text", "Code", "Type of term", "attribute Form")] == [
        "RA",
        "007",
        "'=gas",
        RA["Form"],
    ]
    assert [row["Code"] for row in rows] == ["007", "", "", "W1", "", ""]
    assert r'|Attribute:Code=007|Attribute:Type_of_term==gas|Attribute:Form=a\pb\s<"c">' in written("conllu")
    assert "day ward\tMixture\tW1\t_\t_\n" in written("vertical")
    assert "\tattribute:Code=W1\n" in written("brat")
    infons = {each.get("key"): each.text for each in ElementTree.fromstring(written("bioc")).find(".//annotation")}
    assert {name: infons[f"attribute:{name}"] for name in RA} == RA


def test_attributes_reach_the_tables(written, pack):
    parquet = pytest.importorskip("pyarrow.parquet")
    written("parquet", "-o", "out.parquet")
    for table in (exttok.load(pack).table([TEXT]), parquet.read_table("out.parquet")):
        assert table["Code"].to_pylist() == ["007", None, None, "W1", None, None]
        assert table["attribute Form"][0].as_py() == RA["Form"]
    assert "Code" not in exttok.load(pack).table([TEXT], rows="sentences").column_names
    written("xlsx", "-o", "out.xlsx")
    book = Workbook(io.BytesIO(Path("out.xlsx").read_bytes()), "out.xlsx")
    (_, header), (_, first), *_ = book.rows(book.sheets[0])
    assert first[header.index("Code")] == "007"


CODES = "Term,ICD code,Dose (mg)\nHTN,I10,5\nheart attack,I21,\nRA,M06,20\nSOB,,\n"


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("token having icd-code", ["HTN", "heart attack", "RA"]),
        ('Word not having "ICD code"', ["SOB", "tea"]),
        ('token having ICD_code = "i10" or "M06"', ["HTN", "RA"]),
        ("token having dose-mg = 20", ["RA"]),
        ('token having icd-code starting with "I"', ["HTN", "heart attack"]),
        ('token having icd-code not starting with "I"', ["RA"]),
        ("token having dose-mg above 10", ["RA"]),
        ('any followed by token having icd-code = "M06"', ["heart attack"]),
        ('any where $1.icd-code ends with "1"', ["heart attack"]),
        ("any where number($1.dose-mg) < 10", ["HTN"]),
    ],
)
def test_conditions_test_attributes(load_pack, condition, expected):
    Path("terms.csv").write_text(CODES)
    rules = f"rules:\n- id: hit\n  rule: if {condition} then type $1 as Hit"
    tokenizer = load_pack(f"types: {{Hit: {{}}}}\nrepositories: {{terms: {{file: terms.csv}}}}\n{rules}")
    assert [each.text for each in tokenizer("HTN heart attack RA SOB tea").tokens if each.type == "Hit"] == expected


def test_an_action_can_use_an_attribute_and_check_finds_no_fault(cli, write_pack):
    Path("terms.csv").write_text(CODES)
    pack = write_pack("""
        repositories: {terms: {file: terms.csv, examples: [RA => RA -> M06]}}
        rules: [{id: code, rule: if token having icd-code then replace with $1.icd-code, examples: [HTN => HTN -> I10]}]
    """)
    assert cli("test", pack).exit_code == cli("check", pack).exit_code == 0


@pytest.mark.parametrize("condition", ["token having Cod", 'any where $1.cod = "1"'])
def test_an_unknown_attribute_is_a_mistake(load_pack, condition):
    with pytest.raises(PackError, match=r"no word list has the attribute '[Cc]od'\. Did you mean 'code'"):
        load_pack(f"repositories: {{terms: {{file: terms.csv}}}}\nrules:\n- id: a\n  rule: if {condition} then drop")


def test_an_example_checks_attributes(cli, write_pack):
    body = "repositories: {terms: {file: terms.csv, examples: [{text: RA, attributes: {RA: {Code: '%s'}}}]}}"
    assert cli("test", write_pack(body % "007")).exit_code == 0
    assert "the attribute Code of 'RA' differs" in cli("test", write_pack(body % "7")).output


@pytest.mark.parametrize(
    ("old", "new", "kind", "shown"),
    [
        ("{expansion: room air}", "{expansion: right arm}", "expansions", "expansion: right arm"),
        ("{tag: NN}", "{tag: JJ}", "tags", "tag: JJ"),
        ("{attributes: {code: 1}}", "{attributes: {code: 2}}", "attributes", "attribute code: 2"),
    ],
)
def test_diff_and_snapshots_see_details(cli, write_pack, old, new, kind, shown):
    old, new = (
        write_pack(f"tests: [note.txt]\nrepositories: {{terms: {{entries: {{RA: {each}}}}}}}") for each in (old, new)
    )
    Path("note.txt").write_text("on RA")
    output = cli("diff", old, new, "note.txt").output
    assert f"to {kind}" in output
    assert shown in output
    cli("test", old, "--update")
    assert cli("test", old).exit_code == 0
    assert shown in cli("test", new).output


def test_snapshots_of_format_2_open_and_update_brings_older_ones_to_it(cli):
    frozen = ROOT / "tests" / "frozen"
    shutil.copytree(frozen / "snapshot-format-2", "second")
    assert cli("test", "second").exit_code == 0
    shutil.copytree(frozen / "snapshot-format-1", "first")
    cli("test", "first", "--update")
    assert Path("first/tests/note.txt.snapshot").read_text(encoding="utf-8").startswith("# exttok snapshot, format 2")
    assert cli("test", "first").exit_code == 0


def test_diff_blames_the_list_though_a_rule_retypes_its_token(cli, write_pack):
    body = "repositories: {terms: {entries: {RA: %s}}}\nrules: [{id: retype, rule: if @terms then type as Symbol}]"
    Path("note.txt").write_text("on RA")
    assert cli("diff", write_pack(body % "air"), write_pack(body % "arm"), "note.txt").output.startswith("'terms'")
