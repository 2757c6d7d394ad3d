"""What can be doubtful about a ground floor."""

from thermogui.analysis.notices import Finding


class CeilingIgnored(Finding):
    name: str


class ScreedIgnored(Finding):
    pass


class PerimeterTooLong(Finding):
    area: float
    perimeter: float


class PerimeterTooShort(Finding):
    area: float
    perimeter: float


class SoilMayCountTwice(Finding):
    assembly: str
    declared: float
    with_soil: float


class WrongDirection(Finding):
    assembly: str
