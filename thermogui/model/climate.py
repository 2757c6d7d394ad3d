"""The project's own copy of a climate."""

from typing import Annotated

from thermogui.model.fields import HUMIDITY, TEMPERATURE
from thermogui.model.record import Named


class Climate(Named):
    outside_temperature: tuple[Annotated[float, TEMPERATURE], ...]
    outside_humidity: tuple[Annotated[float, HUMIDITY], ...]
    inside_temperature: tuple[Annotated[float, TEMPERATURE], ...] | None = None
    inside_humidity: tuple[Annotated[float, HUMIDITY], ...] | None = None
    radiation: tuple[float, ...] | None = None
    """Global horizontal, in kWh/m² a month."""
    latitude: float | None = None
