"""The daily wave through an assembly, as facts, working and a chart."""

from typing import TYPE_CHECKING

from thermogui.analysis.assemblies.resistance import counted_layers
from thermogui.analysis.assemblies.summer import SummerResult, daily_wave
from thermogui.base.language import tr
from thermogui.physics.assemblies.periodic import Response
from thermogui.presentation.blocks import Chart
from thermogui.presentation.drawing.charts import BLUE, GREY, ORANGE, all_displayed, comparable_chart
from thermogui.presentation.tables import Facts, Working
from thermogui.presentation.terms import worded
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import with_unit

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def summer_facts(answer: Response) -> Facts:
    items = (
        (tr("Time lag"), Amount(round(answer.time_lag_h, 1), q.HOURS)),
        (tr("Decrement factor"), Amount(answer.decrement, q.FACTOR)),
        (tr("Periodic transmittance"), Amount(answer.transmittance, q.U_VALUE)),
        (tr("Admittance inside"), Amount(answer.admittance_inside, q.U_VALUE)),
        (tr("Admittance outside"), Amount(answer.admittance_outside, q.U_VALUE)),
        (tr("Heat capacity inside"), Amount(answer.capacity_inside, q.HEAT_CAPACITY_PER_AREA)),
        (tr("Heat capacity outside"), Amount(answer.capacity_outside, q.HEAT_CAPACITY_PER_AREA)),
    )
    return Facts(tr("Daily wave (ISO 13786)"), items)


def summer_working(result: SummerResult, answer: Response) -> Working:
    steps = [
        step(
            worded(layer.name),
            "ξ = d/δ = √(π·R·ρcd/T)",
            put_in("√(π × {:R} × {:κ} / {day})", slab.resistance, slab.capacity),
            slab.depth_ratio,
            q.NUMBER,
        )
        for layer, slab in zip(counted_layers(result.thermal), result.slabs[1:-1], strict=True)
        if slab.capacity
    ]
    ratio = put_in("{:U} / {:U}", answer.transmittance, answer.u)
    steps += [
        step(tr("Periodic transmittance"), "|Y12| = 1/|Z12|", "", answer.transmittance, q.U_VALUE),
        step(tr("Decrement factor"), "f = |Y12|/U", ratio, answer.decrement, q.FACTOR),
        step(tr("Time lag"), "−arg(Y12)/ω", "", answer.time_lag_h, q.HOURS),
    ]
    return Working(tr("Summer: working, with Z = Zse·ZN·…·Z1·Zsi"), steps)


def wave_chart(answer: Response) -> Chart:
    return comparable_chart(tr("The daily wave, outside and inside"), _plot_wave, answer)


def _plot_wave(figure: "Figure", answer: Response) -> None:
    hours = [quarter / 4 for quarter in range(24 * 4 + 1)]
    outside, inflow, massless = zip(*(daily_wave(answer, hour) for hour in hours), strict=True)
    upper, lower = figure.subplots(2, sharex=True)
    upper.plot(hours, all_displayed(outside, q.TEMPERATURE_DIFFERENCE), color=ORANGE)
    upper.set_title(with_unit(tr("Outside temperature about its mean"), q.TEMPERATURE_DIFFERENCE), loc="left")
    lower.plot(hours, all_displayed(inflow, q.FLUX), color=BLUE)
    lower.plot(hours, all_displayed(massless, q.FLUX), ":", color=GREY)
    lower.set_title(with_unit(tr("Into the room; dotted without mass"), q.FLUX), loc="left")
    lower.set_xticks(range(0, 25, 6), [f"{hour}:00" for hour in range(0, 25, 6)])
    lower.set_xlim(0, 24)
