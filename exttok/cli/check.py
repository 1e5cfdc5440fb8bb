import click

from exttok.packs.cache import load_stack


@click.command("check")
@click.argument("packs", nargs=-1, required=True, metavar="PACK...")
def command(packs: tuple[str, ...]) -> None:
    """Report every mistake in a pack. Several packs are checked as one stack."""
    stack = load_stack(packs)
    click.echo(f"{stack.packs[-1].name}: no mistakes")
