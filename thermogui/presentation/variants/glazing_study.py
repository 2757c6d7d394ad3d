"""Glazing side by side: its answer, its tables and its section of the report."""

from dataclasses import replace
from math import inf

from thermogui.analysis.variants.glazing_study import Compared, StudyResult, season_of, setting_for, study_result
from thermogui.base.language import labelled, tr
from thermogui.model.glazing.notation import to_notation
from thermogui.model.project import Project
from thermogui.presentation.answer import Answer, Badge, KeyFigure
from thermogui.presentation.blocks import Block
from thermogui.presentation.glazing.sun import g_symbol
from thermogui.presentation.glazing.widths import width_blocks
from thermogui.presentation.money import money
from thermogui.presentation.tables import Cell, Column, Facts, Note, Sheet
from thermogui.presentation.variants.basis import assumptions_note, payback_text, scaled_title
from thermogui.presentation.variants.columns import Figures, known_sheet
from thermogui.presentation.variants.glazing_bars import balance_diagram
from thermogui.presentation.variants.glazing_method import (
    cost_note,
    direction_name,
    method_facts,
    row_name,
    study_working,
)
from thermogui.presentation.variants.tables import payback_cell, payback_figures
from thermogui.units import quantities as q
from thermogui.units.amount import Amount
from thermogui.units.display import plain

_QUARTERS = (0, 90, 180, 270)
_WITH_CURVES = ("glazing-double", "glazing-low-e", "glazing-triple")


def study_answer(result: StudyResult) -> Answer:
    """Return the glazing with which the house needs least heat, or without a climate that of the lowest U."""
    if not (seasonal := [(row.season, row) for row in result.rows if row.season]):
        best = min(result.rows, key=lambda row: row.glass.result.u)
        return Answer(labelled(tr("Lowest U"), row_name(result, best)), _glass_figures(best))
    season, best = min(seasonal, key=lambda each: each[0].need)
    title = tr("Best facing {direction}", direction=direction_name(result.study.azimuth).lower())
    if best.appraisal:
        first_figure = KeyFigure(tr("Heat saved a year"), Amount(best.appraisal.heat_saving_kwh, q.ENERGY_PER_AREA))
    else:
        first_figure = KeyFigure(tr("Net loss a season"), Amount(season.net_loss, q.ENERGY_PER_AREA))
    figures, badges = [first_figure, *_glass_figures(best)], []
    paying = [(row.appraisal, row) for row in result.rows if row.appraisal and row.appraisal.payback_years is not None]
    if paying:
        appraisal, first = min(paying, key=lambda each: each[0].payback_years or 0)
        name, lifetime = row_name(result, first), result.project.economics.lifetime
        if (appraisal.payback_years or 0) <= lifetime:
            years = labelled(tr("Payback, years"), payback_text(appraisal))
            badges.append(Badge(labelled(tr("Pays first"), name), "good", years, tr("Payback")))
        else:
            text = tr("None pays back in {years} years", years=plain(lifetime))
            badges.append(Badge(text, "plain", labelled(name, payback_text(appraisal)), tr("Payback")))
        if first.cost_is_assumed or result.price_is_assumed:
            badges.append(Badge(tr("Assumed prices"), "plain", cost_note(result), tr("Payback")))
    return Answer(labelled(title, row_name(result, best)), figures, badges)


def study_sheet(result: StudyResult) -> Sheet:
    rows = result.rows
    limits = [row.glass.mists_below for row in rows]
    columns: Figures = [
        (Column("Ug", q.U_VALUE), [row.glass.result.u for row in rows]),
        (Column(g_symbol(rows[0].glass.result), q.FACTOR), [row.glass.result.g for row in rows]),
        (Column(tr("Light"), q.FACTOR), [row.glass.light for row in rows]),
        (Column(tr("Surface"), q.TEMPERATURE), [row.glass.surface_temperature for row in rows]),
        (Column(tr("Mists below"), q.TEMPERATURE), [tr("never") if each == -inf else each for each in limits]),
        (Column(tr("Net loss"), q.ENERGY_PER_AREA), [row.season.net_loss if row.season else None for row in rows]),
        (
            Column(tr("Payback, years"), q.YEARS),
            [payback_cell(row.appraisal) if row.appraisal else None for row in rows],
        ),
    ]
    return _sheet(
        result, tr("Glazing facing {direction}", direction=direction_name(result.study.azimuth).lower()), columns
    )


def ranking_remark(result: StudyResult) -> str:
    """Return why the best is not that of the lowest net loss; nothing if it is."""
    if not (seasonal := [(row.season, row) for row in result.rows if row.season]):
        return ""
    best, lowest = min(seasonal, key=lambda each: each[0].need), min(seasonal, key=lambda each: each[0].net_loss)
    if best[0].net_loss == lowest[0].net_loss:
        return ""
    return tr(
        "{lowest} has the lowest net loss, but its sun displaces other gains: the house needs least with {best}.",
        lowest=row_name(result, lowest[1]),
        best=row_name(result, best[1]),
    )


def payback_blocks(result: StudyResult) -> list[Block]:
    if not (sheets := _payback_sheets(result)):
        return [Note(lacks_sun(result.project) or tr("The glazing to compare against has no g-value."))]
    remarks = filter(None, (ranking_remark(result), cost_note(result)))
    return [*sheets, *map(Note, remarks), assumptions_note(result.project)]


def direction_blocks(result: StudyResult) -> list[Block]:
    if not result.setting:
        return [Note(lacks_sun(result.project))]
    columns: Figures = []
    for azimuth in _QUARTERS:
        setting = setting_for(result.project, azimuth)
        seasons = (season_of(row.glass, setting) for row in result.rows)
        columns.append(
            (Column(direction_name(azimuth), q.ENERGY_PER_AREA), [each.net_loss if each else None for each in seasons])
        )
    return [_sheet(result, tr("Net loss a season, by direction"), columns), Note(tr("A negative loss is a gain."))]


def curve_blocks(result: StudyResult) -> list[Block]:
    return width_blocks(
        [(row_name(result, row), row.glass.result) for row in result.rows if row.glass.kind in _WITH_CURVES]
    )


def method_blocks(result: StudyResult) -> list[Block]:
    return [method_facts(result), _build_up_sheet(result), *study_working(result)]


def lacks_sun(project: Project) -> str:
    if project.climate is None:
        return tr("Choose a climate to see the season's net loss and the payback.")
    return "" if project.climate.has_sun else tr("This climate has no sun. Choose a city, or load an EPW file.")


def study_section(project: Project) -> list[Block]:
    if project.glazing_study is None:
        return []
    result = study_result(project)
    seasonal = [*payback_blocks(result), *direction_blocks(result)] if result.setting else []
    return [study_sheet(result), balance_diagram(result), *seasonal, *curve_blocks(result), *method_blocks(result)]


def study_summary(project: Project) -> list[Sheet | Facts]:
    result = study_result(project)
    facts = method_facts(result)
    costs = [(tr("Costs"), cost_note(result))] if result.setting else []
    return [
        study_sheet(result),
        *_payback_sheets(result),
        _build_up_sheet(result),
        Facts(facts.title, [*facts.items, *costs]),
    ]


def _glass_figures(row: Compared) -> list[KeyFigure]:
    result = row.glass.result
    known = (
        ("Ug", result.u, q.U_VALUE),
        (g_symbol(result), result.g, q.FACTOR),
        (tr("Light"), row.glass.light, q.FACTOR),
    )
    return [KeyFigure(label, Amount(value, quantity)) for label, value, quantity in known if value is not None]


def _payback_sheets(result: StudyResult) -> list[Sheet]:
    appraisals, per_area = [row.appraisal for row in result.rows if row.appraisal], money(result.project, "m²")
    if not appraisals:
        return []
    columns: Figures = [
        (Column(tr("Heat saved a year"), q.ENERGY_PER_AREA), [each.heat_saving_kwh for each in appraisals]),
        (Column(tr("Money saved a year"), replace(per_area, digits=3)), [each.cost_saving for each in appraisals]),
        *payback_figures(appraisals, per_area, is_whole_cost=result.study.replaces),
    ]
    title = scaled_title(result.project, tr("Payback against {name}", name=row_name(result, result.reference)))
    names = [row_name(result, row) for row in result.rows if row.appraisal]
    return [known_sheet(title, Column(tr("Glazing")), names, columns)]


def _build_up_sheet(result: StudyResult) -> Sheet:
    units = [row.glass.result for row in result.rows]
    sources: list[Cell] = [
        None if each.g is None else tr("typed") if each.g_is_typed else tr("calculated") for each in units
    ]
    columns: Figures = [
        (Column(tr("Build-up, from outside")), [to_notation(each.glazing) or tr("Declared value") for each in units]),
        (Column(tr("g-value")), sources),
        (Column(tr("Heat loss"), q.FLUX), [row.glass.loss for row in result.rows]),
    ]
    return _sheet(result, tr("What is compared"), columns)


def _sheet(result: StudyResult, title: str, columns: Figures) -> Sheet:
    return known_sheet(title, Column(tr("Glazing")), [row_name(result, row) for row in result.rows], columns)
