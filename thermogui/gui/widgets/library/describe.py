"""A library entry in words."""

from functools import lru_cache
from typing import Any

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from thermogui.analysis.assemblies.layers import layer_name
from thermogui.analysis.constructions import transmission
from thermogui.analysis.glazing.windows import rated_size
from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.gui.design.theme import icon
from thermogui.gui.widgets.painting import hatch_brush
from thermogui.library.entries import ConstructionEntry, Entry, MaterialEntry, PaneEntry
from thermogui.library.families import families, family_of
from thermogui.model.assemblies.layers import Layer
from thermogui.model.project import Project
from thermogui.model.schema.annotations import About, Measure
from thermogui.model.schema.record import Record, annotation
from thermogui.presentation.assemblies.materials import sd_text
from thermogui.presentation.drawing.style import LIGHT
from thermogui.presentation.glazing.library_panes import pane_headline, pane_lines, pane_source
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.display import editable, show

SWATCH = 24
_THINNEST = 0.005
_Band = tuple[float, str, str]
"""Depth, colour and hatch."""
CATEGORIES = {
    "wall": mark("Walls"),
    "roof": mark("Roofs"),
    "floor": mark("Floors"),
    "door": mark("Doors"),
    "pane": mark("Plain panes"),
    "glazing": mark("Glazing"),
    "window": mark("Windows"),
    "clear": mark("Clear glass"),
    "low-iron": mark("Low-iron glass"),
    "tinted": mark("Tinted glass"),
    "hard-low-e": mark("Hard low-e coatings"),
    "soft-low-e": mark("Soft low-e coatings"),
    "solar-control": mark("Solar control"),
    "laminated": mark("Laminated glass"),
    "typed": mark("Your own figures"),
    "measured": mark("With a spectrum"),
    "combined": mark("Convection and radiation"),
    "convective": mark("Convection alone"),
    "radiative": mark("Radiation alone"),
}


def category_name(entry: Entry[Any]) -> str:
    if family := families().get(entry.category):
        return family.name
    return tr(CATEGORIES.get(entry.category, entry.category))


def headline(entry: Entry[Any]) -> str:
    record = entry.record
    if isinstance(entry, ConstructionEntry):
        try:
            return "U " + show(_u(entry), q.U_VALUE)
        except InputError:
            return ""
    if isinstance(entry, PaneEntry):
        return pane_headline(record)
    if isinstance(entry, MaterialEntry):
        return f"λ {show(record.conductivity, q.CONDUCTIVITY)}" if record.conductivity else sd_text(record.sd)
    return f"h {show(record.h, q.U_VALUE)}" if record.h else f"R {show(record.resistance, q.R_VALUE)}"


def source_line(entry: Entry[Any]) -> str:
    """The source of the figure in the list; for a construction, its U and layers."""
    if isinstance(entry, ConstructionEntry):
        return "; ".join(_lines(entry))
    if isinstance(entry, PaneEntry):
        return pane_source(entry)
    source = entry.sources.get("conductivity") or next(iter(entry.sources.values()), "")
    return tr("Source: {title}", title=source or tr("your own"))


def description(entry: Entry[Any]) -> str:
    own = tr("{name} (your own)", name=entry.name) if entry.own else entry.name
    return "\n".join(filter(None, (own, *_lines(entry), entry.note)))


def _u(entry: ConstructionEntry) -> float:
    return transmission(entry.record, entry.key, rated_size(entry.record, entry.key)).u


def _lines(entry: Entry[Any]) -> list[str]:
    record = entry.record
    if isinstance(entry, ConstructionEntry):
        try:
            lines = ["U " + show(_u(entry), q.U_VALUE)]
        except InputError as error:
            lines = [error.reason]
        for layer in record.assemblies[entry.key].layers if entry.table == "assemblies" else ():
            edges = dict.fromkeys(show(edge, q.THICKNESS) for edge in (layer.depth, layer.depth_at(1)) if edge)
            lines.append(f"{' – '.join(edges)} {worded(layer_name(layer, record.materials))}".strip())
        return lines
    if isinstance(entry, PaneEntry):
        return [*pane_lines(record), pane_source(entry)]
    figures: dict[str, list[str]] = {}
    kind: type[Record] = type(record)
    for field, value in record:
        about, measure = annotation(kind, field, About), annotation(kind, field, Measure)
        if about and measure and value is not None:
            figures.setdefault(entry.sources.get(field, ""), []).append(
                f"{tr(about.label)} {editable(value, measure.quantity)}"
            )
    return [", ".join(texts) + (f" — {source}" if source else "") for source, texts in figures.items()]


def swatch(entry: Entry[Any]) -> QIcon:
    """A material's hatch and colour, or a build-up's layers in proportion."""
    if isinstance(entry, MaterialEntry):
        family = family_of(entry.record)
        return _swatch(((1, family.colour, family.hatch),))
    if isinstance(entry, PaneEntry):
        return icon("view-week-outline")
    if not (isinstance(entry, ConstructionEntry) and entry.table == "assemblies"):
        return icon("window-closed-variant") if isinstance(entry, ConstructionEntry) else QIcon()
    return _swatch(tuple(_band(layer, entry.record) for layer in entry.record.assemblies[entry.key].layers))


def _band(layer: Layer, project: Project) -> _Band:
    if layer.material is None:
        return layer.depth or _THINNEST, LIGHT.paper, "none"
    family = family_of(project.materials[layer.material])
    return layer.depth or _THINNEST, family.colour, family.hatch


@lru_cache(512)
def _swatch(bands: tuple[_Band, ...]) -> QIcon:
    made, whole = QIcon(), sum(depth for depth, _, _ in bands)
    for scale in (1, 2):
        pixmap, left = QPixmap(SWATCH * scale, SWATCH * scale), 0.0
        pixmap.setDevicePixelRatio(scale)
        pixmap.fill(QColor(LIGHT.rule))
        with QPainter(pixmap) as painter:
            for depth, colour, hatch in bands:
                area = QRectF(left, 0, SWATCH * depth / whole, SWATCH)
                painter.fillRect(area, QColor(colour))
                painter.fillRect(area, hatch_brush(hatch, scale))
                left = area.right()
        # Qt would tint a selected row's swatch.
        for mode in (QIcon.Mode.Normal, QIcon.Mode.Selected):
            made.addPixmap(pixmap, mode)
    return made
