"""The word for each term of the analysis."""

from collections.abc import Iterable

from thermogui.analysis.terms import Name, Term
from thermogui.base.language import mark, tr
from thermogui.model.project import Project

_WORDS = {
    Term.VOIDS: mark("voids"),
    Term.JOINTS: mark("joints"),
    Term.STUDS: mark("studs"),
    Term.RAFTERS: mark("rafters"),
    Term.JOISTS: mark("joists"),
    Term.RIBS: mark("ribs"),
    Term.THIN_EDGE: mark("thin edge"),
    Term.THICK_EDGE: mark("thick edge"),
    Term.FIXED_RESISTANCE: mark("Fixed resistance"),
    Term.MEMBRANE: mark("Membrane"),
    Term.VENTILATED_AIR: mark("Air, well ventilated"),
    Term.SLIGHTLY_VENTILATED_AIR: mark("Air, slightly ventilated"),
    Term.FOIL_FACED_AIR: mark("Air, foil-faced"),
    Term.CLOSED_AIR: mark("Air, closed"),
    Term.CORRECTIONS: mark("corrections"),
    Term.LINEAR_BRIDGE: mark("1/ψ, for a unit length"),
    Term.PANE: mark("Glass"),
    Term.CAVITY: mark("Cavity"),
    Term.GAS: mark("gas"),
    Term.PILLARS: mark("pillars"),
    Term.RADIATION: mark("rad."),
    Term.GLASS: mark("glass"),
    Term.INNER_WINDOW: mark("Second window"),
    Term.OUTER_WINDOW: mark("Outer window"),
    Term.PANEL: mark("panel"),
    Term.FRAME: mark("frame"),
    Term.SPACER: mark("spacer"),
    Term.GASKET: mark("gasket"),
    Term.REINFORCEMENT: mark("reinforcement"),
    Term.BLOCK: mark("Block"),
    Term.CLOSED_CAVITY: mark("Unventilated cavity"),
    Term.VENTED_CAVITY: mark("Slightly ventilated cavity"),
    Term.INSIDE: mark("Inside"),
    Term.OUTSIDE: mark("Outside"),
    Term.CONCRETE: mark("Reinforced concrete"),
    Term.THERMAL_BREAK: mark("Thermal break"),
    Term.SOIL: mark("Soil"),
    Term.FIXING: mark("Fixing"),
    Term.WALL: mark("Wall"),
    Term.ROOF: mark("Roof"),
    Term.FLOOR: mark("Floor"),
    Term.VENTILATION: mark("Ventilation"),
    Term.RECOVERED_AIR: mark("Recovered heat, from the mixed exhaust"),
    Term.TRANSFER_AIR: mark("Air from other rooms"),
    Term.AS_DESIGNED: mark("As designed"),
    Term.POINT_BRIDGE: mark("1/χ, for one"),
    Term.ALLOWANCE: mark("Bridge allowance"),
    Term.BURIED_WALL: mark("Buried wall"),
    Term.PARTITION: mark("Partition"),
    Term.CEILING: mark("Ceiling"),
    Term.OUTER_CORNER: mark("Outer corners"),
    Term.INNER_CORNER: mark("Inner corners"),
    Term.EAVES: mark("Eaves"),
    Term.VERGE: mark("Verges"),
    Term.PLINTH: mark("Plinth"),
    Term.FLOOR_EDGE: mark("Floor edges"),
    Term.GABLE: mark("Gables at the loft"),
    Term.RIDGE: mark("Ridges"),
    Term.PARAPET: mark("Parapets"),
    Term.SILL: mark("Sills"),
    Term.JAMB: mark("Jambs"),
    Term.HEAD: mark("Window heads"),
    Term.TIMBER: mark("Timber"),
    Term.INSULATION: mark("Insulation"),
    Term.INSULATING_COURSE: mark("Insulating course"),
}


def worded(name: Name) -> str:
    """Return a term in the current language, or the user's text as it is."""
    return tr(_WORDS[name]) if isinstance(name, Term) else name


def worded_first(name: Name) -> str:
    """Return it as `worded` does, but a term with a capital, to stand alone."""
    text = worded(name)
    return text[:1].upper() + text[1:] if isinstance(name, Term) else text


def quoted_list(names: Iterable[str]) -> str:
    return ", ".join(tr('"{text}"', text=name) for name in names)


def room_name(project: Project, room: str | None) -> str:
    return project.name_of("rooms", room) if room else tr("In no room")
