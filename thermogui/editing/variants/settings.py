"""Setting one value in a variant."""

from thermogui.analysis.variants.comparison import check_variant
from thermogui.analysis.variants.settings import with_places_set
from thermogui.base.errors import Place
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.model.variants.settings import EMPTY, path_of


def with_setting(project: Project, key: str, place: Place, value: object) -> Project:
    """Return the project with the variant's value at `place`. One that equals the design's is not kept."""
    # A room's flow wins over its air changes, so the variant's own flow must go too.
    replaced = [place, *([(*place[:-1], "air_flow")] if place[-1] == "typed_air_changes" else [])]
    paths = {path_of(project, each) for each in replaced}
    settings = {path: given for path, given in project.variants[key].settings.items() if path not in paths}
    values = {place: EMPTY if value is None else value}
    # A flow typed as air changes ends in another field, so the record says what has changed.
    before, after = edit.get(project, place[:-1]), edit.get(with_places_set(project, values), place[:-1])
    moved = [name for name, new in after.__dict__.items() if new != before.__dict__[name] and new is not None]
    for name in [str(place[-1])] if value is None or place[-1] in moved else moved:
        if after.__dict__[name] != before.__dict__[name]:
            settings[path_of(project, (*place[:-1], name))] = after.__dict__[name]
    changed = edit.put(project, ("variants", key, "settings"), settings)
    check_variant(changed, key)
    return changed
