"""A change in a table changes its row in the file, and nothing else."""

import csv
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exttok import ExttokError
from exttok.formats.display import one_line
from exttok.packs.repository_files import file_rows
from exttok.workbench.entry_tables import EntryList, RowChange, table_page

HEAD = "format: 1\nrepositories:\n  words:\n"
NEW = {"entry": "c.", "expansion": "see"}


def changed(text, row, cells, file="pack.yaml", columns=()):
    listed = EntryList("words", file, file.endswith(".yaml"), list(columns))
    entries = {each["index"]: each["cells"]["entry"] for each in table_page(listed, text, None, "", 0)["rows"]}
    return table_page(listed, text, RowChange(row, entries.get(row), cells), "", 0)


@pytest.mark.parametrize(
    ("before", "row", "cells", "after"),
    [
        ("entries: [a., b.]  # two", None, {"entry": "c."}, "entries: [a., b., c.]  # two"),
        ("entries: [a., b.]", None, NEW, "entries: [a., b., {c.: see}]"),
        ("entries: [a., b.]", 0, {"type": "Unit"}, "entries: [{a.: {type: Unit}}, b.]"),
        ("entries: [a., b.]", 0, None, "entries: [b.]"),
        ("entries: [a., b.]", 1, None, "entries: [a.]"),
        ("entries: [a.]", 0, None, "entries: []"),
        ("entries: []", None, {"entry": "a, b"}, "entries: ['a, b']"),
        ("entries: {a.: one}", None, {"entry": "b."}, "entries: {a.: one, b.: ''}"),
        ("entries:\n      - a.  # why", 0, {"expansion": "one"}, "entries:\n      - a.: one  # why"),
        ("entries:\n      - a.  # why\n      - b.", 0, None, "entries:\n      # why\n      - b."),
        ("entries:\n    - a.", 0, None, "entries: []"),
        ("entries:\n      a.:\n      b.: two", 0, {"expansion": "one"}, "entries:\n      a.: one\n      b.: two"),
        ("entries:\n      a.: one\n    # end", None, NEW, "entries:\n      a.: one\n      c.: see\n    # end"),
        ("entries:\n      a.:\n        tag: [NN, JJ]", 0, {"entry": "b."}, "entries:\n      b.: {tag: NN JJ}"),
        ("entries:", None, NEW, "entries:\n      - c.: see"),
        ("type: Unit", None, NEW, "type: Unit\n    entries:\n      - c.: see"),
    ],
)
def test_entries_in_yaml(before, row, cells, after):
    assert changed(f"{HEAD}    {before}\nrules: []\n", row, cells)["text"] == f"{HEAD}    {after}\nrules: []\n"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("format: 1  # one", "format: 1  # one\n\nrepositories:\n  words:\n    entries:\n      - c.: see"),
        ("repositories:\nrules: []\n", "repositories:\n  words:\n    entries:\n      - c.: see\nrules: []\n"),
        ("repositories: {a: {}}\n", "repositories: {a: {}, words: {entries: [{c.: see}]}}\n"),
    ],
)
def test_the_first_row_makes_the_repository(before, after):
    assert changed(before, None, NEW)["text"] == after


@pytest.mark.parametrize(
    "body",
    [
        "    entries: &shared [a.]\n  others:\n    entries: *shared\n",
        "    entries:\n      a.:\n        # why\n        type: Unit\n",
    ],
)
def test_a_change_that_would_touch_more_than_its_row_is_refused(body):
    with pytest.raises(ExttokError, match="edit its text"):
        changed(HEAD + body, 0, {"entry": "b."})


@pytest.mark.parametrize(
    ("file", "before", "row", "cells", "after"),
    [
        (
            "a.csv",
            "Our list\n\nTerm;Meaning;Sum\n# note\na.;one;=1+1\n",
            0,
            {"expansion": "x;y"},
            'Our list\n\nTerm;Meaning;Sum\n# note\na.;"x;y";=1+1\n',
        ),
        ("a.csv", 'entry,note\n"a.","two\nlines"\n"b.",\n', 0, None, 'entry,note\n"b.",\n'),
        ("a.csv", 'entry,note\na.,"two\nlines"\n', 0, {"entry": "b."}, 'entry,note\nb.,"two\nlines"\n'),
        ("a.csv", "entry,meaning", None, {"entry": "+ve", "expansion": "=A1"}, "entry,meaning\n'+ve,'=A1\n"),
        ("a.csv", "", None, NEW, "c.,see\n"),
        ("a.csv", "entry\na.\n", None, {"entry": "1,2-diol"}, 'entry\na.\n"1,2-diol"\n'),
        ("a.tsv", "", None, NEW, "c.\tsee\n"),
        ("a.tsv", 'entry\tmeaning\n"5\tinch\n', None, {"entry": '6"'}, 'entry\tmeaning\n"5\tinch\n6"\t\n'),
        ("a.txt", "# ours\na.\n\nb.\n", 1, {"entry": "-ve"}, "# ours\na.\n\n-ve\n"),
    ],
)
def test_entries_in_files(file, before, row, cells, after):
    assert changed(before, row, cells, file)["text"] == after


@pytest.mark.parametrize(
    ("row", "cells", "message"),
    [(0, {"entry": " "}, "needs an entry"), (5, None, "no longer"), (None, {"entry": "# a"}, "or a comment")],
)
def test_a_bad_change_is_refused(row, cells, message):
    with pytest.raises(ExttokError, match=message):
        changed("entry,meaning\na.,one\n", row, cells, "a.csv")


def test_a_change_does_not_hit_a_row_that_has_moved_up():
    with pytest.raises(ExttokError, match="no longer"):
        table_page(EntryList("words", "a.txt", False), "b.\n", RowChange(0, "a.", None), "", 0)


CELLS = st.text("aé😀 ,;:'\"|=+-@{}[]&*!%\\?", min_size=1, max_size=6).map(one_line).filter(bool)


@given(CELLS, CELLS)
def test_any_text_comes_back_from_yaml(entry, expansion):
    cells = {"entry": entry, "expansion": expansion}
    for layout in ("[a.]", "{a.: one}", "\n      - a.", "\n      a.: one"):
        assert changed(f"{HEAD}    entries: {layout}\n", None, cells)["rows"][-1]["cells"] == cells


@given(CELLS.filter(lambda cell: cell[0] != "'"))
def test_any_text_reaches_the_pack_from_a_csv_file_and_none_is_a_formula(entry):
    text = changed("entry;meaning\na.;one\n", None, {"entry": entry}, "a.csv")["text"]
    assert file_rows(text, Path("a.csv"), ())[-1].text == entry
    assert not list(csv.reader(text.splitlines(), delimiter=";"))[-1][0].startswith(("=", "+", "-", "@"))


def test_a_long_list_is_searched_and_paged():
    listed, text = EntryList("words", "a.txt", False), "".join(f"Word{number}\n" for number in range(120))
    last = table_page(listed, text, None, "", 99)
    assert (last["page"], last["pages"], last["total"], last["rows"][0]["index"]) == (2, 3, 120, 100)
    assert [row["line"] for row in table_page(listed, text, None, "WORD119", 2)["rows"]] == [120]
