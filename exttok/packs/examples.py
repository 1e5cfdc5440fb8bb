"""Reads examples: `text => token | token/Type | token -> form || next sentence`."""

import re
from collections.abc import Container, Iterable, Iterator

from exttok.engine.heading_words import NO_KIND
from exttok.language.syntax import Mistake
from exttok.packs.names import Names
from exttok.packs.positioned import Table, Text
from exttok.packs.reading import Pack
from exttok.packs.stack import Declarations, Example, ExpectedToken, Named

ARROW = " => "
_SEPARATOR = re.compile(r"\s+(\|\|?)(?:\s+|$)")
_TYPE_SUFFIX = re.compile(r"(.+)/([A-Z]\w*)", re.DOTALL)
_FORM_ARROW = " -> "


def read_declarations(pack: Pack, names: Names, active: Container[str]) -> Declarations:
    """`active` has the ids of the rules and transducers that are not switched off."""

    def named(texts: Iterable[Text]) -> tuple[Named, ...]:
        return tuple(Named(str(text), text.place) for text in texts)

    return Declarations(
        rules=named(table["id"] for table in pack.items("rules") if table["id"] in active),
        transducers=named(table["id"] for table in pack.items("transducers") if table["id"] in active),
        repositories=named(name for name, _ in pack.named("repositories", [])),
        disabled=named(pack.items("disable")),
        overrides=named(pack.items("overrides")),
        tests=named(pack.items("tests")),
        spelled_out=names.repositories_in_patterns(),
    )


def read_examples(table: Table, owner: str | None, layer: int, names: Names) -> Iterator[Example]:
    for section in ("examples", "counterexamples"):
        for item in table.listed(section):
            example = Example(owner, layer, item.place, "", None, None, counter=section != "examples")
            if isinstance(item, Table):
                yield from _long_form(item, example, names)
                continue
            with names.reporting(item):
                text, arrow, expected = item.rpartition(ARROW)
                if arrow:
                    tokens = read_tokens(text, expected, len(text) + len(arrow), names)
                    yield example._replace(text=text, tokens=tokens)
                elif example.counter:
                    yield example._replace(text=str(item))
                else:
                    raise Mistake(len(item), "an example goes on with => and its tokens, as in: 5 mg => 5 | mg")


def _long_form(item: Table, example: Example, names: Names) -> Iterator[Example]:
    sentences = tuple(map(str, item.listed("sentences"))) if "sentences" in item else None
    example = example._replace(text=str(item.get("text", " ".join(sentences or ()))), sentences=sentences)
    expansions, tags = (_by_token(item.get(key, Table())) for key in ("expansions", "tags"))
    sections = _sections(item.get("sections", Table()), example.text, names)
    wanted = item.get("attributes", {}).items()
    attributes = tuple((" ".join(token.split()), *pair) for token, pairs in wanted for pair in _by_token(pairs))
    example = example._replace(expansions=expansions, tags=tags, sections=sections, attributes=attributes)
    details = expansions or tags or sections or attributes
    if not example.text or not ("tokens" in item or sentences or details or example.counter):
        names.problems.append(item.problem("an example needs 'sentences', or 'text' and 'tokens'"))
    elif "tokens" not in item:
        yield example
    else:
        expected: Text = item["tokens"]
        with names.reporting(expected):
            yield example._replace(tokens=read_tokens(example.text, expected, 0, names))


def _sections(table: Table, text: str, names: Names) -> tuple[tuple[str, str], ...]:
    for words, kind in table.items():
        with names.reporting(words):
            if not words or words not in text:
                raise Mistake(0, f"'{words}' is not in the example's text; under 'sections', write words: their kind")
        with names.reporting(kind):
            if kind != NO_KIND:
                names.require("kind of section", kind, names.section_kinds)
    return tuple((str(words), str(kind)) for words, kind in table.items())


def _by_token(table: Table) -> tuple[tuple[str, str], ...]:
    return tuple((" ".join(token.split()), " ".join(" ".join(table.listed(token)).split())) for token in table)


def read_tokens(text: str, expected: str, offset: int, names: Names) -> tuple[ExpectedToken, ...]:
    tokens = []
    start = 0
    spaced_once = " ".join(text.split())
    for separator in [*_SEPARATOR.finditer(expected), None]:
        stop = separator.start() if separator else len(expected)
        written = " ".join(expected[start:stop].split()).replace("\\|", "|")
        if written:
            type_name = None
            # A slash that stands in the text is part of the token, as in "H/O".
            typed = _TYPE_SUFFIX.fullmatch(written)
            if typed and written not in spaced_once and (_FORM_ARROW not in written or typed[2] in names.types):
                names.require("type", typed[2], names.types, offset + stop - len(typed[2]))
                written, type_name = typed[1], names.types[typed[2]]
            word, arrow, form = written.partition(_FORM_ARROW)
            ends_sentence = bool(separator and separator[1] == "||")
            tokens.append(ExpectedToken(word, form if arrow else None, type_name, ends_sentence))
        start = separator.end() if separator else stop
    return tuple(tokens)
