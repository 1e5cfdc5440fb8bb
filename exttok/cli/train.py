from pathlib import Path

import click

from exttok.files import atomic_write
from exttok.formats.treebank import read_conllu
from exttok.models.hmm import train_hmm


@click.group("train")
def command() -> None:
    """Train a model from an annotated corpus."""


@command.command()
@click.argument("corpora", nargs=-1, required=True, type=click.Path(path_type=Path), metavar="CORPUS...")
@click.option("-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The model file.")
@click.option("--tags", type=click.Choice(["xpos", "upos"]), default="xpos", show_default=True, help="The tag column.")
@click.option("--credit", default="", help="Who made the corpus, and its licence. It is kept in the model.")
def tagger(corpora: tuple[Path, ...], output: Path, tags: str, credit: str) -> None:
    """Train the HMM that chooses among readings and tags tokens, from CoNLL-U."""
    sentences = [
        [(word.form, getattr(word, tags)) for token in sentence.tokens for word in token.words]
        for path in corpora
        for sentence in read_conllu(path)
    ]
    tagged = [sentence for sentence in sentences if all(tag != "_" for _, tag in sentence)]
    model = train_hmm(tagged, credit)
    with atomic_write(output) as file:
        file.write(model)
    click.echo(f"{output}: trained on {len(tagged):,} of {len(sentences):,} sentences", err=True)
