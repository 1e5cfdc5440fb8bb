"""Whatever a file holds, a reader gives text or an ExttokError, and a writer gives its format."""

import csv
import gzip
import io
import json
from contextlib import suppress
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import conllu
import pytest
from hypothesis import given
from hypothesis import strategies as st

import exttok
from exttok.errors import ExttokError, collected_notices
from exttok.files.decoding import decode
from exttok.formats.inputs import READERS, InputOptions, Inputs
from exttok.formats.passages import View
from exttok.formats.writers import written
from exttok.packs.repository_files import file_rows

SAMPLES = Path(__file__).parent / "samples"
SEEDS = {
    **{name: f"notes.{name}" for name in ("jsonl", "json", "csv", "tsv")},
    "text": "note.txt",
    "lines": "note.txt",
    "pubmed": "pubmed.xml",
    "xml": "pubmed.xml",
    "jats": "article.nxml",
    "bioc": "collection.xml",
    "html": "page.html",
    "rtf": "letter.rtf",
    "medline": "records.nbib",
    "ris": "records.ris",
    "pubtator": "records.pubtator",
    "cda": "summary.cda",
    "fhir": "bundle.fhir",
    "hl7": "results.hl7",
}
SPLINTERS = [
    *(bytes([byte]) for byte in b"\"'\\{}[]<>&;,:|\t\r\n\0\xff\xc3 -9"),
    *(b"\xef\xbb\xbf", b"\xff\xfe", b"\x1f\x8b", b"null", b"1e999", b"\\ud800", b"\\u0000", b"sep=", b"text", b"&#0;"),
    *(b"<![CDATA[", b"<!--", b"&#xD800;", b"<text>", b"<offset>", b"<sentence/>", b"<PMID/>", b"<article-id/>"),
    *(
        b"\\u",
        b"\\uc-1",
        b"\\bin999",
        b"\\ansicpg0",
        b"\\ansicpg37",
        b"\\'",
        b"\\f",
        b'"passages": [{}], ',
        b"9" * 5_000,
    ),
]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 30), st.sampled_from(SPLINTERS) | st.binary(max_size=4)), max_size=5
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.text(max_size=3),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["id", "text", "documents", "passages", "sentences", "offset"]), inner)
    ),
    max_leaves=8,
)
TEXTS = st.lists(st.sampled_from(["Red Cross", "aka.", " ", "\n", "\r", ". A"]) | st.characters(), max_size=12)


def edited(data, edits):
    for share, removed, added in edits:
        at = int(share * len(data))
        data = data[:at] + added + data[at + removed :]
    return data


def check_reading(data, name, skip_errors):
    Path("input").write_bytes(data)
    with collected_notices([]):
        try:
            for record in Inputs([Path("input")], InputOptions(name, skip_errors=skip_errors)).records():
                assert isinstance(record.name, str) and isinstance(record.text(), str)
        except ExttokError as error:
            assert not skip_errors and str(error).startswith("input")


@pytest.mark.parametrize("name", SEEDS)
@given(edits=EDITS, skip_errors=st.booleans(), guess_format=st.booleans())
def test_damaged_samples(name, edits, skip_errors, guess_format):
    data = edited((SAMPLES / SEEDS[name]).read_bytes(), edits)
    check_reading(data, None if guess_format and b"<" in data else name, skip_errors)


@given(st.lists(st.sampled_from(SPLINTERS) | st.binary(max_size=9)), st.sampled_from([None, *READERS]), st.booleans())
def test_noise(pieces, name, skip_errors):
    check_reading(b"".join(pieces), name, skip_errors)


@given(EDITS, st.booleans())
def test_damaged_gzip(edits, skip_errors):
    check_reading(edited(gzip.compress(b"some words\n" * 9, mtime=0), edits), None, skip_errors)


@given(VALUES, st.sampled_from(["json", "jsonl", "bioc"]), st.booleans())
def test_json_of_any_shape(value, name, skip_errors):
    check_reading(json.dumps(value).encode(), name, skip_errors)


@given(EDITS, st.sampled_from(["a.csv", "a.tsv", "a.txt"]), st.sampled_from([[], ["skip", "entry"]]))
def test_damaged_repositories(edits, name, columns):
    data = edited(b'entry,meaning,type\npt.,patient,\n"a, b",c,Word\n', edits)
    with collected_notices([]), suppress(ExttokError):
        assert all(row.text == row.text.strip() != "" for row in file_rows(decode(data, name), Path(name), columns))


VIEWS = st.sampled_from([View(expand, multi) for expand in (False, True) for multi in (False, True)])


@cache
def tokenizer():
    return exttok.load("javatok")


@given(TEXTS.map("".join), TEXTS.map("".join), VIEWS)
def test_any_text_and_name_give_valid_output(text, name, view):
    document = tokenizer()(text)

    def output(format_name):
        return written(format_name, tokenizer(), document, name, view).encode(errors="backslashreplace").decode()

    count = len(document.sentences)
    records = list(map(json.loads, output("jsonl").splitlines()))
    assert [record["text"] for record in records] == [sentence.text for sentence in document.sentences]
    tokens = sum(len(record["tokens"]) for record in records)
    assert list(map(len, csv.reader(io.StringIO(output("csv"), newline="")))) == [13] * (tokens + 1)
    assert output("text").count("\n") == output("tagged").count("\n") == count
    assert len(conllu.parse(output("conllu"))) == count
    assert len(ElementTree.fromstring(output("bioc")).findall(".//sentence")) == count
    assert len(ElementTree.fromstring(output("vertical"))) == count
    assert all(line.count("\t") == 2 for line in output("brat").splitlines())
