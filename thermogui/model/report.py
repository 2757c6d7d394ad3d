"""What the report holds."""

from thermogui.model.record import Record


class ReportOptions(Record):
    pass
