"""Windows and doors."""

from thermogui.model.record import Named


class Window(Named):
    pass
