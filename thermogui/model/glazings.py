"""Glazing units."""

from typing import Annotated

from thermogui.model.fields import TILT, U_VALUE
from thermogui.model.record import Named


class Glazing(Named):
    u: Annotated[float | None, U_VALUE] = None
    tilt: Annotated[float, TILT] = 90
