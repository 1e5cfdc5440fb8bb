"""What holds of paragraphs, sections and passages for every text."""

import json
import pickle
from itertools import pairwise

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support import check_invariants

import exttok
from exttok import limits
from exttok.engine import parallel
from exttok.engine.sections import FileHeading
from exttok.formats.inputs import InputOptions, Inputs
from exttok.formats.jobs import Job, Settings
from exttok.formats.passages import View
from exttok.formats.records import Record
from exttok.formats.writers import written

FRAGMENTS = [
    *("PMH", "Plan", "PHYSICAL EXAM", "Lungs", "Vitals", "METHODS", "Allergies", "O/E", "Transport", "TODO", "and"),
    *("She fell.", "no pain", "It hurts a great deal when she walks up the stairs.", "2.1", "1.", "é", "x\u0301"),
    *(":", ": ", ": ", " ", " ", " - ", ".", "**", "# ", "## ", "-----", "(", ")", "/", "\t", "\u00a0", "\u200b"),
    *("; ", ", ", "(2) ", "--- ", "- ", "[", "]", "Meds:", "Medication:", "P.M.H.", "Chapter 2", "iv.", "(s)"),
    *("\n", "\n", "\n", "\n\n", "\n\n", "\r\n", "\u2029", "\x0c"),
]
texts = st.lists(st.sampled_from(FRAGMENTS), max_size=60).map("".join)
limited = st.integers(1, 80)
RULES = """
format: 1
extends: [en-notes]
rules:
  - {id: todo, rule: 'if "TODO" then start section todo'}
  - {id: fall, rule: 'if "fell" in section todo or plan then replace with "dropped"'}
"""


@pytest.fixture(scope="module", params=["auto", "space", "break", "rules"])
def tokenizer(request, tmp_path_factory, load):
    if request.param != "rules":
        return load("en-notes", newlines=request.param)
    path = tmp_path_factory.mktemp("pack") / "pack.yaml"
    path.write_text(RULES, encoding="utf-8")
    return exttok.load(path)


def outline(document):
    return [(each.title, each.kind, each.level, each.start, each.end) for each in document.sections]


def output(tokenizer, format_name, inputs, view=None, jobs=1):
    parts = []
    Job(tokenizer, Settings(format_name, view or View(), InputOptions()), False).write(
        inputs, parts.append, False, jobs
    )
    return b"".join(parts).decode()


@settings(max_examples=max(settings().max_examples // 2, 1))
@given(texts, limited)
def test_the_parts_of_a_document_fit_together(tokenizer, text, limit):
    document = tokenizer(text)
    check_invariants(tokenizer, document)
    sentences = list(document.sentences)
    assert [each for paragraph in document.paragraphs for each in paragraph.sentences] == sentences
    for sentence in sentences:
        around = [each for each in document.sections if each.start <= sentence.start < each.end]
        assert [each.level for each in around] == list(range(1, len(around) + 1))
        assert [each.parent for each in around] == [None, *around][:-1]
        assert sentence.section == (around[-1] if around else None)
        assert all(sentence in each.sentences for each in around)
    passages = document.passages(limit)
    assert [token for each in passages for part in each.sentences for token in part.tokens] == list(document.tokens)
    for passage in passages:
        assert len(passage.text) <= limit or len(passage.sentences[0].tokens) == len(passage.sentences) == 1
        assert {each.section for each in passage.sentences} == {passage.section}
    cuts = {one.end for one, other in pairwise(passages) if one.section == other.section}
    for part in [*sentences, *document.paragraphs]:
        is_plain = len({each.section for each in getattr(part, "sentences", ())}) < 2
        if len(part.text) <= limit and is_plain:
            assert not any(part.start < cut < part.end for cut in cuts)


@settings(max_examples=max(settings().max_examples // 4, 1))
@given(texts, limited, st.integers(20, 90))
def test_a_stream_gives_what_the_whole_text_does(tokenizer, text, limit, block):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(limits, "BLOCK_CHARACTERS", block)
        document = tokenizer(text)
        assert output(tokenizer, "jsonl", Inputs([], text=text)) == written("jsonl", tokenizer, document, "text")
        packed = output(tokenizer, "passages", Inputs([], text=text), View(max_characters=limit))
    spans = [(line["start"], line["end"], line["text"]) for line in map(json.loads, packed.split("\n")[:-1])]
    assert spans == [(each.start, each.end, each.text) for each in document.passages(limit)]


@settings(max_examples=max(settings().max_examples // 4, 1))
@given(texts, st.lists(st.tuples(st.integers(0, 200), st.integers(0, 12), st.integers(1, 3)), max_size=5), st.data())
def test_no_heading_of_a_file_loses_text(notes, text, spans, data):
    headings = sorted(FileHeading(start, start + length, level) for start, length, level in spans)
    inputs = Inputs([], text="")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(limits, "BLOCK_CHARACTERS", data.draw(st.sampled_from([40, 1000])))
        patch.setattr(inputs, "_records", lambda: iter([Record.of("a", "a", text, headings)]))
        lines = map(json.loads, output(notes, "jsonl", inputs).split("\n")[:-1])
    found = "".join(token["text"] for line in lines for token in line["tokens"])
    assert "".join(found.replace("\u200b", "").split()) == "".join(text.replace("\u200b", "").split())


@settings(max_examples=max(settings().max_examples // 20, 2), phases=[Phase.generate])
@given(st.lists(texts, min_size=8, max_size=16), st.integers(20, 90), st.integers(1, 600), st.integers(2, 3))
def test_no_section_depends_on_batches_or_jobs(notes, many, block, batch, jobs):
    many = ["Exam:\nLungs: clear.\n\n" + text for text in many]  # so that a section is open where a block ends
    joined = "\n\n".join(many)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(limits, "BLOCK_CHARACTERS", block)
        patch.setattr(parallel, "_BATCH_CHARACTERS", batch)
        assert list(map(outline, notes.pipe(many, jobs))) == [outline(notes(text)) for text in many]
        streamed = output(notes, "jsonl", Inputs([], text=joined), jobs=jobs)
        assert streamed == written("jsonl", notes, notes(joined), "text")


def test_jobs_and_caches_change_no_section(notes, monkeypatch):
    parts = ["Exam:\nLungs: clear.", "It is long. " * 30, "Heart: fine.", "Plan: rest.", "More. " * 50] * 5
    text = "\n\n".join(parts)
    whole = notes(text)
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 500)
    for name in ("jsonl", "passages"):
        assert output(notes, name, Inputs([], text=text), jobs=2) == output(notes, name, Inputs([], text=text))
    others = [
        notes(text),
        exttok.load("en-notes")(text),
        *notes.pipe([text], jobs=2),
        pickle.loads(pickle.dumps(whole)),
    ]
    assert all(outline(each) == outline(whole) for each in others)
    assert len(whole.sections) == 20
