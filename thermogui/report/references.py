"""The cross-references of the calculation file: a name in a table leads to the heading of that name."""

from collections import Counter
from collections.abc import Sequence

from thermogui.base.language import tr
from thermogui.report.encoding import Item


def referring_columns() -> dict[str, str]:
    """Return the section that a column's names lead to, by the column's title."""
    return {
        tr("Construction"): "constructions",
        tr("Assembly"): "constructions",
        tr("Type"): "constructions",
        tr("Façade"): "facades",
        tr("Room"): "schedule",
        tr("Beyond"): "schedule",
    }


def with_references(sections: Sequence[Item]) -> list[Item]:
    """Return the sections with each table's "links": for each column, the section and heading that each text names."""
    targets: dict[str, dict[str, tuple[int, int]]] = {}
    for number, section in enumerate(sections, 1):
        names = [item["text"] for item in section["items"] if item["kind"] == "heading"]
        counts = Counter(names)
        targets[section["key"]] = {
            name.replace("\N{NO-BREAK SPACE}", " "): (number, at)
            for at, name in enumerate(names, 1)
            if counts[name] == 1
        }
    named = referring_columns()

    def linked(item: Item) -> Item:
        if item["kind"] != "sheet":
            return item
        return item | {"links": [targets.get(named.get(each["title"], ""), {}) for each in item["columns"]]}

    return [section | {"items": list(map(linked, section["items"]))} for section in sections]
