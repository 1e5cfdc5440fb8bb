"""What the examples of the European packs cannot state: the words inside a contraction, and typography."""

from functools import cache
from unicodedata import normalize

import pytest

import exttok

load = cache(exttok.load)


@pytest.mark.parametrize(
    ("pack", "text", "words"),
    [
        ("de", "zum", "zu dem"),
        ("de", "Ins", "In das"),
        ("de-gsd", "zur", "zu der"),
        ("fr", "aux", "à les"),
        ("fr", "auxquelles", "à lesquelles"),
        ("es", "del", "de el"),
        ("es", "Al", "A el"),
        ("es", "protegerse", "proteger se"),
        ("es", "Cantarla", "Cantar la"),
        ("es", "irnos", "ir nos"),
        ("es", "oírlo", "oír lo"),
        ("es", "leyéndoles", "leyendo les"),
        ("es", "dándoselas", "dando se las"),
        ("es", "pedírmelo", "pedir me lo"),
        ("es", "ponértela", "poner te la"),
        ("es", "cuéntamelo", "cuenta me lo"),
        ("es", "Notifíquese", "Notifique se"),
        ("es", "siéntense", "sienten se"),
        ("es", "hazlo", "haz lo"),
        ("es", "pidie\u0301ndolo", "pidiendo lo"),
        ("it", "NELLA", "IN LA"),
        ("it", "Dell’", "Di l'"),
        ("it", "proporgli", "propor gli"),
        ("it", "dirglielo", "dir glie lo"),
        ("it", "Rendendosene", "Rendendo se ne"),
        ("it", "svoltasi", "svolta si"),
        ("it", "formatosi", "formato si"),
        ("it", "affidatogli", "affidato gli"),
        ("it", "Andiamocene", "Andiamo ce ne"),
        ("it", "ditemelo", "dite me lo"),
        ("it", "ricordatevi", "ricordate vi"),
        ("it", "pensaci", "pensa ci"),
        ("pt", "Àquele", "A aquele"),
        ("pt", "disse-lho", "disse lho"),
        ("pt", "dir-se-lhe-ia", "diria se lhe"),
        ("pt", "comprá-lo-emos", "compraremos lo"),
    ],
)
def test_a_contraction_is_one_token_that_holds_its_words(pack, text, words):
    (token,) = load(pack)(text).tokens
    assert (token.text, token.form, token.type) == (text, text, "Contraction")
    assert [part.form for part in token.parts] == words.split()


@pytest.mark.parametrize(
    ("pack", "words"),
    [
        ("es", "Carlos Montecarlo Ugarte perla suerte firme cuadernos disparos pétalo cortésmente"),
        ("it", "Carlo parlo armi corsi rapporti aperti interne ghiandole ipotesi fibromatosi dignitosi Alberti"),
        ("it", "catene Atene clientela ragnatela diatesi anatemi dettagli ritagli estate"),
        ("pt", "dia-a-dia bem-te-vi sexta-feira leva-e-traz sem-terra ex-aluna"),
    ],
)
def test_a_word_that_only_ends_like_a_pronoun_has_no_parts(pack, words):
    assert [(token.text, token.parts) for token in load(pack)(words).tokens] == [(word, ()) for word in words.split()]


@pytest.mark.parametrize(
    ("pack", "text", "rows"),
    [
        ("de", "geh zum Tor", ["1 geh", "2-3 zum", "2 zu", "3 dem", "4 Tor"]),
        ("fr", "va au lit", ["1 va", "2-3 au", "2 à", "3 le", "4 lit"]),
        ("fr", "avec des amis", ["1 avec", "2 des", "3 amis"]),
        ("es", "sin dárselo", ["1 sin", "2-4 dárselo", "2 dar", "3 se", "4 lo"]),
    ],
)
def test_conllu_writes_multi_word_tokens(cli, pack, text, rows):
    lines = cli("tokenize", "-p", pack, "-f", "conllu", "--text", text).stdout.splitlines()
    assert [" ".join(line.split("\t")[:2]) for line in lines if line[:1].isdigit()] == rows


@pytest.mark.parametrize(
    ("pack", "text"),
    [
        ("de", "Die Öl-Händler zahlen fürs Büro ggü. 30 000 Kund*innen am 3. März. Später „über 5 Mio.“ Übrigens nie."),
        ("fr", "L'été, a-t-elle dit à Évry-Courcouronnes, « c'est-à-dire là. » Ce jour-là, le 2ème éd. coûte 1 200 €."),
        ("es", "La Sra. Peña, pág. 3, está mirándolo en la 2.ª línea. ¿Qué más? Él pagó 25 000 € y dijo «sí»."),
        ("it", "L'ex-ministro dell'Unità, andandosene, pagò un po' più di 1.200 € nel '68. Perché? Cioè, ecc. ecc."),
        ("pt", "A Sr.ª Conceição vê-se à segunda-feira, pág. 3, com um copo d'água. Até amanhã! É às 19h30."),
        ("nl", "'s Avonds drinkt zo'n 25-jarige uit België in- en uitheemse thee. Eén café sluit, bijv. om 2 uur."),
    ],
)
@pytest.mark.parametrize(
    "retype",
    [
        lambda text: normalize("NFD", text),
        lambda text: text.replace(" ", "\u00a0"),
        lambda text: text.replace(" ", "\u202f"),
        lambda text: text.replace("'", "’"),
        lambda text: text.replace("-", "\u2011"),
        lambda text: text.replace("nd", "n\u00add").replace("ur", "u\u00adr"),
    ],
    ids=["combining marks", "no-break spaces", "narrow spaces", "curly", "no-break hyphens", "soft hyphens"],
)
def test_typography_moves_no_boundary(pack, text, retype):
    def sentences(document):
        return [[token.text for token in sentence.tokens] for sentence in document.sentences]

    expected = [list(map(retype, tokens)) for tokens in sentences(load(pack)(text))]
    assert sentences(load(pack)(retype(text))) == expected


@pytest.mark.parametrize(
    ("pack", "text", "tags"),
    [
        ("de", "Obgleich wir zum Haus gehen!", "SCONJ PRON ADP+DET NOUN VERB PUNCT"),
        ("fr", "Quoiqu’il parle au chat…", "SCONJ PRON VERB ADP+DET NOUN PUNCT"),
        ("es", "¡Vosotras sin verlo!", "PUNCT PRON ADP VERB+PRON PUNCT"),
        ("it", "Lei ha parlato del mare.", "PRON AUX VERB ADP+DET NOUN PUNCT"),
        ("pt", "Ele lembra-se do mar.", "PRON VERB+PRON ADP+DET NOUN PUNCT"),
        ("nl", "Zij loopt naar 't huis.", "PRON VERB ADP DET NOUN PUNCT"),
    ],
)
def test_tags_are_universal_and_cover_each_word_of_a_contraction(pack, text, tags):
    assert [token.tag for token in load(pack, tag=True)(text).tokens] == tags.split()
