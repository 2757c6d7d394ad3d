"""An assembly's results as a table, as facts and as working."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from math import isclose

from thermogui.analysis.assemblies.doubts import fall_height, taper_slope
from thermogui.analysis.assemblies.layers import BridgeResult, LayerResult, air_coefficients, void_coefficients
from thermogui.analysis.assemblies.resistance import AssemblyResult, CavityCase, Fall, counted_layers
from thermogui.analysis.terms import Term
from thermogui.base.errors import Place
from thermogui.base.language import mark, tr
from thermogui.model.assemblies.films import Film
from thermogui.physics.assemblies import layered
from thermogui.presentation.assemblies.bridges import bridges_word, kind_word
from thermogui.presentation.tables import Cell, Column, Facts, Note, Sheet, Step, Working
from thermogui.presentation.terms import worded
from thermogui.presentation.working import put_in, step, summed
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import show, show_number

_CORRECTIONS = {
    "voids": (mark("Air voids in {layer}"), "ΔUg = ΔU″·(R1/R)²", "{:U} × ({:R} / {:R})²"),
    "chi": (mark("Fasteners through {layer}"), "ΔUf = n·χ", "{:1/A} × {:H}"),
    "fasteners": (
        mark("Fasteners through {layer}"),
        "ΔUf = α·λ·A·n/d·(R1/R)²",
        "{} × {:λ} × {:section}{square_inches: / #} × {:1/A} / {:e} × ({:R} / {:R})²",
    ),
    "rain": (mark("Rain under {layer}"), "ΔUr = p·fx·(R1/R)²", "{:rain} × {:fx} × ({:R} / {:R})²"),
}


def method_of(result: AssemblyResult) -> str:
    return tr("Declared value") if not result.layers else "ISO 10211" if result.is_numerical else "ISO 6946"


def layer_label(result: AssemblyResult, index: int, *, brief: bool = False) -> str:
    """Return the layer's name, with its bridges, or with a word that it lies beyond an open cavity."""
    layer = result.layers[index]
    if not any(case.counts(index) for case in result.cavity_cases) and not layer.layer.vent_area:
        return tr("Not counted: {layer}", layer=worded(layer.name))
    if not layer.bridges:
        return worded(layer.name)
    return " + ".join((worded(layer.name), *(_bridge_label(each, brief) for each in layer.bridges)))


def _bridge_label(each: BridgeResult, brief: bool) -> str:
    label = f"{show(each.bridge.share, q.FRACTION)} {kind_word(each.kind)}"
    return f"{label} ({worded(each.name)})" if each.material and not brief else label


def thickness_text(layers: Sequence[LayerResult]) -> str:
    """Return the thickness of these layers together, without its unit; for a taper, those of both edges."""
    edges = (sum(layer.layer.depth_at(position) for layer in layers) for position in (0, 1))
    return "–".join(dict.fromkeys(show_number(edge, q.THICKNESS) for edge in dict.fromkeys(edges)))


def layer_sheet(result: AssemblyResult, *, brief: bool = False) -> Sheet:
    """From inside to outside, films included. R is that of the whole area, so the column adds up.

    If `brief`, the bridges go without the names of their materials.
    """
    columns = (
        Column("#"),
        Column(tr("Layer")),
        Column(tr("Thickness"), q.THICKNESS),
        Column("λ", q.CONDUCTIVITY),
        Column("R", q.R_VALUE),
        Column(tr("Share"), q.FRACTION),
        Column(tr("Mass"), q.MASS_PER_AREA),
    )
    effective = result.effective
    place: Place = ("assemblies", result.key)

    def film(name: str, resistance: float) -> list[Cell]:
        return ["", name, "", "", resistance, resistance / result.r_total, ""]

    rows = [film(tr("Inside film"), effective[0])]
    for index, layer in enumerate(result.layers):
        resistance = effective[index + 1]
        conductivity = layer.material.conductivity if layer.material else None
        thickness = thickness_text([layer]) if layer.layer.is_tapered else layer.thickness or None
        sizes = (thickness, conductivity, resistance, resistance / result.r_total, layer.mass)
        rows.append([str(index + 1), layer_label(result, index, brief=brief), *sizes])
    if not result.layers:
        rows.append(film(tr("Declared value"), effective[1]))
    rows.append(film(tr("Outside film"), effective[-1]))
    is_tapered = any(layer.layer.is_tapered for layer in result.layers)
    thickness = thickness_text(result.layers) if is_tapered else result.thickness or None
    total: list[Cell] = ["", tr("Total"), thickness, "", result.r_total, 1.0, result.mass]
    layers = [(*place, "layers", index) for index in range(len(result.layers))]
    places: list[Place] = [place, *(layers or [place]), place]
    return Sheet(tr("Layers of {name}", name=result.name), columns, rows, total, places)


def _surface_title(result: AssemblyResult) -> str:
    if result.fall:
        return tr("Inner surface, thin edge, in a bay") if result.is_bridged else tr("Inner surface, thin edge")
    if result.is_bridged:
        return tr("Inner surface, between the {bridges}", bridges=bridges_word(result))
    return tr("Inner surface")


def assembly_facts(result: AssemblyResult) -> Facts:
    items: list[tuple[str, str | Amount]] = [
        (tr("U, with films"), Amount(result.u, q.U_VALUE)),
        (tr("U, without films"), Amount(1 / result.r_layers if result.r_layers else None, q.U_VALUE)),
        (tr("R, with films"), Amount(result.r_total, q.R_VALUE)),
        (tr("R, without films"), Amount(result.r_layers, q.R_VALUE)),
    ]
    if result.is_bridged:
        items += _spacings(result)
        items.append((tr("R, upper bound"), Amount(result.r_upper, q.R_VALUE)))
        items.append((tr("R, lower bound"), Amount(result.r_lower, q.R_VALUE)))
    if result.fall:
        items += _taper_facts(result, result.fall)
    if result.corrections:
        items.append((tr("Corrections in U"), Amount(result.delta_u, q.U_VALUE)))
    items.append((tr("Heat flux"), Amount(result.flux, q.FLUX)))
    if result.temperatures:
        items.append((_surface_title(result), Amount(result.temperatures[0], q.TEMPERATURE)))
    items.append((tr("Method"), method_of(result)))
    return Facts(result.name, items)


def _spacings(result: AssemblyResult) -> Iterator[tuple[str, str]]:
    for number, layer in enumerate(result.layers, 1):
        for each in layer.bridges:
            if (width := each.bridge.width) and (spacing := each.bridge.spacing):
                sizes = {"width": show(width, q.THICKNESS), "spacing": show(spacing, q.THICKNESS)}
                label = tr("Layer {number}, {bridges}", number=number, bridges=kind_word(each.kind))
                yield label, tr("{width} every {spacing}", **sizes)


def _taper_facts(result: AssemblyResult, fall: Fall) -> Iterator[tuple[str, Amount]]:
    yield tr("U at the thin edge"), Amount(fall.sections[0].u, q.U_VALUE)
    yield tr("U at the thick edge"), Amount(fall.sections[-1].u, q.U_VALUE)
    yield tr("Mean thickness"), Amount(result.thickness, q.THICKNESS)
    if (slope := taper_slope(result.assembly)) is not None:
        yield tr("Slope"), Amount(slope, q.FRACTION)
    else:
        shortest = fall_height(result.assembly) / layered.MAX_TAPER_SLOPE
        yield tr("Shortest fall for this U (5 %)"), Amount(shortest, q.LENGTH)


def network_notes(result: AssemblyResult) -> Iterator[Note]:
    """Yield how bridges and a taper stand in the network."""
    if result.is_bridged:
        yield Note(tr("A branch of a bridged layer is its R over its share of the area, scaled to give the total R."))
    if result.transmission.paths[0].name is Term.THIN_EDGE:
        yield Note(tr("The two edges stand for the whole fall, with the shares of the area that give its U."))
    elif result.fall:
        yield Note(tr("The tapered layers stand as the even ones that give the same U."))


def assembly_working(result: AssemblyResult) -> Working:
    inside, outside = result.conditions.inside, result.conditions.outside
    steps = list(_resistance_steps(result.thin_edge)) if result.layers else []
    if result.fall:
        steps += _fall_steps(result, result.fall)
    for correction in result.corrections:
        title, formula, numbers = _CORRECTIONS[correction.kind]
        title = tr(title, layer=worded(result.layers[correction.layer].name))
        if correction.inputs:
            steps.append(step(title, formula, put_in(numbers, *correction.inputs), correction.delta_u, q.U_VALUE))
        else:
            title = tr("{correction}, mean along the fall", correction=title)
            steps.append(step(title, formula, "", correction.delta_u, q.U_VALUE))
    if not result.layers:
        steps.append(step(tr("Declared, films included"), "U", "", result.u, q.U_VALUE))
    elif result.corrections:
        numbers = put_in("1 / {:R} + {:U}", result.r_total, result.delta_u)
        steps.append(step(tr("Transmittance"), "U = 1/R + ΣΔU", numbers, result.u, q.U_VALUE))
    else:
        steps.append(step(tr("Transmittance"), "U = 1/R", put_in("1 / {:R}", result.r_total), result.u, q.U_VALUE))
    numbers = put_in("{:U} × ({:θ} − {:θ})", result.u, inside, outside)
    steps.append(step(tr("Heat flux"), "q = U·(θi − θe)", numbers, result.flux, q.FLUX))
    if result.temperatures:
        numbers = put_in(
            "{:θ} − ({:θ} − {:θ}) × {:R} / {:R}", inside, inside, outside, result.r_inside, sum(result.series())
        )
        title = _surface_title(result)
        steps.append(step(title, "θsi = θi − (θi − θe)·Rsi/R", numbers, result.temperatures[0], q.TEMPERATURE))
    return Working(f"{result.name} ({method_of(result)})", steps)


def _resistance_steps(result: AssemblyResult) -> Iterator[Step]:
    films, wind = result.assembly.films, result.conditions.wind
    yield _film_step(tr("Inside film"), "Rsi", films.inside, result.r_inside, wind)
    for index, layer in enumerate(result.layers):
        if any(case.counts(index) for case in result.cavity_cases):
            yield from _layer_steps(result, layer)
    for case in result.cavity_cases:
        if case.open_layer is None:
            yield _film_step(tr("Outside film"), "Rse", films.outside, case.outer_film, wind)
        else:
            title = tr("Still air, in place of the ventilated layer and all outside it")
            yield step(title, "Rse", "", case.outer_film, q.R_VALUE)
        yield from _total_steps(case)
    if result.is_numerical:
        title = tr("From the temperature field, in place of that mean")
        yield step(title, "R = A·(θi − θe)/Φ", "", result.r_total, q.R_VALUE)
    elif len(result.cavity_cases) > 1:
        numbers = " + ".join(put_in("{} × {:R}", case.weight, _mean_of_bounds(case)) for case in result.cavity_cases)
        yield step(tr("Blended by the vent area"), "R = Σ w·R", numbers, result.r_total, q.R_VALUE)


def _fall_steps(result: AssemblyResult, fall: Fall) -> Iterator[Step]:
    """Yield the steps from the thin edge, which is worked out already, to the R of the whole area."""
    thin, thick = fall.sections[0].r_total, fall.sections[-1].r_total
    yield step(tr("So, at the thin edge"), "R0", "", thin, q.R_VALUE)
    tapered = [layer for layer in counted_layers(fall.sections[-1]) if layer.layer.is_tapered]
    for layer in tapered:
        own = next(_layer_steps(result, layer))
        yield replace(own, title=tr("{layer}, at the thick edge", layer=own.title))
    yield step(tr("Likewise, at the thick edge"), "R0 + R2", "", thick, q.R_VALUE)
    if result.is_bridged or any(layer.layer.air for layer in tapered) or isclose(thin, thick):
        title, formula, numbers = tr("Along the fall, in strips (Annex E)"), "R = 1/Σ(f·ln(1 + R2/R0)/R2)", ""
    else:
        title, formula = tr("Along the fall (Annex E)"), "R = R2/ln(1 + R2/R0)"
        numbers = put_in("{:R} / ln(1 + {:R} / {:R})", thick - thin, thick - thin, thin)
    yield step(title, formula, numbers, result.r_total, q.R_VALUE)


def _film_step(title: str, symbol: str, film: Film, resistance: float, wind: float) -> Step:
    if film.h:
        return step(title, f"{symbol} = 1/h", put_in("1 / {:U}", film.h), resistance, q.R_VALUE)
    if film.rule == "wind":
        numbers = put_in("1 / ({:U} + {:U/v} × {:v} + {:U})", 4, 4, wind, 1 / resistance - 4 - 4 * wind)
        return step(title, symbol + put_in(" = 1/({:U} + {:U/v}·v + hr)", 4, 4), numbers, resistance, q.R_VALUE)
    return step(title, symbol, "", resistance, q.R_VALUE)


def _layer_steps(result: AssemblyResult, layer: LayerResult) -> Iterator[Step]:
    stage = layer.stage
    formula, numbers = "R", ""
    if layer.material and layer.material.conductivity:
        formula, numbers = "R = e/λ", put_in("{:e} / {:λ}", layer.thickness, layer.material.conductivity)
    elif layer.layer.air:
        formula, numbers = (
            "R = 1/(ha + hr)",
            put_in("1 / ({:U} + {:U})", *air_coefficients(layer.layer, layer.thickness, result.assembly)),
        )
    yield step(worded(layer.name), formula, numbers, stage.resistance, q.R_VALUE)
    for each in layer.bridges:
        if each.material:
            formula, numbers = "R = e/λ", put_in("{:e} / {:λ}", layer.thickness, each.material.conductivity or 0)
        else:
            coefficients = void_coefficients(each.bridge, layer.thickness, result.assembly)
            formula, numbers = "R = 1/(ha + hr)", put_in("1 / ({:U} + {:U})", *coefficients)
        title = f"{worded(each.name)} ({kind_word(each.kind)})" if each.material else tr("Void")
        yield step(title, formula, numbers, each.resistance, q.R_VALUE)
    if layer.bridges:
        yield step(tr("These in parallel"), "R = 1/Σ(f/R)", _in_parallel(stage.strips), stage.parallel, q.R_VALUE)


def _in_parallel(strips: Iterable[layered.Strip]) -> str:
    return f"1 / ({' + '.join(put_in('{} / {:R}', strip.share, strip.resistance) for strip in strips)})"


def _total_steps(case: CavityCase) -> Iterator[Step]:
    lower, upper = layered.lower_bound(case.stages), layered.upper_bound(case.stages)
    series = summed((stage.parallel for stage in case.stages if stage.parallel), "R")
    if not any(stage.share for stage in case.stages):
        yield step(tr("All in series"), "R = Rsi + ΣR + Rse", series, lower, q.R_VALUE)
        return
    yield step(tr("Lower bound: the layers in series"), "R″ = Rsi + ΣR + Rse", series, lower, q.R_VALUE)
    paths = _in_parallel(layered.paths(case.stages))
    yield step(tr("Upper bound: the paths in parallel"), "R′ = 1/Σ(f/R)", paths, upper, q.R_VALUE)
    numbers = put_in("({:R} + {:R}) / 2", upper, lower)
    yield step(tr("Mean of the bounds"), "R = (R′ + R″)/2", numbers, _mean_of_bounds(case), q.R_VALUE)


def _mean_of_bounds(case: CavityCase) -> float:
    return (layered.lower_bound(case.stages) + layered.upper_bound(case.stages)) / 2
