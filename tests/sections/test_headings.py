"""The shipped packs find the headings of realistic texts, and no others."""

import re
from pathlib import Path

import pytest


def cases():
    pack = None
    for line in Path(__file__).with_name("cases.txt").read_text(encoding="utf-8").split("\n"):
        if line.startswith("== "):
            pack = line[3:]
        elif pack and line:
            yield pytest.param(pack, line.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t"), id=line[:50])


@pytest.mark.parametrize(("pack", "marked"), list(cases()))
def test_words_stand_in_the_right_kind_of_section(load, pack, marked):
    parts = re.split(r"\{([a-z-]+)\}", marked)
    stretches, kinds = parts[::2], parts[1::2]
    sentences, offset, found = load(pack)("".join(stretches)).sentences, 0, []
    for stretch in stretches[:-1]:
        offset += len(stretch)
        section = next(sentence.section for sentence in sentences if offset < sentence.end)
        found.append((section and section.kind) or "none")
    assert kinds
    assert found == kinds
