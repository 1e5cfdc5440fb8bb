"""Input that is meant to exhaust a reader, or to make it fetch something."""

import gzip
import json
import socket
import tracemalloc

import pytest

from exttok import limits
from exttok.errors import InputError
from exttok.formats.inputs import InputOptions, Inputs

LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
BACKWARDS = (
    "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in reversed(range(9))) + '<!ENTITY e0 "ha">'
)
ENDLESS_RECORDS = {
    "lines": ("", "word "),
    "jsonl": ('{"text": "', "word "),
    "json": ('[{"text": "', "word "),
    "csv": ('id,text\n1,"', "word " * 20 + "\n"),
    "tsv": ("id\ttext\n1\t", "word "),
    "pubmed": ("<PubmedArticleSet><MedlineCitation><ArticleTitle>", "word "),
    "jats": ("<article><body>", "<p>some words in a paragraph</p>"),
    "bioc": ('<collection><document id="', "word "),
    "xml": ("<!--", "word "),
    "html": ("<p>", "word "),
    "medline": ("PMID- 1\nAB  - ", "      some more words\n"),
    "ris": ("TY  - JOUR\n", "AB  - some more words\n"),
    "pubtator": ("1|t|", "word "),
    "cda": ("<ClinicalDocument><section><text>", "word "),
    "fhir": ('{"resourceType": "Patient", "name": [', "{}, "),
    "hl7": ("MSH|^~\\&|\r", "NTE|||word\r"),
    "rtf": ("{\\rtf1 ", "word "),
}


def peak_memory(action):
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def bomb(start, filler, megabytes):
    return gzip.compress(start.encode()) + gzip.compress((filler * (1_000_000 // len(filler))).encode()) * megabytes


@pytest.mark.parametrize("name", ENDLESS_RECORDS)
def test_a_record_that_unzips_to_gigabytes_is_refused_early(read, monkeypatch, name):
    monkeypatch.setattr(limits, "RECORD_CHARACTERS", 500_000)
    monkeypatch.setattr(limits, "DOCUMENT_CHARACTERS", 500_000)
    monkeypatch.setattr(limits, "RTF_BYTES", 1_000_000)
    data = bomb(*ENDLESS_RECORDS[name], megabytes=2_000)
    with pytest.raises(InputError, match=r"a.gz(:\d)?: .*larger than the limit of (500,000 characters|1 MB)"):
        read("a.gz", data, format=name)


def test_the_limit_is_on_a_record_and_not_on_a_file(read, notices, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_CHARACTERS", 300_000)
    record = f"<MedlineCitation><ArticleTitle>{'word ' * 200}</ArticleTitle></MedlineCitation>"
    assert len(read("a.xml", f"<PubmedArticleSet>{record * 1_000}</PubmedArticleSet>")) == 1_000
    lines = read("a", f"one\n{'word ' * 200_000}\nthree", format="lines", skip_errors=True)
    assert lines == [("a:1", "one"), ("a:3", "three")] and "a:2: the record is larger" in notices[0]


def test_a_row_has_limits_of_lines_and_cells(read, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_LINES", 1_000)
    with pytest.raises(InputError, match=r"a.csv:2: the row is longer than the limit of 1,000 lines"):
        read("a.csv", 'id,text\n1,"' + "\n" * 2_000)
    with pytest.raises(InputError, match=r"a.csv:2: the row has more than the limit of 1,000,000 separators"):
        read("a.csv", "id,text\n" + "," * 1_000_001)


@pytest.mark.parametrize(("name", "filler"), [("text", "word "), ("jsonl", '{"text": "%s"}\n' % ("word " * 200))])
def test_reading_takes_flat_memory(save, name, filler):
    path = save("a.gz", bomb("", filler, 20))
    sizes = []
    blocks = Inputs([path], InputOptions(name)).blocks(lambda stream: stream)
    assert peak_memory(lambda: sizes.append(sum(len(block.text) for block in blocks))) < 5_000_000
    assert sizes[0] > 19_000_000


@pytest.mark.parametrize(
    ("declarations", "body"),
    [
        (LAUGHS, "<a>&e9;</a>"),
        (LAUGHS + '<!ATTLIST a b CDATA "&e9;">', "<a/>"),
        (BACKWARDS, "<a>&e9;</a>"),
        (f'<!ENTITY e "{"x" * 4_000}">', f"<a>{'&e;' * 200_000}</a>"),
        (f'<!ENTITY e "{"x" * 4_000}">', f"<!-- {'x' * 2_000_000} --><a b='{'&e;' * 200_000}'/>"),
        (f'<!ENTITY e "{"<b/>" * 1_000}">', f"<a>{'&e;' * 50_000}</a>"),
        (f'<!ATTLIST b c CDATA "{"x" * 1_000_000}">', f"<a>{'<b/>' * 200_000}<</a>"),
    ],
    ids=["nested", "in a default", "declared late", "repeated", "in an attribute", "elements", "long default"],
)
def test_entities_cannot_blow_up(read, declarations, body):
    def attempt():
        with pytest.raises(InputError, match=r"a.xml:1: .*(limit|not well-formed)"):
            read("a.xml", f"<!DOCTYPE a [{declarations}]>{body}")

    assert peak_memory(attempt) < 50_000_000


def test_ordinary_entities_work(read):
    page = '<!DOCTYPE a [<!ENTITY b "beta"><!ENTITY c "&b;-cell &amp;">]><a>&c; &mu;&#233;</a>'
    assert read("a.xml", page) == [("a.xml", "beta-cell & μé")]


@pytest.fixture
def server():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/x"
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_nothing_outside_the_file_is_read(read, save, server):
    dtd = save("own.dtd", '<!ENTITY secret "hidden">').absolute().as_uri()
    for target in (dtd, "own.dtd", server):
        assert read("a.xml", f'<!DOCTYPE a SYSTEM "{target}"><a>text</a>') == [("a.xml", "text")]
        for doctype in (f'SYSTEM "{target}"', f'[<!ENTITY % more SYSTEM "{target}"> %more;]'):
            with pytest.raises(InputError, match="&secret; is unknown, and a DTD is never read"):
                read("a.xml", f"<!DOCTYPE a {doctype}><a>&secret;</a>")
        with pytest.raises(InputError, match=r"the external entity .* is never read"):
            read("a.xml", f'<!DOCTYPE a [<!ENTITY secret SYSTEM "{target}">]><a>&secret;</a>')


@pytest.mark.parametrize(("name", "content"), [("a.xml", "<a>" * 600), ("a.rtf", "{\\rtf1" + "{" * 600)], ids=len)
def test_nesting_has_a_limit(read, name, content):
    with pytest.raises(InputError, match="nested deeper than the limit of 500"):
        read(name, content)


def test_a_bioc_offset_cannot_ask_for_endless_padding(read):
    with pytest.raises(InputError, match="an offset is past the limit"):
        read("a.json", '{"passages": [{"offset": 99999999999999, "text": "a"}]}')


@pytest.mark.parametrize("unit", ["<a ", "<a b='", "<!--", "<![", "</", "<script>", "&#1", "<"])
def test_broken_html_is_read_in_one_pass(read, unit):
    assert read("a.html", "kept " + unit * 100_000)[0][1].startswith("kept")


def test_a_collection_and_other_xml_may_be_of_any_size(read, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_CHARACTERS", 1_500_000)
    text = "word " * 200 + "end"
    documents = [{"id": "1", "passages": [{"offset": 0, "text": text}]}] * 2_000
    entries = [{"resource": {"resourceType": "Basic", "text": {"div": text}}}] * 2_000
    for value in ({"source": "", "documents": documents}, {"resourceType": "Bundle", "entry": entries}):
        assert [each for _, each in read("a.json", json.dumps(value))] == [text] * 2_000
    for page in (f"<t>{text}</t>" * 2_000, "<![CDATA[" + f"{text}\n\n" * 2_000 + "]]>"):
        assert read("a.xml", f"<a>{page}</a>") == [("a.xml", "\n\n".join([text] * 2_000))]
