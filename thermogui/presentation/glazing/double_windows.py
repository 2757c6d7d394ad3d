"""The working of a double window."""

from thermogui.analysis.glazing.double_windows import DoubleWindow
from thermogui.base.language import tr
from thermogui.presentation.tables import Step
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q


def double_window_steps(double: DoubleWindow) -> list[Step]:
    """Return the steps that follow the outer window's own."""
    whole = double.transmission
    total = summed((element.resistance for element in whole.paths[0].elements), "R")
    formula = "Uw = 1/(Rsi + R2 + Rs + R1 + Rse)"
    return [
        step(tr("The second window, in the same way"), "Uw2 = ΣH/A", "", double.inner_u, q.U_VALUE),
        step(
            tr("Closed air between them"),
            "Rs = 1/(hg + hr)",
            put_in("1 / {:U}", 1 / double.cavity),
            double.cavity,
            q.R_VALUE,
        ),
        step(tr("Both, each with R = 1/Uw − Rsi − Rse"), formula, f"1 / ({total})", whole.u, q.U_VALUE),
    ]
