"""The constructions as the surfaces use them: once for each slope, and for each side that is the warm one."""

from thermogui.base.errors import shorten
from thermogui.base.language import mark, tr
from thermogui.exchange.building_models.draft import Draft, Keys, Remark
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.glazing.glazings import Glazing
from thermogui.physics.assemblies.surfaces import heat_flow_at
from thermogui.units import quantities as q
from thermogui.units.display import show

Construction = Assembly | Glazing
_FLOWS = {"horizontal": mark("as a wall"), "up": mark("heat flow upward"), "down": mark("heat flow downward")}


class Uses:
    """It leaves the draft as it is, so that the same draft can be assembled again under other choices."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self.records = dict(draft.constructions)
        self.origins = {key: key for key in self.records}
        """The draft's key, by that of each use."""
        self._keys = Keys(self.records)
        self._known: dict[tuple[str, float, bool], str] = {}
        self._variants: dict[str, dict[Construction, str]] = {}
        self._no_heat = ""

    def at(self, key: str, tilt: float, *, from_behind: bool = False) -> str:
        """The construction's own key at its first use, and a copy's for any use that calculates otherwise."""
        if (use := (key, tilt, from_behind)) not in self._known:
            record = _at_tilt(self._draft.constructions[key], tilt)
            record = record.flipped() if from_behind and not record.u else record
            variants = self._variants.setdefault(key, {})
            if record not in variants:
                variants[record] = own = self._keys.new(record.name) if variants else key
                first = next(iter(variants))
                self.records[own] = record if own == key else _told_apart(record, first, tilt)
                self.origins[own] = key
            self._known[use] = variants[record]
        return self._known[use]

    def add(self, record: Assembly) -> str:
        """The key of a construction that the file does not have."""
        self.records[key := self._keys.new(record.name)] = record
        return key

    def no_heat(self) -> str:
        self._no_heat = self._no_heat or self.add(no_heat_passes())
        return self._no_heat

    def finish(self) -> list[Remark]:
        """Gives the unused constructions their usual slope, and returns the remarks on all of them."""
        for key, tilt in self._draft.usual_tilts.items():
            if key not in self._variants:
                self.at(key, tilt)
        given = self._draft.constructions.items()
        twice = tuple(record.name for key, record in given if len(self._variants.get(key, ())) > 1)
        idle = tuple(
            record.name
            for key, record in given
            if isinstance(record, Assembly) and record.layers and key not in self._variants
        )
        remarks = (
            Remark("note", tr("These are used at several slopes or from both sides, and come once for each."), twice),
            Remark("guessed", tr("Constructions on no surface get the films of a wall."), idle),
        )
        return [remark for remark in remarks if remark.names]


def no_heat_passes() -> Assembly:
    return Assembly.new(name=tr("No heat passes"), u=0)


def _told_apart(record: Construction, first: Construction, tilt: float) -> Construction:
    """The record, with a name that says how it differs from the first use of its construction."""
    differences = []
    if isinstance(record, Assembly) and isinstance(first, Assembly):
        slope = None if record.pitch == first.pitch else record.pitch
        if record.heat_flow != first.heat_flow:
            differences.append(tr(_FLOWS[record.heat_flow]))
    else:
        slope = None if _at_tilt(first, tilt) == first else round(tilt)
    if slope is not None:
        differences.append(tr("slope {angle}", angle=show(slope, q.ANGLE)))
    if record != _at_tilt(first, tilt):
        differences.append(tr("from the other side"))
    return record.replace(name=f"{shorten(record.name, 200)} ({', '.join(differences)})")


def _at_tilt(record: Construction, tilt: float) -> Construction:
    if record.u:
        return record
    if isinstance(record, Glazing):
        return record.replace(tilt=round(tilt))
    flow = heat_flow_at(tilt)
    slope_counts = flow == "up" and any(layer.air for layer in record.layers)
    return record.replace(heat_flow=flow, pitch=round(tilt) if slope_counts else None)
