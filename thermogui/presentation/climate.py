"""The climate as facts, a table and a chart."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from thermogui.analysis.climate import ClimateResult
from thermogui.base.language import mark, tr
from thermogui.model.climate import Climate
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.month_plot import Series, draw_months
from thermogui.presentation.drawing.scales import GAP, MARGIN
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import SERIES
from thermogui.presentation.notices.climate import basis_text, lack_text
from thermogui.presentation.tables import Column, Facts, Sheet
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_TWO_ROWS = 440
_KINDS = {"published": mark("Published"), "typed": mark("Typed"), "national": mark("French base temperature")}
MONTHS = (
    mark("January"),
    mark("February"),
    mark("March"),
    mark("April"),
    mark("May"),
    mark("June"),
    mark("July"),
    mark("August"),
    mark("September"),
    mark("October"),
    mark("November"),
    mark("December"),
)


def short_months() -> list[str]:
    return tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()


def design_text(result: ClimateResult) -> str:
    """Return the climate's design temperature, and where it is from."""
    text = f"{show(result.design_temperature, q.TEMPERATURE)}, {basis_text(result.design_basis)}"
    source = result.climate.design_source if result.design_basis else ""
    return f"{text} – {source}" if source else text


def sun_text(climate: Climate) -> str:
    """Return what the sun lacks, or else its source if it has its own."""
    return climate.sun_source if climate.has_sun else lack_text(any(climate.radiation or ()))


def climate_facts(result: ClimateResult) -> Facts:
    climate, inside = result.climate, show(result.conditions.inside, q.TEMPERATURE)
    items: list[tuple[str, str | Amount]] = [
        (tr("Yearly mean"), Amount(result.mean_temperature, q.TEMPERATURE)),
        (tr("Degree-days to {base}", base=inside), Amount(result.degree_days, q.DEGREE_DAYS)),
        (tr("Design temperature"), design_text(result)),
    ]
    if not result.is_in_use:
        items.append((tr("In use in its place"), Amount(result.conditions.outside, q.TEMPERATURE)))
    if sun := sun_text(climate):
        items.append((tr("Sun"), sun))
    if not climate.inside_humidity:
        items.append((tr("Humidity class"), str(climate.humidity_class)))
    if climate.source:
        items.append((tr("Source"), tr(climate.source)))
    return Facts(climate.name, items)


def climate_sheet(result: ClimateResult) -> Sheet:
    climate = result.climate
    columns = (
        Column(tr("Month")),
        Column(tr("Outside"), q.TEMPERATURE),
        Column(tr("Humidity"), q.HUMIDITY),
        Column(tr("Sun"), q.ENERGY_PER_AREA),
        Column(tr("Inside"), q.TEMPERATURE),
        Column(tr("Humidity"), q.HUMIDITY),
    )
    sunshine = climate.radiation or (None,) * 12
    rows = [
        (tr(month), air.outside, humidity, sun, air.inside, air.inside_humidity)
        for month, air, humidity, sun in zip(MONTHS, result.months, climate.outside_humidity, sunshine, strict=True)
    ]
    return Sheet(tr("Monthly means"), columns, rows)


def climate_answer(result: ClimateResult) -> Answer:
    inside = show(result.conditions.inside, q.TEMPERATURE)
    figures = (
        KeyFigure(tr("Design temperature"), Amount(result.design_temperature, q.TEMPERATURE)),
        KeyFigure(tr("Degree-days to {base}", base=inside), Amount(result.degree_days, q.DEGREE_DAYS)),
        KeyFigure(tr("Yearly mean"), Amount(result.mean_temperature, q.TEMPERATURE)),
    )
    kind = tr(_KINDS.get(result.design_basis or "", mark("Estimated")))
    badges = [Badge(kind, "doubt" if result.is_estimate else "good", design_text(result))]
    if not result.climate.has_sun:
        badges.append(Badge(tr("No sun"), "doubt", sun_text(result.climate)))
    if not result.is_in_use:
        outside = show(result.conditions.outside, q.TEMPERATURE)
        badges.append(Badge(tr("The project uses {outside}", outside=outside), "doubt"))
    return Answer(result.climate.name or tr("Climate"), figures, badges)


def climate_chart(result: ClimateResult) -> Diagram:
    return Diagram(tr("Climate through the year"), partial(_draw_climate, result), 190, 170)


def label_months(axes: "Axes", start: int = 0, initials: bool = False) -> None:
    names = [name[0].upper() if initials else name for name in short_months()]
    axes.set_xticks(range(12), names[start:] + names[:start])
    axes.set_xlim(-0.6, 11.6)
    axes.grid(False, axis="x")


def _draw_climate(result: ClimateResult, sketch: Sketch) -> None:
    climate, palette = result.climate, sketch.palette

    def both(outside: Sequence[float], inside: Sequence[float]) -> list[Series]:
        return [Series(tr("Outside"), outside, palette.cold), Series(tr("Inside"), inside, palette.warm, "dashed")]

    plots = [
        (tr("Temperature"), q.TEMPERATURE, both(climate.outside_temperature, [air.inside for air in result.months])),
        (tr("Humidity"), q.HUMIDITY, both(climate.outside_humidity, [air.inside_humidity for air in result.months])),
    ]
    if climate.radiation:
        plots.append((tr("Sun"), q.ENERGY_PER_AREA, [Series(tr("Sun"), climate.radiation, SERIES[1], "bars")]))
    # With height to spare, the temperature gets a row of its own.
    rows = [plots[:1], plots[1:]] if sketch.height > _TWO_ROWS else [plots]
    for line, in_row in enumerate(rows):
        width, height = sketch.width / len(in_row), sketch.height / len(rows)
        for index, (title, quantity, series) in enumerate(in_row):
            box = index * width + MARGIN, line * height + GAP, (index + 1) * width - MARGIN, (line + 1) * height - GAP
            draw_months(sketch, box, title, quantity, short_months(), series)
