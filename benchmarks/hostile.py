"""Times every shipped pack on a megabyte of each text that has hung or crashed a tokenizer, against prose."""

import random
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

from timing import argument_parser, build_name, in_fresh_process, paragraphs, print_header, print_row

import exttok
from exttok.document import columns_of
from exttok.packs.locate import shipped_packs
from exttok.tokenizer import stack_of

SIZE = 1_000_000
TARGET = 20
ADD_ONS = ("en-multi", "keep-hyphens", "split-hyphens")  # measured on top of en-biomed


def repeated(unit: str, before: str = "", after: str = "") -> Callable[[int], str]:
    return lambda size: before + unit * (size // len(unit)) + after


def drawn(*units: str) -> Callable[[int], str]:
    return lambda size: "".join(random.Random(1).choices(units, k=size))[:size]


TEXTS = {
    "one endless word": repeated("a"),
    "a DNA sequence": drawn(*"ACGT"),
    "`a.`": repeated("a."),
    "`a-`": repeated("a-"),
    "`1,`": repeated("1,"),
    "`(`": repeated("("),
    "`http://a(`": repeated("http://a("),
    "a URL, then `!`": repeated("!", before="http://example.org/a"),
    "`a.`, then digits": repeated("1", before="a."),
    "an unclosed tag": repeated('b="c d" ', before="<a "),
    "an unclosed quote": repeated("and so on ", before='He said "'),
    "only spaces": repeated(" "),
    "combining marks": repeated("\u0301", before="a"),
    "initials": repeated("A. "),
    "capitalized words": drawn("Alpha ", "Beta ", "Gamma ", "Delta ", "Institute "),
}
AMBIGUOUS = {"every token ambiguous": "open_tokens", "every sentence end ambiguous": "open_breaks"}


def ambiguous_text(packs: list[str], name: str, size: int) -> str:
    """The words of the packs' own examples at which their rules leave a choice; empty if there is none."""
    rules_alone = exttok.load(*packs, chooser="none")
    words = {word for example in stack_of(rules_alone).examples for word in example.text.split()}
    open_words = [
        f"{word} " for word in sorted(words) if getattr(columns_of(rules_alone(f"{word} " * 3)), AMBIGUOUS[name])
    ]
    return drawn(*open_words)(size) if open_words else ""


def seconds_for(pack: str, text_name: str | None, corpora: Path, size: int) -> float:
    """With no text's name, the time for prose. It fails if a character is lost."""
    packs = ["en-biomed", pack] if pack in ADD_ONS else [pack]
    if text_name is None:
        text = "\n\n".join(paragraphs(corpora))[:size]
    else:
        text = ambiguous_text(packs, text_name, size) if text_name in AMBIGUOUS else TEXTS[text_name](size)
    tokenizer = exttok.load(*packs)
    began = time.process_time()
    tokens = [(token.text, token.start, token.end) for token in tokenizer(text).tokens]
    seconds = time.process_time() - began
    if text_name and "".join("".join(token[0] for token in tokens).split()) != "".join(text.split()):
        raise AssertionError(f"{pack} lost part of {text_name}")
    return seconds


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--pack", action="append", help="measure only these packs")
    parser.add_argument("--size", type=int, default=SIZE, help="characters of each text")
    parser.set_defaults(repeats=1)
    options = parser.parse_args()

    def typical(pack: str, name: str | None) -> float:
        arguments = (pack, name, options.corpora, options.size)
        return median(in_fresh_process(seconds_for, *arguments) for _ in range(options.repeats))

    print(f"exttok is {build_name()}. Times are multiples of the pack's time on prose.")
    print_header("pack", "prose", "slowest texts", f"over {TARGET} ×")
    for pack in options.pack or shipped_packs():
        prose = typical(pack, None)
        ratios = sorted(((typical(pack, name) / prose, name) for name in (*TEXTS, *AMBIGUOUS)), reverse=True)
        over = sum(ratio > TARGET for ratio, _ in ratios)
        slowest = ", ".join(f"{name} {ratio:.1f}" for ratio, name in ratios[: max(over, 3)])
        print_row(pack, f"{prose:.2f} s", slowest, over or "none")


if __name__ == "__main__":
    main()
