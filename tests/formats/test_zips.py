"""A zip is read as a folder."""

import gzip
import io
import zipfile
from pathlib import Path

import pytest

from exttok import limits
from exttok.errors import InputError


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def locked(data):
    """With the flag of a password on its first file."""
    at = data.index(b"PK\x01\x02") + 8
    return data[:at] + b"\x01" + data[at + 1 :]


def outputs():
    return {path.as_posix(): path.read_text() for path in Path("out").rglob("*.tok")}


def test_each_file_is_read_by_its_kind(read):
    members = {"b.csv": "id,text\n1,Two", "a.gz": gzip.compress(b"One"), "c.zip": zipped({"d.html": "<p>Three"})}
    found = read("in.zip", zipped(members | {"__MACOSX/._a": b"\0\5", "e/.DS_Store": b"\0"}))
    assert found == [("in.zip/a.gz", "One"), ("1", "Two"), ("in.zip/c.zip/d.html", "Three")]


def test_a_locked_file_is_named_and_the_others_go_on(tokenize, save):
    save("in.zip", locked(zipped({"a.txt": "One", "b.xml": "<a>", "c.txt": "Two"})))
    result = tokenize("in.zip")
    assert (result.exit_code, result.stdout) == (2, "Two\n")
    assert result.stderr.startswith("in.zip/a.txt: it is locked with a password") and "in.zip/b.xml:1:" in result.stderr
    assert tokenize("in.zip", "-o", "all.txt").exit_code == 2 and not Path("all.txt").exists()
    assert tokenize("in.zip", "--out-dir", "out").exit_code == 2 and outputs() == {"out/in.zip/c.txt.tok": "Two\n"}


def test_each_file_gets_an_output_inside_the_folder(tokenize, save):
    save("in.zip", zipped({"x/a.txt": "One", "../../b.txt": "Two"}))
    assert tokenize("in.zip", "--out-dir", "out").exit_code == 0
    assert outputs() == {"out/in.zip/x/a.txt.tok": "One\n", "out/in.zip/b.txt.tok": "Two\n"}
    assert "0 done, 2 already up to date" in tokenize("in.zip", "--out-dir", "out").stderr


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped({"a.txt": "One"})[:-9], "the file is damaged or cut short"),
        (zipped({"a.txt": " " * 2_000_000}), "it unpacks to 2 MB, past the limit of 200 times its size"),
        (zipped(dict.fromkeys("abcd", "")), "it lists more than the limit of 3 files"),
        (zipped({"mimetype": "application/vnd.oasis.opendocument.text"}), "this kind of office file is not read"),
    ],
    ids=range(4),
)
def test_a_bad_zip_is_refused(read, monkeypatch, content, message):
    monkeypatch.setattr(limits, "ZIP_UNCHECKED_BYTES", 1_000_000)
    monkeypatch.setattr(limits, "ZIP_MEMBERS", 3)
    with pytest.raises(InputError, match=f"^in.zip: {message}"):
        read("in.zip", content)


def test_zips_nest_only_so_deep(read, notices):
    content = b"One"
    for _ in range(limits.PACKED_DEPTH + 1):
        content = zipped({"a": content})
    with pytest.raises(InputError, match="1 file could not be read"):
        read("in.zip", content)
    assert "deeper than the limit of 3" in notices[0]
