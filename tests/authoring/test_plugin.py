import os
import subprocess
import sys
import tomllib
from pathlib import Path

from support import ROOT


def run_pytest(*arguments):
    plugin = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["entry-points"]["pytest11"]["exttok"]
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-m", "pytest", "-p", plugin, "-q", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True).stdout


def test_examples_are_collected_beside_other_tests(lab):
    lab("disable: [decimal]\nexamples:\n  - a b => a | b\n  - a b => a b\n")
    Path("test_other.py").write_text("def test_sum():\n    assert sum([1, 1]) == 2\n")
    Path("pytest.ini").write_text("[pytest]\nexttok_packs = lab.yaml\n")
    output = run_pytest()
    assert "FAILED lab.yaml::example[lab.yaml:6]" in output
    assert "found     a | b\n" in output
    assert "1 failed, 6 passed, 1 skipped" in output
    assert "1 passed in" in run_pytest("test_other.py")


def test_a_pack_that_does_not_load_is_an_error_without_a_traceback(lab):
    output = run_pytest("--exttok", lab("rules: [{id: r, rule: if Numbr then drop}]"))
    assert "unknown type 'Numbr'" in output and "1 error" in output
    assert "PackError" not in output
