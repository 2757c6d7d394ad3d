"""The text of a `.thermo` file."""

import tomllib

import tomli_w

from thermogui.base.errors import InputError, quote, shorten
from thermogui.base.language import tr
from thermogui.model.project import Project

FORMAT = 1
SUFFIX = ".thermo"


def from_text(text: str) -> Project:
    """Read a project. Its references are not yet checked, since the library may hold some of them."""
    try:
        data = tomllib.loads(text)
    except RecursionError:
        raise InputError(tr("The file is nested too deeply to be a project.")) from None
    except ValueError as error:
        raise InputError(tr("This is not a project file in TOML: {cause}.", cause=shorten(str(error), 200))) from None
    version = data.pop("format", None)
    if version is None:
        raise InputError(
            tr("This is required. Make it the first line, with the value {current}.", current=FORMAT),
            ("format",),
        )
    if type(version) is not int or version < 1:
        raise InputError(
            tr("{value} is no format number. Use {current}.", value=quote(version), current=FORMAT),
            ("format",),
        )
    if version > FORMAT:
        reason = tr(
            "{value} comes from a later release; this one reads up to {current}. Update ThermoGUI.",
            value=quote(version),
            current=FORMAT,
        )
        raise InputError(reason, ("format",))
    return Project.read(data)


def to_text(project: Project) -> str:
    return tomli_w.dumps({"format": FORMAT, **project.to_data()})
