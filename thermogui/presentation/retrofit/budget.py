"""Where the package that saves most is not the best use of a budget."""

from thermogui.analysis.retrofit.packages import Packages
from thermogui.analysis.variants.economics import appraise
from thermogui.base.language import labelled, tr
from thermogui.presentation.answer import Badge
from thermogui.presentation.money import money
from thermogui.presentation.retrofit.words import option_text, package_text
from thermogui.presentation.variants.basis import payback_text
from thermogui.presentation.variants.outcome import saving_text
from thermogui.units.display import show


def waste_badge(packages: Packages) -> Badge | None:
    """Return what the chosen package costs and saves beyond the thrifty one; None if all of it pays."""
    chosen, thrifty, design = packages.chosen, packages.thrifty, packages.ranking.design
    if chosen is None or thrifty is None:
        return None
    extra = (chosen.cost or 0) - (thrifty.cost or 0)
    appraisal = appraise(design, thrifty.trial.running, chosen.trial.running, extra)
    saving, years = saving_text(design, appraisal, chosen.saving - thrifty.saving), payback_text(appraisal)
    if thrifty.options:
        text = tr("The last {cost} save only {saving}", cost=show(extra, money(design)), saving=saving)
    else:
        text = tr("It saves only {saving}", saving=saving)
    return Badge(text, "doubt", labelled(tr("Payback, years"), years) if years else "")


def thrift_remarks(packages: Packages) -> list[str]:
    if (thrifty := packages.thrifty) is None:
        return []
    if not thrifty.options:
        return [tr("No measure within it pays for itself by its savings alone.")]
    cost = show(thrifty.cost, money(packages.ranking.design))
    return [tr("Better value, for {cost}: {package}.", package=package_text(thrifty.options), cost=cost)]


def too_large_remarks(packages: Packages) -> list[str]:
    if (measure := packages.too_large) is None:
        return []
    text = tr(
        "“{measure}” costs {cost} and does not fit the budget as a whole; doing part of it first may save more.",
        measure=option_text(measure.options[0]),
        cost=show(measure.cost, money(packages.ranking.design)),
    )
    return [text]
