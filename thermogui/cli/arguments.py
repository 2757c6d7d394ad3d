"""What the arguments of several commands share."""

import argparse
from typing import TYPE_CHECKING, TypeAlias

from thermogui.base.errors import InputError, quote, suggestion
from thermogui.base.language import tr

if TYPE_CHECKING:
    from thermogui.library.entries import MaterialEntry

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
"""What `add_subparsers` returns, whose class is private to argparse."""


def matched_material(key: str) -> "MaterialEntry":
    """The library material that `--match` names. Raises InputError unless it has a conductivity."""
    from thermogui.library import catalogue
    from thermogui.library.entries import MaterialEntry

    library = {name: entry for name, entry in catalogue.entries(MaterialEntry).items() if entry.record.conductivity}
    if key not in library:
        reason = tr("{key} is no library material with a conductivity.", key=quote(key))
        raise InputError(reason + suggestion(key, library), ("--match",))
    return library[key]
