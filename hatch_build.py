"""Compiles the hot modules with mypyc when a wheel is built. Without a C compiler the wheel is plain Python."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HOT_MODULES = [
    "engine.actions",
    "engine.agenda",
    "engine.automaton",
    "engine.best_path",
    "engine.bids",
    "engine.blocks",
    "engine.changes",
    "engine.chunks",
    "engine.classifier",
    "engine.forms",
    "engine.heading_lines",
    "engine.heading_marks",
    "engine.heading_run_ins",
    "engine.heading_shapes",
    "engine.heading_titles",
    "engine.lattice",
    "engine.layout",
    "engine.lexicon",
    "engine.matching",
    "engine.nesting",
    "engine.outline",
    "engine.paragraphs",
    "engine.phrase_hints",
    "engine.phrases",
    "engine.pieces",
    "engine.pipeline",
    "engine.rewriter",
    "engine.sentences",
    "engine.sieve",
    "engine.ties",
    "engine.tokens",
    "engine.transducers",
    "engine.transitions",
    "engine.trials",
    "engine.viterbi",
    "engine.where",
    "models.annotating",
    "models.choosers",
    "models.crf",
    "models.path_chooser",
    "models.sentence_crf",
    "models.sentence_features",
    "models.sentence_words",
    "models.shapes",
    "models.suffixes",
    "models.tagger",
    "models.token_crf",
    "models.token_features",
]
# mypyc defers deeply nested frees through the collector's header, which an `acyclic` object lacks, and so corrupts
# memory. The deferral is taken out: every long chain here passes through a list or a tuple, which defer by themselves.
SETUP = r"""
import re
import sys
from pathlib import Path
from mypyc.build import mypycify
from setuptools import setup

options = ["--ignore-missing-imports", "--follow-imports=silent"]
extensions = mypycify(options + sys.argv[1:], opt_level="2", debug_level="0", group_name="exttok._compiled")
for file in Path("build").rglob("*.c"):
    code = re.sub(r"(?m)^ *CPy_TRASHCAN_(BEGIN|END)\(.*\)$", "", file.read_text("utf-8"))
    assert "TRASHCAN" not in code, file
    file.write_text(code, "utf-8")
setup(ext_modules=extensions, packages=[], script_args=["build_ext", "--build-lib", "compiled"])
"""


class CompileHook(BuildHookInterface):
    """EXTTOK_COMPILE=no skips compiling, and EXTTOK_COMPILE=yes makes its failure an error."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        wanted = os.environ.get("EXTTOK_COMPILE")
        if version == "editable" or wanted == "no":
            return
        folder = Path(self._folder.name)
        shutil.copytree(Path(self.root, "exttok"), folder / "exttok")
        sources = [f"exttok/{name.replace('.', '/')}.py" for name in HOT_MODULES]
        run = subprocess.run(
            [sys.executable, "-c", SETUP, *sources], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
        if run.returncode:
            log = run.stdout.decode(errors="replace")[-4000:]
            if wanted == "yes":
                raise RuntimeError(f"compiling failed:\n{log}")
            self.app.display_warning(f"{log}\nCompiling failed, so exttok will run as plain Python, which is slower.")
            return
        for file in (folder / "compiled").rglob("*"):
            if file.is_file():
                build_data["force_include"][str(file)] = file.relative_to(folder / "compiled").as_posix()
        build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
