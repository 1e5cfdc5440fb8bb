import json
import socket
import sys
from urllib.parse import urlsplit

import pytest
from jsonschema import Draft202012Validator

from exttok import limits

TEXT = "Zoë 😀 took 50 mg qds. today.\r\n\r\nThe cells grew\u2028quickly."


def words(answer):
    return [[token["text"] for token in sentence["tokens"]] for sentence in answer["sentences"]]


@pytest.mark.parametrize(
    ("fields", "flags"),
    [({}, []), ({"tag": True}, ["--tag"]), ({"expand": True, "multi": False}, ["--expand", "--no-multi"])],
)
def test_tokenize_gives_what_the_command_line_gives(server, cli, fields, flags):
    printed = cli("tokenize", "-p", server.pack, "-f", "jsonl", "--text", TEXT, *flags).stdout
    records = [json.loads(line) for line in printed.split("\n")[:-1]]
    answer = server.ok("/api/tokenize", text=TEXT, **fields)
    assert [{"doc": "text", **each} for each in answer["sentences"]] == records
    assert all(TEXT[each["start"] : each["end"]] == each["text"] for each in answer["sentences"][0]["tokens"])


def test_packs_can_be_chosen_by_name(server):
    assert words(server.ok("/api/tokenize", text="take 50 mg")) == [["take", "50 mg"]]
    assert words(server.ok("/api/tokenize", text="take 50 mg", packs=["base"])) == [["take", "50", "mg"]]
    assert server.ok("/api/tokenize", text="") == {"sentences": []}


@pytest.mark.parametrize(
    ("fields", "rows"),
    [
        ({}, [["the", "cell", "divide", "they", "die"]]),
        ({"sentences": True}, [["the", "cell", "divide"], ["they", "die"]]),
        ({"stemmer": "porter", "stop_list": "default"}, [["cell", "divid", "die"]]),
        ({"tokenize": False, "stemmer": "none"}, [["The", "cells", "divide.", "They", "die."]]),
    ],
)
def test_normalize(server, fields, rows):
    assert server.ok("/api/normalize", text="The cells divide. They die.", **fields) == {"rows": rows}


@pytest.mark.parametrize(
    ("route", "body", "status", "message"),
    [
        ("tokenize", b'{"text": ', 400, "not valid JSON"),
        ("tokenize", b'{"text": "\xff"}', 400, "not valid JSON"),
        ("tokenize", b"[" * 100_000, 400, "not valid JSON"),
        ("tokenize", b"", 422, "the body is a JSON object"),
        ("tokenize", ["a"], 422, "the body is a JSON object"),
        ("tokenize", {}, 422, "'text' is missing"),
        ("tokenize", {"txet": "a"}, 422, "there is no field 'txet'. Did you mean 'text'?"),
        ("tokenize", {"text": 5}, 422, "'text': Input should be a valid string"),
        ("tokenize", {"text": "\ud83d"}, 422, "'text' holds half of a character"),
        ("tokenize", {"text": "a", "tag": "yes"}, 422, "'tag': Input should be a valid boolean"),
        ("tokenize", {"text": "a", "packs": []}, 422, "'packs': List should have at least 1"),
        ("tokenize", {"text": "a", "packs": ["clinik"]}, 422, "no pack 'clinik'. Did you mean 'clinic'?"),
        ("tokenize", {"text": "a", "packs": ["./clinic/pack.yaml"]}, 422, "this workbench has no pack"),
        ("tokenize", {"text": "a", "packs": ["base"], "tag": True}, 422, "has no tagger"),
        ("tokenize", {"text": "a" * (limits.REQUEST_CHARACTERS + 1)}, 413, "limit of 1,000,000 characters"),
        ("tokenize", b" " * (limits.API_REQUEST_BYTES + 1), 413, "limit of 13 MB"),
        ("normalize", {"text": "a", "stemmer": "x"}, 422, "'biomedical', 'porter' or 'none'"),
        ("normalize", {"text": "a", "stop_list": "clinic/ward.csv"}, 422, "'none' or 'default'"),
        ("normalize", {"text": "a", "normalizer": "./clinic"}, 422, "this workbench has no normalizer"),
        ("stem", {"text": "a"}, 404, "no such route"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_bad_request_gets_a_clear_error(server, route, body, status, message):
    found, answer = server.request(f"/api/{route}", body)
    assert (found, list(answer)) == (status, ["error"])
    assert message in answer["error"]


def test_the_method_and_the_content_type_are_checked(server):
    assert server.request("/api/tokenize", method="GET")[0] == 405
    for kind in (None, "text/plain", "application/x-www-form-urlencoded"):
        assert server.request("/api/tokenize", {"text": "a"}, Content_Type=kind)[0] == 415
    assert server.request("/api/tokenize", {"text": "a"}, Content_Type="Application/JSON; charset=utf-8")[0] == 200


def test_the_description_is_true_and_its_fields_stay(server):
    _, description = server.request("/openapi.json", method="GET")
    schemas = description["components"]["schemas"]
    assert set(description["paths"]) == {"/api/tokenize", "/api/normalize"}
    assert set(schemas["TokenizeRequest"]["properties"]) >= {"text", "packs", "tag", "expand", "multi"}
    assert set(schemas["NormalizeRequest"]["properties"]) >= {
        *("text", "normalizer", "sentences", "packs", "tokenize", "stemmer", "stop_list")
    }
    for route, operations in description["paths"].items():
        for body in ({"text": TEXT}, {}):
            status, answer = server.request(route, body)
            schema = operations["post"]["responses"][str(status)]["content"]["application/json"]["schema"]
            Draft202012Validator(schema | {"components": description["components"]}).validate(answer)


def test_programs_get_the_saved_pack_and_the_last_good_one_while_it_is_broken(server):
    main = server.pack / "pack.yaml"
    main.write_text(main.read_text().replace("if Number Unit", 'if "take" Number'))
    assert words(server.ok("/api/tokenize", text="take 50 mg")) == [["take 50", "mg"]]
    main.write_text("rules: [")
    assert words(server.ok("/api/tokenize", text="take 50 mg")) == [["take 50", "mg"]]
    status, answer = server.request("/api/tokenize", {"text": "a", "packs": ["javatok", "clinic"]})
    assert status == 422
    assert answer["error"].startswith("the saved pack has a mistake: clinic/pack.yaml:1: bad YAML")


def test_the_token_is_random_unless_it_is_given(server, serve, tmp_path):
    with serve(tmp_path, EXTTOK_TOKEN="chosen-by-the-user") as other:
        assert other.token == "chosen-by-the-user"
        assert other.request("/openapi.json", method="GET")[0] == 200
    assert len(server.token) >= 32
    assert urlsplit(server.address).hostname == "127.0.0.1"


def test_the_command_says_why_it_cannot_start(cli, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} cannot be used" in cli("serve", "--no-browser", "--port", port).stderr
    assert "there is no pack 'en-biomd'" in cli("serve", "--no-browser", "en-biomd").stderr
    monkeypatch.delitem(sys.modules, "exttok.workbench.server")
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    result = cli("serve", "--no-browser")
    assert (result.exit_code, 'pip install ".[web]"' in result.stderr) == (2, True)
    monkeypatch.setenv("EXTTOK_TOKEN", "short")
    assert "EXTTOK_TOKEN needs 16" in cli("serve", "--no-browser").stderr
