"""Fonts in which word processors write signs as Latin letters: "mg" in the Symbol font is "μγ"."""

import re

SYMBOL, _OTHER_PICTURES = "symbol", "pictures"
# Adobe's Symbol encoding, where it differs from Latin-1. Pieces of large brackets are left as they are.
_SYMBOLS = {
    **str.maketrans("abcdefghijklmnopqrstuvwxyz", "αβχδεφγηιϕκλμνοπθρστυϖωξψζ"),
    **str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ"),
    **str.maketrans("\"$'-@\\^~\xf1\xf2", "∀∃∋−≅∴⊥∼⟩∫"),
    **{0xA1 + at: ord(sign) for at, sign in enumerate("ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵")},
    **{0xC0 + at: ord(sign) for at, sign in enumerate("ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑")},
}
_SYMBOL_FONT = re.compile(r"@?(?:symbol|standard symbols?)[ -]?(?:mt|ps|psmt|l|std|regular|\(.*\))?(?:[ -]regular)?")
# Those that change what a note means: ticks, boxes and arrows.
_PICTURES = {
    "wingdings": dict(zip("JLox\xa7\xa8\xfb\xfc\xfd\xfe", "☺☹☐☒▪☐✗✓☒☑", strict=True))
    | dict(zip("\xdf\xe0\xe1\xe2\xe7\xe8\xe9\xea\xef\xf0\xf1\xf2", "←→↑↓" * 3, strict=True)),
    "wingdings2": dict(zip("OPQRST\xa3", "✗✓☒☑☒☒☐", strict=True)),
    "wingdings3": dict(zip("fghi", "←→↑↓", strict=True)),
}
SYMBOL_FONTS = (SYMBOL, *_PICTURES, _OTHER_PICTURES)
# Word keeps the letters of such fonts at these private codes.
PRIVATE_CODES = {code: code & 0xFF for code in range(0xF020, 0xF100)}
_PRIVATE_CODE = re.compile("[\uf020-\uf0ff]")
_PICTURE_FONT = re.compile("dings|dingbats|monotype sorts")


def symbol_font(name: str) -> str | None:
    """The one of `SYMBOL_FONTS` that a font's name stands for."""
    name = name.strip("; ").lower().rpartition("+")[2]  # an embedded subset is named ABCDEF+Symbol
    if _SYMBOL_FONT.fullmatch(name):
        return SYMBOL
    if (plain := name.removesuffix("-regular").replace(" ", "")) in _PICTURES:
        return plain
    return _OTHER_PICTURES if _PICTURE_FONT.search(name) else None


def signs(text: str, font: str) -> str:
    """A picture that is not known becomes a bullet, which most of them are."""
    if font == SYMBOL:
        return text.translate(_SYMBOLS)
    known = _PICTURES.get(font, {})
    return "".join(character if character.isspace() else known.get(character, "•") for character in text)


def without_private_codes(text: str, font: str) -> str:
    return _PRIVATE_CODE.sub(lambda code: signs(code[0].translate(PRIVATE_CODES), font), text)
