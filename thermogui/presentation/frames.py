"""The figures of a frame's section as words and working, for its own page and for the windows that use it."""

from thermogui.analysis.frames.runs import FrameFigures, Run
from thermogui.base.language import mark, tr
from thermogui.physics.frames.infill import infill_u
from thermogui.presentation.tables import Step
from thermogui.presentation.working import put_in, step
from thermogui.units import quantities as q

METHOD = "ISO 10077-2:2012"
_SPACERS = {"drawn": mark("As drawn"), "aluminium": mark("Generic, aluminium"), "warm": mark("Generic, warm edge")}


def spacer_text(run: Run) -> str:
    return tr(_SPACERS[str(run.model.spacer)])


def frame_steps(figures: FrameFigures) -> list[Step]:
    panel, glazed, width = figures.panel, figures.glazed, figures.section.width
    numbers = put_in(
        "({:ψ} − {:U} × {:e}{inches: / #}) / {:e}{inches: × #}",
        panel.coupling,
        panel.infill_u,
        panel.model.visible,
        width,
    )
    steps = [
        _infill_step(tr("Panel"), "Up", panel),
        step(tr("Coupling, with the panel"), "L2D = Φ/(θi − θe)", "", panel.coupling, q.PSI),
        step(tr("Frame Uf"), "Uf = (L2D − Up·bp)/bf", numbers, figures.u, q.U_VALUE),
    ]
    if glazed and figures.psi is not None:
        terms = glazed.coupling, figures.u, width, glazed.infill_u, glazed.model.visible
        numbers = put_in("{:ψ} − {:U} × {:e}{inches: / #} − {:U} × {:e}{inches: / #}", *terms)
        steps += [
            _infill_step(tr("Glazing, with its gas as a solid"), "Ug", glazed),
            step(tr("Coupling, with the glazing"), "L2D = Φ/(θi − θe)", "", glazed.coupling, q.PSI),
            step(tr("Spacer ψ"), "ψ = L2D − Uf·bf − Ug·bg", numbers, figures.psi, q.PSI),
        ]
    return steps


def _infill_step(title: str, symbol: str, run: Run) -> Step:
    films = 1 / run.infill_u - 1 / infill_u(run.model.layers, 0)
    terms = " + ".join([put_in("{:R}", films), *(put_in("{:e} / {:λ}", *layer) for layer in run.model.layers)])
    return step(title, f"{symbol} = 1/(Rsi + Rse + Σd/λ)", f"1 / ({terms})", run.infill_u, q.U_VALUE)
