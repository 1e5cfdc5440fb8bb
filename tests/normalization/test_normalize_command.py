import gzip
import json

import pytest

from exttok import ExttokError
from exttok.normalization.switches import normalize_text

TEXT = "The tumours of Mice grew. Branches were cut."


@pytest.mark.parametrize(
    ("switches", "expected"),
    [
        ("", "the tumor of mouse grew branch were cut\n"),
        ("-n arrowsmith", "the tumor of mice grew branche were cut\n"),
        ("--sentences", "the tumor of mouse grew\nbranch were cut\n"),
        ("--no-tokenizer", "The tumor of Mice grew. Branches were cut.\n"),
        ("--stemmer none", "the tumours of mice grew branches were cut\n"),
        ("--stemmer porter", "the tumour of mice grew branch were cut\n"),
        ("--stop-list default", "tumor mouse grew branch cut\n"),
        ("--stop-list default --no-tokenizer --stemmer none --sentences", "tumours Mice grew.\nBranches cut.\n"),
    ],
)
def test_the_switches(cli, switches, expected):
    result = cli("normalize", *switches.split(), stdin=TEXT)
    assert (result.exit_code, result.output) == (0, expected)


@pytest.mark.parametrize(
    ("stemmer", "expected"),
    [
        ("porter", "System oncolyt herp viru therapi of poorli immunogen prostat cancer as is"),
        ("biomedical", "Systemic oncolytic herpes virus therapy of poorly immunogenic prostate cancer as is"),
    ],
)
def test_the_papers_comparison_of_stemmers(shipped, stemmer, expected):
    text = "Systemic oncolytic herpes virus therapy of poorly immunogenic prostate cancer as is"
    assert normalize_text(text, shipped("arrowsmith"), tokenize=False, stemmer=stemmer) == [expected.split()]


def test_an_unknown_stemmer(shipped):
    with pytest.raises(ExttokError, match="Did you mean 'porter'"):
        normalize_text("", shipped("arrowsmith"), stemmer="portr")


def test_each_line_gives_one_line(cli):
    assert cli("normalize", "-n", "arrowsmith", stdin="Rats\r\n\r\n42\rDogs\n").output == "rat\n\n\ndog\n"


def test_a_long_file_is_cut_only_at_line_ends(cli, monkeypatch):
    monkeypatch.setattr("exttok.limits.BLOCK_CHARACTERS", 10)
    assert (
        cli("normalize", "-n", "arrowsmith", stdin="Old rats and dogs\r\nCats\r\n" * 3).output
        == "old rat and dog\ncat\n" * 3
    )


def test_an_endless_line_is_refused(cli, monkeypatch):
    monkeypatch.setattr("exttok.limits.RECORD_CHARACTERS", 10)
    result = cli("normalize", "-n", "arrowsmith", stdin="a\n" + "rats " * 9)
    assert result.exit_code == 2 and "stdin:2: the record is larger than the limit" in result.stderr


def test_files_are_read_as_tokenize_reads_them(cli, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.jsonl.gz").write_bytes(gzip.compress(b'{"id": "7", "text": "Larvae"}\n'))
    (tmp_path / "in/b.html").write_text("<html><p>Old <b>rats</b></p><p>Dogs</p></html>", encoding="utf-16")
    output = tmp_path / "out.jsonl"
    assert cli("normalize", tmp_path / "in", "-f", "jsonl", "-o", output, "--jobs", 2).exit_code == 0
    records = [json.loads(line) for line in output.read_text().splitlines()]
    assert records[0] == {"doc": "7", "words": ["larva"]}
    assert [record["words"] for record in records[1:]] == [["old", "rat"], ["dog"]]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("s.txt", "# ours\nCells\n\nin vitro\nSjögren\n".encode()),
        ("s.txt", "cells, in vitro;Sjögren\r\n".encode("utf-16")),
        ("s.csv", "cells,in vitro,Sjögren\n".encode("utf-8-sig")),
        ("s.csv", "Our list\nCount;Word\n3;cells\n2;in vitro\n1;Sjögren\n".encode()),
        ("s.csv", "Details,Values\nword,count\ncells,3\nin vitro,2\nSjögren,1\n".encode()),
    ],
)
def test_a_users_stop_list(cli, tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    result = cli("normalize", "--stop-list", tmp_path / name, "--text", "Sjögren cells in vitro, a cell in a word")
    assert result.output == "a cell in a word\n"


@pytest.mark.parametrize(
    ("content", "message"), [("\n", "s.txt: the stop list is empty"), ("a\nb c d e f g h", "s.txt:2: this entry has")]
)
def test_a_bad_stop_list(cli, tmp_path, content, message):
    (tmp_path / "s.txt").write_text(content)
    result = cli("normalize", "-n", "arrowsmith", "--stop-list", tmp_path / "s.txt", "--text", "a")
    assert result.exit_code == 2 and message in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--stop-list defualt", "Did you mean 'default'?"),
        ("-n biomd", "Did you mean 'biomed'?"),
        ("-p en", "add --sentences"),
        ("file.txt", "not both"),
    ],
)
def test_bad_usage(cli, arguments, message):
    result = cli("normalize", "--text", "a", *arguments.split())
    assert result.exit_code == 2 and message in result.stderr


def test_check_test_and_packs_know_normalizers(cli, write_normalizer):
    assert cli("check", "biomed").exit_code == cli("test", "arrowsmith").exit_code == 0
    assert "arrowsmith" in cli("packs").output
    assert cli("test", write_normalizer("examples: [rats => rats]")).exit_code == 1
    result = cli("check", write_normalizer("disable: hyphn"))
    assert result.exit_code and "Did you mean 'hyphen'?" in result.output
