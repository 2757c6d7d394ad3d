"""Makes a project of a model and the user's choices."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from shapely.errors import GEOSException

from thermogui.analysis.glazing.glazings import NFRC_WINTER
from thermogui.base.errors import InputError
from thermogui.base.frozen import Frozen
from thermogui.base.language import tr
from thermogui.base.progress import stage
from thermogui.exchange.building_models.assembling import Assembled, keyed
from thermogui.exchange.building_models.build_ups import BuildUps
from thermogui.exchange.building_models.choices import Choices
from thermogui.exchange.building_models.draft import REMARK_TITLES, Draft, Remark, listed
from thermogui.exchange.building_models.holes import Hole, holes_of, points_of
from thermogui.exchange.building_models.panels import Model, model_of
from thermogui.exchange.building_models.planning import planned
from thermogui.exchange.building_models.set_points import following, set_point_remarks, usual_temperature
from thermogui.exchange.building_models.suspicions import back_to_back, seemingly_unheated
from thermogui.exchange.building_models.uses import Uses
from thermogui.model import integrity
from thermogui.model.conditions import Conditions
from thermogui.model.glazing.glazings import Glazing
from thermogui.model.project import Project
from thermogui.presentation.notices.open_points import point_text
from thermogui.units import quantities as q
from thermogui.units.display import show

_EXACT = 5e-5


class Imported(Frozen):
    project: Project
    model: Model
    holes: Sequence[Hole]
    on_plan: str
    """How closely the plan fits, or why there is none. Empty where none was tried."""
    remarks: Sequence[Remark]
    """The gravest kinds first."""
    origins: Mapping[str, str]
    """The draft's key, by that of each construction that comes from it."""
    on_declared: Sequence[Remark]
    """Those of the remarks that weigh a declared U against layers."""


def imported_project(draft: Draft, choices: Choices, into: Project | None = None) -> Imported:
    """The model as a project, with its remarks. It takes the conditions of `into`, unless that is empty."""
    into = None if into == Project.new() else into
    conditions, remarks = (into.conditions, []) if into else _conditions(draft)
    model, uses = model_of(choices.spaces(draft), draft.panels, choices.boundaries, conditions.inside), Uses(draft)
    # The U of panes rests on the conditions.
    inside = conditions.inside if into or _has_panes(draft) else usual_temperature(model, conditions.inside)
    model = replace(model, spaces=following(model.spaces, conditions.inside, inside))
    conditions = conditions.replace(inside=inside)
    remarks += set_point_remarks(model.spaces, inside)
    with stage(0, 0.3):
        parts = Assembled(draft, model, uses, conditions.inside)
    remarks += uses.finish()
    build_ups = BuildUps(draft, choices, uses)
    strips = {
        floor.edge.material: draft.materials[floor.edge.material] for floor in parts.floors.values() if floor.edge
    }
    # Another boundary opens no hole.
    with stage(0.3, 0.45):
        holes = holes_of(model_of(model.spaces, draft.panels, {}, conditions.inside) if choices.boundaries else model)
    points = [*points_of(holes), *parts.points, *(() if draft.is_of_solids else back_to_back(model))]
    project = build_ups.project.replace(
        materials={**build_ups.project.materials, **strips},
        conditions=conditions,
        rooms=parts.rooms,
        facades=parts.facades,
        floors=parts.floors,
    )
    points += seemingly_unheated(project, model, choices.heated.keys())
    project = project.replace(open_points=keyed(points))
    on_plan = ""
    if choices.plan and model.spaces and model.sides:
        with stage(0.5, 1):
            project, on_plan, averaged = _with_plan(project, model, uses, into, of_solids=draft.is_of_solids)
        remarks += [Remark("note", on_plan), *averaged]
    elif draft.is_of_solids and model.spaces:
        on_plan = tr("A plan has overall dimensions, which add 5 to 12 % to a small building's conductance.")
    remarks = [*(Remark("doubt", point_text(each)) for each in points), *build_ups.remarks, *parts.remarks, *remarks]
    remarks += [*draft.remarks, *(_namesakes(project, into) if into else ())]
    if model.sides:
        remarks.append(Remark("note", tr("The climate, planned ventilation and thermal bridges are not imported.")))
    remarks = sorted(dict.fromkeys(remarks), key=lambda remark: list(REMARK_TITLES).index(remark.kind))
    project = integrity.check(project.replace(description=tr("Imported from {files}.", files=listed(draft.files))))
    return Imported(project, model, holes, on_plan, remarks, build_ups.origins, build_ups.on_declared)


def _with_plan(
    lone: Project, model: Model, uses: Uses, into: Project | None, *, of_solids: bool
) -> tuple[Project, str, list[Remark]]:
    """The project with a plan if it can have one, a sentence on that, and further remarks."""
    try:
        if into and into.storeys:
            raise InputError(tr("The project has a plan already, and can have only one."))
        found = planned(lone, model, uses, of_solids=of_solids)
    except (InputError, GEOSException) as error:
        reason = error.reason if isinstance(error, InputError) else tr("It has no shape that can be measured.")
        return lone, tr("The rooms come without a plan, and each surface stands alone. {reason}", reason=reason), []
    text = tr(
        "The rooms become a plan, which keeps the areas within {area} and the conductance within {loss}.",
        **found.figures,
    )
    if max(found.area_error, found.conductance_error) < _EXACT:
        text = tr("The rooms become a plan with the same areas and the same conductance.")
    elif of_solids:
        text = tr(
            "The rooms become a plan with overall dimensions. That changes the areas by up to {area}, and the "
            "conductance by up to {loss}.",
            **found.figures,
        )
    means = tr(
        "A plan has one build-up for each partition and each room's floor. These had doors or several, and get one."
    )
    typed = tr("These rooms keep the model's volume or floor area. Clear them if you change the outline.")
    sized = tuple(each.name for each in found.project.rooms.values() if each.volume or each.floor_area)
    remarks = (Remark("note", means, tuple(sorted(found.averaged))), Remark("note", typed, sized))
    return found.project, text, [remark for remark in remarks if remark.names]


def _has_panes(draft: Draft) -> bool:
    return any(isinstance(each, Glazing) and each.panes for each in draft.constructions.values())


def _conditions(draft: Draft) -> tuple[Conditions, list[Remark]]:
    if not _has_panes(draft):
        return Conditions.new(), []
    text = tr(
        "The conditions are NFRC's, at which glazing is rated: {inside} inside, {outside} outside and a wind of "
        "{wind}. Enter those of the site for its heat loss.",
        inside=show(NFRC_WINTER["inside"], q.TEMPERATURE),
        outside=show(NFRC_WINTER["outside"], q.TEMPERATURE),
        wind=show(NFRC_WINTER["wind"], q.SPEED),
    )
    return Conditions.read(NFRC_WINTER), [Remark("guessed", text)]


def _namesakes(project: Project, into: Project) -> list[Remark]:
    remarks = []
    for table, text in (
        ("rooms", tr("The project has rooms of these names already, and both will count.")),
        ("facades", tr("The project has façades of these names already, and both will count.")),
    ):
        present = {each.name for each in into.table(table).values()}
        if twice := tuple(each.name for each in project.table(table).values() if each.name in present):
            remarks.append(Remark("doubt", text, twice))
    return remarks
