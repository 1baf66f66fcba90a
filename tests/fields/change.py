"""One field of a small problem, changed so that it matters."""

import copy
from dataclasses import dataclass, field

PRICED, SHOWN = "priced", "shown"
SOLVED = "solved"
"""The field guides the solver, and the checker ignores it."""
INERT = "inert"
"""The field is accepted, so that a result's rows can be sent back, and changes nothing."""


def with_values(problem, values):
    """`values` is by path, such as `stages/1/buffer`. The index after a list's last appends, and None removes."""
    problem = copy.deepcopy(problem)
    for path, value in copy.deepcopy(values).items():
        *way, last = (int(part) if part.isdigit() else part for part in path.split("/"))
        node = problem
        for part in way:
            node = node[part] if isinstance(part, int) else node.setdefault(part, {})
        if value is None:
            del node[last]
        elif isinstance(last, int):
            node[last : last + 1] = [value]
        else:
            node[last] = value
    return problem


@dataclass
class Change:
    path: str
    value: object
    effect: str
    """On the plan that was best before: the code of the rule that it breaks, or one of the four effects above."""
    given: dict = field(default_factory=dict)
    """What the problem needs for the field to matter."""
    also: dict = field(default_factory=dict)
    """What must change with it to keep the problem valid."""

    @property
    def field(self):
        return tuple(part for part in self.path.split("/") if not part.isdigit())


_SHIFT = {"start": "06:00", "end": "14:00"}
_CALENDAR = {"calendar": {"start": "2027-03-01T06:00:00", "time_unit": "hour", "shifts": [_SHIFT]}}
CALENDAR = [
    Change("calendar/start", "2027-03-02T06:00:00", SHOWN, _CALENDAR),
    Change("calendar/time_unit", "minute", SHOWN, _CALENDAR),
    Change("calendar/time_zone", "Europe/Warsaw", SHOWN, _CALENDAR),
    Change("calendar/holidays", ["2027-03-01"], SHOWN, _CALENDAR),
    Change("calendar/shifts/0/days", ["tue"], SHOWN, _CALENDAR),
    Change("calendar/shifts/0/start", "07:00", SHOWN, _CALENDAR),
    Change("calendar/shifts/0/end", "08:00", SHOWN, _CALENDAR),
]
_DATED = {"horizon/start": "2027-03-06"}
DATES = [
    Change("horizon/start", "2027-03-08", SHOWN, _DATED),
    Change("horizon/unit", "week", SHOWN, _DATED | {"horizon/workdays": ["mon"]}, {"horizon/workdays": None}),
    Change("horizon/workdays", ["mon", "tue"], SHOWN, _DATED),
    Change("horizon/holidays", ["2027-03-06"], SHOWN, _DATED),
]
