"""What holds for the whole building."""

from thermogui.model.record import Record


class Building(Record):
    pass
