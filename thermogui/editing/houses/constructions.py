"""Build-ups and windows of the library, sized to reach a given U. Each comes as a small project that holds it."""

import re
from collections.abc import Callable
from functools import lru_cache

from thermogui.analysis.constructions import transmission
from thermogui.base.language import language, mark, tr
from thermogui.editing.houses.traditions import Element, Recipe, recipes
from thermogui.library import built_in
from thermogui.library.copying import bring_from
from thermogui.library.house_types import HouseType
from thermogui.model import edit
from thermogui.model.project import Project

_DECLARED: dict[Element, tuple[str, str]] = {
    "wall": (mark("Outer wall"), "horizontal"),
    "flat": (mark("Flat roof"), "up"),
    "pitched": (mark("Pitched roof"), "up"),
    "ceiling": (mark("Ceiling under a loft"), "up"),
    "floor": (mark("Floor slab"), "down"),
}
# The greatest Uw for each, its name, and the library's glazing, spacer's ψ and frame's width.
_WINDOWS = (
    (0.75, mark("Window, low-e triple"), "triple-low-e-krypton", 0.04, 0.12),
    (1.25, mark("Window, low-e triple"), "triple-low-e-argon", 0.06, 0.12),
    (1.65, mark("Window, low-e double"), "double-low-e-argon", 0.06, 0.11),
    (2.05, mark("Window, low-e double"), "double-low-e-air", 0.08, 0.11),
    (2.4, mark("Window, clear triple"), "triple-air", 0.06, 0.11),
    (2.65, mark("Window, clear double"), "double-air", 0.06, 0.11),
    (3.3, mark("Window, clear double"), "double-air-12", 0.06, 0.1),
    (4.35, mark("Window, clear double"), "double-air-6", 0.06, 0.1),
    (5.2, mark("Window, single glazed"), "single-4", 0.06, 0.1),
    (9, mark("Window, single glazed"), "single-4", 0.02, 0.07),
)
_SIZED_NAME = re.compile(r"(.+), (\d+)\smm")
_FRAME_U = 0.3, 9
_MOST_STEPS, _ROUNDING = 30, 0.002


def with_build_up(project: Project, key: str, element: Element, house: HouseType, u: float) -> Project:
    """Return the project with the first of the house's usual build-ups that can reach `u`, or else `u` declared."""
    for recipe in recipes(element, house):
        if source := _sized(recipe, key, u, language.get()):
            return bring_from(project, source, "assemblies", key)[0]
    return with_declared(project, key, element, u)


def with_declared(project: Project, key: str, element: Element, u: float) -> Project:
    title, heat_flow = _DECLARED[element]
    return edit.put(project, ("assemblies", key), {"name": tr(title), "u": u, "heat_flow": heat_flow})


def with_window(project: Project, key: str, house: HouseType) -> Project:
    """Return the project with real panes in the frame that gives the house's U at the standard size."""
    return bring_from(project, _window(key, house.u_window, house.g, language.get()), "windows", key)[0]


def crossing(rising: Callable[[float], float], wanted: float, low: float, high: float) -> float | None:
    """Return where a function that is nearly straight has this value; None if not between `low` and `high`."""
    under, over = rising(low) - wanted, rising(high) - wanted
    if under > 0 or over < 0:
        return None
    for _ in range(_MOST_STEPS):
        middle = low + (high - low) * under / (under - over)
        if abs(miss := rising(middle) - wanted) < 1e-4 * wanted:
            break
        low, under, high, over = (middle, miss, high, over) if miss < 0 else (low, under, middle, miss)
    return middle


@lru_cache(64)
def _sized(recipe: Recipe, key: str, u: float, _language: str) -> Project | None:
    entry = built_in.constructions()[recipe.build_up].record
    whole = entry.assemblies[recipe.build_up]
    layers = [layer for index, layer in enumerate(whole.layers) if index not in recipe.without]
    source = entry.replace(assemblies={key: whole.replace(name=tr(recipe.title), layers=layers)})

    def at(millimetres: float) -> Project:
        return edit.put(source, ("assemblies", key, "layers", recipe.layer, "thickness"), millimetres / 1000)

    def resistance(millimetres: float) -> float:
        return 1 / transmission(at(millimetres), key).u

    if (exact := crossing(resistance, 1 / u, recipe.least, recipe.most)) is None:
        return None
    # As round a thickness as keeps the U.
    rounded = (round(exact / step) * step for step in (10, 5, 1, 0.5))
    near = (each for each in rounded if abs(resistance(each) * u - 1) < _ROUNDING)
    return _with_true_name(at(next(near, round(exact, 1))), key, recipe.layer)


def _with_true_name(source: Project, key: str, index: int) -> Project:
    """Return it without the thickness in the name of this layer's material, unless the layer has that thickness."""
    layer = source.assemblies[key].layers[index]
    found = _SIZED_NAME.fullmatch(source.materials[layer.material].name) if layer.material else None
    if not found or int(found[2]) / 1000 == layer.thickness:
        return source
    return edit.put(source, ("materials", str(layer.material), "name"), found[1])


@lru_cache(16)
def _window(key: str, u: float, g: float, _language: str) -> Project:
    title, glazing, spacer_psi, width = next(row[1:] for row in _WINDOWS if u <= row[0])
    source = edit.put(built_in.constructions()[glazing].record, ("glazings", glazing, "g"), g)

    def at(frame_u: float) -> Project:
        frame = {"u": frame_u, "width": width}
        return source.replace(
            windows={key: {"name": tr(title), "glazing": glazing, "spacer_psi": spacer_psi, "frame": frame}}
        )

    return at(round(crossing(lambda frame_u: transmission(at(frame_u), key).u, u, *_FRAME_U) or _FRAME_U[1], 2))
