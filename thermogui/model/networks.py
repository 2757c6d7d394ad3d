"""Free resistance networks."""

from thermogui.model.record import Named


class Network(Named):
    pass
