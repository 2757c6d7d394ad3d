"""The values that a new house took from its country and period, and that nobody has confirmed yet."""

from typing import Annotated

from pydantic import Field

from thermogui.base.errors import Place, dotted
from thermogui.model.schema.annotations import Text
from thermogui.model.schema.record import Record


class Typical(Record):
    house: Text = ""
    """The country and the period."""
    source: Text = ""
    notes: Annotated[tuple[Text, ...], Field(max_length=20)] = ()
    """What the source lacks, and what is doubtful in it."""
    unconfirmed: Annotated[tuple[Text, ...], Field(max_length=10_000)] = ()
    """Paths such as "assemblies.wall" and "building.n50". One that names nothing is passed over."""

    @property
    def places(self) -> list[Place]:
        return [tuple(path.split(".")) for path in self.unconfirmed]

    def holds(self, place: Place) -> bool:
        return dotted(place) in self.unconfirmed
