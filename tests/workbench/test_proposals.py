import io

import openpyxl
import pytest
from workbench.test_corrections import CUT, MOVED, PACK, built, wanted

from exttok import ExttokError, limits
from exttok.workbench import reviews
from exttok.workbench.additions import with_additions
from exttok.workbench.builds import tokenizer_of
from exttok.workbench.corpora import corpus_of_paths, corpus_of_upload
from exttok.workbench.lessons import Excerpts
from exttok.workbench.list_imports import Choices, imported, with_list
from exttok.workbench.proposals import Verdict, proposed, switched_off, with_proposal

RULE = {"id": "b", "rule": 'if "a" then drop'}


def words(build, text):
    return " | ".join(token.form for token in tokenizer_of(build)(text).tokens)


@pytest.mark.parametrize(
    ("before", "additions", "after"),
    [
        ("disable: []  # ids\n", {"disable": ("x",)}, "disable: [x]  # ids\n"),
        ("disable: w\n", {"disable": ("x",)}, "disable: [w, x]\n"),
        ("disable:\n- w  # why\nname: n\n", {"disable": ("x",)}, "disable:\n- w  # why\n- x\nname: n\n"),
        ("disable:  # ids\n", {"disable": ("x",)}, "disable: [x]  # ids\n"),
        (
            "rules:  # mine\nname: n\n",
            {"rules": [RULE]},
            'rules:  # mine\n  - id: b\n    rule: if "a" then drop\nname: n\n',
        ),
        ("# rules:\n", {"rules": [RULE]}, '# rules:\n\nrules:\n  - id: b\n    rule: if "a" then drop\n'),
        ("rules: [{id: a}]\n", {"rules": [RULE]}, 'rules: [{id: a}, {id: b, rule: if "a" then drop}]\n'),
        (
            "rules:\n    -   id: a\n        rule: >\n            if x\n",
            {"rules": [RULE]},
            'rules:\n    -   id: a\n        rule: >\n            if x\n\n    - id: b\n      rule: if "a" then drop\n',
        ),
        (
            "repositories:\n  a: {remove: [x]}\n",
            {"repositories": {"a": {"remove": ("y",)}, "b": {"file": "b.csv"}}},
            "repositories:\n  a: {remove: [x, y]}\n  b:\n    file: b.csv\n",
        ),
    ],
)
def test_additions_keep_the_layout(before, additions, after):
    assert with_additions(PACK + before, additions) == PACK + after


def test_an_addition_that_an_alias_would_repeat_is_refused():
    with pytest.raises(ExttokError, match=r"paste it in yourself:\ndisable: \[x\]"):
        with_additions(PACK + "disable: &ids [w]\noverrides: *ids\n", {"disable": ("x",)})


@pytest.mark.parametrize(
    ("text", "written", "changes", "excerpt"),
    [
        ("a b c d in bay 7 or bay 8", "a | b | c | d | in | bay 7 | or | bay | 8", {"t5": CUT}, "c d in bay 7 or"),
        ("Fine. Ask zorp. He knows.", "Fine | . || Ask | zorp. || He | knows | .", {"t3": CUT}, "Ask zorp. He knows."),
        ("no pain\nslept well\nate", "no | pain || slept | well | ate", {"t1": MOVED}, "no pain\nslept well"),
    ],
)
def test_a_lesson_is_short_and_leaves_out_what_looks_like_its_correction(workspace, text, written, changes, excerpt):
    lessons = Excerpts(tokenizer_of(built(workspace)), text, wanted(text, written, **changes)).lessons()
    assert [lesson.text for lesson in lessons] == [excerpt]


def test_a_lesson_keeps_the_context_that_its_reading_needs(workspace):
    text, rule = "go a b c d e bay 7", 'if "go" token token token token token "bay" then type $7 as Unit'
    build = built(workspace, PACK + f"rules: [{{id: far, rule: {rule}}}]\n")
    tokens = wanted(text, "go | a | b | c | d | e | bay 7", t6=CUT)
    assert [lesson.text for lesson in Excerpts(tokenizer_of(build), text, tokens).lessons()] == [text]


def test_a_refused_change_is_spared_and_becomes_a_test(workspace):
    text, build = "no pain; slept well", built(workspace)
    tokens = wanted(text, "no | pain | ; || slept | well", t2=MOVED)
    corpus = corpus_of_upload("note.txt", b"ate well; walked far\n\nsee 12; 13 too", 0)
    changes = {each["text"]: each for each in proposed(workspace, build, text, tokens, [], None)["rule"]["changes"]}
    assert (changes["; slept"]["old"], changes["; slept"]["new"]) == ("; | slept", "; || slept")
    refusal = Verdict("12; 13", [(0, 2, None, None), (2, 3, None, None), (4, 6, None, None)], [])
    rule = proposed(workspace, build, text, tokens, [refusal], corpus)["rule"]
    assert "; 13" not in [change["text"] for change in rule["changes"]]
    taught = built(workspace, with_proposal(PACK, rule["additions"]))
    assert "12; 13" in rule["additions"]
    assert reviews.tested(workspace, taught)["failures"] == []
    assert proposed(workspace, taught, text, tokens, [], corpus) == {"rule": None, "obstacle": None}


def test_unticking_the_correction_itself_is_named_as_a_contradiction(workspace):
    tokens, refusal = wanted("bay 7", "bay 7", t0=CUT), Verdict("bay 7", [(0, 3, None, None), (4, 5, None, None)], [])
    answer = proposed(workspace, built(workspace), "bay 7", tokens, [refusal], None)
    assert answer["rule"] is None
    assert "“bay 7”" in answer["obstacle"]


def test_an_inherited_or_own_rule_is_switched_off_and_the_tests_pass(workspace):
    source = PACK + 'rules: [{id: own, rule: if "a" "b" then merge, examples: [a b => a b]}]\n'
    for name in ("own", "email"):
        source = with_proposal(source, switched_off(workspace, built(workspace, source), name))
    assert "disable: [own, email]" in source
    assert reviews.warned(workspace, built(workspace, source)) == []
    assert words(built(workspace, source), "a b x@y.org").startswith("a | b | x | @")
    assert reviews.tested(workspace, built(workspace, source))["failures"] == []


def test_a_switch_that_would_do_nothing_is_refused(workspace):
    with pytest.raises(ExttokError, match="'mine' is written in your own pack"):
        switched_off(workspace, built(workspace, PACK + "repositories: {mine: {entries: [a b]}}\n"), "mine")


def test_a_corpus_names_what_it_leaves_out(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "HELD_CORPUS_CHARACTERS", 10)
    for name, data in {"a.txt": b"Fine.", "b.txt": b"\0\1\2", "c.txt": b"Far too long.", "d.txt": b"x"}.items():
        (tmp_path / name).write_bytes(data)
    corpus = corpus_of_paths("notes", [tmp_path])
    assert [passage.text for passage in corpus.passages] == ["Fine."]
    assert "b.txt" in corpus.notes[0]
    assert "c.txt: this text and all after it are left out" in corpus.notes[1]
    with pytest.raises(ExttokError, match="no text to use"):
        corpus_of_paths("notes", [tmp_path / "b.txt"])


def test_a_workbook_is_imported_with_its_codes(workspace):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["Our glossary"], [], ["Code", "Term", "Meaning", "Type"], [42, "+ve", "positive", "result"]):
        book.active.append(row)
    book.active["A4"].number_format = "00000"
    book.save(data)
    table = imported(built(workspace), "terms.xlsx", data.getvalue(), Choices())
    assert table["text"] == "Term,Meaning,Code,Type\n'+ve,positive,00042,result\n"
    (workspace.pack("clinic").folder / "terms.csv").write_text(table["text"])
    source = with_list(with_list(PACK, "terms", {"entry": "Old", "tag": "Gone"}), "terms", table["columns"])
    [token] = tokenizer_of(built(workspace, source))("+ve").tokens
    assert dict(token.attributes) == {"Code": "00042", "Type": "result"}


@pytest.mark.parametrize(
    ("name", "data", "choices", "text"),
    [
        ("a.txt", b"day ward\nx, y\n", Choices(), 'Term\nday ward\n"x, y"\n'),
        ("a.csv", b"twice;bd\nonce;od\n", Choices(entry=1, expansion=0), "Term,Meaning\nbd,twice\nod,once\n"),
        ("a.csv", b"Kurz,Lang\nbd,twice\n", Choices(has_header=True), "Kurz,Lang\nbd,twice\n"),
        ("a.csv", b"Term,Meaning\nbd,twice\n", Choices(expansion=-1), "Term,Meaning\nbd,twice\n"),
    ],
)
def test_the_columns_of_an_import_can_be_chosen(workspace, name, data, choices, text):
    assert imported(built(workspace), name, data, choices)["text"] == text


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [("a.xls", b"x", "save it as"), ("a.xlsx", b"PK\3\4x", "a.xlsx: "), ("a.csv", b"\n", "no rows")],
)
def test_a_file_that_is_no_list_is_refused(workspace, name, data, message):
    with pytest.raises(ExttokError, match=message):
        imported(built(workspace), name, data, Choices())
