import codecs
import gzip

import pytest

from exttok import ExttokError
from exttok.workbench.builds import compile_packs
from exttok.workbench.reviews import warned
from exttok.workbench.storage import Conflict, Draft, open_file, save_files
from exttok.workbench.uploads import read_upload
from exttok.workbench.workspace import Workspace


def edit(workspace, file, old, new):
    opened = open_file(workspace, file)
    return Draft(file, opened["text"].replace(old, new), opened["version"])


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (b"", "utf-16-be"),
        (b"", "cp1252"),
    ],
)
def test_a_file_keeps_its_encoding_and_line_ends(workspace, clinic, mark, encoding, end):
    text = "entry;note\ncafé;déjà vu\nnbm.;\n"
    (clinic / "ward.csv").write_bytes(mark + text.replace("\n", end).encode(encoding))
    assert open_file(workspace, "clinic/ward.csv")["text"] == text
    assert save_files(workspace, [edit(workspace, "clinic/ward.csv", "nbm.;", "nbm.;\nthé;")])["notes"] == []
    assert (clinic / "ward.csv").read_bytes() == mark + f"{text}thé;\n".replace("\n", end).encode(encoding)


def test_a_line_break_inside_a_cell_stays_as_excel_wrote_it(workspace, clinic):
    (clinic / "ward.csv").write_bytes(b'entry,note\r\na.,"one\ntwo"\r\nb.,\r\n')
    save_files(workspace, [edit(workspace, "clinic/ward.csv", "b.,", "c.,")])
    assert (clinic / "ward.csv").read_bytes() == b'entry,note\r\na.,"one\ntwo"\r\nc.,\r\n'


def test_a_letter_that_the_code_page_lacks_is_not_lost(workspace, clinic):
    draft = edit(workspace, "clinic/ward.csv", "nbm.", "β-blocker")
    assert "is now stored as UTF-8" in save_files(workspace, [draft])["notes"][0]
    assert (clinic / "ward.csv").read_bytes() == codecs.BOM_UTF8 + draft.text.replace("\n", "\r\n").encode()


@pytest.mark.parametrize("meanwhile", [lambda path: path.write_text("theirs"), lambda path: path.unlink()])
def test_nothing_is_saved_if_one_file_changed_on_disk(workspace, clinic, meanwhile):
    drafts = [edit(workspace, "clinic/pack.yaml", "Dose", "Amount"), edit(workspace, "clinic/ward.csv", "qds", "tds")]
    meanwhile(clinic / "ward.csv")
    before = {path: path.read_bytes() for path in clinic.glob("*.*")}
    with pytest.raises(Conflict, match=r"clinic/ward\.csv has changed on disk"):
        save_files(workspace, drafts)
    assert {path: path.read_bytes() for path in clinic.glob("*.*")} == before


def test_nothing_is_saved_if_one_file_cannot_be_written(workspace, clinic):
    drafts = [edit(workspace, "clinic/pack.yaml", "Dose", "Amount"), Draft("clinic/ward.csv/new.txt", "x", None)]
    with pytest.raises(ExttokError, match="cannot be written"):
        save_files(workspace, drafts)
    assert "Amount" not in (clinic / "pack.yaml").read_text()
    assert sorted(path.name for path in clinic.iterdir()) == ["pack.yaml", "tests", "ward.csv"]


def test_a_new_file_never_replaces_one(workspace, clinic):
    save_files(workspace, [Draft("clinic/lists/new.txt", "one\n", None)])
    with pytest.raises(Conflict):
        save_files(workspace, [Draft("clinic/lists/new.txt", "two\n", None)])
    assert (clinic / "lists" / "new.txt").read_text() == "one\n"


@pytest.mark.filterwarnings("ignore:.*guessed cp1252")
def test_a_pack_can_extend_another_that_was_named_too(clinic):
    child = clinic.parent / "en"
    child.mkdir()
    (child / "pack.yaml").write_text("format: 1\nextends: [../clinic]\n")
    alone, both = Workspace([str(child)], child), Workspace([str(clinic), str(child)], child)
    assert "name that pack too" in compile_packs(alone, ["en-2"], {}).problems[0]["message"]
    assert compile_packs(both, both.default, {}).summary["packs"] == ["base", "en", "clinic", "en-2"]


def test_a_new_table_with_accents_is_marked_for_excel(workspace, clinic):
    save_files(workspace, [Draft("clinic/new.csv", "à jeun\n", None)])
    assert (clinic / "new.csv").read_bytes() == "à jeun\n".encode("utf-8-sig")


def test_only_the_packs_that_extend_made_are_found_again(clinic):
    home = clinic.parent
    for name in ("my-en", "my-diary"):
        (home / name).mkdir()
        (home / name / "pack.yaml").write_text("format: 1")
    (home / "my-base").symlink_to(clinic)
    workspace = Workspace(["en"], home)
    assert [name for name, pack in workspace.packs.items() if not pack.shipped] == ["my-en"]
    assert workspace.new_folder("en") == home / "my-en-2"


def test_the_neighbours_of_a_pack_of_one_file_are_not_listed(write_pack):
    path, _ = write_pack(""), write_pack("")
    assert Workspace([str(path)], path.parent).files("pack1") == ["pack1/pack1.yaml"]


@pytest.mark.parametrize(
    ("name", "data", "text"),
    [
        ("a.txt", "Déjà vu.\r\nMore.".encode("utf-16"), "Déjà vu.\nMore."),
        ("a.txt.gz", gzip.compress(b"Packed."), "Packed."),
        ("a.rtf", rb"{\rtf1\ansi Rich {\b text}.}", "Rich text."),
        ("a.csv", b"id,text\n1,One.\n2,Two.\n", "One.\n\nTwo."),
    ],
)
def test_an_upload_is_read_as_the_command_line_reads_it(name, data, text):
    assert read_upload(name, data)["text"].strip() == text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.7", "is not a PDF"),
        (b" \n", "has no text"),
        (gzip.compress(b"Packed.")[:-4], "damaged or cut short"),
        (b"word " * 200_001, "takes up to 1,000,000 characters"),
    ],
    ids=["pdf", "empty", "cut", "long"],
)
def test_a_bad_upload_is_refused_by_name(data, message):
    with pytest.raises(ExttokError, match=f"^notes: .*{message}"):
        read_upload("notes", data)


def test_the_notes_of_check_are_shown_with_its_warnings(workspace, clinic):
    (clinic / "ward.csv").write_text("Term,Added by\nqds.,Zoe\n")
    messages = [each["message"] for each in warned(workspace, compile_packs(workspace, workspace.default, {}).build)]
    assert any("the column 'Added by' is an attribute" in message for message in messages)
