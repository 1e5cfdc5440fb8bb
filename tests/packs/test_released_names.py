"""Users' packs name and disable what the shipped packs define, so each released name keeps resolving."""

import json
from functools import cache

import pytest
import yaml
from support import ROOT, spelled

import exttok
from exttok.errors import PackError
from exttok.packs.compiling import Compilation
from exttok.packs.locate import locate

RELEASED = yaml.safe_load((ROOT / "tests" / "frozen" / "shipped-names-1.yaml").read_text(encoding="utf-8"))


@cache
def names_of(pack, kind):
    return sorted(
        {name for each in (*RELEASED[pack]["extends"], pack) for name in RELEASED[each].get(kind, "").split()}
    )


@pytest.mark.parametrize("pack", RELEASED)
def test_a_pack_can_name_and_disable_all_that_was_released(pack, write_pack):
    tests = [
        *names_of(pack, "types"),
        *(f"@{name}" for name in names_of(pack, "lists")),
        *(f"<{name}>" for name in names_of(pack, "conditions")),
    ]
    body = {
        "disable": names_of(pack, "ids") + names_of(pack, "lists"),
        "characters": {f"my-{name}": {"classes": [name]} for name in names_of(pack, "classes")},
        "patterns": {f"my-{name}": f"{{{name}}}" for name in names_of(pack, "patterns")},
        "conditions": {f"my-{number}": test for number, test in enumerate(tests)},
    }
    path = write_pack("\n".join(f"{key}: {json.dumps(value)}" for key, value in body.items()), pack)
    assert not Compilation([path]).items.keys() & set(names_of(pack, "ids"))


@pytest.mark.parametrize("pack", RELEASED)
def test_a_released_pack_still_stands_on_the_same_packs(pack):
    assert {*RELEASED[pack]["extends"]} <= {each.info.name for each in Compilation([locate(pack)]).reader.packs}


@pytest.mark.parametrize(
    ("pack", "name", "text", "before", "after"),
    [
        ("en-clinical", "number-range", "2-3", "2 | to | 3", "2 | - | 3"),
        ("en-clinical", "level-range", "C1-4", "C1 | to | 4", "C1-4"),
        ("en-clinical", "with", "w/ tea", "with | tea", "w | and | tea"),
        ("en-biomed", "chromosome-band", "1p36.33", "1p36.33", "1p36 | . | 33"),
    ],
)
def test_disabling_a_rule_that_has_moved_still_has_its_effect(load_pack, pack, name, text, before, after):
    assert spelled(exttok.load(pack)(text)) == before
    assert spelled(load_pack(f"disable: [{name}]", pack)(text)) == after


def test_a_former_id_disables_its_heirs(write_pack, load_pack):
    parent = write_pack(
        """
        former-ids: {old: [first, second], gone: []}
        rules: [{id: first, rule: 'if "a" then drop'}, {id: second, rule: 'if "b" then drop'}]
        """
    )
    assert spelled(load_pack("disable: [gone]", parent)("a b c")) == "c"
    assert spelled(load_pack("disable: [old]", parent)("a b c")) == "a | b | c"


def test_an_unknown_heir_is_a_mistake(load_pack):
    with pytest.raises(PackError, match="unknown rule, transducer or repository 'nwe'"):
        load_pack("former-ids: {old: nwe}")
