"""A pack past a limit is refused by a message that names the limit, in a process capped at 1 GB."""

import resource
import subprocess
import sys

import pytest
from support import MINIATURE, rules_yaml

import exttok
from exttok import ExttokError, limits

DOUBLING = "".join(f"  p{number + 1}: '{{p{number}}}{{p{number}}}'\n" for number in range(40))
CONDITIONS = "".join(f"  c{number + 1}: '<c{number}> <c{number}>'\n" for number in range(25))
TESTS = "".join(f"  c{number + 1}: '<c{number}> and not <c{number}>'\n" for number in range(25))
ALIASES = "".join(f"  - &a{number + 1} [*a{number}, *a{number}]\n" for number in range(30))
PAST_A_LIMIT = {
    "size": ("# " + "a" * limits.YAML_BYTES, "limit of 5"),
    "values": ("disable: [" + "a," * limits.YAML_VALUES + "]", "limit of 200,000 values"),
    "nesting": ("disable: " + "[" * 100_000, "limit of 40 levels"),
    "aliases": ("disable:\n  - &a0 [a]\n" + ALIASES, "limit of 100,000 values"),
    "rule nesting": (rules_yaml("if " + "(" * 5000 + "A" + ")" * 5000 + " then keep"), "limit of 30"),
    "negation": (rules_yaml("if " + "not " * 5000 + "A then keep"), "limit of 30"),
    "rule size": (rules_yaml("if ((A{90}){90}){90} then keep"), "limit of 500"),
    "named conditions": ("conditions:\n  c0: A\n" + CONDITIONS + rules_yaml("if <c25> then keep"), "limit of"),
    "named tests": ("conditions:\n  c0: A\n" + TESTS + rules_yaml("if <c25> then keep"), "limit of"),
    "named patterns": ("patterns:\n  p0: a(?#" + "a" * 5000 + ")\n" + DOUBLING, "limit of 1,000,000 characters"),
    "counts": ("patterns: {a: '((a{999}){999}){999}'}", "limit of 100,000"),
    "slow transducer": ("transducers: [{id: slow, match: '(a|aa)+(?<!a)'}]", "'slow' ran past the limit of 2 seconds"),
    "slow test": (rules_yaml("if /(a|aa)+(?<!a)/ then keep"), "'r1' ran past the limit of 2 seconds"),
}


def refusal(tmp_path, body):
    (tmp_path / "small.yaml").write_text(MINIATURE)
    (tmp_path / "pack.yaml").write_text(f"format: 1\nextends: [small.yaml]\n{body}\n")
    run = subprocess.run(
        [sys.executable, "-m", "exttok", "tokenize", "-p", tmp_path, "--text", "a" * 80],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9)),
    )
    assert (run.returncode, run.stdout) == (2, "")
    assert str(tmp_path) in run.stderr
    return run.stderr


@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_a_pack_past_a_limit(tmp_path, name):
    body, expected = PAST_A_LIMIT[name]
    assert expected in refusal(tmp_path, body)


def test_too_many_entries(tmp_path):
    (tmp_path / "words.txt").write_text("a\n" * limits.STACK_LINES)
    assert "limit of 2,000,000 lines" in refusal(tmp_path, "repositories: {words: {file: words.txt}}")


@pytest.mark.parametrize("key", ["include", "extends"])
def test_too_long_a_chain_of_files(tmp_path, key):
    for number in range(limits.PACK_DEPTH + 5):
        (tmp_path / f"{number}.yaml").write_text(f"format: 1\n{key}: [{number + 1}.yaml]")
    with pytest.raises(ExttokError, match="deeper than the limit of 50"):
        exttok.load(tmp_path / "0.yaml")
