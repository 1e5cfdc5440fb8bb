"""CDA, FHIR and HL7 version 2."""

import base64
import json
import zlib

import pytest

from exttok.errors import InputError
from exttok.formats.readers.loinc import SECTION_KINDS

RTF = r"{\rtf1 It eased.}"


def encoded(data):
    return base64.b64encode(data.encode() if isinstance(data, str) else data).decode()


def cda(body):
    return f'<ClinicalDocument xmlns="urn:hl7-org:v3"><component>{body}</component></ClinicalDocument>'


def section(inside):
    return f"<component><section>{inside}</section></component>"


def div(inside):
    return {"status": "generated", "div": f'<div xmlns="http://www.w3.org/1999/xhtml">{inside}</div>'}


def reference(**attachment):
    return json.dumps({"resourceType": "DocumentReference", "id": "d", "content": [{"attachment": attachment}]})


def hl7(*segments):
    return "\r".join(["MSH|^~\\&|||||||ORU^R01|m|P|2.5", *segments])


@pytest.mark.parametrize(
    ("narrative", "text"),
    [
        ('<content revised="delete">50</content><content revised="insert">5</content> mg', "5 mg"),
        ("<list><item>1</item><item>2</item></list>10<sup>5</sup>", "1\n\n2\n\n10^5"),
        ("It<footnote>Says she.</footnote> eased.", "It eased.\n\nSays she."),
        ("It\n  eased.<br/>Plan:\n- rest\n\nGo", "It eased.\nPlan:\n- rest\n\nGo"),
        ("<content>1</content><content>2</content>", "1 2"),
    ],
)
def test_a_cda_narrative(text_of, narrative, text):
    assert text_of("a.xml", cda(section(f"<text>{narrative}</text>"))) == text


def test_cda_sections_nest(outline):
    inner = section("<title>Our mice</title><text>They ate.</text>")
    coded = section('<code displayName="Results"/><text>Few grew.</text>')
    found = outline("a.xml", cda(section(f"<title>Methods</title>{inner}") + coded + section("<text>Outside.</text>")))
    assert found["They ate."] == ("Our mice", "methods", 2)
    assert (found["Few grew."], found["Outside."]) == (("Results", "results", 1), None)


@pytest.mark.parametrize(
    "body",
    [
        "<text>It eased.</text>",
        f'<text mediaType="text/rtf" representation="B64">{encoded(RTF)}</text>',
        f'<text representation="B64" compression="ZL">{encoded(zlib.compress(b"It eased."))}</text>',
    ],
)
def test_a_cda_body_that_is_not_xml(read, body):
    assert read("a.xml", cda(f"<nonXMLBody>{body}</nonXMLBody>")) == [("a.xml", "It eased.")]


def test_a_composition_has_sections(outline):
    inner = {"title": "Our mice", "text": div("They ate.")}
    composition = {"resourceType": "Composition", "section": [{"title": "Methods", "section": [inner]}]}
    assert outline("a.json", json.dumps(composition))["They ate."] == ("Our mice", "methods", 2)


CODED = {"title": "Aus dem Labor", "code": {"coding": [{"code": "30954-2"}]}, "text": div("Normal")}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.xml", cda(section('<code code="30954-2"/><title>Aus dem Labor</title><text>Normal</text>'))),
        ("a.txt", json.dumps({"id": "c", "resourceType": "Composition", "section": [CODED]})),
        ("a.hl7", hl7("OBX|1|TX|A||Seen", "OBX|2|TX|30954-2^Aus dem Labor^LN||Normal")),
    ],
    ids=["cda", "fhir", "hl7"],
)
def test_a_code_gives_a_section_its_kind(outline, name, content):
    assert outline(name, content)["Normal"] == ("Aus dem Labor", "results", 1)


def test_every_code_gives_its_kind_in_notes(outline):
    body = "".join(section(f'<code code="{code}"/><title>Ours</title><text>x{code}</text>') for code in SECTION_KINDS)
    found = outline("a.xml", cda(body), "en-notes")
    assert {code: found[f"x{code}"][1] for code in SECTION_KINDS} == SECTION_KINDS


def test_an_hl7_note_is_in_the_section_of_its_result(outline):
    found = outline(
        "a.hl7",
        hl7("OBX|1|TX|&GDT^Smear||Normal", "OBX|2|NM|K^Potassium||4", "NTE|1||Hemolysed", "OBR|2", "NTE|1||Late"),
    )
    assert found == {"Normal": ("Smear", None, 1), "Hemolysed": ("Potassium", None, 1), "Late": None}


def test_a_bundle_goes_on_past_a_bad_attachment(read):
    content = [{"attachment": {"contentType": "text/plain", "data": data}} for data in ("!!", encoded("Kept"))]
    entry = {"fullUrl": "urn:uuid:1", "resource": {"resourceType": "DocumentReference", "content": content}}
    bundle = json.dumps({"resourceType": "Bundle", "entry": [entry]})
    assert read("a.json", bundle, skip_errors=True) == [("urn:uuid:1#2", "Kept")]


@pytest.mark.parametrize(
    ("name", "content", "texts", "notice"),
    [
        ("a.json", json.dumps({"resourceType": "A", "status": "entered-in-error", "text": div("No")}), [], "in error"),
        ("a.json", json.dumps({"resourceType": "A", "note": [{"text": "No"}]}), [], "its 'note' are not read"),
        ("a.hl7", hl7("OBX|1|TX|A||50 mg||||||W", "NTE|1||Urgent"), [], "deleted or wrong"),
        ("a.hl7", hl7("OBX|1|TX|A||Left | right"), ["Left"], "cut at a | that is not escaped"),
    ],
    ids=range(4),
)
def test_what_is_left_out_is_announced(read, notices, name, content, texts, notice):
    assert [text for _, text in read(name, content)] == texts
    assert notice in notices[0]


def test_fhir_in_xml(read):
    narrative = '<text><div xmlns="http://www.w3.org/1999/xhtml">1 &lt; 2<br/>10<sup>5</sup></div></text>'
    form = (
        f'<presentedForm><contentType value="text/html"/><data value="{encoded("<b>It</b> eased.")}"/></presentedForm>'
    )
    report = f'<DiagnosticReport><id value="r"/>{narrative}{form}</DiagnosticReport>'
    bundle = f'<Bundle xmlns="http://hl7.org/fhir"><entry><resource>{report}</resource></entry></Bundle>'
    assert read("a.xml", bundle) == [("DiagnosticReport/r", "1 < 2\n10^5"), ("DiagnosticReport/r#2", "It eased.")]


@pytest.mark.parametrize(
    ("fields", "unread"),
    [
        ({"conclusion": "No growth.", "note": [{"text": "Sent late."}]}, ["note", "conclusion"]),
        ({"conclusion": "It\neased.", "note": [{"text": "It eased."}, {"text": "Sent late."}]}, ["note"]),
        ({"conclusion": "It eased."}, []),
    ],
)
def test_free_text_that_the_narrative_lacks_is_announced(text_of, notices, fields, unread):
    report = {"resourceType": "DiagnosticReport", "text": {"div": "<div>It eased.</div>"}, **fields}
    assert text_of("a.json", json.dumps(report)) == "It eased."
    assert [notice.split("'")[2] for notice in notices] == unread


def test_an_attachment_has_its_own_encoding(text_of):
    content = reference(contentType="text/plain; charset=koi8-r", data=encoded("да".encode("koi8-r")))
    assert text_of("a.ndjson", content) == "да"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.json", reference(contentType="text/plain", url="secret.txt")),
        ("a.xml", cda('<nonXMLBody><text><reference value="secret.txt"/></text></nonXMLBody>')),
        ("a.hl7", hl7("OBX|1|RP|DOC||secret.txt^^text")),
    ],
    ids=["fhir", "cda", "hl7"],
)
def test_a_link_is_never_followed(read, save, notices, name, content):
    save("secret.txt", "Hidden.")
    assert not any(text for _, text in read(name, content))
    assert "only a link, which is never followed" in notices[0]


@pytest.mark.parametrize(
    ("segments", "text"),
    [
        ([r"OBX|1|FT|A||a\F\b\S\c\T\d\R\e\E\f"], "a|b^c&d~e\\f"),
        ([r"OBX|1|FT|A||\H\Plan\N\\.br\caf\XC3\\XA9\ \XE9\\.sp\Go"], "Plan\ncafé é\n\nGo"),
        ([r"OBX|1|TX|A||see C:\temp\x and 10^5"], r"see C:\temp\x and 10^5"),
        (["OBX|1|TX|A||It", "OBX|2|TX|A||", "OBX|3|TX|A||eased", "OBX|4|ST|B||Gone"], "It\n\neased\n\nGone"),
        ([r"OBX|1|FT|A||\.in+4\1. Clear.^\.sp\2. Fine.\X000d\3."], "1. Clear.\n2. Fine.\n3."),
        (["NTE|1||It ea", "ADD|sed"], "It eased"),
        (["OBX|1|TX|A||50 mg||||||W", "OBX|2|TX|A||5 mg||||||C"], "5 mg"),
        ([r"OBX|1|FT|A||{\E\rtf1 It\E\par eased}"], "It\n\neased"),
    ],
)
def test_hl7_text(text_of, segments, text):
    assert text_of("a.txt", hl7(*segments)) == text


def test_hl7_batches_frames_and_other_separators(read):
    other = "MSH#@~$&#######ORU#n\rNTE#1##a|b$F$c"
    content = f"FHS|^~\\&\rBHS|^~\\&\r\x0b{hl7('NTE|1||One')}\r\x1c\r\x0b{other}\r\x1c\rBTS|2\rFTS|1\r"
    assert read("a.txt", content) == [("m", "One"), ("n", "a|b#c")]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.json", reference(contentType="text/plain", data="!!"), "a.json:1: an attachment is damaged"),
        ("a.hl7", hl7("OBX|1|ED|A||^text^^Hex^zz"), "a.hl7:1: an attachment is damaged"),
        ("a.hl7", "Dear colleague", "a.hl7:1: not HL7"),
        ("a.json", '{"resourceType": "A", ' + '"a": {' * 200 + "}" * 201, "nested deeper than the limit of 100"),
    ],
    ids=range(4),
)
def test_damage_is_named(read, name, content, message):
    with pytest.raises(InputError, match=message):
        read(name, content)
