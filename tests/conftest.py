import os
from itertools import count
from textwrap import dedent

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

import exttok
from exttok.cli import main

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("seeded"), derandomize=False, max_examples=3000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


def pytest_make_parametrize_id(val, argname):
    """Keep bytes out of test ids: gzip and zip data hold the time, and parallel workers must collect the same ids."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EXTTOK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def write_pack(tmp_path):
    """Write a one-file pack from its body, and return its path."""
    numbers = count(1)

    def write(body, extends="base"):
        path = tmp_path / f"pack{next(numbers)}.yaml"
        path.write_text(f"format: 1\nextends: [{extends}]\n{dedent(body).lstrip()}", encoding="utf-8")
        return path

    return write


@pytest.fixture
def load_pack(write_pack):
    return lambda body, extends="base", **options: exttok.load(write_pack(body, extends), **options)


@pytest.fixture
def cli():
    """Run the command line in this process. A traceback fails the test."""
    return lambda *arguments, stdin=None: CliRunner().invoke(
        main, list(map(str, arguments)), input=stdin, catch_exceptions=False
    )
