"""The whole command: its start-up, two jobs against one, and time and memory on ten times the input."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from timing import argument_parser, build_name, paragraphs, print_header, print_row

EXTTOK = [str(Path(sys.executable).with_name("exttok")), "tokenize"]
SPACY = "import spacy; nlp = spacy.blank('en'); nlp.add_pipe('sentencizer'); print(*nlp('Hi.'))"
MEGABYTE = 1_000_000


def run(*command: object) -> tuple[float, float]:
    """Seconds on the clock, and peak megabytes."""
    began = time.perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - began, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / MEGABYTE


def write_repeated(path: Path, text: str, megabytes: int) -> Path:
    with path.open("w", encoding="utf-8") as file:
        for start in range(0, megabytes * MEGABYTE, len(text)):
            file.write(text[: megabytes * MEGABYTE - start])
    return path


def main() -> None:
    options = argument_parser(__doc__).parse_args()
    texts = paragraphs(options.corpora)

    def typical(*command: object) -> tuple[float, float]:
        seconds, megabytes = zip(*(run(*command) for _ in range(options.repeats)), strict=True)
        return median(seconds), median(megabytes)

    print(f"exttok is {build_name()}.")
    print_header("measure", "result", "against", "ratio")
    run(*EXTTOK, "--text", "Hi.")
    ours, theirs = typical(*EXTTOK, "--text", "Hi.")[0], typical(sys.executable, "-c", SPACY)[0]
    print_row('`--text "Hi."`', f"{ours:.2f} s", f"spaCy, {theirs:.2f} s", f"{ours / theirs:.2f}")
    with tempfile.TemporaryDirectory() as folder:
        for shape, gap in (("one line", " "), ("paragraphs", "\n\n")):
            command = [*EXTTOK, "-p", "en-biomed", Path(folder, "input.txt")]
            write_repeated(Path(folder, "input.txt"), gap.join(texts) + gap, 5)
            small, small_memory = typical(*command)
            write_repeated(Path(folder, "input.txt"), gap.join(texts) + gap, 50)
            # In turns, so that a slow spell of the machine falls on both.
            turns = [(*run(*command), run(*command, "--jobs", 2)[0]) for _ in range(options.repeats)]
            large, memory, two = map(median, zip(*turns, strict=True))
            gain = median(alone / together for alone, _, together in turns)
            against = f"5 MB, {small:.1f} s, {small_memory:.0f} MB"
            print_row(f"50 MB as {shape}", f"{large:.1f} s, {memory:.0f} MB", against, f"{large / small:.1f}")
            print_row("the same with `--jobs 2`", f"{two:.1f} s", "one job", f"{gain:.2f} × as fast")


if __name__ == "__main__":
    main()
