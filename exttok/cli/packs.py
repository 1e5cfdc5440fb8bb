import click

from exttok.cli.printing import json_option, print_json, print_lines
from exttok.formats.display import strong, table
from exttok.normalization.checking import list_normalizers
from exttok.packs.descriptions import description_of
from exttok.packs.locate import locate, shipped_packs


@click.command("packs")
@click.option("--paths", is_flag=True, help="Show each pack's folder, to read its rules.")
@json_option
def command(paths: bool, as_json: bool) -> None:
    """List the shipped packs and normalizers."""
    packs = [(name, description_of(name), locate(name).parent) for name in shipped_packs()]
    listed = {"packs": packs, "normalizers": list_normalizers()}
    if as_json:
        keys = ("name", "description", "folder")
        print_json(
            {kind: [dict(zip(keys, map(str, row), strict=True)) for row in rows] for kind, rows in listed.items()}
        )
        return
    lines = table([[name, str(folder) if paths else text] for rows in listed.values() for name, text, folder in rows])
    print_lines([*lines[: len(packs)], "", strong("Normalizers"), *lines[len(packs) :]])
