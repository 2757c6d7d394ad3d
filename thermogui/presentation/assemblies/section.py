"""An assembly in section: hatched, to scale and dimensioned."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise
from math import ceil

from thermogui.analysis.assemblies.layers import LayerResult
from thermogui.analysis.assemblies.resistance import AssemblyResult
from thermogui.base.errors import Place
from thermogui.base.frozen import Frozen
from thermogui.base.language import tr
from thermogui.library.families import families, family_of
from thermogui.model.assemblies.materials import Material
from thermogui.presentation.assemblies.tables import thickness_text
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.sketch import Grip, Point, Shape, Sketch, spread
from thermogui.presentation.drawing.style import ON_FILL, text_width
from thermogui.units import quantities as q
from thermogui.units.display import unit_of

THINNEST = 4
"""In pixels: a membrane stays visible."""
_MARGIN = 24
_NOMINAL_SPACING = 0.25
_JOINT = 0.01
_AIR, _EDGE = "#eef5fb", "#626c76"
_GRIP_STEP = 3
"""In pixels: a slanting face is gripped in upright pieces, each this far from the last."""


class Band(Frozen):
    """Where a layer lies in a drawing. Each face has an x at the top and one at the bottom."""

    left: tuple[float, float]
    right: tuple[float, float]
    top: float
    bottom: float

    def faces_at(self, y: float) -> tuple[float, float]:
        down = (y - self.top) / ((self.bottom - self.top) or 1)
        left, right = (upper + down * (lower - upper) for upper, lower in (self.left, self.right))
        return left, right

    def corners(self, start: float, end: float) -> list[Point]:
        """Return the outline of the part between two heights, cut to the band."""
        start, end = max(start, self.top), min(end, self.bottom)
        (near, far), (low_near, low_far) = self.faces_at(start), self.faces_at(end)
        return [(near, start), (far, start), (low_far, end), (low_near, end)]

    @property
    def outline(self) -> list[Point]:
        return self.corners(self.top, self.bottom)


def section_diagram(result: AssemblyResult, scale: float | None = None) -> Diagram:
    """`scale`, in metres a pixel, holds the drawing still during a drag."""
    return Diagram(tr("Section"), partial(_draw, result, scale), height=230, least_height=120)


def draw_thumbnail(result: AssemblyResult, sketch: Sketch) -> None:
    """The layers in proportion: upright for a wall, and lying for a roof or a floor."""
    if not result.layers:
        sketch.box(sketch.width / 3, 1, sketch.width / 3, sketch.height - 2, "#d8d8e0", _EDGE, 0.6)
        return
    flow = result.assembly.heat_flow
    across, along = (sketch.width, sketch.height) if flow == "horizontal" else (sketch.height, sketch.width)
    sizes = [layer.mean_thickness or 0.02 * bool(layer.layer.resistance) for layer in result.layers]
    room = (across - 2) * min(1, 0.4 + sum(sizes) / 0.6)
    upright = Sketch(across, along, sketch.palette)
    edges = accumulate(widths_for(sizes, room)[0], initial=(across - room) / 2)
    for layer, (left, right) in zip(result.layers, pairwise(edges), strict=True):
        draw_layer(upright, layer, band := Band((left, left), (right, right), 1, along - 1))
        draw_bridges(upright, layer, band, (sum(sizes) or 1) / room)
    for shape in upright.marks:
        if flow != "horizontal" and isinstance(shape, Shape):
            shape = replace(shape, points=[(y, across - x if flow == "up" else x) for x, y in shape.points])
        sketch.marks.append(shape)


def draw_sample(material: Material, sketch: Sketch) -> None:
    """A piece of the material that fills the sketch."""
    _fill(sketch, material, Band((1, 1), (sketch.width - 1,) * 2, 1, sketch.height - 1).outline)


def widths_for(sizes: Sequence[float], room: float) -> tuple[list[float], float]:
    """Widths in proportion that fill the room, none too thin to see; and the size of one pixel."""
    thinnest, per_pixel = min(THINNEST, room / (2 * len(sizes))), (sum(sizes) or 1) / room
    for _ in range(3):
        thick = [size for size in sizes if size / per_pixel > thinnest]
        per_pixel = sum(thick) / (room - thinnest * (len(sizes) - len(thick))) or per_pixel
    return [max(thinnest, size / per_pixel) for size in sizes], per_pixel


def draw_layer(sketch: Sketch, layer: LayerResult, band: Band) -> None:
    if layer.material:
        _fill(sketch, layer.material, band.outline)
    else:
        fill = _AIR if layer.layer.air else "#d8d8e0" if layer.layer.resistance else families()["membrane"].colour
        sketch.polygon(band.outline, fill, _EDGE, 0.6)
    for face, inward, emissivity in zip((band.left, band.right), (1, -1), layer.layer.emissivities, strict=True):
        if emissivity < 0.5:
            sketch.line(((face[0] + inward, band.top), (face[1] + inward, band.bottom)), "#7a8794", 2, dashed=True)
    left, right = band.faces_at(band.bottom - 18)
    if layer.layer.vent_area and right - left > 8:
        tail, head = ((sum(band.faces_at(y)) / 2, y) for y in (band.bottom - 6, band.bottom - 30))
        sketch.arrow(tail, head, "#1d6fb8")


def number_layers(sketch: Sketch, edges: Sequence[float], top: float) -> None:
    """The layers' numbers over the bands, each with a leader."""
    middles = [(left + right) / 2 for left, right in pairwise(edges)]
    if 15 * len(middles) < sketch.width:
        for number, (x, at) in enumerate(
            zip(middles, spread(middles, [15] * len(middles), 0, sketch.width), strict=True), 1
        ):
            sketch.text(at, top - 13, str(number), size=10, bold=True)
            sketch.line(((at, top - 6), (x, top)), sketch.palette.muted, 0.7)


def _fill(sketch: Sketch, material: Material | None, outline: Sequence[Point], *, cut_across: bool = False) -> None:
    """Without a material, it is a void. Timber that is `cut_across` shows its rings."""
    family = material and family_of(material)
    colour, hatch = (family.colour, family.hatch) if family else (_AIR, "none")
    sketch.polygon(outline, colour, _EDGE, 0.6, hatch="end-grain" if cut_across and hatch == "grain" else hatch)


def _draw(result: AssemblyResult, scale: float | None, sketch: Sketch) -> None:
    if not result.layers:
        sketch.text(
            sketch.width / 2, sketch.height / 2, tr("A declared U has no layers to draw."), colour=sketch.palette.muted
        )
        return
    top, bottom = 22, sketch.height - 44
    # The first edge of a fall is at the top, and that of `tapers_to` at the bottom.
    sizes = [[layer.layer.depth_at(position) for layer in result.layers] for position in (0, 1)]
    widest = max(sizes, key=sum)
    # Room is left for dragging an edge outward, and a thin pane is not blown up to a wall.
    room = max(20, min(sketch.width - 2 * _MARGIN - 16, 1100 * sum(widest) + 40))
    per_pixel = scale or widths_for(widest, room)[1]
    start, thinnest = _MARGIN + max(0, (sketch.width - 400) / 2 - 60), min(THINNEST, room / (2 * len(widest)))
    if sketch.is_paper:
        # A stud that filled the height would look like a solid layer.
        stud = max((each.bridge.width or 0 for layer in result.layers for each in layer.bridges), default=0)
        per_pixel = min(max(per_pixel, 3 * stud / (bottom - top)), 2 * per_pixel)
        start = (sketch.width - sum(max(thinnest, size / per_pixel) for size in widest)) / 2
    upper, lower = (list(accumulate((max(thinnest, size / per_pixel) for size in at), initial=start)) for at in sizes)
    bands = [Band(left, right, top, bottom) for left, right in pairwise(zip(upper, lower, strict=True))]
    for layer, band in zip(result.layers, bands, strict=True):
        draw_layer(sketch, layer, band)
        draw_bridges(sketch, layer, band, per_pixel)
    for index, (layer, band) in enumerate(zip(result.layers, bands, strict=True)):
        _make_selectable(sketch, layer, band, ("assemblies", result.key, "layers", index), per_pixel)
    number_layers(sketch, upper, top)
    middle = (top + bottom) / 2
    sketch.text(start - 12, middle, tr("inside"), colour=sketch.palette.warm, angle=90)
    outermost = max(bands[-1].faces_at(y)[1] for y in (middle - 24, middle + 24))
    sketch.text(outermost + 12, middle, tr("outside"), colour=sketch.palette.cold, angle=90)
    _dimension(sketch, result, lower, bottom)


def _make_selectable(sketch: Sketch, layer: LayerResult, band: Band, place: Place, per_pixel: float) -> None:
    """A click selects the layer, and its outer face can be dragged: a taper's, each half for its own edge."""
    slant = max(abs(face[1] - face[0]) for face in (band.left, band.right))
    pieces = 2 * min(ceil(slant / _GRIP_STEP / 2), 60) or 1
    height, selected = (band.bottom - band.top) / pieces, False
    for piece in range(pieces):
        top = band.top + piece * height
        left, right = band.faces_at(top + height / 2)
        selected = sketch.link(left, top, right - left, height, place)
        if layer.layer.air or (layer.material and layer.material.conductivity):
            is_far_edge = layer.layer.is_tapered and 2 * piece >= pieces
            field = "tapers_to" if is_far_edge else "air" if layer.layer.air else "thickness"
            sketch.grips.append(Grip(right, top, top + height, (*place, field), per_pixel))
    if selected:
        sketch.polygon(band.outline, None, sketch.palette.accent, 2.5)


def draw_bridges(sketch: Sketch, layer: LayerResult, band: Band, per_pixel: float) -> None:
    if not layer.bridges:
        return
    first, height = layer.bridges[0].bridge, band.bottom - band.top
    # Joints that give only their share are as thick as mortar is laid, which sets the height of a course.
    nominal = min(_JOINT / first.share, _NOMINAL_SPACING) if layer.bridges[0].kind == "joints" else _NOMINAL_SPACING
    spacing = next((each.bridge.spacing for each in layer.bridges if each.bridge.spacing), nominal)
    pitch = max(8, spacing / per_pixel)
    halves = list(accumulate(max(1, pitch * each.bridge.share / 2) for each in layer.bridges))
    count = int(height / pitch / 2) + 1
    for step in range(-count, count + 1):
        middle = band.top + height / 2 + step * pitch
        # A second bridge flanks the first, which is drawn over it.
        for each, half in reversed(list(zip(layer.bridges, halves, strict=True))):
            if band.top - half < middle < band.bottom + half:
                _fill(sketch, each.material, band.corners(middle - half, middle + half), cut_across=True)
        if first.profile and band.top - halves[0] < middle < band.bottom + halves[0]:
            web, flange = middle, min(band.bottom, middle + (first.width or 0) / per_pixel)
            _draw_profile(sketch, band, web, flange, first.lip_length / per_pixel)


def _draw_profile(sketch: Sketch, band: Band, web: float, flange: float, lip: float) -> None:
    """`web` and `flange` are the heights of the web and of the flanges' free edges."""
    (near, far), (tip_near, tip_far) = ((left + 1.5, right - 1.5) for left, right in map(band.faces_at, (web, flange)))
    lip = min(lip, (far - near) / 3)
    inner, outer = [(tip_near + lip, flange), (tip_near, flange)], [(tip_far, flange), (tip_far - lip, flange)]
    sketch.line([*inner, (near, web), (far, web), *outer], ON_FILL, 1.8)


def _dimension(sketch: Sketch, result: AssemblyResult, edges: list[float], bottom: float) -> None:
    muted, y = sketch.palette.muted, bottom + 7
    sketch.line(((edges[0], y), (edges[-1], y)), muted, 0.7)
    for x in edges:
        sketch.line(((x - 2.5, y + 2.5), (x + 2.5, y - 2.5)), muted)
    labelled = [
        ((edges[index] + edges[index + 1]) / 2, thickness_text([layer]))
        for index, layer in enumerate(result.layers)
        if layer.thickness
    ]
    sizes = [text_width(text, 10) + 7 for _, text in labelled]
    if sum(sizes) < sketch.width and len(result.layers) > 1:
        for at, (_, text) in zip(spread([x for x, _ in labelled], sizes, 0, sketch.width), labelled, strict=True):
            sketch.text(at, y + 11, text, size=10)
    if result.thickness:
        total = f"{thickness_text(result.layers)} {unit_of(q.THICKNESS)}"
        sketch.text((edges[0] + edges[-1]) / 2, y + 27, total, bold=True)
