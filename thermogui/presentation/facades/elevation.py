"""A façade as an elevation: to scale, dimensioned and labelled, by material or by heat flux."""

import re
from collections.abc import Iterator
from functools import cached_property
from math import inf

from thermogui.analysis.building.house import peak_flux
from thermogui.analysis.facades.losses import FacadeResult
from thermogui.analysis.glazing.frames import as_seen
from thermogui.analysis.plans.soil import Soil, soil_against
from thermogui.base.errors import InputError
from thermogui.base.frozen import Frozen
from thermogui.base.grouping import grouped, totals
from thermogui.base.language import labelled, tr
from thermogui.model.facades.arranging import Sizes, gable_rise, is_on_wall, reach_of
from thermogui.model.facades.facade import Facade
from thermogui.model.project import Project
from thermogui.physics import plane
from thermogui.physics.plane import Bounds
from thermogui.presentation.drawing.scales import GAP, SMALL, TIGHT
from thermogui.presentation.drawing.sketch import Sketch
from thermogui.presentation.drawing.style import LIGHT, ON_FILL, heat_colour, text_width, tint
from thermogui.presentation.drawing.view import View, dimension, dimension_chain, fitted
from thermogui.presentation.drawing.wrapping import LEADING, in_rows
from thermogui.presentation.facades import faces
from thermogui.presentation.facades.labels import Caption, Labelling, labelling
from thermogui.presentation.facades.surfaces import Look, draw_opening, draw_wall, outer_look
from thermogui.presentation.facades.tables import extent_text
from thermogui.presentation.facades.words import several, size_text
from thermogui.units import quantities as q
from thermogui.units.display import show, show_number

MARGINS = (60, 26, 40, 54)
"""Room for the dimensions and the legend: left, top, right, bottom."""
_NEAR, _FAR = 16, 44
"""How far the dimension lines stand from the façade."""
_LEGEND, _MOST_NOTES, _MOST_MEASURED = 22, 5, 1000
_ABOVE_NOTES, _AROUND_STRAYS = 10, 2
_ROOM_INK = tint(ON_FILL, LIGHT.paper, 0.75)


class Elevation(Frozen):
    """With `heat`, each part is coloured by its flux and labelled with its loss. All façades share the scale."""

    project: Project
    facade: Facade
    heat: FacadeResult | None = None

    @cached_property
    def bounds(self) -> Bounds:
        """With the parts that lie off the wall, and the soil over it."""
        left, bottom, right, top = reach_of(self.facade)
        if self.facade.detached:
            # With no wall around them, the parts would fill the view.
            left, right = left - _AROUND_STRAYS, right + _AROUND_STRAYS
        return left, bottom, right, max(top, self._soil.level) if self._soil and self._soil.level < inf else top

    def fitted(self, width: float, height: float, bounds: Bounds | None = None) -> View:
        """Return the view that shows it all, or these bounds, and leaves room for the notes."""
        lines = _MOST_NOTES if len(self.facade.parts) > _MOST_MEASURED else 0
        while True:
            margins = (*MARGINS[:3], MARGINS[3] + LEADING * lines + _ABOVE_NOTES * bool(lines))
            view = fitted(bounds or self.bounds, width, height, margins)
            # A smaller drawing may need more keys.
            needed = len(self._notes(self._labelling(view, width, height), width)) if lines < _MOST_NOTES else 0
            if needed <= lines:
                return view
            lines = needed

    def at_scale(self, width: float, scale: float) -> tuple[View, float]:
        """Return the view with so many pixels to the metre, and the height that it takes with its notes."""
        height = (self.bounds[3] - self.bounds[1]) * scale + MARGINS[1] + MARGINS[3]
        view = fitted(self.bounds, width, height, MARGINS)
        lines = len(self._notes(self._labelling(view, width, height), width))
        return view, height + LEADING * lines + _ABOVE_NOTES * bool(lines)

    def draw(self, sketch: Sketch, view: View) -> None:
        fluxes = self._fluxes()
        self._draw_ground(sketch, view)
        self._draw_surfaces(sketch, view, fluxes)
        if face := self.facade.face:
            faces.draw_rooms(sketch, view, face)
            for key in self._strays:
                faces.draw_stray(sketch, view, self.facade, face, self.facade.parts[key])
        self._draw_verges(sketch, view)
        if not self.facade.detached:
            self._draw_dimensions(sketch, view)
        found = self._labelling(view, sketch.width, sketch.height)
        notes = self._notes(found, sketch.width)
        if notes and view.at(0, self.bounds[1])[1] > sketch.height - LEADING * len(notes) - GAP:
            found = self._labelling(view, sketch.width, sketch.height - LEADING * len(notes) - GAP)
            notes = self._notes(found, sketch.width)
        _draw_tags(sketch, found, bool(fluxes))
        top = sketch.height - LEADING * len(notes) - TIGHT
        for index, line in enumerate(notes):
            middle, half = sketch.width / 2, text_width(line, SMALL) / 2 + GAP
            sketch.box(middle - half, top + LEADING * index, 2 * half, LEADING, sketch.palette.paper)
            sketch.text(middle, top + LEADING * (index + 0.5), line, size=SMALL, colour=sketch.palette.muted)
        if fluxes:
            _draw_legend(sketch, peak_flux(self.project))

    def draw_bare(self, sketch: Sketch, view: View) -> None:
        """Without dimensions or labels, and without parts if there are too many to tell apart."""
        shown = self.facade.replace(parts={}) if len(self.facade.parts) > _MOST_MEASURED else self.facade
        Elevation(self.project, shown)._draw_surfaces(sketch, view, {})

    def _draw_surfaces(self, sketch: Sketch, view: View, fluxes: dict[str | None, float]) -> None:
        facade, project = self.facade, self.project
        fills = {key: heat_colour(share) for key, share in fluxes.items()}
        self._draw_wall(sketch, view, fills.get(None))
        for key, part in facade.parts.items():
            if not part.is_opening:
                look = Look(fills[key]) if fills else outer_look(project, part.construction)
                if facade.face and part.full_width and key not in self._strays:
                    faces.draw_region(sketch, view, faces.on_wall(facade, facade.face, part), look)
                else:
                    draw_wall(sketch, view, facade.outline_of(part), look)
        if facade.face and self._soil:
            if not fills:
                faces.draw_soil(sketch, view, facade.face, self._soil)
            if self._soil.level < inf:
                faces.draw_ground(sketch, view, facade.bounds[::2], self._soil.level, is_under=False)
        (left, top), (right, bottom), foot = (
            view.metres(0, 0),
            view.metres(sketch.width, sketch.height),
            facade.bounds[1],
        )
        for key, part in facade.parts.items():
            if (
                part.is_opening
                and (box := part.bounds)[0] < right
                and box[2] > left
                and box[1] < top
                and box[3] > bottom
            ):
                has_sill = self._is_upright and box[1] > foot
                window = as_seen(project, part.construction) if part.construction in project.windows else None
                draw_opening(sketch, view, part, window, fills.get(key), has_sill)

    def _draw_wall(self, sketch: Sketch, view: View, fill: str | None) -> None:
        facade, project = self.facade, self.project
        if facade.face is None:
            draw_wall(sketch, view, facade.points, Look(fill) if fill else outer_look(project, facade.assembly))
        elif fill and self.heat:
            peak = peak_flux(project) or 1
            for field in faces.flux_fields(self.heat, facade.face, self._soil):
                faces.fill_region(sketch, view, field.region, Look(heat_colour(abs(field.flux) / peak)))
            faces.draw_edge(sketch, view, facade.face.region)
        else:
            for field in faces.build_ups(facade, facade.face):
                faces.draw_region(sketch, view, field.region, outer_look(project, field.construction))

    @cached_property
    def _is_upright(self) -> bool:
        return abs(self.facade.tilt - 90) < 30 and not self.facade.roof

    @cached_property
    def _soil(self) -> Soil | None:
        try:
            return soil_against(self.project, self.facade) if not self.facade.detached else None
        except InputError:
            return None  # The answer says what the floor lacks.

    @cached_property
    def _strays(self) -> list[str]:
        return [key for key, part in self.facade.parts.items() if not is_on_wall(self.facade, part)]

    def _fluxes(self) -> dict[str | None, float]:
        """Each part's flux as a share of the largest, with the wall's under None. Empty outside the heat view."""
        if not self.heat:
            return {}
        peak = peak_flux(self.project) or 1
        return {key: abs(each.flux) / peak for key, each in ((None, self.heat.wall), *self.heat.parts.items())}

    def _draw_ground(self, sketch: Sketch, view: View) -> None:
        facade = self.facade
        if self._is_upright and not (self._soil or facade.detached):
            for span in faces.ground_spans(facade.face) if facade.face else [facade.bounds[::2]]:
                faces.draw_ground(sketch, view, span, facade.bounds[1])

    def _draw_verges(self, sketch: Sketch, view: View) -> None:
        if self._is_upright and gable_rise(self.facade):
            right, ridge, left = (complex(x, y - 2) for x, y in view.outline(self.facade.points[2:]))
            right, left = (end + 8 * (end - ridge) / abs(end - ridge) for end in (right, left))
            sketch.line([(each.real, each.imag) for each in (right, ridge, left)], sketch.palette.muted, 3)

    def _draw_dimensions(self, sketch: Sketch, view: View) -> None:
        """The whole, the eaves or the storeys, and the edges of the lowest row of openings with all sills and heads."""
        left, bottom, right, top = self.facade.bounds
        openings = [part for key, part in self.facade.parts.items() if part.is_opening and key not in self._strays]
        boxes = [part.bounds for part in openings]
        head = min((box[3] for box in boxes), default=top)
        across = [left, right, *(edge for box in boxes if box[1] < head for edge in box[::2])]
        has_chain = bool(boxes) and dimension_chain(sketch, view, across, 0, bottom, _NEAR)
        dimension(sketch, view.at(left, bottom), view.at(right, bottom), right - left, _FAR if has_chain else _NEAR + 6)
        levels = [level for level in self._levels() if bottom + plane.TOUCHING < level < top - plane.TOUCHING]
        has_chain = bool(levels) and dimension_chain(sketch, view, [bottom, *levels, top], 1, left, -_NEAR - 2)
        dimension(sketch, view.at(left, bottom), view.at(left, top), top - bottom, -_FAR if has_chain else -_NEAR - 6)
        windows = [part.bounds for part in openings if part.kind == "window"] or boxes
        if windows:
            dimension_chain(
                sketch, view, [bottom, *(edge for box in windows for edge in box[1::2])], 1, self.bounds[2], _NEAR + 2
            )

    def _levels(self) -> list[float]:
        """The eaves of a gable; in a plan, the floors and ceilings behind the wall."""
        if not self.facade.is_planned:
            return [sizes.height] if (sizes := Sizes.of(self.facade)).rise else []
        floors, rooms = self.project.shell.floor_levels, self.facade.rooms if self._is_upright else ()
        storeys = {self.project.shell.storey_of[room] for room in rooms}
        return [floors[key] + up for key in storeys for up in (0, self.project.storeys[key].height)]

    def _labelling(self, view: View, width: float, height: float) -> Labelling:
        left, bottom, right, _ = self.bounds
        (start, foot), (end, _) = view.at(left, bottom), view.at(right, bottom)
        area = max(start - GAP, 0), _LEGEND if self.heat else 0, min(end + GAP, width), min(foot, height)
        return labelling(list(self._captions(view)), area)

    def _captions(self, view: View) -> Iterator[Caption]:
        facade, result = self.facade, self.heat
        losses = totals(
            (each.place[-1], each.loss) for each in (result.surfaces if result else ()) if each.place[2] == "parts"
        )
        watts = {loss: show(loss, q.POWER) for loss in set(losses.values())}

        def on_sketch(box: Bounds) -> Bounds:
            return *view.at(box[0], box[3]), *view.at(box[2], box[1])

        for key, part in facade.parts.items():
            figure = tr("off the wall") if key in self._strays else watts[losses[key]] if result else ""
            alike = part.kind, part.construction, part.shape, part.width, part.height, part.outline, figure
            outline = () if part.is_opening else tuple(view.outline(facade.outline_of(part)))
            # On a line of its own, the 3 of "Window 3" would read as a figure.
            name = re.sub(r" (?=\d+$)", "\N{NO-BREAK SPACE}", part.name or key)
            yield Caption(key, name, figure, on_sketch(facade.bounds_of(part)), alike, outline)

        def over(outline: plane.Outline, name: str, figure: str = "", *, is_room: bool = False) -> Caption:
            box = on_sketch(plane.bounds(outline))
            return Caption(None, name, figure, box, None, tuple(view.outline(outline)), is_room)

        for key, outline, loss in self._bare_walls():
            yield over(outline, self.project.name_of("constructions", key), show(loss, q.POWER) if result else "")
        for patch in facade.face.patches if facade.face else ():
            if outline := faces.label_room(patch.shape):
                yield over(outline, self.project.name_of("rooms", patch.room), is_room=True)

    def _bare_walls(self) -> Iterator[tuple[str, plane.Outline, float]]:
        """Yield each build-up, where its label may stand, and in the heat view its loss."""
        facade, result = self.facade, self.heat
        if facade.face is None:
            yield facade.assembly, facade.points, result.wall.loss if result else 0
            return
        losses = totals((each.construction, each.loss) for each in (result.bare_walls if result else ()))
        fields = faces.flux_fields(result, facade.face, self._soil) if result else faces.build_ups(facade, facade.face)
        for key, regions in grouped((each.construction, each.region) for each in fields).items():
            if outline := faces.label_room(plane.joined(regions)):
                yield key, outline, losses.get(key, 0)

    def _notes(self, found: Labelling, width: float) -> list[str]:
        """The lines under the drawing: the bridges, and what has no room for its label."""
        facade = self.facade
        base, unplaced = tr("Roof") if facade.is_roof else tr("Wall"), found.unplaced
        items = [
            labelled(base, ", ".join(filter(None, (each.name, each.figure)))) for each in unplaced if not each.is_room
        ]
        if rooms := [each.name for each in unplaced if each.is_room]:
            items.append(
                labelled(
                    tr("Also behind it"), ", ".join(rooms) if len(rooms) < 9 else tr("{count} rooms", count=len(rooms))
                )
            )
        if self._soil:
            items.append(labelled(tr("Soil"), show(self._soil.depth, q.LENGTH)))
        if listed := [f"{each.name or key} ({extent_text(facade, each)})" for key, each in facade.bridges.items()]:
            items.append(labelled(tr("Thermal bridges"), ", ".join(listed)))
        for letter, (first, *rest) in list(found.keys.items())[: 10 * _MOST_NOTES]:
            part = facade.parts[first.key or ""]
            figures = ", ".join(filter(None, (size_text(facade, part), first.figure)))
            figures = tr("each {figures}", figures=figures) if rest else figures
            items.append(labelled(letter, f"{several(facade, part.kind, first.name, 1 + len(rest))}, {figures}"))
        lines = in_rows(items, width - 2 * GAP, "  |  ")
        if len(lines) > _MOST_NOTES:
            lines[_MOST_NOTES - 1 :] = [tr("The table of losses lists all parts.")]
        return lines


def draw_thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    elevation = Elevation(project, project.facades[key])
    elevation.draw_bare(sketch, fitted(elevation.bounds, sketch.width, sketch.height, (2,) * 4))


def _draw_tags(sketch: Sketch, found: Labelling, on_heat: bool) -> None:
    for tag in found.tags:
        if tag.leader:
            sketch.line(tag.leader, LIGHT.muted, 0.8)
            sketch.circle(*tag.leader[0], 1.5, LIGHT.muted)
    for tag in found.tags:
        left, top, right, bottom = tag.box
        # On a ground of its own, so that no mullion or joint runs through it.
        if on_heat or tag.ground != "none" or tag.caption.is_room:
            opacity = 1 if tag.ground == "solid" else 0.9 if on_heat else 0.45 if tag.caption.is_room else 0.7
            sketch.box(left, top, right - left, bottom - top, LIGHT.paper, opacity=opacity)
        ink = _ROOM_INK if tag.caption.is_room else ON_FILL
        for index, line in enumerate(tag.lines):
            sketch.text((left + right) / 2, top + LEADING * (index + 0.5), line, size=SMALL, colour=ink)


def _draw_legend(sketch: Sketch, peak: float) -> None:
    top, y = show(peak, q.FLUX), _LEGEND / 2
    right = sketch.width - 14 - text_width(top, SMALL)
    sketch.box(right - 145, 0, sketch.width, _LEGEND, sketch.palette.paper, opacity=0.85)
    for index in range(24):
        sketch.box(right - 120 + 5 * index, y - 5, 5.5, 10, heat_colour(index / 23))
    sketch.text(right - 125, y, show_number(0, q.FLUX), size=SMALL, align="right")
    sketch.text(right + 6, y, top, size=SMALL, align="left")
