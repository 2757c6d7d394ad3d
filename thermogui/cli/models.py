"""`thermogui import` and `thermogui export`."""

import argparse

from thermogui.cli.arguments import Commands


def add_commands(commands: Commands, display: argparse.ArgumentParser) -> None:
    pass
