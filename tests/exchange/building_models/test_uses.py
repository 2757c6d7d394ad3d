from tests.exchange.building_models.surveys import Building
from thermogui.exchange.building_models.uses import Uses
from thermogui.model.assemblies.assembly import Assembly
from thermogui.model.glazing.glazings import Glazing


def names(record, *placings):
    draft = Building().draft
    key, uses = draft.add_construction(record), Uses(draft)
    return [uses.records[uses.at(key, tilt, from_behind=behind)].name for tilt, behind in placings]


def test_the_uses_of_one_construction_have_names_that_tell_them_apart():
    deck = Assembly.new(name="Deck", layers=[{"resistance": 1}, {"air": 0.05}, {"resistance": 2}])
    assert names(deck, (0, False), (30, False), (180, False), (180, True), (90, False), (0, True), (0, False)) == [
        "Deck",
        "Deck (slope 30°)",
        "Deck (heat flow downward)",
        "Deck (heat flow downward, from the other side)",
        "Deck (as a wall)",
        "Deck (from the other side)",
        "Deck",
    ]
    pane = Glazing.new(name="Pane", panes=[{"thickness": 0.004}])
    assert names(pane, (90, False), (45, False)) == ["Pane", "Pane (slope 45°)"]
