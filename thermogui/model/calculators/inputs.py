"""A calculation's inputs by path, for listing them and for solving for one."""

from collections.abc import Iterator, Mapping

from thermogui.base.errors import Place, dotted
from thermogui.base.frozen import Frozen
from thermogui.base.language import labelled, tr
from thermogui.model.assemblies.films import Film, Films
from thermogui.model.assemblies.materials import Material
from thermogui.model.calculators.base import Calculator, Givens
from thermogui.model.calculators.shells import Faces, ShellLayer
from thermogui.model.schema.annotations import TEMPERATURE, THICKNESS, About, Measure, Ref
from thermogui.model.schema.record import Record, annotation


class Input(Frozen):
    place: Place
    about: About
    value: float | str
    """A number if there is a measure; otherwise a choice, a film's rule, True, or the names of materials."""
    measure: Measure | None = None
    material: str | None = None
    """The name of a layer's material."""

    @property
    def path(self) -> str:
        return dotted(self.place)

    @property
    def label(self) -> str:
        """Return its name in the current language, with its number if it is one of several."""
        number = next((step + 1 for step in self.place if isinstance(step, int)), None)
        if self.material is not None:
            return f"{number}. {self.material}"
        # "or power" reads well only under its rival in a form.
        label = tr(self.about.label).removeprefix(tr("or") + " ")
        label = label[:1].upper() + label[1:]
        if self.place[0] == "bars":
            return labelled(tr("Bar {number}", number=number), label)
        return f"{label} {number}" if number else label


def inputs_of(given: Calculator, materials: Mapping[str, Material]) -> list[Input]:
    """Return the inputs that are filled in, in the order of the form."""
    return [found for name in given.inputs for found in _walk(given, name, (name,), materials)]


def _walk(owner: Record, name: str, place: Place, materials: Mapping[str, Material]) -> Iterator[Input]:
    value, about = getattr(owner, name), annotation(type(owner), name, About) or About(name)
    if isinstance(value, Films | Faces):
        for side in value.special if isinstance(value, Faces) else Films.model_fields:
            yield from _walk(value, side, (*place, side), materials)
    elif isinstance(value, Film):
        if value.rule:
            yield Input(place, about, value.rule)
        else:
            part = "h" if value.h else "resistance"
            yield Input((*place, part), about, getattr(value, part), annotation(Film, part, Measure))
    elif value and annotation(type(owner), name, Ref):
        keys = value if isinstance(value, tuple) else (value,)
        names = ", ".join(materials[key].name or key for key in keys)
        yield Input(place, about, names)
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            if isinstance(item, ShellLayer):
                material = materials[item.material].name or item.material
                yield Input((*place, index, "thickness"), about, item.thickness, THICKNESS, material)
            elif isinstance(item, Givens):
                for inner in item.inputs:
                    yield from _walk(item, inner, (*place, index, inner), materials)
            else:
                yield Input((*place, index), about, item, TEMPERATURE)
    elif value is not None and value is not False:
        yield Input(place, about, value, annotation(type(owner), name, Measure))
