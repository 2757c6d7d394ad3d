"""What can be done at a site, and the project once it is done."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from thermogui.analysis.constructions import glazing_of
from thermogui.analysis.glazing.windows import solar_aperture
from thermogui.analysis.retrofit.air import air_values
from thermogui.analysis.retrofit.credits import credit_values
from thermogui.analysis.retrofit.layering import insulated, thicknesses_in
from thermogui.analysis.retrofit.sites import Site
from thermogui.analysis.retrofit.slots import Slot, values_for
from thermogui.analysis.variants.settings import with_places_set
from thermogui.base.errors import Place
from thermogui.library.measure_stock import stock_glazing, stock_material, stock_window
from thermogui.library.measures import RetrofitMeasure, Role, measures
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.model.schema.record import Named
from thermogui.model.schema.table import Table, free_key

NEW_TABLES = ("materials", *CONSTRUCTION_TABLES)
_INDOORS: set[Role] = {"loft", "floor-over-unheated", "wall-to-unheated"}
_LOW_E_SPACER = 0.06
"""In W/(m·K): the library's warm edge."""


class Step(NamedTuple):
    measure: RetrofitMeasure
    thickness: float | None = None


class Option(NamedTuple):
    """One measure at a site, or two that go together. A package takes at most one option of each site."""

    site: Site
    steps: tuple[Step, ...]

    @property
    def is_indoors(self) -> bool:
        return self.site.roles <= _INDOORS or self.steps[-1].measure.kind in ("warm-side", "rafters")

    @property
    def extent(self) -> float:
        """What is paid for. Work indoors stops with the heated rooms; an outer skin goes on over a gable."""
        return self.site.heated_area if self.is_indoors else self.site.extent


class Works(NamedTuple):
    stocked: Project
    """With the new materials and constructions, not yet built anywhere."""
    values: Mapping[Place, object]
    """What builds them."""
    made: Mapping[str, Option]
    """By the key of each new construction."""

    def done(self) -> Project:
        return with_places_set(self.stocked, self.values) if self.values else self.stocked


def options_at(project: Project, site: Site) -> list[Option]:
    """Return each measure alone in each thickness, and then the pairs."""
    suited = [each for each in measures().values() if site.roles <= set(each.roles)]
    alone = [(step,) for each in suited for step in _steps(project, site, each)]
    pairs: list[tuple[Step, ...]] = []
    for (first,) in alone:
        if first.measure.kind == "cavity":
            stock = _Stock(project)
            filled, materials = stock.build_up(Option(site, (first,))), stock.tables["materials"]
            others = (each for each in suited if each.kind != "cavity")
            pairs += [(first, Step(each, size)) for each in others for size in thicknesses_in(filled, each, materials)]
        elif first.measure.kind == "sealing":
            pairs += [(first, second) for (second,) in alone if second.measure.kind == "recovery"]
    return [Option(site, steps) for steps in (*alone, *pairs)]


def usual_first(sizes: Iterable[Option]) -> list[Option]:
    """Return the thicknesses of a measure, or of the second of a pair, the nearest to the usual first."""
    return sorted(sizes, key=lambda each: abs((each.steps[-1].thickness or 0) - (each.steps[-1].measure.usual or 0)))


def works_of(project: Project, options: Sequence[Option]) -> Works:
    stock, keys, made = _Stock(project), dict[Slot, str](), dict[str, Option]()
    values: dict[Place, object] = {}
    for option in options:
        site, kinds = option.site, {step.measure.kind for step in option.steps}
        if "air" in site.roles:
            values |= air_values(project, seals="sealing" in kinds, recovers="recovery" in kinds)
        elif "bridge" in kinds:
            field = "chi" if "point-bridge" in site.roles else "psi"
            values |= {(*flow.surface.place, field): site.broken for flow in site.flows}
        else:
            made[key := stock.construction(option)] = option
            keys |= dict.fromkeys(site.slots, key)
    stocked = stock.project_with_it()
    values |= credit_values(stocked, {key: option.site for key, option in made.items()})
    lined = [slot for option in options if option.is_indoors for slot in option.site.slots]
    return Works(stocked, values | values_for(project, keys, lined), made)


def hides_its_sun(project: Project, site: Site) -> bool:
    """Return whether it has glass of unknown g. New glass with one would then seem to let in more sun, not less."""
    is_glass = "window" in site.roles or glazing_of(project, str(site.construction)) is not None
    return is_glass and solar_aperture(project, str(site.construction), None) is None


def _steps(project: Project, site: Site, measure: RetrofitMeasure) -> Iterator[Step]:
    if measure.layers:
        yield from (
            Step(measure, each) for each in thicknesses_in(_warm_first(project, site), measure, project.materials)
        )
    elif measure.kind == "panes":
        window = project.windows.get(str(site.construction))
        if site.construction in project.glazings or (window and window.glazing):
            yield Step(measure)
    elif measure.per != "house" or any(
        air_values(project, seals=measure.kind == "sealing", recovers=measure.kind == "recovery")
    ):
        yield Step(measure)


def _warm_first(project: Project, site: Site) -> Assembly:
    if site.construction is None:
        return Assembly.new(heat_flow="horizontal" if "buried-wall" in site.roles else "down")
    assembly = project.assemblies[site.construction]
    return assembly.flipped() if site.is_flipped else assembly


class _Stock:
    """Gathers the new entries, so that the project is made anew only once."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.tables: dict[str, dict[str, Any]] = {name: dict(project.table(name)) for name in NEW_TABLES}
        self.origins = dict(project.retrofit.origins)

    def project_with_it(self) -> Project:
        retrofit = self.project.retrofit.replace(origins=self.origins)
        tables = {name: Table(entries) for name, entries in self.tables.items()}
        return self.project.model_copy(update={"retrofit": retrofit, **tables})

    def construction(self, option: Option) -> str:
        old, measure = option.site.construction, option.steps[-1].measure
        wish = f"{old}-{measure.key}" if old else measure.key
        if not measure.layers:
            return self._opening(option.site, measure, wish)
        key = self._add("assemblies", wish, self.build_up(option))
        if old and self.project.storeys:
            self.origins[key] = self.origins.get(old, old)
        return key

    def build_up(self, option: Option) -> Assembly:
        assembly = _warm_first(self.project, option.site)
        for measure, thickness in option.steps:
            keys = {each.material: self._material(each.material) for each in measure.layers}
            assembly = insulated(assembly, measure, thickness or 0, keys, self.tables["materials"])
        return (assembly.flipped() if option.site.is_flipped else assembly).replace(name="")

    def _opening(self, site: Site, measure: RetrofitMeasure, wish: str) -> str:
        new, old = stock_window(measure.construction), self.project.windows.get(str(site.construction))
        glass = None
        if key := new.glazing if new else measure.construction:
            glazing = stock_glazing(key)
            comparable = glazing.without_g() if hides_its_sun(self.project, site) else glazing
            glass = self._add("glazings", f"new-{key}", comparable.replace(tilt=site.tilt))
        if new is None:
            if old is None:
                return str(glass)
            spacer = old.spacer_psi if old.section else max(old.spacer_psi, _LOW_E_SPACER)
            return self._add("windows", wish, old.replace(name="", glazing=glass, spacer_psi=spacer))
        return self._add("windows", wish, new.replace(name="", glazing=glass, shutter=old.shutter if old else None))

    def _material(self, key: str) -> str:
        """The project's copy serves, unless the user has changed it."""
        wanted = stock_material(key)
        materials, labels = self.tables["materials"], {"name": wanted.name, "source": wanted.source}
        alike = (own for own, each in materials.items() if own.startswith(key) and each.replace(**labels) == wanted)
        if (found := next(alike, None)) is None:
            materials[found := free_key(key, materials)] = wanted
        return found

    def _add(self, table: str, wish: str, record: Named) -> str:
        key = free_key(wish, {key: None for name in CONSTRUCTION_TABLES for key in self.tables[name]})
        self.tables[table][key] = record
        return key
