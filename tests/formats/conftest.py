import json
from pathlib import Path

import pytest

import exttok
from exttok.errors import collected_notices
from exttok.formats.inputs import InputOptions, Inputs, document_of


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def samples():
    return Path(__file__).parent / "samples"


@pytest.fixture
def save():
    def save(name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def notices():
    return []


@pytest.fixture
def read(save, notices):
    """Save a file and read it: the name and text of each document."""

    def read(name, content, **options):
        with collected_notices(notices):
            return [
                (each.name, each.text()) for each in Inputs([save(name, content)], InputOptions(**options)).records()
            ]

    return read


@pytest.fixture
def text_of(read):
    return lambda name, content, **options: read(name, content, **options)[0][1]


@pytest.fixture
def outline(save):
    """Save a file and read it: each sentence's text, with the title, kind and level of its section."""

    def outline(name, content, pack="en"):
        tokenizer = exttok.load(pack)
        with collected_notices([]):
            blocks = list(Inputs([save(name, content)]).blocks_for(tokenizer))
        return {
            each.text: each.section and (each.section.title, each.section.kind, each.section.level)
            for block in blocks
            for each in document_of(tokenizer, block).sentences
        }

    return outline


@pytest.fixture
def tokenize(cli):
    """With the small javatok pack unless another is named, so that no test here depends on a model."""
    return lambda *arguments, **more: cli("tokenize", *["-p", "javatok"] * ("-p" not in arguments), *arguments, **more)


@pytest.fixture
def sentences(tokenize):
    def sentences(*arguments, **more):
        result = tokenize("-f", "jsonl", *arguments, **more)
        assert result.exit_code == 0, result.stderr
        return [json.loads(line) for line in result.stdout.splitlines()]

    return sentences
