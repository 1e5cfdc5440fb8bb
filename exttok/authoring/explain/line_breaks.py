"""What the engine measured around a line break, in plain words."""

from exttok.engine.layout import CAPITALS, SMALL, Layout, Line
from exttok.engine.pieces import LINE_BREAKS


def is_line_break(gap: str) -> bool:
    return any(character in gap for character in LINE_BREAKS)


def layout_in_words(layout: Layout, end: int) -> str:
    """`end` is that of the last token on the line. There are no words if its paragraph ends there."""
    line = layout.line_at(end - 1)
    if not line.reach:
        return ""
    if not layout.lines_count:
        return "With --newlines space, a line break counts as a space."
    word = layout.line(line.number + 1).text.split()[0]
    facts = [_room(line, word), _case(layout, end, word)]
    if not line.marked:
        habit = ", like most lines nearby" if layout.holds("unpunctuated text", line.start) else ""
        facts.insert(1, f"It has no end mark{habit}.")
    return " ".join(filter(None, facts))


def _room(line: Line, word: str) -> str:
    columns = f"the {line.width} columns of the lines nearby"
    if line.wrapped:
        fit = "not" if line.reach > line.width else "barely"
        return f"The line looks wrapped: '{word}' would {fit} have fitted in {columns}."
    if line.length < line.width and line.reach <= line.width:
        return f"The line was ended on purpose: '{word}' would have fitted in {columns}."
    return f"With '{word}' it would be the longest line, but the lines nearby do not look wrapped."


def _case(layout: Layout, end: int, word: str) -> str:
    case = layout.case_at(end)
    if case in (SMALL, CAPITALS):
        return f"The text is all in {'small letters' if case == SMALL else 'capitals'}, so case tells nothing."
    if word[0].isupper() or word[0].islower():
        return f"The next line starts with a {'capital' if word[0].isupper() else 'small letter'}."
    return ""
