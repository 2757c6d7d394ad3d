"""The fuels of the library, with their CO₂."""

from thermogui.base.language import local_name
from thermogui.library.database import rows


def fuels() -> dict[str, float]:
    """kg of CO₂ per kWh, by a name that tells whose rules give it: only fuels of one country compare."""
    return {f"{local_name(row)} ({row['country']})": row["kg_co2_per_kwh"] for row in rows("fuels")}
