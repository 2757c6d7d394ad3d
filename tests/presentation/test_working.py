"""Each line of working, done again from its printed text as with a pocket calculator, in each system of units."""

from pathlib import Path

import pytest

import thermogui
from tests.pocket_calculator import wrong_lines
from tests.report.reading import example
from thermogui.analysis.variants.glazing_study import study_result
from thermogui.base.locations import resource
from thermogui.model.project import Project
from thermogui.presentation.ground import floor_working
from thermogui.presentation.tables import Working
from thermogui.presentation.variants.glazing_method import study_working
from thermogui.presentation.working import put_in, step
from thermogui.report.calculation import SECTIONS
from thermogui.units import quantities as q

TESTS = Path(__file__).parents[1]
CASES = [path for folder in ("boundaries", "building", "calculators") for path in (TESTS / "cases" / folder).iterdir()]
OWN = [TESTS / "released/project-2.thermo", TESTS / "presentation/rarer_lines.thermo"]
PROJECTS = sorted([*resource("examples").rglob("*.thermo"), *CASES, *OWN])


def steps_of(project):
    project = project.replace(report=project.report.replace(unused=True))
    sections = (make(project) for key, make in SECTIONS.items() if key not in ("upgrades", "inputs"))
    return [line for parts in sections for part in parts if isinstance(part, Working) for line in part.steps]


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_each_line_gives_its_result(path):
    project = thermogui.load(path)
    assert wrong_lines(lambda: steps_of(project)) == []


def test_so_do_those_of_a_comparison_of_glazing():
    study = study_result(example("old-house").replace(glazing_study={"against": "glazing-single"}))
    assert wrong_lines(lambda: [line for each in study_working(study) for line in each.steps]) == []


def test_the_check_sees_a_factor_that_is_left_out():
    (wrong,) = wrong_lines(lambda: [step("", "", put_in("{:λ} × {:R}", 2, 3), 6, q.LENGTH)])
    assert wrong.startswith("ip")


def test_the_equivalent_u_says_where_it_takes_another_size_than_the_floors():
    def formula(perimeter):
        floors = {"f": {"area": 9, "perimeter": perimeter, "method": "en12831"}}
        project = Project.new(floors=floors, climate=example("old-house").climate)
        return next(line.formula for line in floor_working(project, "f", "").steps if line.formula.startswith("Ueq"))

    assert formula(12).endswith(", B = 2 m")
    assert "B =" not in formula(6)
