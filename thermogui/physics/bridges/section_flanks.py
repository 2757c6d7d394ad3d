"""The lengths of the elements that end at a section's cuts, and a window as it would be without its wall."""

from collections.abc import Sequence

import numpy as np
import shapely

from thermogui.physics import plane
from thermogui.physics.bridges.cuts import WIDEST_STEP
from thermogui.physics.bridges.section_cuts import BESIDE, SectionCut, SectionEnd, pieces_in, point
from thermogui.physics.conduction.body import Air, Body, Solid
from thermogui.physics.conduction.layout import NOTHING
from thermogui.physics.frames.voids import welded

_PARALLEL = 1e-3


def long_cuts(ends: Sequence[SectionEnd]) -> list[SectionCut]:
    """Those of elements that are longer than thick, and so no plane of symmetry through the bridge."""
    return [cut for _, cut, _ in ends if cut and cut.reach >= cut.thickness - BESIDE]


def clear_cuts(body: Body, ends: Sequence[SectionEnd]) -> list[SectionCut]:
    """The two cuts of a section that is clearly a straight run or a bend; none for any other shape."""
    cuts = long_cuts(ends)
    # A floor or a wall between two rooms ends without a flank, and so may one that stands out of doors.
    if len(cuts) != 2 or any(cut not in cuts and (None in levels or len(set(levels)) > 1) for _, cut, levels in ends):
        return []
    first, second = cuts
    if first.soil or second.soil or (first.is_window and second.is_window):
        return []
    if _meeting(body, first, second, 0) and _meeting(body, first, second, 1):
        return cuts
    own, other = (sorted(((at - first.inner) / first.way).imag for at in (cut.inner, cut.outer)) for cut in cuts)
    is_in_line = max(own[0], other[0]) - min(own[1], other[1]) <= WIDEST_STEP
    return cuts if is_in_line and abs(first.way + second.way) < _PARALLEL else []


def neighbours(
    ends: Sequence[SectionEnd], chosen: Sequence[SectionCut], cut: SectionCut
) -> tuple[SectionCut, SectionCut]:
    """The chosen cuts at the other end of its inner face and of its outer face. It is its own if it is alone."""
    order = [end for end in ends if end.cut in chosen]
    at = next(index for index, end in enumerate(order) if end.cut == cut)
    before, after = (order[(at + step) % len(order)].cut or cut for step in (-1, 1))
    return (before, after) if order[at].levels[0] == 1 else (after, before)


def proposed_length(body: Body, cut: SectionCut, other: SectionCut, face: int) -> float:
    """The inner (face 0) or the outer (face 1) length from the cut to the junction with the other element.

    At a bend it ends where their faces would meet, and beside a window at the back of the frame. In a straight run,
    inner lengths end with their faces, and outer ones meet in the middle of the junction.
    """
    if window := next((each for each in (cut, other) if each.is_window), None):
        return cut.run_to(window.inner + window.way * window_length(body, window))
    if meeting := _meeting(body, cut, other, face):
        return meeting
    if other == cut and face:
        return max(map(cut.run_to, pieces_in(body).points.view(complex).ravel().tolist()))
    if (other.way / cut.way).real >= 0:
        return cut.face_lengths[face]
    whole = cut.run_to(other.inner)
    near, far = cut.face_lengths[0], whole - other.face_lengths[0]
    if near > far + BESIDE:
        return (cut.reach + whole - other.reach) / 2
    return (near + far) / 2 if face else near


def window_length(body: Body, cut: SectionCut) -> float:
    """From the cut through the glass to the back of the frame."""
    return max(map(cut.run_to, _window_rim(body, cut)))


def window_alone(body: Body, cut: SectionCut) -> Body:
    """The window at this cut with nothing before its faces, and adiabatic where it bears on the wall."""
    parts, rim = pieces_in(body), _window_rim(body, cut)
    whole, length = shapely.Polygon(list(map(point, rim))), window_length(body, cut)
    solids = tuple(
        Solid(piece.bounds[:2], piece.bounds[2:], body.solids[solid].conductivity, True, tuple(plane.rings(piece)))
        for piece, solid in zip(parts.pieces, parts.solids.tolist(), strict=True)
        if body.solids[solid].glazed and whole.contains(piece.point_on_surface())
    )
    airs = []
    for corner, level in ((cut.inner, 1), (cut.outer, 0)):
        at = int(np.abs(np.array(rim) - corner).argmin())
        face, turn = rim[at:] + rim[:at], -1j
        if cut.run_to(face[1]) < cut.run_to(face[-1]):
            face, turn = [face[0], *face[:0:-1]], 1j
        path = [face[0]]
        for end in face[1:]:
            outward = turn * (end - path[-1]) / abs(end - path[-1])
            beyond = parts.solids_at(np.array([point((path[-1] + end) / 2 + BESIDE * outward)]))[0]
            if ((outward / cut.way).real > 0.7 and beyond != NOTHING) or cut.run_to(path[-1]) > length - BESIDE:
                break
            path.append(end)
        line = tuple(map(point, path))
        box = plane.bounds(line)
        airs.append(Air(box[:2], box[2:], level, (cut.films[1 - level],) * 3, watched=False, path=line))
    return Body(solids, tuple(airs))


def _window_rim(body: Body, cut: SectionCut) -> list[complex]:
    """Anticlockwise."""
    parts = pieces_in(body)
    glazed = [piece for piece, solid in zip(parts.pieces, parts.solids, strict=True) if body.solids[solid].glazed]
    window = min(shapely.get_parts(welded(glazed)), key=shapely.Point(cut.middle).distance)
    return [complex(*each) for each in plane.rings(window)[0]]


def _meeting(body: Body, cut: SectionCut, other: SectionCut, face: int) -> float | None:
    """How far from the cut the lines of their faces cross, if they do so ahead of both and near the section."""
    start, other_start = ((each.inner, each.outer)[face] for each in (cut, other))
    if abs(sine := (cut.way / other.way).imag) < _PARALLEL:
        return None
    own, others = ((other_start - start) / other.way).imag / sine, ((other_start - start) / cut.way).imag / sine
    size = 1.5 * float(np.ptp(pieces_in(body).points, axis=0).max())
    return own if 0 < own < size and 0 < others < size else None
