"""The one way to show money: `Amount(cost, money(project))`, or `Column(title, money(project))`."""

from thermogui.base.errors import Place
from thermogui.model.project import Project
from thermogui.units import quantities as q
from thermogui.units.display import displayed
from thermogui.units.money import in_currency
from thermogui.units.quantity import Quantity


def money(project: Project, per: str = "") -> Quantity:
    """Return the quantity of a sum in the project's currency, or of a rate such as one `per` "m²"."""
    return in_currency(q.MONEY, project.economics.currency, per)


def quantity_at(project: Project, place: Place, quantity: Quantity) -> Quantity:
    """Return the quantity of the field at this place: money gets the currency, and a rate what it is for."""
    return in_currency(quantity, project.economics.currency, _basis(place))


def _basis(place: Place) -> str:
    match place:
        case ("glazing_study", "costs", *_):
            return "m²"
        case ("retrofit", "costs", _, "per_cm"):
            return "(m²·cm)"
        case ("retrofit", "costs", str(key), "fixed"):
            from thermogui.library.measures import measures

            return {"area": "m²", "length": "m"}.get(measures()[key].per, "") if key in measures() else ""
    return ""


def rate_size(place: Place) -> float:
    """Return how much of the cost that is kept at this place falls to the displayed unit: 0.0929 for a ft²."""
    return displayed(1, in_currency(q.MONEY, "", _basis(place)))


def price(project: Project) -> Quantity:
    """Return the quantity of a price per kWh in the project's currency."""
    return in_currency(q.PRICE, project.economics.currency)
