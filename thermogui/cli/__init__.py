"""The `thermogui` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from thermogui.base.errors import InputError
from thermogui.base.version import __version__
from thermogui.cli import calc, materials, models, report
from thermogui.units.quantity import system

BAD_INPUT = 2
_COMMANDS = ("calc", "report", "import", "export", "materials")


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or not (words[0] in _COMMANDS or words[0].startswith("-")):
        return _open_window(words)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    arguments = parser().parse_args(words)
    try:
        with system.using(arguments.units):
            arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        print(f"thermogui: {error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough; keep Python from flushing again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="thermogui",
        usage="thermogui [FILE] | thermogui COMMAND ...",
        description="Heat loss of building envelopes. Without a command, it opens the window.",
    )
    top.add_argument("--version", action="version", version=f"ThermoGUI {__version__}")
    display = argparse.ArgumentParser(add_help=False)
    display.add_argument("--units", choices=("si", "ip", "kcal"), default="si", help="display units; JSON is always SI")
    commands = top.add_subparsers(required=True, metavar="COMMAND", prog="thermogui")
    for module in (calc, report, models, materials):
        module.add_commands(commands, display)
    return top


def _open_window(words: list[str]) -> int:
    if len(words) > 1:
        parser().error(f"{words[0]!r} is not a command; choose from {', '.join(_COMMANDS)}")
    from thermogui.gui.application import run

    return run(Path(words[0]) if words else None)
