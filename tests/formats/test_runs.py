"""Output files, reruns, worker processes, and the command as a real process."""

import gzip
import json
import os
import pty
import select
import shutil
import signal
import subprocess
import sys
import termios
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from support import ROOT

from exttok.engine.parallel import ordered_map
from exttok.errors import ExttokError
from exttok.formats import folders
from exttok.formats.sources import Source

COMMAND = [sys.executable, "-m", "exttok", "tokenize", "-p", "javatok"]
ENVIRONMENT = {"PYTHONPATH": str(ROOT)}
LONG = "It rains here. We stay in.\n\n" * 20_000


def outputs(folder="out"):
    files = (path for path in Path(folder).rglob("*") if path.is_file() and ".exttok" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8") for path in files}


@pytest.fixture
def corpus(save):
    save("in/a.txt", "One.")
    save("in/deep/a.txt.gz", gzip.compress(b"Two."))
    save("in/b.csv", "text\nThree\nFour")
    save("in/c.txt", b"caf\xe9")
    return {"a.txt.tok": "One .\n", "deep/a.txt.tok": "Two .\n", "b.csv.tok": "Three\nFour\n", "c.txt.tok": "café\n"}


@pytest.mark.parametrize("jobs", [1, 2, 3])
def test_an_output_for_each_file(tokenize, corpus, jobs):
    result = tokenize("in", "--out-dir", "in/out", "--jobs", jobs, "--stats")
    assert (result.exit_code, result.stdout, outputs("in/out")) == (0, "", corpus)
    assert "in/c.txt: not UTF-8" in result.stderr and " 5  documents" in result.stderr
    assert tokenize("in", "--out-dir", "in/out").stderr == "in/out: 0 done, 4 already up to date\n"


def test_compressed_output_is_the_same_each_time(tokenize, corpus):
    tokenize("in", "--out-dir", "out", "--gzip")
    tokenize("in/a.txt", "-o", "other.gz")
    data = Path("out/a.txt.tok.gz").read_bytes()
    assert gzip.decompress(data) == b"One .\n" and data == Path("other.gz").read_bytes() and data[4:8] == bytes(4)


def test_a_rerun_does_only_what_changed(tokenize, corpus, save, write_pack):
    pack = write_pack("repositories: {own: {file: own.txt}}", "javatok")
    save("own.txt", "word")

    def done(*more):
        return int(tokenize("-p", pack, "in", "--out-dir", "out", *more).stderr.rpartition("out: ")[2].split()[0])

    assert (done(), done(), done("--jobs", 2)) == (4, 0, 0)
    save("in/a.txt", "One more.")
    save("out/b.csv.tok", "cut")
    save("out/.exttok/c.txt.tok.json", "[")
    draft = save("out/.c.txt.tok.0123456789ab.tmp", "left by a killed process")
    assert done() == 3 and not draft.exists()
    assert outputs() == corpus | {"a.txt.tok": "One more .\n"}
    save("own.txt", "Two.")
    assert done() == 4 and outputs()["deep/a.txt.tok"] == "Two.\n"
    assert (done("--expand"), done("--expand", "--newlines", "break")) == (4, 4)
    assert (done("--normalize", "biomed"), done("--normalize", "biomed"), done("--normalize", "arrowsmith")) == (
        4,
        0,
        4,
    )


def test_a_failed_file_leaves_no_output_and_is_tried_again(tokenize, corpus, save):
    save("in/b.csv", "id,text\n1,Three\n2,x,y")
    failed = tokenize("in", "--out-dir", "out")
    assert failed.exit_code == 2 and failed.stderr.startswith("in/b.csv:3:") and len(outputs()) == 3
    assert "b.csv.tok" not in outputs()
    for _ in range(2):
        assert tokenize("in", "--out-dir", "out", "--skip-errors").stderr.endswith("skipped 1 bad record\n")
    assert outputs()["b.csv.tok"] == "Three\n"


def test_a_receipt_of_format_1_is_read(save):
    shutil.copytree(ROOT / "tests/frozen/receipt-format-1", "out/.exttok")
    save("out/a.txt.tok", "One .\n")
    stamp = {"format": folders.RECEIPT_FORMAT, "settings": "0" * 64, "input": "a.txt", "size": 4, "modified": 10**18}
    task = folders.Task(Source("a.txt", Path("a.txt"), Path("a.txt")), Path("out"), Path("a.txt.tok"), stamp)
    assert folders.finished(task) == 2
    assert folders.finished(task._replace(stamp=stamp | {"format": 2})) is None


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("in/a.txt -o in/a.txt", "the output would replace this input"),
        ("in/a.txt in/deep/a.txt.gz --out-dir out", "would both be written to a.txt.tok"),
        ("in/a.txt -f brat --out-dir in", "its output would replace an input"),
        ("in --out-dir in", "must not be a folder that is read"),
        ("in --out-dir in/a.txt/out", "cannot be written"),
        ("in -o nowhere/out.txt", "nowhere/out.txt: cannot be written"),
        ("in -o a --out-dir b", "either -o or --out-dir"),
        ("in --text a", "either files or --text"),
        ("- --out-dir out", "for standard input, use -o"),
        ("in --scheduler a", "--scheduler needs --out-dir"),
        ("in --n-best 2", "only jsonl holds readings"),
    ],
)
def test_bad_usage_changes_nothing(tokenize, corpus, arguments, message):
    result = tokenize(*arguments.split())
    assert result.exit_code == 2 and message in result.stderr
    assert Path("in/a.txt").read_text() == "One." and os.listdir() == ["in"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_error_keeps_the_old_output_file_but_not_the_pipe(tokenize, save, jobs):
    save("a.jsonl", '{"text": "good"}\nbad')
    save("out.txt", "old")
    assert tokenize("a.jsonl", "-o", "out.txt", "--jobs", jobs).exit_code == 2
    assert Path("out.txt").read_text() == "old" and sorted(os.listdir()) == ["a.jsonl", "out.txt"]
    assert tokenize("a.jsonl", "--jobs", jobs).stdout == "good\n"


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_rule_that_fails_on_a_record_names_it(tokenize, write_pack, jobs):
    pack = write_pack("rules: [{id: grow, rule: 'if /x+/ then replace $1 with $1.form \"x\"'}]", "javatok")
    options = ["-p", pack, "-i", "lines", "--jobs", jobs]
    stopped, skipped = (tokenize(*options, *more, stdin="a\nx\nb") for more in ([], ["--skip-errors"]))
    assert stopped.exit_code == 2 and stopped.stderr.startswith("stdin:2: ") and "'grow'" in stopped.stderr
    assert (skipped.exit_code, skipped.stdout) == (0, "a\nb\n")


def test_a_worker_that_dies_is_reported():
    with pytest.raises(ExttokError, match="a worker process died"):
        list(ordered_map(os._exit, [1], 2, size=abs))


def test_workers_do_not_read_far_ahead():
    numbers = iter(range(10**9))
    results = ordered_map(abs, numbers, 2, size=lambda number: 10**6)
    assert [next(results) for _ in range(20)] == list(range(20)) and next(numbers) < 30
    results.close()


def test_a_plain_run_imports_nothing_heavy():
    subprocess.run([*COMMAND, "--text", "fills the cache"], check=True, env=os.environ | ENVIRONMENT)
    probe = "import sys, exttok.cli; exttok.cli.main(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", probe, *COMMAND[3:], "--text", "Hi."], capture_output=True, env=os.environ | ENVIRONMENT
    )
    tokens, modules = run.stdout.decode().splitlines()
    heavy = {"yaml", "lark", "jsonschema", "tqdm", "charset_normalizer", "multiprocessing", "distributed", "numpy"}
    assert tokens == "Hi ." and not {*heavy, "gzip", "csv", "pyexpat", "importlib.metadata"} & set(modules.split())


@contextmanager
def running(*arguments, **streams):
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE) | streams

    # A suite that runs in the background ignores Ctrl-C, and its children would inherit that.
    def heed_signals():
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    options = {"env": os.environ | ENVIRONMENT, "process_group": 0, "preexec_fn": heed_signals}
    with subprocess.Popen([*COMMAND, *arguments], **options, **streams) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def test_a_file_that_the_shell_fills_is_not_read(save):
    save("in/a.txt", "One.")
    with open("in/out.txt", "wb") as file:
        file.write(b"Old.\n")
        file.flush()
        with running("in", "-o", "/dev/stdout", stdout=file) as process:
            assert process.wait() == 0
    assert Path("in/out.txt").read_text() == "Old.\nOne .\n"


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_closed_pipe_ends_quietly(save, jobs):
    with running(save("a.txt", LONG), "--jobs", jobs) as process:
        assert process.stdout.readline() == b"It rains here .\n"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("jobs", "send", "number", "code"),
    [
        ("1", os.killpg, signal.SIGINT, 130),
        ("2", os.killpg, signal.SIGINT, 130),
        ("2", os.kill, signal.SIGTERM, 143),
        ("1", os.kill, signal.SIGHUP, 129),
        ("2", os.killpg, signal.SIGHUP, 129),
    ],
)
def test_an_interruption_ends_quietly_and_leaves_no_file(jobs, send, number, code):
    with running("-o", "out.txt", "--jobs", jobs) as process:
        while not any(draft.stat().st_size for draft in Path().iterdir()):
            process.stdin.write(LONG.encode()[:100_000])
        send(process.pid, number)
        assert process.communicate(timeout=120) == (b"", b"")
        assert (process.returncode, os.listdir()) == (code, [])


def test_workers_do_not_outlive_a_killed_parent(save):
    with running(save("a.txt", LONG), "--jobs", "2") as process:
        process.stdout.readline()
        process.kill()
        assert process.communicate(timeout=120)[1] == b""  # the pipes stay open while any worker lives


@pytest.fixture
def terminal():
    screen, device = pty.openpty()
    termios.tcsetwinsize(device, (24, 80))
    yield device, lambda: os.read(screen, 100_000) if select.select([screen], [], [], 0.1)[0] else b""
    os.close(screen)
    os.close(device)


def test_a_long_run_shows_progress_on_a_terminal(terminal):
    device, shown = terminal
    deadline = time.monotonic() + 120
    with running("-o", "out.txt", stderr=device) as process:
        while b"B/s" not in shown():
            assert time.monotonic() < deadline
            process.stdin.write(b" " * 100_000)


def test_text_cannot_command_a_terminal(terminal, tokenize, save):
    device, shown = terminal
    with running("--text", "a\x1b[2Jb", stdout=device) as process:
        process.wait()
    assert shown().decode() == "a␛ [ 2Jb\r\n"
    assert "\x1b" not in tokenize(save("\x1b]0;x.jsonl", json.dumps({}))).stderr


def test_a_guessed_code_page_is_announced_once_and_then_counted(tokenize, save):
    paths = [save(f"{number}.txt", "café".encode("cp1252")) for number in range(5)]
    assert len(tokenize(paths[0], paths[0]).stderr.splitlines()) == 1
    assert tokenize(*paths).stderr.splitlines()[3:] == ["in all, 5 files were not UTF-8 and were read as cp1252"]


def test_no_sent_id_repeats(tokenize, save):
    result = tokenize(save("a.csv", "id,text\na/b,One\na b,Two\nc,Three\na/b,Four"), "-f", "conllu")
    ids = [line.split()[-1] for line in result.stdout.splitlines() if line.startswith("# sent_id")]
    assert ids == ["a_b-0", "a_b-0.2", "c-0", "a_b-0.4"]
