"""Runs the examples in the docs, each page from top to bottom in an empty folder.

A fence with title="path" is saved as that file. Any other yaml fence is a pack, whose examples must pass. A pycon
fence is a doctest. In a console fence each exttok command is run, and `...` in its output stands for anything.
A fence marked `skip` is not run.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from support import ROOT

import exttok

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^(`{3,})(\w*)([^\n`]*)\n(.*?)^\1$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
CONVENTION = re.compile(r"^\| `([\w-]+)` \| `(.+?)` \| `(.+?)` \|$", re.MULTILINE)
LINK = re.compile(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)")
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


class Fence(NamedTuple):
    language: str
    title: str | None
    body: str


def fences(page):
    for _, language, options, body in FENCE.findall(page.read_text(encoding="utf-8")):
        title = re.search(r'title="([^"]+)"', options)
        if "skip" not in options.split() and (title or language in ("yaml", "pycon", "console")):
            yield Fence(language, title and title[1], body)


def prose_of(page):
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def named(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.relative_to(ROOT).as_posix())


def forms_of(document):
    return " ‖ ".join(" ".join(token.form for token in sentence.tokens) for sentence in document.sentences)


def check_pack(cli, body):
    Path("fence.yaml").write_text(body, encoding="utf-8")
    result = cli("test", "fence.yaml")
    Path("fence.yaml").unlink()
    assert result.exit_code == 0, body + result.output


def check_commands(body):
    environment = os.environ | {"PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]}
    for command, shown in COMMAND.findall(body):
        if re.search(r"(^|\| )exttok ", command):
            run = subprocess.run(command, shell=True, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            output = run.stdout.decode()
            if shown.strip():
                assert doctest.OutputChecker().check_output(shown, output, LOOSELY), f"$ {command}\n{output}"
            else:
                assert run.returncode == 0, f"$ {command}\n{output}"


@named([page for page in PAGES if any(fences(page))])
def test_the_examples_run(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, title, body in fences(page):
        if title:
            Path(title).parent.mkdir(parents=True, exist_ok=True)
            Path(title).write_text(body, encoding="utf-8")
        elif language == "yaml":
            check_pack(cli, body if re.search("^format:", body, re.M) else f"format: 1\nextends: [en-biomed]\n{body}")
        elif language == "console":
            check_commands(body)
        else:
            session = doctest.DocTestParser().get_doctest(body, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner(optionflags=LOOSELY).run(session, clear_globs=False).failed
            names = session.globs


@named([page for page in PAGES if page.parent == ROOT / "docs" / "packs"])
def test_each_pack_follows_the_conventions_in_the_tables(page):
    rows = CONVENTION.findall(prose_of(page))
    assert rows
    tokenizers = {pack: exttok.load(pack) for pack in {row[0] for row in rows}}
    assert [(pack, text, forms_of(tokenizers[pack](text))) for pack, text, _ in rows] == rows


@named(PAGES)
def test_links_lead_somewhere(page):
    for file, anchor in LINK.findall(re.sub(r"`[^`\n]*`", "", prose_of(page))):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose_of(target), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
