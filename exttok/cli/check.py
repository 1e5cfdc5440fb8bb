from collections import Counter
from typing import Any

import click

from exttok.authoring.check import Finding, notes_of, warnings_of
from exttok.cli import BAD_INPUT
from exttok.cli.options import FINDINGS
from exttok.cli.printing import json_option, print_json, print_lines
from exttok.errors import PackError, Problem
from exttok.formats.display import counted, faint, good, indented, notable, short_place, visible, wrapped
from exttok.normalization.checking import check_normalizer, is_normalizer
from exttok.packs.compiling import Compilation
from exttok.packs.locate import locate

_SHOWN_OF_A_KIND = 20


@click.command("check")
@click.argument("packs", nargs=-1, required=True, metavar="PACK...")
@click.option("--strict", is_flag=True, help="Exit with 1 if there is a warning.")
@json_option
def command(packs: tuple[str, ...], strict: bool, as_json: bool) -> None:
    """Report every mistake in a pack, and warn of what is probably not meant.

    Of several packs, the last is checked on top of the others. A normalizer can be checked too.
    """
    try:
        name, warnings, notes = _check(packs)
    except PackError as error:
        if not as_json:
            raise
        print_json({"pack": packs[-1], "mistakes": list(map(_data, error.problems)), "warnings": [], "notes": []})
        raise SystemExit(BAD_INPUT) from None
    if as_json:
        found, noted = ([{"code": code, **_data(problem)} for code, problem in each] for each in (warnings, notes))
        print_json({"pack": name, "mistakes": [], "warnings": found, "notes": noted})
    else:
        print_lines([*_lines("note", notes), *_lines("warning", warnings), _total(name, warnings)])
    if warnings and strict:
        raise SystemExit(FINDINGS)


def _check(packs: tuple[str, ...]) -> tuple[str, list[Finding], list[Finding]]:
    if len(packs) == 1 and is_normalizer(packs[0]):
        return check_normalizer(packs[0]), [], []
    compilation = Compilation([locate(pack) for pack in packs])
    return compilation.stack.packs[-1].name, warnings_of(compilation), notes_of(compilation)


def _data(problem: Problem) -> dict[str, Any]:
    return {**problem.place._asdict(), "message": problem.message}


def _lines(level: str, findings: list[Finding]) -> list[str]:
    lines, seen = [], Counter[str]()
    for code, problem in findings:
        seen[code] += 1
        if seen[code] <= _SHOWN_OF_A_KIND:
            lines += [
                f"{short_place(problem.place)}: {notable(f'{level} ({code})')}",
                *indented(wrapped(visible(problem.message))),
            ]
    for kind, count in seen.items():
        if count > _SHOWN_OF_A_KIND:
            lines.append(faint(f"and {count - _SHOWN_OF_A_KIND:,} more of the kind '{kind}', which --json lists"))
    return lines


def _total(name: str, warnings: list[Finding]) -> str:
    if warnings:
        return notable(f"{visible(name)}: no mistakes, {counted(len(warnings), 'warning')}")
    return good(f"{visible(name)}: no mistakes")
