"""An assembly as the plain courses of a detail. Together they have the assembly's own R."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from math import isclose

from thermogui.analysis.assemblies import assembly_result
from thermogui.analysis.studs import NOMINAL_THICKNESS
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.model.films import ISO_FILM, Film
from thermogui.model.project import Project
from thermogui.physics.surfaces import OUTSIDE_RESISTANCE

_LEAST_BEARING, _INSULATION = 0.085, 0.065
_NEGLIGIBLE = 1e-5


@dataclass(frozen=True)
class Course:
    name: str
    thickness: float
    material: str | None = None
    conductivity: float | None = None
    """Where it is not the material's: with the studs smeared in, or for air."""
    bears: bool = True


def concrete(thickness: float = 0.2) -> Course:
    return Course(tr("Reinforced concrete"), thickness, conductivity=2.3)


@dataclass(frozen=True)
class BuildUp:
    courses: tuple[Course, ...]
    inner_film: Film = ISO_FILM
    outer_film: Film = ISO_FILM

    @property
    def edges(self) -> list[float]:
        """From the inner face outward."""
        return list(accumulate((course.thickness for course in self.courses), initial=0.0))

    @property
    def thickness(self) -> float:
        return self.edges[-1]

    @property
    def core(self) -> int:
        """The course that bears: the first that is thick and no mere insulation, or else the thickest."""
        indices = range(len(self.courses))
        thickest = max(indices, key=lambda index: (self.courses[index].bears, self.courses[index].thickness))
        stout = (index for index in indices if self.courses[index].bears)
        return next((index for index in stout if self.courses[index].thickness >= _LEAST_BEARING), thickest)

    @property
    def core_faces(self) -> tuple[float, float]:
        return self.edges[self.core], self.edges[self.core + 1]

    def __iter__(self) -> Iterator[tuple[Course, float, float]]:
        return zip(self.courses, self.edges, self.edges[1:], strict=False)


def build_up(project: Project, key: str | None) -> BuildUp:
    """Without a key, a concrete slab. What lies beyond a well ventilated cavity is left out."""
    if key is None:
        return BuildUp((concrete(),))
    result, courses = assembly_result(project, key), []
    for layer, resistance in zip(result.layers, result.layer_resistances, strict=True):
        thickness = layer.thickness or NOMINAL_THICKNESS
        if resistance > 0 and thickness > _NEGLIGIBLE:
            own = layer.material.conductivity if layer.material else None
            conductivity = None if own and isclose(own, thickness / resistance) else thickness / resistance
            material = layer.layer.material if own else None
            bears = bool(layer.stage.share) or (own or 0) > _INSULATION
            courses.append(Course(layer.name, thickness, material, conductivity, bears))
    if not courses:
        raise InputError(tr('"{name}" has no layers to draw. Choose an assembly that has.', name=result.name))
    inner = ISO_FILM if result.assembly.films.inside.rule == "iso" else Film.new(resistance=result.r_inside)
    outer = ISO_FILM if result.r_outside == OUTSIDE_RESISTANCE else Film.new(resistance=result.r_outside)
    return BuildUp(tuple(courses), inner, outer)
