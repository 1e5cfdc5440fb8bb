"""Why a text came out as it did, read from the engine's own trace."""

from exttok.authoring.explain.reasons import explain
from exttok.authoring.explain.records import Explanation
from exttok.authoring.explain.svg import lattice_svg

__all__ = ["Explanation", "explain", "lattice_svg"]
