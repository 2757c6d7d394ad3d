"""What constructions are checked against."""

from thermogui.model.record import Record


class Requirements(Record):
    pass


class AssemblyChecks(Record):
    pass
