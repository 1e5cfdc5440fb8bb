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
    "other.xml": lambda body: f"<note xmlns:mml='m'>{body}</note>",
}


@pytest.mark.parametrize("name", WRAPPERS)
@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("10<sup>2<sup>3</sup></sup> and 2<sup>1<sub>0</sub></sup>", "10^2^3 and 2^1_0"),
        ("10<sup>5</sup> cells in 10<sup>−3</sup> M", "10^5 cells in 10^−3 M"),
        ("10<sup><i>1</i>2</sup> and 10<sup>1</sup><sup>2</sup>", "10^12 and 10^12"),
        ("SO<sub>4</sub><sup>2-</sup> and 101<sub>2</sub>", "SO4^2- and 101_2"),
        ("Ca<sup>2+</sup>, CD4<sup>+</sup>, 1<sup>st</sup>, mm<sup>2</sup>", "Ca2+, CD4+, 1st, mm2"),
        ("in dogs<sup>5,6</sup> and <sup>14</sup>C<sup></sup>", "in dogs 5,6 and 14C"),
        ("1<sup>1</sup>/<sub>2</sub> of 10<sup>9</sup>/2", "1 1/2 of 10^9/2"),
        ('pH 5.<a href="n"><sup>4</sup></a> (Twice.)<sup>2,3</sup>', "pH 5.[4] (Twice.)[2,3]"),
    ],
)
def test_a_raised_number_does_not_run_into_its_base(text_of, name, markup, text):
    assert text_of(name, WRAPPERS[name](markup)) == text


@pytest.mark.parametrize("name", WRAPPERS)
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
        ("<mn>1</mn><mfrac><mn>1</mn><mn>2</mn></mfrac><mi>x</mi>", "1 1/2 x"),
        ("<mn>2</mn><mo>&#x2062;</mo><mn>3</mn><mo>&#x2062;</mo><mi>x</mi>", "2×3x"),
        ("<mn>1</mn><msup><mn>0</mn><mn>5</mn></msup><mn>3</mn>", "10^5 3"),
        ("<munderover><mo>∑</mo><mn>1</mn><mn>5</mn></munderover>", "∑1^5"),
        ("<mmultiscripts><mi>C</mi><mprescripts/><mn>6</mn><mn>14</mn></mmultiscripts>", "14 6C"),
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


@pytest.mark.parametrize(
    ("name", "markup"),
    [
        ("a.html", "<del>50</del><ins>5</ins> mg"),
        ("a.html", "<s>5<b>0</b></s>5 mg"),
        ("a.html", '<span style="text-decoration: line-through">50</span>5 mg'),
        ("a.html", '<style>.c1 {text-decoration:line-through}</style><span class="c1">50</span>5 mg'),
        ("a.nxml", "<strike>50</strike>5 mg"),
        ("other.xml", "<del>50</del><ins>5</ins> mg"),
    ],
)
def test_struck_text_is_left_out_and_announced(text_of, notices, name, markup):
    assert text_of(name, WRAPPERS[name](f"Give {markup}.")) == "Give 5 mg."
    assert notices == [f"{name}: struck-out text is left out"]


@pytest.mark.parametrize("attributes", ["", ' ref-type="bibr"'])
@pytest.mark.parametrize("name", ["a.nxml", "other.xml"])
def test_a_citation_makes_no_decimal_and_hides_no_sentence_end(outline, name, attributes):
    body = f"The pH was 5.<xref{attributes}>4</xref> It rose."
    assert list(outline(name, WRAPPERS[name](body))) == ["The pH was 5.[4]", "It rose."]


@pytest.mark.parametrize("name", ["a.nxml", "other.xml"])
def test_cells_stay_apart(text_of, name):
    table = "<table><tgroup><tbody><row><entry>1</entry><entry>2</entry></row></tbody></tgroup></table>"
    assert text_of(name, WRAPPERS[name](table)) == "1\n\n2"


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("<t><drug>Aspirin</drug> <dose>5 mg</dose> was given.</t>", "Aspirin 5 mg was given."),
        ("<t>She took <drug>aspirin</drug><dose>5</dose> daily.</t>", "She took aspirin 5 daily."),
        ("<p><gene>TP53</gene> <verb>binds</verb> <gene>MDM2</gene></p>", "TP53 binds MDM2"),
        ("<t>Seen by\n  <name>Dr Ng</name>\n  today.</t>", "Seen by Dr Ng today."),
        ("<t>Summary<para>It eased</para><para>She left</para></t>", "Summary\n\nIt eased\n\nShe left"),
        ("<t>It eased.<plan>Go home.</plan><by>Ng</by></t>", "It eased.\n\nGo home.\n\nNg"),
        ("<p>It<footnote><p>Says she.</p></footnote> eased.</p>", "It eased.\n\nSays she."),
        ('<p>10<hi rendition="simple:superscript">5</hi> and 10<span name="T1">5</span></p>', "10^5 and 10 5"),
        ("<t>It<tab/>ea<anchor/>sed to<lb break='no'/>day<ptr/>.</t>", "It eased today."),
        ("<t>Seen\ntoday</t><t>Plan:\n- rest\n- ice</t>", "Seen today\n\nPlan:\n- rest\n- ice"),
        ("<t><a>12</a><b2>34</b2></t>", "12\n\n34"),
        ("<t><![CDATA[Plan\n\nGo home\nRest]]></t>", "Plan\n\nGo home\nRest"),
        ("<t><![CDATA[<p>One</p><p>Two &amp; more</p>]]></t>", "One\n\nTwo & more"),
        ("<t>One\n\nTwo <![CDATA[< 3]]> more</t>", "One\n\nTwo < 3 more"),
    ],
)
def test_other_xml_tells_blocks_from_parts_of_a_sentence(text_of, markup, text):
    assert text_of("a.xml", f"<notes>{markup}</notes>") == text


def test_long_xml_reads_as_its_parts_do(text_of):
    note = "<note><by>Ng</by><t><drug>Aspirin</drug> was <i>not</i> given.</t></note>\n"
    assert text_of("a.xml", f"<a><b>{note * 5_000}</b></a>") == "\n\n".join(["Ng\n\nAspirin was not given."] * 5_000)


@pytest.mark.parametrize("name", ["a.nxml", "a.xml"])
@pytest.mark.parametrize(
    "book",
    [
        "<book-part-wrapper><book-meta><book-title>All</book-title></book-meta>{}</book-part-wrapper>",
        "<book><book-meta/><book-body>{}</book-body></book>",
        "{}",
    ],
)
def test_bookshelf(text_of, name, book):
    meta = "<book-part-meta><title-group><title>Gout</title></title-group></book-part-meta>"
    assert (
        text_of(name, book.format(f"<book-part>{meta}<body><p>It hurts.</p></body></book-part>")) == "Gout\n\nIt hurts."
    )


def test_jats_reads_one_of_the_alternatives(text_of):
    forms = "<tex-math>x</tex-math><mml:math><mml:mn>5</mml:mn></mml:math><textual-form>five</textual-form>"
    assert text_of("a.nxml", jats(f"<alternatives>{forms}</alternatives> or " * 2)) == "5 or 5 or"


def test_a_sign_that_is_a_picture_does_not_vanish(text_of, notices):
    assert text_of("a.nxml", jats("5 <private-char><inline-graphic/></private-char>g")) == "5 \ufffdg"
    assert "only as a picture" in notices[0]


def test_pubmed_markup_that_was_escaped(text_of):
    assert text_of("a.xml", pubmed("<ArticleTitle>10&lt;sup>5&lt;/sup> &lt; x</ArticleTitle>")) == "10^5 < x"


def form_field(kind, data):
    return rf"{{\field{{\*\fldinst {kind} {{\*\formfield{{{data}}}}}}}{{\fldrslt }}}}"


HTML_FORM = "<input type=checkbox> Smokes <input type=radio checked> Takes <select><option>1<option selected>5</select>"
RTF_FORM = "".join(
    [
        form_field("FORMCHECKBOX", r"\ffres25\ffdefres0") + " Smokes ",
        form_field("FORMCHECKBOX", r"\ffres1\ffdefres0") + " Takes ",
        form_field("FORMDROPDOWN", r"\ffres1{\*\ffl 1}{\*\ffl 5}"),
    ]
)


@pytest.mark.parametrize(
    ("name", "form"),
    [("a.html", f"{HTML_FORM}<input value=mg><input type=hidden value=7>"), ("a.rtf", rf"{{\rtf1 {RTF_FORM} mg}}")],
    ids=["html", "rtf"],
)
def test_a_form_reads_as_it_is_filled_in(text_of, name, form):
    assert text_of(name, form) == "☐ Smokes ☒ Takes 5 mg"


@pytest.mark.parametrize("unclosed", ["<svg><title>x</title>", "<select><option>x"])
def test_an_unclosed_element_does_not_swallow_the_page(text_of, unclosed):
    assert text_of("a.html", f"<p>One {unclosed}<p>Two") == "One\n\nTwo"


@pytest.mark.parametrize("gap", [" ", "  "])
def test_a_wrapped_line_of_ris_is_no_field(text_of, gap):
    assert text_of("a.txt", f"TY{gap}- JOUR\nAB{gap}- Serum\nIL - 6 rose\nKW{gap}- x\nER{gap}-") == "Serum IL - 6 rose"


def test_a_placeholder_moves_no_offset(text_of):
    title = {"offset": 0, "text": "[Not Available]."}
    bioc = json.dumps({"passages": [title, {"offset": 17, "text": "It eased."}]})
    for text in text_of("a.txt", "1|t|[Not Available].\n1|a|It eased."), text_of("a.json", bioc):
        assert (text.strip(), text.index("It")) == ("It eased.", 17)


def test_docbook_is_not_taken_for_jats(text_of):
    assert text_of("a.xml", '<article xmlns="http://docbook.org/ns/docbook"><para>Text.</para></article>') == "Text."


def test_a_placeholder_is_no_title(text_of):
    title = "<ArticleTitle>[Not Available].</ArticleTitle>"
    assert text_of("a.xml", pubmed(f"{title}<VernacularTitle>Ein Titel.</VernacularTitle>")) == "Ein Titel."
    assert text_of("a.xml", pubmed(f"{title}<Abstract><AbstractText>Text.</AbstractText></Abstract>")) == "Text."


def test_what_rtf_leaves_out_is_announced(text_of, notices):
    assert text_of("a.rtf", r"{\rtf1 It{\*\footnote A.}{\footnote B.} eased.}") == "It eased."
    assert notices == ["a.rtf: the footnotes of RTF are left out"]


def test_each_rtf_document_of_a_file_is_read(read, notices):
    assert read("a.rtf", "{\\rtf1 One.\\par}\0\n{\\rtf1 Two.\\par} Three.") == [("a.rtf", "One."), ("a.rtf#2", "Two.")]
    assert notices == ["a.rtf: text outside the RTF's braces is left out"]


def bioc(*passages):
    rows = [
        {"offset": 100 * at, "text": text, "infons": {"section_type": part, "type": kind}}
        for at, (part, kind, text) in enumerate(passages)
    ]
    return json.dumps({"id": "1", "passages": rows})


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<h1>Methods</h1><p>We fed them.<h2>Our mice</h2><p>They ate."),
        ("a.rtf", r"{\rtf1{\outlinelevel0 Methods\par}We fed them.\par\outlinelevel1 Our mice\par\pard They ate.}"),
        (
            "a.nxml",
            "<article><body><sec><title>Methods</title><p>We fed them.</p>"
            "<sec><title>Our mice</title><p>They ate.</p></sec></sec></body></article>",
        ),
        (
            "a.json",
            bioc(
                ("METHODS", "title_1", "Methods"),
                ("METHODS", "paragraph", "We fed them."),
                ("METHODS", "title_2", "Our mice"),
                ("METHODS", "paragraph", "They ate."),
            ),
        ),
    ],
    ids=["html", "rtf", "jats", "bioc"],
)
def test_headings_become_sections(outline, name, content):
    found = outline(name, content)
    assert (found["We fed them."], found["They ate."]) == (("Methods", "methods", 1), ("Our mice", "methods", 2))


def test_a_section_ends_with_its_element_and_may_name_its_kind(outline):
    section = '<sec sec-type="results"><title>What grew</title><p>Few did.</p></sec>'
    found = outline("a.nxml", f"<article><body>{section}<p>Outside.</p></body></article>")
    assert (found["Few did."], found["Outside."]) == (("What grew", "results", 1), None)


def test_the_labels_of_an_abstract_become_sections(outline, samples):
    label = '<AbstractText Label="WHAT WE DID" NlmCategory="METHODS">We fed them.</AbstractText>'
    found = outline("a.xml", pubmed(f"<ArticleTitle>Mice</ArticleTitle><Abstract>{label}</Abstract>"))
    assert found == {"Mice": None, "We fed them.": ("WHAT WE DID", "methods", 1)}
    kinds = [each and each[1] for each in outline("a.nbib", (samples / "records.nbib").read_bytes()).values()]
    assert list(dict.fromkeys(kinds)) == [None, "background", "methods"]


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
        (r"{\fonttbl{\f1 Wingdings 2;}{\f2 Wingdings 3;}}{\f1 R} a {\f1\'a3} b {\f2 h}K", "☑ a ☐ b ↑K"),
        (r"{\fonttbl{\f1 Wingdings;}{\f2 Zapf Dingbats;}}{\f1\u-3929\'a7 \'fe} {\f2 a} b", "▪ ☑ • b"),
        (r"\u-10179?\u-9137?\u-10180?\u-8194?", "👏🏾"),
        (r"{\strike 50}5 mg, \striked1 20\striked0 2 mg, \strike 7\plain 1 mg", "5 mg, 2 mg, 1 mg"),
        (r"10{\up6 5} and 10\up 3\up0  and 101{\dn4 2}, {\up2 1}0", "10^5 and 10^3 and 101_2, 10"),
        (r"{\fonttbl{\f1\fcharset2 SymbolMT;}{\f2 Segoe UI Symbol;}}{\f1 m\'b3\'ba}{\f2 m}", "μ≥≡m"),
        (r"5{\pict 00}0 and 2{\footnote A note.}1", "5 0 and 2 1"),
    ],
)
def test_rtf(text_of, rtf, text):
    assert text_of("a.rtf", "{\\rtf1 " + rtf + "}") == text
