"""Who may ask, and which files a request or a draft can reach."""

import json

import pytest

SECRET = "wardrobe-1234"
HANDSHAKE = {"Connection": "Upgrade", "Upgrade": "websocket", "Sec_WebSocket_Version": "13"}


@pytest.fixture
def outside(server):
    """A folder beside the pack, and links to it from inside."""
    folder = server.home / "private"
    folder.mkdir(exist_ok=True)
    for name in ("notes.yaml", "notes.txt", "pack.yaml", f"{SECRET}.yaml"):
        (folder / name).write_text(f"{SECRET}: [")
    (server.pack / "door").symlink_to(folder)
    (server.pack / "link.yaml").symlink_to(folder / "notes.yaml")
    (server.pack / "dangling.yaml").symlink_to(folder / "new.yaml")
    (server.pack / "inner").mkdir()
    (server.pack / "inner" / "pack.yaml").symlink_to(folder / "notes.yaml")
    (server.pack / ".hidden.yaml").write_text(f"{SECRET}: [")
    return folder


def compiled(server, body):
    return server.ok("/page/compile", packs=["clinic"], drafts={"clinic/pack.yaml": f"format: 1\n{body}"})


@pytest.mark.parametrize("path", ["/", "/openapi.json", "/api/tokenize", "/page/workspace", "/page/save", "/other"])
@pytest.mark.parametrize("given", [None, "Bearer", "Bearer wrong", "Bearer é", "Basic abc"])
def test_nothing_answers_without_the_token(server, path, given):
    for method in ("GET", "POST"):
        assert server.request(f"{path}?token=wrong", {}, method, Authorization=given)[0] == 401


def test_only_code_is_served_without_the_token(server):
    assert server.request("/static/main.js", method="GET", Authorization=None)[0] == 200
    for path in (
        "/static/../guard.py",
        "/static/%2e%2e/guard.py",
        "/static/../page/workspace",
        "/library/codemirror/../codemirror.py",
    ):
        for method in ("GET", "POST"):
            assert server.request(path, method=method, Authorization=None)[0] in (404, 405)


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Host": "other.example", "Origin": "http://other.example"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_token(server, header):
    assert server.request("/page/workspace", **header)[0] == 403
    assert server.request("/static/main.js", method="GET", **header)[0] == 403


def test_its_own_origin_is_accepted_through_a_tunnel_too(server):
    assert server.request("/page/workspace", Host="localhost:9000", Origin="http://localhost:9000")[0] == 200


def test_no_socket_is_accepted(server):
    assert server.request("/", method="GET", Sec_WebSocket_Key="c2l4dGVlbiBsZXR0ZXJzIQ==", **HANDSHAKE)[0] == 403


@pytest.mark.parametrize(
    "file",
    [
        *("../private/notes.yaml", "tests/../../private/notes.yaml", "{outside}/notes.yaml", "door/notes.yaml"),
        *("link.yaml", "dangling.yaml", "door/new.yaml", ".hidden.yaml", "nul\0.yaml"),
    ],
)
def test_no_file_outside_the_pack_is_opened_or_saved(server, outside, file):
    file, before = "clinic/" + file.format(outside=outside), sorted(outside.iterdir())
    for route, body in (
        ("open", {"file": file}),
        ("save", {"drafts": [{"file": file, "text": "x", "version": None}]}),
        ("compile", {"packs": ["clinic"], "drafts": {file: "x"}}),
    ):
        status, answer = server.request(f"/page/{route}", body)
        assert (status, "outside the pack's folder" in answer["error"]) == (422, True)
    assert sorted(outside.iterdir()) == before
    listed = next(pack for pack in server.ok("/page/workspace")["packs"] if pack["name"] == "clinic")
    assert listed["files"] == ["clinic/pack.yaml", "clinic/ward.csv"]


@pytest.mark.parametrize(
    "path",
    [
        "../private/notes.yaml",
        "{outside}/notes.yaml",
        "door/notes.yaml",
        "link.yaml",
        ".hidden.yaml",
        "door/wardrobe.yaml",
    ],
)
@pytest.mark.parametrize(
    "key",
    [
        "extends: [base, 'PATH']",
        "extends: [base]\ninclude: ['PATH']",
        "extends: [base]\nrepositories: {x: {file: 'PATH'}}",
        "extends: [base]\ntests: ['PATH']",
        "extends: [base]\nmodels: {tagger: 'PATH'}",
    ],
)
def test_a_draft_cannot_name_a_file_outside(server, outside, key, path):
    answer = compiled(server, key.replace("PATH", path.format(outside=outside)))
    assert answer["build"] is None
    assert "lies outside the pack's folder" in answer["problems"][0]["message"]
    assert SECRET not in json.dumps(answer)  # neither its content, nor its name as a hint


@pytest.mark.parametrize("path", ["..", "~", "door", "inner"])
def test_a_draft_cannot_extend_a_folder_outside(server, outside, path):
    assert "lies outside" in compiled(server, f"extends: ['{path}']")["problems"][0]["message"]


@pytest.mark.parametrize("link", ["linked.txt", "linked.yaml", "sample.txt.snapshot"])
def test_a_link_among_the_tests_is_not_followed(server, outside, link):
    (server.pack / "tests" / "sample.txt").write_text("A text.")
    (server.pack / "tests" / link).symlink_to(outside / "notes.txt")
    rule = "rules: [{id: all, rule: if any then type as Unit}]"
    build = compiled(server, f"extends: [base]\ntests: [tests]\n{rule}")["build"]["id"]
    answers = [server.ok("/page/test", build=build), server.ok("/page/compare", build=build, text="", corpus="")]
    assert answers[0]["problems"][0]["file"] == f"clinic/tests/{link}"
    assert "wardrobe" not in json.dumps(answers)


@pytest.mark.parametrize(("file", "reason"), [("en/new.yaml", "read-only"), ("clinic/run.py", "only files that end")])
def test_only_the_text_files_of_your_own_pack_are_written(server, file, reason):
    status, answer = server.request("/page/save", {"drafts": [{"file": file, "text": "x", "version": None}]})
    assert (status, reason in answer["error"]) == (422, True)
    assert server.ok("/page/open", file=file)["version"] is None
