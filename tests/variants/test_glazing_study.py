import pytest

import thermogui
from tests import driving
from tests.clipping import clipped
from thermogui.analysis.building.monthly import balance_of
from thermogui.analysis.variants.comparison import comparison
from thermogui.analysis.variants.glazing import KINDS, usual_glazing
from thermogui.analysis.variants.glazing_study import study_result
from thermogui.analysis.variants.parts import main_options, misting_below
from thermogui.editing.climate import with_climate
from thermogui.editing.double_windows import with_second_window
from thermogui.editing.sample_facade import with_sample_facade
from thermogui.editing.variants.glazing import compare_glazing, with_study
from thermogui.library import built_in
from thermogui.library.climates import city_climate, city_names
from thermogui.library.copying import bring_construction
from thermogui.model import edit
from thermogui.presentation.summary import summary
from thermogui.presentation.variants.glazing_study import ranking_remark, study_answer, study_section, study_sheet
from thermogui.units.quantity import system


def in_paris(project):
    return with_climate(project, city_climate(next(key for key, name in city_names().items() if "Paris" in name)))


def rows_of(project):
    return {row.glass.key.removeprefix("glazing-"): row for row in study_result(project).rows}


def test_without_sun_the_net_loss_is_u_times_the_degree_hours():
    climate = {"outside_temperature": [0] * 12, "outside_humidity": [80] * 12, "radiation": [1e-9] * 12, "latitude": 50}
    project = thermogui.Project.new(climate=climate, glazings={"own": {"u": 2, "g": 0.5}, "bare": {"u": 1}})
    rows = rows_of(project)
    assert rows["own"].season.net_loss == pytest.approx(2 * 20 * 8.76)
    assert rows["bare"].season is None and rows["own"].appraisal.payback_years is None


@pytest.mark.parametrize("rooms", [{}, {"room": {"floor_area": 12, "volume": 30}}])
def test_it_agrees_with_the_variants_of_a_facade(rooms):
    project, glass = bring_construction(in_paris(with_sample_facade(thermogui.Project.new(rooms=rooms))), "single-4")
    for part in project.facades["sample"].parts:
        project = edit.put(project, ("facades", "sample", "parts", part, "construction"), glass)
    project = edit.change(project, ("facades", "sample"), azimuth=90, room=next(iter(rooms), None))
    project, area = compare_glazing(with_study(edit.put(project, ("heating", "price"), 0.2), azimuth=90)), 3 * 1.2 * 1.4
    rows = {row.glass.key: row for row in study_result(project).rows}
    for key in project.variants:
        project = edit.put(project, ("variants", key, "cost"), rows[key].cost * area)
    options = main_options(comparison(project), None)[1:]
    assert len(options) == 5 and len(rows) == 6
    for option in options:
        row, variant = rows[option.variant.key], option.variant
        ours = (row.glass.result.u, row.glass.surface_temperature, row.glass.mists_below)
        assert ours == pytest.approx((option.u, option.surface_temperature, misting_below(option)))
        assert row.season.net_loss * area == pytest.approx(
            sum(each.net_loss for each in balance_of(variant.project).windows)
        )
        assert row.appraisal.heat_saving_kwh * area == pytest.approx(variant.appraisal.heat_saving_kwh)
        assert row.appraisal.payback_years == pytest.approx(variant.appraisal.payback_years)


def test_a_new_building_pays_back_only_the_difference_and_no_euros_stand_for_pounds():
    costs = {"glazing-low-e": 100, "glazing-triple": 160}
    project = with_study(
        in_paris(thermogui.Project.new()), azimuth=0, against="glazing-low-e", replaces=False, costs=costs
    )
    assert rows_of(project)["triple"].appraisal.investment == 60
    assert rows_of(project)["double"].appraisal.payback_years is None
    in_pounds = rows_of(edit.put(project, ("economics", "currency"), "GBP"))
    assert in_pounds["vacuum"].cost is None and in_pounds["triple"].appraisal.cost_saving is None


def test_from_an_empty_start_to_the_report(window, tmp_path):
    driving.click(driving.button(window, "Compare glazing"))
    page = window.editor

    def column(title):
        sheet = page.table.table.sheet
        return [row[[each.title for each in sheet.columns].index(title)] for row in sheet.rows]

    # Data sheets' values after EN 673, and the Ug of LBNL's vacuum unit.
    assert column("Ug") == pytest.approx([5.8, 2.8, 2.7, 1.1, 0.6, 1.17], abs=0.055)
    driving.choose(driving.field(window, "city"), "Paris")
    south, years = column("Net loss"), column("Payback, years")[4]
    driving.type_into(driving.field(window, "costs.glazing-triple"), "440")
    assert column("Payback, years")[4] == pytest.approx(2 * years)
    driving.choose(driving.field(window, "azimuth"), "North")
    assert all(north > each for north, each in zip(column("Net loss"), south, strict=True))
    for tab in ("Payback", "Directions", "Your windows", "Working", "Side by side"):
        driving.show_tab(window, tab).grab()
        assert not clipped(window)
    project = window.document.project
    assert not project.facades and study_section(project)
    assert any(table.title == "Glazing facing north" for table in summary(project))
    assert thermogui.calculate(project)["glazing_study"]["glazings"]["glazing-triple"]["cost"] == 440
    driving.press(window, "Ctrl+Z")
    assert column("Net loss") == south
    driving.press(window, "Ctrl+Y")
    driving.save_and_reopen(window, tmp_path / "glass.thermo")
    assert window.document.project == project
    assert thermogui.loads(thermogui.dumps(with_study(thermogui.Project.new()))).glazing_study


def test_in_us_units_a_quote_is_for_a_square_foot(window):
    system.set("ip")
    driving.click(driving.button(window, "Compare glazing"))
    driving.type_into(driving.field(window, "costs.glazing-triple"), "40")
    assert window.document.project.glazing_study.costs["glazing-triple"] == pytest.approx(40 * 10.7639, rel=1e-5)
    assert driving.field(window, "costs.glazing-triple").text().startswith("40")


def test_a_sample_facade_leads_on_to_variants(window):
    driving.click(driving.button(window, "Compare glazing"))
    driving.show_tab(window, "Your windows")
    for title in ("Add a sample façade", "Make them variants"):
        driving.click(driving.button(window.editor, title))
    assert window.document.current == ("variants",) and len(window.document.project.variants) == 5
    window.status.review()
    assert window.status.notices == []


def test_the_usual_glazings_are_the_librarys():
    for kind, key in KINDS.items():
        assert usual_glazing(kind) == built_in.constructions()[key].record.glazings[key]


def test_a_payback_beyond_the_lifetime_is_not_praised():
    project = in_paris(thermogui.Project.new())
    assert study_answer(study_result(project)).badges[0].text.startswith("Pays first")
    against_low_e = study_result(with_study(project, against="glazing-low-e", azimuth=0))
    assert study_answer(against_low_e).badges[0].text == "None pays back in 30 years"


def test_it_is_said_where_net_loss_and_need_rank_differently():
    project = with_climate(
        thermogui.Project.new(), city_climate(next(key for key in city_names() if "frankfurt" in key))
    )
    assert "needs least with Triple glazing" in ranking_remark(study_result(project))
    assert not ranking_remark(study_result(with_study(project, azimuth=0)))


def test_it_starts_from_the_glazing_that_the_variants_are_set_against():
    project = compare_glazing(with_sample_facade(thermogui.Project.new()))
    project = edit.put(project, ("report", "reference"), "glazing-double")
    assert study_result(project).reference.glass.key == "glazing-double"


def test_a_double_window_is_compared_with_all_its_glass():
    project = in_paris(with_sample_facade(thermogui.Project.new()))
    project, single = bring_construction(project, "single-4")
    key = next(key for key, window in project.windows.items() if window.glazing)
    project = with_second_window(edit.put(project, ("windows", key, "glazing"), single), key)
    for distance in (0.1, 0.15):
        result = study_result(edit.put(project, ("windows", key, "second", "distance"), distance))
        # EN 673's tables give two clear panes 2.8 W/(m²·K).
        assert result.reference.glass.result.u == pytest.approx(2.8, abs=0.05)
        assert sum("as designed" in row[0] for row in study_sheet(result).rows) == 1
    assert "glazing-secondary" not in compare_glazing(project).variants
