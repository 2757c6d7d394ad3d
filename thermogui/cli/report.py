"""`thermogui report`."""

import argparse
from pathlib import Path

from thermogui.base.language import tr
from thermogui.cli.arguments import Commands


def add_commands(commands: Commands, display: argparse.ArgumentParser) -> None:
    report = commands.add_parser("report", parents=[display], help=tr("write a project's report"))
    report.add_argument("file", type=Path, metavar=tr("FILE"))
    report.add_argument(
        "-o", "--output", type=Path, required=True, metavar=tr("OUT"), help=tr("a .pdf, .xlsx or .csv file")
    )
    report.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> None:
    from thermogui.library.projects import load
    from thermogui.report.writing import write_report

    write_report(load(arguments.file), arguments.output)
