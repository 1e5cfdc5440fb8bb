import codecs
import gzip
import random

import pytest

from exttok.errors import InputError, InputWarning
from exttok.files.decoding import Decoder, decode
from exttok.formats.sources import read_text

TEXT = "The café’s oven ran at 37°C.\r\nMüller gave 5 µg – “a small dose”.\r"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]
)
@pytest.mark.parametrize("packed", [bytes, gzip.compress])
def test_unicode_is_read_without_a_word(read, notices, encoding, packed):
    assert read("a.txt", packed(TEXT.encode(encoding))) == [("a.txt", TEXT)]
    assert not notices


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        *(
            (encoding, text)
            for encoding in ("cp1252", "mac_roman")
            for text in [
                *(TEXT, "a café here", "It was 37°C.", "the patient’s leg", "He said “no”.", "Sjögren", "Müller"),
                *("5–10 days", "naïve T cells", "Straße", "pain — severe", "¿Qué pasó, señor?", "• one\n• two"),
                "L’été dernier, à Genève, l’élève a été reçu à côté de sa mère.",
                "Über die Größe der Gefäße hören wir später früh genug, ähnlich wie früher.",
            ]
        ),
        ("cp1252", "5 µg ± 2, ½ dose, 3 × daily, 2 m², Ångström, €5, São João"),
        ("cp850", "Müller hört die Gefäße"),
        ("cp1250", "Pacjent zgłosił się z bólem głowy, który trwał miesiąc. Zażył środek przeciwbólowy."),
        ("cp1250", "Pacient přišel s bolestí hlavy, která trvá několik týdnů. Večer užil léky, včetně čaje."),
        ("cp1251", "Пациент поступил с жалобами на головную боль, которая длится несколько недель."),
        ("cp1253", "Ο ασθενής προσήλθε με πονοκέφαλο που διαρκεί αρκετές εβδομάδες και δεν υποχωρεί."),
        ("cp1254", "Hasta birkaç haftadır süren baş ağrısı şikâyetiyle başvurdu. Ağrı kesici aldığını söyledi."),
        ("gbk", "患者因持续数周的头痛来院就诊，服用止痛药后没有好转。"),
        ("cp932", "患者は数週間続く頭痛を訴えて来院した。痛み止めを飲んでも良くならなかった。"),
    ],
)
def test_a_code_page_is_guessed_and_announced(read, notices, encoding, text):
    assert read("a.txt", text.encode(encoding)) == [("a.txt", text)]
    assert len(notices) == 1 and "a.txt: not UTF-8; guessed" in notices[0] and "--encoding" in notices[0]


def test_the_option_overrides_a_guess_but_not_a_mark(read, notices):
    assert read("a.txt", "β-cells".encode("cp1253"), encoding="cp1253")[0][1] == "β-cells"
    assert read("a.txt", "β".encode("utf-8-sig"), encoding="cp1253")[0][1] == "β"
    assert read("a.txt", "ab".encode("utf-16-be"), encoding="utf-16")[0][1] == "ab"
    assert not notices


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13", "idna", "unicode_escape", "undefined", ""])
def test_an_unknown_encoding_is_refused(tokenize, name):
    result = tokenize("--encoding", name, stdin="a")
    assert result.exit_code == 2 and "is not an encoding" in result.stderr


def test_the_first_accent_may_come_late(read):
    text = "plain words\n" * 60_000 + "café"
    assert read("a.txt", text.encode("cp1252"))[0][1] == text


def test_pieces_may_end_anywhere():
    for encoding in ("utf-8", "utf-16"):
        data = TEXT.encode(encoding)
        pieces = list(Decoder([data[:4], *(bytes([byte]) for byte in data[4:])], "a"))
        assert "".join(pieces) == TEXT
        assert not any(piece.endswith("\r") for piece in pieces[:-1])


def test_mixed_encodings_are_refused_with_the_line(read, notices):
    data = "café\r\nnaïve\r".encode() + "Müller\nend".encode("cp1252")
    with pytest.raises(InputError, match=r"a.txt:3: not valid UTF-8.*mixes encodings"):
        read("a.txt", data)
    assert read("a.txt", data, skip_errors=True)[0][1] == "café\r\nnaïve\rM\ufffdller\nend"
    assert [text for _, text in read("a.txt", data, skip_errors=True, format="lines")] == ["café", "naïve", "end"]


def test_markup_may_declare_its_encoding_rightly_or_wrongly(read, notices):
    page = '<?xml version="1.0" encoding="{}"?><a>{}</a>'
    assert read("a.xml", page.format("windows-1253", "β").encode("cp1253"))[0][1] == "β"
    assert read("a.xml", page.format("ISO-8859-1", "é’").encode("cp1252"))[0][1] == "é’"
    assert read("a.xml", page.format("ISO-8859-1", "é").encode())[0][1] == "é"
    assert read("a.xml", page.format("UTF-8", "é").encode("utf-16"))[0][1] == "é"
    assert not notices


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "a Word or Excel file"),
        (b"\x89PNG\r\n\x1a\n", "an image"),
        (codecs.encode(b"text", "bz2"), "compressed, and not with gzip"),
        (random.Random(0).randbytes(500), "a binary file"),
        (bytes(500), "a binary file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_text_is_refused_by_name(read, data, kind):
    with pytest.raises(InputError, match=f"a.txt: this is {kind}"):
        read("a.txt", data)


def test_a_stray_nul_does_not_make_text_binary(read):
    assert read("a.txt", "one\0 two\f three")[0][1] == "one\0 two\f three"


def test_a_damaged_gzip_file_is_refused(read):
    with pytest.raises(InputError, match=r"a.gz: the gzip file is damaged or cut short"):
        read("a.gz", gzip.compress(TEXT.encode())[:-9])


def test_a_guess_is_a_warning_in_python_and_a_plain_line_in_a_shell(tokenize):
    with pytest.warns(InputWarning, match="guessed cp1252, which gives 'café'"):
        assert decode(b"caf\xe9", "pack.yaml") == "café"
    result = tokenize(stdin=b"caf\xe9")
    assert (result.exit_code, result.stdout) == (0, "café\n")
    assert result.stderr.startswith("stdin: not UTF-8; guessed cp1252") and result.stderr.count("\n") == 1


def test_a_whole_file_can_be_bounded(save):
    path = save("a.gz", gzip.compress(b"word " * 10))
    assert read_text(path, limit=50) == "word " * 10
    with pytest.raises(InputError, match="limit of 49"):
        read_text(path, limit=49)
