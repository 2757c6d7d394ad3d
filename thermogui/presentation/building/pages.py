"""The pages on the whole building, its rooms and its floors."""

from functools import partial

from thermogui.analysis.building.monthly import balance_in_use
from thermogui.analysis.building.totals import building_result
from thermogui.analysis.building.year import HEATING_LIMIT, monthly_losses, window_balances
from thermogui.base.language import tr
from thermogui.model.project import Project
from thermogui.presentation.blocks import Block, Diagram, Heading
from thermogui.presentation.building.rooms import room_blocks
from thermogui.presentation.building.sankey import sankey
from thermogui.presentation.building.schedule import schedule_blocks
from thermogui.presentation.building.tables import building_facts
from thermogui.presentation.building.year import assumptions, month_sheet, window_sheet, year_facts
from thermogui.presentation.building.year_pictures import balance_diagram, year_sankey
from thermogui.presentation.building.year_working import year_working
from thermogui.presentation.climate import short_months
from thermogui.presentation.drawing.month_plot import Series, draw_months
from thermogui.presentation.drawing.scales import GAP, MARGIN
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import SERIES
from thermogui.presentation.ground import floor_blocks
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Column, Note, Sheet
from thermogui.units import quantities as q
from thermogui.units.display import editable, plain


def building_section(project: Project) -> list[Block]:
    whole = project.rooms, project.floors, project.climate, project.building.floor_area
    # The first page says all that there is to say of façades alone.
    blocks = overview_blocks(project) if any(whole) else []
    for key in project.floors:
        blocks += [Heading(project.name_of("floors", key)), *floor_blocks(project, key)]
    return blocks


def room_section(project: Project) -> list[Block]:
    blocks: list[Block] = [*schedule_blocks(project)]
    for key in project.rooms:
        blocks += [Heading(project.name_of("rooms", key)), *room_blocks(project, key)]
    return blocks


def overview_blocks(project: Project) -> list[Block]:
    if not (result := building_result(project)).outflows:
        return []
    blocks: list[Block] = [*doubt_notes(result.warnings)]
    blocks += [building_facts(project), sankey(result.outflows)]
    if balance := result.balance:
        blocks += [Heading(tr("The year")), year_facts(balance), balance_diagram(balance), year_sankey(balance)]
        blocks += [month_sheet(balance), *([window_sheet(balance)] if balance.glass else [])]
        return [*blocks, assumptions(balance), year_working(balance)]
    return [*blocks, *filter(None, [months_diagram(project)]), *window_year_blocks(project)]


def months_diagram(project: Project) -> Diagram | None:
    """None without a climate."""
    if balance := balance_in_use(project):
        return balance_diagram(balance)
    if not (losses := monthly_losses(project)):
        return None
    sunny = (each.monthly_gain for each in window_balances(project) if each.monthly_gain)
    gains = [sum(month) for month in zip(*sunny, strict=True)]
    return Diagram("", partial(_draw_months, losses, gains), 200, 170)


def window_year_blocks(project: Project) -> list[Block]:
    """Return the estimate that stands beside degree-days."""
    blocks: list[Block] = []
    if project.heating.method != "monthly" and (balances := window_balances(project)):
        columns = [Column(tr("Façade")), Column(tr("Windows"), q.AREA)]
        columns += [Column(title, q.ENERGY) for title in (tr("Lost"), tr("Sun"), tr("Net loss"))]
        rows = [
            (each.name, each.area, each.loss, each.gain, None if each.gain is None else each.loss - each.gain)
            for each in balances
        ]
        remark = tr(
            "An estimate, with a shading factor of {factor}, and all of the sun taken as useful. "
            "A façade needs its direction, and its windows their g-values, for its sun to be counted.",
            factor=plain(project.building.shading),
        )
        title = tr("Windows in the months under {temperature}", temperature=editable(HEATING_LIMIT, q.TEMPERATURE))
        blocks += [Sheet(title, columns, rows), Note(remark)]
    return blocks


def _draw_months(losses: list[float], gains: list[float], sketch: Sketch) -> None:
    series = [Series(tr("Lost"), losses, SERIES[0], "bars")]
    if gains:
        series.append(Series(tr("Sun through windows"), gains, SERIES[1]))
    box = MARGIN, GAP, sketch.width - MARGIN, sketch.height - GAP
    draw_months(sketch, box, tr("Heat lost by month, before gains"), q.ENERGY, short_months(), series)
