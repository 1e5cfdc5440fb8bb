import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import exttok

TEXTS = ["It rains. We stay.", None, "", "The Red Cross gave 𝛼 50 mg."]


@pytest.fixture(scope="module")
def tokenizer():
    return exttok.load("javatok")


def token_rows(tokenizer, texts, fields=("start", "end", "text", "form", "type", "rule")):
    return [
        {"doc": position, "sentence": number, **{field: getattr(token, field) for field in fields}}
        for position, text in enumerate(texts)
        for number, sentence in enumerate(tokenizer(text or "").sentences)
        for token in sentence.tokens
    ]


def rows_like(table, expected):
    return table.select(list(expected[0])).to_pylist() if expected else table.to_pylist()


@settings(max_examples=40, deadline=None)
@given(st.lists(st.none() | st.text("aB 5.é𝛼\n-", max_size=30), max_size=5))
def test_the_table_holds_what_documents_hold(tokenizer, texts):
    expected = token_rows(tokenizer, texts)
    assert rows_like(tokenizer.table(texts), expected) == expected
    sentences = [
        {"doc": position, "sentence": number, "start": each.start, "end": each.end, "text": each.text}
        for position, text in enumerate(texts)
        for number, each in enumerate(tokenizer(text or "").sentences)
    ]
    assert rows_like(tokenizer.table(texts, rows="sentences"), sentences) == sentences


@pytest.mark.parametrize(
    "column",
    [
        iter,
        lambda texts: np.array(texts, dtype=object),
        lambda texts: pd.Series(texts, index=[9, 8, 7, 6]),
        lambda texts: pd.Series(texts, dtype="string"),
        lambda texts: pd.Series(texts, dtype="category"),
        pl.Series,
        pa.array,
        lambda texts: pa.chunked_array([texts[:2], texts[2:]]).dictionary_encode(),
    ],
)
def test_any_column_gives_the_same_table(tokenizer, column):
    assert tokenizer.table(column(TEXTS)).equals(tokenizer.table(TEXTS))


@pytest.mark.parametrize("column", [list, iter, np.array, pd.Series, pd.Index, pl.Series, pa.array])
def test_ids_name_the_documents(tokenizer, column):
    table = tokenizer.table(TEXTS, ids=column(["a", "b", "c", "d"]), rows="sentences")
    assert table["doc"].to_pylist() == ["a", "a", "d"]


def test_batches_and_jobs_change_nothing(tokenizer, monkeypatch):
    whole = tokenizer.table(TEXTS * 3)
    monkeypatch.setattr("exttok.tables.arrow._BATCH_CHARACTERS", 10)
    assert tokenizer.table(TEXTS * 3, jobs=2).equals(whole)
    assert tokenizer.table([]).schema == whole.schema


def test_tags_and_norms_are_columns_when_they_are_on():
    tokenizer = exttok.load("en", tag=True, normalize="biomed")
    expected = token_rows(tokenizer, TEXTS, ("text", "tag", "norm"))
    assert rows_like(tokenizer.table(TEXTS), expected) == expected
    assert tokenizer.table(["Cells divided"], rows="sentences")["norm"].to_pylist() == ["cell divided"]


def test_no_token_object_is_made(tokenizer, monkeypatch):
    monkeypatch.setattr(exttok.Token, "__init__", None)
    assert tokenizer.table(["It rains \ud800"])["text"].to_pylist() == ["It", "rains", "\ufffd"]


def test_a_dask_data_frame(tokenizer):
    notes = pd.DataFrame({"id": ["a", "b", "c", "d"], "text": TEXTS})

    def tokens(part):
        return tokenizer.table(part["text"], ids=part["id"]).to_pandas()

    found = dd.from_pandas(notes, npartitions=4).map_partitions(tokens).compute(scheduler="threads")
    pd.testing.assert_frame_equal(found.reset_index(drop=True), tokens(notes), check_dtype=False)
    assert found["doc"].unique().tolist() == ["a", "d"]


@pytest.mark.parametrize(
    ("texts", "options", "message"),
    [
        ("It rains.", {}, "not one str"),
        (pd.DataFrame({"text": ["a"]}), {}, "one column"),
        (pl.DataFrame({"text": ["a"]}), {}, "one column"),
        (pa.table({"text": ["a"]}), {}, "one column"),
        (["a", 5], {}, "text 1 is not a str"),
        (["a"], {"ids": [1, 2]}, "1 texts and 2 ids"),
        (["a", "b"], {"ids": [1, "b"]}, "not all of one type"),
        (["a"], {"rows": "sentence"}, "Did you mean 'sentences'"),
    ],
)
def test_wrong_arguments_are_explained(tokenizer, texts, options, message):
    with pytest.raises(exttok.ExttokError, match=message):
        tokenizer.table(texts, **options)
