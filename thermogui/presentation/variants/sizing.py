"""The sizing of a layer as facts and working."""

from thermogui.analysis.variants.sizing import SizingResult
from thermogui.base.language import tr
from thermogui.presentation.notices import doubt_notes
from thermogui.presentation.tables import Facts, Note, Step, Working
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show
from thermogui.units.quantity import Quantity


def sizing_content(result: SizingResult) -> list[Facts | Note | Working]:
    def change(before: float | None, after: float | None, quantity: Quantity) -> str:
        return f"{show(before, quantity)} → {show(after, quantity)}"

    today, sized = result.today, result.sized
    items: list[tuple[str, str | Amount]] = [
        (tr("Thickness needed"), Amount(sized.thickness, q.THICKNESS)),
        (tr("Thickness today"), Amount(today.thickness, q.THICKNESS)),
        (tr("U-value"), change(today.u, sized.u, q.U_VALUE)),
        (tr("Inner surface"), change(today.surface_temperature, sized.surface_temperature, q.TEMPERATURE)),
    ]
    if today.loss is not None:
        items.append((tr("Heat loss"), change(today.loss, sized.loss, q.POWER)))
    title = tr("{layer} in {assembly}", layer=result.layer_name, assembly=result.assembly_name)
    notes = [*doubt_notes(result.warnings)]
    return [Facts(title, items), *notes, Working(tr("Thickness of {name}", name=title), _steps(result))]


def _steps(result: SizingResult) -> list[Step]:
    today, sized, conductivity = result.today, result.sized, result.conductivity
    needed = step(tr("U-value that meets the target"), "U", "", sized.u, q.U_VALUE)
    if conductivity is None:
        title = tr("Thickness, by repeating the calculation until it gives that U")
        return [needed, step(title, "e", "", sized.thickness, q.THICKNESS)]
    numbers = put_in("{:e} + {:λ} × (1/{:U} − 1/{:U})", today.thickness, conductivity, sized.u, today.u)
    return [needed, step(tr("Thickness"), "e = e₀ + λ·(1/U − 1/U₀)", numbers, sized.thickness, q.THICKNESS)]
