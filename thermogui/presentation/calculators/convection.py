"""The working of a convection calculation, and the film that it offers."""

from thermogui.analysis.calculators.convection import ConvectionOutcome, Flow
from thermogui.analysis.calculators.stale_films import convection_films
from thermogui.base.language import tr
from thermogui.model.assemblies.films import Film
from thermogui.model.calculators.convection import WITHOUT_RADIATION, Convection
from thermogui.model.project import Project
from thermogui.physics.calculators.convection import Correlation, Nusselt
from thermogui.physics.constants import GRAVITY, ZERO_CELSIUS
from thermogui.presentation.calculators.scene import Band, Outline, Scene
from thermogui.presentation.calculators.worksheet import Worksheet, at
from thermogui.presentation.notices.calculators import correlation_name
from thermogui.units import calculators as c
from thermogui.units import quantities as q


def offered_films(project: Project) -> list[Film]:
    """Return a named film from each convection calculation that solves."""
    return [
        Film.new(name=film.name if film.has_radiation else tr(WITHOUT_RADIATION, name=film.name), h=film.h)
        for film in convection_films(project)
    ]


def convection(sheet: Worksheet, given: Convection, found: ConvectionOutcome) -> None:
    sheet.method = tr(
        "Mean coefficients from correlations that are good to about 20 %. Natural and forced add as cubes."
    )
    _write_working(sheet, given, found)
    if given.speed:
        name, across, span = "speed", (tr("Speed"), q.SPEED), (given.speed / 20, 2 * given.speed)
    else:
        name, across = "surface", (tr("Surface temperature"), q.TEMPERATURE)
        span = (given.ambient, 2 * given.surface - given.ambient)
    if span[0] != span[1]:
        sheet.sweep(tr("Convection"), (name,), across, span, "film", ("h", q.U_VALUE))
    sheet.scene = _scene(given)


def _write_working(sheet: Worksheet, given: Convection, found: ConvectionOutcome) -> None:
    fluid, difference = found.fluid, given.surface - given.ambient
    k, nu = fluid.conductivity, fluid.kinematic_viscosity

    def write_flow(flow: Flow, law: str, label: str, formula: str) -> None:
        sheet.step(correlation_name(flow.nusselt.correlation), law, (), flow.nusselt.number, c.GROUP)
        numbers = ("{} × {:λ}{inches: / #} / {:L}", flow.nusselt.number, k, flow.size)
        sheet.step(label, formula, numbers, flow.film, q.U_VALUE)

    sheet.step(tr("Properties taken at"), "T", (), found.reference, q.TEMPERATURE)
    sheet.result("prandtl", "Pr = μc/λ", "{:μ} × {:c} / {:λ}{inches: × #}", fluid.viscosity, fluid.specific_heat, k)
    if natural := found.natural:
        if natural.nusselt.correlation is Correlation.MCADAMS:
            sides = ("{0:L} × {1:L} / (2 × ({0:L} + {1:L}))", given.length, given.width or given.length)
            sheet.step(tr("Area over perimeter"), "L", sides, natural.size, c.DISTANCE)
        numbers = (GRAVITY, abs(fluid.expansion), abs(difference), natural.size, nu)
        sheet.result("grashof", "Gr = gβ·ΔT·L³/ν²", "{:g} × {:β} × {:Δθ} × {:L}³ / {:a}²", *numbers)
        sheet.result("rayleigh", "Ra = Gr·Pr", "{} × {}", found.grashof, found.prandtl)
        write_flow(natural, "Nu(Ra, Pr)", tr("Natural"), "hn = Nu·λ/L")
    if forced := found.forced:
        sheet.result("reynolds", "Re = vL/ν", "{:v}{speed: × #} × {:L} / {:a}", given.speed, forced.size, nu)
        write_flow(forced, _forced_law(forced.nusselt), tr("Forced"), "hf = Nu·λ/L")
    films = (flow.film if flow else 0 for flow in (natural, forced))
    sheet.result("film", "h = ∛(hn³ + hf³)", "∛({:U}³ + {:U}³)", *films)
    sheet.result("nusselt", "Nu = hL/λ", "{:U} × {:L}{inches: × #} / {:λ}", found.film, found.size, k)
    kelvins = given.surface + ZERO_CELSIUS, given.ambient + ZERO_CELSIUS
    template = "{0:U} + {1} × {σ} × ({2:T}² + {3:T}²) × ({2:T} + {3:T})"
    sheet.result("combined", "h + εσ(T₁² + T₂²)(T₁ + T₂)", template, found.film, given.emissivity, *kelvins)
    sheet.result("flux", "h·ΔT", "{:U} × {:Δθ}", found.combined or found.film, difference)


def _forced_law(nusselt: Nusselt) -> str:
    if nusselt.correlation is Correlation.FLAT_PLATE:
        return "Nu = (0.037·Re^0.8 − 871)·∛Pr" if nusselt.turbulent else "Nu = 0.664·√Re·∛Pr"
    return "Nu" if nusselt.correlation is Correlation.DEVELOPED_LAMINAR else "Nu(Re, Pr)"


def _scene(given: Convection) -> Scene:
    surface, flow = at(tr("Surface"), given.surface), given.surface - given.ambient
    fluid = at(tr("Air") if given.fluid == "air" else tr("Water"), given.ambient)
    size = given.diameter or given.length or 1
    outline: Outline = "round" if given.diameter else "flat" if given.geometry == "vertical-plate" else "level"
    if given.geometry == "inside-pipe":
        return Scene(outline, [Band(tr("Surface"), size / 10, sized=False)], fluid, surface, -flow, size)
    band = Band(tr("Surface"), size, sized=bool(given.diameter))
    if given.geometry == "plate-facing-up":
        return Scene(outline, [band], fluid, surface, -flow)
    return Scene(outline, [band], surface, fluid, flow)
