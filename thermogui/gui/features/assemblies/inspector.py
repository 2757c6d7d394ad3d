"""The fields of the selected layer, or else of the assembly."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from thermogui.analysis.assemblies.layers import BridgeKind, bridge_kind, framing_kind
from thermogui.base.errors import Place
from thermogui.base.language import mark, tr
from thermogui.editing.assemblies import with_heat_flow
from thermogui.editing.layers import is_mortared, set_layer_field, with_extra
from thermogui.gui.design.controls import button, column
from thermogui.gui.features.assemblies.stack import Stack
from thermogui.gui.widgets.editor import ContextCommand, Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.library.entry_forms import material_form, set_ending_guess, with_guess_mark
from thermogui.gui.widgets.library.keeping import keep_construction
from thermogui.model import edit
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.assemblies.layers import Layer
from thermogui.model.project import Project

_LAYER_FIELDS = {
    "material": ["material", "thickness", "tapers_to", "air_voids"],
    "air": ["air", "tapers_to", "emissivities", "vent_area", "void_width", "temperature_difference"],
    "resistance": ["name", "resistance", "thickness", "air_voids", "sd"],
}
_EXTRAS = {
    "bridge": (
        mark("Studs"),
        ["material", "profile", "gauge", "lip", "width", "spacing", "fraction", "aligned"],
    ),
    "second_bridge": (mark("Second bridge or void"), ["material", "width", "spacing", "fraction"]),
    "fasteners": (mark("Ties or fixings"), ["per_m2", "conductivity", "cross_section", "length", "chi"]),
    "inverted": (mark("Above the membrane (inverted roof)"), ["precipitation", "drainage"]),
}
BRIDGE_TITLES: dict[BridgeKind, str] = {
    "joints": mark("Mortar joints"),
    "studs": mark("Studs"),
    "rafters": mark("Rafters"),
    "joists": mark("Joists"),
    "ribs": mark("Ribs"),
    "voids": mark("Voids"),
}


class Inspector(Panel):
    def __init__(self, stack: Stack, limits: QWidget) -> None:
        super().__init__(stack.document)
        self._stack = stack
        document, layer = stack.document, stack.selected_place
        self._whole = column(
            Form(document, lambda: document.current, self._whole_fields, tr("Assembly"), setter=_set_field),
            limits,
            button(
                tr("Keep in your library"), "bookshelf", lambda: keep_construction(document, str(document.current[1]))
            ),
        )
        self._layer = column(
            button(tr("Name, films and limit"), "arrow-left", lambda: document.select(())),
            Form(document, layer, self._layer_fields, tr("Layer"), setter=set_layer_field),
            Form(document, self._fall_place, ["fall_length"]),
        )
        self._boxes: dict[str, QCheckBox] = {}
        for extra, (title, names) in _EXTRAS.items():
            box = self._boxes[extra] = QCheckBox(tr(title))
            box.setObjectName(extra)
            box.clicked.connect(partial(self._toggle, extra))
            form = Form(document, layer, partial(self._extra_fields, extra, names), setter=set_layer_field)
            self._add_to_layer(box, form)
        self._add_to_layer(
            material_form(
                document,
                self._material_place,
                ["conductivity", "density", "mu", "sd"],
                mark("This material, in the whole project"),
            )
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._whole)
        layout.addWidget(self._layer)

    def refresh(self) -> None:
        layer = self._selected_layer()
        self._whole.setVisible(layer is None)
        self._layer.setVisible(layer is not None)
        if layer:
            offered = self._offered(layer)
            for extra, box in self._boxes.items():
                box.setVisible(extra in offered)
                box.setText(self._title(extra, layer))
                box.setChecked(getattr(layer, extra) is not None)

    def extra_commands(self) -> list[ContextCommand]:
        """Return the selected layer's tick boxes as commands."""
        if not (layer := self._selected_layer()):
            return []
        return [
            ContextCommand(
                self._title(extra, layer), "", partial(self._toggle, extra), checked=getattr(layer, extra) is not None
            )
            for extra in self._offered(layer)
        ]

    def _whole_fields(self, assembly: Assembly) -> list[str]:
        project, key = self.document.project, self.document.current[1]
        parts = (part for facade in project.facades.values() for part in facade.parts.values())
        is_glass = assembly.g is not None or any(part.kind == "window" and part.construction == key for part in parts)
        return [*_assembly_fields(assembly), *(["g"] if is_glass else [])]

    def _offered(self, layer: Layer) -> list[str]:
        solid = self._is_solid(layer)
        suits = {
            "bridge": solid or layer.air is not None,
            "second_bridge": layer.bridge is not None,
            "fasteners": solid,
            "inverted": solid and (self._stack.assembly.heat_flow == "up" or layer.inverted is not None),
        }
        return [extra for extra in _EXTRAS if suits[extra]]

    def _title(self, extra: str, layer: Layer) -> str:
        """The bridge is named for what it is, or for what ticking the box would make."""
        if extra != "bridge":
            return tr(_EXTRAS[extra][0])
        project, assembly = self.document.project, self._stack.assembly
        if layer.bridge:
            return tr(BRIDGE_TITLES[bridge_kind(layer.bridge, assembly, project.materials)])
        return tr(BRIDGE_TITLES["joints" if is_mortared(layer, project) else framing_kind(assembly)])

    def _is_solid(self, layer: Layer) -> bool:
        """Return whether the layer is neither air nor a membrane."""
        material = self.document.project.materials[layer.material] if layer.material else None
        return bool(material.conductivity if material else layer.resistance)

    def _layer_fields(self, layer: Layer) -> list[str]:
        is_membrane = not (layer.air or self._is_solid(layer))
        return [name for name in _LAYER_FIELDS[layer.kind] if not (is_membrane and name in ("tapers_to", "air_voids"))]

    def _extra_fields(self, extra: str, names: list[str], layer: Layer) -> list[str]:
        bridge = layer.bridge if extra == "bridge" else None
        profile = bridge.profile if bridge else None
        unused = [*{None: ("gauge", "lip"), "u": ("fraction", "lip"), "c": ("fraction",)}[profile]]
        if (
            bridge
            and not profile
            and bridge_kind(bridge, self._stack.assembly, self.document.project.materials) == "joints"
        ):
            unused.append("profile")
        return [f"{extra}.{name}" for name in names if name not in unused]

    def _fall_place(self) -> Place | None:
        layer = self._selected_layer()
        return self.document.current if layer and layer.tapers_to else None

    def _add_to_layer(self, *widgets: Any) -> None:
        if layout := self._layer.layout():
            for widget in widgets:
                layout.addWidget(widget)

    def _selected_layer(self) -> Layer | None:
        place = self._stack.selected_place()
        return edit.get(self.document.project, place) if place else None

    def _material_place(self) -> Place | None:
        layer = self._selected_layer()
        return ("materials", layer.material) if layer and layer.material else None

    def _toggle(self, extra: str, _checked: bool = False) -> None:
        place, layer = self._stack.selected_place(), self._selected_layer()
        if place and layer:
            wanted = getattr(layer, extra) is None
            if not self.document.attempt(self._title(extra, layer), partial(with_extra, place, extra, wanted)):
                self.refresh()


def _assembly_fields(assembly: Assembly) -> list[str]:
    stated = ["stated_u"] if assembly.stated_u else []
    declared = stated if assembly.layers else with_guess_mark(["u"], assembly)
    roof = ["pitch", "exposed"] if assembly.heat_flow == "up" else []
    return ["name", *declared, "heat_flow", *roof, "films.inside", "films.outside"]


def _set_field(project: Project, place: Place, value: Any) -> Project:
    if place[-1] == "heat_flow":
        return with_heat_flow(project, str(place[1]), value)
    return set_ending_guess(project, place, value)
