"""Keys that are no `Ref`s, and so do not keep an entry from being deleted.

Each must go with its entry, or the next new entry could get the key, and with it a price or a part that it never had.
"""

from collections.abc import Set

from thermogui.model import edit
from thermogui.model.baseline import BASELINE, baseline_key
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.model.side_by_side import unpaired


def without_lost_keys(before: Project, after: Project) -> Project:
    """Return `after` without what it says of entries that have gone."""
    if after.report.reference and not baseline_key(after):
        after = edit.put(after, BASELINE, "")
    after = unpaired(after, *(key for pair in after.side_by_side for key in pair if key not in after.assemblies))
    # The comparison of glazing also has keys of its own, which never were in a table.
    old, new = ({key for table in CONSTRUCTION_TABLES for key in each.table(table)} for each in (before, after))
    return _without_constructions(after, old - new) if old - new else after


def _without_constructions(project: Project, gone: Set[str]) -> Project:
    origins = {new: old for new, old in project.retrofit.origins.items() if gone.isdisjoint((new, old))}
    if study := project.glazing_study:
        costs = {key: cost for key, cost in study.costs.items() if key not in gone}
        study = study.replace(costs=costs, against="" if study.against in gone else study.against)
    return project.replace(retrofit=project.retrofit.replace(origins=origins), glazing_study=study)
