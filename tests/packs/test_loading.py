"""Folders, includes, files of entries, the frozen sample of format 1, and the cache."""

import json
import pickle
from concurrent.futures import ProcessPoolExecutor
from hashlib import sha256

import pytest
from jsonschema import Draft7Validator
from support import ROOT, spelled
from yaml import safe_load

import exttok
from exttok.packs import compiling
from exttok.packs.locate import shipped_packs
from exttok.tokenizer import stack_of

FROZEN = ROOT / "tests" / "frozen" / "pack-format-1"


def test_the_frozen_sample_of_format_1_opens_whole(cli):
    result = cli("test", FROZEN)
    assert result.exit_code == 0, result.output
    assert len(stack_of(exttok.load(FROZEN)).examples) == 21


@pytest.mark.parametrize("pack", shipped_packs())
def test_the_examples_of_a_shipped_pack_pass(cli, pack):
    result = cli("test", pack)
    assert result.exit_code == 0, result.output


def test_shipped_packs_fit_the_schema_as_an_editor_reads_them():
    validator = Draft7Validator(json.loads((ROOT / "schemas" / "pack.schema.json").read_text(encoding="utf-8")))
    for file in [ROOT / "rules" / pack / "pack.yaml" for pack in shipped_packs()] + [FROZEN / "pack.yaml"]:
        validator.validate(safe_load(file.read_text(encoding="utf-8")))


def test_every_scalar_is_the_text_that_was_typed(load_pack):
    tokenizer = load_pack("repositories: {words: {type: Term, entries: [no, on, null, 1.10, 0x1F, ~]}}")
    assert {token.type for token in tokenizer("no on null 1.10 0x1F ~").tokens} == {"Term"}


def test_sections_with_nothing_in_them_are_fine(load_pack):
    assert spelled(load_pack("rules:\ntypes:\n  Dose:\nrepositories:\n  mine:\n    entries:\n")("a b")) == "a | b"


def test_an_unknown_pack_gets_a_suggestion():
    with pytest.raises(exttok.ExttokError, match=r"there is no pack 'en-biomd'\. Did you mean 'en-biomed'\?"):
        exttok.load("en-biomd")


@pytest.fixture
def listed(tmp_path, write_pack, monkeypatch):
    """A pack with a file of entries, and a cache folder of its own."""
    monkeypatch.setenv("EXTTOK_CACHE", str(tmp_path / "cache"))
    (tmp_path / "terms.txt").write_text("a-b\n")
    return write_pack("repositories: {terms: {file: terms.txt}}")


def test_an_unchanged_pack_comes_from_the_cache(listed, monkeypatch):
    exttok.load(listed)
    monkeypatch.delattr(compiling, "Compilation")
    assert spelled(exttok.load(listed)("a-b")) == "a-b"


def test_an_edit_to_any_file_takes_effect(listed, tmp_path):
    exttok.load(listed)
    (tmp_path / "terms.txt").write_text("c-d\n")
    assert spelled(exttok.load(listed)("a-b c-d")) == "a | - | b | c-d"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"a-b", b"x-y")]
)
def test_a_corrupt_cache_is_ignored(listed, tmp_path, damage):
    exttok.load(listed)
    (entry,) = (tmp_path / "cache").glob("*.stack")
    entry.write_bytes(damage(entry.read_bytes()))
    assert spelled(exttok.load(listed)("a-b")) == "a-b"


def test_a_cache_file_cannot_run_code(listed, tmp_path):
    class Touch:
        def __reduce__(self):
            return (tmp_path / "touched").touch, ()

    exttok.load(listed)
    (entry,) = (tmp_path / "cache").glob("*.stack")
    entry.write_bytes(sha256(pickle.dumps(Touch())).digest() + pickle.dumps(Touch()))
    assert spelled(exttok.load(listed)("a-b")) == "a-b"
    assert not (tmp_path / "touched").exists()


def test_an_unwritable_cache_is_ignored(listed, tmp_path):
    (tmp_path / "cache").write_text("a file, where the folder should be")
    assert spelled(exttok.load(listed)("a-b")) == "a-b"


def test_processes_can_fill_the_cache_at_once(listed, tmp_path):
    with ProcessPoolExecutor(3) as pool:
        assert {spelled(tokenizer("a-b")) for tokenizer in pool.map(exttok.load, [listed] * 6)} == {"a-b"}
    assert len(list((tmp_path / "cache").glob("*.stack"))) == 1


def test_no_break_spaces_in_the_layout_are_spaces(tmp_path):
    text = "format: 1\nextends: [base]\nrepositories:\n  mine:\n    entries:\n      - a+b\n"
    (tmp_path / "pack.yaml").write_text(text.replace(" ", "\u00a0"), encoding="utf-8")
    assert exttok.load(tmp_path)("a+b").tokens[0].rule == "mine"


def test_a_guessed_encoding_is_announced_on_every_load(write_pack, tmp_path):
    (tmp_path / "words.txt").write_bytes("Müll.\nCafé.\n".encode("cp1252"))
    pack = write_pack("repositories: {mine: {file: words.txt}}")
    for _ in range(2):
        with pytest.warns(UserWarning, match="words.txt"):
            exttok.load(pack)
