import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from exttok import limits
from exttok.errors import InputError


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("A **5 mg** *Bmp2*-free [dose](http://x.org/a_b 'T').", "A 5 mg Bmp2-free dose."),
        ("See [it][1] or <http://x.org>.\n\n[1]: http://x.org", "See it or http://x.org."),
        ("snake_case_name, 2*3*4, 5 * 6 and \\*this\\* &lt; `a*b*`", "snake_case_name, 2*3*4, 5 * 6 and *this* < a*b*"),
        ("10<sup>5</sup>, 10^5^, Ca<sup>2+</sup>, H~2~O, ~5 to ~10", "10^5, 10^5, Ca2+, H2O, ~5 to ~10"),
        ("~~50~~5 mg, <del>50</del>5 mg, 1![a](b.png)2, 3[4](#r)", "5 mg, 5 mg, 1 2, 3 4"),
        ("10^5-10^6, 10^-5-10^-3, x^2+y^2, 10^5^-10^6^", "10^5-10^6, 10^-5-10^-3, x^2+y^2, 10^5-10^6"),
        ('[50]{.deletion by="A B"}[5]{.insertion} *[mg]{.mark}*![](a){width=5%} [a]{b}', "5 mg [a]{b}"),
        ("::: note\nOne\n:::\n\nTerm\n\n:   Two: 2\n\n- [x] done [x]", "One\n\nTerm\n\nTwo: 2\n\n☒ done [x]"),
        ('<span style="text-decoration:line-through">5<span>0</span></span>5, 2.~~0~~5, 2**3**4', "5, 2.5, 2**3**4"),
        ('pH 5.<sup>4</sup> 10<span style="vertical-align: super">2</span>, 3~5~7', "pH 5.[4] 10^2, 3~5~7"),
        ("[BP]: 120/80\n\n[Dose]: 2.5\n\n[a]: img/a.png", "[BP]: 120/80\n\n[Dose]: 2.5"),
        ("---\nplan: rest\n\nShe came.\n\n---\nMore", "plan: rest\n\nShe came.\n\nMore"),
        ("A <input type=checkbox checked> b <input type=checkbox>", "A ☒ b ☐"),
        (">5 mg\n\n> 5 mg", ">5 mg\n\n5 mg"),
        ("**5**0 mg, ***all*** of __it__", "50 mg, all of it"),
        ("Mr <name> <!-- no --><b>is</b><br>here", "Mr <name> is\nhere"),
        ("- one\n  more\n- two\n\n  1. three\n\n> four\n> five", "one\nmore\n\ntwo\n\nthree\n\nfour\nfive"),
        ("| a | b |\n|---|---|\n| 1 \\| 2 | **3** | 4 |", "a\n\nb\n\n1 | 2\n\n3\n\n4"),
        ("```py\nx = *1*\n```\n\n    typed *so*", "x = *1*\n\ntyped *so*"),
        ("It is 5.[^1]\n\n[^1]: Noted\n[^2]: Too\n\n[Plan]: rest", "It is 5.\n\nNoted\n\nToo\n\n[Plan]: rest"),
        ("---\ntitle: T\n---\n# One {#id}\n\n***\nTwo\n===", "One\n\nTwo"),
        ("<div><style>p {}</style><p>One</p><p>two &amp; *three*</p></div>", "One\n\n\n\ntwo & *three*"),
    ],
)
def test_what_is_tokenized(read, source, shown):
    assert read("a.md", source) == [("a.md", shown)]


def test_a_token_keeps_its_place_and_text_in_the_file_and_has_a_form_without_markup(sentences, save):
    [sentence] = sentences("-p", "en-biomed", save("a.md", "> The **Bmp**2\r\n> mice had 10<sup>5</sup> &micro;g."))
    assert [(each["text"], each["form"]) for each in sentence["tokens"] if each["text"] != each["form"]] == [
        ("Bmp**2", "Bmp2"),
        ("10<sup>5", "10^5"),
        ("&micro;g", "µg"),
    ]


def test_headings_start_sections(tokenize, save):
    path = save("a.md", "# **Methods**\n\n## Our mice\nThey ran.\n\nWhat we saw\n===========\nThey slept.\n")
    rows = tokenize("-p", "en-biomed", path, "--rows", "sentences").stdout
    assert ",They ran.,Our mice,methods," in rows and ",They slept.,What we saw,," in rows


def test_a_section_starts_at_its_place_in_the_file(sentences, save, monkeypatch):
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 30)
    source = "**Before.**\n\n# Outer\n\n" + "It *rains* all day.\n\n" * 3 + "## Inner\n\n" + "We [stay](here).\n\n" * 6
    section = sentences("-p", "en", save("a.md", source))[-1]["section"]
    assert (section["start"], section["parent"]["start"]) == (source.index("Inner"), source.index("Outer"))


PARTS = [
    *"*_`#>-|[]\\\t \n",
    "\n\n",
    "\r\n",
    "**",
    "~~",
    "](u)",
    "]{.a}",
    ": ",
    "<sup>",
    "</sup>",
    "&lt;",
    "1",
    ". ",
    "|-|\n",
    "Red",
    " Cross",
]


@settings(max_examples=60, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(PARTS), max_size=30).map("".join))
def test_offsets_refer_to_the_file(sentences, save, monkeypatch, source):
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 20)
    end = 0
    for sentence in sentences(save("a.md", source)):
        for token in sentence["tokens"]:
            assert end <= token["start"] < token["end"]
            end = token["end"]
            for each in sentence, token, *token.get("parts", ()):
                assert each["text"] == source[each["start"] : each["end"]]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("> " * 200 + "deep", "nested deeper than the limit of 50"),
        ("- a\n" * 400, "more than the limit of 1,000 elements"),
        ("a\n" * 200_001, "more than the limit of 200,000 lines"),
        ("*a" * 100_001, "paragraph is longer than the limit"),
    ],
    ids=["depth", "elements", "lines", "paragraph"],
)
def test_limits(read, monkeypatch, source, message):
    monkeypatch.setattr(limits, "MARKDOWN_ELEMENTS", 1_000)
    with pytest.raises(InputError, match=f"a.md: .*{message}.*-i text"):
        read("a.md", source)
