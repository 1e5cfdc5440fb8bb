from pathlib import Path

import pytest

from exttok.errors import InputError, InputWarning
from exttok.packs.repository_files import file_rows


def entries(text, name="a.csv", columns=()):
    return {row.text: row.fields.get("expansion") for row in file_rows(text, Path(name), columns)}


@pytest.mark.parametrize("name", ["a.csv", "a.TSV"])
@pytest.mark.parametrize(
    "table",
    [
        'pt.,"patient, adult"\n+/-,about\n',
        "pt.;patient, adult\r+/-;about\r\x1a",
        "pt.\tpatient, adult\r\n'+/-\tabout\r\n",
        'pt., "patient, adult"\n+/-, about\n',
        "sep=;\npt.;patient, adult\n+/-;about",
        "Abbreviations;\n;\nShort Form;LONG_FORM\npt.;patient, adult\n;\n+/-;about",
        "Ward list, 2024\n\nMeaning;Name;Abbreviation\npatient, adult;Ann;pt.\nabout;Bo;+/-",
        "# kept by the ward\nentry;expansion;;\n\u200bpt.\xa0;patient,  adult;;\n\ufeffentry;expansion;;\n+/-;about;;",
    ],
)
def test_tables_as_people_save_them(table, name):
    assert entries(table, name) == {"pt.": "patient, adult", "+/-": "about"}


@pytest.mark.parametrize(
    "header", ["Bedeutung;Abkürzung", "Signification;Abréviation", "Significado;Abreviatura", "Betekenis;Afkorting"]
)
def test_headings_in_other_languages(header):
    assert entries(f"{header}\npatient;pt.") == {"pt.": "patient"}


def test_commas_in_a_table_of_one_column():
    whole = {"anemia, hemolytic": None, "gout": None}
    assert entries("Term\nanemia, hemolytic\ngout") == entries("anemia, hemolytic\ngout", "a.tsv") == whole
    with pytest.warns(InputWarning, match="a.csv:1: read as the entry 'anemia' and its expansion"):
        assert entries("anemia, hemolytic\ngout") == {"anemia": "hemolytic", "gout": None}


def test_a_word_that_could_be_a_heading_is_an_entry_further_down():
    assert list(entries("pt.,patient\nunit,ward\nx,y")) == ["pt.", "unit", "x"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("entry,expansoin\na,b", "a.csv:1: unknown column 'expansoin'. Did you mean 'expansion'"),
        ("entry,type,Type\na,b,c", "a.csv:1: more than one column is named 'type'"),
        ("a,b\nc,d,e", "a.csv:2: the row has more than the 2 columns"),
        ("entry,expansion\n,b", "a.csv:2: the row has no entry"),
        ('a,b\nc,"d\ne,f', "a.csv:2: the row, which runs to line 3, has a stray or unclosed quote"),
    ],
)
def test_mistakes(table, message):
    with pytest.raises(InputError, match=message):
        entries(table)
