"""Libraries that only some users install."""

from importlib import import_module
from typing import NamedTuple

from exttok.errors import InputError


class Library(NamedTuple):
    module: str
    extra: str  # of pyproject.toml

    def require(self, purpose: str) -> None:
        """Call it before importing the module. `purpose` starts the message: "a.pdf: reading PDF"."""
        try:
            import_module(self.module)
        except ImportError:
            library = self.module.partition(".")[0]
            raise InputError(f"{purpose} needs {library}; run: pip install 'exttok[{self.extra}]'") from None
