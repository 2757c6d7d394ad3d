"""Saved calculations."""

from thermogui.model.record import Named


class Calculation(Named):
    pass
