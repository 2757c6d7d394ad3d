"""A free network as tables and working."""

from math import pi
from typing import Any

from thermogui.analysis.constructions import transmission
from thermogui.analysis.networks import NetworkResult, network_result
from thermogui.base.language import tr
from thermogui.model.integrity import conductivity_of
from thermogui.model.networks import Link
from thermogui.model.project import Project
from thermogui.presentation.tables import Column, Facts, Sheet, Step, Working
from thermogui.presentation.working import put_in, step
from thermogui.units import calculators as c
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.convert import ABSOLUTE_ZERO
from thermogui.units.display import show

_MOST_LISTED = 8


def network_sheets(result: NetworkResult) -> list[Sheet]:
    network, place = result.network, ("networks", result.key)
    gains = result.circuit.gains(result.kelvin).tolist()
    nodes = [
        (node.name or key, result.temperatures[key], node.power if node.temperature is None else -gain)
        for (key, node), gain in zip(network.nodes.items(), gains, strict=True)
    ]
    links = [
        (link.name or key, " → ".join(map(network.node_name, link.between)), result.resistances[key], result.flows[key])
        for key, link in network.links.items()
    ]
    node_columns = [Column(tr("Node")), Column(tr("Steady"), q.TEMPERATURE), Column(tr("Supplies"), c.HEAT_FLOW)]
    link_columns = [
        Column(tr("Link")),
        Column(tr("Between")),
        Column("R", q.RESISTANCE),
        Column(tr("Flow"), c.HEAT_FLOW),
    ]
    return [
        Sheet(tr("Nodes"), node_columns, nodes, places=[(*place, "nodes", key) for key in network.nodes]),
        Sheet(tr("Links"), link_columns, links, places=[(*place, "links", key) for key in network.links]),
    ]


def network_facts(result: NetworkResult) -> Facts:
    items = equivalent_resistance(result)
    if result.time_constants:
        longest = result.time_constants[:_MOST_LISTED]
        items.append((tr("Time constants"), tr("; ").join(show(time, c.DURATION) for time in longest)))
    return Facts("", [*items, *target_times(result)])


def equivalent_resistance(result: NetworkResult, pair: tuple[str, ...] = ()) -> list[tuple[str, str | Amount]]:
    """Return that between `pair`, or else between the held nodes if they are two."""
    network = result.network
    held = tuple(key for key, node in network.nodes.items() if node.temperature is not None)
    if len(ends := pair if len(pair) == 2 else held) != 2:
        return []
    label = tr("Resistance from {a} to {b}", a=network.node_name(ends[0]), b=network.node_name(ends[1]))
    return [(label, Amount(result.resistance_between(*ends), q.RESISTANCE))]


def target_times(result: NetworkResult) -> list[tuple[str, str | Amount]]:
    network, items = result.network, list[tuple[str, str | Amount]]()
    for key, time in result.reached.items():
        target = show(network.nodes[key].target, q.TEMPERATURE)
        label = tr("{node} reaches {target}", node=network.node_name(key), target=target)
        items.append((label, tr("never") if time is None else Amount(time, c.DURATION)))
    return items


def network_working(project: Project, result: NetworkResult) -> Working:
    steps: list[Step] = []
    for key, link in result.network.links.items():
        name, resistance = link.name or key, result.resistances[key]
        formula, numbers = _law(project, link)
        a, b = (result.temperatures[end] for end in link.between)
        if link.emissivity:
            kelvins = (a - ABSOLUTE_ZERO, b - ABSOLUTE_ZERO)
            numbers = (
                "1 / ({0} × {σ} × {1:A} × ({2:T}² + {3:T}²) × ({2:T} + {3:T}))",
                link.emissivity,
                link.area,
                *kelvins,
            )
        steps.append(step(name, formula, put_in(*numbers), resistance, q.RESISTANCE))
        steps.append(
            step("", "Φ = ΔT/R", put_in("({:θ} − {:θ}) / {:1/H}", a, b, resistance), result.flows[key], c.HEAT_FLOW)
        )
    return Working(tr("Nodal analysis: the flows into each free node add up to zero"), steps)


def network_summary(project: Project) -> list[Sheet | Facts]:
    tables: list[Sheet | Facts] = []
    for key in project.networks:
        result = network_result(project, key)
        tables += [Facts(project.name_of("networks", key), network_facts(result).items), *network_sheets(result)]
    return tables


def _law(project: Project, link: Link) -> tuple[str, tuple[Any, ...]]:
    """The formula of the link's resistance, and its numbers."""
    area, e = link.area or 0, link.thickness or 0
    if k := conductivity_of(project, link.material) if link.material else link.conductivity:
        r = (link.inner_diameter or 0) / 2
        if not r:
            return "R = e/(λA)", ("{:e} / ({:λ} × {:A})", e, k, area)
        if link.length:
            return "R = ln(r₂/r₁)/(2πλL)", (
                "ln({:e} / {:e}) / ({} × {:λ}{inches: / #} × {:L})",
                r + e,
                r,
                2 * pi,
                k,
                link.length,
            )
        return "R = (1/r₁ − 1/r₂)/(4πλ)", ("(1/{:e} − 1/{:e}) / (4π × {:λ}){square_inches: × #}", r, r + e, k)
    if link.construction:
        return "R = 1/(UA)", ("1 / ({:U} × {:A})", transmission(project, link.construction).u, area)
    if link.film and link.film.given_resistance:
        return "R = 1/(hA)", ("1 / ({:U} × {:A})", 1 / link.film.given_resistance, area)
    return "R" if link.resistance else "R = 1/(εσA(T₁² + T₂²)(T₁ + T₂))", ("",)
