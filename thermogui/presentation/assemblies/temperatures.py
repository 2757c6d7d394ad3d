"""The temperature through an assembly, over its hatched layers."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate, pairwise
from math import ceil, floor, log10

from thermogui.analysis.assemblies.resistance import AssemblyResult
from thermogui.base.language import tr
from thermogui.presentation.assemblies.bridges import bridges_word
from thermogui.presentation.assemblies.section import Band, draw_layer, number_layers, widths_for
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.sketch import Point, Sketch, spread
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.terms import worded
from thermogui.units import quantities as q
from thermogui.units.convert import from_unit
from thermogui.units.display import displayed, plain, show, show_number, unit_of

AXIS = 44
"""The room for the axis, on the left."""
_RIGHT, _TOP, _BOTTOM = 12, 24, 48
_AIR, _FILM = 62, 20
# These lie on the layers, which are light in both themes.
_PROFILE, _STUDS, _DEW = "#c2260c", "#6b3fa0", "#0b6bcb"


def profile_diagram(
    result: AssemblyResult, dew_points: Sequence[Point] = (), *, by_resistance: bool = False
) -> Diagram:
    """`dew_points` are pairs of a position, as layer index plus fraction, and the dew point there."""
    title = tr("Temperatures through {name}", name=result.name)
    if result.fall:
        title = tr("Temperatures through {name}, at the thin edge", name=result.name)
    return Diagram(title, partial(_draw, result, dew_points, by_resistance), height=270, least_height=170)


def _draw(result: AssemblyResult, dew_points: Sequence[Point], by_resistance: bool, sketch: Sketch) -> None:
    if not result.temperatures:
        sketch.text(sketch.width / 2, sketch.height / 2, tr("This declared U is too high to hold the films."))
        return
    inside, outside, palette = result.conditions.inside, result.conditions.outside, sketch.palette
    top, bottom, right = _TOP, sketch.height - _BOTTOM, sketch.width - _RIGHT
    series, room = result.series(), max(60, right - AXIS - 2 * _AIR)
    if by_resistance:
        widths = [room * resistance / sum(series) for resistance in series]
    else:
        films = [_FILM if resistance else 0 for resistance in (series[0], series[-1])]
        widths = [films[0], *widths_for(drawn_sizes(result), room - sum(films))[0], films[1]]
    xs = list(accumulate(widths, initial=float(AXIS + _AIR)))
    edges, temperatures = xs[1:-1], [inside, *result.temperatures, outside]
    y_of = draw_axis(sketch, [inside, outside, *(dew for _, dew in dew_points)], top, bottom, right)
    draw_bands(sketch, result, xs, top, bottom)

    legend = draw_lines(sketch, result, dew_points, xs, (AXIS, right), (top, bottom), y_of)
    for x, value, colour in ((AXIS + _AIR / 2, inside, palette.warm), (right - _AIR / 2, outside, palette.cold)):
        sketch.text(x, y_of(value) - 10, show(value, q.TEMPERATURE), colour=colour, bold=True)
    sketch.text(AXIS + _AIR / 2, top - 13, tr("inside"), colour=palette.muted, size=10)
    sketch.text(right - _AIR / 2, top - 13, tr("outside"), colour=palette.muted, size=10)
    label_joints(sketch, edges, result.temperatures, y_of, bottom)
    thickness = sum(layer.thickness for layer in result.layers)
    size = show(sum(series), q.R_VALUE) if by_resistance else show(thickness, q.THICKNESS)
    scale = tr("thin edge, across {size}", size=size) if result.fall else tr("across {size}", size=size)
    draw_legend(sketch, legend, scale if by_resistance or thickness else "", needs_scale=bool(result.fall))
    sketch.readout = partial(_read, result, xs, temperatures)


def drawn_sizes(result: AssemblyResult) -> list[float]:
    """Return each layer's thickness, with a nominal one for a declared R."""
    return [layer.thickness or 0.02 * bool(layer.layer.resistance) for layer in result.layers] or [0.1]


def draw_lines(
    sketch: Sketch,
    result: AssemblyResult,
    dew_points: Sequence[Point],
    xs: Sequence[float],
    span: Point,
    heights: Point,
    y_of: Callable[[float], float],
) -> list[tuple[str, str, bool]]:
    """Draw the temperatures and the dew point, and return their legend. `xs` has the faces of the films and layers."""
    inside, outside, (top, bottom) = result.conditions.inside, result.conditions.outside, heights
    edges, temperatures = xs[1:-1], [inside, *result.temperatures, outside]

    def trace(values: Sequence[float]) -> list[Point]:
        return [(span[0], y_of(inside)), *zip(xs, map(y_of, values), strict=True), (span[1], y_of(outside))]

    bridges = bridges_word(result)
    legend = [
        (tr("between the {bridges}", bridges=bridges) if result.is_bridged else tr("temperature"), _PROFILE, False)
    ]
    if dew_points:
        along = [(between(range(len(edges)), edges, position), dew) for position, dew in dew_points]
        wet = [dew >= between(xs, temperatures, x) - 1e-6 for x, dew in along]
        for index, (x, _) in enumerate(along):
            if wet[index]:
                end = along[index + 1][0] if wet[index + 1 : index + 2] == [True] else x
                sketch.box(x - 2 * (end == x), top, end - x or 4, bottom - top, _DEW, opacity=0.35)
        sketch.line([(x, y_of(dew)) for x, dew in along], _DEW, 1.4, dashed=True)
        legend.append((tr("dew point; shaded where water forms") if any(wet) else tr("dew point"), _DEW, True))
    if result.stud_temperatures:
        sketch.line(trace([inside, *result.stud_temperatures, outside])[1:-1], _STUDS, 1.4)
        is_single = all(len(layer.bridges) < 2 for layer in result.layers)
        path = tr("through the {bridges}", bridges=bridges) if is_single else tr("through the weakest bridge")
        legend.append((path, _STUDS, False))
    sketch.line(trace(temperatures), _PROFILE, 2.4)
    return legend


def draw_axis(
    sketch: Sketch, values: Sequence[float], top: float, bottom: float, right: float
) -> Callable[[float], float]:
    margin = max(1.0, (max(values) - min(values)) * 0.12)
    low, high = min(values) - margin / 2, max(values) + margin

    def y_of(value: float) -> float:
        return bottom - (value - low) / (high - low) * (bottom - top)

    first, last = displayed(low, q.TEMPERATURE), displayed(high, q.TEMPERATURE)
    rough = (last - first) / max(2, (bottom - top) / 24)
    step = next(size for factor in (1, 2, 5, 10) if (size := factor * 10.0 ** floor(log10(rough))) >= rough)
    for count in range(ceil(first / step), floor(last / step) + 1):
        y = y_of(from_unit(count * step, unit_of(q.TEMPERATURE), q.TEMPERATURE))
        sketch.line(((AXIS, y), (right, y)), sketch.palette.rule)
        sketch.text(AXIS - 6, y, plain(count * step), size=10, colour=sketch.palette.muted, align="right")
    sketch.text(AXIS - 6, top - 13, unit_of(q.TEMPERATURE), size=10, colour=sketch.palette.muted, align="right")
    return y_of


def draw_bands(sketch: Sketch, result: AssemblyResult, xs: Sequence[float], top: float, bottom: float) -> None:
    is_winter = result.conditions.inside >= result.conditions.outside
    for (left, right), name, is_warm in (((xs[0], xs[1]), "Rsi", is_winter), ((xs[-2], xs[-1]), "Rse", not is_winter)):
        sketch.box(left, top, right - left, bottom - top, sketch.palette.muted, opacity=0.12)
        if right - left > 12:
            # At the end that the temperature line keeps away from.
            y = bottom - 14 if is_warm else top + 14
            sketch.text((left + right) / 2, y, name, size=10, colour=sketch.palette.muted, angle=90)
    edges = xs[1:-1]
    if not result.layers:
        sketch.box(edges[0], top, edges[1] - edges[0], bottom - top, "#d8d8e0", sketch.palette.muted, 0.6)
        return
    for layer, (left, right) in zip(result.layers, pairwise(edges), strict=True):
        draw_layer(sketch, layer, Band((left, left), (right, right), top, bottom))
    sketch.box(edges[0], top, edges[-1] - edges[0], bottom - top, "#ffffff", opacity=0.4)
    for index, (left, right) in enumerate(pairwise(edges)):
        if sketch.link(left, top, right - left, bottom - top, ("assemblies", result.key, "layers", index)):
            sketch.box(left, top, right - left, bottom - top, None, sketch.palette.accent, 2)
    number_layers(sketch, edges, top)


def label_joints(
    sketch: Sketch,
    edges: Sequence[float],
    temperatures: Sequence[float],
    y_of: Callable[[float], float],
    bottom: float,
    span: Point | None = None,
) -> None:
    low, high = span or (0, sketch.width)
    joints: list[tuple[float, str]] = []
    for x, temperature in zip(edges, temperatures, strict=True):
        sketch.circle(x, y_of(temperature), 2.6, "#ffffff", _PROFILE, 1.4)
        text = show_number(temperature, q.TEMPERATURE)
        # The two faces of a membrane share a label.
        if not joints or text != joints[-1][1] or x - joints[-1][0] > 30:
            joints.append((x, text))
    while len(joints) > 3 and sum(text_width(text) + 8 for _, text in joints) > high - low:
        joints = [*joints[:-1:2], joints[-1]]
    places = spread([x for x, _ in joints], [text_width(text) + 8 for _, text in joints], low, high)
    for (x, text), at in zip(joints, places, strict=True):
        sketch.line(((x, bottom), (at, bottom + 8)), sketch.palette.muted, 0.7)
        sketch.text(at, bottom + 16, text)


def draw_legend(
    sketch: Sketch, entries: Sequence[tuple[str, str, bool]], scale: str = "", *, needs_scale: bool = False
) -> None:
    """Where one line is too short, as in half a page, the entries take two. The scale goes where it fits."""
    kept = text_width(scale, 10) + 15 + _RIGHT if needs_scale else 0
    is_crowded = AXIS + sum(38 + text_width(text, 10) for text, _, _ in entries) - 15 > sketch.width - kept
    start, y = (4.0, sketch.height - 18) if is_crowded else (float(AXIS), sketch.height - 10)
    x = start
    for text, colour, dashed in sorted(entries, key=lambda entry: is_crowded and entry[2]):
        if x > start and x + 23 + text_width(text, 10) > sketch.width:
            x, y = start, sketch.height - 6
        sketch.line(((x, y), (x + 18, y)), colour, 2.4 if colour == _PROFILE else 1.4, dashed=dashed)
        sketch.text(x + 23, y, text, size=10, align="left")
        x += 38 + text_width(text, 10)
    fits = x + text_width(scale, 10) <= sketch.width
    if fits or (needs_scale and y < sketch.height - 12):
        y = y if fits else sketch.height - 6
        sketch.text(sketch.width - _RIGHT, y, scale, size=10, colour=sketch.palette.muted, align="right")


def between(xs: Sequence[float], values: Sequence[float], x: float) -> float:
    index = min(max(bisect_right(xs, x), 1), len(xs) - 1)
    width = xs[index] - xs[index - 1]
    fraction = min(max((x - xs[index - 1]) / width, 0), 1) if width else float(x >= xs[index])
    return values[index - 1] + fraction * (values[index] - values[index - 1])


def _read(result: AssemblyResult, xs: Sequence[float], temperatures: Sequence[float], x: float, y: float) -> str:
    names = [worded(layer.name) for layer in result.layers] or [result.name]
    where = [tr("inside"), tr("Inside film"), *names, tr("Outside film"), tr("outside")][bisect_right(xs, x)]
    text = f"{show(between(xs, temperatures, x), q.TEMPERATURE)} · {where[:50]}"
    if result.layers and xs[1] <= x < xs[-2]:
        depths = list(accumulate((layer.thickness for layer in result.layers), initial=0.0))
        text += " · " + tr("{depth} deep", depth=show(between(xs[1:-1], depths, x), q.THICKNESS))
    return text
