"""The forms that the building's pages share, and what stands in their empty fields."""

from collections.abc import Callable
from contextlib import suppress

from thermogui.analysis.building.air import air_changes
from thermogui.analysis.building.house import house_of, leak_rate
from thermogui.analysis.building.monthly import balance_in_use
from thermogui.analysis.plans.spaces import rooms_floor_area, spaces
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.editing.rooms import set_building_field
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.derived_form import DerivedForm
from thermogui.gui.widgets.forms import Form
from thermogui.model.building.heating import Heating
from thermogui.model.building.whole import Building
from thermogui.model.project import Project


def building_form(document: Document) -> DerivedForm:
    def fields(building: Building) -> list[str]:
        return ["floor_area", "bridge_allowance", *_leak_fields(building), "shading"]

    return _form(document, fields, tr("Building"))


def year_method_form(document: Document) -> Form:
    def fields(heating: Heating) -> list[str]:
        return ["method", "setback_hours" if heating.method == "monthly" else "degree_days"]

    return Form(document, lambda: ("heating",), fields, tr("The year"))


def gains_form(document: Document) -> DerivedForm:
    def fields(_: Building) -> list[str]:
        is_monthly = document.project.heating.method == "monthly"
        return ["floor_area", "shading", *(["internal_gains", "heat_capacity"] if is_monthly else [])]

    def derived() -> dict[str, float | None]:
        with suppress(InputError):
            if (balance := balance_in_use(document.project)) and balance.capacity:
                return {"floor_area": balance.floor_area, "heat_capacity": balance.capacity.per_area}
        return _building_placeholders(document.project)

    return DerivedForm(document, lambda: ("building",), fields, tr("Gains"), derived, setter=set_building_field)


def load_method_form(document: Document) -> DerivedForm:
    def fields(building: Building) -> list[str]:
        rooms = document.project.rooms.values()
        reheats = building.reheating or any(room.reheating for room in rooms)
        has_choice = building.reheats_without_fans or (reheats and any(room.is_supplied for room in rooms))
        return ["load_method", *_leak_fields(building), "reheating", *(["reheats_without_fans"] if has_choice else [])]

    return _form(document, fields, tr("Method"))


def room_placeholders(project: Project, key: str) -> dict[str, float | None]:
    room = project.rooms[key]
    derived: dict[str, float | None] = {
        "temperature": project.inside_temperature(key),
        "air_changes": air_changes(room, project.building),
        "transfer_temperature": project.conditions.inside,
        "reheating": project.building.reheating,
    }
    with suppress(InputError):
        if room.outline:
            derived |= {"floor_area": spaces(project)[key].floor_area, "volume": spaces(project)[key].volume}
        derived["infiltration"] = leak_rate(project, key)
        derived["exhaust_air"] = house_of(project).airing.rooms[key].needs.supply
    return derived


def _form(document: Document, fields: Callable[[Building], list[str]], title: str) -> DerivedForm:
    def derived() -> dict[str, float | None]:
        return _building_placeholders(document.project)

    return DerivedForm(document, lambda: ("building",), fields, title, derived, setter=set_building_field)


def _leak_fields(building: Building) -> list[str]:
    if building.is_2017:
        return ["n50", "q50", "flow_factor"]
    return ["n50", *([] if building.q50 is None else ["q50"]), "shelter"]


def _building_placeholders(project: Project) -> dict[str, float | None]:
    derived: dict[str, float | None] = {}
    with suppress(InputError):
        derived["floor_area"] = rooms_floor_area(project)
        if (zone := house_of(project).airing.zone).leakage is not None:
            sizes = {"n50": zone.volume, "q50": zone.envelope}
            derived |= {name: zone.leakage / size for name, size in sizes.items() if size}
    return derived
