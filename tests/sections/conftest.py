from functools import cache

import pytest

import exttok


@pytest.fixture(scope="session")
def load():
    return cache(exttok.load)


@pytest.fixture(scope="session")
def notes(load):
    return load("en-notes")
