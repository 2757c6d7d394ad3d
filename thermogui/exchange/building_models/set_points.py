"""Which of a model's set points becomes the project's inside temperature, and which rooms keep their own."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from thermogui.base.grouping import totals
from thermogui.base.language import tr
from thermogui.exchange.building_models.draft import Remark
from thermogui.exchange.building_models.panels import Model
from thermogui.exchange.building_models.rooms import floor_area
from thermogui.exchange.building_models.survey import Space
from thermogui.units import quantities as q
from thermogui.units.display import show


def usual_temperature(model: Model, inside: float) -> float:
    """That of the most heated floor area. A space without a set point is at `inside`."""
    # A surface in no room can have no temperature but the project's.
    if any(side.space is None for side in model.sides):
        return inside
    areas = totals(
        (_set_point(space, inside), (floor_area(model, key) or 0) * space.copies)
        for key, space in model.spaces.items()
        if space.heated
    )
    return max(areas, key=areas.__getitem__, default=inside)


def following(spaces: Mapping[str, Space], inside: float, usual: float) -> dict[str, Space]:
    """The spaces, as warm as in a project at `inside`, for one at `usual`. Those at `usual` have no set point."""
    set_points = {key: _set_point(space, inside) for key, space in spaces.items()}
    return {key: replace(spaces[key], temperature=None if own == usual else own) for key, own in set_points.items()}


def set_point_remarks(spaces: Mapping[str, Space], inside: float) -> Iterator[Remark]:
    if names := tuple(space.name for space in spaces.values() if space.heated and space.temperature is not None):
        text = tr(
            "These rooms keep a temperature of their own, and do not follow the project's {inside}.",
            inside=show(inside, q.TEMPERATURE),
        )
        yield Remark("note", text, names)


def _set_point(space: Space, inside: float) -> float:
    return inside if space.temperature is None else space.temperature
