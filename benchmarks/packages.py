"""The cheapest package for a target among more than 100,000 combinations, on a New house of 1965."""

from time import perf_counter

import thermogui
from thermogui.analysis.retrofit.packages import packages_of
from thermogui.analysis.retrofit.ranking import ranking_of
from thermogui.editing.houses.form import HouseForm
from thermogui.editing.houses.new_house import new_house
from thermogui.library.house_types import house_type
from thermogui.library.measures import measures
from thermogui.library.projects import examples

AIM = 2


def house() -> thermogui.Project:
    """A plan with cavity walls and a loft. Its costs are made up, so that all measures count."""
    climate = thermogui.load(next(path for path in examples() if path.stem == "house-with-garage")).climate
    project = new_house(HouseForm(), house_type("GB", 1965), climate)
    costs = {
        key: {"fixed": (20 + 9 * rank) * (40 if each.per == "house" else 1), "per_cm": 1.5}
        for rank, (key, each) in enumerate(measures().items())
    }
    heating = project.heating.replace(method="monthly", price=0.12)
    junctions = {"junctions": {"plinth": {"psi": 0.5}, "eaves": {"psi": 0.4}}}
    return project.replace(
        heating=heating, building=project.building.replace(**junctions), retrofit={"costs": costs, "demand": 70}
    )


def main() -> None:
    project, start = house(), perf_counter()
    ranking, ranked = ranking_of(project), perf_counter()
    packages, end = packages_of(ranking), perf_counter()
    assert packages.combinations >= 100_000, packages.combinations
    assert packages.is_exhaustive
    assert packages.verdict == "met"
    print(f"the ranking of {len(ranking.proposals)} measures: {ranked - start:.2f} s")
    print(f"the best of {packages.combinations} combinations: {end - ranked:.2f} s")
    print(f"in all: {end - start:.2f} s (aim: {AIM} s)")


if __name__ == "__main__":
    main()
