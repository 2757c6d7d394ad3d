"""Rooms."""

from typing import Annotated

from thermogui.model.fields import TEMPERATURE
from thermogui.model.record import Named


class Room(Named):
    temperature: Annotated[float | None, TEMPERATURE] = None
