"""Glazing units."""

from dataclasses import dataclass
from typing import Any

from thermogui.analysis.circuit import Element, HeatPath, Transmission, declared
from thermogui.analysis.content import Facts, Notice, Sheet, Working
from thermogui.model.project import Project


@dataclass(frozen=True)
class GlazingResult:
    transmission: Transmission
    warnings: tuple[Notice, ...] = ()

    def as_json(self) -> dict[str, Any]:
        return {"u": self.transmission.u}


def glazing_result(project: Project, key: str) -> GlazingResult:
    u = project.glazings[key].u or 1
    return GlazingResult(
        Transmission(u, (HeatPath(declared(u, key, Element("Rsi", 0.13, "film"), Element("Rse", 0.04, "film"))),))
    )


def glazing_working(project: Project, key: str) -> Working:
    return Working(key, ())


def glazing_summary(project: Project) -> list[Sheet | Facts]:
    return []
