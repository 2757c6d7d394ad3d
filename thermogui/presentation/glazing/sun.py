"""Where the sun goes in a glazing unit, as figures, tables and working."""

from collections.abc import Iterator, Sequence
from math import floor
from typing import NamedTuple

from thermogui.analysis.glazing.curves import inward_shares
from thermogui.analysis.glazing.glazings import GlazingResult
from thermogui.analysis.glazing.solar import Optics
from thermogui.base.language import mark, tr
from thermogui.physics.glazing import en673
from thermogui.physics.glazing.iso15099 import NFRC_SUMMER, NFRC_SUN
from thermogui.physics.glazing.optics import through_stack
from thermogui.presentation.blocks import Block
from thermogui.presentation.glazing.words import face_number, pane_text
from thermogui.presentation.notices import finding_text
from thermogui.presentation.tables import Cell, Column, Note, Sheet, Step
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q
from thermogui.units.display import displayed, editable, plain, unit_of


class Percentages(NamedTuple):
    """Whole ones. The first four add up to 100, and `absorbed` to the two that are passed on."""

    transmitted: int
    passed_in: int
    reflected: int
    passed_out: int
    absorbed: list[int]
    """From the room outwards."""


def percentages(optics: Optics, g: float) -> Percentages:
    passed_in = g - optics.solar_transmittance
    gained, lost = _whole([g, 1 - g], 100)
    transmitted, inwards = _whole([optics.solar_transmittance, passed_in], gained)
    reflected, outwards = _whole([optics.solar_reflectance, sum(optics.absorptances) - passed_in], lost)
    return Percentages(transmitted, inwards, reflected, outwards, _whole(optics.absorptances, inwards + outwards))


def g_symbol(result: GlazingResult) -> str:
    return "SHGC" if result.glazing.method == "iso15099" and result.glazing.panes else "g"


def g_label(result: GlazingResult) -> str:
    """Return the symbol with where the figure comes from."""
    method = "ISO 15099" if result.glazing.method == "iso15099" else "EN 410"
    return f"{g_symbol(result)} · {tr('typed') if result.g_is_typed else method}"


def lacking(result: GlazingResult) -> str:
    """Return why g or the light is not calculated; nothing if both are."""
    glazing = result.glazing
    if not glazing.panes:
        return "" if result.g_is_typed else tr("A declared Ug says nothing of the sun. Type the data sheet's g-value.")
    for figures, sentence in (
        ("solar_figures", mark("No optical data for faces {faces}, so g and light cannot be calculated.")),
        ("light_figures", mark("No light data for faces {faces}, so the light cannot be calculated.")),
    ):
        if bare := [index for index, pane in enumerate(glazing.panes) if not getattr(pane, figures)]:
            pairs = (f"{face_number(glazing, index, 1)}–{face_number(glazing, index, 0)}" for index in reversed(bare))
            return tr(sentence, faces=", ".join(pairs))
    return ""


def films_text(result: GlazingResult) -> str:
    if result.glazing.method == "iso15099":
        inside, outside, wind = NFRC_SUMMER
        return tr(
            "SHGC after ISO 15099, upright, at NFRC summer: {outside} and {wind} outside, {inside} inside, {sun}.",
            outside=editable(outside, q.TEMPERATURE),
            wind=editable(wind, q.SPEED),
            inside=editable(inside, q.TEMPERATURE),
            sun=editable(NFRC_SUN, q.FLUX),
        )
    return tr(
        "g after EN 410, upright, with the films of EN 673:2011: he = {outside} and hi = {inside} {unit}. "
        "It is not for declaring a product.",
        unit=unit_of(q.U_VALUE),
        **_en673_films(result),
    )


def _en673_films(result: GlazingResult) -> dict[str, str]:
    inside = en673.inside_coefficient(result.glazing.panes[0].emissivities[0])
    films = {"outside": en673.OUTSIDE_COEFFICIENT, "inside": inside}
    return {side: plain(displayed(film, q.U_VALUE), 3) for side, film in films.items()}


def remarks(result: GlazingResult) -> list[Note]:
    """Return what a reader should know of the unit's figures."""
    texts = [lacking(result), films_text(result) if result.optics else "", *map(finding_text, result.notes)]
    return [Note(" ".join(filter(None, texts)))] if any(texts) else []


def sun_blocks(result: GlazingResult) -> list[Block]:
    return [*sun_sheets(result), *remarks(result)]


def sun_sheets(result: GlazingResult) -> list[Sheet]:
    """Return where the sun goes and the panes' own figures, as far as they are known."""
    glazing, optics = result.glazing, result.optics
    if not any(pane.solar_figures for pane in glazing.panes):
        return []
    titles = (tr("Sun τ"), tr("Sun ρ, out"), tr("Sun ρ, in"), tr("Light τ"), tr("ε, out"), tr("ε, in"))
    rows: list[list[Cell]] = []
    for index, pane in reversed(list(enumerate(glazing.panes))):
        through, room, outer = pane.solar_figures or (None, None, None)
        light = pane.light_figures and pane.light_figures[0]
        rows.append([pane_text(glazing, index), through, outer, room, light, *pane.emissivities[::-1]])
    columns = [Column(tr("Pane, from outside")), *(Column(title, q.NUMBER) for title in titles)]
    panes = Sheet(tr("The panes' optical data"), columns, rows)
    return [_balance_sheet(result, optics), panes] if optics else [panes]


def sun_steps(result: GlazingResult) -> Iterator[Step]:
    glazing, optics = result.glazing, result.optics
    if not optics or result.calculated_g is None:
        return
    through = optics.solar_transmittance
    formula, numbers = _stack([None if pane.spectrum else pane.solar for pane in glazing.panes])
    yield step(tr("Sun, transmitted"), f"τe = {formula}", numbers, through, q.NUMBER)
    for index in reversed(range(len(glazing.panes))):
        title = tr("Absorbed by pane {number}, from outside", number=len(glazing.panes) - index)
        yield step(title, f"A{len(glazing.panes) - index}", "", optics.absorptances[index], q.NUMBER)
    numbers = f"1 − {plain(through)} − ({summed(optics.absorptances[::-1])})"
    yield step(tr("Sun, reflected"), "ρe = 1 − τe − ΣA", numbers, optics.solar_reflectance, q.NUMBER)
    if glazing.method == "en673":
        pairs = reversed(list(zip(optics.absorptances, inward_shares(glazing), strict=True)))
        formula, numbers = "qi = Σ Aj·xj/(xn + 1/hi)", " + ".join(put_in("{} × {}", *each) for each in pairs)
    else:
        formula, numbers = put_in("qi = Δq/{:q}", NFRC_SUN), ""
    yield step(tr("Passed to the room"), formula, numbers, result.calculated_g - through, q.NUMBER)
    numbers = summed((through, result.calculated_g - through))
    yield step(_total_title(result), f"{g_symbol(result)} = τe + qi", numbers, result.calculated_g, q.NUMBER)
    if result.g_is_typed and result.g is not None:
        yield step(tr("Typed, and used in its place"), g_symbol(result), "", result.g, q.NUMBER)
    if optics.light_transmittance is not None:
        formula, numbers = _stack([pane.light for pane in glazing.panes])
        yield step(tr("Light, transmitted"), f"τv = {formula}", numbers, optics.light_transmittance, q.NUMBER)


def _total_title(result: GlazingResult) -> str:
    if result.glazing.method == "iso15099":
        return tr("ISO 15099, at NFRC summer")
    return tr("EN 410, with he = {outside} and hi = {inside}", **_en673_films(result))


def _stack(panes: Sequence[tuple[float, float, float] | None]) -> tuple[str, str]:
    """Return the formula of the transmittance and its numbers. R is the reflectance of all that lies behind a pane."""
    known = [each for each in panes if each]
    if len(known) < len(panes):
        return "Σ w(λ)·Π τj/(1 − ρ′j·Rj+1)", ""
    terms = [
        put_in("{} / (1 − {} × {})", through, room, through_stack(known[:index]).reflectance)
        if index
        else plain(through)
        for index, (through, room, _) in enumerate(known)
    ]
    return "Π τj/(1 − ρ′j·Rj+1)", " × ".join(reversed(terms))


def _balance_sheet(result: GlazingResult, optics: Optics) -> Sheet:
    glazing, passed_in = result.glazing, (result.calculated_g or 0) - optics.solar_transmittance
    through, back = optics.light_transmittance, optics.light_reflectance
    absorbed = None if through is None or back is None else 1 - through - back
    rows: list[list[Cell]] = [
        [tr("Transmitted"), optics.solar_transmittance, optics.solar_transmittance, 0.0, through],
        [tr("Reflected"), optics.solar_reflectance, 0.0, optics.solar_reflectance, back],
        [tr("Absorbed"), sum(optics.absorptances), passed_in, sum(optics.absorptances) - passed_in, absorbed],
    ]
    if len(glazing.panes) > 1:
        shares = inward_shares(glazing) if glazing.method == "en673" else None
        for index, heat in reversed(list(enumerate(optics.absorptances))):
            faces = {"outer": face_number(glazing, index, 1), "room": face_number(glazing, index, 0)}
            passed = (heat * shares[index], heat * (1 - shares[index])) if shares else (None, None)
            rows.append([tr("of that, between faces {outer} and {room}", **faces), heat, *passed, None])
    titles = (tr("Sun"), tr("To the room"), tr("To outside"), tr("Light"))
    total: list[Cell] = [
        tr("Total"),
        1.0,
        result.calculated_g,
        1 - (result.calculated_g or 0),
        None if through is None else 1.0,
    ]
    columns = [Column(tr("Falling square on")), *(Column(title, q.FRACTION) for title in titles)]
    return Sheet(tr("Where the sun goes"), columns, rows, total)


def _whole(shares: Sequence[float], total: int) -> list[int]:
    """Return whole per cents near the shares that add up to `total`. The largest remainders are rounded up."""
    wholes = [max(floor(100 * share), 0) for share in shares]
    while excess := sum(wholes) - total:
        sign = 1 if excess < 0 else -1
        able = (index for index, whole in enumerate(wholes) if whole + sign >= 0)
        wholes[max(able, key=lambda index: sign * (100 * shares[index] - wholes[index]))] += sign
    return wholes
