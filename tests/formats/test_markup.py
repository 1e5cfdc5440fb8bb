"""Markup that changes what a text means, or where it belongs."""

import json

import pytest


def jats(body, back=""):
    return f'<article xmlns:mml="m"><body><p>{body}</p></body><back>{back}</back></article>'


def pubmed(fields):
    return (
        f'<PubmedArticleSet xmlns:mml="m"><MedlineCitation><PMID>1</PMID>{fields}</MedlineCitation></PubmedArticleSet>'
    )


WRAPPERS = {
    "a.nxml": jats,
    "pubmed.xml": lambda body: pubmed(f"<Abstract><AbstractText>{body}</AbstractText></Abstract>"),
    "a.html": lambda body: f"<p>{body}",
    "other.xml": lambda body: f"<note>{body}</note>",
}


@pytest.fixture
def text_of(read):
    return lambda name, content: read(name, content)[0][1]


@pytest.mark.parametrize("name", WRAPPERS)
@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("10<sup>5</sup> cells in 10<sup>−3</sup> M", "10^5 cells in 10^−3 M"),
        ("10<sup><i>1</i>2</sup> and 10<sup>1</sup><sup>2</sup>", "10^12 and 10^12"),
        ("SO<sub>4</sub><sup>2-</sup> and 101<sub>2</sub>", "SO4^2- and 101_2"),
        ("Ca<sup>2+</sup>, CD4<sup>+</sup>, 1<sup>st</sup>, mm<sup>2</sup>", "Ca2+, CD4+, 1st, mm2"),
        ("in dogs<sup>5,6</sup> and <sup>14</sup>C<sup></sup>", "in dogs 5,6 and 14C"),
    ],
)
def test_a_raised_number_does_not_run_into_its_base(text_of, name, markup, text):
    assert text_of(name, WRAPPERS[name](markup)) == text


@pytest.mark.parametrize("name", ["a.nxml", "pubmed.xml"])
@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("<mfrac><mn>1</mn> <mn>2</mn></mfrac>", "1/2"),
        ("<mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><msqrt><mi>n</mi></msqrt></mfrac>", "(a+b)/(√n)"),
        ("<mi>f</mi><mo>&#x2061;</mo><mfenced><mi>x</mi><mi>y</mi></mfenced>", "f(x,y)"),
        ("<semantics><msub>\n<mi> T </mi> <mn>2</mn></msub><annotation>T_2</annotation></semantics>", "T2"),
        ("<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup><mtext> or </mtext><mi>y</mi>", "xi^2 or y"),
        ("<msup><mi>Ca</mi><mrow><mn>2</mn><mo>+</mo></mrow></msup>", "Ca2+"),
        ("<mroot><mi>x</mi><mn>3</mn></mroot><mspace/><msup/><mfrac/>", "x^(1/3)"),
    ],
)
def test_a_formula_is_written_on_one_line(text_of, name, formula, text):
    assert text_of(name, WRAPPERS[name](f"So <mml:math>{formula}</mml:math> holds")) == f"So {text} holds"


def test_jats_footnotes_stay_out_of_words_and_sentences(text_of):
    body = 'Weight<xref ref-type="table-fn">a</xref> 0.5<sup><xref ref-type="fn">1</xref></sup>'
    assert text_of("a.nxml", jats(f"{body}<fn><p>Dry.</p></fn> fell.")) == "Weight a 0.5 1 fell.\n\nDry."


def test_jats_back_matter_is_kept_without_the_references(text_of):
    back = "<sec><title>Aid</title><p>None.</p></sec><ref-list>Ng</ref-list><fn-group><fn><p>Equal.</p></fn></fn-group>"
    assert text_of("a.nxml", jats("Text.", back)) == "Text.\n\nAid\n\nNone.\n\nEqual."


def test_pubmed_falls_back_on_another_language(text_of):
    other = "<OtherAbstract><AbstractText>{}</AbstractText></OtherAbstract>"
    fields = (
        "<ArticleTitle/><VernacularTitle>Ein Titel.</VernacularTitle>" + other.format("Kurz.") + other.format("Bref.")
    )
    assert text_of("a.xml", pubmed(fields)) == "Ein Titel.\n\nKurz."


def test_pubtator_wraps_its_documents(read):
    wrapped = {"PubTator3": [{"id": "1", "passages": [{"offset": 0, "text": "A title."}]}]}
    assert read("a.json", json.dumps(wrapped)) == [("1", "A title.")]


BOX = r"{\shp{\*\shpinst{\sp{\sn shapeType}{\sv 202}}{\shptxt Boxed.\par}}{\shprslt{\dptxbxtext Boxed.\par}}}"


@pytest.mark.parametrize(
    ("rtf", "text"),
    [
        (r"10{\super 5} and 10\super -3\nosupersub  of H{\sub 2}O", "10^5 and 10^-3 of H2O"),
        (rf"It {BOX}goes on.", "It goes on.\n\nBoxed."),
        (rf"{{\header {BOX}}}Body.", "Body."),
        (r'5 {\field{\*\fldinst SYMBOL 109 \\f "Symbol" \\s 12}{\fldrslt\fs24}}g', "5 μg"),
        (r'{\field{\*\fldinst{ SYMBOL 176 \\f "Arial"}}{\fldrslt\'b0}}C {\field{\*\fldinst PAGE}{\fldrslt 2}}', "°C 2"),
        (r"{\fonttbl{\f1 Wingdings;}{\f2 Zapf Dingbats;}}{\f1\u-3929\'a7 \'fe} {\f2 a} b", "▪ ☑ • b"),
        (r"\u-10179?\u-9137?\u-10180?\u-8194?", "👏🏾"),
    ],
)
def test_rtf(text_of, rtf, text):
    assert text_of("a.rtf", "{\\rtf1 " + rtf + "}") == text
