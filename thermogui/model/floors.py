"""Floors on, over and under the ground."""

from thermogui.model.record import Named


class Floor(Named):
    pass
