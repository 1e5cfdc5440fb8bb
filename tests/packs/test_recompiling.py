"""After an edit, the slow steps of compiling are looked up, to the same result."""

import os
import subprocess
import sys

import pytest

from exttok.files import memo

SCRIPT = """
import sys, exttok, lark, regex, yaml
if sys.argv[2] == "spy":
    for module, name in ((yaml, "parse"), (lark.Lark, "__init__"), (lark.Lark, "parse")):
        def spy(*arguments, real=getattr(module, name), name=name, **options):
            print(name, file=sys.stderr)
            return real(*arguments, **options)
        setattr(module, name, spy)
print([(token.text, token.type, token.rule) for token in exttok.load(sys.argv[1])("On ward 7, e.g. 5 mg.").tokens])
"""


def test_a_new_process_reads_only_what_was_edited(write_pack, tmp_path):
    def run(pack, cache, mode):
        environment = os.environ | {"EXTTOK_CACHE": str(tmp_path / cache)}
        return subprocess.run(
            [sys.executable, "-c", SCRIPT, pack, mode], env=environment, capture_output=True, text=True, check=True
        )

    run(write_pack('rules: [{id: it, rule: if "bay" Number then merge}]'), "kept", "plain")
    edited = write_pack('rules: [{id: it, rule: if "ward" Number then merge}]')
    again = run(edited, "kept", "spy")
    assert again.stderr.split() == ["parse", "parse"]  # one file and one rule
    assert "'ward 7'" in again.stdout
    assert again.stdout == run(edited, "empty", "plain").stdout


@pytest.mark.parametrize("stored", [b"damaged", b"cos\nsystem\n(S'exit 1'\ntR."])
def test_a_result_that_cannot_be_unpacked_is_worked_out_again(tmp_path, stored):
    results = memo._Results(tmp_path / "none.steps")
    assert results.of(sorted, ("ba",)) == ["a", "b"]
    results._packed = dict.fromkeys(results._packed, stored)
    assert results.of(sorted, ("ba",)) == ["a", "b"]
