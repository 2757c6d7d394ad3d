"""How the building is heated, for its radiators, and for energy, cost and CO₂."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.model.schema.annotations import PRICE, TEMPERATURE, About, Measure, Text
from thermogui.model.schema.record import Record
from thermogui.physics.building.radiators import Water
from thermogui.units import quantities as q

USUAL_SPREAD = 10
"""Between flow and return, in K, as at a radiator's rating."""
_LEAST_SPREAD = 0.01
_BEST_BOILER = 1.2
"""A condensing boiler can pass 1 on its fuel's net calorific value, but never this."""


class Heating(Record):
    method: Annotated[
        Literal["monthly", "degree-days"],
        About(
            "The year by",
            "The monthly balance (ISO 52016-1) counts the sun and the people in the house. Degree-days leave both out.",
            {"monthly": mark("Monthly balance"), "degree-days": mark("Degree-days")},
        ),
    ] = "monthly"
    setback_hours: Annotated[
        float,
        Measure(q.HOURS, least=0, most=24),
        About("Set-back a day", "While the heating is turned down: 0 h if never, about 8 h for the night."),
    ] = 0
    degree_days: Annotated[
        float | None,
        Measure(q.DEGREE_DAYS, least=0, most=30_000),
        About(
            "Degree-days", "Empty takes the climate's. About 1000 K·d in Seville, 2500 in Paris and 4500 in Helsinki."
        ),
    ] = None
    efficiency: Annotated[
        float,
        Measure(q.FACTOR, above=0, most=10),
        About("Efficiency or COP", "Over the season: 0.7 to 0.95 for a boiler, 2.5 to 4.5 for a heat pump."),
    ] = 1
    price: Annotated[
        float | None,
        PRICE,
        About("Price per kWh", "Of the fuel, without standing charges; about 0.12 for gas and 0.25 for electricity."),
    ] = None
    fuel: Annotated[Text, About("Fuel", "Its name, for the report.")] = ""
    co2: Annotated[
        float | None,
        Measure(q.EMISSION, least=0, most=10),
        About("CO₂ factor", "Of the fuel: 0.02 kg/kWh for wood, 0.24 for gas, 0.05 to 0.6 for electricity."),
    ] = None
    flow_temperature: Annotated[
        float | None,
        TEMPERATURE,
        About("Flow temperature", "On the design day: 35 to 55 °C from a heat pump, 55 to 75 °C from a boiler."),
    ] = None
    return_temperature: Annotated[
        float | None,
        TEMPERATURE,
        About("Return temperature", "5 to 7 K under the flow for a heat pump, 10 to 20 K for a boiler. Empty: 10 K."),
    ] = None
    radiator_exponent: Annotated[
        float,
        Measure(q.FACTOR, least=1, most=2),
        About("Radiator exponent", "From the catalogue: 1.2 to 1.3 for panels and columns, up to 1.5 for convectors."),
    ] = 1.3

    @model_validator(mode="after")
    def _water_cools(self) -> Self:
        if self.return_temperature is not None and self.flow_temperature is None:
            raise InputError(tr("Give the flow temperature first."), ("return_temperature",))
        if self.water and self.water.spread < _LEAST_SPREAD:
            raise InputError(tr("The return must be colder than the flow."), ("return_temperature",))
        return self

    @property
    def is_heat_pump(self) -> bool:
        return self.efficiency > _BEST_BOILER

    def buys_as(self, other: "Heating") -> bool:
        """Return whether both buy the same fuel at the same price."""
        return (self.fuel, self.price) == (other.fuel, other.price)

    @classmethod
    def expand(cls, data: object) -> object:
        """Typed degree-days with no method stand for their own."""
        if isinstance(data, Mapping) and data.get("degree_days") is not None:
            return {"method": "degree-days", **data}
        return data

    def to_data(self) -> Any:
        """Beside typed degree-days, the method is always written."""
        return ({} if self.degree_days is None else {"method": self.method}) | super().to_data()

    @property
    def heated_share(self) -> float:
        """Of the time."""
        return 1 - self.setback_hours / 24

    @property
    def water(self) -> Water | None:
        """None until a flow temperature is chosen."""
        if (flow := self.flow_temperature) is None:
            return None
        return Water(flow, flow - USUAL_SPREAD if self.return_temperature is None else self.return_temperature)
