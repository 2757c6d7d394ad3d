"""Glazings and windows as facts and working."""

from dataclasses import replace

from thermogui.analysis.glazing.frames import window_figures
from thermogui.analysis.glazing.glazings import GlazingResult, glazing_result, misting_temperature
from thermogui.analysis.glazing.windows import DOOR_SIZE, rated_result, rated_size, solar_aperture, window_result
from thermogui.analysis.terms import Term
from thermogui.base.language import labelled, tr
from thermogui.model.glazing.glazings import INTERLAYER_CONDUCTIVITY
from thermogui.model.glazing.notation import to_notation
from thermogui.model.project import Project
from thermogui.physics.plane import Outline, bounds
from thermogui.presentation.frames import METHOD, frame_steps, spacer_text
from thermogui.presentation.glazing.double_windows import double_window_steps
from thermogui.presentation.glazing.sun import g_label, remarks, sun_sheets, sun_steps
from thermogui.presentation.tables import Facts, Sheet, Working
from thermogui.presentation.terms import worded, worded_first
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import fixed, show, show_number
from thermogui.units.quantity import system

METHODS = {"en673": "EN 673:2011", "iso15099": "ISO 15099"}


def glazing_method(result: GlazingResult) -> str:
    return tr("Declared value") if result.glazing.u else METHODS[result.glazing.method]


def glazing_facts(result: GlazingResult) -> Facts:
    glazing, mist = result.glazing, misting_temperature(result)
    items: list[tuple[str, str | Amount]] = [
        ("Ug", Amount(result.u, q.U_VALUE)),
        (tr("Method"), glazing_method(result)),
    ]
    if glazing.panes and glazing.method == "en673" and system.get() == "si":
        items.append((tr("Rounded, as on a data sheet"), f"{fixed(result.u, 1)} W/(m²·K)"))
    if glazing.panes:
        items.append((tr("Build-up, from outside"), f"{to_notation(glazing)} mm"))
    if result.g is not None:
        items.append((g_label(result), Amount(result.g, q.FACTOR)))
    if result.g_is_typed and result.calculated_g is not None:
        items.append((tr("Calculated, and not used"), Amount(result.calculated_g, q.FACTOR)))
    if result.optics and result.optics.light_transmittance is not None:
        items.append((tr("Light transmittance"), Amount(result.optics.light_transmittance, q.FACTOR)))
    if result.temperatures:
        items.append((tr("Inner surface"), Amount(result.temperatures[0], q.TEMPERATURE)))
        when = (
            tr("below {temperature} outside", temperature=show(mist, q.TEMPERATURE))
            if mist is not None
            else tr("none, however cold outside")
        )
        items.append((tr("Condensation mid-pane"), when))
    return Facts(result.name, items)


def glazing_summary(project: Project) -> list[Sheet | Facts]:
    tables: list[Sheet | Facts] = []
    for result in (glazing_result(project, key) for key in project.glazings):
        facts = glazing_facts(result)
        tables.append(replace(facts, items=[*facts.items, *((tr("Note"), note.text) for note in remarks(result))]))
        tables += [replace(sheet, title=labelled(result.name, sheet.title)) for sheet in sun_sheets(result)]
    return tables


def glazing_working(project: Project, key: str) -> Working:
    result = glazing_result(project, key)
    if result.glazing.u:
        return Working(result.name, [step(tr("Declared, films included"), "Ug", "", result.u, q.U_VALUE)])
    elements, panes, steps = result.transmission.paths[0].elements, iter(result.glazing.panes), []
    for element in elements:
        if element.parallel:
            formula, numbers = (
                "R = 1/(hg + hr)",
                put_in("1 / ({:U} + {:U})", *(1 / each for _, each in element.parallel)),
            )
        elif element.kind == "film":
            formula, numbers = "R = 1/h", put_in("1 / {:U}", 1 / element.resistance)
        else:
            pane = next(panes)
            formula, numbers = "R = e/λ", put_in("{:e} / {:λ}", pane.thickness - pane.interlayer, pane.conductivity)
            if pane.interlayer:
                formula, numbers = (
                    "R = Σ e/λ",
                    numbers + put_in(" + {:e} / {:λ}", pane.interlayer, INTERLAYER_CONDUCTIVITY),
                )
        steps.append(step(worded(element.name), formula, numbers, element.resistance, q.R_VALUE))
    total = summed((element.resistance for element in elements), "R")
    steps.append(step(tr("Transmittance"), "Ug = 1/ΣR", f"1 / ({total})", result.u, q.U_VALUE))
    return Working(f"{result.name} ({glazing_method(result)})", [*steps, *sun_steps(result)])


def rated_label(project: Project, key: str) -> str:
    """Return "Uw at 1.23 × 1.48 m"."""
    size = rated_size(project, key)
    width, height = bounds(size)[2:]
    sizes = f"{show_number(width, q.LENGTH)} × {show(height, q.LENGTH)}"
    return tr("{symbol} at {size}", symbol="Ud" if size == DOOR_SIZE else "Uw", size=sizes)


def window_facts(project: Project, key: str) -> Facts:
    result, size, label = rated_result(project, key), rated_size(project, key), rated_label(project, key)
    items: list[tuple[str, str | Amount]] = [(label, Amount(result.u, q.U_VALUE))]
    if second := project.windows[key].second:
        behind = f"{project.name_of('glazings', second.glazing)}, {show(second.distance, q.THICKNESS)}"
        items.append((tr("Second window"), behind))
    if project.windows[key].shutter:
        items.append((tr("Shutter open, for the design load"), Amount(result.u_open, q.U_VALUE)))
    if glazing := project.windows[key].glazing:
        glass = glazing_result(project, glazing)
        items.append((tr("Glazing"), f"{glass.name}, {Amount(glass.u, q.U_VALUE)} ({glazing_method(glass)})"))
        items.append((tr("Share of glass"), Amount(result.glass_area / result.area, q.FRACTION)))
        items.append((tr("g of the whole"), Amount(solar_aperture(project, key, size), q.FACTOR)))
    items += section_items(project, key) or _frame_items(project, key)
    return Facts(
        result.name, [*items, (tr("Method"), tr("Declared value") if project.windows[key].u else "ISO 10077-1")]
    )


def _frame_items(project: Project, key: str) -> list[tuple[str, str | Amount]]:
    window = project.windows[key]
    if window.u or not window.frame:
        return []
    items: list[tuple[str, str | Amount]] = [
        (tr("Frame Uf"), Amount(window.frame.u, q.U_VALUE)),
        (tr("Frame width"), Amount(window.frame.width, q.THICKNESS)),
    ]
    items += [(tr("Panel Up"), Amount(window.panel.u, q.U_VALUE))] if window.panel else []
    return [*items, (tr("Spacer ψ"), Amount(window.spacer_psi, q.PSI))] if window.glazing else items


def section_items(project: Project, key: str) -> list[tuple[str, str | Amount]]:
    """Return what a window takes from the section of its frame; nothing if that is typed."""
    figures, section = window_figures(project, key), project.windows[key].section
    if not (figures and section):
        return []
    items: list[tuple[str, str | Amount]] = [
        (tr("Frame"), f"{project.name_of('details', section)} ({METHOD})"),
        (tr("Frame Uf"), Amount(figures.u, q.U_VALUE)),
        (tr("Frame width"), Amount(figures.section.width, q.THICKNESS)),
    ]
    if figures.glazed:
        items += [(tr("Spacer ψ"), Amount(figures.psi, q.PSI)), (tr("Spacer"), spacer_text(figures.glazed))]
    return items


def window_summary(project: Project) -> list[Sheet | Facts]:
    return [window_facts(project, key) for key in project.windows]


def window_working(project: Project, key: str, outline: Outline | None) -> Working:
    result = window_result(project, key, outline or rated_size(project, key))
    steps = [
        step(
            worded_first(title),
            "H = l·ψ" if title is Term.SPACER else "H = A·U",
            put_in("{:L} × {:ψ}" if title is Term.SPACER else "{:A} × {:U}", size, value),
            size * value,
            q.CONDUCTANCE,
        )
        for title, size, value in result.terms
    ]
    if figures := window_figures(project, key):
        steps[:0] = frame_steps(figures)
    alone = result.double.outer_u if result.double else result.u_open
    numbers = put_in("{:H} / {:A}", alone * result.area, result.area)
    steps.append(step(tr("Outer window") if result.double else tr("The whole"), "Uw = ΣH/A", numbers, alone, q.U_VALUE))
    steps += double_window_steps(result.double) if result.double else []
    if shutter := project.windows[key].shutter:
        numbers = put_in(
            "{} × {:U} + {} / (1 / {:U} + {:R})",
            1 - shutter.closed,
            result.u_open,
            shutter.closed,
            result.u_open,
            shutter.resistance,
        )
        steps.append(
            step(tr("With the shutter, over the year"), "U = (1 − f)·Uw + f/(1/Uw + ΔR)", numbers, result.u, q.U_VALUE)
        )
    return Working(f"{result.name} (ISO 10077-1)", steps)
