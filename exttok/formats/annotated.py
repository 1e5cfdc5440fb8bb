"""Gold corpora in the formats of dTagger, MedPost and JULIE, and the choice of a reader for a file."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Literal
from unicodedata import is_normalized, normalize

from exttok.errors import InputError
from exttok.formats.treebank import NO_TAG, GoldSentence, GoldToken, Word, parse_conllu, read_lines

_SENTENCE_ID = re.compile(r"P\d+\w*")  # MedPost puts a line such as P00012345A03 before each sentence
_PENN_ESCAPES = {"``": '"', "''": '"', "-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]"}
_SAMPLE_LINES = 20


def read_annotated(path: Path, encoding: str | None = None) -> list[GoldSentence]:
    """Read CoNLL-U, dTagger's three rows or MedPost's word_TAG lines, whichever the file holds."""
    lines = read_lines(path, encoding)
    sample = list(islice((line.strip() for line in lines if line.strip()), _SAMPLE_LINES))
    if any(_label(line) == "handtagged" for line in sample):
        parse = _parse_dtagger
    elif any(re.match(r"\d[\d.-]* *\t|# *(sent_id|text|newdoc|newpar)", line) for line in sample):
        parse = parse_conllu
    elif not sample or any(all("_" in item[1:] for item in line.split()) for line in sample):
        parse = _parse_medpost
    else:
        raise InputError(f"{path}: not a gold corpus in CoNLL-U, dTagger's three rows or MedPost's word_TAG lines")
    return _not_empty(list(parse(lines, str(path))), path)


def read_aligned(sentence_file: Path, token_file: Path, encoding: str | None = None) -> list[GoldSentence]:
    """JULIE's pair: a sentence a line, and the same lines with spaces between tokens. A blank line ends a text."""
    texts, tokenized = _numbered(sentence_file, encoding), _numbered(token_file, encoding)
    if len(texts) != len(tokenized):
        raise InputError(f"{token_file}: has {len(tokenized):,} sentences, but {sentence_file} has {len(texts):,}")
    # A file with a blank line after every line was saved double-spaced.
    double_spaced = len(texts) > 1 and all(number % 2 for number, _ in texts)
    sentences, previous = [], 0
    for (number, text), (token_line, tokens) in zip(texts, tokenized, strict=True):
        words = [Word(form) for form in tokens.split()]
        if len(text) > 1 and text[-1] in ".?!" and "".join(text[:-1].split()) == "".join(tokens.split()):
            words.append(Word(text[-1]))  # JULIE's token files may leave the end mark out
        sentence = GoldSentence(number, _align(words, text, f"{token_file}:{token_line}"))
        sentence.starts_document = number > previous + 1 and not double_spaced
        sentences.append(sentence)
        previous = number
    return _not_empty(sentences, sentence_file)


def _not_empty(sentences: list[GoldSentence], path: Path) -> list[GoldSentence]:
    if not sentences:
        raise InputError(f"{path}: holds no annotated sentence")
    return sentences


def _numbered(path: Path, encoding: str | None) -> list[tuple[int, str]]:
    return [(number, line.strip()) for number, line in enumerate(read_lines(path, encoding), 1) if line.strip()]


def _label(line: str) -> str:
    return line.partition("|")[0].strip().lower() if "|" in line else ""


def _cells(line: str) -> list[str]:
    return [" ".join(cell.split()) for cell in line.removesuffix("|").split("|")[1:]]


def _parse_dtagger(lines: Sequence[str], name: str) -> Iterator[GoldSentence]:
    rows = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()[:1] not in ("", "#")]
    index = 0
    while index < len(rows):
        number, forms = rows[index][0], _cells(rows[index][1])
        if index + 1 == len(rows) or _label(rows[index + 1][1]) != "handtagged":
            raise InputError(f"{name}:{number}: expected a row of words, and under it a row that starts HandTagged|")
        tags = _cells(rows[index + 1][1])
        if len(tags) != len(forms) or not forms or not all([*forms, *tags]):
            counts = f"{sum(map(bool, forms))} words and {sum(map(bool, tags))} tags"
            raise InputError(f"{name}:{rows[index + 1][0]}: each word needs one tag, but there are {counts}")
        words = [Word(form, NO_TAG, tag) for form, tag in zip(forms, tags, strict=True)]
        index += 2
        if index < len(rows) and _label(rows[index][1]) == "string":
            tokens = _align(words, rows[index][1].partition("|")[2].removesuffix("|"), f"{name}:{rows[index][0]}")
            index += 1
        else:
            tokens = [GoldToken(word.form, [word], True) for word in words]
        yield GoldSentence(number, tokens)


def _parse_medpost(lines: Sequence[str], name: str) -> Iterator[GoldSentence]:
    """The format keeps no spacing. A tag that ends in + joins its word to the next, as in in_JJ+ vitro_JJ."""
    for number, line in enumerate(lines, 1):
        if not line.strip() or _SENTENCE_ID.fullmatch(line.strip()) or line.lstrip().startswith("# "):
            continue
        tokens: list[GoldToken] = []
        waiting: list[str] = []
        items = line.split()
        for index, item in enumerate(items, 1):
            form, _, tag = item.rpartition("_")
            if not form or not tag:
                raise InputError(f"{name}:{number}: expected word_TAG, not {item[:40]!r}")
            waiting.append(form)
            if tag == "+" or not tag.endswith("+") or index == len(items):
                word = Word(" ".join(waiting), NO_TAG, tag.removesuffix("+") or tag)
                tokens.append(GoldToken(word.form, [word], True))
                waiting = []
        yield GoldSentence(number, tokens)


def _align(words: Sequence[Word], text: str, place: str) -> list[GoldToken]:
    """Find each word in the untokenized text, to learn its spacing."""
    text = " ".join(text.split()) + " "
    spelling: Literal["NFC", "NFD"] = "NFC" if is_normalized("NFC", text) else "NFD"  # the tokens' file may differ
    tokens, start = [], 0
    for word in words:
        forms = word.form, normalize(spelling, word.form), _PENN_ESCAPES.get(word.form, word.form)
        end = next(filter(None, (_end_of(form, text, start) for form in forms)), None)
        if not end:
            raise InputError(f"{place}: the token {word.form[:40]!r} is not in the sentence at {text[start:][:40]!r}")
        tokens.append(GoldToken(text[start:end], [word._replace(form=text[start:end])], text[end] == " "))
        start = end + (text[end] == " ")
    if start < len(text):
        raise InputError(f"{place}: no token covers the end of the sentence, {text[start:].strip()[:40]!r}")
    return tokens


def _end_of(form: str, text: str, start: int) -> int | None:
    for character in form.replace(" ", ""):
        start += text.startswith(" ", start)
        if not text.startswith(character, start):
            return None
        start += 1
    return start
