"""Charts of the vapour line, and of the water through the year."""

from itertools import pairwise
from textwrap import fill
from typing import TYPE_CHECKING

from thermogui.analysis.climate import Air
from thermogui.analysis.moisture.period_method import SECONDS
from thermogui.analysis.moisture.vapour_path import TIGHT_SD, VapourPath
from thermogui.base.language import tr
from thermogui.physics.moisture import glaser
from thermogui.presentation.blocks import Chart
from thermogui.presentation.climate import label_months
from thermogui.presentation.drawing.charts import BLUE, GREY, ORANGE, all_displayed, comparable_chart
from thermogui.presentation.moisture.paths import zone_text
from thermogui.units import quantities as q
from thermogui.units.display import plain, with_unit
from thermogui.units.moisture import WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def glaser_chart(title: str, path: VapourPath, air: Air, water: tuple[float, ...] = ()) -> Chart:
    return comparable_chart(title, _plot_glaser, path, air, water)


def year_chart(path: VapourPath, year: glaser.Year) -> Chart:
    return comparable_chart(tr("Water held through the year (ISO 13788)"), _plot_year, path, year)


def _plot_glaser(figure: "Figure", path: VapourPath, air: Air, water: tuple[float, ...]) -> None:
    axes = figure.subplots()
    ceiling = path.ceiling(air)
    line = all_displayed(glaser.vapour_line(path.depths, ceiling, water), q.PRESSURE)
    # To scale, one foil would squeeze all else into a line. Each layer's stretch stays straight.
    widths = [min(sd, TIGHT_SD) for sd in path.sds]
    to_scale = max(widths) < 0.9 * sum(widths) or len(widths) == 1
    if to_scale and max(widths) < TIGHT_SD:
        across = all_displayed(path.depths, q.SD)
        axes.set_xlabel(with_unit(tr("sd from the inside"), q.SD))
    else:
        across = list({node.plane: node.position for node in path.nodes}.values())
        labels = [plain(sd, 3) for sd in all_displayed(path.sds, q.SD)]
        axes.set_xticks([index + 0.5 for index in range(len(widths))], labels)
        axes.set_xlabel(with_unit(tr("sd of each layer from the inside, not to scale"), q.SD))
    joints = [across[node.plane] for node in path.nodes if node.position % 1 == 0]
    for near, far in list(pairwise(joints))[::2]:
        axes.axvspan(near, far, color=GREY, alpha=0.15, linewidth=0)
    axes.plot(across, all_displayed(path.saturation(air), q.PRESSURE), "--", color=ORANGE, label=tr("Saturation"))
    axes.plot(across, line, color=BLUE, label=tr("Vapour"))
    zones = glaser.wet_zones(water or glaser.advance(path.depths, ceiling, SECONDS).water)
    if wet := [plane for zone in zones for plane in zone]:
        axes.plot([across[plane] for plane in wet], [line[plane] for plane in wet], "o", color=BLUE, label=tr("Wet"))
    axes.set_ylabel(with_unit(tr("Pressure"), q.PRESSURE))
    axes.set_ylim(bottom=0)
    axes.grid(False, axis="x")
    figure.legend(loc="outside upper center", ncols=3)


def _plot_year(figure: "Figure", path: VapourPath, year: glaser.Year) -> None:
    axes = figure.subplots()
    months = [*year.months[year.start :], *year.months[: year.start]]
    below, letters = [0.0] * 12, round(15 * figure.get_figwidth())
    for index, zone in enumerate(year.zones):
        held = all_displayed((sum(month.water[plane] for plane in zone) for month in months), WATER)
        axes.bar(range(12), held, bottom=below, label=fill(zone_text(path, zone), letters), hatch="//" * (index % 2))
        below = [under + own for under, own in zip(below, held, strict=True)]
    if year.zones:
        figure.legend(loc="outside upper center", fontsize=7.5)
    else:
        axes.set_yticks([0])
        axes.text(0.5, 0.5, tr("Dry all year"), ha="center", transform=axes.transAxes)
    axes.set_ylim(0, max(below) * 1.08 or 1)
    axes.set_ylabel(with_unit(tr("Water"), WATER))
    label_months(axes, year.start, initials=figure.get_figwidth() <= 5)
