import click

from exttok.packs.locate import locate, shipped_packs
from exttok.packs.positioned import Table, read_yaml


@click.command("packs")
@click.option("--paths", is_flag=True, help="Show each pack's folder, to read its rules.")
def command(paths: bool) -> None:
    """List the shipped packs."""
    names = shipped_packs()
    width = max(map(len, names))
    for name in names:
        file = locate(name)
        main = read_yaml(file.read_text(encoding="utf-8"), str(file), [])
        assert isinstance(main, Table)
        click.echo(f"{name:<{width}}  {file.parent if paths else main['description'].strip()}")
