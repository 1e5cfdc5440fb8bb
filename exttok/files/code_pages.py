"""Guesses the code page of text that is not Unicode.

charset-normalizer tells scripts apart, but a few accents in English are too little for it. So its ranking only
counts for text with many such bytes, and each reading is marked down for what no writer would type.
"""

import re
from itertools import islice

import regex

_WESTERN = ("cp1252", "mac_roman", "cp850")
_OTHERS = (
    *("cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("cp932", "gb18030", "cp949", "cp950", "euc_jp", "koi8_r", "cp866", "mac_cyrillic"),
)
_WORD = re.compile(rb"[A-Za-z0-9]{0,20}+[\x80-\xff][!-\xff]{0,200}+")
_SAMPLE_WORDS = 2_000
_SAMPLE_BYTES = 50_000
_DENSE = 0.06  # French has fewer accented letters than this, and Czech more
_HIGH = r"(?=[^\0-\x7f])"
_ODDITIES = (
    (10, rf"{_HIGH}[\ufffd\p{{Cc}}\p{{Co}}\u2500-\u259f]"),
    (3, rf"(?<=\p{{Ll}}[.,!?]?){_HIGH}\p{{Lu}}|(?<!\p{{L}}){_HIGH}(?!µ)\p{{Ll}}\p{{Lu}}"),
    (3, rf"(?<=\p{{L}}){_HIGH}[^\p{{L}}\p{{M}}\s’´·–—…\xad](?=\p{{L}})(?<=\p{{Latin}}.)"),
    (3, r"(?<=[\p{L}\d])[¡¿„‚]|[¹²³¼½¾§¶†‡‰](?=\p{Ll})|(?<!\S)¥(?!\S)"),
    (3, rf"(?:{_HIGH}\p{{Latin}}){{3}}"),
    (3, r"(?<=[A-Za-z])(?!µ)[^\P{L}\p{Latin}]|(?!µ)[^\P{L}\p{Latin}](?=[A-Za-z])"),
    (2, rf"(?<=\d){_HIGH}\p{{Latin}}(?<![ºªè])|(?<!\S){_HIGH}\p{{Latin}}(?<![àÀèÈéÉåÅ])(?!\S)"),
    (2, r"[ìù](?=\p{Ll})"),  # Italian and French have these at the end of a word only
    (1, r"[ÐÞðþýÝŠšŽžŸÿƒÒÔÕÌÏËÎÙÛ¤¦¨¬¯¸ˆ˜˘˙˚˝˛ˇ‹›⁄◊∂∏∫√∑ﬁﬂ\uff61-\uff9f]"),
)


def guess_code_page(data: bytes) -> tuple[str, str]:
    """The encoding, and a word as it reads in it, by which a person can judge the guess."""
    found = list(islice(_WORD.finditer(data), _SAMPLE_WORDS))
    words = b" ".join(word[0] for word in found)
    start = data.rfind(b"\n", 0, found[0].start()) + 1
    passage = data[max(start, found[0].start() - 200) : found[-1].end()][:_SAMPLE_BYTES]
    high = sum(byte > 127 for byte in passage)
    candidates = [*_WESTERN, *_OTHERS]
    if high > max(14, len(passage) * _DENSE):
        from charset_normalizer import from_bytes

        whole_words = passage.rpartition(b" ")[0] if len(passage) == _SAMPLE_BYTES else passage
        ranked = [match.could_be_from_charset for match in from_bytes(whole_words, cp_isolation=candidates)]
        candidates.sort(key=lambda name: next((rank for rank, alike in enumerate(ranked) if name in alike), 99))
        if _oddity(words, "cp1252") == 0:
            candidates.insert(0, "cp1252")
    # Any other page must read clearly better than a Western one, since most of them spell letters with every byte.
    handicap = 1 if candidates[0] in _WESTERN else 0
    best = min(candidates, key=lambda name: _oddity(words, name) + handicap * (name not in _WESTERN))
    return best, found[0][0].decode(best, "replace")[:30]


def _oddity(words: bytes, encoding: str) -> int:
    text = words[:_SAMPLE_BYTES].decode(encoding, "replace")
    return sum(weight * len(regex.findall(pattern, text)) for weight, pattern in _ODDITIES)
