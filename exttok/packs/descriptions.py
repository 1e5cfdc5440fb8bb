"""What a shipped pack says that it is for."""

from functools import cache

from exttok.packs.locate import locate
from exttok.packs.positioned import Table, read_yaml


@cache
def description_of(name: str) -> str:
    file = locate(name)
    main = read_yaml(file.read_text(encoding="utf-8"), str(file), [])
    assert isinstance(main, Table)
    return " ".join(main["description"].split())
