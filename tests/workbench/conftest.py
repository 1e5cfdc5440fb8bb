"""A real server on a port of its own, and a real browser."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from json import dumps, loads
from urllib.parse import parse_qs, urlsplit

import pytest

from exttok.files.locations import PACKAGE
from exttok.workbench.workspace import Workspace

PATIENCE_SECONDS = 60  # only a failing test waits this long
QUIET_CHROMIUM = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]

PACK = """\
# The ward's own words.
format: 1
extends: [en]
tests: [tests]

types:
  Dose: {parent: MultiToken}

repositories:
  ward:
    type: Abbreviation
    file: ward.csv    # saved by Excel

rules:
  - id: dose
    rule: if Number Unit then merge as Dose
    examples:
      - take 50 mg now => take | 50 mg/Dose | now
overrides: [base, en]
"""
WARD = "Abbreviation;Meaning;Added by\r\nqds.;four times a day;Zoé\r\nnbm.;nil by mouth;Renée\r\n"


class Server:
    def __init__(self, process, address, home):
        self.process, self.address, self.home = process, address, home
        self.port = urlsplit(address).port
        self.token = parse_qs(urlsplit(address).query)["token"][0]
        self.pack = home / "clinic"

    def start_request(self, path, body=None, method="POST", **headers):
        """A header that is None is left out. Bytes are sent as they are."""
        usual = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        given = {name.replace("_", "-"): value for name, value in headers.items()}
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        data = dumps(body).encode() if isinstance(body, dict | list) else body
        connection.request(method, path, data, {name: value for name, value in (usual | given).items() if value})
        return connection

    def request(self, *arguments, **options):
        connection = self.start_request(*arguments, **options)
        response = connection.getresponse()
        data = response.read()
        connection.close()
        return response.status, loads(data) if "json" in response.headers.get("Content-Type", "") else data

    def ok(self, path, **body):
        status, answer = self.request(path, body)
        assert status == 200, answer
        return answer


@contextmanager
def served(home, *arguments, **environment):
    command = [sys.executable, "-m", "exttok", "serve", "--no-browser", *arguments]
    environment = os.environ | {"PYTHONPATH": str(PACKAGE.parent), "EXTTOK_TOKEN": ""} | environment
    with (home / ".errors").open("w") as errors:
        process = subprocess.Popen(command, cwd=home, env=environment, stdout=subprocess.PIPE, stderr=errors, text=True)
    with process:
        try:
            address = process.stdout.readline().strip()
            assert address, (home / ".errors").read_text()
            yield Server(process, address, home)
        finally:
            process.terminate()
    assert "Traceback" not in (home / ".errors").read_text()


def write_clinic(home):
    pack = home / "clinic"
    shutil.rmtree(pack, ignore_errors=True)
    (pack / "tests").mkdir(parents=True)
    (pack / "pack.yaml").write_text(PACK, encoding="utf-8")
    (pack / "ward.csv").write_bytes(WARD.encode("cp1252"))
    return pack


@pytest.fixture
def clinic(tmp_path):
    return write_clinic(tmp_path)


@pytest.fixture
def workspace(clinic):
    return Workspace([str(clinic)], clinic.parent)


@pytest.fixture
def serve():
    return served


@pytest.fixture(scope="session")
def running_server(tmp_path_factory):
    home = tmp_path_factory.mktemp("workbench").resolve()
    write_clinic(home)
    with served(home, "clinic") as server:
        yield server


@pytest.fixture
def server(running_server):
    """One server for all tests, with the pack written afresh for each."""
    write_clinic(running_server.home)
    return running_server


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on the PATH")
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET_CHROMIUM)


@pytest.fixture
def page(browser, server):
    """The workbench's first page. A script error, or a request to any other host, fails the test."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE_SECONDS * 1000)
    requested, errors = [], []
    context.on("request", lambda request: requested.append(request.url))
    page = context.new_page()
    page.on("pageerror", lambda error: errors.append(error.message))
    # The policy stops a request to another host before it is made, and the console says so.
    page.on(
        "console",
        lambda line: ("Security Policy" in line.text or "TypeError" in line.text) and errors.append(line.text),
    )
    page.on("websocket", lambda socket: errors.append(socket.url))
    page.goto(server.address)
    yield page
    context.close()
    assert not errors
    assert {urlsplit(url.removeprefix("blob:")).netloc for url in requested} == {f"127.0.0.1:{server.port}"}
