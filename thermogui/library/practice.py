"""The user's own letterhead, which every project without one prints."""

import tomllib
from pathlib import Path

import tomli_w

from thermogui.base.errors import InputError
from thermogui.base.files import cause_of, read_text, write_atomically
from thermogui.base.language import tr
from thermogui.base.locations import home
from thermogui.model.report import Practice, ReportOptions


def kept_practice() -> Practice:
    """Raises InputError if its file is damaged."""
    if not _file().exists() or not _file().stat().st_size:
        return Practice.new()
    try:
        return Practice.read(tomllib.loads(read_text(_file())))
    except (InputError, tomllib.TOMLDecodeError) as error:
        raise InputError(tr("The letterhead in {file} cannot be read: {cause}", file=_file(), cause=error)) from None


def keep_practice(practice: Practice) -> None:
    """Raises InputError if it cannot be written."""
    try:
        home().mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(tr("Cannot write {file}: {cause}.", file=_file(), cause=cause_of(error))) from error
    write_atomically(_file(), tomli_w.dumps(practice.to_data()).encode())


def practice_of(options: ReportOptions) -> Practice:
    """Return the project's own, whole, if it has any: two practices' lines are never mixed."""
    return options.practice if options.practice.to_data() else kept_practice()


def _file() -> Path:
    return home() / "practice.toml"
