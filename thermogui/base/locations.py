"""Where the program's own data and the user's data live."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it at the top.
DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent


def resource(*steps: str) -> Path:
    return DATA.joinpath("resources", *steps)


def home() -> Path:
    """The folder of the user's library, settings, log and recovery files. It may not exist yet."""
    if chosen := os.environ.get("THERMOGUI_HOME"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_data_path("ThermoGUI", appauthor=False)
