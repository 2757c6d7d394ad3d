"""The one-click answer to a warning."""

from thermogui.analysis.notices import Cure
from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.editing.assemblies import with_stated_u
from thermogui.editing.climate import set_climate_field, with_design_value, with_month
from thermogui.editing.plans.consistency import set_plan_field
from thermogui.editing.rooms import with_flow_temperature
from thermogui.library.climates import DesignValue
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.presentation.places import field_label, owner_text, value_text


def cure_text(project: Project, cure: Cure) -> str:
    if cure.place[0] == "open_points":
        return tr("Drop this warning, also from the report, and change no figure")
    names = {"field": field_label(project, cure.place), "owner": owner_text(project, cure.place[:-1])}
    if cure.place[0] == "rooms" and cure.place[-1] == "heated":
        return tr("Make {owner} unheated", **names)
    if cure.place[-1] == "stated_u" and cure.value:
        return tr("Trust the declared U of {owner}, and set the layers aside", **names)
    if cure.place[-1] == "stated_u":
        return tr("Trust the layers of {owner}, and drop the declared U", **names)
    if cure.place[-1] == "edge":
        return tr("Remove the edge insulation of {owner}", **names)
    if cure.value is None:
        return tr('Clear "{field}" in {owner}', **names)
    return tr('Set "{field}" in {owner} to {value}', value=value_text(project, cure.place, cure.value), **names)


def cured(project: Project, cure: Cure) -> Project:
    """Return the project as typing the value into its field would leave it."""
    if cure.place[0] == "open_points":
        return edit.remove(project, cure.place)
    if cure.place[-1] == "stated_u" and cure.value:
        return with_stated_u(project, str(cure.place[1]))
    if cure.place[0] == "climate" and isinstance(cure.value, int | float):
        return _with_climate_value(project, cure.place, cure.value)
    if cure.place == ("heating", "flow_temperature") and isinstance(cure.value, int | float):
        return with_flow_temperature(project, cure.value)
    return (set_plan_field if cure.place[0] in ("rooms", "storeys") else edit.put)(project, cure.place, cure.value)


def _with_climate_value(project: Project, place: Place, value: float) -> Project:
    if isinstance(month := place[-1], int):
        return with_month(project, str(place[1]), month, value)
    if place[1] == "design_temperature" and project.climate and value == project.climate.hourly_design:
        return with_design_value(project, DesignValue(value, "hourly", ""))
    return set_climate_field(project, place, value)
