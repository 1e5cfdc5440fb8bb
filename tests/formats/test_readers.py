import gzip
import json
import os

import pytest

from exttok.errors import InputError
from exttok.formats.inputs import Inputs

EXPECTED = {
    "notes.csv": [
        ("n1", 'Pain eased, then came back. She said "no".'),
        ("n2", "The café was 37°C.\nMüller left."),
        ("n3", "No change; 1.5 mg given."),
    ],
    "notes.tsv": [
        ("n1", 'Pain eased, then came back. She said "no".'),
        ("n2", "The café was 37°C."),
        ("n3", "No change; 1.5 mg given."),
    ],
    "notes.jsonl": [("n1", "Pain eased, then came back."), ("1.10", "It was 37°C.\nMüller left.")],
    "notes.json": [("n1", "Pain eased, then came back."), ("n2", "It was 37°C. Müller left.")],
    "pubmed.xml": [
        ("101", "Ca2+ in E. coli\n\nTo count cells at 37°C\n\nFew grew (p < 0.05). Müller cells did not."),
        ("102", "A whole book\n\nIt is long."),
        ("103", "One chapter"),
    ],
    "article.nxml": [
        (
            "PMC77",
            "TNF-α in mice\n\nMüller cells grew.\n\nMethods\n\nWe fed db/db mice 1 for n days.\n\n"
            "Table 1\n\ndose\n\n5 mg\n\nThanks.",
        )
    ],
    "collection.xml": [("d1", "Müller cells\nthey grew at 37°C."), ("d2", "\n\nonetwo")],
    "page.html": [
        (
            "page.html",
            "Ward news\n\nThe café opens\n\nMüller said H2O is free & cold, and 1 < 2.\nCome early\n\n"
            "tea\n\nmilk\n\na  b\nc",
        )
    ],
    "letter.rtf": [
        ("letter.rtf", "Ward note\n\nThe café gave 5 μg of TNF-α, “twice”.\nSee the notes 😀\n\nда\n\n{no}")
    ],
    "records.nbib": [
        ("201", "Müller cells grow at 37°C.\n\nBACKGROUND: Few grew in the café.\n\nMETHODS: We fed them."),
        ("202", "Ein Titel."),
    ],
    "records.ris": [("r1", "Müller cells grow\n\nFew grew at 37°C."), ("10.1/x", "The café")],
    "records.pubtator": [("301", "Müller cells\nThey grew at 37°C in a café."), ("302", "A title alone.")],
    "summary.cda": [
        (
            "summary.cda",
            "Discharge summary\n\nMedications\n\naspirin\n\n81\n\n1\n\nPlan\n\nKeep the café at 37°C.\nMüller stays.",
        )
    ],
    "bundle.fhir": [("Patient/p1", "Müller left the café.\n\nIt was 37°C."), ("DocumentReference/d1", "Pain eased.")],
    "results.hl7": [
        ("m1", "Müller cells grew at 37°C & in the\ncafé.\nCount 10^5.\n\nCall back\nsoon."),
        ("m2", "Pain eased."),
    ],
}
FORMS = {
    "clean": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "mac": lambda text: text.replace("\n", "\r").encode("mac_roman"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "blank lines around": lambda text: f"\n\n{text}\n\n".encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", EXPECTED)
def test_each_sample_in_each_form(read, samples, name, form):
    found = read(name, FORMS[form]((samples / name).read_text(encoding="utf-8")))
    assert [(name, text.replace("\r\n", "\n").replace("\r", "\n")) for name, text in found] == EXPECTED[name]


@pytest.mark.parametrize("name", [name for name in EXPECTED if not name.startswith("notes.")])
def test_markup_is_known_by_its_content(read, samples, name):
    found = read("download.txt", (samples / name).read_bytes())
    assert [text for _, text in found] == [text for _, text in EXPECTED[name]]


@pytest.mark.parametrize("name", EXPECTED)
def test_an_empty_file_has_no_text(read, name):
    assert not any(text for _, text in read(name, b""))


@pytest.mark.parametrize(
    "table",
    [
        'id,text\n1,"One, two."\n2,Three\n',
        "id;text\n1;One, two.\n2;Three\n",
        "id\ttext\n1\tOne, two.\n2\tThree\n",
        "id|text\n1|One, two.\n2|Three\n",
        "sep=;\nid;text\n1;One, two.\n2;Three\n",
        'Notes, by ward\n\nid,text\n1,"One, two."\n2,Three\n',
        "Text;\n;\nid;text\n1;One, two.\n;\n\n2;Three\n;\n",
        ' ID , Text \n1,"One, two."\n2,Three\n',
        'TEXT,Id,,\n"One, two.",1,,\nThree,2\n',
        'id, text\n1, "One, two."\n2,Three\n',
        'id,text\n1,"One, two."\n\ufeffid,text\n2,Three\n',
        'PMID,Abstract\n1,"One, two."\n2,Three\n',
    ],
)
def test_tables_as_people_save_them(read, table):
    assert read("a.csv", table) == [("1", "One, two."), ("2", "Three")]


def test_a_table_of_one_column_needs_no_quotes(read):
    assert read("a.csv", 'text\nOne, two; three\n"Four, five"\n') == [
        ("a.csv:2", "One, two; three"),
        ("a.csv:3", "Four, five"),
    ]


@pytest.mark.parametrize("first", ['"Stop," she said.', '"Never closed'])
def test_quotes_are_text_in_a_tsv_that_does_not_quote(read, first):
    rows = [("1", first), ("2", 'A nail of 2"'), ("3", '"Whole."')]
    assert read("a.tsv", "id\ttext\n" + "".join(f"{name}\t{text}\n" for name, text in rows)) == rows


def test_a_tsv_from_a_spreadsheet_quotes(read):
    assert read("a.tsv", 'id\ttext\n1\t"a ""b""\nc"\n') == [("1", 'a "b"\nc')]


def test_a_short_row_is_read_and_announced(read, notices):
    assert read("a.csv", "id,text,ward\n1,a\n2,b") == [("1", "a"), ("2", "b")]
    assert len(notices) == 1 and notices[0].startswith("a.csv:2: the row lacks its last cells")


def test_a_cell_may_be_long(read):
    assert read("a.csv", "id,text\n1," + "word " * 100_000) == [("1", "word " * 100_000)]


def test_fields_are_chosen(read, samples):
    options = {"text_fields": ("Title", "text"), "id_field": "year"}
    assert read("a.jsonl", (samples / "notes.jsonl").read_bytes(), **options)[0] == (
        "2020",
        "A café\n\nPain eased, then came back.",
    )
    assert read("a", "Year;Title;Text\n7;A;B", **options) == [("7", "A\n\nB")]
    assert read("a", '{"a": {"b": ["x", "y"]}}', text_fields=("a.b",)) == [("a:1", "x\n\ny")]


def test_a_json_array_is_streamed(read):
    records = [{"id": str(number), "text": 'a "b" \\ é' * (number % 90)} for number in range(3_000)]
    assert read("a.json", json.dumps(records, indent=1)) == [tuple(record.values()) for record in records]


def test_lines_end_only_at_line_ends(read):
    assert read("a", "one\u2028two\r\n\r\nthree\rfour", format="lines") == [
        ("a:1", "one\u2028two"),
        ("a:3", "three"),
        ("a:4", "four"),
    ]


def test_rtf_with_letters_that_are_not_escaped(read, notices):
    assert read("a.rtf", "{\\rtf1 caf\\'e9 β}") == [("a.rtf", "café β")] and not notices
    assert read("a.rtf", b"{\\rtf1 caf\xe9}") == [("a.rtf", "café")] and "are read as cp1252" in notices[0]


def test_other_xml_loses_its_tags(read):
    page = "<notes><note><by>Ward</by><body><b>It</b> was <drug>aspirin</drug>.<p>Yes</p></body></note></notes>"
    assert read("a.xml", page) == [("a.xml", "Ward\n\nIt was aspirin.\n\nYes")]


@pytest.mark.parametrize("name", ["records.nbib", "records.ris"])
def test_citations_pasted_from_a_page(read, samples, name):
    assert (
        read("a.txt", (samples / name).read_text(encoding="utf-8").replace("  - ", "\xa0\xa0–\xa0")) == EXPECTED[name]
    )


@pytest.mark.parametrize("text", ["PMID- 1 is the paper.", "TY - thank you\nfor this", "MSH: normal", "a|b|c"])
def test_prose_that_starts_like_a_format_is_prose(text_of, text):
    assert text_of("a.txt", text) == text


def test_a_file_with_none_of_the_expected_records_says_so(read, notices):
    assert read("a.xml", "<collection><item>Text</item></collection>") == []
    assert notices == ["a.xml: read as bioc, it holds no text"]


def test_blocks_end_sentences(sentences, samples):
    found = [each["text"] for each in sentences(samples / "page.html", "--newlines", "space")]
    assert found[:2] == ["Ward news", "The café opens"] and found[-3:-1] == ["tea", "milk"]


def test_bioc_keeps_its_offsets_and_its_passages_apart(sentences, samples, save):
    expected = [("d1", 0, "Müller cells"), ("d1", 13, "they grew at 37°C."), ("d2", 2, "one"), ("d2", 5, "two")]
    passages = [{"offset": start, "text": text} for _, start, text in expected]
    documents = [{"id": "d1", "passages": passages[:2]}, {"id": "d2", "passages": [{"sentences": passages[2:]}]}]
    for path in (samples / "collection.xml", save("a.json", json.dumps([{"source": "", "documents": documents}]))):
        assert [(each["doc"], each["start"], each["text"]) for each in sentences(path)] == expected


def test_overlapping_bioc_passages_are_moved_and_announced(read, notices):
    passages = [{"offset": 0, "text": "one"}, {"offset": 0, "text": "two"}]
    assert read("a.json", json.dumps({"id": "d", "passages": passages})) == [("d", "one\ntwo")]
    assert "passages overlap" in notices[0]


ARTICLE = "<MedlineCitation><PMID>1</PMID><ArticleTitle>{}</ArticleTitle></MedlineCitation>\n"
GOOD = '{"text": "good"}\n'


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.jsonl", GOOD + '{"text": "cut\n' + GOOD, "a.jsonl:2: not valid JSON"),
        ("a.jsonl", GOOD + '{"txt": "x"}\n' + GOOD, "a.jsonl:2: no field 'text' among 'txt'.*--text-field"),
        ("a.jsonl", GOOD + '{"text": {}}\n' + GOOD, "a.jsonl:2: the field 'text' is not text"),
        ("a.jsonl", GOOD + '"text"\n' + GOOD, "a.jsonl:2: a record is an object"),
        ("a.jsonl", GOOD + "[" * 100_000 + "\n" + GOOD, "a.jsonl:2: the JSON is nested deeper"),
        ("a.json", f"[{GOOD}, {{}},\n{GOOD}]", "a.json:2: no field 'text'"),
        ("a.csv", "id,text\n1,good\n2,one, two\n3,good", "a.csv:3: the header has 2 columns and this row has 3"),
        ("a.csv", "id,text\n1,good\n2\n3,good", "a.csv:3: the header has 2 columns and this row has 1"),
        ("a.csv", 'id,text\n1,good\n2,"a"b\n3,good', "a.csv:3: the row has a stray or unclosed quote"),
        (
            "a.xml",
            f"<PubmedArticleSet>{''.join(map(ARTICLE.format, ['good', '&zzz;', 'good']))}</PubmedArticleSet>",
            "a.xml:2: the entity &zzz; is unknown",
        ),
    ],
    ids=range(10),
)
def test_a_bad_record_stops_the_run_or_is_counted(read, notices, name, content, message):
    with pytest.raises(InputError, match=message):
        read(name, content)
    assert [text for _, text in read(name, content, skip_errors=True)] == ["good", "good"]
    assert len(notices) == 2 and notices[1] == "skipped 1 bad record"


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "Title\nid,tekst\n1,x", "a.csv:2: no field 'text' among 'id', 'tekst'.*Did you mean 'tekst'"),
        ("a.csv", "id,text,Text \n1,x,y\n".replace("text", "TEXT"), "a.csv:1: more than one field is named 'text'"),
        ("a.csv", 'id,text\n1,"open\n2,x\n', "a.csv:2: the row, which runs to line 3, has a stray"),
        ("a.json", '[{"text": "a"},\n{"text": "b"}', "a.json:2: not valid JSON: the brackets"),
        ("a.json", '[{"text": "a"},\n{"text": b}]', "a.json:2: not valid JSON: Expecting value"),
        ("a.xml", "\n<a>\n<b></a>", "a.xml:3: not valid XML: mismatched tag"),
        ("a.xml", "<a>\n<b>text", "a.xml:2: not valid XML: the file is cut short"),
        ("a.xml", "<article><para>x</para></article>", "a.xml:1: this <article> has no <front> or <body>"),
        ("a.rtf", "{\\rtf1 text", "a.rtf:1: the RTF is cut short"),
        ("a.ris", "TY  - JOUR\nTI  - Cut", "a.ris:1: the record is cut short"),
        ("a.nbib", "PMID- 1\nTI  - A\n\nTI  - B", "a.nbib:4: a second TI"),
        ("a.pubtator", "1|t|A\nwrapped", "a.pubtator:2: a PubTator line is"),
        ("a.rtf", "plain", "a.rtf:1: not RTF"),
    ],
)
def test_a_bad_file_is_refused(read, name, content, message):
    with pytest.raises(InputError, match=message):
        read(name, content)


def test_folders_are_read_in_order_without_clutter(sentences, save):
    for name in ["in/b.txt", "in/a/c.txt", "in/.git/x", "in/.DS_Store", "in/b.txt.md5", "in/Thumbs.db"]:
        save(name, "word")
    os.symlink("..", "in/a/loop")
    assert [each["doc"] for each in sentences("in", "-", stdin="word")] == ["in/a/c.txt", "in/b.txt", "stdin"]


def test_a_damaged_file_is_named_and_the_others_go_on(tokenize, save):
    save("in/a.png", b"\x89PNG")
    save("in/b.gz", gzip.compress(b"lost")[:-5])
    save("in/c.txt", "kept")
    stopped, skipped = tokenize("in"), tokenize("in", "--skip-errors")
    assert (stopped.exit_code, stopped.stdout) == (2, "kept\n")
    assert [line.partition(":")[0] for line in stopped.stderr.splitlines()[:2]] == ["in/a.png", "in/b.gz"]
    assert stopped.stderr.splitlines()[2].startswith("2 files could not be read; with --skip-errors")
    assert (skipped.exit_code, skipped.stdout) == (0, "kept\n")
    assert skipped.stderr.splitlines()[-1] == "skipped 2 bad records"


def test_a_missing_file_is_found_before_any_work(tokenize, save):
    result = tokenize(save("note.txt", "word"), "notes.txt")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr == "notes.txt: there is no such file. Did you mean 'note.txt'?\n"


def test_a_closed_standard_input_is_named(monkeypatch):
    monkeypatch.setattr("sys.stdin", None)
    with pytest.raises(InputError, match="stdin: it is closed"):
        list(Inputs([]).records())


def test_standard_input_may_be_gzip_in_any_format(tokenize):
    assert tokenize("-i", "jsonl", stdin=gzip.compress(GOOD.encode())).stdout == "good\n"
    assert tokenize("-i", "html", "--text", "<p>a<p>b").stdout == "a\nb\n"
