"""Where exttok's own data lives."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds these folders inside the package; a checkout holds them beside it.
_DATA = PACKAGE if (PACKAGE / "rules").is_dir() else PACKAGE.parent
RULES = _DATA / "rules"
SCHEMAS = _DATA / "schemas"
