"""Which row of a table is its header, which columns are its text, and what a cell holds."""

import json

import pytest

from exttok.errors import InputError


@pytest.mark.parametrize(
    "table",
    [
        "id,type,report\n1,Letter,It eased.\n2,Note,It came back.\n3,Letter,Gone.",
        "id,type,report\na,Letter,eased\nb,Note,back",
        ",type,report\na,Text,eased",
        "Exported today\nid;type;report\n1;Letter;eased\n2;Note;back",
        "id;report\n1;pain\n2;pain, note, fever",
        'id,report\n1,"Seen.\n\nNote\nIt eased."\n2,Gone.',
        "report\nIt eased.\nNote\nGone.",
    ],
)
def test_a_row_of_data_is_not_taken_for_the_header(read, table):
    with pytest.raises(InputError, match=r"a.csv:[12]: no field 'text' among .*'report'; name one with --text-field"):
        read("a.csv", table)


@pytest.mark.parametrize("above", ["Exported,2024-01-02\n", "Ward,East\n\n", "Notes\nof the ward\n"])
def test_a_header_may_follow_a_preface(text_of, above):
    assert text_of("a.csv", f"{above}ward,text\nEast,It eased.") == "It eased."


def test_a_doubtful_header_is_announced(text_of, notices):
    assert text_of("a.csv", "report\nNote\nIt eased.") == "It eased."
    assert notices == ["a.csv:2: this row is taken as the header, so those above it are left out"]


@pytest.mark.parametrize(
    "header", ["PMID,Title,Abstract", "id,Article Title,Abstract Note", "id,TI,AB", "id,title,body"]
)
def test_a_title_is_read_with_its_abstract(read, header):
    rows = "1,Mice,They ate.\n2,Rats,\n3,Cats,[No abstract available]\n4,Dogs"
    assert read("a.csv", f"{header}\n{rows}") == [
        ("1", "Mice\n\nThey ate."),
        ("2", "Rats"),
        ("3", "Cats"),
        ("4", "Dogs"),
    ]


def test_a_citation_may_have_a_title_alone(read, notices):
    lines = '{"pmid": 1, "title": "Mice", "abstract": "They ate."}\n{"pmid": 2, "title": "Rats"}'
    assert read("a.jsonl", lines) == [("1", "Mice\n\nThey ate."), ("2", "Rats")]
    assert "only its title is read" in notices[0]


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("BP &lt; 120\xa0&#177; 5", "BP < 120\xa0± 5"),
        ("One<p>Two", "One\n\nTwo"),
        ("<p>One</p><p>Two &amp; three</p>", "One\n\nTwo & three"),
        ("10<sup>5</sup> cells, <LOD and <5", "10^5 cells, <LOD and <5"),
        (r"{\rtf1\ansi caf\'e9\par 10{\super 5}}", "café\n\n10^5"),
    ],
)
def test_markup_in_a_cell_is_read_as_it_shows(read, notices, cell, text):
    table = f"id\ttext\n1\t{cell}\n2\t{cell}"
    assert read("a.tsv", table) == [("1", text), ("2", text)]
    assert len(notices) == 1 and "--keep-markup" in notices[0]
    assert read("a.tsv", table, keep_markup=True)[0] == ("1", cell)


@pytest.mark.parametrize("cell", ["a<b and c>d", "BP <120, <name> said {no}", "K <b 5", "H&P; R&D; done"])
def test_signs_in_a_cell_are_no_markup(text_of, notices, cell):
    assert text_of("a.tsv", f"id\ttext\n1\t{cell}") == cell and not notices


def test_a_named_field_is_not_found_in_a_row_of_data(read):
    with pytest.raises(InputError, match=":1: no field 'note'"):
        read("a.csv", "id,type,report\n1,Letter,Fine\n2,Note,Better\n3,Call,Gone", text_fields=("note",))


def test_a_json_field_keeps_its_offsets_unless_it_is_all_markup(text_of):
    assert text_of("a.jsonl", json.dumps({"text": "H<sub>2</sub>O"})) == "H<sub>2</sub>O"
    assert text_of("a.jsonl", json.dumps({"text": "<p>H<sub>2</sub>O</p>"})) == "H2O"
