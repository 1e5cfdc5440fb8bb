"""Fonts in which word processors write signs as Latin letters: "mg" in the Symbol font is "μγ"."""

import re

SYMBOL, _WINGDINGS, _OTHER_PICTURES = SYMBOL_FONTS = ("symbol", "wingdings", "pictures")
_SYMBOLS = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-\xa2\xa3\xa5\xab\xac\xad\xae\xaf\xb2\xb3\xb4\xb7\xb8\xb9\xbb",
    "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ−′≤∞↔←↑→↓″≥×•÷≠≈",
)
_PICTURES = dict(zip("JLo\xa7\xa8\xdf\xe0\xe1\xe2\xfb\xfc\xfd\xfe", "☺☹☐▪☐←→↑↓✗✓☒☑", strict=True))
_PICTURE_FONT = re.compile("dings|dingbats|monotype sorts")


def symbol_font(name: str) -> str | None:
    """The one of `SYMBOL_FONTS` that a font's name stands for."""
    name = name.strip("; ").lower()
    return name if name in (SYMBOL, _WINGDINGS) else _OTHER_PICTURES if _PICTURE_FONT.search(name) else None


def signs(text: str, font: str) -> str:
    """A picture that is not known becomes a bullet, which most of them are."""
    if font == SYMBOL:
        return text.translate(_SYMBOLS)
    known = _PICTURES if font == _WINGDINGS else {}
    return "".join(character if character.isspace() else known.get(character, "•") for character in text)
