"""A free network as a diagram. Points are complex numbers, x + iy."""

from collections import Counter, defaultdict, deque
from functools import lru_cache

from thermogui.analysis.networks import NetworkResult
from thermogui.base.errors import Place
from thermogui.base.language import tr
from thermogui.figures.sketch import Point, Sketch
from thermogui.model.networks import Network
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.display import show

MOST_DRAWN = 400
_APART = 56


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
        spare = complex(60 + 220 * depths[key], 70 + 200 * rows[depths[key]])
        rows[depths[key]] += 1
        placed[key] = spare if node.x is None or node.y is None else complex(node.x, node.y)
    return placed


def scale_of(network: Network, width: float, height: float) -> float:
    """Never above 1, so that a node stays where it was put while all fit."""
    points = positions(network).values()
    return min(
        [
            1,
            *(max(width - 40, 1) / (at.real or 1) for at in points),
            *(max(height - 30, 1) / (at.imag or 1) for at in points),
        ]
    )


def draw_network(network: Network, place: Place, result: NetworkResult | None, sketch: Sketch) -> None:
    palette = sketch.palette
    if len(network.nodes) > MOST_DRAWN or len(network.links) > 3 * MOST_DRAWN:
        sketch.text(sketch.width / 2, sketch.height / 2, tr("Too large to draw; see the tables."))
        return
    scale = scale_of(network, sketch.width, sketch.height)
    at = {key: point * scale for key, point in positions(network).items()}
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
        upright, room = abs(along.imag) > 0.45, max(abs(b - a) - 26, 40)
        texts = [(link.name or key, palette.muted)]
        if result:
            texts.append((show(abs(result.flows[key]), c.HEAT_FLOW), palette.warm))
            if abs(result.flows[key]) > 1e-9:
                reach = along * (half - 3) * (1 if result.flows[key] > 0 else -1)
                tail, head = _points(middle - reach, middle + reach)
                sketch.arrow(tail, head, palette.warm)
        for (text, ink), sign in zip(texts, (-1, 1), strict=False):
            x, y = (middle.real + 24, middle.imag + 7 * sign) if upright else (middle.real, middle.imag + 15 * sign)
            sketch.text(x, y, text, size=10, colour=ink, align="left" if upright else "centre", room=room)
    for key, node in network.nodes.items():
        x, y = at[key].real, at[key].imag
        colour = palette.accent if sketch.link(x - 13, y - 13, 26, 26, (*place, "nodes", key)) else palette.ink
        if node.temperature is not None:
            sketch.box(x - 8, y - 8, 16, 16, colour, colour)
        else:
            sketch.circle(x, y, 7, palette.warm if node.power else palette.paper, colour, 2)
        if node.capacity:
            sketch.circle(x, y, 11, None, colour)
        sketch.text(x, y - 30, node.name or key, colour=colour, room=110)
        if (value := result.temperatures[key] if result else node.temperature) is not None:
            sketch.text(x, y + 29, show(value, q.TEMPERATURE), bold=True, size=10)


def _points(*points: complex) -> list[Point]:
    return [(point.real, point.imag) for point in points]
