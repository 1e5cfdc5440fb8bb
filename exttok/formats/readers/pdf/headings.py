"""Finds the headings of a PDF by their type: larger than the text, or bold, and alone on their lines."""

import re

from exttok.formats.readers.pdf.paragraphs import Paragraph, is_larger, usual_type

_LONGEST = 250  # characters
_NUMBER = re.compile(r"\d{1,2}((?:\.\d{1,2})*)\.? ")
_DEEPEST = 6

_Style = tuple[int, bool, int, bool]  # a greater one ranks higher


def heading_levels(paragraphs: list[Paragraph]) -> list[int]:
    """0 for a paragraph that is no heading."""
    size, bold = usual_type(paragraphs)
    styles = [_style(paragraph, size, bold) for paragraph in paragraphs]
    # The lines of a title page are large too, but no text follows them.
    used, waiting = set(), list[_Style]()
    for paragraph, style in zip(paragraphs, styles, strict=True):
        if style:
            waiting = [*(each for each in waiting if each > style and (each[1] or not style[1])), style]
        elif len(paragraph.lines) > 1 or not is_larger(paragraph.size, size):
            used.update(waiting)
    found = [style for style in styles if style in used]
    if len(found) > 1 and found[0] and all(other and found[0][0] > other[0] for other in found[1:]):
        used.remove(found[0])  # the title
    levels = {style: min(level, _DEEPEST) for level, style in enumerate(sorted(used, reverse=True), 1)}
    return [levels.get(style, 0) if style else 0 for style in styles]


def _style(paragraph: Paragraph, size: float, bold: bool) -> _Style | None:
    if paragraph.is_aside or len(paragraph.lines) > 4:
        return None
    text = " ".join(line.text for line in paragraph.lines)
    is_large = is_larger(paragraph.size, size)
    is_bolder = paragraph.bold and not bold and paragraph.size > 0.85 * size
    is_sentence = text.endswith((",", ";")) or (text.endswith((".", "!")) and not (is_large and is_bolder))
    if not (is_large or is_bolder) or is_sentence or len(text) > _LONGEST or sum(map(str.isalpha, text)) < 2:
        return None
    if re.search(r": \S", text) and not is_large and len(text) < 40:
        return None  # a field and its value
    number = _NUMBER.match(text)
    return round(paragraph.size), paragraph.bold, -number[1].count(".") if number else 0, text.isupper() and " " in text
