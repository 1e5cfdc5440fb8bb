"""Markup that GitHub and pandoc add to CommonMark, within a block."""

import re
from typing import NamedTuple

from exttok.formats.readers.prose import check_box

_ATTRIBUTES = r"""\{(?:\s*+(?:[#.][\w-]{1,80}+|[\w-]{1,40}+=(?:"[^"]{0,300}+"|[^\s{}"]{1,80}+))){1,12}+\s*+\}"""
_FOOTNOTE = re.compile(r"\[\^[^\s\[\]]{1,50}\](:[ \t]*+)?")
# In 10^5-10^6 and 10^-5-10^-3 the second mark closes nothing.
_SCRIPT = re.compile(r"\^([\w+−–,-]{1,20})\^(?!\d|(?<=[-–,+]10\^)[-−+]\d)|(?<=\w)~(\w{1,20})~(?![~\d])")
_SPAN = re.compile(rf"\[(?:[^\[\]]|\[[^\[\]]{{0,200}}+\]){{0,5000}}+(\]{_ATTRIBUTES})")
_OF_A_LINK = re.compile(rf"(?<=[)`]){_ATTRIBUTES}")  # or of a picture, or code
_DIVISION = re.compile(r"(?m)^(?::{3,}+[ \t]*+(?:\w*+|\{.*\})[ \t:]*+$|:[ \t]++)")  # a fence, or a definition
_TASK = re.compile(r"\A\[([ xX])\](?= )")


class Markup(NamedTuple):
    start: int
    end: int
    text: str = ""  # what is shown in its place
    script: str = ""  # the sign of the raised or lowered text that it opens
    is_seam: bool = False  # numbers on its two sides are not one
    is_struck: bool = False


def extension_at(content: str, start: int, stop: int) -> list[Markup]:
    """Parsing goes on after the first."""
    if note := _FOOTNOTE.match(content, start, stop):
        defines = note[1] and content[start - 1 : start] in ("", "\n")
        end = note.end() if defines or not note[1] else note.start(1)
        return [Markup(start, end, "\n" * bool(defines), is_seam=True)]
    if script := _SCRIPT.match(content, start, stop):
        raised = Markup(start, start + 1, script="^" if script[1] else "_", is_seam=True)
        return [raised, Markup(script.end() - 1, script.end(), is_seam=True)]
    if span := _SPAN.match(content, start, stop):
        if re.search(r"\.(?:deletion|comment-start)\b", span[1]):  # as tracked in Word
            return [Markup(start, span.end(), is_struck=".deletion" in span[1])]
        return [Markup(start, start + 1, is_seam=True), Markup(*span.span(1), is_seam=True)]
    if attributes := _OF_A_LINK.match(content, start, stop):
        return [Markup(*attributes.span(), is_seam=True)]
    if division := _DIVISION.match(content, start, stop):
        return [Markup(*division.span(), "\n\n")]
    if task := _TASK.match(content, start, stop):
        return [Markup(*task.span(), check_box(task[1] != " "))]
    return []
