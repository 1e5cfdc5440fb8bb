"""`--scheduler` against a real scheduler and two workers on loopback. Nothing here depends on how fast they are."""

import json
import os
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest
from support import ROOT

PATIENCE_SECONDS = 300
ENVIRONMENT = {
    "PYTHONPATH": str(ROOT),
    "DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "120s",
    "DASK_DISTRIBUTED__WORKER__PROFILE__ENABLED": "False",
}
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--scheduler-file"]
TEXT = "The Red Cross came at 10:30. Dr. Who said zzz. It rains.\n\n" * 1_500


@pytest.fixture
def start():
    with ExitStack() as stack:

        def start(log, *arguments, folder="."):
            output = stack.enter_context(open(f"{log}.log", "wb"))
            environment = os.environ | ENVIRONMENT | {"EXTTOK_CACHE": os.path.abspath(f"{log}.cache")}
            command = [sys.executable, "-m", *map(str, arguments)]
            process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=output)
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        yield start


def wait_for(condition, *processes):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        if time.monotonic() > deadline or any(process.poll() is not None for process in processes):
            pytest.fail("\n".join(f"{log}:\n{log.read_text()}" for log in Path().glob("*.log")))
        time.sleep(0.05)
    return found


def address_in(path):
    try:
        return json.loads(path.read_text())["address"]
    except (OSError, ValueError):
        return None


def opened_for_writing(pipe):
    try:
        return os.open(pipe, os.O_WRONLY | os.O_NONBLOCK)
    except OSError:  # nobody reads it yet
        return None


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.name != ".exttok"}


def test_a_worker_is_killed_midway_and_nothing_changes(start, tokenize, save, write_pack):
    pack = write_pack("repositories: {own: {type: ABBR, entries: [zzz.]}}", "javatok")
    pack_text = pack.read_text()
    names = [save(f"in/{number}.txt", f"File {number}. {TEXT}") for number in range(6)]
    options = ["-p", pack, "-f", "jsonl", *names, "--out-dir"]
    assert tokenize(*options, "alone").exit_code == 0 and b'"text": "zzz."' in contents("alone")["0.txt.jsonl"]

    cluster = Path("scheduler.json").absolute()
    scheduler = start("scheduler", "dask", "scheduler", "--port", 0, *LOOPBACK, cluster)
    address = wait_for(lambda: address_in(cluster), scheduler)
    # One input is a named pipe at first, which holds its worker in the middle of that file.
    names[3].rename("held")
    os.mkfifo(names[3])
    client = start("client", "exttok", "tokenize", "--scheduler", address, *options, "out")
    wait_for(lambda: "no workers yet" in Path("client.log").read_text(), client)
    pack.unlink()

    def start_worker(name):
        Path(name).mkdir()
        settings = ["--no-nanny", "--nthreads", 1, "--memory-limit", 0, "--local-directory", "."]
        return start(name, "dask", "worker", *settings, *LOOPBACK, cluster, folder=name)

    doomed = start_worker("doomed")
    pipe = wait_for(lambda: opened_for_writing(names[3]), client, doomed)
    survivor = start_worker("survivor")
    wait_for(lambda: "Registered to" in Path("survivor.log").read_text(), client, survivor)
    assert list(Path("out").glob(".3.txt.jsonl.*.tmp"))
    Path("held").replace(names[3])
    doomed.kill()
    doomed.wait()
    os.close(pipe)

    assert client.wait(PATIENCE_SECONDS) == 0, Path("client.log").read_text()
    assert contents("out") == contents("alone")
    assert Path("client.log").read_text().splitlines()[1:] == ["out: 6 done, 0 already up to date"]

    # Only the file that was swapped has changed since.
    pack.write_text(pack_text)
    rerun = start("rerun", "exttok", "tokenize", "--scheduler", address, *options, "out")
    assert rerun.wait(PATIENCE_SECONDS) == 0
    assert Path("rerun.log").read_text() == "out: 1 done, 5 already up to date\n"

    bad = start("bad", "exttok", "tokenize", "--scheduler", address, *options, "out", save("bad.jsonl", "\n{x}"))
    assert bad.wait(PATIENCE_SECONDS) == 2
    assert Path("bad.log").read_text().startswith("bad.jsonl:2: not valid JSON")


def test_a_scheduler_that_does_not_answer_is_named(tokenize, save):
    import dask.distributed  # its defaults must be there before one is changed

    with socket.socket() as silent, dask.config.set({"distributed.comm.timeouts.connect": "200ms"}):
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        result = tokenize(save("a.txt", "a"), "--out-dir", "out", "--scheduler", address)
    assert result.exit_code == 2 and result.stderr.startswith(f"cannot reach a Dask scheduler at {address}")


def test_without_dask_the_extra_is_named(tokenize, save, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = tokenize(save("a.txt", "a"), "--out-dir", "out", "--scheduler", "unused")
    assert result.exit_code == 2 and "exttok[dask]" in result.stderr
