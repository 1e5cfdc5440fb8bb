from functools import cache
from itertools import count
from textwrap import dedent

import pytest

import exttok


@pytest.fixture(scope="session")
def shipped():
    return cache(exttok.load_normalizer)


@pytest.fixture
def write_normalizer(tmp_path):
    """Write a normalizer from its body, which starts on line 4, and return its path."""
    numbers = count(1)

    def write(body, extends="arrowsmith"):
        path = tmp_path / f"normalizer{next(numbers)}.yaml"
        heading = f"format: 1\nkind: normalizer\nextends: [{extends}]\n"
        path.write_text(heading + dedent(body).lstrip(), encoding="utf-8")
        return path

    return write


@pytest.fixture
def normalizer_of(write_normalizer):
    return lambda body, extends="arrowsmith": exttok.load_normalizer(write_normalizer(body, extends))
