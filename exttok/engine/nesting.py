"""Decides whether a shape is a heading where it stands, which sections it ends, and the kind of its own."""

from typing import Final

from exttok import limits
from exttok.engine.heading_marks import COLON, Look, Shape
from exttok.engine.heading_words import HEADINGS, ITEMS, LABELS, NOTHING, HeadingList, Title
from exttok.engine.pieces import Origin
from exttok.engine.sections import FROM_FILE, UNLISTED, Context, OpenSection

FILE: Final = "file"  # the family of the headings that a file declares
_SHORT_TITLE: Final = 4  # words


class Nesting:
    """The open sections of one block, as its headings come by. Shapes have the block's offsets."""

    def __init__(self, context: Context, guesses: bool) -> None:
        self.section = context.section
        self._seen = context.seen
        self._offset = context.offset
        self._guesses = guesses  # whether a heading may be in no list
        self._open: list[OpenSection] = [] if context.section is None else context.section.lineage()

    def offer(self, shape: Shape) -> bool:
        """Open a section, if the shape is a heading here."""
        if self._is_item(shape) or (shape.listed and shape.listed[0].source.never):
            return False
        in_file_section = any(each.look.family == FILE and each.kind is not None for each in self._open)
        if in_file_section and shape.mark != COLON:  # a table's cell may say "Method"
            return False
        # "Plan: Medications: as before" is a plan, but "Abstract: Aim: To count" is an aim.
        may_stand_alone = not shape.chained or self.section is None or self.section.kind is None
        for listed in shape.listed:
            source = listed.source
            holder = self._holder(source)
            if holder is not None and _is_next_label(holder, shape, source):
                holder = None
            if holder is None and source.first_in and self._opens_section(shape, source):
                holder = self.section
            if holder is not None or (may_stand_alone and self._counts(source)):
                self._push(shape, self._parent_of_listed(shape, holder), source, listed.origin)
                return True
        if not shape.unlisted or not self._guesses or in_file_section or not self._is_clear(shape):
            return False
        self._push(shape, self._parent_of_unlisted(shape), None, UNLISTED)
        return True

    def declare(self, shape: Shape, hinted: tuple[Title, ...]) -> None:
        """Open the section of a file's heading."""
        self.close(shape.look.depth)
        for listed in shape.listed + hinted:
            if self._holder(listed.source) is not None or self._counts(listed.source) or listed in hinted:
                self._push(shape, self.section, listed.source, listed.origin)
                return
        self._push(shape, self.section, None, FROM_FILE)

    def close(self, level: int) -> None:
        """End all sections but those of the file above this level."""
        self._open = [each for each in self._open if each.look.family == FILE and each.look.depth < level]
        self.section = self._open[0] if self._open else None

    def start(self, shape: Shape, source: HeadingList, origin: Origin) -> None:
        """Open the section that a rule starts."""
        self._push(shape, self._firm(), source, origin)

    def _push(self, shape: Shape, parent: OpenSection | None, source: HeadingList | None, origin: Origin) -> None:
        if parent is not None and parent.level >= limits.SECTION_DEPTH:
            parent = parent.parent
        kind = None if parent is None else parent.kind
        if source is not None and source.kind is not None and kind not in source.part_of:
            kind = source.kind
            if kind not in self._seen:
                self._seen = self._seen | {source.kind}
        else:
            source = None
        level = 1 if parent is None else parent.level + 1
        start, body = self._offset + shape.start, self._offset + shape.body
        self.section = OpenSection(
            start,
            shape.title,
            kind,
            level,
            parent,
            origin,
            body,
            source,
            shape.look,
            shape.number,
            shape.opens_paragraph,
        )
        self._open = self.section.lineage()

    def _counts(self, source: HeadingList) -> bool:
        if source.kind is None and (source.part_of or source.first_in):
            return False
        return not source.after or not self._seen.isdisjoint(source.after)

    def _holder(self, source: HeadingList) -> OpenSection | None:
        """The open section in which the list's headings start subsections."""
        for section in self._open:
            own = section.source
            if own is not None and own.name != source.name and (own.kind in source.part_of or own.kind in source.under):
                return section
        return None

    def _opens_section(self, shape: Shape, source: HeadingList) -> bool:
        """As "Medication:" does straight after "ALLERGIES"."""
        section = self.section
        if section is None or section.kind not in source.first_in:
            return False
        return self._is_empty(section, shape) and section.look.capitals and not shape.title.isupper()

    def _firm(self) -> OpenSection | None:
        """The innermost section that only a heading with a stated level can end."""
        for section in self._open:
            if _is_firm(section):
                return section
        return None

    def _is_empty(self, section: OpenSection, shape: Shape) -> bool:
        return section.look.alone and section.body == self._offset + shape.start

    def _is_item(self, shape: Shape) -> bool:
        """Under a plan, "2. Medications: as before" is a point of the plan."""
        look = shape.look
        if look.family not in ("number", "bullet") or look.depth > 1:
            return False
        if look.capitals and (look.alone or not shape.in_list):
            return False
        for section in self._open:
            if _same_marking(section.look, look) and (not shape.number or section.number < shape.number):
                return False
            if section.source is not None and section.source.holds >= ITEMS:
                if _is_listed_under(shape, section):
                    return False
                if self._is_empty(section, shape) and not shape.fills_paragraph:
                    return True
                return (shape.in_list or not look.alone) and not (look.alone and shape.opens_paragraph)
        return False

    def _is_clear(self, shape: Shape) -> bool:
        """Whether a title that is in no list is a heading."""
        look = shape.look
        if look.family == "bullet":  # but the next label of a list ends the subsection of the one before
            return any(each.parent is not None and _same_marking(each.look, look) for each in self._open)
        if shape.title[0].islower():
            return any(each.look == look and each.title.islower() for each in self._open)
        if look.family in ("level", "underline"):
            return True
        if look.family == "number":
            return look.alone and self._continues_numbering(shape)
        if shape.mid_line:
            return self.section is not None
        if look.capitals:
            return True
        if look.family == "ornament" and look.alone:  # it may only be stressed
            return shape.opens_paragraph or self.section is None or any(each.look == look for each in self._open)
        if shape.mark == COLON:
            return self.section is not None or (look.alone and shape.opens_paragraph and _is_name(shape.title))
        for section in self._open:
            if section.source is not None and section.source.holds == HEADINGS and section.look.alone:
                return True
            if section.source is not None and section.look == look:
                return _is_name(shape.title) and (shape.fills_paragraph or " " in shape.title)
        return False

    def _continues_numbering(self, shape: Shape) -> bool:
        number, depth = shape.number, shape.look.depth
        for section in self._open:
            if section.look.family != "number":
                continue
            if depth > 1 and number and section.number and 0 <= number[0] - section.number[0] <= 1:
                return True
            if _same_marking(section.look, shape.look) and (not number or section.number < number):
                return not shape.in_list or shape.fills_paragraph
        if shape.in_list or shape.look.capitals:
            return not shape.in_list
        source = None if self.section is None else self.section.source
        ends_list = number > (1,) and depth == 1 and source is not None and source.holds < HEADINGS
        return shape.fills_paragraph and not ends_list

    def _marked_parent(self, look: Look) -> tuple[bool, OpenSection | None]:
        """Whether numbers, underlines or the count of # settle the parent, and which it then is."""
        if look.family in ("", "ornament"):
            return False, None
        related = [section for section in self._open if section.look.family == look.family]
        for section in related:
            if _same_marking(section.look, look):
                return True, section.parent
        for section in related:
            if section.look.depth <= look.depth:
                return True, section
        return (True, related[-1].parent) if related else (False, None)

    def _parent_of_listed(self, shape: Shape, holder: OpenSection | None) -> OpenSection | None:
        look = shape.look
        settled, parent = self._marked_parent(look)
        if settled:
            return parent
        if holder is not None:
            return holder
        is_minor = not (look.alone or look.capitals or shape.opens_paragraph)
        for section in self._open:
            is_major = section.look.alone and section.look.capitals and section.source is not None
            if _is_firm(section) or (is_minor and is_major and _holding(section) > NOTHING):
                return section
        return None

    def _parent_of_unlisted(self, shape: Shape) -> OpenSection | None:
        look = shape.look
        settled, parent = self._marked_parent(look)
        if settled:
            return parent
        for section in self._open:
            if _is_firm(section):
                return section
            if section.source is None and _is_sibling(section, shape):
                return section.parent
            if self._is_empty(section, shape) or self._holds(section, shape):
                return section
        return None

    def _holds(self, section: OpenSection, shape: Shape) -> bool:
        outer, look = section.look, shape.look
        holds = _holding(section)
        if look.family in ("level", "number"):  # a list of problems, or a subsection's number
            return section.source is not None and holds >= ITEMS
        if holds == HEADINGS and outer.alone and not look.alone:  # "GAPDH: 5'-ACC..."
            return True
        if look.capitals and not (outer.family and not look.family and (holds == HEADINGS or not look.alone)):
            return False
        if holds == NOTHING:
            return outer.alone and not look.alone and not shape.opens_paragraph
        if look.family and not outer.family:
            return holds == HEADINGS and look.family == "ornament"
        if outer.alone > look.alone or (outer.alone >= look.alone and (outer.capitals or outer.family > look.family)):
            return True
        if section.source is None or not (section.parent is None or _is_firm(section.parent)):
            return False
        return outer.alone >= look.alone if holds == HEADINGS else not shape.opens_paragraph


def _is_next_label(section: OpenSection, shape: Shape, source: HeadingList) -> bool:
    """In an abstract, "SETTING:" comes after "DESIGN:", and not inside it."""
    is_label = _holding(section) == HEADINGS and not shape.look.alone and not shape.chained
    return is_label and section.look == shape.look and section.kind == source.kind


def _is_listed_under(shape: Shape, section: OpenSection) -> bool:
    """As "- Family: gout" is in a past history. It would take in an item with no label that came next."""
    if shape.look.family != "bullet" or shape.mark != COLON or shape.before_plain_item:
        return False
    return any(section.kind in each.source.under for each in shape.listed)


def _holding(section: OpenSection) -> int:
    return LABELS if section.source is None else section.source.holds


def _is_firm(section: OpenSection) -> bool:
    family, parent = section.look.family, section.parent
    return family == FILE or (family == "level" and (parent is None or _is_firm(parent)))


def _is_sibling(section: OpenSection, shape: Shape) -> bool:
    look, parent = shape.look, section.parent
    if parent is not None and parent.look == look and shape.opens_paragraph and not section.opens_paragraph:
        return False  # only a blank line tells the levels apart
    alike = section.look.capitals == look.capitals or (section.title.isupper() and shape.title.isupper())
    return alike and section.look.alone == look.alone and _same_marking(section.look, look)


def _same_marking(one: Look, other: Look) -> bool:
    return one.family == other.family and one.variety == other.variety and one.depth == other.depth


def _is_name(title: str) -> bool:
    """Short, and with no word in small letters but a link such as "of"."""
    words = title.split()
    return len(words) <= _SHORT_TITLE and all(word[0].isupper() or len(word) <= 3 for word in words if word.isalpha())
