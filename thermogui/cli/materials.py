"""`thermogui materials`."""

import argparse
import json

from thermogui.base.language import tr
from thermogui.cli.arguments import Commands
from thermogui.units import quantities as q


def add_commands(commands: Commands, display: argparse.ArgumentParser) -> None:
    materials = commands.add_parser("materials", help="work with the material library")
    actions = materials.add_subparsers(required=True, metavar="ACTION")
    listing = actions.add_parser("list", parents=[display], help="list the library's materials")
    listing.add_argument("search", nargs="*", metavar="WORD", help="words that the name must hold")
    listing.add_argument("--json", action="store_true", help="with every figure and the source, as JSON")
    listing.set_defaults(run=_list)


def _list(arguments: argparse.Namespace) -> None:
    from thermogui.analysis.content import Column, Sheet
    from thermogui.api import materials
    from thermogui.cli.text import table_text

    found = materials(" ".join(arguments.search))
    if arguments.json:
        print(json.dumps(found, indent=2, ensure_ascii=False, allow_nan=False))
        return
    columns = {
        "key": Column(tr("Key")),
        "name": Column(tr("Name")),
        "conductivity": Column("λ", q.CONDUCTIVITY),
        "density": Column("ρ", q.DENSITY),
        "mu": Column("μ", q.NUMBER),
    }
    rows = [[material[field] for field in columns] for material in found]
    print(table_text(Sheet(tr("Materials"), list(columns.values()), rows)))
