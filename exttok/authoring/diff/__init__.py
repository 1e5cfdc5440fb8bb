"""What changes in a corpus when one tokenizer takes the place of another, and which rule is behind it."""

from exttok.authoring.corpus import Passage
from exttok.authoring.diff.comparison import compare
from exttok.authoring.diff.records import Difference

__all__ = ["Difference", "Passage", "compare"]
