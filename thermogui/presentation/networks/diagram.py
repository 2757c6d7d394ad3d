"""A free network as a diagram. Points are complex numbers, x + iy."""

from collections import Counter, defaultdict, deque
from functools import lru_cache
from itertools import pairwise

from thermogui.analysis.networks import NetworkResult
from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.model.networks import Network
from thermogui.model.project import Project
from thermogui.presentation.drawing.label_places import LabelPlaces, Line
from thermogui.presentation.drawing.label_room import LabelRoom
from thermogui.presentation.drawing.sketch import Point, Sketch
from thermogui.presentation.drawing.style import Palette
from thermogui.presentation.drawing.wrapping import wrapped
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.display import show

MOST_DRAWN = 400
_APART, _MOST_AVOIDED, _WIDEST = 72, 100, 160
_USUAL_VIEW = 760 + 340j
"""In a larger one, the diagram is enlarged in proportion."""
_AROUND = (-1j, 1j, 1, -1, 1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j)


@lru_cache(8)
def positions(network: Network) -> dict[str, complex]:
    """Nodes without a position of their own go in columns, by their distance from the first."""
    neighbours = defaultdict(list)
    for a, b in (link.between for link in network.links.values()):
        neighbours[a].append(b)
        neighbours[b].append(a)
    depths: dict[str, int] = {}
    for seed in network.nodes:
        queue = deque([(seed, 0)])
        while queue:
            key, depth = queue.popleft()
            if key not in depths:
                depths[key] = depth
                queue.extend((other, depth + 1) for other in neighbours[key])
    rows, placed = Counter[int](), {}
    for key, node in network.nodes.items():
        spare = complex(90 + 240 * depths[key], 120 + 200 * rows[depths[key]])
        rows[depths[key]] += 1
        placed[key] = spare if node.x is None or node.y is None else complex(node.x, node.y)
    return placed


def scale_of(network: Network, width: float, height: float) -> float:
    """Return a scale at which all nodes fit. It does not follow them up, so that a node stays where it was put."""
    points = positions(network).values()
    return min(
        [
            max(1, min(width / _USUAL_VIEW.real, height / _USUAL_VIEW.imag)),
            *(max(width - 40, 1) / (at.real or 1) for at in points),
            *(max(height - 30, 1) / (at.imag or 1) for at in points),
        ]
    )


def draw_network(
    network: Network, place: Place, result: NetworkResult | None, sketch: Sketch, zoom: float = 1, shift: complex = 0
) -> None:
    palette = sketch.palette
    if _is_too_large(network):
        LabelRoom(sketch).write(tr("Too large to draw; see the tables."), [(sketch.width / 2, sketch.height / 2)])
        return
    scale = scale_of(network, sketch.width, sketch.height)
    at = {key: point * scale * zoom + shift for key, point in positions(network).items()}
    labels, middles = LabelPlaces(sketch), {}
    counts, seen = Counter(frozenset(link.between) for link in network.links.values()), Counter[frozenset[str]]()
    for key, link in network.links.items():
        a, b, pair = at[link.between[0]], at[link.between[1]], frozenset(link.between)
        along = (b - a) / abs(b - a) if a != b else 1 + 0j
        side = along * (1j if link.between[0] < link.between[1] else -1j)
        centre = (a + b).imag / 2
        apart = min(_APART, max(2 * min(centre, sketch.height - centre), 40) / counts[pair])
        middle, half = (a + b) / 2 + side * apart * (seen[pair] - (counts[pair] - 1) / 2), min(18, abs(b - a) / 5)
        seen[pair] += 1
        chosen = sketch.link(middle.real - 20, middle.imag - 14, 40, 28, (*place, "links", key))
        colour, width = (palette.accent, 2.5) if chosen else (palette.ink, 1.2)
        lead = along * abs(b - a) / 3
        sketch.line(_points(a, middle - lead, middle + lead, b), colour, width, dashed=bool(link.emissivity))
        corners = (middle + along * corner for corner in (half + 6j, half - 6j, -half - 6j, -half + 6j))
        sketch.polygon(_points(*corners), palette.paper, colour, width)
        middles[key] = middle, along
        for step in (-1, 0, 1):
            labels.take(middle + along * step * (half - 6), 12 + 12j)
        if len(network.links) <= _MOST_AVOIDED:
            for start, end in pairwise((a, middle - lead, middle + lead, b)):
                labels.avoid(start, end)
        if result and abs(result.flows[key]) > 1e-9:
            reach = along * (half - 3) * (1 if result.flows[key] > 0 else -1)
            tail, head = _points(middle - reach, middle + reach)
            sketch.arrow(tail, head, palette.warm)
    for key, node in network.nodes.items():
        x, y = at[key].real, at[key].imag
        colour = palette.accent if sketch.link(x - 13, y - 13, 26, 26, (*place, "nodes", key)) else palette.ink
        if node.temperature is not None:
            sketch.box(x - 8, y - 8, 16, 16, colour, colour)
        else:
            sketch.circle(x, y, 7, palette.warm if node.power else palette.paper, colour, 2)
        if node.capacity:
            sketch.circle(x, y, 11, None, colour)
        labels.take(at[key], 20 + 20j)
    for key in network.nodes:
        lines = _node_lines(network, key, result, palette)
        # Where the name has no room, the temperature alone may.
        choices = (lines, lines[1:2], lines[:1])
        any(labels.write(_whole(each), at[key], 15 + 15j, _AROUND) for each in choices if each)
    for key, (middle, along) in middles.items():
        lines = _link_lines(network, key, result, palette)
        clear = complex(11 + 12 * abs(along.real), 11 + 12 * abs(along.imag))
        sides = (1, -1, *_AROUND) if abs(along.imag) > 0.8 else _AROUND
        choices = (lines, lines[1:], lines[-1:])
        any(labels.write(_whole(each), middle, clear, sides) for each in choices if each)


def network_thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    network, palette = project.networks[key], sketch.palette
    if not network.nodes or _is_too_large(network):
        return
    points, unit = positions(network), sketch.height / 40
    xs, ys = [at.real for at in points.values()], [at.imag for at in points.values()]
    centre, across, down = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2, max(xs) - min(xs), max(ys) - min(ys)
    scale = min((sketch.width - 10 * unit) / (across or 1), (sketch.height - 10 * unit) / (down or 1))
    at = {name: (point - centre) * scale + complex(sketch.width, sketch.height) / 2 for name, point in points.items()}
    counts, seen = Counter(frozenset(link.between) for link in network.links.values()), Counter[frozenset[str]]()
    for link in network.links.values():
        (a, b), pair = (at[end] for end in sorted(link.between)), frozenset(link.between)
        along, apart = (b - a) / (abs(b - a) or 1), unit * min(10, 32 / counts[pair])
        middle, half = (a + b) / 2 + along * 1j * apart * (seen[pair] - (counts[pair] - 1) / 2), abs(b - a) / 5
        seen[pair] += 1
        sketch.line(_points(a, middle - (b - a) / 3, middle + (b - a) / 3, b), palette.muted)
        sketch.line(_points(middle - along * half, middle + along * half), palette.warm, 3 * unit)
    for name, node in network.nodes.items():
        fill = palette.ink if node.temperature is not None else palette.warm if node.power else palette.paper
        sketch.circle(at[name].real, at[name].imag, 2.2 * unit, fill, palette.ink)


def _is_too_large(network: Network) -> bool:
    return len(network.nodes) > MOST_DRAWN or len(network.links) > 3 * MOST_DRAWN


def _whole(lines: list[Line]) -> list[Line]:
    """Return the lines with long ones wrapped."""
    return [(part, colour, bold) for text, colour, bold in lines for part in wrapped(text, _WIDEST, bold)]


def _node_lines(network: Network, key: str, result: NetworkResult | None, palette: Palette) -> list[Line]:
    node = network.nodes[key]
    lines = [(node.name or key, palette.ink, False)]
    if (value := result.temperatures[key] if result else node.temperature) is not None:
        lines.append((show(value, q.TEMPERATURE), palette.ink, True))
    if node.power:
        lines.append((("+" if node.power > 0 else "") + show(node.power, c.HEAT_FLOW), palette.warm, True))
    if node.capacity:
        lines.append((show(node.capacity, q.HEAT_CAPACITY), palette.muted, False))
    return lines


def _link_lines(network: Network, key: str, result: NetworkResult | None, palette: Palette) -> list[Line]:
    link = network.links[key]
    lines = [(link.name or key, palette.muted, False)]
    if resistance := result.resistances[key] if result else link.resistance:
        lines.append((show(resistance, q.RESISTANCE), palette.ink, False))
    if result:
        lines.append((show(abs(result.flows[key]), c.HEAT_FLOW), palette.warm, False))
    return lines


def _points(*points: complex) -> list[Point]:
    return [(point.real, point.imag) for point in points]
