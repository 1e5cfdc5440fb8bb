"""exttok new, exttok packs, and adding examples to a file."""

import json
import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from jsonschema import Draft7Validator
from support import ROOT

import exttok
from exttok.authoring import new_pack
from exttok.authoring.editing import with_example
from exttok.authoring.yaml_writing import scalar
from exttok.errors import InputError
from exttok.packs.stack import ExpectedToken
from exttok.testing.notation import tokens_of
from exttok.tokenizer import stack_of


@pytest.mark.parametrize("parent", ["base", "en-biomed", "./parent.yaml"])
def test_a_new_pack_passes_its_tests_and_fits_its_schema(cli, parent):
    assert cli("new", "packs/my: lab", "--extends", parent).exit_code == 0
    folder = Path("packs/my: lab")
    assert cli("test", folder).exit_code == cli("check", "--strict", folder).exit_code == 0
    text = (folder / "pack.yaml").read_text()
    schema = folder / text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
    Draft7Validator(json.loads(schema.read_text())).validate(yaml.safe_load(text))


@pytest.mark.parametrize("parent", ["en", "de"])
def test_a_new_pack_defines_nothing_until_its_samples_are_uncommented(cli, parent):
    file = new_pack.new_pack(Path("lab"), [parent])[0]
    assert not stack_of(exttok.load(file)).declarations.ids
    head, mark, samples = file.read_text().partition("# repositories:")
    file.write_text(head + re.sub("(?m)^# ", "", mark + samples))
    assert "coverage: 2 of 2" in cli("test", "lab").output
    assert cli("test", "lab").exit_code == cli("check", "--strict", "lab").exit_code == 0


def test_new_overwrites_nothing_and_leaves_nothing_half_made(cli, monkeypatch):
    Path("lab/tests").mkdir(parents=True)
    Path("lab/tests/examples.yaml").write_text("mine")
    assert "exists already" in cli("new", "lab", "--extends", "parent.yaml").output
    assert [each.name for each in Path("lab").rglob("*")] == ["tests", "examples.yaml"]
    assert cli("new", "other", "--extends", "nope").exit_code == 2
    real = new_pack.atomic_write

    def failing_last(path):
        if path.name == "pack.yaml":
            raise OSError(28, "No space left on device", str(path))
        return real(path)

    monkeypatch.setattr(new_pack, "atomic_write", failing_last)
    assert "No space left" in cli("new", "other", "--extends", "parent.yaml").output
    assert not Path("other").exists()


def test_a_folder_named_like_a_shipped_pack_is_named_as_a_path(cli):
    assert "exttok test ./en\n" in cli("new", "en", "--extends", "parent.yaml").output


def test_every_field_of_the_schema_has_a_description():
    schema = json.loads((ROOT / "schemas" / "pack.schema.json").read_text(encoding="utf-8"))

    def undescribed(node):
        for name, field in node.get("properties", {}).items():
            if "description" not in schema["definitions"].get(field.get("$ref", "").rpartition("/")[2], field):
                yield name
        for child in node.values():
            yield from undescribed(child) if isinstance(child, dict) else ()

    assert not list(undescribed(schema))


def test_packs_lists_packs_and_normalizers(cli):
    listed = json.loads(cli("packs", "--json").stdout)
    assert "base" in [each["name"] for each in listed["packs"]]
    assert "\narrowsmith " in cli("packs").output.partition("Normalizers")[2]


@pytest.mark.parametrize(
    ("source", "owner", "edited"),
    [
        ("format: 1  # one\n# end\n", None, "format: 1  # one\n\nexamples:\n  - a => a\n# end\n"),
        (
            "examples:\r\n- b => b  # mine\r\n\r\n# x\r\nname: n",
            None,
            "examples:\r\n- b => b  # mine\r\n- a => a\r\n\r\n# x\r\nname: n",
        ),
        ("examples:  # none\nname: n\n", None, "examples:  # none\n  - a => a\nname: n\n"),
        ("examples: [b => b]", None, "examples: [b => b, a => a]"),
        ("examples: []", None, "examples: [a => a]"),
        ("rules: [{id: r}]", "r", "rules: [{examples: [a => a], id: r}]"),
        (
            "rules:\n  - id: r\n    rule: >\n      if x\n\n  - id: s\n",
            "r",
            "rules:\n  - id: r\n    rule: >\n      if x\n    examples:\n      - a => a\n\n  - id: s\n",
        ),
        (
            "repositories:\n  r:\n    examples:\n      - text: b\n        tokens: b\n",
            "r",
            "repositories:\n  r:\n    examples:\n      - text: b\n        tokens: b\n      - a => a\n",
        ),
    ],
)
def test_an_example_is_added_and_all_else_stays(source, owner, edited):
    assert with_example(source, "a", [ExpectedToken("a", None, None, False)], owner) == edited


def test_an_example_can_forbid_breaks(cli, lab):
    tokens = tokens_of(exttok.load(lab())("a. b"), with_breaks=False)
    source = Path("lab.yaml").read_text()
    for one_sentence in (False, True):
        Path("lab.yaml").write_text(with_example(source, "a. b", tokens, one_sentence=one_sentence))
        assert cli("test", "lab.yaml").exit_code == one_sentence


def test_awkward_text_is_written_so_that_its_example_passes(cli, lab):
    tokenizer, source = exttok.load(lab()), Path("lab.yaml").read_text()
    for text in ["a | b || c", "x => y", "- a: 'b' #c \"d\" \\", "H/O. No\nyes\t\x07", "{a}, [b] -> c", " é\u2028😀"]:
        source = with_example(source, text, tokens_of(tokenizer(text)))
    Path("lab.yaml").write_text(source, encoding="utf-8")
    assert "6 passed, 0 failed;" in cli("test", "lab.yaml").output
    with pytest.raises(InputError, match="no rule, transducer or repository 'nope'"):
        with_example(source, "a", tokens_of(tokenizer("a")), "nope")


@given(st.text(st.sampled_from("a1(:#'\"\\ ,[{?-\n\x85\ufeff")))
def test_a_scalar_reads_back(text):
    assert yaml.load(f"a: {scalar(text)}\nb: [{scalar(text, True)}]", yaml.BaseLoader) == {"a": text, "b": [text]}
