import csv
import io
import json
import random
import re
import sys
import textwrap
import zlib

import pytest
from reportlab.lib.utils import ImageReader, simpleSplit
from reportlab.pdfgen.canvas import Canvas

from exttok import limits
from exttok.errors import InputError
from exttok.formats.readers.pdf.hyphens import Joiner

WORDS = "cells were grown in medium and washed twice before the samples from each group had been counted by eye"


def pdf(*pages, **options):
    """A page is a function that draws it, or a list of lines: x, the distance from the top, text, font, size."""
    file = io.BytesIO()
    canvas = Canvas(file, (600, 800), **options)
    for page in pages:
        for x, y, text, *font in [] if callable(page) else page:
            canvas.setFont(*font or ("Times-Roman", 10))
            canvas.drawString(x, 800 - y, text)
        if callable(page):
            page(canvas)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def prose(seed, sentences):
    chance = random.Random(seed)
    return " ".join(" ".join(chance.choices(WORDS.split(), k=14)).capitalize() + "." for _ in range(sentences))


def column(x, lines, top=100):
    return [(x, top + 12 * index, line) for index, line in enumerate(lines)]


def scan(canvas):
    from PIL import Image

    canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 0, 0, 600, 800)


@pytest.fixture
def text_of(read):
    return lambda *pages: read("a.pdf", pdf(*pages))[0][1]


@pytest.mark.parametrize(
    "drawn", [list, lambda lines: sorted(lines, key=lambda line: line[1]), lambda lines: lines[::-1]], ids=list("abc")
)
def test_columns_and_pages_are_read_in_order_however_they_are_drawn(text_of, drawn):
    text = prose(1, 30)
    lines = textwrap.wrap(text, 52)
    pages = [
        drawn([(50, 40, "J Cell 12:3"), *column(50, lines[at : at + 10]), *column(310, lines[at + 10 : at + 20])])
        for at in range(0, len(lines), 20)
    ]
    assert len(pages) > 2
    assert text_of(*([*page, (290, 770, f"Page {101 + at}")] for at, page in enumerate(pages))) == text


def test_three_columns_under_a_wide_title(text_of):
    text = prose(2, 9)
    lines = textwrap.wrap(text, 34)
    columns = [line for at in range(3) for line in column(50 + 175 * at, lines[8 * at : 8 * at + 8 + 9 * (at == 2)])]
    title = "A title that is wide enough to cross both gutters"
    assert text_of([*columns, (50, 70, title, "Times-Bold", 20)]) == f"{title}\n\n{text}"


def test_an_article_set_by_tex(sentences, samples, tokenize):
    found = sentences("-p", "en-biomed", samples / "article.pdf")
    texts = [each["text"] for each in found]
    assert texts.count("Cells were seeded at 2 × 10^5 per well in 5% CO2, as described.[4]") == 12
    treatment = "The first efficient treatment was offered to naïve patients in Zürich throughout the follow-up period."
    assert texts.count(treatment) == 12
    assert {"The dose was 5 mg.", "Saline given twice a day for three weeks", "Figure 1: Survival."} <= set(texts)
    formulas = "Half had 1 1/2 tablets at 37°C, which made 10^2^3 cells of √25 kinds if x1^2 ≠ (a+b)/2 held."
    assert formulas in texts
    assert not any("Smith" in text or text.isupper() for text in texts)  # the running heads
    assert [found[0]["page"], found[-1]["page"]] == [1, 3]
    rows = tokenize("-p", "en-biomed", samples / "article.pdf", "--rows", "sentences").stdout
    assert ",1. Weigh the mice.,Animals,methods,2" in rows


def test_each_sentence_has_the_page_on_which_it_starts(sentences, save, monkeypatch):
    first = column(
        50, ["It rains here today. We stay at home and wait until all the", "rain has gone and until the sun"]
    )
    path = save("a.pdf", pdf(first, column(50, ["comes out. Then we go."]), [], column(50, ["It is dry."])))
    assert [each["page"] for each in sentences(path)] == [1, 1, 2, 4]
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 120)
    assert [each["page"] for each in sentences(path)] == [1, 1, 2, 4]


def test_passages_and_rows_of_tokens_have_pages(tokenize, save):
    path = save("a.pdf", pdf(column(50, ["Rain."]), column(50, ["Sun."])))
    passages = tokenize(path, "-f", "passages", "--max-characters", "6").stdout.splitlines()
    assert [json.loads(line)["page"] for line in passages] == [1, 2]
    assert [row["page"] for row in csv.DictReader(tokenize(path, "-f", "csv").stdout.splitlines())] == list("1122")


@pytest.mark.parametrize(
    ("name", "pattern"),
    [("conllu", r"# page = (\d)"), ("vertical", r'<s page="(\d)">'), ("bioc", r'"page">(\d)'), ("brat", r"page=(\d)")],
)
def test_formats_for_corpora_have_pages(tokenize, save, name, pattern):
    path = save("a.pdf", pdf(column(50, ["Rain. Hail."]), column(50, ["Sun."])))
    assert re.findall(pattern, tokenize(path, "-f", name).stdout) == ["1", "1", "2"]


def test_text_that_only_looks_like_a_running_head_is_kept(text_of):
    pages = [[(50, 60, f"Dose {dose} mg"), *column(50, ["Taken.", "Well."])] for dose in (5, 10, 20)]
    assert [line for line in text_of(*pages).split("\n") if "Dose" in line] == ["Dose 5 mg", "Dose 10 mg", "Dose 20 mg"]


def test_pages_that_say_nearly_the_same_are_kept(text_of):
    assert text_of(*([(50, 60, f"This is day {day}.")] for day in (1, 2))) == "This is day 1.\n\nThis is day 2."


def test_the_lines_of_a_letter_stay_apart(text_of):
    lines = [*textwrap.wrap(prose(3, 2), 110), "Aspirin 81 mg", "Lisinopril 10 mg"]
    table = [
        (x, 200 + 12 * at, cell)
        for at, row in enumerate(["Na 140", "K 4"])
        for x, cell in zip((50, 200), row.split(), strict=True)
    ]
    text = text_of([*column(50, lines), *table, (50, 250, "Name:"), (200, 250, "Ann Lee")])
    assert text.endswith("Aspirin 81 mg\n\nLisinopril 10 mg\n\nNa\n\n140\n\nK\n\n4\n\nName: Ann Lee")


def test_a_heading_in_the_type_of_the_text_stands_alone_unless_it_is_unfinished(text_of):
    lines = simpleSplit(text := prose(5, 12), "Times-Roman", 10, 240)
    heading = "Loss of hair cells in the ears of young mice"
    assert text_of(column(50, [*lines, heading, "We saw it."])) == f"{text}\n\n{heading}\n\nWe saw it."
    assert text_of(column(50, [*lines, f"{heading},", "We saw it."])).endswith("mice, We saw it.")


def test_a_line_that_runs_into_the_next_column_stays_in_its_own(text_of):
    left, right = (textwrap.wrap(prose(seed, 10), 52) for seed in (6, 7))
    left[8] = "ACGT" * 12
    assert text_of([*column(50, left), *column(310, right)]).split() == " ".join(left + right).split()


def test_line_numbers_and_watermarks_are_left_out_and_a_turned_page_is_read(text_of):
    text = prose(4, 20)
    lines = textwrap.wrap(text, 110)

    def page(first, stop, turned):
        def draw(canvas):
            if turned:
                canvas.translate(600, 0)
                canvas.rotate(90)
            canvas.setFont("Times-Roman", 10)
            for at, line in enumerate(lines[first:stop]):
                canvas.drawRightString(40, 480 - 20 * at, str(first + at + 1))
                canvas.drawString(60, 480 - 20 * at, line)
            canvas.rotate(45)
            canvas.drawString(300, 0, "DRAFT")

        return draw

    assert text_of(page(0, 7, False), page(7, 99, True)) == text


def test_what_is_typed_into_a_form_is_read(text_of):
    def form(canvas):
        canvas.drawString(50, 700, "Allergies:")
        canvas.acroForm.textfield(name="a", value="penicillin", x=120, y=694, height=20)

    assert text_of(form).split() == ["Allergies:", "penicillin"]


@pytest.mark.parametrize(
    ("line", "following", "elsewhere", "joined"),
    [
        ("a treat-", "ment", "", "a treatment"),
        ("a treat\xad", "ment", "", "a treat\xadment"),
        ("the co-", "factor", "a co-factor", "the co-factor"),
        ("the co-", "factor", "two cofactors", "the cofactor"),
        ("dose-", "dependent", "", "dose-dependent"),
        ("a well-", "known", "a known one", "a well-known"),
        ("IL-", "2", "", "IL-2"),
        ("Sigma-", "Aldrich", "", "Sigma-Aldrich"),
        ("RESPON-", "SIBILITY", "", "RESPONSIBILITY"),
        ("pre-", "and postnatal", "", "pre- and postnatal"),
        ("2-", "to 3-fold", "", "2- to 3-fold"),
        ("5-", "10 mg", "", "5-10 mg"),
        ("5–", "10 mg", "", "5–10 mg"),
        ("fell -", "then rose", "", "fell - then rose"),
        ("Pygo2-/-", "mice", "", "Pygo2-/- mice"),
        ("see https://www.", "example.org/a", "", "see https://www.example.org/a"),
    ],
)
def test_a_line_end(line, following, elsewhere, joined):
    assert Joiner([elsewhere, line, following]).before(line, following, " ") + following == joined


def test_a_scan_is_refused_and_a_scanned_page_is_named(read, notices):
    with pytest.raises(InputError, match=r"a.pdf: the PDF holds no text, so it may be a scan; run .*OCR"):
        read("a.pdf", pdf(scan))
    assert read("a.pdf", pdf(column(50, ["Typed."]), scan)) == [("a.pdf", "Typed.")]
    assert notices[0].startswith("a.pdf: page 2 is a picture")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (pdf(column(50, ["Secret."]), encrypt="word"), "it is locked with a password"),
        (pdf(column(50, ["Cut short."]))[:300], "damaged or cut short"),
        (b"Not found", "damaged, or is not pdf"),
    ],
    ids=["locked", "cut", "text"],
)
def test_a_bad_file_is_named_and_the_others_are_read(tokenize, save, content, message):
    result = tokenize(save("a.pdf", content), save("b.txt", "Kept."))
    assert (result.exit_code, result.stdout) == (2, "Kept .\n")
    assert result.stderr.startswith("a.pdf: ") and message in result.stderr


@pytest.mark.parametrize(
    ("limit", "message"),
    [("PDF_PAGES", "2 pages, past"), ("PDF_PAGE_CHARACTERS", "page 1: it has more"), ("PDF_SPANS", "lines and cells")],
)
def test_limits(text_of, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=message):
        text_of(column(50, ["One."]), column(50, ["Two."]))


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no cap on memory")
def test_a_page_that_unpacks_past_the_memory_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(limits, "PDF_MEMORY_BYTES", 200_000_000)
    packer = zlib.compressobj()
    first, again = (packer.compress(b" " * 1_000_000) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    stream = first + again * 500
    content = (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/Contents 4 0 R>>endobj\n4 0 obj<</Filter/FlateDecode/Length %d>>stream\n"
        b"%b\nendstream endobj\ntrailer<</Root 1 0 R>>" % (len(stream), stream)
    )
    with pytest.raises(InputError, match=r"a.pdf: page 1: .*limit of 200 MB of memory"):
        read("a.pdf", content)


def test_a_missing_library_is_explained(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    with pytest.raises(InputError, match=r"a.pdf: reading pdf needs pypdfium2; run: pip install 'exttok\[pdf\]'"):
        read("a.pdf", pdf([]))
