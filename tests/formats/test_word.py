import io
import zipfile

import pytest

from exttok import limits
from exttok.errors import InputError

KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SUMMARY = (
    "Medications|She takes 5 mg of aspirin. We counted 10^5 cells in H2O.|One tablet|Two drops|Later|Test|Value|Na|140|"
    "The ratio is (a+b)/2.|It was lowered in May."
)


def docx(body, **parts):
    """The elements need no prefix."""

    def relations(targets):
        each = (f'<Relationship Id="{kind}" Type="{KINDS}/{kind}" Target="{to}"/>' for kind, to in targets.items())
        return f"<Relationships>{''.join(each)}</Relationships>"

    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("_rels/.rels", relations({"officeDocument": "word/document.xml"}))
        archive.writestr("word/document.xml", f"<document><body>{body}</body></document>")
        archive.writestr("word/_rels/document.xml.rels", relations({kind: kind for kind in parts}))
        for kind, content in parts.items():
            archive.writestr(f"word/{kind}", content if kind == "aFChunk" else f"<{kind}>{content}</{kind}>")
    return file.getvalue()


def r(text, properties=""):
    return f"<r><rPr>{properties}</rPr><t>{text}</t></r>"


def p(*runs, properties=""):
    return f"<p><pPr>{properties}</pPr>{''.join(run if run[0] == '<' else r(run) for run in runs)}</p>"


def field(code, result="", data=""):
    begin, separate, end = (
        f'<r><fldChar fldCharType="{kind}">{data}</fldChar></r>' for kind in ("begin", "separate", "end")
    )
    return f"{begin}<r><instrText>{code}</instrText></r>{result and separate + result}{end}"


BOX = f"<txbxContent>{p('Boxed')}</txbxContent>"


@pytest.mark.parametrize("writer", ["pandoc", "libreoffice"])
def test_files_that_other_programs_wrote(read, tokenize, samples, writer):
    """pandoc made one from summary.md, and LibreOffice saved that as the other."""
    path = samples / f"summary-{writer}.docx"
    assert read("a.docx", path.read_bytes())[0][1] == SUMMARY.replace("|", "\n\n")
    rows = tokenize("-p", "en-notes", path, "--rows", "sentences").stdout
    assert ",140,Later,medications," in rows and ",It was lowered in May.,,," in rows


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (p("A ", f"<moveFrom>{r('old')}</moveFrom>", f"<moveTo>{r('new')}</moveTo>"), "A new"),
        (p("One ", properties="<rPr><del/></rPr>") + p("sentence"), "One sentence"),
        (
            f"<tbl><tr><trPr><del/></trPr><tc>{p('gone')}</tc></tr><tr><tc>{p('1')}</tc><tc>{p('2')}</tc></tr></tbl>",
            "1|2",
        ),
        (
            p(r("a", "<rPrChange><rPr><vanish/></rPr></rPrChange>"), r("b", "<vanish/>"), r("c", '<vanish val="0"/>')),
            "ac",
        ),
        (p(r("50", "<strike/>"), "5 mg, 2.", r("0", "<strike/>"), "5 mg"), "5 mg, 2.5 mg"),
        (p("Before", '<r><fldChar fldCharType="begin"/></r>') + p("After"), "Before|After"),
        (
            p("1", field("EQ \\f(1,2)"), " of 10", field("EQ \\s\\up4(3)"), field("EQ \\i(1,2,x)")),
            "1 1/2 of 10^3\ufffd",
        ),
        (p("5 ", '<r><object><OLEObject ProgID="Equation.3"/></object></r>', "g"), "5 \ufffdg"),
        (p(f"<oMath><bar><e>{r('x')}</e></bar>{r('=')}{r('9', '<strike/>')}{r('1')}</oMath>"), "x\u0305=1"),
        (p("5 ", r("m", '<rFonts hAnsi="Symbol"/>'), "g"), "5 mg"),
        (p("5 ", r("m", '<rFonts ascii="Symbol"/>'), "g ", '<r><sym font="Symbol" char="F0B3"/></r>'), "5 μg ≥"),
        (
            p("10", r("5", '<position val="6"/>'), "<r><tab/><t>x</t><noBreakHyphen/><t>y</t><br/><t>z</t></r>"),
            "10^5 x-y\nz",
        ),
        (
            p("On ", field("IF " + "</instrText></r>" + field("DATE", r("1")) + "<r><instrText>", r("Monday"))),
            "On Monday",
        ),
        (p(field("FORMCHECKBOX", data="<ffData><checkBox><checked/></checkBox></ffData>"), " Smoker"), "☒ Smoker"),
        (p("5 ", field('SYMBOL 109 \\f "Symbol"'), "g"), "5 μg"),
        (f"<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent>{p('Click here')}</sdtContent></sdt>{p('Typed')}", "Typed"),
        (
            p(
                "A",
                f"<r><AlternateContent><Choice><drawing>{BOX}</drawing></Choice><Fallback><pict>{BOX}</pict></Fallback></AlternateContent></r>",
                " line",
            ),
            "A line|Boxed",
        ),
        (p("Methods 3", properties='<pStyle val="TOC1"/>') + p("Methods"), "Methods"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_the_text_as_word_shows_it(read, body, text):
    assert read("a.docx", docx(body)) == [("a.docx", text.replace("|", "\n\n"))]


def test_a_deleted_footnote_is_left_out_and_a_mark_joins_no_numbers(read):
    kept, deleted = (f'<r><footnoteReference id="{number}"/></r>' for number in (1, 2))
    notes = f'<footnote id="1">{p("Kept")}</footnote><footnote id="2">{p("Gone")}</footnote>'
    assert read("a.docx", docx(p("5", kept, "4", f"<del>{deleted}</del>"), footnotes=notes))[0][1] == "5 4\n\nKept"


@pytest.mark.parametrize(
    ("content", "notice"),
    [
        ("<object/>", "an embedded file is left out"),
        ('<object><OLEObject ProgID="Excel.Sheet.12"/></object>', "an embedded file is left out"),
        ('<object><objectEmbed progId="Equation.3"/></object>', "an equation of an old kind"),
    ],
)
def test_an_object_that_is_left_out_is_announced(read, notices, content, notice):
    read("a.docx", docx(p("See ", f"<r>{content}</r>")))
    assert len(notices) == 1 and notice in notices[0]


def test_inserted_html_is_read(read):
    body = p("Before") + '<altChunk id="aFChunk"/>'
    assert read("a.docx", docx(body, aFChunk="<html><p>Inside</p></html>"))[0][1] == "Before\n\nInside"


def test_a_heading_is_known_by_its_style_in_any_language(tokenize, save):
    styles = '<style styleId="berschrift1"><name val="heading 1"/></style>'
    styles += '<style styleId="Own"><name val="Own"/><basedOn val="berschrift1"/></style>'
    path = save("a.docx", docx(p("what we saw", properties='<pStyle val="Own"/>') + p("It rains."), styles=styles))
    assert ",It rains.,what we saw," in tokenize("-p", "en", path, "--rows", "sentences").stdout


def test_a_sentence_after_a_line_break_is_no_part_of_a_heading(outline):
    body = p("Our way", "<r><br/></r>", "It rains.", properties='<outlineLvl val="0"/>')
    assert outline("a.docx", docx(body))["It rains."] == ("Our way", None, 1)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (docx(p("Cut short"))[:-30], "damaged or cut short"),
        (docx("<p>"), "word/document.xml is not valid XML"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "locked with a password"),
        (docx("<p>" + "<ins>" * 600), "nested deeper than the limit of 500"),
        (docx("".join(p(f"word {number}") for number in range(9_000))), "past the limit of 100,000 characters"),
    ],
    ids=["cut", "broken", "locked", "deep", "long"],
)
def test_a_bad_file_is_named(read, monkeypatch, content, message):
    monkeypatch.setattr(limits, "RECORD_CHARACTERS", 100_000)
    with pytest.raises(InputError, match=f"a.docx: .*{message}"):
        read("a.docx", content)


def test_nesting_just_within_the_limit_is_read(read):
    equation = "<oMath>" + "<d><e>" * 240 + r("x") + "</e></d>" * 240 + "</oMath>"
    assert read("a.docx", docx(p("<ins>" * 490 + r("a ") + "</ins>" * 490, equation)))[0][1].strip("a ()") == "x"
