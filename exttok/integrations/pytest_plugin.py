"""Collects a pack's examples as pytest tests: `pytest --exttok PACK`, or the setting `exttok_packs`.

pytest loads this in every project that has exttok installed, so it does nothing unless a pack is named.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from exttok.testing.running import Case, Outcome


def pytest_addoption(parser: pytest.Parser) -> None:
    option = "Run the examples of this exttok pack or normalizer as tests. It can be repeated."
    parser.addoption("--exttok", action="append", default=[], metavar="PACK", help=option)
    parser.addini("exttok_packs", "exttok packs whose examples are run as tests", type="args")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "exttok: an example of an exttok pack")


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector: pytest.Collector) -> Any:
    report = yield
    if isinstance(collector, pytest.Session):
        report.result += [
            PackTests.from_parent(collector, name=name, nodeid=name, pack=pack)
            for name, pack in _packs(collector.config).items()
        ]
    return report


def _packs(config: pytest.Config) -> dict[str, str]:
    """The setting counts only in a run of the whole suite, and its paths start at the settings file."""
    packs = {name: name for name in config.getoption("exttok")}
    if config.getini("exttok_packs") and config.args_source != pytest.Config.ArgsSource.ARGS:
        from exttok.normalization.locate import shipped_normalizers
        from exttok.packs.locate import shipped_packs

        folder, shipped = (
            config.inipath.parent if config.inipath else config.rootpath,
            [*shipped_packs(), *shipped_normalizers()],
        )
        packs = {
            name: name if name in shipped else os.fspath(folder / name) for name in config.getini("exttok_packs")
        } | packs
    return packs


class PackTests(pytest.Collector):
    def __init__(self, *, pack: str, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._pack = pack

    def collect(self) -> Iterator[pytest.Item]:
        from exttok.errors import ExttokError
        from exttok.formats.display import short_place

        try:
            tests = self._tests()
        except ExttokError as error:
            raise self.CollectError(str(error)) from None
        seen: Counter[str] = Counter()
        for case, run in tests:
            name = f"{case.owner or case.kind}[{short_place(case.place)}]"
            seen[name] += 1
            yield ExampleTest.from_parent(self, name=name + f"-{seen[name]}" * (seen[name] > 1), case=case, run=run)

    def _tests(self) -> list[tuple[Case, Callable[[], Outcome]]]:
        from exttok.normalization.locate import is_normalizer
        from exttok.testing.running import Suite, run_normalizer_tests
        from exttok.tokenizer import load

        if is_normalizer(self._pack):
            return [(each.case, each._replace) for each in run_normalizer_tests(self._pack).outcomes]
        suite = Suite(load(self._pack))
        return [(case, partial(suite.run, case)) for case in suite.cases]


class ExampleTest(pytest.Item):
    def __init__(self, *, case: Case, run: Callable[[], Outcome], **arguments: Any) -> None:
        super().__init__(**arguments)
        self._case = case
        self._run = run
        self.add_marker("exttok")

    def runtest(self) -> None:
        import click

        from exttok.errors import ExttokError
        from exttok.testing.reports import failure_lines

        try:
            outcome = self._run()
        except ExttokError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        if outcome.status == "failed":
            pytest.fail(click.unstyle("\n".join(failure_lines(outcome))), pytrace=False)
        if outcome.status == "overridden":
            pytest.skip("overridden")

    def reportinfo(self) -> tuple[Path, int, str]:
        return Path(self._case.place.file), max(self._case.place.line - 1, 0), self.name
