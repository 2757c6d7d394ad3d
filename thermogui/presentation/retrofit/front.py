"""The front of cost against demand, as a drawing whose points select their packages."""

from functools import partial
from math import inf

from thermogui.analysis.retrofit.packages import Packages
from thermogui.base.language import tr
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.month_plot import round_ticks
from thermogui.presentation.drawing.scales import GAP, MARGIN, SMALL, TIGHT, WIDE
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import text_width
from thermogui.presentation.money import money
from thermogui.presentation.retrofit.tables import package_place, reached
from thermogui.units.display import displayed, plain, show_number, with_unit

_REACH = 9


def front_diagram(packages: Packages) -> Diagram:
    return Diagram(tr("Cost against demand"), partial(_draw, packages), 250, 170)


def _draw(packages: Packages, sketch: Sketch) -> None:
    project, palette, (title, quantity, figure) = packages.ranking.design, sketch.palette, reached(packages)
    points = [(each.cost or 0, displayed(figure(each), quantity)) for each in packages.front]
    top, bottom, right = 2 * WIDE - GAP, sketch.height - 2 * WIDE + GAP, sketch.width - 1.5 * WIDE
    across = round_ticks(0, max(cost for cost, _ in points), max(2, min(8, sketch.width // 110)))
    up = round_ticks(0, max(value for _, value in points), max(2, min(6, (bottom - top) // 24)))
    left = MARGIN + GAP + max(text_width(plain(tick, 6), SMALL) for tick in up)

    def at(cost: float, value: float) -> tuple[float, float]:
        return left + (right - left) * cost / across[-1], bottom - (bottom - top) * value / up[-1]

    sketch.text(MARGIN, MARGIN, with_unit(title, quantity), size=SMALL, align="left", bold=True)
    sketch.text(right, sketch.height - GAP, with_unit(tr("Cost"), money(project)), size=SMALL, align="right", bold=True)
    for tick in up:
        sketch.line((at(0, tick), at(across[-1], tick)), palette.rule if tick else palette.muted, 0.8)
        sketch.text(left - GAP, at(0, tick)[1], plain(tick, 6), size=SMALL, colour=palette.muted, align="right")
    for tick in across:
        text = show_number(tick, money(project))
        sketch.text(at(tick, 0)[0], bottom + MARGIN, text, size=SMALL, colour=palette.muted)
    target_y = -inf
    if (limit := project.retrofit.target) is not None and packages.chosen:
        if project.retrofit.aim == "budget" and limit <= across[-1]:
            sketch.line((at(limit, 0), at(limit, up[-1])), palette.muted, 1.2, dashed=True)
        elif project.retrofit.aim != "budget" and (level := displayed(limit, quantity)) <= up[-1]:
            target_y = at(0, level)[1]
            sketch.line((at(0, level), at(across[-1], level)), palette.muted, 1.2, dashed=True)
    spots = [at(*point) for point in points]
    sketch.line(spots, palette.accent, 1.6)
    labelled_at = [spot for spot, each in zip(spots, packages.front, strict=True) if each is packages.chosen]
    for number, (package, (x, y)) in enumerate(zip(packages.front, spots, strict=True)):
        is_chosen = package is packages.chosen
        if sketch.link(x - _REACH, y - _REACH, 2 * _REACH, 2 * _REACH, package_place(number)):
            sketch.circle(x, y, _REACH, None, palette.ink, 1.5)
        sketch.circle(
            x, y, 5.5 if is_chosen else 3.5, palette.accent if is_chosen else palette.paper, palette.accent, 1.5
        )
        if is_chosen or all(abs(x - other) > 2 * _REACH or abs(y - level) > MARGIN for other, level in labelled_at):
            above = y - _REACH - GAP
            clear = above if abs(above - target_y) > GAP else y + _REACH + GAP
            # On a ground of its own, so that the budget's line does not strike through it.
            half = text_width(str(number), SMALL, is_chosen) / 2 + 1
            sketch.box(x + TIGHT - half, clear - SMALL / 2, 2 * half, SMALL, palette.paper)
            sketch.text(x + TIGHT, clear, str(number), size=SMALL, bold=is_chosen)
            labelled_at.append((x, y))
