import gzip

import pytest

from exttok.errors import InputError
from exttok.training.gold import read_gold


def row(number, form, tag="_", glued=False):
    return f"{number}\t{form}\t_\t_\t{tag}\t_\t_\t_\t_\t{'SpaceAfter=No' if glued else '_'}\n"


CONLLU = row(1, "Cells", "NNS") + row(2, "grew", "VBD") + row(3, "in vitro", "RB", True) + row(4, ".", ".")
DTAGGER = "P0001|Cells|grew|in vitro|.|\nHandTagged|NNS  |VBD |RB      |.|\nString    |Cells grew in vitro.\n"
MEDPOST = "P00012345A01\nCells_NNS grew_VBD in_RB+ vitro_RB ._.\n"


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "gold"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_gold([path], **options)

    return read


def tokens(gold):
    return [gold.text[start:end] for start, end in gold.tokens]


@pytest.mark.parametrize(
    "save",
    [
        str,
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode("utf-16"),
        lambda text: gzip.compress(f"\n\n{text}".rstrip().encode()),
    ],
)
@pytest.mark.parametrize(("content", "end"), [(CONLLU, "."), (DTAGGER, "."), (MEDPOST, " .")])
def test_the_three_formats_however_they_were_saved(read, content, end, save):
    (gold,) = read(save(content))
    assert gold.text == f"Cells grew in vitro{end}" and gold.sentences == [(0, len(gold.text))]
    assert (tokens(gold), gold.tags()) == (["Cells", "grew", "in vitro", "."], ["NNS", "VBD", "RB", "."])


def test_paragraphs_spacing_and_empty_nodes(read):
    content = f"{row(1, 'A')}{row('1.1', 'gone')}\n{row(1, 'B', glued=True)}\n{row(1, 'C')}\n# newpar\n{row(1, 'D')}"
    assert [(gold.text, gold.sentences, gold.lines) for gold in read(content)] == [
        ("A BC", [(0, 1), (2, 3), (3, 4)], [1, 4, 6]),
        ("D", [(0, 1)], [8]),
    ]


def test_contractions_are_split_unless_the_corpus_fuses_words(read):
    spelled = row("1-2", "darlo") + row(1, "dar") + row(2, "lo")
    fused = spelled + row("3-4", "del") + row(3, "de") + row(4, "el")
    assert tokens(read(spelled)[0]) == ["dar", "lo"]
    assert tokens(read(spelled, contractions="whole")[0]) == ["darlo"]
    assert tokens(read(fused)[0]) == ["darlo", "del"]
    assert tokens(read(fused, contractions="split")[0]) == ["dar", "lo", "del"]


@pytest.fixture
def read_pair(tmp_path):
    def read_pair(sentences, tokenized):
        (tmp_path / "s").write_text(sentences, encoding="utf-8")
        (tmp_path / "t").write_text(tokenized, encoding="utf-8")
        return read_gold([], aligned=[(tmp_path / "s", tmp_path / "t")])

    return read_pair


def test_julies_aligned_files(read_pair):
    first, second = read_pair('CD4(+) rose.\nIt  "fell".\n\nEnd\n', "CD4 (+) rose\nIt `` fell '' .\nEnd")
    assert (first.text, first.sentences, second.text) == ('CD4(+) rose. It "fell".', [(0, 12), (13, 23)], "End")
    assert tokens(first) == ["CD4", "(+)", "rose", ".", "It", '"', "fell", '"', "."]


def test_aligned_files_may_spell_accents_differently(read_pair):
    assert tokens(read_pair("caf\u00e9.", "cafe\u0301 .")[0]) == ["caf\u00e9", "."]


@pytest.mark.parametrize(
    ("tokenized", "message"),
    [
        ("a b\n", "t: has 1 sentences, but .*s has 2"),
        ("a b\nc x\n", "t:2: the token 'x' is not in the sentence"),
        ("a b\nc\n", "t:2: no token covers the end of the sentence, 'd'"),
    ],
)
def test_aligned_files_that_differ(read_pair, tokenized, message):
    with pytest.raises(InputError, match=message):
        read_pair("a b\nc d\n", tokenized)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "gold: holds no annotated sentence"),
        ("Just some text.\n", "gold: not a gold corpus"),
        (row(1, "a") + "2\tb\n", "gold:2: not a CoNLL-U row"),
        (row(1, "a") + row(1, "b"), "gold:2: expected word number 2, not 1"),
        (row("1-2", "ab") + row(1, "a"), "gold:3: the sentence ends inside a token"),
        ("P1|a|b\nHandTagged|DT\n", "gold:2: each word needs one tag, but there are 2 words and 1 tags"),
        ("P1|a\nHandTagged|DT\nP2|b\n", "gold:3: expected a row of words, and under it"),
        ("a_DT\nb_NN c\n", "gold:2: expected word_TAG, not 'c'"),
        (gzip.compress(CONLLU.encode())[:-12], "gold: .*cut short"),
    ],
)
def test_a_bad_corpus_is_refused_with_its_line(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
